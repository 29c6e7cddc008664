/* The item sets on a paper, with their gotos. */
#ifndef LRTUTOR_READ_ANSWER_WRITTEN_STATES_H
#define LRTUTOR_READ_ANSWER_WRITTEN_STATES_H

#include "read/answer/paper.h"
#include "read/answer/parts.h"

typedef struct {
    const char *from;
    SymbolId symbol;
    const char *to;
} WrittenEdge;

typedef struct {
    const char *name;  /* in its plain form */
    const char *title; /* as written */
    Parts items;
    Strings unreadable;
} WrittenState;

/* A paper may list the states again, as after merging. */
typedef struct {
    VEC(WrittenState) states;
    VEC(WrittenEdge) edges;
    bool has_lookaheads;
    uint32_t line; /* of its first state */
    bool is_taken; /* by a task */
} WrittenCollection;

typedef VEC(WrittenCollection) WrittenCollections;

/* Finds all lists of states, and takes their lines. */
WrittenCollections WrittenCollections_read(Scanner scanner, Paper *paper, Range lines);

#endif
