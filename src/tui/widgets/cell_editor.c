#include "tui/widgets/cell_editor.h"

#include "present/show.h"

/* A cell is no fact of the lesson. This only lets the canvas remember where each went. */
static const FactKind CELL = {.name = "cell"};

void CellEditor_enter(CellEditor *editor, Spot at, const char *text) {
    editor->at = at;
    editor->is_typing = false;
    editor->is_inside = false;
    Input_set(&editor->input, text);
}

bool CellEditor_take(CellEditor *editor, Key key) {
    bool is_character = key < FIRST_NAMED_KEY && !Rune_is_control(key);
    if (!editor->is_inside && !is_character && key != BACKSPACE_KEY && key != DELETE_KEY &&
        key != CONTROL('w'))
        return false;
    if (!editor->is_inside && (key == DELETE_KEY || (is_character && !editor->is_typing)))
        Input_clear(&editor->input);
    editor->is_typing = true;
    return Input_take(&editor->input, key);
}

Line CellEditor_show(const View *v, const CellEditor *editor, Spot at, Line text, uint32_t width) {
    Light light =
        at.row == editor->at.row && at.column == editor->at.column ? LIGHT_NEW : LIGHT_NONE;
    Line cell = text.count > 0 ? CAT(v, text) : Line_of(v, ROLE_QUIET, "·");
    uint32_t used = Line_width(cell) + 1;
    LAST(cell).text = Text_format(v->arena, "%s%s", LAST(cell).text,
                                  Text_repeat(v->arena, " ", width - MIN(width, used)));
    return Line_about(CAT(v, Show_light(v, light), cell), Fact_of(&CELL, at.row, at.column), light);
}

bool CellEditor_is_hit(const Hit *hit, Spot *at) {
    if (!hit || hit->fact.kind != &CELL)
        return false;
    *at = (Spot){hit->fact.id, hit->fact.member};
    return true;
}
