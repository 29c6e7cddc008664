#include "tui/modes/searching.h"

#include <ctype.h>

#include "present/show.h"
#include "topics/automaton/show_state.h"
#include "topics/automaton/state_finder.h"
#include "topics/grammar/production_fact.h"
#include "topics/sets/set_facts.h"
#include "tui/modes/jumping.h"
#include "tui/modes/why.h"
#include "tui/widgets/menu.h"
#include "tui/widgets/prompt.h"

enum { MOST_FOUND = 500 };

typedef struct {
    Fact fact;
    StateId state; /* if `fact` is none */
} Found;

typedef struct {
    Menu menu;
    VEC(Found) found;
} Search;

/* In small letters, without spaces, and with one kind of arrow. */
static const char *squeezed(Arena *arena, const char *text) {
    Buffer kept = Buffer_make(arena);
    while (*text) {
        Rune rune = Text_next(&text);
        if (rune == 0x2192)
            Buffer_add(&kept, "->");
        else if (rune != ' ')
            Buffer_add_rune(&kept, rune < 0x80 ? (Rune)tolower((int)rune) : rune);
    }
    return Buffer_text(&kept);
}

static void add_found(Search *search, Fact fact, StateId state) {
    if (search->found.count < MOST_FOUND)
        PUSH(search->menu.layer.arena, search->found, {fact, state});
}

/* A symbol is found as its productions, its sets, its uses and the states that it leads to. */
static void find_symbol(Search *search, const View *v, SymbolId symbol) {
    FOR_EACH (const ProductionId, p, Grammar_alternatives(v->g, symbol))
        add_found(search, Fact_of(&PRODUCTION_FACT, *p, 0), NONE);
    const Passes *const sets[] = {v->c->first ? &v->c->first->passes : NULL, v->c->follow};
    for (uint32_t i = 0; i < COUNT_OF(sets) && Grammar_is_nonterminal(v->g, symbol); i++) {
        AdditionId last = sets[i] ? sets[i]->sets.latest.at[symbol] : NONE;
        if (last != NONE)
            add_found(
                search,
                Fact_of(i == 0 ? &FIRST_FACT : &FOLLOW_FACT, symbol,
                        Sets_next(v->c->la->sets, GrowingSets_added_by(&sets[i]->sets, last), 0)),
                NONE);
    }
    const Automaton *a = StateFinder_automaton(v);
    for (StateId state = 0; a && state < a->states.count; state++)
        if (a->states.at[state].symbol == symbol)
            add_found(search, (Fact){0}, state);
    ProductionId last = NONE;
    FOR_EACH (const CoreId, use, Grammar_uses(v->g, symbol)) {
        if (Core_production(v->g, *use) != last && Core_lhs(v->g, *use) != symbol)
            add_found(search, Fact_of(&PRODUCTION_FACT, Core_production(v->g, *use), 0), NONE);
        last = Core_production(v->g, *use);
    }
}

static void find_productions(Search *search, const View *v, const char *text) {
    const char *wanted = squeezed(v->arena, text);
    uint32_t number = NONE;
    Text_to_number(wanted + (*wanted == 'r' || *wanted == 'p'), &number);
    for (ProductionId p = 0; p < v->g->productions.count; p++) {
        View scratch = View_in(*v, Arena_new(v->arena));
        if (p + v->notation->first_number == number ||
            strstr(squeezed(scratch.arena, Line_text(scratch.arena, Show_production(&scratch, p))),
                   wanted))
            add_found(search, Fact_of(&PRODUCTION_FACT, p, 0), NONE);
        Arena_free(scratch.arena);
    }
}

static Sheet *found_sheet(App *app, const Menu *menu, const View *v) {
    (void)app;
    const Search *search = (const Search *)menu;
    Sheet *sheet =
        Sheet_new(v,
                  Line_prose(v, search->found.count == MOST_FOUND ? _("The first that were found")
                                                                  : _("Found")),
                  2);
    const Automaton *a = StateFinder_automaton(v);
    FOR_EACH (const Found, found, search->found) {
        Fact fact = found->fact;
        if (fact.kind == NULL)
            SHEET_ADD(sheet, Show_state(v, a, found->state),
                      Show_core(v, a->items.at[a->states.at[found->state].items.first].core));
        else if (fact.kind == &PRODUCTION_FACT)
            SHEET_ADD(sheet, Show_production_number(v, fact.id), Show_production(v, fact.id));
        else if (fact.kind == &FIRST_FACT)
            SHEET_ADD(sheet, {0}, Show_first(v, Show_symbol(v, fact.id)));
        else
            SHEET_ADD(sheet, {0}, Show_follow(v, Show_symbol(v, fact.id)));
    }
    return sheet;
}

static void go_to_found(App *app, Found found) {
    View v = App_view(app);
    App_pop_all(app);
    if (found.fact.kind == NULL) {
        Jumping_to_state(app, &v, found.state);
        return;
    }
    App_jump(app, (Position){app->at.task, View_birth(&v, found.fact)});
    if (found.fact.kind == &PRODUCTION_FACT)
        Why_open_on(app, found.fact, NONE);
}

static void choose_found(App *app, const Menu *menu) {
    go_to_found(app, ((const Search *)menu)->found.at[menu->chosen]);
}

static const MenuKind FINDS = {.heading = N_("Find"), .sheet = found_sheet, .choose = choose_found};

static bool accept_search(App *app, const char *text) {
    View v = App_view(app);
    text = Text_trim(app->frame, text);
    if (!*text)
        return true;
    Search *search = (Search *)Menu_new(app, &FINDS, sizeof(Search));
    StateId state = StateFinder_named(&v, text);
    SymbolId symbol = Grammar_find(v.g, text);
    if (state != NONE)
        add_found(search, (Fact){0}, state);
    if (symbol != NONE)
        find_symbol(search, &v, symbol);
    else if (state == NONE || Rune_is_digit((Rune)*text))
        find_productions(search, &v, text);
    uint32_t count = search->found.count;
    if (count == 0)
        App_notice(app, _("No symbol, state or production matches \"%s\"."), text);
    if (count == 1)
        go_to_found(app, search->found.at[0]);
    search->menu.count = count;
    if (count > 1)
        App_push(app, &search->menu.layer);
    else
        Arena_free(search->menu.layer.arena);
    return count > 0;
}

void Searching_open(App *app) {
    Prompt_open(
        app,
        (Prompt){
            _("Find:"),
            _("Type a symbol, a state such as I3, the number of a production, or any part of one."),
            accept_search});
}
