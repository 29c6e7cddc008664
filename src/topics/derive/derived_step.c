#include "topics/derive/derived_step.h"

#include "model/derive/derive.h"
#include "present/show.h"
#include "topics/derive/tree_report.h"
#include "topics/grammar/production_fact.h"

Side DerivedStep_side(Step step) {
    return step.kind == &STEP_RIGHTMOST ? RIGHTMOST : LEFTMOST;
}

ProductionId DerivedStep_production(Arena *arena, const Parse *parse, Step step) {
    return Tree_derivation(arena, &parse->trees.list.at[step.cause], DerivedStep_side(step))
        .at[step.fact];
}

static TaskStep birth(const View *v, Fact fact) {
    return Task_step_of_move(v->task, fact.member, fact.id);
}

static Facts premises(const View *v, Fact fact) {
    const Parse *parse = v->task->parses.at[fact.member];
    return Facts_of(v->arena, ProductionFact_of(DerivedStep_production(
                                  v->arena, parse, History_at(&parse->history, fact.id))));
}

static Line statement(const View *v, Fact fact) {
    return Show_count(v, _("step {1} of the derivation"),
                      History_at(&v->task->parses.at[fact.member]->history, fact.id).fact + 1);
}

const FactKind DERIVED_FACT = {"derived", birth, premises, statement, NULL};

static Step step_of(const Task *task, const Question *q) {
    return History_at(&task->parses.at[q->parse]->history, q->subject);
}

static ProductionId production_of(Arena *arena, const Task *task, const Question *q) {
    return DerivedStep_production(arena, task->parses.at[q->parse], step_of(task, q));
}

static Line question(const View *v, const Question *q) {
    return SAY(v,
               DerivedStep_side(step_of(v->task, q)) == LEFTMOST
                   ? _("*Which production comes next* in the leftmost derivation of {1}?")
                   : _("*Which production comes next* in the rightmost derivation of {1}?"),
               TreeReport_sentence(v, v->task->parses.at[q->parse]->request.sentence));
}

static const char *example(const View *v) {
    (void)v;
    return _("write a production or its number");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of(arena, (Part){.verb = VERB_PREDICT, .number = production_of(arena, task, q)});
}

static Line rule(const View *v) {
    return Line_prose(v, _("Take the outermost nonterminal on that side, and see which part of the "
                           "input it has to become."));
}

static Line where(const View *v, const Question *q) {
    return SAY(v, _("It is a production of {1}."),
               Show_symbol(v, Grammar_lhs(v->g, production_of(v->arena, v->task, q))));
}

static void form(Form *form, const Task *task, const Question *q) {
    (void)task;
    (void)q;
    form->top_down = true;
}

const Skill DERIVATION_SKILL = {
    .key = "derivation",
    .name = N_("derivations"),
    .subject = SUBJECT_MOVE,
    .question = question,
    .shape = SHAPE_MOVE,
    .example = example,
    .answer = answer,
    .rule = rule,
    .where = where,
    .form = form,
};
