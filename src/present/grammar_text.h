/* A grammar's rules as the text of a file in the native format. */
#ifndef LRTUTOR_PRESENT_GRAMMAR_TEXT_H
#define LRTUTOR_PRESENT_GRAMMAR_TEXT_H

#include "grammar/grammar.h"
#include "tutor/shown.h"

/* Angle brackets are read as such only around a name that begins like a word, unlike $@1. */
const char *GrammarText_nonterminal(Arena *arena, const char *name);

/* Each symbol has a space before it. */
const char *GrammarText_symbols(Arena *arena, const Grammar *g, Symbols symbols);

const char *GrammarText_productions(const View *v, const Grammar *g);

#endif
