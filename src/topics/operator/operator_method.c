/* The method of operator precedence, and its first phase: whether the grammar has the right form.
 */

#include "model/operator/edge_terminals.h"
#include "model/operator/operator_parser.h"
#include "present/document.h"
#include "present/json.h"
#include "present/lesson/reason.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/grammar/grammar_phase.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/grammar/production_fact.h"
#include "topics/operator/edge_phases.h"
#include "topics/operator/operator_trace.h"
#include "topics/operator/relation_phase.h"
#include "topics/operator/tables.h"

static Line name(const View *v) {
    return Line_prose(v, _("Form"));
}

static Line checking(const View *v, Step step) {
    (void)step;
    if (!EdgePhases_are_possible(v->c))
        return OperatorTrace_obstacle(v);
    return Line_prose(
        v, _("*This is an operator grammar:* no right side is empty, and none has two nonterminals "
             "side by side. So the terminals alone can show where a phrase begins and ends."));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, checking, NULL},
    {0},
};

static Scene scene(const View *v) {
    View marked = *v;
    if (!EdgePhases_are_possible(v->c))
        marked.premises = Facts_of(
            v->arena, ProductionFact_of(Core_production(v->g, PrecedenceTable_of(v->c)->obstacle)));
    return (Scene){.columns = {{GrammarSheet_make(&marked), NULL}}};
}

static void print(Document *d, const View *v) {
    Document_text(d, v, Reason_of_step(v));
}

static void json(Json *j, const View *v) {
    if (!EdgePhases_are_possible(v->c))
        Json_string(Json_key(j, "refusal"), Line_text(j->arena, OperatorTrace_obstacle(v)));
}

static const Phase FORM_PHASE = {.name = name,
                                 .build = OperatorGrammar_check,
                                 .steps = STEPS,
                                 .scene = scene,
                                 .print = print,
                                 .prints_last_step = true,
                                 .json = json};

static Line assignment(const View *v, const Task *task) {
    Line line = Line_prose(
        v, _("*Task.* Find the precedence relations between the terminals of this grammar."));
    if (task->requests.count > 0)
        Line_list(v, &line, " ", SAY(v, _("Then parse {1} by them."), Show_requests(v, task)));
    return line;
}

static Line verdict(const View *v) {
    return EdgePhases_are_possible(v->c) ? RelationPhase_verdict(v) : OperatorTrace_obstacle(v);
}

const Method OPERATOR_METHOD = {.key = "operator",
                                .aliases = {"operatorprecedence", "operator-precedence"},
                                .name = "Operator",
                                .title = N_("Operator"),
                                .about = N_("precedence relations between terminals"),
                                .k = 1,
                                .lacks_zero = true,
                                .size = sizeof(PrecedenceTable),
                                .phases = {&GRAMMAR_PHASE, &FORM_PHASE, &FIRSTVT_PHASE,
                                           &LASTVT_PHASE, &RELATION_PHASE, &FUNCTION_PHASE},
                                .parse = OperatorParse_run,
                                .parse_phases = {&OPERATOR_PARSE_PHASE},
                                .assignment = assignment,
                                .verdict = verdict,
                                .parts = OPERATOR_PARTS};
