#include "read/typed.h"

#include <stdlib.h>
#include <string.h>

static const char *const NOTHING_WORDS[] = {"none", "nothing", "nimic", "niciuna",
                                            "∅",    "{}",      "-",     NULL};

typedef struct {
    Scanner s;
    Form form;
    Typed typed;
} Reader;

static int compare_parts(const void *left, const void *right) {
    const Part *a = left;
    const Part *b = right;
    const uint32_t keys[2][4 + MAX_K] = {
        {a->id, a->string.length == 0, a->string.at[0], a->string.at[1], a->string.at[2],
         a->string.at[3], a->string.length * 8 + a->verb, a->number},
        {b->id, b->string.length == 0, b->string.at[0], b->string.at[1], b->string.at[2],
         b->string.at[3], b->string.length * 8 + b->verb, b->number}};
    for (uint32_t i = 0; i < COUNT_OF(keys[0]); i++)
        if (keys[0][i] != keys[1][i])
            return keys[0][i] < keys[1][i] ? -1 : 1;
    return 0;
}

void Parts_sort(Parts *parts) {
    if (parts->count < 2)
        return;
    qsort(parts->at, parts->count, sizeof(Part), compare_parts);
    uint32_t kept = 1;
    for (uint32_t i = 1; i < parts->count; i++)
        if (compare_parts(&parts->at[kept - 1], &parts->at[i]) != 0)
            parts->at[kept++] = parts->at[i];
    parts->count = kept;
}

bool Parts_equal(Parts a, Parts b) {
    return a.count == b.count && (a.count == 0 || memcmp(a.at, b.at, a.count * sizeof(Part)) == 0);
}

Parts Parts_filter(Arena *arena, Parts a, Parts b, bool in_b) {
    Parts kept = {0};
    FOR_EACH (const Part, part, a)
        if ((b.count > 0 && bsearch(part, b.at, b.count, sizeof(Part), compare_parts)) == in_b)
            PUSH(arena, kept, *part);
    return kept;
}

static void add(Reader *r, Part part) {
    PUSH(r->s.arena, r->typed.parts, part);
}

static void stumble(Reader *r, const char *wanted) {
    enum { SHOWN = 16 };
    if (r->typed.trouble)
        return;
    if (Scanner_at_end(&r->s))
        r->typed.trouble = Text_format(r->s.arena, _("At the end there should be %s."), wanted);
    else
        r->typed.trouble = Text_format(r->s.arena, _("At \"%s\" there should be %s."),
                                       Text_shorten(r->s.arena, r->s.at, SHOWN), wanted);
}

static bool goes_on(Reader *r) {
    return !r->typed.trouble && !Scanner_at_end(&r->s);
}

/* A sign that is a terminal too separates only if something follows it. */
static bool take_separator(Scanner *s, const char *signs) {
    if (Scanner_at_end(s) || !strchr(signs, *s->at))
        return false;
    Scanner as_symbol = *s;
    if (Scanner_symbol(&as_symbol) != NONE &&
        (Scanner_at_end(&as_symbol) || as_symbol.at > s->at + 1))
        return false;
    s->at++;
    return true;
}

static void read_set(Reader *r) {
    while (goes_on(r)) {
        Part part = {0};
        if (Scanner_take_empty(&r->s) || Scanner_terminals(&r->s, &part.string))
            add(r, part);
        else if (!take_separator(&r->s, "/|;"))
            stumble(r, _("a terminal"));
        take_separator(&r->s, ",");
    }
}

static bool is_at_item(Scanner s) {
    if (!Scanner_take(&s, ","))
        Scanner_take(&s, ";");
    Scanner_take(&s, "[");
    return Grammar_is_nonterminal(s.g, Scanner_symbol(&s)) && Scanner_take_arrow(&s);
}

static void read_lookaheads(Reader *r, CoreId core, bool bracketed) {
    Scanner *s = &r->s;
    uint32_t before = r->typed.parts.count;
    take_separator(s, ",;");
    bool braced = Grammar_find(s->g, "{") == NONE && Scanner_take(s, "{");
    Part part = {.id = core};
    while (!is_at_item(*s) &&
           !(bracketed && r->typed.parts.count > before && *Text_skip_spaces(s->at) == ']') &&
           Scanner_terminals(s, &part.string)) {
        add(r, part);
        if (!is_at_item(*s))
            take_separator(s, "/|,");
    }
    if (braced)
        Scanner_take(s, "}");
    if (r->typed.parts.count == before)
        stumble(r, _("the item's lookaheads"));
}

static void read_items(Reader *r) {
    Scanner *s = &r->s;
    while (goes_on(r)) {
        bool bracketed = Scanner_take(s, "[");
        CoreId core = Scanner_item(s);
        if (core == NONE)
            stumble(r, _("a production of the grammar, with a dot in it"));
        else if (r->form.with_lookaheads)
            read_lookaheads(r, core, bracketed);
        else
            add(r, (Part){.id = core});
        if (bracketed)
            Scanner_take(s, "]");
        if (!Scanner_take(s, ","))
            Scanner_take(s, ";");
    }
}

static void read_states(Reader *r) {
    static const char *const NEW_WORDS[] = {"new", "new state", "nou", "noua", "nouă", NULL};
    while (goes_on(r)) {
        Part part = {.id = NONE};
        Scanner next = r->s;
        const char *name = Scanner_state(&next);
        if (Scanner_take_word(&r->s, NEW_WORDS)) {
            add(r, part);
        } else if (name && Text_to_number(name, &part.id)) {
            add(r, part);
            r->s = next;
        } else {
            stumble(r, _("the number of a state"));
        }
        take_separator(&r->s, ",;+");
    }
}

static bool scan_action(Reader *r, Part *part) {
    Scanner next = r->s;
    WrittenAction action;
    if (!(r->form.top_down ? Scanner_ll_action(&next, r->form.lhs, &action)
                           : Scanner_lr_action(&next, &action)))
        return false;
    part->verb = action.verb;
    part->number =
        action.verb == VERB_REDUCE || action.verb == VERB_PREDICT ? action.production : 0;
    bool needs_state = action.verb == VERB_GOTO || (action.verb == VERB_SHIFT && !r->form.by_state);
    if (needs_state && !Text_to_number(action.state, &part->number))
        return false;
    r->s = next;
    return true;
}

/* "a", "c/$" or "S". Gives false if no column stands here. */
static bool scan_columns(Reader *r, Parts *columns) {
    do {
        Scanner next = r->s;
        Part column = {.id = Scanner_symbol(&next)};
        if (column.id != NONE && !r->form.top_down &&
            (r->form.by_state || Grammar_is_nonterminal(next.g, column.id)))
            r->s = next;
        else if (Scanner_terminals(&r->s, &column.string))
            column.id = 0;
        else
            return false;
        PUSH(next.arena, *columns, column);
    } while (take_separator(&r->s, ",/"));
    if (!Scanner_take(&r->s, ":") && !Scanner_take_arrow(&r->s))
        Scanner_take(&r->s, "=");
    return true;
}

static void add_entries(Reader *r, Parts columns, Part action) {
    FOR_EACH (Part, column, columns) {
        bool is_goto = column->string.length == 0 && column->id != NONE;
        column->verb = is_goto && action.verb == VERB_SHIFT ? VERB_GOTO : action.verb;
        column->number = action.number;
        if (action.verb != VERB_ERROR)
            add(r, *column);
    }
}

/* In a table with one action a state, that action has no column. */
static bool scan_row_action(Reader *r) {
    Reader trial = *r;
    Part part = {.id = NONE};
    if (Scanner_take_word(&r->s, (const char *const[]){"shift", "deplasare", NULL}))
        part.verb = VERB_SHIFT;
    else if (scan_action(&trial, &part) && (part.verb == VERB_REDUCE || part.verb == VERB_ACCEPT))
        r->s = trial.s;
    else
        return false;
    add(r, part);
    take_separator(&r->s, ",;/");
    return true;
}

static void read_row(Reader *r) {
    while (goes_on(r)) {
        Parts columns = {0};
        Part action = {0};
        if (r->form.by_state && scan_row_action(r))
            continue;
        if (!scan_columns(r, &columns))
            stumble(r, _("the name of a column"));
        else if (!scan_action(r, &action))
            stumble(r, _("an action"));
        add_entries(r, columns, action);
        while (*r->s.at == '/' && take_separator(&r->s, "/") && scan_action(r, &action))
            add_entries(r, columns, action);
        if (*r->s.at == ',' || *r->s.at == ';')
            r->s.at++;
        else if (Grammar_find(r->s.g, ",") == NONE)
            Scanner_take(&r->s, ",");
    }
}

static void read_move(Reader *r) {
    Part part = {0};
    if (!scan_action(r, &part) || part.verb == VERB_GOTO)
        stumble(r, _("an action"));
    add(r, part);
    if (part.verb == VERB_MATCH)
        Scanner_symbol(&r->s);
}

static void read_verdict(Reader *r) {
    bool yes = Scanner_take_word(&r->s, (const char *const[]){"yes", "y", "da", "d", "true", NULL});
    if (!yes && !Scanner_take_word(&r->s, (const char *const[]){"no", "n", "nu", "false", NULL}))
        stumble(r, _("yes or no"));
    add(r, (Part){.id = yes});
}

/* Braces around the whole are dropped, unless they may be the members of the set. */
static const char *unwrapped(Scanner s) {
    const char *text = Text_trim(s.arena, s.at);
    size_t size = strlen(text);
    if (size < 2 || text[0] != '{' || text[size - 1] != '}' ||
        (Grammar_find(s.g, "{") != NONE && text[1] == ','))
        return text;
    return Text_copy(s.arena, text + 1, size - 2);
}

Typed Typed_read(Scanner scanner, Form form) {
    static void (*const READERS[])(Reader *) = {read_set, read_items, read_states,
                                                read_row, read_move,  read_verdict};
    Reader r = {.s = scanner, .form = form};
    r.s.at = unwrapped(scanner);
    if (form.shape <= SHAPE_ROW && Text_among(r.s.at, NOTHING_WORDS) &&
        Grammar_find(scanner.g, r.s.at) == NONE)
        return r.typed;
    READERS[form.shape](&r);
    if (goes_on(&r))
        stumble(&r, _("nothing more"));
    Parts_sort(&r.typed.parts);
    return r.typed;
}
