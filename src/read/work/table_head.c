#include "read/work/table_head.h"

#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "read/text/spellings.h"

enum { MAX_LINES_ABOVE_HEAD = 400 };

static const char *const ACTION_WORDS[] = {"action",  "actions", "actiune",
                                           "acțiune", "acţiune", NULL};

static bool read_plain_heading(const TableReader *r, const char *text, Heading *heading) {
    Writing s = TableReader_writing(r, text);
    *heading = (Heading){.symbol = Writing_symbol(&s)};
    if (r->syntax.has_contexts && Grammar_is_nonterminal(s.g, heading->symbol))
        Writing_number(&s, &heading->context);
    if (Grammar_is_nonterminal(s.g, heading->symbol) && Writing_at_end(&s))
        return true;
    *heading = (Heading){.symbol = NONE};
    s.at = text;
    Terminals *string = &heading->string;
    if (!Writing_terminals(&s, string) && !(s.k > 1 && Writing_take_empty(&s)))
        return false;
    /* Some courses leave the end marker out of a short lookahead, and some fill up with it. */
    if (string->length < s.k && (string->length == 0 || string->at[string->length - 1] != s.g->end))
        string->at[string->length++] = s.g->end;
    for (Writing next = s; s.k > 1 && Writing_symbol(&next) == s.g->end;)
        s = next;
    return Writing_at_end(&s);
}

/* Gives the symbol of "ACTION a", "GOTO[E]" or "E (GOTO)", or else the whole text. */
static const char *without_part(const TableReader *r, const char *text) {
    const char *bracket = strstr(text, " (");
    if (bracket && Text_among(bracket, (const char *const[]){" (action)", " (goto)", NULL}))
        return Text_copy(r->arena, text, (size_t)(bracket - text));
    Writing s = TableReader_writing(r, text);
    if (!Writing_take_word(&s, ACTION_WORDS) &&
        !Writing_take_word(&s, (const char *const[]){"goto", NULL}))
        return text;
    size_t size = strlen(s.at);
    if (size > 2 && strchr("[(", s.at[0]) && strchr("])", s.at[size - 1]))
        return Text_copy(r->arena, s.at + 1, size - 2);
    return size > 1 ? Text_skip_spaces(s.at + 1) : text;
}

bool TableHead_heading(const TableReader *r, const char *text, Heading *heading) {
    return read_plain_heading(r, text, heading) ||
           read_plain_heading(r, text[0] == '\'' ? text + 1 : without_part(r, text), heading);
}

void TableHead_refuse_column(TableReader *r, const char *name) {
    Diagnostics_error(r->diagnostics, TableReader_place(r, r->head_line, name),
                      _("Name each column after a symbol or a lookahead, and check that the "
                        "grammar and the method are the right ones."),
                      _("the column \"%s\" belongs to no table of this grammar"), name);
}

static uint32_t count_headings(const TableReader *r, GridRow row) {
    Pool seen = Pool_make(r->arena);
    FOR_EACH (const GridCell, cell, row) {
        Heading heading;
        if (TableHead_heading(r, cell->text, &heading) ||
            TableHead_heading(r, Text_in_small_letters(r->arena, cell->text), &heading))
            Pool_intern(&seen, &heading, sizeof heading);
    }
    return seen.entries.count;
}

/* An LL table has a symbol before each row, and an LR table has a state. */
static bool may_be_row(const TableReader *r, GridRow row) {
    Heading heading;
    uint32_t first = 0;
    while (first + 1 < row.count && !*row.at[first].text)
        first++;
    const char *name = row.at[first].text;
    if (TableReader_is_ll(r))
        return !*name || TableHead_heading(r, name, &heading);
    for (uint32_t i = first; i < row.count; i++)
        if (strstr(row.at[i].text, "⇒") ||
            (row.at[i].text[0] == '(' && strchr(row.at[i].text, ',')))
            return false;
    return true;
}

/* A head is made of headings, but for a corner or a slip, and has a row of its shape below. */
static uint32_t score_as_head(const TableReader *r, uint32_t line, GridStyle style) {
    GridRow row = Grid_split(r->arena, r->lines.at[line], style);
    if ((row.count < 2 && !Grid_is_aligned(style)) ||
        (strstr(r->lines.at[line], " → ") && Grammar_find(r->syntax.writing.g, "→") == NONE))
        return 0;

    uint32_t headings = count_headings(r, row);
    uint32_t words = Grid_count_words(row);
    bool may_be_alone = TableReader_is_ll(r) || r->table->columns.count > 0;
    if (headings * 2 < words || (style == GRID_SPACES && headings + 1 < words) ||
        (headings < 2 && !may_be_alone))
        return 0;
    for (uint32_t below = line + 1; below < MIN(r->lines.count, line + 4); below++) {
        GridRow body = Grid_split(r->arena, r->lines.at[below], style);
        if (body.count > (Grid_is_aligned(style) ? 0U : 1U))
            return may_be_row(r, body) ? headings : 0;
    }
    return 0;
}

/* Of two lines in one style the upper wins, since the rows of an LL table look like heads too. */
bool TableHead_find(TableReader *r) {
    uint32_t best = 0;
    for (GridStyle style = 0; style < GRID_STYLE_COUNT; style++) {
        uint32_t best_of_style = 0;
        for (uint32_t line = 0, tried = 0; line < r->lines.count && tried < MAX_LINES_ABOVE_HEAD;
             line++) {
            if (!*r->lines.at[line] ||
                (Text_ends(r->lines.at[line], ".") && strstr(r->lines.at[line], ". ")))
                continue;
            tried++;
            uint32_t score = score_as_head(r, line, style);
            bool is_next = best_of_style > 0 && line <= r->head_line + 2 && TableReader_is_ll(r) &&
                           r->style == style;
            bool is_cut_finer =
                best > 0 && line == r->head_line && style == GRID_SPACES && r->syntax.k > 1;
            bool is_next_table = best > 2 && line > r->head_line + 2 && score < 2 * best;
            if (score > best && !(is_next && best_of_style > 1) && !is_next_table &&
                !is_cut_finer &&
                !((best > 1 || line == r->head_line) && best > 0 && Grid_is_aligned(style) &&
                  !Grid_is_aligned(r->style))) {
                best = score;
                best_of_style = score;
                r->style = style;
                r->head_line = line;
            }
        }
    }
    return best > 0;
}

static GridRow first_body_row(const TableReader *r) {
    GridRow row = {0};
    for (uint32_t line = r->head_line + 1; line < r->lines.count && row.count == 0; line++)
        row = Grid_split(r->arena, r->lines.at[line],
                         Grid_is_aligned(r->style) ? GRID_SPACES : r->style);
    return row;
}

static void insert_into_head(TableReader *r, uint32_t at, GridCell cell) {
    PUSH(r->arena, r->head, cell);
    memmove(r->head.at + at + 1, r->head.at + at, (r->head.count - 1 - at) * sizeof(GridCell));
    r->head.at[at] = cell;
}

GridRow TableHead_name_first(const TableReader *r, GridRow row) {
    while (row.count > 0 && row.count <= r->name_column)
        PUSH(r->arena, row, {.text = ""});
    if (row.count > 0) {
        GridCell name = row.at[r->name_column];
        row.at[r->name_column] = row.at[0];
        row.at[0] = name;
    }
    return row;
}

/* Where the first column is a symbol's, or empty, the names are in the first filled one that is
 * not. */
static uint32_t find_name_column(const TableReader *r, GridRow body) {
    Heading heading;
    bool is_empty = !*r->head.at[0].text && !*body.at[0].text;
    if (Grid_is_aligned(r->style) ||
        !(is_empty || TableHead_heading(r, r->head.at[0].text, &heading)))
        return 0;
    for (uint32_t i = 1; i < MIN(r->head.count, body.count); i++) {
        const char *name = r->head.at[i].text;
        bool is_action =
            Text_among(name, ACTION_WORDS) || (i == 1 && !*name && !is_empty && r->syntax.k == 0);
        if (*body.at[i].text && !is_action && !TableHead_heading(r, name, &heading))
            return i;
    }
    return 0;
}

/* The corner may be left out, and the word ACTION may stand in the line above. */
static void complete_head(TableReader *r) {
    GridRow body = first_body_row(r);
    Heading heading;
    assert(r->head.count > 0 && body.count > 0);
    bool aligned = Grid_is_aligned(r->style);
    if (aligned ? r->head.at[0].span.first >= body.at[0].span.end
                : body.count > r->head.count && TableHead_heading(r, r->head.at[0].text, &heading))
        insert_into_head(r, 0, (GridCell){.text = ""});
    if (aligned && r->syntax.k == 0 && body.count > 1 && r->head.count > 1 &&
        body.at[1].span.end < r->head.at[1].span.first &&
        Text_starts_any(body.at[1].text, (const char *const[]){"s", "deplasare", "r", NULL}) > 0)
        insert_into_head(r, 1, (GridCell){"", body.at[1].span});
    r->name_column = find_name_column(r, body);
    r->head = TableHead_name_first(r, r->head);
}

Place TableReader_place(const TableReader *r, uint32_t line, const char *text) {
    const char *at = strstr(r->lines.at[line], text);
    return (Place){r->paper->at[line].file, r->paper->at[line].number, r->lines.at[line],
                   at ? (uint32_t)(at - r->lines.at[line]) : 0};
}

/* Spreadsheets like to turn "id" into "Id". */
static bool read_in_other_case(TableReader *r, const char *name, Heading *heading) {
    const Grammar *g = r->syntax.writing.g;
    const char *meant = NULL;
    uint32_t count = 0;
    for (SymbolId symbol = 0; symbol < g->symbols.count; symbol++) {
        if (strcasecmp(without_part(r, name), g->symbols.at[symbol].name) == 0) {
            meant = g->symbols.at[symbol].name;
            count++;
        }
    }
    if (count != 1 || !read_plain_heading(r, meant, heading))
        return false;
    Diagnostics_warn(r->diagnostics, TableReader_place(r, r->head_line, name),
                     _("Write it as the grammar does."), _("the column \"%s\" is taken for %s"),
                     name, meant);
    return true;
}

static bool has_column(const TableReader *r, Range cells, Heading wanted) {
    FOR_RANGE (i, cells) {
        Heading heading;
        if (TableHead_heading(r, r->head.at[i].text, &heading) &&
            memcmp(&heading, &wanted, sizeof heading) == 0)
            return true;
    }
    return false;
}

/* Where no column is the end marker's, a sign that is no symbol stands for it. */
static bool read_other_end_marker(TableReader *r, const char *name, Heading *heading) {
    enum { LONGEST_SIGN = 2 };
    Writing s = TableReader_writing(r, name);
    Heading end = {.symbol = NONE, .string = {1, {s.g->end}}};
    bool is_sign = Writing_take_empty(&s) || (*name && Text_length(name) <= LONGEST_SIGN &&
                                              !Rune_is_wordy(Text_peek(name)) && *name != '|');
    if (!is_sign || r->table->end_marker || r->is_below ||
        has_column(r, (Range){0, r->head.count}, end))
        return false;
    r->table->end_marker = name;
    *heading = end;
    return true;
}

/* Word begins each cell with a capital, which turns the terminal a into the nonterminal A. */
static void mend_capital(const TableReader *r, uint32_t index, Heading *heading) {
    const Grammar *g = r->syntax.writing.g;
    Range all = {0, r->head.count};
    SymbolId terminal =
        Grammar_find_terminal(g, Text_in_small_letters(r->arena, r->head.at[index].text));
    Heading small = {.symbol = NONE, .string = {1, {terminal}}};
    bool is_out_of_place =
        TableReader_is_ll(r)
            ? has_column(r, all, (Heading){.symbol = NONE, .string = {1, {g->end}}})
            : has_column(r, (Range){index + 1, all.end}, *heading);
    if (terminal != NONE && is_out_of_place && !has_column(r, all, small))
        *heading = small;
}

static void read_column(TableReader *r, uint32_t index) {
    const char *name = r->head.at[index].text;
    WrittenColumn column = {name, {.symbol = NONE}};
    bool is_known = TableHead_heading(r, name, &column.heading);
    if (is_known && *name == '\'' && !read_plain_heading(r, name, &(Heading){0}))
        column.name++;
    if (!is_known && r->syntax.k == 0 &&
        (Text_among(name, ACTION_WORDS) || (index == 1 && !*name && r->name_column == 0))) {
        column = (WrittenColumn){*name ? name : "ACTION", {.symbol = NONE}};
        is_known = true;
        r->table->by_state = true;
    }
    Writing s = TableReader_writing(r, name);
    bool is_corner = Text_equal(name, r->head.at[0].text);
    if (is_known && column.heading.symbol != NONE)
        mend_capital(r, index, &column.heading);
    is_known = is_known || (!is_corner && (read_in_other_case(r, name, &column.heading) ||
                                           read_other_end_marker(r, name, &column.heading)));
    bool is_foreign =
        !is_known && *name && !is_corner && !Text_equal(name, "|") && !Writing_take_empty(&s);
    if (is_foreign && Text_length(name) > 3) {
        PUSH(r->arena, r->table->remarks, name);
        PUSH(r->arena, r->column_of, REMARKS);
        return;
    }
    if (is_foreign)
        TableHead_refuse_column(r, name);
    else if (is_known && !Pool_add(&r->headings, &column.heading, sizeof column.heading))
        Diagnostics_error(r->diagnostics, TableReader_place(r, r->head_line, name),
                          _("Put its entries in one column."), _("the column \"%s\" stands twice"),
                          name);
    PUSH(r->arena, r->column_of,
         is_known ? r->table->columns.count : (is_corner && *name ? NAMES_AGAIN : NONE));
    if (is_known)
        PUSH(r->arena, r->table->columns, column);
    r->table->by_lookahead =
        r->table->by_lookahead || (TableReader_is_ll(r) && column.heading.symbol != NONE);
}

void TableHead_read(TableReader *r) {
    r->head = Grid_split(r->arena, r->lines.at[r->head_line], r->style);
    complete_head(r);
    r->column_of = (Indices){0};
    PUSH(r->arena, r->column_of, NONE);
    for (uint32_t i = 1; i < r->head.count; i++)
        read_column(r, i);
}

LaterHead TableHead_later(const TableReader *r, uint32_t line) {
    if (score_as_head(r, line, r->style) == 0)
        return HEAD_NONE;
    GridRow row = Grid_split(r->arena, r->lines.at[line], r->style);
    if (Rune_is_digit((Rune)*row.at[0].text) &&
        !(TableHead_heading(r, row.at[0].text, &(Heading){0}) &&
          count_headings(r, row) == Grid_count_words(row)))
        return HEAD_NONE;
    uint32_t known = 0;
    uint32_t fresh = 0;
    FOR_EACH (const GridCell, cell, row) {
        Heading heading;
        if (!TableHead_heading(r, cell->text, &heading))
            continue;
        bool is_known = Pool_find(&r->headings, &heading, sizeof heading) != NONE;
        known += is_known;
        fresh += !is_known;
    }
    if (known == 0)
        return HEAD_OF_MORE_COLUMNS;
    return fresh == 0 && known + 2 >= r->head.count ? HEAD_AGAIN : HEAD_NONE;
}
