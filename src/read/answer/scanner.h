/* Reads the small things that students write: symbols, lookaheads, productions, actions.
 * Each function skips spaces, and moves on only if it finds what it looks for. */
#ifndef LRTUTOR_READ_ANSWER_SCANNER_H
#define LRTUTOR_READ_ANSWER_SCANNER_H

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
} Scanner;

/* Up to k terminals; zero beyond the length. */
typedef struct {
    uint32_t length;
    SymbolId at[MAX_K];
} Terminals;

typedef enum {
    VERB_SHIFT,
    VERB_REDUCE,
    VERB_ACCEPT,
    VERB_GOTO,
    VERB_PREDICT,
    VERB_MATCH,
    VERB_ERROR
} Verb;

typedef struct {
    Verb verb;
    const char *state;       /* of a shift or a goto, in its plain form; "" if none is named */
    ProductionId production; /* NONE if the grammar has no such production */
} WrittenAction;

Scanner Scanner_make(Arena *arena, const Grammar *g, const Notation *notation, uint32_t k,
                     const char *text);
bool Scanner_at_end(Scanner *s);
bool Scanner_take(Scanner *s, const char *text);
/* The longest of a list that ends in NULL, in any letter case, if no letter follows it. */
bool Scanner_take_word(Scanner *s, const char *const *words);
/* The words for one move. The first is the one that is shown. The list ends in NULL. */
typedef const char *const *MoveWords;

/* Reads one of the moves, and gives its place in the list, or NONE. The list ends in NULL. */
uint32_t MoveWords_take(Scanner *s, const MoveWords *moves);

/* A run of letters in any language, or NULL. It ends where ideographs begin or end. */
const char *Scanner_word(Scanner *s);

bool Scanner_take_arrow(Scanner *s);
bool Scanner_take_empty(Scanner *s);

/* The longest name that stands here, or NONE. */
SymbolId Scanner_symbol(Scanner *s);
/* A string of terminals, until it is complete or none follows. */
bool Scanner_terminals(Scanner *s, Terminals *string);
/* "A -> x . y"; NONE if it is no item of the grammar. */
CoreId Scanner_item(Scanner *s);
/* Just "x . y", for this left side. */
CoreId Scanner_dotted_alternative(Scanner *s, SymbolId lhs);
/* A state's name in its plain form, so that "I₅", "s5" and "5" are one; NULL if there is none. */
const char *Scanner_state(Scanner *s);

/* An action of an LR table. A bare state is a goto. */
bool Scanner_lr_action(Scanner *s, WrittenAction *action);
/* An action of an LL table. `lhs` is the nonterminal of the row, or NONE. */
bool Scanner_ll_action(Scanner *s, SymbolId lhs, WrittenAction *action);

/* "A -> x y"; NONE if it is no production of the grammar. */
ProductionId Scanner_production(Scanner *s);

/* "2" or "(2)". The production is NONE if there is none with that number. */
bool Scanner_numbered_production(Scanner *s, ProductionId *p);

/* A number, whose digits may be lowered. */
bool Scanner_number(Scanner *s, uint32_t *number);

/* Just this symbol, even where the name of another begins with its name. */
bool Scanner_take_symbol(Scanner *s, SymbolId symbol);

/* The same scanner, at another text that is normalized already. */
static inline Scanner Scanner_at(Scanner s, const char *text) {
    s.at = text;
    return s;
}

#endif
