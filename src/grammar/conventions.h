/* One grammar as different courses set it up. Each function gives a copy, with the same symbols. */
#ifndef LRTUTOR_GRAMMAR_CONVENTIONS_H
#define LRTUTOR_GRAMMAR_CONVENTIONS_H

#include "grammar/grammar.h"

/* Makes production 0 S' -> S $, so that the end marker is shifted. */
const Grammar *Conventions_shift_marker(Arena *arena, const Grammar *g);

/* Does without production 0. That is only possible if the start symbol is on no right side. */
const Grammar *Conventions_drop_zero(Arena *arena, const Grammar *g);

/* Takes a first rule such as Z -> S eof for the augmenting one. Its symbols then change. */
const Grammar *Conventions_name_marker(Arena *arena, const Grammar *g, const char *marker);

/* Puts the named symbols first, in this order. Terminals stay before the end marker. */
const Grammar *Conventions_order(Arena *arena, const Grammar *g, Strings names);

const Grammar *Conventions_order_by_name(Arena *arena, const Grammar *g);

/* Lists the symbols from `first` on in the order of the columns, as far as a state can have an edge
 * on them. */
Symbols Conventions_columns(Arena *arena, const Grammar *g, SymbolId first);

#endif
