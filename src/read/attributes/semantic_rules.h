/* Reads the semantic rules that stand in one pair of braces, by precedence climbing. */
#ifndef LRTUTOR_READ_ATTRIBUTES_SEMANTIC_RULES_H
#define LRTUTOR_READ_ATTRIBUTES_SEMANTIC_RULES_H

#include "grammar/attributes.h"
#include "read/text/phrase.h"

/* The production that the rules belong to. */
typedef struct {
    ProductionId production;
    uint32_t position;
    Strings occurrences; /* its symbols as they are written, the left side first */
} RuleSite;

void SemanticRules_read(Arena *arena, Definition *d, RuleSite site, Phrase block,
                        Diagnostics *diagnostics);

/* Writes E₁ and E_1 as E1. */
const char *SemanticRules_plain_name(Arena *arena, const char *name);

#endif
