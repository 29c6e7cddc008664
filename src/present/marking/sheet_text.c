#include "present/marking/sheet_text.h"

#include "present/show.h"
#include "tutor/lesson.h"

#include <string.h>

const char *SheetText_marker(const View *v) {
    return Text_format(v->arena, FORM_MARKER " %d %s", FORM_VERSION, AnswerSheet_grammar_hash(v));
}

static void add_lines(const View *v, Strings *texts, Lines lines) {
    FOR_EACH (const Line, line, lines)
        PUSH(v->arena, *texts, Line_text(v->arena, *line));
}

Strings SheetText_opening(const View *v, const AnswerSheet *sheet, const char *student) {
    Strings lines = {0};
    /* The titles of bundled and generated exercises tell what they are to show. */
    bool is_neutral = v->lesson->is_bundled || v->lesson->exercise->is_generated;
    PUSH(v->arena, lines, is_neutral ? _("Worksheet") : Text_printable(v->arena, v->lesson->title));
    if (student)
        PUSH(v->arena, lines, Line_text(v->arena, SAY(v, _("Name: {1}"), Show_text(v, student))));
    PUSH(v->arena, lines,
         _("Write in the tables, and add rows where you need them. Leave the headings as they "
           "are."));
    bool has_grammar = !v->g->draft->is_of_machine && !v->lesson->exercise->lacks_grammar;
    if (sheet->grids.count > 0 && has_grammar && !Lesson_hides_grammar(v->lesson))
        add_lines(
            v, &lines,
            AnswerSheet_grammar(AnswerSheet_work(sheet, sheet->grids.at, v).v, &(PartForm){0}));
    return lines;
}

Strings SheetText_notes(const View *v, const AnswerSheet *sheet, AnswerGrid *grid) {
    const View *own = AnswerSheet_work(sheet, grid, v).v;
    const PartForm *form = grid->kind->form;
    Strings lines = {0};
    if (grid == sheet->grids.at || grid[-1].task != grid->task)
        add_lines(v, &lines, AnswerSheet_assignment(own));
    if (form->grammar ||
        ((Lesson_hides_grammar(v->lesson) || v->g->draft->is_of_machine) && lines.count > 0))
        add_lines(v, &lines, AnswerSheet_grammar(own, form));
    PUSH(v->arena, lines, form->help(own));
    return lines;
}

FormRows SheetText_rows(Arena *arena, const AnswerGrid *grid, bool has_room) {
    enum { SPARE_ROWS = 20 };
    FormRows rows = {0};
    PUSH(arena, rows, {.cells = grid->head});
    uint32_t count = grid->rows.count + (has_room && grid->row_kind != ROWS_NAMED ? SPARE_ROWS : 0);
    for (uint32_t row = 0; row < count; row++) {
        Strings cells = {0};
        for (uint32_t column = 0; column < grid->head.count; column++)
            PUSH(arena, cells,
                 column == 0 && grid->row_kind == ROWS_NUMBERED
                     ? Text_number(arena, row + 1)
                     : AnswerGrid_cell(grid, (Spot){row, column}));
        PUSH(arena, rows, {.cells = cells});
    }
    return rows;
}

/* Gives the columns that the text takes. */
static uint32_t add_escaped(Buffer *out, const char *text) {
    uint32_t width = Text_width(text);
    for (size_t size = 0; *text; text += size) {
        size = strcspn(text, "\\|<*_`[&$~");
        if (size == 0) {
            Buffer_add(out, "\\");
            size = 1;
            width++;
        }
        Buffer_add_bytes(out, text, size);
    }
    return width;
}

static void add_line(Buffer *out, const char *lead, const char *text, const char *end) {
    Buffer_add(out, lead);
    add_escaped(out, text);
    Buffer_add(out, end);
}

static void add_notes(Buffer *out, Strings notes, uint32_t from) {
    for (uint32_t i = from; i < notes.count; i++)
        add_line(out, "> ", notes.at[i], i + 1 < notes.count ? "\\\n" : "\n\n");
}

static void add_table(Buffer *out, Arena *arena, FormRows rows) {
    enum { NARROWEST = 3 };
    Indices widths = {0};
    FOR_EACH (const FormRow, row, rows) {
        for (uint32_t i = 0; i < row->cells.count; i++) {
            if (i == widths.count)
                PUSH(arena, widths, NARROWEST);
            Buffer escaped = Buffer_make(arena);
            widths.at[i] = MAX(widths.at[i], add_escaped(&escaped, row->cells.at[i]));
        }
    }
    FOR_EACH (const FormRow, row, rows) {
        for (uint32_t i = 0; i < row->cells.count; i++) {
            Buffer_add(out, "| ");
            uint32_t used = add_escaped(out, row->cells.at[i]);
            do
                Buffer_add(out, " ");
            while (i < widths.count && used++ < widths.at[i]);
        }
        Buffer_add(out, "|\n");
        for (uint32_t i = 0; row == rows.at && i < MIN(row->cells.count, widths.count); i++)
            Buffer_add(out, Text_format(arena, "| %s %s", Text_repeat(arena, "-", widths.at[i]),
                                        i + 1 < row->cells.count ? "" : "|\n"));
    }
    Buffer_add(out, "\n");
}

static void add_grid(Buffer *out, const View *v, const AnswerSheet *sheet, AnswerGrid *grid,
                     bool has_room) {
    if (grid == sheet->grids.at || grid[-1].task != grid->task)
        add_line(out, "## ",
                 Line_text(v->arena, SAY(v, _("Task {1}: {2}"), Show_number(v, grid->task + 1),
                                         Show_method(v, v->lesson->tasks.at[grid->task]->method))),
                 "\n\n");
    add_line(out, "### ", Text_format(v->arena, "%s (%s)", grid->title, grid->tag), "\n\n");
    add_notes(out, SheetText_notes(v, sheet, grid), 0);
    add_table(out, v->arena, SheetText_rows(v->arena, grid, has_room));
    if (grid->helps > 0)
        Buffer_add(out, Text_format(v->arena, "helped %u\n\n", grid->helps));
}

const char *SheetText_markdown(const View *any, const AnswerSheet *sheet, const char *student,
                               bool has_room) {
    View v = View_make(any->arena, any->lesson, CHARSET_UNICODE);
    Buffer out = Buffer_make(v.arena);
    Strings opening = SheetText_opening(&v, sheet, student);
    add_line(&out, "# ", opening.at[0], "\n\n");
    add_line(&out, "", SheetText_marker(&v), "\n\n");
    add_notes(&out, opening, 1);
    /* Whatever else the file had stays in it. Up here, no row is taken for one of a grid. */
    FOR_EACH (const FormRow, stray, sheet->strays)
        Buffer_add(&out, Text_format(v.arena, "%s\n\n", Text_join(v.arena, stray->cells, " | ")));
    FOR_EACH (AnswerGrid, grid, sheet->grids)
        add_grid(&out, &v, sheet, grid, has_room);
    FOR_EACH (const FormSection, section, sheet->foreign) {
        Buffer_add(&out, Text_format(v.arena, "### %s\n\n", section->title));
        add_table(&out, v.arena, section->rows);
    }
    return Buffer_text(&out);
}
