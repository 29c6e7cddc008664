/* The head is the line, cut in any of the known styles, that names the most columns. */
#include "read/answer/answer.h"

#include "base/text.h"
#include "read/answer/answer_head.h"
#include "read/text/decode.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static const char *const BLANKS[] = {"", "-", "--", "–", "—", ".", "_", "∅", "x", NULL};

static bool scan_plain_action(const AnswerReader *r, Scanner *s, SymbolId lhs,
                              WrittenAction *action) {
    return AnswerReader_is_ll(r) ? Scanner_ll_action(s, lhs, action) : Scanner_lr_action(s, action);
}

/* An action in brackets is struck out, unless the brackets are a part of it. */
static bool scan_action(const AnswerReader *r, Scanner *s, SymbolId lhs, AnswerCell *cell) {
    WrittenAction action;
    Scanner plain = *s;
    bool is_struck = Text_starts(Text_skip_spaces(s->at), AnswerReader_is_ll(r) ? "((" : "(");
    if (scan_plain_action(r, &plain, lhs, &action) &&
        (!is_struck || (action.verb == VERB_PREDICT && action.production != NONE))) {
        *s = plain;
        if (action.verb != VERB_ERROR)
            PUSH(r->arena, cell->actions, action);
        return true;
    }
    return Scanner_take(s, "(") && scan_plain_action(r, s, lhs, &action) && Scanner_take(s, ")");
}

static void read_actions(const AnswerReader *r, SymbolId lhs, AnswerCell *cell) {
    Scanner s = AnswerReader_scanner(r, cell->text);
    while (!cell->unreadable && !Scanner_at_end(&s)) {
        cell->unreadable = !scan_action(r, &s, lhs, cell);
        if (!Scanner_at_end(&s) && strchr("/,;|.", *s.at))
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

/* Under the end marker, a mere "a" accepts. */
static bool read_short_accept(const AnswerReader *r, Heading heading, AnswerCell *cell) {
    bool is_accept = !AnswerReader_is_ll(r) && heading.string.length > 0 && !r->table->by_state &&
                     heading.string.at[0] == r->syntax.scanner.g->end &&
                     strcasecmp(cell->text, "a") == 0;
    r->table->has_short_accept = r->table->has_short_accept || is_accept;
    if (is_accept)
        PUSH(r->arena, cell->actions, {VERB_ACCEPT, "", 0});
    return is_accept;
}

static void read_cell(AnswerReader *r, uint32_t row, uint32_t column, const char *text) {
    AnswerTable *table = r->table;
    AnswerCell cell = {.row = row, .column = column, .text = text};
    SymbolId lhs = table->by_lookahead ? table->columns.at[column].heading.symbol
                                       : table->rows.at[row].heading.symbol;
    /* Some courses add rows and columns in which a terminal is matched. */
    if (AnswerReader_is_ll(r) && lhs == NONE)
        return;
    Heading heading = table->columns.at[column].heading;
    if (!read_short_accept(r, heading, &cell) && !read_letter_state(r, heading, &cell))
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

static uint32_t find_row(const AnswerReader *r, const AnswerRow *row) {
    for (uint32_t i = 0; i < r->table->rows.count; i++) {
        const AnswerRow *known = &r->table->rows.at[i];
        if (row->state ? Text_equal(known->state, row->state)
                       : memcmp(&known->heading, &row->heading, sizeof(Heading)) == 0)
            return i;
    }
    return NONE;
}

/* A column of remarks holds no action; one that does is meant as a part of the table. */
static void check_remark(AnswerReader *r, uint32_t index, const char *text) {
    AnswerCell cell = {.text = text};
    read_actions(r, NONE, &cell);
    if (!cell.unreadable && cell.actions.count > 0 && cell.actions.at[0].verb <= VERB_REDUCE &&
        strpbrk(text, "0123456789")) {
        AnswerHead_refuse_column(r, r->head.at[index].text);
        r->column_of.at[index] = NAMES_AGAIN;
    }
}

static void read_row(AnswerReader *r, uint32_t line, AnswerRow row, GridRow cells) {
    uint32_t index = r->is_below ? find_row(r, &row) : NONE;
    if (index == NONE) {
        index = r->table->rows.count;
        PUSH(r->arena, r->table->rows, row);
    }
    r->table->lines.end = line + 1;
    for (uint32_t i = 1; i < cells.count; i++) {
        const char *text = cells.at[i].text;
        doubt_encoding(r, line, text);
        uint32_t column = i < r->column_of.count ? r->column_of.at[i] : NONE;
        if (column < REMARKS)
            read_cell(r, index, column, text);
        else if (column == REMARKS)
            check_remark(r, i, text);
        else if (column == NONE && !Text_among(text, BLANKS) && !Text_equal(text, "|"))
            Diagnostics_error(r->diagnostics, AnswerReader_place(r, line, text),
                              _("Give each row as many cells as the head, and put a cell that "
                                "holds the separator in double quotes."),
                              _("\"%s\" stands under no column"), text);
    }
}

/* What has stood between the last row and the line at hand. */
typedef enum { GAP_NONE, GAP_BLANK, GAP_HEAD, GAP_WORDS } Gap;

/* Goes on under a further head, if the line is one. */
static bool follow_head(AnswerReader *r, uint32_t line, Gap *gap) {
    LaterHead head =
        *gap != GAP_NONE || !AnswerReader_is_ll(r) ? AnswerHead_later(r, line) : HEAD_NONE;
    if (head == HEAD_OF_MORE_COLUMNS && *gap != GAP_WORDS) {
        r->head_line = line;
        r->is_below = true;
        AnswerHead_read(r);
        *gap = GAP_NONE;
    } else if (head == HEAD_AGAIN && *gap != GAP_WORDS) {
        *gap = GAP_HEAD;
    }
    return head != HEAD_NONE;
}

static bool is_title_of_parts(GridRow cells) {
    FOR_EACH (const GridCell, cell, cells)
        if (!Text_among(cell->text,
                        (const char *const[]){"", "action", "goto", "table", "state", NULL}))
            return false;
    return true;
}

/* After a gap a line must be plainly a row, or else the table has ended. */
static bool goes_on(const AnswerReader *r, Gap gap, const AnswerRow *row, GridRow cells) {
    bool is_aligned = Grid_is_aligned(r->style);
    if (gap == GAP_NONE)
        return cells.count > 1 || r->style != GRID_BARS;
    if (gap == GAP_WORDS || (!r->is_below && find_row(r, row) != NONE))
        return false;
    if (gap == GAP_HEAD || !is_aligned)
        return cells.count > 1;
    if (!row->state)
        return cells.count > 1;
    bool has_lettered_rows =
        r->table->rows.count == 0 || !Rune_is_digit((Rune)*LAST(r->table->rows).state);
    return Rune_is_digit((Rune)*row->state) || (has_lettered_rows && Text_length(row->name) == 1);
}

/* A production in a cell of an LL table has spaces in it, so wide gaps may part the cells. */
static GridRow by_wide_gaps(const AnswerReader *r, const char *text, GridRow cells) {
    if (r->style != GRID_WIDE_GAPS || !AnswerReader_is_ll(r))
        return cells;
    GridRow wide = Grid_split(r->arena, text, r->style);
    return wide.count > 0 ? wide : cells;
}

static void read_rows(AnswerReader *r) {
    bool aligned = Grid_is_aligned(r->style);
    Gap gap = GAP_NONE;
    for (uint32_t line = r->head_line + 1; line < r->lines.count && gap != GAP_WORDS; line++) {
        const char *text = r->lines.at[line];
        if (r->paper->at[line].is_taken)
            break;
        GridRow cells =
            AnswerHead_name_first(r, Grid_split(r->arena, text, aligned ? GRID_SPACES : r->style));
        if (is_title_of_parts(cells)) {
            gap =
                gap == GAP_NONE && (cells.count > 0 || !*Text_skip_spaces(text)) ? GAP_BLANK : gap;
            continue;
        }
        if (follow_head(r, line, &gap))
            continue;
        cells = by_wide_gaps(r, text, cells);
        AnswerRow row = {.name = cells.at[0].text};
        if (read_row_name(r, &row) && goes_on(r, gap, &row, cells)) {
            read_row(r, line, row, aligned ? Grid_align(r->arena, cells, r->head) : cells);
            gap = GAP_NONE;
        } else if (gap == GAP_NONE) {
            Diagnostics_warn(r->diagnostics, AnswerReader_place(r, line, ""),
                             _("If it is one, begin it with the name of its row."),
                             _("this line is not read as a row of the table"));
        } else {
            gap = GAP_WORDS;
        }
    }
}

static const AnswerTable *read_first_table(Arena *arena, AnswerSyntax syntax, const Paper *paper,
                                           Range *lines, Diagnostics *diagnostics) {
    uint32_t errors = diagnostics->errors;
    AnswerReader r = {.arena = arena,
                      .syntax = syntax,
                      .paper = paper,
                      .diagnostics = diagnostics,
                      .headings = Pool_make(arena),
                      .guessed_encoding = paper->guessed_encoding,
                      .table = NEW(arena, AnswerTable)};
    for (uint32_t line = 0; line < lines->end; line++)
        PUSH(arena, r.lines,
             line < lines->first || paper->at[line].is_taken ? "" : paper->at[line].text);
    bool has_head = AnswerHead_find(&r);
    lines->first = has_head ? r.head_line + 1 : lines->end;
    if (!has_head)
        return NULL;
    r.table->lines = (Range){r.head_line, r.head_line + 1};
    AnswerHead_read(&r);
    if (diagnostics->errors == errors)
        read_rows(&r);
    return diagnostics->errors == errors ? r.table : NULL;
}

const AnswerTable *Answer_read(Arena *arena, AnswerSyntax syntax, const Paper *paper, Range lines,
                               Diagnostics *diagnostics) {
    enum { MOST_TRIES = 4 };
    Range rest = lines;
    for (uint32_t tries = 0; tries < MOST_TRIES && rest.first < rest.end; tries++) {
        Diagnostics unheard = Diagnostics_make(arena);
        Range tried = rest;
        const AnswerTable *table = read_first_table(arena, syntax, paper, &rest, &unheard);
        if (table && (tries == 0 || table->cells.count > 0))
            return unheard.warnings > 0
                       ? read_first_table(arena, syntax, paper, &tried, diagnostics)
                       : table;
    }
    return read_first_table(arena, syntax, paper, &lines, diagnostics);
}
