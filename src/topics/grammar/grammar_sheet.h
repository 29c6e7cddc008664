/* The grammar as a sheet. */
#ifndef LRTUTOR_TOPICS_GRAMMAR_GRAMMAR_SHEET_H
#define LRTUTOR_TOPICS_GRAMMAR_GRAMMAR_SHEET_H

#include "topics/tools.h"

Line GrammarSheet_precedence(const View *v);

#endif
