/* One sentence, parsed with a table, move by move.
 *
 * The stack is a linked list whose tails are shared, so each move keeps its whole configuration
 * in a few numbers. */
#ifndef LRTUTOR_MODEL_PARSE_PARSE_H
#define LRTUTOR_MODEL_PARSE_PARSE_H

#include "model/construction.h"
#include "model/parse/tree.h"

typedef uint32_t StackId;

typedef struct {
    SymbolId symbol; /* NONE at the bottom of an LR stack */
    StateId state;   /* NONE on an LL stack, and between a reduction and its separate goto */
    NodeId node;
    StackId below;
    uint32_t depth;
} StackEntry;

typedef enum {
    MOVE_START,
    MOVE_SHIFT,
    MOVE_REDUCE,
    MOVE_GOTO, /* only where gotos are separate moves */
    MOVE_PREDICT,
    MOVE_MATCH,
    MOVE_CONFLICT, /* ends the parse, unless the guide chooses */
    MOVE_ACCEPT,
    MOVE_DERIVATION, /* a look back at the whole parse */
    MOVE_REJECT,
    MOVE_LOOP,
} MoveKind;

/* A move, and the configuration after it. */
typedef struct {
    MoveKind kind;
    RowId row;     /* that was consulted, or NONE */
    EntryId entry; /* that was followed, or NONE */
    EntryId goto_entry;
    StackId stack;
    uint32_t position;     /* how many terminals have been read */
    uint32_t output_count; /* how many productions have been used */
} Move;

typedef enum { OUTCOME_ACCEPTED, OUTCOME_REJECTED, OUTCOME_CONFLICT, OUTCOME_LOOP } Outcome;

typedef struct {
    Symbols sentence;
    Actions guide; /* the first actions to take, where a cell offers them */
    bool separate_goto;
} ParseRequest;

typedef struct {
    Arena *arena;
    const Construction *c;
    ParseRequest request;
    VEC(StackEntry) stack;
    VEC(Move) moves;
    Indices used; /* the productions, in the order of use */
    Tree tree;
    Outcome outcome;
    uint32_t error_position; /* after a rejection: the first terminal that cannot be right */
    Symbols expected;        /* and those that could stand there */
} Parse;

#endif
