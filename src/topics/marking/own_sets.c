#include "topics/marking/own_sets.h"

#include "model/ll/ll_construction.h"
#include "present/show.h"

Range OwnSets_subjects(const Construction *c, SetKind kind) {
    return kind == SET_SELECT ? (Range){1, c->g->productions.count} : c->g->nonterminals;
}

bool OwnSets_are_used(const Construction *c, SetKind kind) {
    return (kind == SET_FIRST && c->first) || (kind == SET_FOLLOW && c->follow) ||
           (kind == SET_SELECT && Ll_of(c)->selects);
}

Parts OwnSets_right(Arena *arena, const Construction *c, SetKind kind, uint32_t subject) {
    SetId set = kind == SET_SELECT
                    ? Ll_of(c)->selects->sets[subject]
                    : GrowingSets_final(
                          kind == SET_FIRST ? &c->first->passes.sets : &c->follow->sets, subject);
    Parts parts = Parts_of_set(arena, c, set);
    Parts_sort(&parts);
    return parts;
}

OwnSets OwnSets_make(Arena *arena, const Construction *c) {
    OwnSets own = {.c = c, .arena = arena};
    for (SetKind kind = 0; kind < SET_NULLABLE; kind++) {
        own.sets[kind] = NEW_ARRAY(arena, Parts, c->g->symbols.count + c->g->productions.count);
        if (OwnSets_are_used(c, kind))
            FOR_RANGE (subject, OwnSets_subjects(c, kind))
                own.sets[kind][subject] = OwnSets_right(arena, c, kind, subject);
    }
    return own;
}

static bool is_complete(const OwnSets *own, Terminals string) {
    return string.length == own->c->la->k ||
           (string.length > 0 && string.at[string.length - 1] == own->c->g->end);
}

static Parts concatenate(const OwnSets *own, Parts left, Parts right) {
    Parts all = {0};
    FOR_EACH (const Part, front, left) {
        if (is_complete(own, front->string))
            PUSH(own->arena, all, *front);
        for (uint32_t i = 0; i < right.count && !is_complete(own, front->string); i++) {
            Part joined = *front;
            for (uint32_t at = 0;
                 at < right.at[i].string.length && joined.string.length < own->c->la->k; at++)
                joined.string.at[joined.string.length++] = right.at[i].string.at[at];
            PUSH(own->arena, all, joined);
        }
    }
    Budget_spend(Arena_budget(own->arena), 1 + all.count);
    Parts_sort(&all);
    return all;
}

Parts OwnSets_first_then(const OwnSets *own, Symbols symbols, Parts then) {
    Parts set = Parts_of(own->arena, (Part){0});
    FOR_EACH (const SymbolId, symbol, symbols)
        set = concatenate(own, set,
                          Grammar_is_terminal(own->c->g, *symbol)
                              ? Parts_of(own->arena, (Part){.string = {1, {*symbol}}})
                              : own->sets[SET_FIRST][*symbol]);
    return concatenate(own, set, then);
}

static void add_all(Arena *arena, Parts *all, Parts more) {
    FOR_EACH (const Part, part, more)
        PUSH(arena, *all, *part);
}

Parts OwnSets_implied(const OwnSets *own, SetKind kind, uint32_t subject) {
    const Grammar *g = own->c->g;
    Parts end = Parts_of(own->arena, (Part){.string = {1, {g->end}}});
    Parts all = {0};
    if (kind == SET_SELECT)
        return OwnSets_first_then(own, Grammar_rhs(g, subject),
                                  own->sets[SET_FOLLOW][Grammar_lhs(g, subject)]);
    FOR_EACH (const uint32_t, each,
              kind == SET_FIRST ? Grammar_alternatives(g, subject) : Grammar_uses(g, subject)) {
        if (kind == SET_FIRST)
            add_all(
                own->arena, &all,
                OwnSets_first_then(own, Grammar_rhs(g, *each), Parts_of(own->arena, (Part){0})));
        else
            add_all(own->arena, &all,
                    OwnSets_first_then(own, Core_rest(g, *each + 1),
                                       Core_lhs(g, *each) == g->goal
                                           ? end
                                           : own->sets[SET_FOLLOW][Core_lhs(g, *each)]));
    }
    Parts_sort(&all);
    return all;
}

Line OwnSets_name(const View *v, SetKind kind, uint32_t subject) {
    if (kind == SET_SELECT)
        return Show_select(v, subject == NONE ? (Line){0} : Show_production(v, subject));
    Line symbol = subject == NONE ? (Line){0} : Show_symbol(v, subject);
    return kind == SET_FIRST ? Show_first(v, symbol) : Show_follow(v, symbol);
}
