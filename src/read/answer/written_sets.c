#include "read/answer/written_sets.h"

#include "base/text.h"

static const char *const NAMES[SET_KIND_COUNT][5] = {
    [SET_FIRST] = {"first", "prim"},
    [SET_FOLLOW] = {"follow", "urm"},
    [SET_SELECT] = {"select", "predict", "director", "first+"},
    [SET_NULLABLE] = {"nullable", "anulabil"}};

static bool take_name(Scanner *s, WrittenSet *set) {
    for (SetKind kind = SET_KIND_COUNT; kind-- > 0;) {
        if (!Scanner_take_word(s, NAMES[kind]))
            continue;
        *set = (WrittenSet){.kind = kind};
        Scanner_take(s, "_");
        Scanner_number(s, &set->k);
        return true;
    }
    return false;
}

/* FIRST of a production or of a string is work on the way, and no subject. */
static uint32_t take_subject(Scanner *s, SetKind kind) {
    Scanner next = *s;
    uint32_t number = NONE;
    bool has_number = Scanner_number(&next, &number);
    Scanner_take(&next, ".");
    ProductionId p = Scanner_production(&next);
    if (kind == SET_SELECT) {
        *s = next;
        number -= s->notation->first_number;
        return p == NONE && has_number && number < s->g->productions.count ? number : p;
    }
    SymbolId symbol = p == NONE ? Scanner_symbol(s) : NONE;
    return Grammar_is_nonterminal(s->g, symbol) ? symbol : NONE;
}

/* Takes "FOLLOW(A) =". A closing bracket that is a terminal may have gone with the production. */
static bool take_opening(Scanner *s, WrittenSet *set) {
    Scanner next = *s;
    if (!take_name(&next, set) || !(Scanner_take(&next, "(") || Scanner_take(&next, "[")))
        return false;
    set->subject = take_subject(&next, set->kind);
    if (set->subject == NONE || !(Scanner_take(&next, ")") || Scanner_take(&next, "]")) ||
        !(Scanner_take(&next, "=") || Scanner_take(&next, ":")))
        return false;
    *s = next;
    return true;
}

static const char *next_opening(Scanner s) {
    for (WrittenSet set; *s.at; Text_next(&s.at)) {
        Scanner trial = s;
        if (*s.at != ' ' && take_opening(&trial, &set))
            break;
    }
    return s.at;
}

/* Of a chain such as "FIRST(T) ∪ {+} = {id, +}", the last set is the answer. */
static const char *last_of_chain(Arena *arena, const char *start, const char *end) {
    while (end > start && strchr(" ,;", end[-1]) && memchr(start, '}', (size_t)(end - start)))
        end--;
    const char *text = Text_copy(arena, start, (size_t)(end - start));
    for (const char *at = strstr(text, "= {"); at; at = strstr(text, "= {"))
        text = at + 2;
    return Text_trim(arena, text);
}

/* Reads "FIRST(A) = FIRST(B) = {a}, FOLLOW(A) = {b}". */
static bool read_statements(Scanner s, uint32_t line, WrittenSets *sets) {
    s.at += strspn(s.at, " -*0123456789.)");
    uint32_t waiting = sets->count;
    uint32_t before = sets->count;
    for (WrittenSet set; take_opening(&s, &set);) {
        const char *end = next_opening(s);
        set.line = line;
        PUSH(s.arena, *sets, set);
        const char *text = last_of_chain(s.arena, s.at, end);
        for (; (*text || !*end) && waiting < sets->count; waiting++)
            sets->at[waiting].text = text;
        s.at = end;
    }
    sets->count = waiting;
    return waiting > before;
}

typedef struct {
    WrittenSet set;
    uint32_t index; /* among the cells of the head */
} SetColumn;

typedef VEC(SetColumn) SetColumns;

static SetColumns read_head(Scanner scanner, const PaperLine *head) {
    SetColumns columns = {0};
    for (uint32_t i = 0; i < head->cells.count; i++) {
        Scanner s = Scanner_at(scanner, head->cells.at[i].text);
        SetColumn column = {.index = i};
        if (take_name(&s, &column.set) &&
            (Scanner_at_end(&s) || (*s.at == '(' && Text_ends(s.at, ")")) ||
             Text_among(s.at, (const char *const[]){"set", "sets", "?", NULL})))
            PUSH(s.arena, columns, column);
    }
    return columns;
}

static uint32_t apart(const GridCell *a, const GridCell *b) {
    return MAX(a->span.first, b->span.first) - MIN(a->span.first, b->span.first);
}

/* Gives what stands under that cell of the head. The first cell of a row is its name. */
static const char *cell_under(const PaperLine *row, const PaperLine *head, uint32_t index) {
    if (!row->is_aligned || !head->is_aligned)
        return index < row->cells.count ? row->cells.at[index].text : "";
    const GridCell *wanted = &head->cells.at[index];
    const char *found = "";
    for (uint32_t i = 1; i < row->cells.count; i++) {
        const GridCell *cell = &row->cells.at[i];
        bool is_nearest = cell->span.end > head->cells.at[0].span.first;
        FOR_EACH (const GridCell, other, head->cells)
            is_nearest = is_nearest && apart(cell, other) >= apart(cell, wanted);
        found =
            is_nearest && (!*found || cell->span.first <= wanted->span.first) ? cell->text : found;
    }
    return found;
}

/* The number of a production may stand in a cell before it. */
static const char *name_of_row(Arena *arena, const PaperLine *row, SetKind kind) {
    const char *end = strstr(row->plain, "  ");
    uint32_t number = 0;
    const char *name = end ? Text_copy(arena, row->plain, (size_t)(end - row->plain)) : row->plain;
    if (!end || kind != SET_SELECT || !Text_to_number(name, &number) || end[2] == '{')
        return name;
    end = strstr(end + 2, "  ");
    return end ? Text_copy(arena, row->plain, (size_t)(end - row->plain)) : row->plain;
}

static bool read_row(Scanner scanner, const PaperLine *head, SetColumns columns, uint32_t line,
                     const Paper *paper, WrittenSets *sets) {
    const PaperLine *row = &paper->at[line];
    bool is_row = false;
    FOR_EACH (const SetColumn, column, columns) {
        const char *text = cell_under(row, head, column->index);

        WrittenSet set = column->set;
        Scanner s = Scanner_at(scanner, name_of_row(scanner.arena, row, set.kind));
        set.subject = take_subject(&s, set.kind);
        set.text = text;
        set.line = line;
        if (set.subject == NONE || !Scanner_at_end(&s))
            continue;
        is_row = true;
        PUSH(scanner.arena, *sets, set);
    }
    return is_row;
}

/* Reads the table whose head is in this line, if it is one. */
static void read_table(Scanner scanner, Paper *paper, uint32_t first, WrittenSets *sets) {
    PaperLine *head = &paper->at[first];
    SetColumns columns = read_head(scanner, head);
    for (uint32_t line = first + 1; columns.count > 0 && line < paper->count; line++) {
        PaperLine *row = &paper->at[line];
        if (row->cells.count == 0 && *Text_skip_spaces(row->text))
            continue;
        if (row->is_taken || read_head(scanner, row).count > 0 ||
            !read_row(scanner, head, columns, line, paper, sets))
            return;
        head->is_taken = true;
        row->is_taken = true;
    }
}

WrittenSets WrittenSets_read(Scanner scanner, Paper *paper) {
    WrittenSets sets = {0};
    for (uint32_t line = 0; line < paper->count; line++) {
        if (paper->at[line].is_taken)
            continue;
        if (read_statements(Scanner_at(scanner, paper->at[line].plain), line, &sets))
            paper->at[line].is_taken = true;
        else
            read_table(scanner, paper, line, &sets);
    }
    return sets;
}
