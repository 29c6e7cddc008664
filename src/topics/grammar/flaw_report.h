/* The flaws of a grammar, in words. */
#ifndef LRTUTOR_TOPICS_GRAMMAR_FLAW_REPORT_H
#define LRTUTOR_TOPICS_GRAMMAR_FLAW_REPORT_H

#include "present/line.h"

/* "A ⇒ B x ⇒ A y x" */
Line FlawReport_recursion(const View *v, Indices witness);

#endif
