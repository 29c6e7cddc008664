#include "present/report_cause.h"

#include "base/text.h"
#include "model/lr/lr_table.h"
#include "present/reason_sets.h"
#include "present/report_classes.h"
#include "present/report_conflict.h"
#include "present/show.h"
#include "present/show_lr.h"

enum { MOST_LINKS = 6, MOST_STATES = 6 };

static const Construction *built(const View *v, Method method) {
    return v->lesson->catalog->built[Method_index(method)];
}

static Line follow_link(const View *v, Step step, bool goes_on) {
    const Grammar *g = v->g;
    if (step.kind == STEP_FOLLOW_END)
        return SAY(v, _("the end marker follows the start symbol {1}"), Show_symbol(v, g->start));
    Line symbol = Show_symbol(v, Core_next(g, step.cause));
    Line production = Show_production(v, Core_production(g, step.cause));
    Symbols rest = Core_rest(g, step.cause + 1);
    if (goes_on)
        return SAY(
            v,
            rest.count == 0
                ? _("{1} stands last in {2}, so it takes in {3}")
                : _("what stands after {1} in {2} is too short or can vanish, so it takes in {3}"),
            symbol, production, Show_follow(v, Show_symbol(v, Core_lhs(g, step.cause))));
    return SAY(v, _("{1} is followed by {3} in {2}"), symbol, production, Show_sentence(v, rest));
}

/* The productions that brought the string into FOLLOW of the symbol, back to the first. */
static Line follow_chain(const View *v, SymbolId symbol, LookaheadId string) {
    Fact fact = Fact_of(FACT_FOLLOW, symbol, string);
    Line line = SAY(v, _("{1} is in {2}, because"), Show_lookahead(v, string),
                    Show_follow(v, Show_symbol(v, symbol)));
    for (uint32_t link = 0; fact.kind == FACT_FOLLOW; link++) {
        Facts premises = Why_premises(v->arena, v->c, fact);
        bool goes_on = LAST(premises).kind == FACT_FOLLOW;
        Line clause = follow_link(v, History_at(&v->c->history, Why_born(v->c, fact)), goes_on);
        if (link < MOST_LINKS || !goes_on)
            line = SAY(v, link == 0 ? "{1} {2}" : (goes_on ? "{1}; {2}" : _("{1}; and {2}")), line,
                       clause);
        else if (link == MOST_LINKS)
            Line_put(v, &line, ROLE_PROSE, "; …");
        fact = LAST(premises);
    }
    return CAT(v, line, Show_text(v, "."));
}

/* The items for which the left side of a reduction is being read, after the shortest prefix. */
static Line callers(const View *v, StateId state, ProductionId p) {
    const Automaton *a = v->c->automaton;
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
    const Construction *lalr = built(v, METHOD_LALR);
    if (!lalr || lalr->automaton->states.count != v->c->automaton->states.count)
        return (Line){0};
    ItemId item = Automaton_find_item(lalr->automaton, state,
                                      v->g->productions.at[p].first + Grammar_rhs(v->g, p).count);
    View of_lalr = View_of(*v, lalr);
    return item == NONE ? (Line){0} : Show_set(&of_lalr, Item_lookaheads(lalr->automaton, item));
}

static void write_coarse_follow(Document *d, const View *v, const Explanation *x, ProductionId p) {
    View slr = View_of(*v, built(v, METHOD_SLR));
    Line lhs = Show_symbol(v, Grammar_lhs(v->g, p));
    Line column = Show_lookahead(v, x->cell.column);
    Line line = SAY(v,
                    _("*FOLLOW is too coarse here.* SLR(1) reduces by {1} under all that follows "
                      "{2} anywhere in the grammar."),
                    Show_production(v, p), lhs);
    Line_list(v, &line, " ", follow_chain(&slr, Grammar_lhs(v->g, p), x->cell.column));
    Document_text(d, v, line);
    line =
        SAY(v,
            _("But that is another place. On the way to {1}, this {2} is being read for {3}, where "
              "{4} cannot come next."),
            Show_state(v, v->c->automaton, x->cell.row), lhs, callers(v, x->cell.row, p), column);
    Line truth = true_lookaheads(v, x->cell.row, p);
    if (truth.count > 0)
        Line_list(v, &line, " ", SAY(v, _("What can really follow it here is {1}."), truth));
    Document_text(d, v, line);
}

static void write_needless_reduction(Document *d, const View *v, const Explanation *x,
                                     ProductionId p) {
    const Construction *slr = built(v, METHOD_SLR);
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
    Document_text(d, v,
                  Line_prose(v, v->c->method.family == FAMILY_LALR
                                    ? _("*Merging made it.* LR(1) keeps these states apart, and "
                                        "none of them has the conflict:")
                                    : _("*One state stands for several.* LR(1) keeps these states "
                                        "apart, and none of them has the conflict:")));
    Sheet *sheet = Sheet_new(v, (Line){0}, 3);
    for (uint32_t i = 0; i < MIN(x->cure_rows.count, MOST_STATES); i++) {
        StateId state = x->cure_rows.at[i];
        Line name = Show_state(&lr1, x->cure->automaton, state);
        Line after = SAY(v, _("after {1}"),
                         Show_sentence(v, Automaton_prefix(v->arena, x->cure->automaton, state)));
        FOR_EACH (const Example, example, x->examples) {
            CoreId core = v->c->automaton->items
                              .at[LrTable_items_behind(v->arena, v->c, example->entry).at[0]]
                              .core;
            ItemId item = Automaton_find_item(x->cure->automaton, state, core);
            if (item != NONE)
                SHEET_ADD(sheet, name, Show_item(&lr1, x->cure->automaton, item), after);
            name = (Line){0};
            after = (Line){0};
        }
    }
    Document_sheet(d, v, sheet);
    Document_text(d, v,
                  SAY(v,
                      _("They have the same core, so here they are the one state {1}, with their "
                        "lookaheads united. It has forgotten by which prefix it was reached, and "
                        "so {2} calls for more than one reduction."),
                      Show_state(v, v->c->automaton, x->cell.row),
                      Show_lookahead(v, x->cell.column)));
}

/* The longer lookaheads under which the cure takes this action. */
static SetId longer_lookaheads(const View *v, const Explanation *x, Action action) {
    const Construction *cure = x->cure;
    SetDraft draft = Sets_draft(cure->la->sets);
    FOR_EACH (const RowId, row, x->cure_rows) {
        FOR_RANGE (entry, Table_row(cure->table, *row)) {
            uint32_t column = cure->table->entries.at[entry].column;
            if (Action_equal(Table_action(cure->table, entry), action) &&
                Lookahead_starts(Lookaheads_at(cure->la, column),
                                 Lookaheads_at(v->c->la, x->cell.column)))
                SetDraft_add(draft, column);
        }
    }
    return SetDraft_finish(draft);
}

static void write_short_lookahead(Document *d, const View *v, const Explanation *x) {
    View cure = View_of(*v, x->cure);
    uint32_t k = v->c->la->k;
    Line line = SAY(v,
                    ngettext("*One symbol of lookahead is too few.*",
                             "*{1} symbols of lookahead are too few.*", k),
                    Show_text(v, Text_number(v->arena, k)));
    Line_list(v, &line, " ",
              SAY(v, _("Which action is right shows only further on. With {1} symbols in sight:"),
                  Show_number(v, x->cure->la->k)));
    Document_text(d, v, line);
    FOR_EACH (const Example, example, x->examples)
        Document_line(d, v, BLOCK_ITEM,
                      SAY(v, _("{1} goes under {2}"), Report_action_in_words(v, example->entry),
                          Show_set(&cure, longer_lookaheads(
                                              v, x, Table_action(v->c->table, example->entry)))));
}

static Line ll_source(const View *v, const Explanation *x, EntryId entry) {
    ProductionId p = Table_action(v->c->table, entry).target;
    Facts premises = Why_premises(v->arena, v->c, Fact_of(FACT_ENTRY, entry, 0));
    Line column = Show_lookahead(v, x->cell.column);
    if (LAST(premises).kind != FACT_FOLLOW)
        return SAY(v, _("{1} can begin with {2}: {3}."), Show_production(v, p), column,
                   Reason_first_formula(v, Grammar_rhs(v->g, p), (Line){0}, EMPTY_SET));
    Line line = SAY(
        v,
        LAST(premises).member == x->cell.column
            ? _("{1} can vanish, and then what follows {2} comes next.")
            : _("{1} can be shorter than the lookahead, and then what follows {2} completes it."),
        Show_production(v, p), Show_row(v, x->cell.row));
    Line_list(v, &line, " ", follow_chain(v, LAST(premises).id, LAST(premises).member));
    return line;
}

static void write_ll_cause(Document *d, const View *v, const Explanation *x) {
    Line symbol = Show_row(v, x->cell.row);
    if (x->ll_cause == LL_LEFT_RECURSION)
        Document_text(d, v,
                      SAY(v,
                          _("*Left recursion.* {1} derives a string that begins with itself: {2}. "
                            "So the recursive alternative can begin with all that the others begin "
                            "with, and the next terminals cannot tell how often to use it."),
                          symbol, Report_recursion(v, x->recursion)));
    else if (x->ll_cause == LL_FIRST_FOLLOW)
        Document_text(d, v,
                      SAY(v,
                          _("*FIRST/FOLLOW.* What comes next may be the beginning of {1}, or it "
                            "may be what follows {1}."),
                          symbol));
    else
        Document_text(d, v,
                      SAY(v, _("*FIRST/FIRST.* Alternatives of {1} can begin alike."), symbol));
    for (uint32_t i = 0; i < MIN(x->examples.count, MOST_STATES); i++)
        Document_line(d, v, BLOCK_ITEM, ll_source(v, x, x->examples.at[i].entry));
}

static void write_lr_cause(Document *d, const View *v, const Explanation *x) {
    if (v->c->method.k == 0 && !x->ambiguous)
        Document_text(
            d, v,
            Line_prose(v,
                       _("*LR(0) does not look ahead.* Once an item is complete it reduces, "
                         "whatever comes next. So any other action in that state is a conflict.")));
    FOR_EACH (const Example, example, x->examples) {
        Action action = Table_action(v->c->table, example->entry);
        if (!example->parse && action.kind == ACTION_REDUCE &&
            (v->c->method.k == 0 || v->c->follow))
            write_needless_reduction(d, v, x, action.target);
    }
    if (x->cure && Method_equal(x->cure->method, METHOD_LR(1)) && !v->c->table->by_state)
        write_merged_states(d, v, x);
}

void Report_cause(Document *d, const View *v, const Explanation *x) {
    (Construction_is_ll(v->c) ? write_ll_cause : write_lr_cause)(d, v, x);
    uint32_t real = 0;
    FOR_EACH (const Example, example, x->examples)
        real += example->parse != NULL;
    if (x->cure && x->cure->method.k > 1)
        write_short_lookahead(d, v, x);
    if (x->cure || x->ambiguous)
        return;
    if (real < 2)
        Document_text(
            d, v,
            Line_prose(
                v, _("At most one of the actions is ever right here. Useless symbols, or another "
                     "conflict in this cell, keep stronger methods from showing that.")));
    else
        Document_text(
            d, v,
            Show_count(v,
                       x->ll_cause == LL_LEFT_RECURSION
                           ? _("Ambiguity: none found up to {1} pairs of partial trees.")
                           : _("Each action is right for some sentence. Ambiguity: none found up "
                               "to {1} pairs of partial trees. The grammar may be ambiguous all "
                               "the same, or it may need more lookahead."),
                       x->most_pairs));
}
