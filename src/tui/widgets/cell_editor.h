/* Typing into the cells of a grid, as in a spreadsheet. The sheet and practice share it. */
#ifndef LRTUTOR_TUI_WIDGETS_CELL_EDITOR_H
#define LRTUTOR_TUI_WIDGETS_CELL_EDITOR_H

#include "present/marking/marks.h"
#include "tui/core/canvas.h"
#include "tui/core/input.h"

typedef struct {
    Spot at;
    Input input;    /* holds the text of that cell */
    bool is_typing; /* so a further key adds to the text, and does not replace it */
    bool is_inside; /* the arrows move within the text */
} CellEditor;

/* Goes to a cell that has this text. */
void CellEditor_enter(CellEditor *editor, Spot at, const char *text);
/* Tells whether the key is one for the text, and then takes it. */
bool CellEditor_take(CellEditor *editor, Key key);

/* Writes a cell so that a click anywhere in its width finds it. */
Line CellEditor_show(const View *v, const CellEditor *editor, Spot at, Line text, uint32_t width);
/* Tells whether a click has found a cell, and which. */
bool CellEditor_is_hit(const Hit *hit, Spot *at);

#endif
