/* The head is the line, cut in any of the known styles, that names the most columns. */
#include "read/answer/answer.h"

#include "base/text.h"
#include "read/answer/answer_head.h"
#include "read/text/decode.h"

#include <ctype.h>
#include <string.h>

static const char *const BLANKS[] = {"", "-", "--", "–", "—", ".", "_", "∅", "x", NULL};

/* An LR action in brackets is one that precedence has struck out. */
static bool scan_action(const AnswerReader *r, Scanner *s, SymbolId lhs, AnswerCell *cell) {
    WrittenAction action;
    bool struck = !AnswerReader_is_ll(r) && Scanner_take(s, "(");
    if (!(AnswerReader_is_ll(r) ? Scanner_ll_action(s, lhs, &action)
                                : Scanner_lr_action(s, &action)))
        return false;
    if (!struck && action.verb != VERB_ERROR)
        PUSH(r->arena, cell->actions, action);
    return !struck || Scanner_take(s, ")");
}

static void read_actions(const AnswerReader *r, SymbolId lhs, AnswerCell *cell) {
    Scanner s = AnswerReader_scanner(r, cell->text);
    while (!cell->unreadable && !Scanner_at_end(&s)) {
        cell->unreadable = !scan_action(r, &s, lhs, cell);
        if (!Scanner_at_end(&s) && !Scanner_take(&s, "<br>") && strchr("/,;|.", *s.at))
            s.at++;
    }
}

/* States may be called D, G or H; then "D", "G" and "sH" are no short words for shift and goto. */
static bool read_letter_state(const AnswerReader *r, Heading heading, AnswerCell *cell) {
    const char *text = cell->text;
    bool is_goto = heading.symbol != NONE || (r->table->by_state && heading.string.length > 0);
    const char *name = is_goto || *text != 's' ? text : text + 1;
    if (AnswerReader_is_ll(r) || (!is_goto && name == text) || !isupper((unsigned char)name[0]) ||
        name[1] || Text_among(name, BLANKS))
        return false;
    PUSH(r->arena, cell->actions, {is_goto ? VERB_GOTO : VERB_SHIFT, name, 0});
    return true;
}

static void read_cell(AnswerReader *r, uint32_t row, uint32_t column, const char *text) {
    AnswerTable *table = r->table;
    AnswerCell cell = {.row = row, .column = column, .text = text};
    SymbolId lhs = table->by_lookahead ? table->columns.at[column].heading.symbol
                                       : table->rows.at[row].heading.symbol;
    /* Some courses add rows and columns in which a terminal is matched. */
    if (AnswerReader_is_ll(r) && lhs == NONE)
        return;
    if (!read_letter_state(r, table->columns.at[column].heading, &cell))
        read_actions(r, lhs, &cell);
    if (Text_among(text, BLANKS) && (cell.unreadable || !AnswerReader_is_ll(r)))
        return;
    if (cell.actions.count > 0 || cell.unreadable)
        PUSH(r->arena, table->cells, cell);
}

static bool read_row_name(const AnswerReader *r, AnswerRow *row) {
    if (AnswerReader_is_ll(r))
        return AnswerHead_heading(r, row->name, &row->heading) &&
               !(r->table->by_lookahead && row->heading.symbol != NONE);
    Scanner s = AnswerReader_scanner(r, row->name);
    row->state = Scanner_state(&s);
    if (!Scanner_take(&s, ":"))
        Scanner_take(&s, ".");
    return row->state && Scanner_at_end(&s);
}

static void doubt_encoding(AnswerReader *r, uint32_t line, const char *text) {
    if (!r->guessed_encoding || Text_length(text) == strlen(text))
        return;
    Diagnostics_warn(r->diagnostics, AnswerReader_place(r, line, text),
                     _("Save the file as UTF-8, or name its encoding with --encoding."),
                     _("the encoding is guessed to be %s, which makes this symbol %s"),
                     r->guessed_encoding, text);
    r->guessed_encoding = NULL;
}

/* Gives false for a line that is no row of the table. */
static bool read_row(AnswerReader *r, uint32_t line, GridRow cells) {
    AnswerRow row = {.name = cells.at[0].text};
    if (!read_row_name(r, &row))
        return false;
    uint32_t index = 0;
    while (r->is_below && index < r->table->rows.count &&
           !Text_equal(r->table->rows.at[index].state, row.state))
        index++;
    if (!r->is_below || index == r->table->rows.count) {
        index = r->table->rows.count;
        PUSH(r->arena, r->table->rows, row);
    }
    for (uint32_t i = 1; i < cells.count; i++) {
        const char *text = cells.at[i].text;
        doubt_encoding(r, line, text);
        uint32_t column = i < r->column_of.count ? r->column_of.at[i] : NONE;
        if (column < NAMES_AGAIN)
            read_cell(r, index, column, text);
        else if (column == NONE && !Text_among(text, BLANKS) && !Text_equal(text, "|"))
            Diagnostics_error(r->diagnostics, AnswerReader_place(r, line, text),
                              _("Give each row as many cells as the head, and put a cell that "
                                "holds the separator in double quotes."),
                              _("\"%s\" stands under no column"), text);
    }
    return true;
}

/* In aligned text, a blank line and then words that are no row end the table. */
static void read_rows(AnswerReader *r) {
    bool aligned = Grid_is_aligned(r->style);
    bool after_gap = false;
    for (uint32_t line = r->head_line + 1; line < r->lines.count; line++) {
        const char *text = r->lines.at[line];
        if (AnswerHead_begins_goto_table(r, line)) {
            r->head_line = line;
            r->is_below = true;
            AnswerHead_read(r);
            continue;
        }
        GridRow cells =
            AnswerHead_name_first(r, Grid_split(r->arena, text, aligned ? GRID_SPACES : r->style));
        if (Grid_count_words(cells) == 0 ||
            (Grid_count_words(cells) == 1 &&
             Text_among(cells.at[0].text, (const char *const[]){"goto", NULL}))) {
            after_gap = after_gap || !*Text_skip_spaces(text);
            continue;
        }
        bool is_prose =
            aligned ? after_gap && r->table->rows.count > 0 && Text_length(cells.at[0].text) > 2 &&
                          !strpbrk(cells.at[0].text, "0123456789") && !AnswerReader_is_ll(r)
                    : cells.count == 1 && (after_gap || r->style == GRID_BARS);
        if (is_prose || !read_row(r, line, aligned ? Grid_align(r->arena, cells, r->head) : cells))
            Diagnostics_warn(r->diagnostics, AnswerReader_place(r, line, ""),
                             _("If it is one, begin it with the name of its row."),
                             _("this line is not read as a row of the table"));
        after_gap = after_gap && is_prose;
    }
}

const AnswerTable *Answer_read(Arena *arena, AnswerSyntax syntax, const char *file, Bytes bytes,
                               Diagnostics *diagnostics) {
    uint32_t errors = diagnostics->errors;
    Decoded decoded = Decode_bytes(arena, bytes, syntax.encoding, file, diagnostics);
    if (!decoded.text)
        return NULL;
    AnswerReader r = {.arena = arena,
                      .syntax = syntax,
                      .file = file,
                      .diagnostics = diagnostics,
                      .lines = Grid_lines(arena, decoded.text),
                      .headings = Pool_make(arena),
                      .guessed_encoding = decoded.guessed ? decoded.encoding : NULL,
                      .table = NEW(arena, AnswerTable)};
    if (AnswerHead_find(&r)) {
        AnswerHead_read(&r);
        if (diagnostics->errors == errors)
            read_rows(&r);
    }
    if (r.table->rows.count == 0 && diagnostics->errors == errors)
        Diagnostics_error(
            diagnostics, (Place){file, 1, NULL, 0},
            _("Begin with a line that names the columns; --blank prints a table to fill in."),
            _("there is no table for this grammar in the file"));
    return diagnostics->errors == errors ? r.table : NULL;
}
