#include "topics/grammar/production_fact.h"

#include "present/show.h"

/* Gives the step at which production 0 is added. */
StepId ProductionFact_augmented_at(const Construction *c) {
    return c->history.phases.at[0].end - 1;
}

static TaskStep birth(const View *v, Fact fact) {
    return fact.id == 0 ? ProductionFact_augmented_at(v->c) : 0;
}

static Facts premises(const View *v, Fact fact) {
    (void)v;
    (void)fact;
    return (Facts){0};
}

static Line statement(const View *v, Fact fact) {
    return Show_production(v, fact.id);
}

static Line reason(const View *v, Fact fact) {
    uint32_t line = v->g->productions.at[fact.id].place.line;
    if (fact.id == 0)
        return (Line){0};
    if (line == 0)
        return Line_prose(
            v, _("It is a production of the grammar. Every chain of reasons ends at one."));
    return Show_count(v,
                      _("It is a production of the grammar, in line {1} of the file. Every chain "
                        "of reasons ends at one."),
                      line);
}

const FactKind PRODUCTION_FACT = {"production", birth, premises, statement, reason};

Fact ProductionFact_of(ProductionId p) {
    return Fact_of(&PRODUCTION_FACT, p, 0);
}
