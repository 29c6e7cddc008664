/* The item sets on a paper, with their gotos. */
#ifndef LRTUTOR_READ_WORK_WRITTEN_STATES_H
#define LRTUTOR_READ_WORK_WRITTEN_STATES_H

#include "read/answer/parts.h"
#include "read/work/paper.h"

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

/* The details of a state are its items, by their cores; then its gotos; and what cannot be read. */
static inline uint32_t WrittenEdge_detail(const Grammar *g, SymbolId symbol) {
    return g->after_dot.count + symbol;
}

#define UNREADABLE_ITEM (NONE - 1)

/* A paper may list the states again, as after merging. */
typedef struct {
    VEC(WrittenState) states;
    VEC(WrittenEdge) edges;
    bool has_lookaheads;

    Indices lines;
} WrittenCollection;

typedef VEC(WrittenCollection) WrittenCollections;

/* Finds all lists of states, and recognises their lines. */
WrittenCollections WrittenCollections_read(Writing writing, Paper *paper, Range lines);

#endif
