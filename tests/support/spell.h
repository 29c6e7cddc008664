/* Results as short texts to compare. */
#ifndef LRTUTOR_TESTS_SUPPORT_SPELL_H
#define LRTUTOR_TESTS_SUPPORT_SPELL_H

#include "model/construction.h"

/* "S -> a S | ε; A -> b", without production 0. A name with a space is quoted. */
const char *Spell_grammar(const Grammar *g);

const char *Spell_symbols(const Grammar *g, Symbols symbols);

const char *Spell_numbers(Indices numbers);

/* "bb bc ε": sorted, and each string without spaces. */
const char *Spell_set(const Construction *c, SetId set);

const char *Spell_action(const Construction *c, Action action);

/* "a:s2 c:r4 S:3", sorted. */
const char *Spell_row(const Construction *c, RowId row);

/* A line for each row, after its name. */
const char *Spell_table(const Construction *c);

/* Sorts the list, too. */
const char *Spell_sorted(Strings list, const char *separator);

#endif
