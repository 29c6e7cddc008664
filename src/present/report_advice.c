#include "present/report_advice.h"

#include "base/text.h"
#include "present/show.h"
#include "present/show_lr.h"

static void advise(Document *d, const View *v, Line line) {
    Document_line(d, v, BLOCK_ITEM, line);
}

static void advise_method(Document *d, const View *v, const Explanation *x) {
    if (x->cure) {
        Line name = Show_text(v, Method_class(v->arena, x->cure->method));
        advise(d, v,
               SAY(v,
                   x->cure->table->conflicts.count == 0
                       ? _("Use {1}: it is the weakest method without this conflict, and it has no "
                           "other.")
                       : _("Use {1}: it is the weakest method without this conflict, though it has "
                           "others."),
                   name));
    } else if (x->cure_undecided) {
        advise(d, v,
               SAY(v,
                   _("Whether {1} or a stronger method helps is not decided: its table meets a "
                     "limit."),
                   Show_method(v, x->undecided)));
    } else if (!x->ambiguous && x->ll_cause != LL_LEFT_RECURSION &&
               Method_index(v->c->method) <
                   Method_index(Construction_is_ll(v->c) ? METHOD_LL(3) : METHOD_LR(2))) {
        advise(d, v,
               SAY(v, _("More lookahead does not help, up to {1}."),
                   Show_text(v, Method_class(v->arena, Construction_is_ll(v->c) ? METHOD_LL(3)
                                                                                : METHOD_LR(2)))));
    }
}

static Line directive(const View *v, Assoc assoc, const char *token) {
    return Line_of(v, ROLE_TERMINAL, Text_format(v->arena, "%s %s", Assoc_directive(assoc), token));
}

static void advise_precedence(Document *d, const View *v, const Explanation *x) {
    Action shift = Table_action(v->c->table, x->readings[0].entry);
    Action reduce = Table_action(v->c->table, x->readings[1].entry);
    if (shift.kind != ACTION_SHIFT || reduce.kind != ACTION_REDUCE || v->c->table->by_state)
        return;
    const char *next = Show_name(v, Lookaheads_at(v->c->la, x->cell.column)->at[0]);
    const char *own = v->g->productions.at[reduce.target].prec_name;
    Line actions[2] = {Show_action(v, shift), Show_action(v, reduce)};
    if (!own)
        advise(d, v,
               SAY(v,
                   _("Settle it by precedence. {1} has no terminal to take one from, so end it "
                     "with {2}; then the line {3} keeps {4}."),
                   Show_production(v, reduce.target),
                   Line_of(v, ROLE_TERMINAL, Text_format(v->arena, "%%prec %s", next)),
                   directive(v, ASSOC_RIGHT, next), actions[0]));
    else if (Text_equal(own, next))
        advise(d, v,
               SAY(v,
                   _("Settle it by precedence: the line {1} keeps {2}, which groups to the left, "
                     "and {3} keeps {4}."),
                   directive(v, ASSOC_LEFT, next), actions[1], directive(v, ASSOC_RIGHT, next),
                   actions[0]));
    else
        advise(d, v,
               SAY(v,
                   _("Settle it by precedence: the line {1} and below it {2} keep {3}, since a "
                     "later line binds tighter. The other order keeps {4}."),
                   directive(v, ASSOC_LEFT, own), directive(v, ASSOC_LEFT, next), actions[0],
                   actions[1]));
}

static bool has_common_prefix(const View *v, const Explanation *x) {
    Indices firsts = {0};
    FOR_EACH (const Example, example, x->examples) {
        SymbolId first = Core_next(
            v->g, v->g->productions.at[Table_action(v->c->table, example->entry).target].first);
        if (first != NONE && Indices_find(&firsts, first) != NONE)
            return true;
        PUSH(v->arena, firsts, first);
    }
    return false;
}

static void advise_for_ll(Document *d, const View *v, const Explanation *x) {
    if (x->ll_cause == LL_LEFT_RECURSION)
        advise(d, v,
               Line_prose(v, _("Remove the left recursion (--transform left-recursion). No LL(k) "
                               "table can have it.")));
    else if (has_common_prefix(v, x))
        advise(d, v,
               Line_prose(v, _("Left-factor (--transform left-factor), which puts the choice off "
                               "until after the common prefix.")));
    else if (x->ll_cause == LL_FIRST_FIRST && !x->ambiguous)
        advise(d, v,
               Line_prose(v, _("Replace the nonterminals at the front by their alternatives until "
                               "the common prefix shows, and then left-factor.")));
    else if (!x->ambiguous)
        advise(
            d, v,
            Line_prose(
                v, _("Remove the empty productions (--transform epsilon), and then left-factor.")));
    if (!x->ambiguous && !x->cure)
        advise(d, v,
               Line_prose(v, _("Or use an LR method, which decides only after it has read a whole "
                               "right side. --classify tells which one will do.")));
}

void Report_advice(Document *d, const View *v, const Explanation *x) {
    advise_method(d, v, x);
    if (Construction_is_ll(v->c))
        advise_for_ll(d, v, x);
    else if (x->ambiguous)
        advise_precedence(d, v, x);
    if (x->ambiguous)
        advise(d, v,
               Line_prose(
                   v, _("Rewrite the grammar so that only the tree that you mean is left: for "
                        "operators, one nonterminal for each level of precedence; for an optional "
                        "tail, one for the forms that are complete. No stronger method helps.")));
    else if (!Construction_is_ll(v->c) && (!x->cure || x->cure->method.k > 1))
        advise(d, v,
               Line_prose(v, _("Rewrite the grammar so that the choice comes later: put the right "
                               "side of the early reduction in place of its nonterminal, or use "
                               "one nonterminal for both readings.")));
}
