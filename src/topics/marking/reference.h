/* A run of a parser that a written trace is held against. Each method makes one of its own. */
#ifndef LRTUTOR_TOPICS_MARKING_REFERENCE_H
#define LRTUTOR_TOPICS_MARKING_REFERENCE_H

#include "present/line.h"
#include "read/work/written_trace.h"

typedef struct {
    SymbolId symbol;   /* or NONE */
    const char *state; /* as the student calls it; "" if that is not known, NULL if it has none */
    StackId below;
} ReferenceEntry;

typedef VEC(TraceMove) TraceMoves;

/* A configuration, and the moves that may be made from it. */
typedef struct {
    StackId top; /* or NONE */
    uint32_t position;
    TraceMoves moves;
    uint32_t step;  /* of the parse, which makes the move; NONE if it is not the task's own */
    bool is_astray; /* a wrong move of the student's has led here */
} ReferenceRow;

typedef struct {
    VEC(ReferenceEntry) stack;
    VEC(ReferenceRow) rows;
    Indices output;            /* the productions, in the order of use */
    bool is_endless;           /* so the student may stop anywhere */
    bool numbers_alternatives; /* which then stand for states on a stack that has its top last */
    bool has_only_terminals;   /* on its stack, so nonterminals are not compared */
    /* Names the move of a row that has a step. */
    Line (*move)(const View *v, uint32_t step);
} Reference;

/* Adds a row with one move. */
void Reference_add(Reference *r, Arena *arena, ReferenceRow row, TraceMove move);

/* Tells whether the row has the stack, from either end, by its symbols, its states or both. */
bool Reference_has_stack(const Reference *r, const View *v, StackId top, WrittenStack written);

bool Reference_has_input(const View *v, uint32_t position, WrittenInput written);

/* Tells whether a written move is this one, as far as it goes into detail. */
bool TraceMove_is(TraceMove written, TraceMove right);

#endif
