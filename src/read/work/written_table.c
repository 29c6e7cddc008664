/* The head is the line, cut in any of the known styles, that names the most columns. */
#include "read/work/written_table.h"

#include "base/text.h"
#include "read/work/table_head.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static const char *const BLANKS[] = {"", "-", "--", "–", "—", ".", "_", "∅", "x", NULL};

bool WrittenTable_is_blank(const char *cell) {
    return Text_among(cell, BLANKS);
}

static bool scan_plain_action(const TableReader *r, Writing *s, SymbolId lhs,
                              WrittenAction *action) {
    return TableReader_is_ll(r) ? Writing_ll_action(s, lhs, action) : Writing_lr_action(s, action);
}

/* An action in brackets is struck out, unless the brackets are a part of it. */
static bool scan_action(const TableReader *r, Writing *s, SymbolId lhs, WrittenCell *cell) {
    WrittenAction action;
    Writing plain = *s;
    bool is_struck = Text_starts(Text_skip_spaces(s->at), TableReader_is_ll(r) ? "((" : "(");
    if (scan_plain_action(r, &plain, lhs, &action) &&
        (!is_struck || (action.verb == VERB_PREDICT && action.production != NONE))) {
        *s = plain;
        if (action.verb != VERB_ERROR)
            PUSH(r->arena, cell->actions, action);
        return true;
    }
    return Writing_take(s, "(") && scan_plain_action(r, s, lhs, &action) && Writing_take(s, ")");
}

static void read_actions(const TableReader *r, SymbolId lhs, WrittenCell *cell) {
    Writing s = TableReader_writing(r, cell->text);
    while (!cell->unreadable && !Writing_at_end(&s)) {
        cell->unreadable = !scan_action(r, &s, lhs, cell);
        if (!Writing_at_end(&s) && strchr("/,;|.", *s.at))
            s.at++;
    }
}

/* States may be called D, G or H; then "D", "G" and "sH" are no short words for shift and goto. */
static bool read_letter_state(const TableReader *r, Heading heading, WrittenCell *cell) {
    const char *text = cell->text;
    bool is_goto = heading.symbol != NONE || (r->table->by_state && heading.string.length > 0);
    const char *name = is_goto || *text != 's' ? text : text + 1;
    if (TableReader_is_ll(r) || (!is_goto && name == text) || !isupper((unsigned char)name[0]) ||
        name[1] || Text_among(name, BLANKS))
        return false;
    PUSH(r->arena, cell->actions, {is_goto ? VERB_GOTO : VERB_SHIFT, name, 0});
    return true;
}

/* Under the end marker, "a" accepts, and so does one word that is no other action. */
static bool read_own_accept(const TableReader *r, Heading heading, WrittenCell *cell) {
    Writing s = TableReader_writing(r, cell->text);
    WrittenAction known;
    Writing word = s;
    bool is_word = Writing_word(&word) && Writing_at_end(&word) && Text_length(cell->text) > 1 &&
                   !r->table->own_accept && !r->syntax.is_exact &&
                   (!Writing_lr_action(&s, &known) || known.verb == VERB_GOTO);
    bool is_accept = !TableReader_is_ll(r) && heading.string.length > 0 && !r->table->by_state &&
                     heading.string.at[0] == s.g->end &&
                     (is_word || strcasecmp(cell->text, "a") == 0);
    if (is_accept) {
        r->table->own_accept = cell->text;
        PUSH(r->arena, cell->actions, {VERB_ACCEPT, "", 0});
    }
    return is_accept;
}

/* Two actions may have a word between them, such as "and". */
static void read_joined_actions(const TableReader *r, SymbolId lhs, WrittenCell *cell) {
    read_actions(r, lhs, cell);
    for (const char *at = strchr(cell->text, ' '); cell->unreadable && at;
         at = strchr(at + 1, ' ')) {
        Writing s = TableReader_writing(r, at);
        Writing symbol = s;
        if (!Writing_word(&s) || *s.at != ' ' ||
            (Writing_symbol(&symbol) != NONE && symbol.at == s.at))
            continue;
        WrittenCell both = {
            cell->row, cell->column,
            .text = Text_format(r->arena, "%.*s /%s", (int)(at - cell->text), cell->text, s.at)};
        read_actions(r, lhs, &both);
        both.text = cell->text;
        *cell = both.unreadable ? *cell : both;
    }
}

static void read_cell(TableReader *r, uint32_t row, uint32_t column, const char *text) {
    if (!*text)
        return;
    WrittenTable *table = r->table;
    WrittenCell cell = {.row = row, .column = column, .text = text};
    SymbolId lhs = table->by_lookahead ? table->columns.at[column].heading.symbol
                                       : table->rows.at[row].heading.symbol;
    /* Some courses add rows and columns in which a terminal is matched. */
    if (TableReader_is_ll(r) && lhs == NONE)
        return;
    Heading heading = table->columns.at[column].heading;
    if (!read_own_accept(r, heading, &cell) && !read_letter_state(r, heading, &cell))
        read_joined_actions(r, lhs, &cell);
    if (Text_among(text, BLANKS) && (cell.unreadable || !TableReader_is_ll(r)))
        return;
    if (cell.actions.count > 0 || cell.unreadable)
        PUSH(r->arena, table->cells, cell);
}

static bool read_row_name(const TableReader *r, WrittenRow *row) {
    if (TableReader_is_ll(r))
        return TableHead_heading(r, row->name, &row->heading) &&
               !(r->table->by_lookahead && row->heading.symbol != NONE);
    Writing s = TableReader_writing(r, row->name);
    row->state = Writing_state(&s);
    if (!Writing_take(&s, ":"))
        Writing_take(&s, ".");
    return row->state && Writing_at_end(&s);
}

static void doubt_encoding(TableReader *r, uint32_t line, const char *text) {
    if (!r->guessed_encoding || Text_length(text) == strlen(text))
        return;
    Diagnostics_warn(r->diagnostics, TableReader_place(r, line, text),
                     _("Save the file as UTF-8, or name its encoding with --encoding."),
                     _("the encoding is guessed to be %s, which makes this symbol %s"),
                     r->guessed_encoding, text);
    r->guessed_encoding = NULL;
}

static uint32_t find_row(const TableReader *r, const WrittenRow *row) {
    for (uint32_t i = 0; i < r->table->rows.count; i++) {
        const WrittenRow *known = &r->table->rows.at[i];
        if (row->state ? Text_equal(known->state, row->state)
                       : memcmp(&known->heading, &row->heading, sizeof(Heading)) == 0)
            return i;
    }
    return NONE;
}

/* A column of remarks holds no action; one that does is meant as a part of the table. */
static void check_remark(TableReader *r, uint32_t index, const char *text) {
    WrittenCell cell = {.text = text};
    read_actions(r, NONE, &cell);
    if (!cell.unreadable && cell.actions.count > 0 && cell.actions.at[0].verb <= VERB_GOTO &&
        strpbrk(text, "0123456789")) {
        TableHead_refuse_column(r, r->head.at[index].text);
        r->column_of.at[index] = NAMES_AGAIN;
    }
}

/* Gives the left side that all productions of the row spell out, or NONE. */
static SymbolId common_left_side(const TableReader *r, GridRow cells) {
    SymbolId lhs = NONE;
    for (uint32_t i = 1; i < cells.count; i++) {
        Writing s = TableReader_writing(r, cells.at[i].text);
        ProductionId p = Writing_production(&s);
        if (p == NONE ? !Text_among(s.at, BLANKS) : lhs != NONE && lhs != Grammar_lhs(s.g, p))
            return NONE;
        lhs = p == NONE ? lhs : Grammar_lhs(s.g, p);
    }
    return lhs;
}

/* A row with the wrong name has no namesake that is rightly named. */
static void mend_name(const TableReader *r, WrittenRow *row, GridRow cells) {
    SymbolId lhs = TableReader_is_ll(r) && !r->table->by_lookahead && !r->syntax.has_contexts
                       ? common_left_side(r, cells)
                       : NONE;
    if (lhs == NONE || lhs == row->heading.symbol)
        return;
    for (uint32_t line = r->head_line + 1; line < r->lines.count; line++) {
        GridRow other = Grid_split(r->arena, r->lines.at[line], r->style);
        if (other.count > 1 && Grammar_find(r->syntax.writing.g, other.at[0].text) == lhs)
            return;
    }
    row->heading.symbol = lhs;
    row->is_misnamed = true;
}

static void read_row(TableReader *r, uint32_t line, WrittenRow row, GridRow cells) {
    mend_name(r, &row, cells);
    uint32_t index = r->is_below || !*cells.at[0].text ? find_row(r, &row) : NONE;
    if (index == NONE) {
        index = r->table->rows.count;
        PUSH(r->arena, r->table->rows, row);
    }
    PUSH(r->arena, r->table->lines, line);
    for (uint32_t i = 1; i < cells.count; i++) {
        const char *text = cells.at[i].text;
        doubt_encoding(r, line, text);
        uint32_t column = i < r->column_of.count ? r->column_of.at[i] : NONE;
        if (column < REMARKS)
            read_cell(r, index, column, text);
        else if (column == REMARKS)
            check_remark(r, i, text);
        else if (column == NONE && !Text_among(text, BLANKS) && !Text_equal(text, "|"))
            Diagnostics_error(r->diagnostics, TableReader_place(r, line, text),
                              _("Give each row as many cells as the head, and put a cell that "
                                "holds the separator in double quotes."),
                              _("\"%s\" stands under no column"), text);
    }
}

/* What has stood between the last row and the line at hand. */
typedef enum { GAP_NONE, GAP_BLANK, GAP_HEAD, GAP_WORDS } Gap;

/* Goes on under a further head, if the line is one. A caption may stand above that of GOTO. */
static bool follow_head(TableReader *r, uint32_t line, Gap *gap) {
    LaterHead head =
        *gap != GAP_NONE || !TableReader_is_ll(r) ? TableHead_later(r, line) : HEAD_NONE;
    if (head == HEAD_OF_MORE_COLUMNS && (*gap != GAP_WORDS || !TableReader_is_ll(r))) {
        r->head_line = line;
        r->is_below = true;
        TableHead_read(r);
        *gap = GAP_NONE;
    } else if (head == HEAD_AGAIN && *gap != GAP_WORDS) {
        *gap = GAP_HEAD;
    }
    if (head != HEAD_NONE && *gap != GAP_WORDS)
        PUSH(r->arena, r->table->lines, line);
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
static bool goes_on(const TableReader *r, Gap gap, const WrittenRow *row, GridRow cells) {
    if (gap == GAP_NONE)
        return cells.count > 1 || r->style != GRID_BARS;
    if (gap == GAP_WORDS || (!r->is_below && find_row(r, row) != NONE))
        return false;
    if (gap == GAP_HEAD || !row->state)
        return cells.count > 1;
    bool has_lettered_rows =
        r->table->rows.count == 0 || !Rune_is_digit((Rune)*LAST(r->table->rows).state);
    if (!Grid_is_aligned(r->style))
        return cells.count > 1 && (has_lettered_rows || Rune_is_digit((Rune)*row->state));
    return Rune_is_digit((Rune)*row->state) || (has_lettered_rows && Text_length(row->name) == 1);
}

/* A production in a cell of an LL table has spaces in it, so wide gaps may part the cells. */
static GridRow by_wide_gaps(const TableReader *r, const char *text, GridRow cells) {
    if (r->style != GRID_WIDE_GAPS || !TableReader_is_ll(r))
        return cells;
    GridRow wide = Grid_split(r->arena, text, r->style);
    return wide.count > 0 ? wide : cells;
}

/* A row without a name goes on with the one above, as where a cell holds two actions. */
static bool find_name(const TableReader *r, Gap gap, GridRow cells, WrittenRow *row) {
    *row = (WrittenRow){.name = cells.at[0].text};
    if (*row->name || gap != GAP_NONE || r->table->rows.count == 0)
        return read_row_name(r, row) && goes_on(r, gap, row, cells);
    *row = LAST(r->table->rows);
    return true;
}

static void read_rows(TableReader *r) {
    enum { MOST_LINES_OF_CAPTION = 3 };
    bool aligned = Grid_is_aligned(r->style);
    Gap gap = GAP_NONE;
    for (uint32_t line = r->head_line + 1, words = 0;
         line < r->lines.count && words <= MOST_LINES_OF_CAPTION &&
         PaperLine_is_free(&r->paper->at[line]);
         line++) {
        const char *text = r->lines.at[line];
        GridRow cells =
            TableHead_name_first(r, Grid_split(r->arena, text, aligned ? GRID_SPACES : r->style));
        if (is_title_of_parts(cells)) {
            gap =
                gap == GAP_NONE && (cells.count > 0 || !*Text_skip_spaces(text)) ? GAP_BLANK : gap;
            continue;
        }
        if (follow_head(r, line, &gap))
            continue;
        cells = by_wide_gaps(r, text, cells);
        WrittenRow row;
        if (find_name(r, gap, cells, &row)) {
            read_row(r, line, row, aligned ? Grid_align(r->arena, cells, r->head) : cells);
            gap = GAP_NONE;
        } else if (gap != GAP_NONE || cells.count == 1) {
            gap = GAP_WORDS;
            words++;
        }
    }
}

static const WrittenTable *read_first_table(Arena *arena, TableSyntax syntax, const Paper *paper,
                                            Range *lines, Diagnostics *diagnostics) {

    TableReader r = {.arena = arena,
                     .syntax = syntax,
                     .paper = paper,
                     .diagnostics = diagnostics,
                     .headings = Pool_make(arena),
                     .guessed_encoding = paper->guessed_encoding,
                     .table = NEW(arena, WrittenTable)};
    for (uint32_t line = 0; line < lines->end; line++)
        PUSH(arena, r.lines,
             line < lines->first || !PaperLine_is_free(&paper->at[line]) ? ""
                                                                         : paper->at[line].text);
    bool has_head = TableHead_find(&r);
    lines->first = has_head ? r.head_line + 1 : lines->end;
    if (!has_head)
        return NULL;
    PUSH(arena, r.table->lines, r.head_line);
    TableHead_read(&r);
    read_rows(&r);
    return r.table;
}

const WrittenTable *WrittenTable_read(Arena *arena, TableSyntax syntax, const Paper *paper,
                                      Range lines, Diagnostics *diagnostics) {
    enum { MOST_TRIES = 4 };
    Range rest = lines;
    for (uint32_t tries = 0; tries < MOST_TRIES && rest.first < rest.end; tries++) {
        Diagnostics unheard = Diagnostics_make(arena);
        Range tried = rest;
        const WrittenTable *table = read_first_table(arena, syntax, paper, &rest, &unheard);
        if (table && unheard.errors == 0 && table->cells.count > 0)
            return unheard.warnings > 0
                       ? read_first_table(arena, syntax, paper, &tried, diagnostics)
                       : table;
    }
    return read_first_table(arena, syntax, paper, &lines, diagnostics);
}

bool WrittenTable_heading(TableSyntax syntax, const char *text, Heading *heading) {
    return TableHead_heading(&(TableReader){.arena = syntax.writing.arena, .syntax = syntax}, text,
                             heading);
}

uint32_t WrittenTable_add_row(WrittenTable *table, TableSyntax syntax, const char *name,
                              bool may_repeat) {
    TableReader r = {.arena = syntax.writing.arena, .syntax = syntax, .table = table};
    WrittenRow row = {.name = name};
    if (!read_row_name(&r, &row) || (syntax.top_down && row.heading.symbol == NONE))
        return NONE;
    if (may_repeat && find_row(&r, &row) != NONE)
        return find_row(&r, &row);
    PUSH(r.arena, table->rows, row);
    return table->rows.count - 1;
}

void WrittenTable_add_cell(WrittenTable *table, TableSyntax syntax, uint32_t row, uint32_t column,
                           const char *text) {
    read_cell(&(TableReader){.arena = syntax.writing.arena, .syntax = syntax, .table = table}, row,
              column, text);
}
