/* The flaws of a grammar, in words. */
#ifndef LRTUTOR_TOPICS_GRAMMAR_FLAW_REPORT_H
#define LRTUTOR_TOPICS_GRAMMAR_FLAW_REPORT_H

#include "present/line.h"

/* "A ⇒ B x ⇒ A y x" */
Line FlawReport_recursion(const View *v, Indices witness);

/* Useless symbols, cycles, left recursion and common prefixes, each with its witness. */
Lines FlawReport_lines(const View *v);

#endif
