#include "read/work/written_states.h"

#include "base/text.h"
#include "read/answer/typed.h"

/* What one line says. Any of it may be missing. */
typedef struct {
    const char *name;
    const char *title;
    WrittenEdge origin;
    const char *items;
    const char *target; /* of the last item */
} StateLine;

static bool take_state(Writing *s, const char **name) {
    Writing next = *s;
    const char *found = Writing_state(&next);
    if (!found || !Rune_is_digit((Rune)*found))
        return false;
    *name = found;
    *s = next;
    return true;
}

/* Takes "goto(I0, a)". */
static bool take_origin(Writing *s, WrittenEdge *origin) {
    Writing next = *s;
    WrittenEdge edge = {0};
    if (!Writing_take_word(&next, (const char *const[]){"goto", "go", "δ", NULL}) ||
        !Writing_take(&next, "(") || !take_state(&next, &edge.from) || !Writing_take(&next, ","))
        return false;
    edge.symbol = Writing_symbol(&next);
    if (edge.symbol == NONE || !Writing_take(&next, ")"))
        return false;
    *origin = edge;
    *s = next;
    return true;
}

/* Takes all that stands before the items, such as "I36 = I3 ∪ I6:". */
static void take_title(Writing *s, StateLine *line) {
    for (const char *other = NULL; !Writing_at_end(s);) {
        const char *start = s->at;
        Writing as_rule = *s;
        if (Writing_symbol(&as_rule) != NONE && Writing_take_arrow(&as_rule))
            return;
        if (!line->name && take_state(s, &line->name))
            line->title = Text_trim(s->arena, Text_copy(s->arena, start, (size_t)(s->at - start)));
        else if (!take_origin(s, &line->origin) && !take_state(s, &other) &&
                 !Writing_take(s, "=") && !Writing_take(s, ":") && !Writing_take(s, "∪") &&
                 !Writing_take(s, "of LR(1)") && !Writing_take(s, "din LR(1)") &&
                 !Writing_take(s, "U "))
            return;
    }
}

/* Takes "→ I3" off the end of the items, or "= I3" off the end of a set. */
static void take_ending(Writing s, StateLine *line) {
    line->items = s.at;
    for (const char *at = s.at + strlen(s.at); at-- > s.at + 1;) {
        Writing rest = Writing_at(s, at);
        bool names_set =
            (at[-1] == '}' || (at[-1] == ')' && at > s.at + 1 && strchr("}]", at[-2]))) &&
            Writing_take(&rest, "=");
        const char *name = NULL;
        if (!(names_set ||
              (at[-1] == ' ' && at[0] != ' ' && at - s.at > 4 && Writing_take_arrow(&rest))) ||
            !take_state(&rest, &name) || !Writing_at_end(&rest))
            continue;
        line->items = Text_copy(s.arena, s.at, (size_t)(at - s.at));
        line->title = names_set ? name : line->title;
        line->name = names_set ? name : line->name;
        line->target = names_set ? NULL : name;
        return;
    }
}

/* Of "closure({...}) = {...}", the last set is the state. */
static const char *last_set(Arena *arena, const char *text) {
    for (const char *at = strstr(text, "= {"); at; at = strstr(at + 1, "= {"))
        if (at - text > 2 && (at[-2] == '}' || at[-2] == ')'))
            text = at + 2;
    return Text_trim(arena, text);
}

static bool read_items(Writing s, const char *text, bool with_lookaheads, Parts *items) {
    Form form = {.shape = SHAPE_ITEMS, .with_lookaheads = with_lookaheads};
    Typed typed = Typed_readings(Writing_at(s, text), form, (Parts){0}).at[0];
    *items = typed.parts;
    return !typed.trouble && items->count > 0;
}

static bool looks_like_an_item(Writing s, const char *text) {
    s.at = text + strspn(text, "{[( ");
    return Grammar_is_nonterminal(s.g, Writing_symbol(&s)) && Writing_take_arrow(&s) &&
           (strchr(text, '.') || strstr(text, "•") || strstr(text, "·"));
}

/* Gives where the next rule begins, or the end of the text. */
static const char *next_rule(Writing s) {
    for (; !Writing_at_end(&s); Text_next(&s.at)) {
        Writing rule = s;
        if (Grammar_is_nonterminal(s.g, Writing_symbol(&rule)) && Writing_take_arrow(&rule))
            break;
    }
    return s.at;
}

/* Behind an item may stand signs that close it, and words; but no mere symbols. */
static bool is_remark(Writing s) {
    if (!s.at[strspn(s.at, " ,;]})=[{0123456789")])
        return true;
    while (!Writing_at_end(&s)) {
        const char *word = Writing_word(&s);
        if (word && strlen(word) > 1 && Grammar_find(s.g, word) == NONE)
            return true;
        if (!word)
            Text_next(&s.at);
    }
    return false;
}

/* Reads as much of the text as makes an item with its lookaheads. A remark may follow. */
static bool read_leading_item(Writing s, const char *end, Parts *items) {
    enum { LONGEST_ITEM = 200 };
    for (size_t size = MIN((size_t)(end - s.at), LONGEST_ITEM); size > 0; size--) {
        if (s.at + size < end && !strchr(" ,;]})(", s.at[size]))
            continue;
        const char *text = Text_copy(s.arena, s.at, size);
        if (read_items(s, text, false, items) ||
            (strchr(text, ',') && read_items(s, text, true, items)))
            return is_remark(
                Writing_at(s, Text_copy(s.arena, s.at + size, (size_t)(end - s.at) - size)));
    }
    return false;
}

/* Picks the items out of a text such as "closure({S → a • S}) = S → a • S  S → • b (new)". Gives
 * false if it has none, or a rule that is none. */
static bool gather_items(Writing s, const char *text, Parts *items) {
    const char *remark = strstr(text, " //");
    *items = (Parts){0};
    s.at =
        next_rule(Writing_at(s, remark ? Text_copy(s.arena, text, (size_t)(remark - text)) : text));
    while (*s.at) {
        Writing body = s;
        Writing_symbol(&body);
        const char *end = next_rule(body);
        Parts found;
        if (!read_leading_item(s, end, &found))
            return false;
        FOR_EACH (const Part, item, found)
            PUSH(s.arena, *items, *item);
        s.at = end;
    }
    return items->count > 0;
}

/* A reason may stand before "I2 = goto(I0, a)". */
static const char *after_reason(Writing s) {
    for (const char *at = strstr(s.at, ", "); at; at = strstr(at + 1, ", ")) {
        Writing title = Writing_at(s, at + 1);
        if (take_state(&title, &(const char *){NULL}) && Writing_take(&title, "=") &&
            take_origin(&title, &(WrittenEdge){0}))
            return at + 2;
    }
    return s.at;
}

/* In a table of gotos, the name of the state may have a cell of its own in any column. */
static void take_named_cell(Writing s, const PaperLine *line, StateLine *said) {
    for (uint32_t i = 0; !line->is_aligned && !said->name && i < line->cells.count; i++) {
        s.at = line->cells.at[i].text;
        const char *name = NULL;
        if (take_state(&s, &name) && Writing_at_end(&s)) {
            said->name = name;
            said->title = line->cells.at[i].text;
        }
    }
}

typedef struct {
    Writing writing;
    WrittenCollections all;
    uint32_t state; /* that further items belong to, or NONE */
} StateReader;

/* The name of the first state begins a new list. Any other that is known just gets an edge. */
static void begin_state(StateReader *r, const StateLine *said) {
    Arena *arena = r->writing.arena;
    uint32_t known = NONE;
    for (uint32_t i = 0; r->all.count > 0 && i < LAST(r->all).states.count; i++)
        known = Text_equal(LAST(r->all).states.at[i].name, said->name) ? i : known;
    if (r->all.count == 0 || (known == 0 && !said->origin.from && LAST(r->all).states.count > 1)) {
        PUSH(arena, r->all, {0});
        known = NONE;
    }
    WrittenCollection *list = &LAST(r->all);
    if (said->origin.from)
        PUSH(arena, list->edges, {said->origin.from, said->origin.symbol, said->name});
    if (known == NONE)
        PUSH(arena, list->states, {said->name, said->title, {0}, {0}});
    r->state = known == NONE ? list->states.count - 1 : known;
}

static void add_items(StateReader *r, const StateLine *said, Parts items) {
    Arena *arena = r->writing.arena;
    WrittenCollection *list = &LAST(r->all);
    WrittenState *state = &list->states.at[r->state];
    FOR_EACH (const Part, item, items) {
        PUSH(arena, state->items, *item);
        list->has_lookaheads = list->has_lookaheads || item->string.length > 0;
    }
    Parts_sort(&state->items);
    if (items.count == 0)
        PUSH(arena, state->unreadable, said->items);
    else if (said->target && Core_next(r->writing.g, items.at[0].id) != NONE)
        PUSH(arena, list->edges,
             {state->name, Core_next(r->writing.g, items.at[0].id), said->target});
}

/* Tells whether the line begins with the name of a state, and not with a number in a list or a
 * table. */
static bool has_title(const StateReader *r, const StateLine *said, const PaperLine *line) {
    bool is_row = line->cells.count > 2 ||
                  (line->cells.count == 2 && !Rune_is_digit((Rune)*line->cells.at[1].text));
    return said->name && (said->origin.from || !Rune_is_digit((Rune)*said->title) ||
                          strchr(line->plain, ':') || (!*r->writing.notation->state && !is_row));
}

/* Gives false for a line that is about something else. */
static bool read_line(StateReader *r, const PaperLine *line) {
    Writing s = Writing_at(r->writing, line->plain + (Text_starts(line->plain, "- ") ? 2 : 0));
    const char *text = s.at = s.at[0] == '{' || s.at[0] == '[' ? s.at : after_reason(s);
    StateLine said = {0};
    take_title(&s, &said);
    bool is_defined =
        (said.name || said.origin.from) && strcspn(text, ":=") < (size_t)(s.at - text);
    take_ending(s, &said);
    bool is_in_table = !said.name && !line->is_aligned;
    take_named_cell(s, line, &said);
    const char *whole = said.items;
    said.items = whole[strspn(whole, "{} ")] ? last_set(s.arena, whole) : "";
    Parts items = {0};
    bool is_item = looks_like_an_item(s, said.items);
    bool has_items =
        read_items(s, said.items, false, &items) || read_items(s, said.items, true, &items) ||
        ((is_item || is_defined || (is_in_table && said.name)) && gather_items(s, whole, &items));
    if (!has_items && !is_item && (*said.items || !has_title(r, &said, line)))
        return r->state != NONE && Text_equal(text, "}");
    if (said.name)
        begin_state(r, &said);
    else if (said.origin.from)
        r->state = NONE;
    /* "goto(I4, a) = {…} = I2" repeats a state, and only adds an edge. */
    bool is_repeated =
        said.origin.from && r->state != NONE && LAST(r->all).states.at[r->state].items.count > 0;
    if (r->state != NONE && *said.items && !is_repeated)
        add_items(r, &said, has_items ? items : (Parts){0});
    return r->state != NONE;
}

WrittenCollections WrittenCollections_read(Writing writing, Paper *paper, Range lines) {
    /* Some courses end the first item with the end marker. */
    Notation *notation = Arena_copy(writing.arena, writing.notation, sizeof(Notation));
    notation->augment = notation->augment == AUGMENT_ADDED ? AUGMENT_MARKED : notation->augment;
    StateReader r = {.writing = writing, .state = NONE};
    r.writing.notation = notation;
    FOR_RANGE (number, lines) {
        const PaperLine *line = &paper->at[number];
        if (!*line->plain)
            continue;
        if (!line->is_taken && line->content <= CONTENT_WORKING && read_line(&r, line))
            PUSH(writing.arena, LAST(r.all).lines, number);
        else if (r.state != NONE && LAST(r.all).states.at[r.state].items.count > 0)
            r.state = NONE;
    }
    WrittenCollections filled = {0};
    FOR_EACH (WrittenCollection, list, r.all) {
        uint32_t kept = 0;
        FOR_EACH (const WrittenState, state, list->states)
            if (state->items.count + state->unreadable.count > 0)
                list->states.at[kept++] = *state;
        list->states.count = kept;
        if (kept == 0)
            continue;
        PUSH(writing.arena, filled, *list);
        Paper_recognise(paper, list->lines, CONTENT_ITEMS);
    }
    return filled;
}
