#include "grammar/conventions.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

const Grammar *Conventions_shift_marker(Arena *arena, const Grammar *g) {
    Grammar *copy = Arena_copy(arena, g, sizeof *g);
    copy->after_dot = (Indices){0};
    copy->production_of = (Indices){0};
    for (CoreId core = 0; core < g->after_dot.count; core++) {
        PUSH(arena, copy->after_dot, Core_next(g, core));
        PUSH(arena, copy->production_of, Core_production(g, core));
        if (core > 0)
            continue;
        PUSH(arena, copy->after_dot, g->end);
        PUSH(arena, copy->production_of, 0);
    }
    copy->productions.at =
        Arena_copy(arena, g->productions.at, g->productions.count * sizeof(Production));
    copy->productions.at[0].length++;
    for (ProductionId p = 1; p < g->productions.count; p++)
        copy->productions.at[p].first++;
    Grammar_index(arena, copy);
    return copy;
}

const Grammar *Conventions_drop_zero(Arena *arena, const Grammar *g) {
    if (g->came_augmented || Grammar_uses(g, g->start).count > 1)
        return g;
    Grammar *copy = Arena_copy(arena, g, sizeof *g);
    copy->lacks_zero = true;
    return copy;
}

const Grammar *Conventions_name_marker(Arena *arena, const Grammar *g, const char *marker) {
    Indices alternatives = Grammar_alternatives(g, g->start);
    Symbols rhs = Grammar_rhs(g, alternatives.at[0]);
    SymbolId end = Grammar_find_terminal(g, marker);
    bool is_shaped = alternatives.count == 1 && rhs.count == 2 &&
                     Grammar_is_nonterminal(g, rhs.at[0]) && rhs.at[1] == end;
    if (g->came_augmented || !is_shaped || Grammar_uses(g, end).count > 1 ||
        Grammar_uses(g, g->start).count > 1)
        return g;
    Draft *draft = Arena_copy(arena, g->draft, sizeof(Draft));
    draft->marker = marker;
    return Grammar_build(arena, draft);
}

const Grammar *Conventions_order(Arena *arena, const Grammar *g, Strings names) {
    Grammar *copy = Arena_copy(arena, g, sizeof *g);
    uint32_t *ranks = Arena_nones(arena, g->symbols.count);
    uint32_t next[2] = {0, g->nonterminals.first};
    ranks[g->end] = g->end;
    ranks[g->goal] = g->goal;
    for (uint32_t i = 0; i < names.count + g->symbols.count; i++) {
        SymbolId symbol = i < names.count ? Grammar_find(g, names.at[i]) : i - names.count;
        if (symbol != NONE && ranks[symbol] == NONE)
            ranks[symbol] = next[Grammar_is_nonterminal(g, symbol)]++;
    }
    copy->ranks = ranks;
    return copy;
}

static int compare_names(const void *left, const void *right) {
    const char *a = *(const char *const *)left;
    const char *b = *(const char *const *)right;
    return strcasecmp(a, b) != 0 ? strcasecmp(a, b) : strcmp(a, b);
}

const Grammar *Conventions_order_by_name(Arena *arena, const Grammar *g) {
    const char **names = NEW_ARRAY(arena, const char *, g->symbols.count);
    for (SymbolId symbol = 0; symbol < g->symbols.count; symbol++)
        names[symbol] = Grammar_name(g, symbol);
    qsort((void *)names, g->symbols.count, sizeof *names, compare_names);
    return Conventions_order(arena, g, (Strings){names, g->symbols.count, 0});
}

Symbols Conventions_columns(Arena *arena, const Grammar *g, SymbolId first) {
    SymbolId *by_rank = NEW_ARRAY(arena, SymbolId, g->goal);
    for (SymbolId symbol = 0; symbol < g->goal; symbol++)
        by_rank[Grammar_rank(g, symbol)] = symbol;
    Symbols columns = {0};
    for (uint32_t rank = first; rank < g->goal; rank++)
        if (rank != g->end || Grammar_shifts_end(g))
            PUSH(arena, columns, by_rank[rank]);
    return columns;
}
