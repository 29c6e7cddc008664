/* Why an LR table has a conflict. */
#include "topics/lr/lr_explaining.h"

#include "model/lr/lr_construction.h"
#include "model/lr/lr_table.h"
#include "present/show.h"
#include "topics/automaton/show_item.h"
#include "topics/automaton/show_state.h"
#include "topics/lr/lr_conflict.h"
#include "topics/sets/set_reason.h"
#include "topics/tools.h"

enum { MOST_STATES = 6 };

/* Gives the construction by that method if the search for a cure has built it, or else NULL. */
static const Construction *built(const View *v, const char *key) {
    const Catalog *catalog = v->lesson->catalog;
    return Catalog_entry(catalog, Registry_find(catalog->registry, key))->built;
}

/* The items for which the left side of a reduction is being read, after the shortest prefix. */
static Line callers(const View *v, StateId state, ProductionId p) {
    const Automaton *a = Lr_of(v->c)->automaton;
    for (uint32_t i = 0; i < Grammar_rhs(v->g, p).count; i++)
        state = a->states.at[state].parent;
    Line line = {0};
    uint32_t count = 0;
    FOR_RANGE (item, a->states.at[state].items)
        if (Item_next(a, item) == Grammar_lhs(v->g, p) && count++ < 3)
            Line_list(
                v, &line, ", ",
                CAT(v, Show_sign(v, "["), Show_core(v, a->items.at[item].core), Show_sign(v, "]")));
    return count > 3 ? CAT(v, line, Show_sign(v, ", …")) : line;
}

/* What can really follow the reduction in this state, by LALR(1). */
static Line true_lookaheads(const View *v, StateId state, ProductionId p) {
    const Construction *lalr = built(v, "lalr1");
    if (!lalr || Lr_of(lalr)->automaton->states.count != Lr_of(v->c)->automaton->states.count)
        return (Line){0};
    ItemId item = Automaton_find_item(Lr_of(lalr)->automaton, state,
                                      v->g->productions.at[p].first + Grammar_rhs(v->g, p).count);
    View of_lalr = View_of(*v, lalr);
    return item == NONE ? (Line){0}
                        : Show_set(&of_lalr, Item_lookaheads(Lr_of(lalr)->automaton, item));
}

static void write_coarse_follow(Document *d, const View *v, const Explanation *x, ProductionId p) {
    View slr = View_of(*v, built(v, "slr1"));
    Line lhs = Show_symbol(v, Grammar_lhs(v->g, p));
    Line column = Show_lookahead(v, x->cell.column);
    Line line = SAY(v,
                    _("*FOLLOW is too coarse here.* SLR(1) reduces by {1} under all that follows "
                      "{2} anywhere in the grammar."),
                    Show_production(v, p), lhs);
    Line_list(v, &line, " ", SetReason_follow_chain(&slr, Grammar_lhs(v->g, p), x->cell.column));
    Document_text(d, v, line);
    line =
        SAY(v,
            _("But that is another place. On the way to {1}, this {2} is being read for {3}, where "
              "{4} cannot come next."),
            Show_state(v, Lr_of(v->c)->automaton, x->cell.row), lhs, callers(v, x->cell.row, p),
            column);
    Line truth = true_lookaheads(v, x->cell.row, p);
    if (truth.count > 0)
        Line_list(v, &line, " ", SAY(v, _("What can really follow it here is {1}."), truth));
    Document_text(d, v, line);
}

static void write_needless_reduction(Document *d, const View *v, const Explanation *x,
                                     ProductionId p) {
    const Construction *slr = built(v, "slr1");
    if (!slr || v->c->table->by_state)
        return;
    View of_slr = View_of(*v, slr);
    SetId follow = GrowingSets_final(&slr->follow->sets, Grammar_lhs(v->g, p));
    Line lhs = Show_symbol(v, Grammar_lhs(v->g, p));
    if (Sets_has(slr->la->sets, follow, x->cell.column))
        write_coarse_follow(d, v, x, p);
    else
        Document_text(d, v,
                      SAY(v,
                          _("But {1} never follows {2}: {3} = {4}. So reducing by {5} under {1} "
                            "can only lead to an error."),
                          Show_lookahead(v, x->cell.column), lhs, Show_follow(&of_slr, lhs),
                          Show_set(&of_slr, follow), Show_production(v, p)));
}

static void write_merged_states(Document *d, const View *v, const Explanation *x) {
    View lr1 = View_of(*v, x->cure);
    lr1.most = v->short_names ? 12 : 4;
    Document_text(
        d, v,
        Line_prose(
            v, Lr_of(v->c)->reduces == REDUCE_UNDER_LOOKAHEADS
                   ? _("*Merging made it.* LR(1) keeps these states apart, and none of them has "
                       "the conflict:")
                   : _("*One state stands for several places.* Sharper lookaheads for this state "
                       "would not help, so LALR(1) has the conflict too. LR(1) has a state for "
                       "each of these prefixes, and none of them has the conflict:")));
    Sheet *sheet = Sheet_new(v, (Line){0}, 2);
    for (uint32_t i = 0; i < MIN(x->cure_rows.count, MOST_STATES); i++) {
        StateId state = x->cure_rows.at[i];
        /* The numbers of LR(1) mean something here only if those states were built and merged. */
        Line place = LrConflict_place_of_row(&lr1, state);
        if (Lr_of(v->c)->merge)
            place = SAY(v, _("{1} of LR(1), {2}"),
                        Show_state(&lr1, Lr_of(x->cure)->automaton, state), place);
        FOR_EACH (const Example, example, x->examples) {
            CoreId core = Lr_of(v->c)
                              ->automaton->items
                              .at[LrTable_items_behind(v->arena, v->c, example->entry).at[0]]
                              .core;
            ItemId item = Automaton_find_item(Lr_of(x->cure)->automaton, state, core);
            if (item == NONE)
                continue;
            SHEET_ADD(sheet, place, Show_item(&lr1, Lr_of(x->cure)->automaton, item));
            place = (Line){0};
        }
    }
    Document_sheet(d, v, sheet);
    Document_text(d, v,
                  SAY(v,
                      Lr_of(v->c)->reduces == REDUCE_UNDER_LOOKAHEADS
                          ? _("They have the same core, so here they are the one state {1}, with "
                              "their lookaheads united. It has forgotten by which prefix it was "
                              "reached, and so {2} calls for more than one reduction.")
                          : _("Here all these prefixes lead to the one state {1}, which has "
                              "forgotten by which of them it was reached."),
                      Show_state(v, Lr_of(v->c)->automaton, x->cell.row),
                      Show_lookahead(v, x->cell.column)));
}

/* Says in the terms of SLR(1) why the cell has each reduction that some sentence needs. */
static void write_reductions_by_follow(Document *d, const View *v, const Explanation *x) {
    uint32_t count = 0;
    FOR_EACH (const Example, example, x->examples) {
        Action action = Table_action(v->c->table, example->entry);
        if (!example->parse || action.kind != ACTION_REDUCE || count == MOST_STATES)
            continue;
        if (count++ == 0)
            Document_text(d, v,
                          SAY(v,
                              _("*SLR(1) reduces under FOLLOW.* A complete item of {1} reduces "
                                "whenever what comes next can follow its left side:"),
                              Show_state(v, Lr_of(v->c)->automaton, x->cell.row)));
        Document_item(
            d, v,
            SAY(v, "{1}: {2}", Show_action_in_words(v, example->entry),
                SetReason_follow_chain(v, Grammar_lhs(v->g, action.target), x->cell.column)));
    }
}

void LrCause_write(Document *d, const View *v, const Explanation *x) {
    if (v->c->k == 0 && !x->ambiguous)
        Document_text(
            d, v,
            Line_prose(v,
                       _("*LR(0) does not look ahead.* Once an item is complete it reduces, "
                         "whatever comes next. So any other action in that state is a conflict.")));
    if (Lr_of(v->c)->reduces == REDUCE_UNDER_FOLLOW && !x->ambiguous)
        write_reductions_by_follow(d, v, x);
    FOR_EACH (const Example, example, x->examples) {
        Action action = Table_action(v->c->table, example->entry);
        if (!example->parse && action.kind == ACTION_REDUCE &&
            Lr_of(v->c)->reduces != REDUCE_UNDER_LOOKAHEADS)
            write_needless_reduction(d, v, x, action.target);
    }
    if (x->cure && x->cure == built(v, "lr1") && !v->c->table->by_state)
        write_merged_states(d, v, x);
}
