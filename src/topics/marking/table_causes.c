#include "topics/marking/table_causes.h"

#include "model/ll/ll_construction.h"
#include "model/lr/lr_construction.h"
#include "model/lr/lr_table.h"
#include "present/show.h"
#include "topics/sets/mistaken_sets.h"

/* One reduction or prediction that a cell has too many, or lacks. */
typedef struct {
    ProductionId production;
    bool is_extra;
} Difference;

typedef VEC(Difference) Differences;

static bool has_claim(Claims claims, Claim wanted) {
    FOR_EACH (const Claim, claim, claims)
        if (claim->verb == wanted.verb &&
            (Claim_has_edge(wanted) || claim->target == wanted.target))
            return true;
    return false;
}

/* Gives nothing if the cell differs in anything else too. */
static Differences differences_of(Arena *arena, const TableMistake *mistake) {
    Differences all = {0};
    const Claims sides[2] = {mistake->sides.right, mistake->sides.written};
    for (int side = 0; side < 2 && mistake->kind == MISTAKE_CELL; side++) {
        FOR_EACH (const Claim, claim, sides[side]) {
            if (has_claim(sides[!side], *claim))
                continue;
            if ((claim->verb != VERB_REDUCE && claim->verb != VERB_PREDICT) ||
                claim->target == NONE)
                return (Differences){0};
            PUSH(arena, all, {claim->target, side == 1});
        }
    }
    return all;
}

static CoreId complete_core(const Grammar *g, ProductionId p) {
    return g->productions.at[p].first + Grammar_rhs(g, p).count;
}

/* True if the row has the production at all, under whichever columns. */
static bool is_of_row(const Construction *c, RowId row, ProductionId p) {
    return c->top_down
               ? Grammar_lhs(c->g, p) == Construction_row_symbol(c, row)
               : Automaton_find_item(Lr_of(c)->automaton, row, complete_core(c->g, p)) != NONE;
}

static Cause from_own_sets(const TableWork *w, const TableMistake *mistake) {
    const Construction *c = w->marks->c;
    SetKind kind = c->top_down ? SET_SELECT : SET_FOLLOW;
    Differences all =
        OwnSets_are_used(c, kind) ? differences_of(w->v->arena, mistake) : (Differences){0};
    uint32_t subject = NONE;
    Part member = {.string = mistake->heading.string};
    FOR_EACH (const Difference, each, all) {
        subject = c->top_down ? each->production : Grammar_lhs(c->g, each->production);
        if (!is_of_row(c, mistake->right_row, each->production) ||
            Parts_have(w->sets->sets[kind][subject], member) != each->is_extra ||
            Parts_have(OwnSets_right(w->v->arena, c, kind, subject), member) == each->is_extra)
            return (Cause){0};
    }
    if (subject == NONE)
        return (Cause){0};
    return (Cause){.sentence = Line_prose(w->v, _("The table agrees with your sets.")),
                   .is_earlier = true};
}

/* True if the student's items call for an action of this kind in the cell. */
static bool is_called_for(const TableWork *w, Parts items, Heading heading, Claim claim) {
    const Construction *c = w->marks->c;
    SymbolId next = heading.symbol != NONE ? heading.symbol : heading.string.at[0];
    FOR_EACH (const Part, item, items) {
        ProductionId p = Core_production(c->g, item->id);
        bool is_complete = Core_next(c->g, item->id) == NONE;
        bool is_under = Lr_of(c)->reduces == REDUCE_EVERYWHERE ||
                        (Lr_of(c)->reduces == REDUCE_UNDER_FOLLOW
                             ? Parts_have(w->sets->sets[SET_FOLLOW][Grammar_lhs(c->g, p)],
                                          (Part){.string = heading.string})
                             : memcmp(&item->string, &heading.string, sizeof(Terminals)) == 0);
        if ((claim.verb == VERB_REDUCE && is_complete && p == claim.target && is_under) ||
            (claim.verb == VERB_ACCEPT && is_complete && Grammar_accepts(c->g, p)) ||
            (Claim_has_edge(claim) && Core_next(c->g, item->id) == next))
            return true;
    }
    return false;
}

static bool agrees_with_own_state(const TableWork *w, const TableMistake *mistake) {
    const OwnStates *own = w->states;
    const WrittenState *written = own->written[mistake->right_row];
    if (!written || Parts_equal(written->items, own->right[mistake->right_row]))
        return false;
    FOR_EACH (const Claim, claim, mistake->sides.written)
        if (!is_called_for(w, written->items, mistake->heading, *claim))
            return false;
    FOR_EACH (const Claim, claim, mistake->sides.right)
        if (!has_claim(mistake->sides.written, *claim) &&
            is_called_for(w, written->items, mistake->heading, *claim))
            return false;
    return true;
}

static bool is_own_extra_state(const OwnStates *own, const char *name) {
    for (uint32_t i = 0; i < own->list->states.count; i++)
        if (Text_equal(own->list->states.at[i].name, name))
            return own->state_of[i] == NONE;
    return false;
}

/* True if the cell leads where the student's own list of gotos does. */
static bool has_own_edge(const OwnStates *own, const TableMistake *mistake) {
    SymbolId next =
        mistake->heading.symbol != NONE ? mistake->heading.symbol : mistake->heading.string.at[0];
    if (!mistake->cell || mistake->cell->actions.count != 1 || mistake->sides.right.count != 1)
        return false;
    FOR_EACH (const WrittenEdge, edge, own->list->edges)
        if (edge->symbol == next && Text_equal(edge->from, mistake->row->state) &&
            Text_equal(edge->to, mistake->cell->actions.at[0].state))
            return true;
    return false;
}

static Cause from_own_states(const TableWork *w, const TableMistake *mistake) {
    const OwnStates *own = w->states;
    if (!own->list || own->a != Lr_of(w->marks->c)->automaton ||
        mistake->kind == MISTAKE_UNREADABLE)
        return (Cause){0};
    bool follows = false;
    if (mistake->kind == MISTAKE_MISSING_STATE)
        follows = !own->written[mistake->right_row];
    else if (mistake->kind == MISTAKE_CELL)
        follows = agrees_with_own_state(w, mistake) || has_own_edge(own, mistake);
    else
        follows = is_own_extra_state(own, mistake->row->state);
    return follows
               ? (Cause){.sentence = Line_prose(w->v, _("The table agrees with your item sets.")),
                         .is_earlier = true}
               : (Cause){0};
}

/* True if the student's cell differs from the right one in just this way. */
static bool has_difference(const TableWork *w, RowId row, Terminals column, Difference wanted) {
    FOR_EACH (const TableMistake, mistake, w->marks->mistakes) {
        if (mistake->right_row != row ||
            memcmp(&mistake->heading.string, &column, sizeof column) != 0)
            continue;
        Differences all = differences_of(w->v->arena, mistake);
        FOR_EACH (const Difference, each, all)
            if (each->production == wanted.production && each->is_extra == wanted.is_extra)
                return true;
    }
    return false;
}

/* Gives the columns that a wrong rule puts a reduction under. */
typedef Parts WrongRule(const TableWork *w, ProductionId p);

static Parts everywhere(const TableWork *w, ProductionId p) {
    (void)p;
    Parts all = {0};
    for (SymbolId terminal = 0; terminal < w->v->g->end; terminal++)
        PUSH(w->v->arena, all, {.string = {1, {terminal}}});
    return all;
}

static Parts under_follow(const TableWork *w, ProductionId p) {
    const Construction *c = w->marks->c;
    const Passes *follow = MistakenSets_follow(&(Diagnosis){.arena = w->v->arena, .c = c});
    return Parts_of_set(w->v->arena, c, GrowingSets_final(&follow->sets, Grammar_lhs(c->g, p)));
}

/* True if at least two cells, and nearly all that the rule would change, are changed so. */
static bool is_filled_by(const TableWork *w, WrongRule *rule) {
    const Construction *c = w->marks->c;
    const Automaton *a = Lr_of(c)->automaton;
    uint32_t changed = 0;
    uint32_t seen = 0;
    for (ItemId item = 0; item < a->items.count; item++) {
        ProductionId p = Core_production(c->g, a->items.at[item].core);
        StateId state = Automaton_state_of_item(a, item);
        if (Item_next(a, item) != NONE || Grammar_accepts(c->g, p) || !w->marks->names[state])
            continue;
        Parts columns = rule(w, p);
        FOR_EACH (const Part, column, columns) {
            /* Many fill only the cells that are still empty. */
            bool is_seen = has_difference(w, state, column->string, (Difference){p, true});
            bool is_open =
                !Sets_has(c->la->sets, LrTable_reduce_columns(c, item), column->string.at[0]) &&
                Automaton_goto(a, state, column->string.at[0]) == NONE;
            changed += is_open || is_seen;
            seen += is_seen;
        }
    }
    return seen >= 2 && 10 * seen >= 9 * changed;
}

static bool has_only_reductions_too_many(const TableWork *w, const TableMistake *mistake,
                                         WrongRule *rule) {
    Differences all = differences_of(w->v->arena, mistake);
    FOR_EACH (const Difference, each, all)
        if (!each->is_extra || !is_of_row(w->marks->c, mistake->right_row, each->production) ||
            (rule != everywhere &&
             !Parts_have(rule(w, each->production), (Part){.string = mistake->heading.string})))
            return false;
    return all.count > 0;
}

/* Counts the cells that a slip in FOLLOW of the symbol changes. Zero if any is not changed so. */
static uint32_t cells_of_slip(const TableWork *w, SymbolId symbol, Terminals column,
                              bool is_extra) {
    const Construction *c = w->marks->c;
    uint32_t count = 0;
    FOR_EACH (const ProductionId, p, Grammar_alternatives(c->g, symbol)) {
        if (c->top_down &&
            !Sets_has(c->la->sets, c->first->of_rest[c->g->productions.at[*p].first], c->la->empty))
            continue;
        for (RowId row = 0; row < Table_row_count(c->table); row++) {
            if (!is_of_row(c, row, *p))
                continue;
            if (!has_difference(w, row, column, (Difference){*p, is_extra}))
                return 0;
            count++;
        }
    }
    return count;
}

/* Gives the set that the slip comes down from, by productions that end in the symbol. */
static SymbolId source_of_slip(const TableWork *w, SymbolId symbol, Terminals column,
                               bool is_extra) {
    const Grammar *g = w->v->g;
    FOR_EACH (const CoreId, use, Grammar_uses(g, symbol)) {
        SymbolId lhs = Core_lhs(g, *use);
        if (lhs < symbol && Core_next(g, *use + 1) == NONE &&
            cells_of_slip(w, lhs, column, is_extra) > 0)
            return lhs;
    }
    return NONE;
}

static Cause from_unwritten_follow(const TableWork *w, const TableMistake *mistake) {
    const View *v = w->v;
    Differences all = w->marks->c->follow && w->marks->c->k == 1 ? differences_of(v->arena, mistake)
                                                                 : (Differences){0};
    if (all.count != 1 || !is_of_row(w->marks->c, mistake->right_row, all.at[0].production))
        return (Cause){0};
    Terminals column = mistake->heading.string;
    bool is_extra = all.at[0].is_extra;
    SymbolId symbol = Grammar_lhs(v->g, all.at[0].production);
    uint32_t cells = cells_of_slip(w, symbol, column, is_extra);
    if (cells == 0 || Parts_have(OwnSets_right(v->arena, w->marks->c, SET_FOLLOW, symbol),
                                 (Part){.string = column}) == is_extra)
        return (Cause){0};
    for (SymbolId source = symbol; source != NONE;
         source = source_of_slip(w, source, column, is_extra))
        symbol = source;
    return (Cause){.sentence =
                       SAY(v,
                           is_extra ? _("The table is filled as if {1} were in {2}.")
                                    : _("The table is filled as if {1} were missing from {2}."),
                           Show_terminals(v, column), Show_follow(v, Show_symbol(v, symbol))),
                   .kind = _("a slip in FOLLOW"),
                   .most_cost = 1};
}

Cause *TableCauses_find(const TableWork *w) {
    const Construction *c = w->marks->c;
    Cause *causes = NEW_ARRAY(w->v->arena, Cause, w->marks->mistakes.count);
    WrongRule *rule = NULL;
    Cause of_rule = {.most_cost = w->marks->cells / 4.0};
    bool looks_ahead = !c->top_down && c->k == 1 && w->marks->mistakes.count > 1;
    if (looks_ahead && !c->follow && is_filled_by(w, under_follow) &&
        !is_filled_by(w, everywhere)) {
        rule = under_follow;
        of_rule.kind = _("The table is filled as for SLR(1): it reduces under all of FOLLOW.");
    } else if (looks_ahead && is_filled_by(w, everywhere)) {
        rule = everywhere;
        of_rule.kind = _("The table is filled as for LR(0): it reduces whatever comes next.");
    }
    of_rule.sentence = rule ? Line_prose(w->v, of_rule.kind) : (Line){0};
    for (uint32_t i = 0; i < w->marks->mistakes.count; i++) {
        const TableMistake *mistake = &w->marks->mistakes.at[i];
        causes[i] = from_own_sets(w, mistake);
        if (causes[i].sentence.count == 0)
            causes[i] = from_own_states(w, mistake);
        if (causes[i].sentence.count == 0 && rule && has_only_reductions_too_many(w, mistake, rule))
            causes[i] = of_rule;
        if (causes[i].sentence.count == 0 && !w->sets->has_follow)
            causes[i] = from_unwritten_follow(w, mistake);
    }
    return causes;
}
