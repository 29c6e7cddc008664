/* A parser that makes whichever move it is told to, and says what a table would have it do. */
#ifndef LRTUTOR_TOPICS_MARKING_REPLAY_H
#define LRTUTOR_TOPICS_MARKING_REPLAY_H

#include "present/line.h"
#include "topics/table/table_marks.h"

typedef struct {
    SymbolId symbol; /* NONE at the bottom of an LR stack */
    RowId row;       /* NONE where the table has none */
} Stacked;

typedef struct {
    const View *v;
    const TableMarks *marks;
    bool is_own;        /* it follows the student's table, and not the right one */
    const char **names; /* by row: what the student calls it, or NULL */
    Symbols sentence;
    uint32_t position;
    VEC(Stacked) stack;
} Replay;

void Replay_start(Replay *r);

/* Lists the moves that the table allows. None is an error, and several are a conflict. */
Claims Replay_moves(const Replay *r);

/* Gives false, and changes nothing, if the move ends the parse or cannot be made. */
bool Replay_make(Replay *r, Claim move);

Replay Replay_copy(const Replay *r);

/* Gives what the student calls the row, or NULL. */
const char *Replay_name(const Replay *r, RowId row);

/* True if the text shows the stack, by its symbols, its states or both. */
bool Replay_shows_stack(const Replay *r, Scanner s);

bool Replay_shows_input(const Replay *r, Scanner s);

/* Writes the stack's symbols and the rest of the input. */
Line Replay_configuration(const Replay *r);

#endif
