/* The derivations on a paper. A tree in brackets is read as its leftmost derivation. */
#ifndef LRTUTOR_READ_WORK_WRITTEN_DERIVATION_H
#define LRTUTOR_READ_WORK_WRITTEN_DERIVATION_H

#include "read/answer/writing.h"
#include "read/work/paper.h"

typedef struct {
    Symbols symbols;
    bool is_cut;       /* dots stand for some of it */
    bool follows_leap; /* the arrow before it has a star */
} WrittenForm;

typedef struct {
    VEC(WrittenForm) forms; /* from the start symbol on, whichever way they were written */
    Indices lines;
} WrittenDerivation;

typedef VEC(WrittenDerivation) WrittenDerivations;

/* Finds all that begin or end with the start symbol, among the lines that no part has taken, and
 * recognises their lines. */
WrittenDerivations WrittenDerivations_read(Writing s, Paper *paper, Range lines);

#endif
