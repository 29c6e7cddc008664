#include "topics/sets/set_reason.h"

#include "model/sets/follow.h"
#include "present/show.h"
#include "topics/sets/set_facts.h"

enum { MOST_FACTORS = 4, MOST_LINKS = 6 };

Line SetReason_first_formula(const View *v, Symbols symbols, Line tail, SetId then) {
    Lookaheads *la = v->c->la;
    Line argument = symbols.count > 0 ? Line_head(v, Show_symbols(v, symbols), 40) : (Line){0};
    if (tail.count > 0)
        Line_list(v, &argument, " · ", tail);
    Line factors = {0};
    uint32_t count = 0;
    SetId product = la->only_empty;
    for (; count < symbols.count + (tail.count > 0) && !Lookaheads_all_complete(la, product);
         count++) {
        SetId factor = count < symbols.count ? GrowingSets_at(&v->c->first->passes.sets,
                                                              symbols.at[count], v->at.step - 1)
                                             : then;
        product = Lookaheads_concat(la, product, factor);
        if (count < MOST_FACTORS)
            Line_list(v, &factors, v->c->first->nullable_apart ? " ∪ " : " · ",
                      Show_set(v, factor));
    }
    Line line = symbols.count > 0 ? Show_first(v, argument) : tail;
    if (count > 1 && count <= MOST_FACTORS && Line_width(factors) < 60)
        Line_list(v, &line, " = ", factors);
    Line_list(v, &line, " = ", Show_set(v, product));
    return line;
}

static Line pass_lead(const View *v, const Passes *passes) {
    return Show_count(v, _("*Pass {1}.*"), Indices_rank(&passes->pass_ends, v->at.step) + 1);
}

static Line with_news(const View *v, const Passes *passes, AdditionId addition, Line rule) {
    Line owner = Show_symbol(v, passes->sets.additions.at[addition].owner);
    Line set = SetFacts_name(v, passes, owner);
    Line line = pass_lead(v, passes);
    Line_list(v, &line, " ", rule);
    Line_list(v, &line, " ",
              SAY(v, _("New in {1}: {2}."), set,
                  Show_list(v, GrowingSets_added_by(&passes->sets, addition))));
    return line;
}

static Line first_rule(const View *v, ProductionId p) {
    Symbols rhs = Grammar_rhs(v->g, p);
    Line production = Show_production(v, p);
    Line lhs = Show_symbol(v, Grammar_lhs(v->g, p));
    if (rhs.count == 0)
        return SAY(v, _("{1} derives the empty string."), production);
    Line first = Show_symbol(v, rhs.at[0]);
    Line formula = SetReason_first_formula(v, rhs, (Line){0}, EMPTY_SET);
    if (v->c->la->k > 1)
        return SAY(v,
                   _("By {1}, join the sets of the right side as far as they are known, and cut to "
                     "{2}: {3}."),
                   production, Show_number(v, v->c->la->k), formula);
    if (Grammar_is_terminal(v->g, rhs.at[0]))
        return SAY(v, _("{1} begins with the terminal {2}."), production, first);
    if (rhs.count > 1 &&
        Sets_has(v->c->la->sets,
                 GrowingSets_at(&v->c->first->passes.sets, rhs.at[0], v->at.step - 1),
                 v->c->la->empty))
        return SAY(v, _("In {1}, {2} can be empty, so what stands after it counts too: {3}."),
                   production, first, formula);
    return SAY(v, _("By {1}, {2} can begin with whatever {3} begins with: {4}."), production, lhs,
               first, SetReason_first_formula(v, (Symbols){rhs.at, 1, 0}, (Line){0}, EMPTY_SET));
}

static Line follow_rule(const View *v, CoreId core) {
    const Grammar *g = v->g;
    Symbols rest = Core_rest(g, core + 1);
    Line production = Show_production(v, Core_production(g, core));
    Line symbol = Show_symbol(v, Core_next(g, core));
    Line lhs = Show_symbol(v, Core_lhs(g, core));
    SetId follow = GrowingSets_at(&v->c->follow->sets, Core_lhs(g, core), v->at.step - 1);
    if (rest.count == 0)
        return SAY(v, _("{1} stands last in {2}, so whatever follows {3} follows it: {4} = {5}."),
                   symbol, production, lhs, Show_follow(v, lhs), Show_set(v, follow));
    Line after = Line_head(v, Show_symbols(v, rest), 40);
    if (v->c->la->k == 1 && Grammar_is_terminal(g, rest.at[0]))
        return SAY(v, _("In {1}, {2} is followed by the terminal {3}."), production, symbol,
                   Show_symbol(v, rest.at[0]));
    if (Lookaheads_all_complete(v->c->la, v->c->first->of_rest[core + 1]))
        return SAY(v, _("In {1}, {2} is followed by {3}: {4}."), production, symbol, after,
                   SetReason_first_formula(v, rest, (Line){0}, EMPTY_SET));
    return SAY(v,
               v->c->la->k == 1
                   ? _("In {1}, {2} is followed by {3}, which can be empty, and then by what "
                       "follows {4}: {5}.")
                   : _("In {1}, {2} is followed by {3}, and then by what follows {4}: {5}."),
               production, symbol, after, lhs,
               SetReason_first_formula(v, rest, Show_follow(v, lhs), follow));
}

Line SetReason_end_of_pass(const View *v, Step step) {
    Line number = Show_text(v, Text_number(v->arena, step.fact));
    if (step.cause)
        return SAY(v,
                   _("*End of pass {1}.* It added something, which other productions may now hand "
                     "on. So we go through them again."),
                   number);
    return SAY(v,
               _("*Pass {1} adds nothing.* Another pass would start from the same sets, so the {2} "
                 "sets are complete."),
               number, v->at.phase->name(v));
}

Line SetReason_nullable(const View *v, Step step) {
    return SAY(
        v,
        Grammar_rhs(v->g, step.cause).count == 0
            ? _("*Nullable.* {1} has an empty right side, so {2} can be empty.")
            : _("*Nullable.* Every symbol on the right of {1} can be empty, so {2} can too."),
        Show_production(v, step.cause), Show_symbol(v, step.fact));
}

Line SetReason_first(const View *v, Step step) {
    return with_news(v, &v->c->first->passes, step.fact, first_rule(v, step.cause));
}

Line SetReason_follow(const View *v, Step step) {
    return with_news(v, v->c->follow, step.fact, follow_rule(v, step.cause));
}

Line SetReason_follow_end(const View *v, Step step) {
    return with_news(v, v->c->follow, step.fact,
                     SAY(v, _("The whole input is one {1}, so the end marker follows {1}."),
                         Show_symbol(v, v->g->start)));
}

static Line follow_link(const View *v, Step step, bool goes_on) {
    const Grammar *g = v->g;
    if (step.kind == &STEP_FOLLOW_END)
        return SAY(v, _("the end marker follows the start symbol {1}"), Show_symbol(v, g->start));
    Line symbol = Show_symbol(v, Core_next(g, step.cause));
    Line production = Show_production(v, Core_production(g, step.cause));
    Symbols rest = Core_rest(g, step.cause + 1);
    if (goes_on)
        return SAY(v,
                   rest.count == 0 ? _("{1} stands last in {2}, so it takes in {3}")
                                   : _("what stands after {1} in {2} is too short or can be empty, "
                                       "so it takes in {3}"),
                   symbol, production, Show_follow(v, Show_symbol(v, Core_lhs(g, step.cause))));
    return SAY(v, _("{1} is followed by {3} in {2}"), symbol, production, Show_sentence(v, rest));
}

Line SetReason_follow_chain(const View *v, SymbolId symbol, LookaheadId string) {
    Fact fact = Fact_of(&FOLLOW_FACT, symbol, string);
    Line line = SAY(v, _("{1} is in {2}, because"), Show_lookahead(v, string),
                    Show_follow(v, Show_symbol(v, symbol)));
    for (uint32_t link = 0; fact.kind == &FOLLOW_FACT; link++) {
        Facts premises = FOLLOW_FACT.premises(v, fact);
        bool goes_on = LAST(premises).kind == &FOLLOW_FACT;
        Line clause = follow_link(v, History_at(&v->c->history, View_birth(v, fact)), goes_on);
        if (link < MOST_LINKS || !goes_on)
            line = SAY(v, link == 0 ? "{1} {2}" : (goes_on ? "{1}; {2}" : _("{1}; and {2}")), line,
                       clause);
        else if (link == MOST_LINKS)
            Line_put(v, &line, ROLE_PROSE, "; …");
        fact = LAST(premises);
    }
    return CAT(v, line, Show_text(v, "."));
}
