#include "read/work/set_statements.h"

#include "read/answer/typed.h"

#include <strings.h>

/* How the names begin. The later kinds are tried first. */
static const char *const STEMS[SET_NULLABLE + 1][7] = {
    [SET_FIRST] = {"first", "prim", "premier", "leading"},
    [SET_FOLLOW] = {"follow", "urm", "siguiente", "suivant", "last", "trailing"},
    [SET_SELECT] = {"select", "predict", "director", "first+"},
    [SET_NULLABLE] = {"nullable", "anulabil"}};

enum { LONGEST_HEADING = 60 };

typedef struct {
    Writing s;
    Paper *paper;
    SetStatements sets;
    Pool groups;
    SetStatement heading; /* what the latest line of words has named */
} SetReader;

/* Reads any word, with the k that may follow it. */
static const char *take_name(Writing *s, SetStatement *set) {
    const char *start = Text_skip_spaces(s->at);
    const char *word = Writing_word(s);
    *set = (SetStatement){.kind = SET_UNNAMED};
    for (SetKind kind = 0; word && kind <= SET_NULLABLE; kind++)
        for (const char *const *stem = STEMS[kind]; *stem; stem++)
            set->kind = strncasecmp(start, *stem, strlen(*stem)) == 0 ? kind : set->kind;
    s->at += word ? strspn(s->at, "+_") : 0;
    if (word && *s->at != ' ')
        Writing_number(s, &set->k);
    return word;
}

/* Gives the one kind of set that a heading or the head of a column names. */
static SetStatement named_in(Writing s, const char *text) {
    SetStatement named = {.kind = SET_UNNAMED};
    for (s.at = Text_length(text) <= LONGEST_HEADING ? text : ""; !Writing_at_end(&s);) {
        SetStatement set;
        if (!take_name(&s, &set))
            Text_next(&s.at);
        if (set.kind != SET_UNNAMED && named.kind != SET_UNNAMED && set.kind != named.kind)
            return (SetStatement){.kind = SET_UNNAMED};
        named = set.kind != SET_UNNAMED ? set : named;
    }
    return named;
}

bool SetStatements_are_named_in(Writing s) {
    while (!Writing_at_end(&s)) {
        SetStatement set;
        if (!take_name(&s, &set))
            Text_next(&s.at);
        else if (set.kind != SET_UNNAMED && !Writing_at_end(&s) && strchr("([{", *s.at))
            return true;
    }
    return false;
}

/* FIRST of a production or of a string is work on the way, and no subject. */
static bool take_subject(Writing *s, SetStatement *set) {
    Writing next = *s;
    ProductionId numbered = NONE;
    Writing_numbered_production(&next, &numbered);
    Writing_take(&next, ".");
    ProductionId p = Writing_production(&next);
    set->is_of_production = set->kind == SET_SELECT || p != NONE;
    if (set->is_of_production) {
        *s = next;
        set->subject = p != NONE ? p : numbered;
        return set->subject != NONE && (set->kind == SET_SELECT || set->kind == SET_UNNAMED);
    }
    set->subject = Writing_symbol(s);
    return Grammar_is_nonterminal(s->g, set->subject) && set->subject != s->g->goal;
}

bool SetStatement_take_opening(Writing *s, SetStatement *set) {
    Writing next = *s;
    if (!take_name(&next, set))
        return false;
    while (set->kind != SET_UNNAMED &&
           Writing_take_word(&next, (const char *const[]){"set", "of", "集", "集合", NULL}))
        continue;
    bool is_bracketed = !Writing_at_end(&next) && strchr("([{", *next.at);
    next.at += is_bracketed;
    if (!(is_bracketed || set->kind != SET_UNNAMED) || !take_subject(&next, set) ||
        (is_bracketed && (Writing_at_end(&next) || !strchr(")]}", *next.at++))))
        return false;
    *s = next;
    return true;
}

/* Takes what stands between a name and its set. Before a brace there need be nothing. */
static bool take_equals(Writing *s) {
    bool is_apart = Text_starts(s->at, "  ") && !Text_starts(Text_skip_spaces(s->at), "∪");
    return Writing_take_arrow(s) || Writing_take(s, "=") || Writing_take(s, ":") || *s->at == '{' ||
           is_apart;
}

static bool take_statement(Writing *s, SetStatement *set) {
    Writing next = *s;
    if (!SetStatement_take_opening(&next, set) || !take_equals(&next))
        return false;
    *s = next;
    return true;
}

/* Gives where the next statement of the line begins. A name within working or a remark is none. */
static const char *next_statement(Writing s) {
    for (Rune last = '='; *s.at; Text_next(&s.at)) {
        Writing trial = s;
        bool is_apart = last == '}' || last == ']' || last == ',' || last == ';' || last == '.' ||
                        (last != '=' && last != U'∪' && s.at[-1] == ' ' && s.at[-2] == ' ');
        if (*s.at != ' ' && is_apart && take_statement(&trial, &(SetStatement){0}))
            break;
        last = *s.at == ' ' ? last : Text_peek(s.at);
    }
    return s.at;
}

static uint32_t group_of(SetReader *r, const char *label) {
    return Pool_intern_text(&r->groups, Text_in_small_letters(r->s.arena, label));
}

/* Without a name, only what begins like a set is one. */
static bool is_set(Writing s, const char *text) {
    s.at = Text_skip_spaces(text);
    return *s.at == '{' || *s.at == '[' ||
           (*s.at && !Typed_readings(s, (Form){.shape = SHAPE_SET}, (Parts){0}).at[0].trouble);
}

/* Reads "FIRST(A) = FIRST(B) = {a}, FOLLOW(A) = {b}". */
static bool read_statements(SetReader *r, Writing s, Range lines) {
    uint32_t before = r->sets.count;
    SetStatement set;
    for (Writing label = s; take_statement(&s, &set); label = s) {
        const char *end = next_statement(s);
        set.group = group_of(r, Writing_word(&label));
        set.lines = lines;
        set.text = Text_trim(s.arena, Text_copy(s.arena, s.at, (size_t)(end - s.at)));
        if (set.kind != SET_UNNAMED || is_set(s, set.text) || strchr(set.text, '{'))
            PUSH(s.arena, r->sets, set);
        SetStatement other;
        for (Writing chain = label = Writing_at(s, set.text); take_statement(&chain, &other);
             label = chain)
            PUSH(s.arena, r->sets,
                 {other.kind, other.k, group_of(r, Writing_word(&label)), other.subject,
                  other.is_of_production, true, chain.at, lines});
        s.at = end;
    }
    return r->sets.count > before;
}

/* Reads "A = {a, b}", which a heading may name. "A {a} {b}" gives two sets, and "A₂ {a}" a context.
 */
static bool read_bare(SetReader *r, Writing s, Range lines) {
    SetStatement set = r->heading;
    Writing rule = s;
    bool is_rule = Writing_production(&rule) != NONE && (Writing_at_end(&rule) || *rule.at == '|');
    if (is_rule || !take_subject(&s, &set))
        return false;
    if (!set.is_of_production && *s.at != ' ' && Writing_number(&s, &(uint32_t){0}))
        set.kind = SET_CONTEXT;
    if (!take_equals(&s) || Writing_at_end(&s) ||
        !(*s.at == '{' || (set.kind < SET_NULLABLE && is_set(s, s.at) && !strchr(s.at, '|'))))
        return false;
    if (set.kind == SET_CONTEXT && strstr(s.at, "}  "))
        s.at = Text_copy(s.arena, s.at, (size_t)(strstr(s.at, "}  ") + 1 - s.at));
    const char *second = strstr(s.at, "} {");
    set.lines = lines;
    set.text = second ? Text_copy(s.arena, s.at, (size_t)(second + 1 - s.at)) : s.at;
    set.group = group_of(r, Text_format(s.arena, "under %u", r->heading.lines.first));
    PUSH(s.arena, r->sets, set);
    if (second)
        PUSH(s.arena, r->sets,
             {SET_UNNAMED, 0,
              group_of(r, Text_format(s.arena, "beside %u", r->heading.lines.first)), set.subject,
              set.is_of_production, false, second + 2, lines});
    return true;
}

/* A set goes on in a line that begins with an equals sign, and while its brace is open. */
static const char *with_later_lines(const SetReader *r, Range *lines) {
    enum { MOST_LINES = 12 };
    const char *text = r->paper->at[lines->first].plain;
    for (; lines->end < MIN(r->paper->count, lines->first + MOST_LINES); lines->end++) {
        const char *next = r->paper->at[lines->end].plain;
        const char *brace = strrchr(text, '{');
        bool is_open =
            brace && !strchr(brace, '}') && *next && !strpbrk(next, "{=") && !strstr(next, "  ");
        if (!is_open && !(*next == '=' && next[1] != '>'))
            break;
        text = Text_format(r->s.arena, "%s %s", text, next);
    }
    return text;
}

/* Reads the named sets in a sentence, such as "so FIRST(S) = {a}". They count where nothing else
 * does. */
static void read_within_prose(SetReader *r, Writing s, Range lines) {
    for (const char *space = strchr(s.at, ' '); space; space = strchr(space + 1, ' ')) {
        SetStatement set;
        Writing trial = Writing_at(s, space);
        uint32_t before = r->sets.count;
        if (!take_statement(&trial, &set) || set.kind >= SET_SELECT ||
            !read_statements(r, Writing_at(s, space), lines))
            continue;
        uint32_t kept = before;
        for (uint32_t i = before; i < r->sets.count; i++) {
            r->sets.at[kept] = r->sets.at[i];
            r->sets.at[kept].is_in_passing = true;
            kept += r->sets.at[i].kind < SET_SELECT && strchr(r->sets.at[i].text, '{');
        }
        r->sets.count = kept;
        return;
    }
}

/* Gives the line after the statements that begin in this one, or else this one. */
static uint32_t read_lines(SetReader *r, uint32_t line) {
    Range lines = {line, line + 1};
    const char *text = with_later_lines(r, &lines);
    Writing s = Writing_at(r->s, text + strspn(text, " -*+0123456789.)("));
    Writing_take(&s, "•");
    const char *colon = strchr(text, ':');
    return read_statements(r, s, lines) || read_bare(r, s, lines) ||
                   (colon && read_statements(r, Writing_at(s, colon + 1), lines))
               ? lines.end
               : line;
}

/* A row is named by a nonterminal, or by a rule with its number. A rule whose arrow is set apart is
 * no row. */
static bool read_row_name(Writing s, const PaperLine *line, SetStatement *set) {
    s.at = line->plain;
    *set = (SetStatement){.kind = SET_UNNAMED};
    if (!take_subject(&s, set)) {
        set->kind = SET_SELECT;
        s.at = line->plain;
        if (!take_subject(&s, set))
            return false;
    }
    if (set->is_of_production && !*s.at && line->cells.count > 1 &&
        Writing_take_arrow(&(Writing){.at = line->cells.at[1].text}))
        return false;
    return !*s.at || Text_starts(s.at, "  ") || Text_starts(s.at, ":  ") ||
           (set->is_of_production && strchr("|/", *Text_skip_spaces(s.at)));
}

typedef struct {
    SetStatements rows;    /* with their subjects and lines */
    const PaperLine *head; /* or NULL */
    const PaperLine *widest;
    bool lists_alternatives; /* a nonterminal has several rows */
} SetTable;

static SetTable table_at(const SetReader *r, uint32_t first) {
    SetTable table = {.widest = &r->paper->at[first]};
    for (uint32_t line = first; line < r->paper->count && PaperLine_is_free(&r->paper->at[line]);
         line++) {
        const PaperLine *row = &r->paper->at[line];
        SetStatement set;
        if (!*row->plain && *Text_skip_spaces(row->text))
            continue;
        if (!read_row_name(r->s, row, &set))
            break;
        set.lines = (Range){line, line + 1};
        FOR_EACH (const SetStatement, other, table.rows)
            table.lists_alternatives |=
                set.is_of_production && other->is_of_production &&
                Grammar_lhs(r->s.g, set.subject) == Grammar_lhs(r->s.g, other->subject);
        PUSH(r->s.arena, table.rows, set);
        table.widest = row->cells.count > table.widest->cells.count ? row : table.widest;
    }
    uint32_t above = Paper_line_above(r->paper, first);
    if (above != NONE && above + 3 > first && PaperLine_is_free(&r->paper->at[above]) &&
        r->paper->at[above].is_aligned == table.widest->is_aligned &&
        (r->paper->at[above].cells.count > 1 || table.widest->cells.count <= 2))
        table.head = &r->paper->at[above];
    return table;
}

/* The columns of a parsing table are headed by terminals. */
static bool heads_parsing_table(Writing s, const PaperLine *head) {
    uint32_t terminals = 0;
    for (uint32_t i = 0; head && i < head->cells.count; i++) {
        s.at = head->cells.at[i].text;
        SymbolId last = NONE;
        do
            last = Writing_symbol(&s);
        while (Grammar_is_terminal(s.g, last) && !Writing_at_end(&s));
        terminals += Grammar_is_terminal(s.g, last);
    }
    return head && 2 * terminals >= Grid_count_words(head->cells);
}

/* Gives the head with a cell for each column. The corner is often left out. */
static PaperLine whole_head(Arena *arena, const SetTable *table) {
    PaperLine head = {.is_aligned = table->widest->is_aligned};
    const PaperLine *model = table->head ? table->head : table->widest;
    FOR_EACH (const GridCell, name, table->widest->cells)
        if (head.is_aligned
                ? model->cells.at[0].span.first >= name->span.end
                : head.cells.count == 0 && model->cells.count < table->widest->cells.count)
            PUSH(arena, head.cells, {"", name->span});
    FOR_EACH (const GridCell, cell, model->cells)
        PUSH(arena, head.cells, {table->head ? cell->text : "", cell->span});
    return head;
}

/* In the row of a production, FOLLOW is that of its left side. So is FIRST if there is no other
 * such row. */
static bool settle_subject(const Grammar *g, const SetTable *table, SetStatement *set) {
    if (!set->is_of_production || set->kind >= SET_SELECT)
        return set->kind == SET_UNNAMED || set->is_of_production == (set->kind == SET_SELECT);
    set->is_of_production = false;
    set->subject = Grammar_lhs(g, set->subject);
    return set->kind == SET_FOLLOW || !table->lists_alternatives;
}

static void read_column(SetReader *r, const SetTable *table, const PaperLine *head,
                        uint32_t column) {
    SetStatement named = named_in(r->s, head->cells.at[column].text);
    named = named.kind == SET_UNNAMED && head->cells.count == 2 ? r->heading : named;
    uint32_t group =
        group_of(r, Text_format(r->s.arena, "%u %u", table->rows.at[0].lines.first, column));
    uint32_t before = r->sets.count;
    uint32_t sets = 0;
    FOR_EACH (const SetStatement, row, table->rows) {
        SetStatement set = {
            named.kind,
            named.k,
            group,
            row->subject,
            row->is_of_production,
            false,
            PaperLine_under(r->s.arena, &r->paper->at[row->lines.first], head).at[column],
            row->lines};
        sets += is_set(r->s, set.text);
        if (settle_subject(r->s.g, table, &set))
            PUSH(r->s.arena, r->sets, set);
    }
    if (named.kind == SET_UNNAMED && 3 * sets < 2 * table->rows.count)
        r->sets.count = before;
}

/* Gives the line after the table of sets whose first row is this line, or else this line. */
static uint32_t read_table(SetReader *r, uint32_t first) {
    SetTable table = table_at(r, first);
    /* The head of an LR table may begin with a nonterminal. */
    if (table.rows.count == 0 ||
        (!table.head && table.rows.count == 1 && r->paper->at[first].cells.count > 3 &&
         heads_parsing_table(r->s, &r->paper->at[first])))
        return first;
    if (heads_parsing_table(r->s, table.head))
        return LAST(table.rows).lines.end;
    PaperLine head = whole_head(r->s.arena, &table);
    uint32_t before = r->sets.count;
    for (uint32_t column = 1; column < head.cells.count; column++)
        read_column(r, &table, &head, column);
    if (r->sets.count > before && table.head)
        r->paper->at[table.head - r->paper->at].content = CONTENT_WORKING;
    return r->sets.count > before ? LAST(table.rows).lines.end : first;
}

/* Reads a row such as "FIRST  {a}  {b}" under a head of nonterminals. */
static bool read_across(SetReader *r, uint32_t head_line, uint32_t line) {
    const PaperLine *row = &r->paper->at[line];
    PaperLine head =
        whole_head(r->s.arena, &(SetTable){.head = &r->paper->at[head_line], .widest = row});
    Strings cells = PaperLine_under(r->s.arena, row, &head);
    SetStatement set = named_in(r->s, cells.at[0]);
    SetStatements found = {0};
    set.group = group_of(r, Text_number(r->s.arena, line));
    set.lines = (Range){line, line + 1};
    for (uint32_t i = 1; i < MIN(cells.count, head.cells.count); i++) {
        set.subject = Grammar_find(r->s.g, head.cells.at[i].text);
        set.text = cells.at[i];
        if (!Grammar_is_nonterminal(r->s.g, set.subject) ||
            (set.kind == SET_UNNAMED &&
             (!is_set(r->s, set.text) || !Rune_is_letter(Text_peek(cells.at[0])) ||
              Grammar_find(r->s.g, cells.at[0]) != NONE)))
            return false;
        PUSH(r->s.arena, found, set);
    }
    FOR_EACH (const SetStatement, each, found)
        PUSH(r->s.arena, r->sets, *each);
    return found.count > 0;
}

/* Gives the line after the rows that stand under this head of nonterminals, or else this line. */
static uint32_t read_transposed(SetReader *r, uint32_t head) {
    uint32_t end = head;
    for (uint32_t line = head + 1; line < r->paper->count && r->paper->at[head].cells.count > 1;
         line++) {
        const PaperLine *row = &r->paper->at[line];
        if (!*row->plain && *Text_skip_spaces(row->text))
            continue;
        if (row->cells.count < 2 || !PaperLine_is_free(row) || !read_across(r, head, line))
            break;
        r->paper->at[head].content = CONTENT_WORKING;
        end = line + 1;
    }
    return end;
}

SetStatements SetStatements_read(Writing writing, Paper *paper) {
    SetReader r = {writing, paper, {0}, Pool_make(writing.arena), {.kind = SET_UNNAMED}};
    for (uint32_t line = 0, end = 0; line < paper->count; line = MAX(end, line + 1)) {
        if (!PaperLine_is_free(&paper->at[line]) || !*paper->at[line].plain)
            continue;
        end = read_table(&r, line);
        end = end > line ? end : read_transposed(&r, line);
        end = end > line ? end : read_lines(&r, line);
        if (end == line) {
            read_within_prose(&r, Writing_at(writing, paper->at[line].plain),
                              (Range){line, line + 1});
            r.heading = named_in(writing, paper->at[line].plain);
            r.heading.lines.first = line;
        }
    }
    FOR_EACH (const SetStatement, set, r.sets)
        FOR_RANGE (line, set->lines)
            paper->at[line].content =
                set->kind == SET_UNNAMED && paper->at[line].content != CONTENT_WORKING
                    ? CONTENT_SETS
                    : CONTENT_WORKING;
    return r.sets;
}
