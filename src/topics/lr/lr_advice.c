/* What to try against the conflict of an LR table, apart from a stronger method. */
#include "topics/lr/lr_explaining.h"

#include "present/show.h"
#include "read/text/spellings.h"
#include "topics/table/show_action.h"

/* Writes a directive with one token, as the grammar's file would have to spell it. */
static Line directive(const View *v, const char *name, const char *token) {
    const Draft *draft = v->g->draft;
    NameId id = Pool_find_text(&draft->names, token);
    const char *spelling = id < draft->spellings.count ? draft->spellings.at[id] : NULL;
    if (!spelling)
        spelling = Text_equal(token, "-") ? token : Spelling_of_terminal(v->arena, token, false);
    return Line_of(v, ROLE_TERMINAL, Text_format(v->arena, "%s %s", name, spelling));
}

/* The two actions that precedence could choose between, and where each gets its own from. */
typedef struct {
    Line shift;
    Line reduce;
    ProductionId production;
    const char *next; /* the terminal that is shifted */
    Precedence of_next;
    const char *own; /* the token of the production, or NULL */
    bool is_own_declared;
} Rivals;

static Line advise_own_token(const View *v, const Rivals *r) {
    Line line = SAY(
        v, _("Settle it by precedence. {1} has no terminal to take one from, so end it with {2}."),
        Show_production(v, r->production), directive(v, "%prec", r->next));
    if (r->of_next.level == 0)
        Line_list(
            v, &line, " ",
            SAY(v, _("Then the line {1} keeps {2}."), directive(v, "%right", r->next), r->shift));
    return line;
}

static Line advise_grouping(const View *v, const Rivals *r) {
    Line left = directive(v, "%left", r->next);
    Line right = directive(v, "%right", r->next);
    if (r->of_next.level > 0)
        return SAY(v,
                   _("%precedence does not say how to group. In its place, {1} keeps {2}, and {3} "
                     "keeps {4}."),
                   left, r->reduce, right, r->shift);
    return SAY(v,
               _("Settle it by precedence: the line {1} keeps {2}, which groups to the left, and "
                 "{3} keeps {4}."),
               left, r->reduce, right, r->shift);
}

static Line advise_order(const View *v, const Rivals *r) {
    Line own = directive(v, "%left", r->own);
    Line next = directive(v, "%left", r->next);
    if (!r->is_own_declared && r->of_next.level == 0)
        return SAY(v,
                   _("Settle it by precedence: the line {1} and below it {2} keep {3}, since a "
                     "later line binds tighter. The other order keeps {4}."),
                   own, next, r->shift, r->reduce);
    const char *format = _("Settle it by precedence: {1} below the line that declares {2} keeps "
                           "{3}, since a later line binds tighter. Above it, it keeps {4}.");
    if (r->is_own_declared)
        return SAY(v, format, next, Line_of(v, ROLE_TERMINAL, r->own), r->shift, r->reduce);
    return SAY(v, format, own, Line_of(v, ROLE_TERMINAL, r->next), r->reduce, r->shift);
}

static void advise_precedence(Document *d, const View *v, const Explanation *x) {
    Action shift = Table_action(v->c->table, x->readings[0].entry);
    Action reduce = Table_action(v->c->table, x->readings[1].entry);
    if (shift.kind != ACTION_SHIFT || reduce.kind != ACTION_REDUCE || v->c->table->by_state)
        return;
    const Symbol *next = &v->g->symbols.at[Lookaheads_at(v->c->la, x->cell.column)->at[0]];
    const Production *production = &v->g->productions.at[reduce.target];
    Rivals r = {Show_action(v, shift), Show_action(v, reduce), reduce.target,        next->name,
                next->precedence,      production->prec_name,  production->level > 0};
    if (!r.own)
        Document_item(d, v, advise_own_token(v, &r));
    if (!r.own && (r.of_next.level == 0 || r.of_next.assoc != ASSOC_PRECEDENCE))
        return;
    bool is_tie = !r.own || Text_equal(r.own, r.next) || (r.is_own_declared && r.of_next.level > 0);
    Document_item(d, v, is_tie ? advise_grouping(v, &r) : advise_order(v, &r));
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
