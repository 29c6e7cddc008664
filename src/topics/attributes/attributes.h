/* The topic of attributes and translation. */
#ifndef LRTUTOR_TOPICS_ATTRIBUTES_ATTRIBUTES_H
#define LRTUTOR_TOPICS_ATTRIBUTES_ATTRIBUTES_H

#include "tutor/method.h"

extern const Method EVALUATE_METHOD;
extern const Phase DEFINITION_PHASE;

static inline const Definition *Definition_of(const Construction *c) {
    return c->options.subjects.definition;
}

/* Lists the productions with their rules. `lit` is a rule, or NONE. */
Sheet *DefinitionSheet_make(const View *v, SemanticRuleId lit);

#endif
