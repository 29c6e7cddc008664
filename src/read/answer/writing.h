/* A place in what a student has written, and the small things that can be read there: symbols,
 * lookaheads, productions and states. Each function skips spaces, and moves on only if it finds
 * what it looks for. */
#ifndef LRTUTOR_READ_ANSWER_WRITING_H
#define LRTUTOR_READ_ANSWER_WRITING_H

#include "base/text.h"
#include "read/notation.h"

typedef struct {
    Arena *arena;
    const Grammar *g;
    const Notation *notation;
    uint32_t k; /* the length of a lookahead */
    const char *at;
    bool joins_numbers;   /* "3,6" and "3/6" are one merged state, and no list */
    bool has_digit_sides; /* a bare 2 is the right side of D -> 2, and not production 2 */
    size_t longest_name;  /* of any symbol, in bytes */
    Indices numbers; /* by written number: the production; if empty, the notation's numbers hold */
} Writing;

/* Up to k terminals; zero beyond the length. */
typedef struct {
    uint32_t length;
    SymbolId at[MAX_K];
} Terminals;

Writing Writing_make(Arena *arena, const Grammar *g, const Notation *notation, uint32_t k,
                     const char *text);
bool Writing_at_end(Writing *s);
bool Writing_take(Writing *s, const char *text);
/* The longest of a list that ends in NULL, in any letter case, if no letter follows it. */
bool Writing_take_word(Writing *s, const char *const *words);

/* A run of letters in any language, or NULL. It ends where ideographs begin or end. */
const char *Writing_word(Writing *s);

bool Writing_take_arrow(Writing *s);
bool Writing_take_empty(Writing *s);

/* The longest name that stands here, or NONE. */
SymbolId Writing_symbol(Writing *s);
/* A string of terminals, until it is complete or none follows. */
bool Writing_terminals(Writing *s, Terminals *string);
/* "A -> x . y"; NONE if it is no item of the grammar. */
CoreId Writing_item(Writing *s);
/* Just "x . y", for this left side. */
CoreId Writing_dotted_alternative(Writing *s, SymbolId lhs);
/* A state's name in its plain form, so that "I₅", "s5" and "5" are one; NULL if there is none. */
const char *Writing_state(Writing *s);

/* "A -> x y"; NONE if it is no production of the grammar. */
ProductionId Writing_production(Writing *s);
/* Just the right side of this production, with a dot before the symbol at `dot` unless that is
 * NONE. It may move on even if it fails. */
bool Writing_right_side(Writing *s, ProductionId p, uint32_t dot);
/* Just "x y", for this left side. */
ProductionId Writing_alternative(Writing *s, SymbolId lhs);

/* "2" or "(2)". The production is NONE if there is none with that number. */
bool Writing_numbered_production(Writing *s, ProductionId *p);

/* A number, whose digits may be lowered. */
bool Writing_number(Writing *s, uint32_t *number);

/* Just this symbol, even where the name of another begins with its name. */
bool Writing_take_symbol(Writing *s, SymbolId symbol);

/* The same writing, at another text that is normalized already. */
static inline Writing Writing_at(Writing s, const char *text) {
    s.at = text;
    return s;
}

#endif
