/* A row of a table that is asked for in practice, filled in where it stands. */
#ifndef LRTUTOR_TUI_PRACTICE_ROW_FILLING_H
#define LRTUTOR_TUI_PRACTICE_ROW_FILLING_H

#include "present/scene.h"
#include "tui/widgets/cell_editor.h"
#include "tutor/practice/judgement.h"

typedef struct {
    Arena *arena;
    Strings columns; /* as an answer names them; none if the question is not for such a row */
    const char **cells;
    CellEditor editor; /* its column counts from 1, as the table's do */
    bool has_moved;
} RowFilling;

/* Empties the cells for the question that the view asks. */
void RowFilling_begin(RowFilling *row, const View *v);
void RowFilling_take(RowFilling *row, Key key);
/* Gives the cell at hand this text. */
void RowFilling_retype(RowFilling *row, const char *text);
void RowFilling_click(RowFilling *row, const Hit *hit);
/* Gives the row as a typed answer. A whole row may also be typed as one line, in the first cell. */
const char *RowFilling_answer(const RowFilling *row, const View *v);
/* Puts the cells into the table of the scene. */
void RowFilling_show(const RowFilling *row, Scene *scene);

#endif
