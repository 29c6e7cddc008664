/* The head is the line, cut in any of the known styles, that names the most columns. */
#include "read/answer.h"

#include "read/decode.h"
#include "read/grid.h"

#include <string.h>

enum { MAX_LINES_ABOVE_HEAD = 200 };

static const char *const ACTION_WORDS[] = {"action",  "actions", "actiune",
                                           "acțiune", "acţiune", NULL};
static const char *const BLANKS[] = {"", "-", "--", "–", "—", ".", "_", "∅", "x", NULL};

typedef struct {
    Arena *arena;
    AnswerSyntax syntax;
    const char *file;
    Diagnostics *diagnostics;
    Strings lines;
    GridStyle style;
    uint32_t head_line;
    GridRow head;
    uint32_t name_column;         /* that names the rows; it changes places with the first */
    const char *guessed_encoding; /* until a cell shows that the guess matters */
    Indices column_of;            /* by cell of the head; NONE for one that is passed over */
    AnswerTable *table;
} Reader;

static bool is_ll(const Reader *r) {
    return r->syntax.method.family == FAMILY_LL;
}

static Scanner scanner_for(const Reader *r, const char *text) {
    return (Scanner){r->arena, r->syntax.g, r->syntax.notation, MAX(r->syntax.method.k, 1), text};
}

static bool read_plain_heading(const Reader *r, const char *text, Heading *heading) {
    Scanner s = scanner_for(r, text);
    *heading = (Heading){.symbol = Scanner_symbol(&s)};
    if (Grammar_is_nonterminal(s.g, heading->symbol) && Scanner_at_end(&s))
        return true;
    heading->symbol = NONE;
    s.at = text;
    return Scanner_terminals(&s, &heading->string) && Scanner_at_end(&s);
}

/* An apostrophe in front is a spreadsheet's mark for "this is text". */
static bool read_heading(const Reader *r, const char *text, Heading *heading) {
    return read_plain_heading(r, text, heading) ||
           (text[0] == '\'' && read_plain_heading(r, text + 1, heading));
}

static uint32_t count_headings(const Reader *r, GridRow row) {
    Pool seen = Pool_make(r->arena);
    FOR_EACH (const GridCell, cell, row) {
        Heading heading;
        if (read_heading(r, cell->text, &heading))
            Pool_intern(&seen, &heading, sizeof heading);
    }
    return seen.entries.count;
}

static uint32_t count_words(GridRow row) {
    uint32_t words = 0;
    FOR_EACH (const GridCell, cell, row)
        words += *cell->text != '\0';
    return words;
}

/* A head is made of headings, but for a corner or a slip, and has a row of its shape below. */
static uint32_t score_as_head(const Reader *r, uint32_t line, GridStyle style) {
    GridRow row = Grid_split(r->arena, r->lines.at[line], style);
    uint32_t headings = count_headings(r, row);
    if (headings * 2 < count_words(row) || (row.count < 2 && !Grid_is_aligned(style)))
        return 0;
    for (uint32_t below = line + 1; below < MIN(r->lines.count, line + 4); below++)
        if (Grid_split(r->arena, r->lines.at[below], style).count >
            (Grid_is_aligned(style) ? 0U : 1U))
            return headings;
    return 0;
}

/* Of two lines in one style the upper wins, since the rows of an LL table look like heads too. */
static bool find_head(Reader *r) {
    uint32_t best = 0;
    for (GridStyle style = 0; style < GRID_STYLE_COUNT; style++) {
        uint32_t best_of_style = 0;
        for (uint32_t line = 0; line < MIN(r->lines.count, MAX_LINES_ABOVE_HEAD); line++) {
            uint32_t score = score_as_head(r, line, style);
            bool is_next =
                best_of_style > 0 && line <= r->head_line + 2 && is_ll(r) && r->style == style;
            if (score > best && !(is_next && best_of_style > 1) &&
                !(best > 1 && Grid_is_aligned(style) && !Grid_is_aligned(r->style))) {
                best = score;
                best_of_style = score;
                r->style = style;
                r->head_line = line;
            }
        }
    }
    return best > 0;
}

static GridRow first_body_row(const Reader *r) {
    GridRow row = {0};
    for (uint32_t line = r->head_line + 1; line < r->lines.count && row.count == 0; line++)
        row = Grid_split(r->arena, r->lines.at[line],
                         Grid_is_aligned(r->style) ? GRID_SPACES : r->style);
    return row;
}

static void insert_into_head(Reader *r, uint32_t at, GridCell cell) {
    PUSH(r->arena, r->head, cell);
    memmove(r->head.at + at + 1, r->head.at + at, (r->head.count - 1 - at) * sizeof(GridCell));
    r->head.at[at] = cell;
}

static GridRow with_name_first(const Reader *r, GridRow row) {
    while (row.count > 0 && row.count <= r->name_column)
        PUSH(r->arena, row, {.text = ""});
    if (row.count > 0) {
        GridCell name = row.at[r->name_column];
        row.at[r->name_column] = row.at[0];
        row.at[0] = name;
    }
    return row;
}

/* Where the first column is a symbol's, the names are in the first filled one that is not. */
static uint32_t find_name_column(const Reader *r, GridRow body) {
    Heading heading;
    if (Grid_is_aligned(r->style) || !read_heading(r, r->head.at[0].text, &heading))
        return 0;
    for (uint32_t i = 1; i < MIN(r->head.count, body.count); i++) {
        const char *name = r->head.at[i].text;
        bool is_action =
            Text_among(name, ACTION_WORDS) || (i == 1 && !*name && r->syntax.method.k == 0);
        if (*body.at[i].text && !is_action && !read_heading(r, name, &heading))
            return i;
    }
    return 0;
}

/* The corner may be left out, and the word ACTION may stand in the line above. */
static void complete_head(Reader *r) {
    GridRow body = first_body_row(r);
    Heading heading;
    assert(r->head.count > 0 && body.count > 0);
    bool aligned = Grid_is_aligned(r->style);
    if (aligned ? r->head.at[0].span.first >= body.at[0].span.end
                : body.count > r->head.count && read_heading(r, r->head.at[0].text, &heading))
        insert_into_head(r, 0, (GridCell){.text = ""});
    if (aligned && r->syntax.method.k == 0 && body.count > 1 && r->head.count > 1 &&
        body.at[1].span.end < r->head.at[1].span.first &&
        Text_among(body.at[1].text, (const char *const[]){"shift", "deplasare", "s", NULL}))
        insert_into_head(r, 1, (GridCell){"", body.at[1].span});
    r->name_column = find_name_column(r, body);
    r->head = with_name_first(r, r->head);
}

static Place place_of(const Reader *r, uint32_t line, const char *text) {
    const char *at = strstr(r->lines.at[line], text);
    return (Place){r->file, line + 1, r->lines.at[line],
                   at ? (uint32_t)(at - r->lines.at[line]) : 0};
}

static void read_column(Reader *r, uint32_t index, Pool *seen) {
    const char *name = r->head.at[index].text;
    AnswerColumn column = {name, {.symbol = NONE}};
    bool is_known = read_heading(r, name, &column.heading);
    if (!is_known && r->syntax.method.k == 0 &&
        (Text_among(name, ACTION_WORDS) || (index == 1 && !*name))) {
        column = (AnswerColumn){*name ? name : "ACTION", {.symbol = NONE}};
        is_known = true;
        r->table->by_state = true;
    }
    Scanner s = scanner_for(r, name);
    if (!is_known && *name && !Text_equal(name, "|") && !Scanner_take_empty(&s))
        Diagnostics_error(r->diagnostics, place_of(r, r->head_line, name),
                          _("Name each column after a symbol or a lookahead, and check that the "
                            "grammar and the method are the right ones."),
                          _("the column \"%s\" belongs to no table of this grammar"), name);
    else if (is_known && !Pool_add(seen, &column.heading, sizeof column.heading))
        Diagnostics_error(r->diagnostics, place_of(r, r->head_line, name),
                          _("Put its entries in one column."), _("the column \"%s\" stands twice"),
                          name);
    PUSH(r->arena, r->column_of, is_known ? r->table->columns.count : NONE);
    if (is_known)
        PUSH(r->arena, r->table->columns, column);
    r->table->by_lookahead = r->table->by_lookahead || (is_ll(r) && column.heading.symbol != NONE);
}

/* An LR action in brackets is one that precedence has struck out. */
static bool scan_action(const Reader *r, Scanner *s, SymbolId lhs, AnswerCell *cell) {
    WrittenAction action;
    bool struck = !is_ll(r) && Scanner_take(s, "(");
    if (!(is_ll(r) ? Scanner_ll_action(s, lhs, &action) : Scanner_lr_action(s, &action)))
        return false;
    if (!struck && action.verb != VERB_ERROR)
        PUSH(r->arena, cell->actions, action);
    return !struck || Scanner_take(s, ")");
}

static void read_actions(const Reader *r, SymbolId lhs, AnswerCell *cell) {
    Scanner s = scanner_for(r, cell->text);
    while (!cell->unreadable && !Scanner_at_end(&s)) {
        cell->unreadable = !scan_action(r, &s, lhs, cell);
        if (!Scanner_at_end(&s) && !Scanner_take(&s, "<br>") && strchr("/,;|.", *s.at))
            s.at++;
    }
}

static void read_cell(Reader *r, uint32_t column, const char *text) {
    AnswerTable *table = r->table;
    AnswerCell cell = {.row = table->rows.count - 1, .column = column, .text = text};
    SymbolId lhs = table->by_lookahead ? table->columns.at[column].heading.symbol
                                       : LAST(table->rows).heading.symbol;
    /* Some courses add rows and columns in which a terminal is matched. */
    if (is_ll(r) && lhs == NONE)
        return;
    read_actions(r, lhs, &cell);
    if (Text_among(text, BLANKS) && (cell.unreadable || !is_ll(r)))
        return;
    if (cell.actions.count > 0 || cell.unreadable)
        PUSH(r->arena, table->cells, cell);
}

static bool read_row_name(const Reader *r, AnswerRow *row) {
    if (is_ll(r))
        return read_heading(r, row->name, &row->heading) &&
               !(r->table->by_lookahead && row->heading.symbol != NONE);
    Scanner s = scanner_for(r, row->name);
    row->state = Scanner_state(&s);
    if (!Scanner_take(&s, ":"))
        Scanner_take(&s, ".");
    return row->state && Scanner_at_end(&s);
}

static void doubt_encoding(Reader *r, uint32_t line, const char *text) {
    if (!r->guessed_encoding || Text_length(text) == strlen(text))
        return;
    Diagnostics_warn(r->diagnostics, place_of(r, line, text),
                     _("Save the file as UTF-8, or name its encoding with --encoding."),
                     _("the encoding is guessed to be %s, which makes this symbol %s"),
                     r->guessed_encoding, text);
    r->guessed_encoding = NULL;
}

/* Gives false for a line that is no row of the table. */
static bool read_row(Reader *r, uint32_t line, GridRow cells) {
    AnswerRow row = {.name = cells.at[0].text};
    if (!read_row_name(r, &row))
        return false;
    PUSH(r->arena, r->table->rows, row);
    for (uint32_t i = 1; i < cells.count; i++) {
        const char *text = cells.at[i].text;
        doubt_encoding(r, line, text);
        if (i < r->column_of.count && r->column_of.at[i] != NONE)
            read_cell(r, r->column_of.at[i], text);
        else if (!Text_among(text, BLANKS) && !Text_equal(text, "|"))
            Diagnostics_error(r->diagnostics, place_of(r, line, text),
                              _("Give each row as many cells as the head, and put a cell that "
                                "holds the separator in double quotes."),
                              _("\"%s\" stands under no column"), text);
    }
    return true;
}

/* In aligned text, a blank line and then words that are no row end the table. */
static void read_rows(Reader *r) {
    bool aligned = Grid_is_aligned(r->style);
    bool after_gap = false;
    for (uint32_t line = r->head_line + 1; line < r->lines.count; line++) {
        const char *text = r->lines.at[line];
        GridRow cells =
            with_name_first(r, Grid_split(r->arena, text, aligned ? GRID_SPACES : r->style));
        if (count_words(cells) == 0) {
            after_gap = after_gap || !*Text_skip_spaces(text);
            continue;
        }
        bool is_prose = aligned ? after_gap && r->table->rows.count > 0 &&
                                      Text_length(cells.at[0].text) > 2 &&
                                      !strpbrk(cells.at[0].text, "0123456789") && !is_ll(r)
                                : cells.count == 1 && (after_gap || r->style == GRID_BARS);
        if (is_prose || !read_row(r, line, aligned ? Grid_align(r->arena, cells, r->head) : cells))
            Diagnostics_warn(r->diagnostics, place_of(r, line, ""),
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
    Reader r = {.arena = arena,
                .syntax = syntax,
                .file = file,
                .diagnostics = diagnostics,
                .lines = Text_split(arena, decoded.text, '\n'),
                .guessed_encoding = decoded.guessed ? decoded.encoding : NULL,
                .table = NEW(arena, AnswerTable)};
    if (find_head(&r)) {
        r.head = Grid_split(arena, r.lines.at[r.head_line], r.style);
        complete_head(&r);
        Pool seen = Pool_make(arena);
        PUSH(arena, r.column_of, NONE);
        for (uint32_t i = 1; i < r.head.count; i++)
            read_column(&r, i, &seen);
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
