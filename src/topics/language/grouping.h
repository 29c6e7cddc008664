/* Whether a grammar groups its operators as the precedence declarations of another do. */
#ifndef LRTUTOR_TOPICS_LANGUAGE_GROUPING_H
#define LRTUTOR_TOPICS_LANGUAGE_GROUPING_H

#include "present/document.h"
#include "topics/tools.h"

/* A sentence whose two trees have phrases that overlap. */
typedef struct Regrouping {
    const Parse *parses[2]; /* by the declarations, and by the grammar */
    Range phrases[2];       /* as places in the sentence */
} Regrouping;

Line Regrouping_line(const View *v, const Regrouping *regrouping, const Rivalry *r);

#endif
