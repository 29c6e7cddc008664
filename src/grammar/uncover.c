#include "grammar/uncover.h"

#include "grammar/derivers.h"
#include "grammar/recursion.h"
#include "grammar/top_down.h"

typedef struct {
    Rewrite *r;
    const ProductionId *nullable;
    const bool *recursive;
} Uncovering;

/* The left corners of a right side are the symbols that can come to stand at its front. */
typedef struct {
    VersionId rule;
    SymbolId first;
    Symbols list;
    bool *has;         /* by symbol */
    bool is_recursive; /* some corner is, so putting in would never end */
} Corners;

static void add_front(Arena *arena, const Uncovering *u, Corners *corners, Symbols rhs) {
    FOR_EACH (const SymbolId, symbol, rhs) {
        if (!corners->has[*symbol])
            PUSH(arena, corners->list, *symbol);
        corners->has[*symbol] = true;
        corners->is_recursive |= u->recursive[*symbol];
        if (u->nullable[*symbol] == NONE)
            break;
    }
}

static Corners corners_of(Arena *arena, const Uncovering *u, VersionId rule) {
    const Grammar *g = u->r->before;
    Symbols rhs = u->r->rules.at[rule].rhs;
    Corners corners = {.rule = rule,
                       .first = rhs.count > 0 ? rhs.at[0] : NONE,
                       .has = NEW_ARRAY(arena, bool, g->symbols.count)};
    add_front(arena, u, &corners, rhs);
    for (uint32_t i = 0; i < corners.list.count; i++)
        FOR_EACH (const ProductionId, p, Grammar_alternatives(g, corners.list.at[i]))
            add_front(arena, u, &corners, Grammar_rhs(g, *p));
    return corners;
}

/* If the other's first symbol leads to this one's, it is the other that must give way. */
static bool hides_prefix(const Uncovering *u, const Corners *own, const Corners *other) {
    const Grammar *g = u->r->before;
    if (!Grammar_is_nonterminal(g, own->first) || own->first == other->first || own->is_recursive ||
        other->is_recursive || (other->has[own->first] && !own->has[other->first]))
        return false;
    Budget_spend(Arena_budget(u->r->arena), 1 + own->list.count / 8);
    FOR_EACH (const SymbolId, corner, own->list)
        if (Grammar_is_terminal(g, *corner) && other->has[*corner])
            return true;
    return false;
}

/* Gives a rule of the nonterminal whose first symbol hides a common prefix, or NONE. */
static VersionId find_hiding_rule(const Uncovering *u, SymbolId symbol) {
    Arena *scratch = Arena_new(u->r->arena);
    Indices rules = Rewrite_rules_of(scratch, u->r, symbol);
    VEC(Corners) all = {0};
    FOR_EACH (const VersionId, rule, rules)
        PUSH(scratch, all, corners_of(scratch, u, *rule));
    Budget_spend(Arena_budget(scratch),
                 (uint64_t)all.count * (all.count + u->r->symbols.count) / 8);
    VersionId found = NONE;
    FOR_EACH (const Corners, own, all)
        FOR_EACH (const Corners, other, all)
            if (found == NONE && hides_prefix(u, own, other))
                found = own->rule;
    Arena_free(scratch);
    return found;
}

static bool *reachable(const Rewrite *r) {
    bool *is_reached = NEW_ARRAY(r->arena, bool, r->symbols.count);
    Symbols found = {0};
    PUSH(r->arena, found, r->start);
    is_reached[r->start] = true;
    while (found.count > 0) {
        Indices rules = Rewrite_rules_of(r->arena, r, POP(found));
        FOR_EACH (const VersionId, rule, rules) {
            FOR_EACH (const SymbolId, symbol, r->rules.at[*rule].rhs) {
                if (!is_reached[*symbol])
                    PUSH(r->arena, found, *symbol);
                is_reached[*symbol] = true;
            }
        }
    }
    return is_reached;
}

void Transform_uncover(Rewrite *r) {
    const Grammar *g = r->before;
    Uncovering u = {r, Derivers_nullable(r->arena, g).witness,
                    Recursion_find(r->arena, g, RECURSION_LEFT).recursive};
    const bool *was_reached = reachable(r);
    FOR_RANGE (symbol, g->nonterminals)
        for (VersionId rule = find_hiding_rule(&u, symbol); rule != NONE;
             rule = find_hiding_rule(&u, symbol))
            Transform_substitute(r, EDIT_UNCOVER, rule);
    const bool *is_reached = reachable(r);
    FOR_RANGE (symbol, g->nonterminals) {
        if (!was_reached[symbol] || is_reached[symbol])
            continue;
        Rewrite_edit(r, EDIT_UNREACHABLE, symbol, NONE, NONE);
        Rewrite_remove_symbol(r, symbol);
    }
}
