#include "read/answer/written_states.h"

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

static bool take_state(Scanner *s, const char **name) {
    Scanner next = *s;
    const char *found = Scanner_state(&next);
    if (!found || !Rune_is_digit((Rune)*found))
        return false;
    *name = found;
    *s = next;
    return true;
}

/* Takes "goto(I0, a)". */
static bool take_origin(Scanner *s, WrittenEdge *origin) {
    Scanner next = *s;
    WrittenEdge edge = {0};
    if (!Scanner_take_word(&next, (const char *const[]){"goto", "go", "δ", NULL}) ||
        !Scanner_take(&next, "(") || !take_state(&next, &edge.from) || !Scanner_take(&next, ","))
        return false;
    edge.symbol = Scanner_symbol(&next);
    if (edge.symbol == NONE || !Scanner_take(&next, ")"))
        return false;
    *origin = edge;
    *s = next;
    return true;
}

/* Takes all that stands before the items, such as "I36 = I3 ∪ I6:". */
static void take_title(Scanner *s, StateLine *line) {
    for (const char *other = NULL; !Scanner_at_end(s);) {
        const char *start = s->at;
        Scanner as_rule = *s;
        if (Scanner_symbol(&as_rule) != NONE && Scanner_take_arrow(&as_rule))
            return;
        if (!line->name && take_state(s, &line->name))
            line->title = Text_trim(s->arena, Text_copy(s->arena, start, (size_t)(s->at - start)));
        else if (!take_origin(s, &line->origin) && !take_state(s, &other) &&
                 !Scanner_take(s, "=") && !Scanner_take(s, ":") && !Scanner_take(s, "∪") &&
                 !Scanner_take(s, "of LR(1)") && !Scanner_take(s, "din LR(1)") &&
                 !Scanner_take(s, "U "))
            return;
    }
}

/* Takes "→ I3" off the end of the items, or "= I3" off the end of a set. */
static void take_ending(Scanner s, StateLine *line) {
    line->items = s.at;
    for (const char *at = s.at + strlen(s.at); at-- > s.at + 1;) {
        Scanner rest = Scanner_at(s, at);
        bool names_set = at[-1] == '}' && Scanner_take(&rest, "=");
        const char *name = NULL;
        if (!(names_set ||
              (at[-1] == ' ' && at[0] != ' ' && at - s.at > 4 && Scanner_take_arrow(&rest))) ||
            !take_state(&rest, &name) || !Scanner_at_end(&rest))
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

static bool read_items(Scanner s, const char *text, bool with_lookaheads, Parts *items) {
    Form form = {.shape = SHAPE_ITEMS, .with_lookaheads = with_lookaheads};
    Typed typed = Typed_readings(Scanner_at(s, text), form, (Parts){0}).at[0];
    *items = typed.parts;
    return !typed.trouble && items->count > 0;
}

static bool looks_like_an_item(Scanner s, const char *text) {
    s.at = text + strspn(text, "{[( ");
    return Grammar_is_nonterminal(s.g, Scanner_symbol(&s)) && Scanner_take_arrow(&s) &&
           (strchr(text, '.') || strstr(text, "•") || strstr(text, "·"));
}

typedef struct {
    Scanner scanner;
    WrittenCollections all;
    uint32_t state; /* that further items belong to, or NONE */
} StateReader;

/* The name of the first state begins a new list. Any other that is known just gets an edge. */
static void begin_state(StateReader *r, const StateLine *said, uint32_t line) {
    Arena *arena = r->scanner.arena;
    uint32_t known = NONE;
    for (uint32_t i = 0; r->all.count > 0 && i < LAST(r->all).states.count; i++)
        known = Text_equal(LAST(r->all).states.at[i].name, said->name) ? i : known;
    if (r->all.count == 0 || (known == 0 && !said->origin.from && LAST(r->all).states.count > 1)) {
        PUSH(arena, r->all, {.line = line});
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
    Arena *arena = r->scanner.arena;
    WrittenCollection *list = &LAST(r->all);
    WrittenState *state = &list->states.at[r->state];
    FOR_EACH (const Part, item, items) {
        PUSH(arena, state->items, *item);
        list->has_lookaheads = list->has_lookaheads || item->string.length > 0;
    }
    Parts_sort(&state->items);
    if (items.count == 0)
        PUSH(arena, state->unreadable, said->items);
    else if (said->target && Core_next(r->scanner.g, items.at[0].id) != NONE)
        PUSH(arena, list->edges,
             {state->name, Core_next(r->scanner.g, items.at[0].id), said->target});
}

/* Gives false for a line that is about something else. */
static bool read_line(StateReader *r, const char *text, uint32_t line) {
    Scanner s = Scanner_at(r->scanner, text + (Text_starts(text, "- ") ? 2 : 0));
    StateLine said = {0};
    take_title(&s, &said);
    take_ending(s, &said);
    said.items = last_set(s.arena, said.items);
    Parts items = {0};
    bool has_items =
        read_items(s, said.items, false, &items) || read_items(s, said.items, true, &items);
    bool is_title =
        said.name && (said.origin.from || !Rune_is_digit((Rune)*said.title) || strchr(text, ':'));
    if (!has_items && !looks_like_an_item(s, said.items) && (*said.items || !said.name))
        return false;
    if (said.name && (*said.items || is_title || !*r->scanner.notation->state))
        begin_state(r, &said, line);
    if (r->state != NONE && *said.items)
        add_items(r, &said, has_items ? items : (Parts){0});
    return r->state != NONE && (*said.items || said.origin.from);
}

WrittenCollections WrittenCollections_read(Scanner scanner, Paper *paper, Range lines) {
    /* Some courses end the first item with the end marker. */
    Notation *notation = Arena_copy(scanner.arena, scanner.notation, sizeof(Notation));
    notation->augment = notation->augment == AUGMENT_ADDED ? AUGMENT_MARKED : notation->augment;
    StateReader r = {.scanner = scanner, .state = NONE};
    r.scanner.notation = notation;
    FOR_RANGE (line, lines)
        if (!paper->at[line].is_taken && *paper->at[line].plain)
            paper->at[line].is_taken = read_line(&r, paper->at[line].plain, line);
    WrittenCollections filled = {0};
    FOR_EACH (WrittenCollection, list, r.all) {
        uint32_t kept = 0;
        FOR_EACH (const WrittenState, state, list->states)
            if (state->items.count + state->unreadable.count > 0)
                list->states.at[kept++] = *state;
        list->states.count = kept;
        if (kept > 0)
            PUSH(scanner.arena, filled, *list);
    }
    return filled;
}
