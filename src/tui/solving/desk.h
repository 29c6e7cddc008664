/* The student's sheet while it is open, with all that the screen remembers about it. It lasts as
 * long as its lesson, so that a look at the lesson loses nothing. */
#ifndef LRTUTOR_TUI_SOLVING_DESK_H
#define LRTUTOR_TUI_SOLVING_DESK_H

#include "present/marking/answer_sheet.h"
#include "tui/core/app.h"
#include "tui/widgets/cell_editor.h"

typedef enum { CELL_RIGHT, CELL_FOLLOWS, CELL_MISSING, CELL_WRONG, CELL_STATE_COUNT } CellState;

typedef struct {
    Spot at;
    CellState state;
    uint32_t mistake; /* among those of the marking that it comes from, or NONE */
} CheckedCell;

typedef VEC(CheckedCell) CheckedCells;

/* A grid as it was before a change. */
typedef struct {
    uint32_t index;
    AnswerGrid grid;
    Spot at;
} Snapshot;

typedef VEC(Snapshot) Snapshots;

struct Desk {
    Arena *arena;
    AnswerSheet sheet;
    uint32_t index; /* of the grid at hand */
    CellEditor editor;
    uint32_t home_column; /* to which Enter returns after a run of Tabs */
    Snapshots undo;
    Snapshots redo;
    CheckedCells *checked; /* by grid */
    uint32_t degree;       /* of the help that the cell at hand has had */
    Lines notes;           /* in place of the usual ones, until the next key */
    Position lesson_at;    /* where the student was before the sheet */

    const char *path; /* or NULL, if there is nowhere to keep it */
    Arena *saved_arena;
    const char *saved;   /* what this copy last found or put there; NULL for no file */
    bool is_changed;     /* since then */
    const char *trouble; /* why the latest change is not kept, or NULL */
};

static inline AnswerGrid *Desk_grid(const Desk *desk) {
    return &desk->sheet.grids.at[desk->index];
}

/* A grid that grows has one spare row below those that are there. */
static inline uint32_t Desk_row_count(const Desk *desk) {
    return Desk_grid(desk)->rows.count + (Desk_grid(desk)->row_kind != ROWS_NAMED);
}

/* Gives what the functions of the grid's form take. */
GridWork Desk_work(const App *app);
void Desk_say(App *app, Line note);

/* Puts the cursor into the cell, or the nearest that can be written in. */
void Desk_go(Desk *desk, Spot at);
/* Turns to another grid. */
void Desk_turn(App *app, uint32_t index);

/* This must come before each change, so that it can be undone. */
void Desk_remember(Desk *desk);
/* This must come after it. What a check has said of a cell that is now another is forgotten. */
void Desk_note_change(Desk *desk);
void Desk_undo(App *app);
void Desk_redo(App *app);

/* Fills the blank sheet from this file, or with NULL from its usual one. */
void Desk_load(App *app, const char *file);
/* Writes the file, if anything has changed. */
void Desk_save(App *app);
/* Does so for the last time, and says where the work is when the program ends. */
void Desk_close(App *app);

void Desk_check_cell(App *app);
void Desk_check_part(App *app);
void Desk_check_all(App *app);
/* Gives the sign behind a cell that has been checked. */
Line CellState_sign(const View *v, CellState state);

Page Desk_page(App *app, Layer *layer, const View *screen);
/* Gives the grids that have a tab while the one at hand is shown: those of its task. */
Range Desk_tabs(const Desk *desk);

#endif
