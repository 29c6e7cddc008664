/* Reads a finite automaton: a table, lines of δ, a list of edges, or a file of JFLAP. */
#ifndef LRTUTOR_READ_REGULAR_MACHINE_TEXT_H
#define LRTUTOR_READ_REGULAR_MACHINE_TEXT_H

#include "grammar/regular/machine.h"
#include "read/text/phrase.h"

/* A row of a transition table, whose first cell names the state, with → and * as its marks. */
typedef struct {
    Strings cells;
    Place place;
} MachineRow;

typedef VEC(MachineRow) MachineRows;

/* Tells whether the lines have the marks of an automaton, which no grammar has. */
bool MachineText_is_evident(Arena *arena, Phrases lines);

/* These give NULL if there are errors. */
const Machine *MachineText_read(Arena *arena, Phrases lines, Diagnostics *diagnostics);
const Machine *MachineText_read_jflap(Arena *arena, const char *file, const char *text,
                                      Diagnostics *diagnostics);

/* The first row is the head. A column whose head has several words is a remark. */
const Machine *MachineText_read_table(Arena *arena, MachineRows rows, Diagnostics *diagnostics);

/* True if the cell begins with the mark of the start state. */
bool MachineText_marks_start(const char *cell);

#endif
