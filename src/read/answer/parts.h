/* The parts of an answer, as a sorted list. */
#ifndef LRTUTOR_READ_ANSWER_PARTS_H
#define LRTUTOR_READ_ANSWER_PARTS_H

#include "read/answer/written_action.h"

/* With each shape, the fields of a Part that it uses. */
typedef enum {
    SHAPE_SET,     /* string */
    SHAPE_SYMBOLS, /* id: a nonterminal */
    SHAPE_ITEMS,   /* id: the core; string: one lookahead, if items have any */
    SHAPE_STATES,  /* id: a state's number, or NONE for a new state */
    SHAPE_EDGES,   /* id: the symbol; number: its state, or NONE for a new one */
    SHAPE_GROUPS,  /* id: the least state of a group; number: another of that group */
    SHAPE_ROW,     /* verb and number; string: the column, or id: the symbol of a goto */
    SHAPE_MOVE,    /* verb and number, which for a match is the terminal; NONE if not named */
    SHAPE_OWN,     /* as the skill reads and writes it */
    SHAPE_VERDICT, /* id: 1 for yes */
} Shape;

typedef struct {
    uint32_t id;
    Terminals string;
    Verb verb;
    uint32_t number; /* of a state or a production */
} Part;

typedef VEC(Part) Parts;

/* The id of an entry that is written without its column. Its string's first symbol counts them. */
#define ANY_COLUMN (NONE - 1)

typedef struct {
    Shape shape;
    bool with_lookaheads;
    bool top_down;
    bool by_state;  /* an LR(0) table with one action a state */
    bool fills_row; /* a reduction does, in LR(0) */
    SymbolId lhs;   /* the nonterminal that an LL action is for, or NONE */
} Form;

typedef struct {
    Parts parts;         /* sorted, each once */
    const char *trouble; /* why it cannot be read, or NULL */
} Typed;

typedef VEC(Typed) Readings;

/* Sorts, and drops repeats. The others want sorted parts. */
void Parts_sort(Parts *parts);
bool Parts_equal(Parts a, Parts b);
/* Those of `a` that are in `b`, or those that are not. */
Parts Parts_filter(Arena *arena, Parts a, Parts b, bool in_b);

/* Gives the share of those that both have, among all that either has. */
double Parts_likeness(Arena *arena, Parts a, Parts b);

#endif
