/* Finds symbols, states and productions in a lesson. */
#include <ctype.h>
#include <string.h>

#include "present/show.h"
#include "topics/automaton/show_state.h"
#include "topics/automaton/state_finder.h"
#include "topics/grammar/production_fact.h"
#include "topics/sets/set_facts.h"
#include "topics/tools.h"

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

static void add_production(const View *v, Finds *finds, ProductionId p) {
    Fact fact = Fact_of(&PRODUCTION_FACT, p, 0);
    if (finds->count < MOST_FINDS)
        PUSH(v->arena, *finds,
             {Show_production_number(v, p), Show_production(v, p), View_birth(v, fact), fact});
}

static void add_state(const View *v, Finds *finds, StateId state) {
    const Automaton *a = StateFinder_automaton(v);
    if (finds->count < MOST_FINDS)
        PUSH(v->arena, *finds,
             {.name = Show_state(v, a, state),
              .text = Show_core(v, a->items.at[a->states.at[state].items.first].core),
              .step = StateFinder_step(v, state)});
}

/* A set is best seen when its last member comes in. */
static void add_set(const View *v, Finds *finds, const FactKind *kind, const Passes *passes,
                    SymbolId symbol) {
    AdditionId last =
        passes && Grammar_is_nonterminal(v->g, symbol) ? passes->sets.latest.at[symbol] : NONE;
    if (last == NONE || finds->count == MOST_FINDS)
        return;
    Fact fact = Fact_of(kind, symbol,
                        Sets_next(v->c->la->sets, GrowingSets_added_by(&passes->sets, last), 0));
    PUSH(v->arena, *finds,
         {.text = (kind == &FIRST_FACT ? Show_first : Show_follow)(v, Show_symbol(v, symbol)),
          .step = View_birth(v, fact)});
}

/* A symbol is found as its productions, its sets, the states that it leads to, and its uses. */
static void find_symbol(const View *v, Finds *finds, SymbolId symbol) {
    FOR_EACH (const ProductionId, p, Grammar_alternatives(v->g, symbol))
        add_production(v, finds, *p);
    add_set(v, finds, &FIRST_FACT, v->c->first ? &v->c->first->passes : NULL, symbol);
    add_set(v, finds, &FOLLOW_FACT, v->c->follow, symbol);
    const Automaton *a = StateFinder_automaton(v);
    for (StateId state = 0; a && state < a->states.count; state++)
        if (a->states.at[state].symbol == symbol)
            add_state(v, finds, state);
    ProductionId last = NONE;
    FOR_EACH (const CoreId, use, Grammar_uses(v->g, symbol)) {
        if (Core_production(v->g, *use) != last && Core_lhs(v->g, *use) != symbol)
            add_production(v, finds, Core_production(v->g, *use));
        last = Core_production(v->g, *use);
    }
}

static void find_productions(const View *v, Finds *finds, const char *text) {
    const char *wanted = squeezed(v->arena, text);
    uint32_t number = NONE;
    Text_to_number(wanted + (*wanted == 'r' || *wanted == 'p'), &number);
    for (ProductionId p = 0; p < v->g->productions.count; p++) {
        View scratch = View_in(*v, Arena_new(v->arena));
        if (p + v->notation->first_number == number ||
            strstr(squeezed(scratch.arena, Line_text(scratch.arena, Show_production(&scratch, p))),
                   wanted))
            add_production(v, finds, p);
        Arena_free(scratch.arena);
    }
}

Finds Search_all(const View *v, const char *text) {
    Finds finds = {0};
    StateId state = StateFinder_named(v, text);
    SymbolId symbol = Grammar_find(v->g, text);
    if (state != NONE)
        add_state(v, &finds, state);
    if (symbol != NONE)
        find_symbol(v, &finds, symbol);
    else if (state == NONE || Rune_is_digit((Rune)*text))
        find_productions(v, &finds, text);
    return finds;
}

TaskStep Search_state(const View *v, const char *text) {
    StateId state = StateFinder_named(v, text);
    return state == NONE ? NONE : StateFinder_step(v, state);
}
