/* One part of an answer as a grid of texts. The sheet on the screen, its file and the forms all
 * hold just such grids, and a kind of part turns one into work. */
#ifndef LRTUTOR_PRESENT_MARKING_ANSWER_GRID_H
#define LRTUTOR_PRESENT_MARKING_ANSWER_GRID_H

#include "present/marking/work.h"
#include "read/work/form_file.h"

typedef struct AnswerSheet AnswerSheet;

typedef enum {
    ROWS_NAMED,    /* the first column names them, and there are no others */
    ROWS_FREE,     /* the student adds them, in any order */
    ROWS_NUMBERED, /* the student adds them, and the first column counts them */
} RowKind;

typedef struct AnswerGrid {
    const PartKind *kind;
    uint32_t task;  /* the first that has this part */
    uint32_t parse; /* NONE for a part of the construction */
    const char *tag;
    const char *title;
    Strings head;
    RowKind row_kind;
    uint32_t given; /* so many columns hold no answer by themselves */
    VEC(Strings)
    rows; /* A row is never changed but replaced, so copies of the grid can share it. */
    uint32_t helps;
} AnswerGrid;

/* What a form has at hand to read or to fill a grid. */
typedef struct {
    const View *v;
    Writing s;
    const AnswerSheet *sheet;
    AnswerGrid *grid;
    Arena *arena; /* in which the grid's texts last */
} GridWork;

typedef struct {
    Line label;
    const char *text;
} GridChoice;

typedef VEC(GridChoice) GridChoices;

/* How a kind of part is written in a grid, as a table of functions. */
typedef struct PartForm {
    /* Says how to write in it, by an example that is not of this grammar. */
    const char *(*help)(const View *v);
    /* Sets the head, and any rows that are named. */
    void (*blank)(GridWork *w);
    void (*solve)(GridWork *w);
    /* Sets the part's value, and notes the cell that each element of it comes from. */
    void (*read)(GridWork *w, WorkPart *part);

    /* Any of the rest may be left empty. */
    /* Says how to write in it on the screen, where that is easier. */
    const char *(*keys)(const View *v);
    /* Tasks with the same scope share one grid. Without it, the scope is the method. */
    const char *(*scope)(const View *v);
    /* Gives the productions to work with, where those are not the lesson's. */
    Lines (*grammar)(const View *v);
    /* Fills in what is no part of the answer, when the student comes to the grid. */
    void (*prepare)(GridWork *w);
    /* Spells out what was typed in short, and fills in what follows from it. Gives the last row
     * that it has made of this one. */
    uint32_t (*complete)(GridWork *w, Spot at);
    GridChoices (*choices)(GridWork *w, Spot at);
    /* Moves the dot of an item by one symbol. */
    void (*move_dot)(GridWork *w, Spot at, bool to_right);
    /* Draws what has been written. */
    Sheet *(*picture)(GridWork *w, Spot at);
    /* The keys of the earlier parts that this one may be made from, and the name of the row in that
     * which is wanted here. */
    const char *consults;
    bool (*needs_earlier)(const View *v); /* NULL if it always does */
    const char *(*consulted_row)(GridWork *w, Spot at);
} PartForm;

/* Gives "" for a cell past the last row. */
const char *AnswerGrid_cell(const AnswerGrid *grid, Spot at);
bool AnswerGrid_is_blank(const AnswerGrid *grid);
/* Gives the first row whose first cell has this text, or NONE. */
uint32_t AnswerGrid_row_named(const AnswerGrid *grid, const char *name);

/* Sets a cell, and adds rows up to it. */
void AnswerGrid_set(Arena *arena, AnswerGrid *grid, Spot at, const char *text);
void AnswerGrid_insert_row(Arena *arena, AnswerGrid *grid, uint32_t row);
void AnswerGrid_remove_row(AnswerGrid *grid, uint32_t row);

void GridWork_add_column(GridWork *w, Line head);
void GridWork_set(GridWork *w, Spot at, Line text);
/* Adds a row with these first cells. */
void GridWork_add(GridWork *w, const Line *cells, uint32_t count);
#define GRID_ADD(w, ...) GridWork_add(w, PARTS(__VA_ARGS__))
/* Gives a cell to be read. */
Writing GridWork_cell(const GridWork *w, Spot at);
/* Gives the first cell of the row; or if that is empty, of the nearest row above in which it is
 * not. */
const char *GridWork_row_name(const GridWork *w, uint32_t row);
/* Notes that a cell holds this detail of this element of the part's value. */
void GridWork_note(const GridWork *w, WorkPart *part, uint32_t element, uint32_t detail, Spot at);
/* Notes that a cell cannot be read at all. */
void GridWork_garbled(const GridWork *w, WorkPart *part, Spot at);

#endif
