#include "topics/lr/lr_advice.h"

#include "present/show.h"
#include "topics/table/show_action.h"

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
        Document_item(
            d, v,
            SAY(v,
                _("Settle it by precedence. {1} has no terminal to take one from, so end it "
                  "with {2}; then the line {3} keeps {4}."),
                Show_production(v, reduce.target),
                Line_of(v, ROLE_TERMINAL, Text_format(v->arena, "%%prec %s", next)),
                directive(v, ASSOC_RIGHT, next), actions[0]));
    else if (Text_equal(own, next))
        Document_item(
            d, v,
            SAY(v,
                _("Settle it by precedence: the line {1} keeps {2}, which groups to the left, "
                  "and {3} keeps {4}."),
                directive(v, ASSOC_LEFT, next), actions[1], directive(v, ASSOC_RIGHT, next),
                actions[0]));
    else
        Document_item(
            d, v,
            SAY(v,
                _("Settle it by precedence: the line {1} and below it {2} keep {3}, since a "
                  "later line binds tighter. The other order keeps {4}."),
                directive(v, ASSOC_LEFT, own), directive(v, ASSOC_LEFT, next), actions[0],
                actions[1]));
}

void LrAdvice_write(Document *d, const View *v, const Explanation *x) {
    if (x->ambiguous)
        advise_precedence(d, v, x);
    else if (!x->cure || x->cure->k > 1)
        Document_item(d, v,
                      Line_prose(v, _("Rewrite the grammar so that the choice comes later: put the "
                                      "right side of the early reduction in place of its "
                                      "nonterminal, or use one nonterminal for both readings.")));
}
