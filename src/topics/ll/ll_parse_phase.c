/* The moves of the predictive parser, and their reasons. */
#include "topics/ll/tables.h"

#include "present/show.h"
#include "topics/table/show_action.h"
#include "topics/trace/move_fact.h"
#include "topics/trace/move_skill.h"
#include "topics/trace/pictures.h"
#include "topics/trace/recovery_steps.h"
#include "topics/trace/trace_phase.h"

static Line starting(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Parse {1}.* The stack holds what is still expected: at first {2}, and then the "
                 "end. A nonterminal on top is replaced as the table says; a terminal on top must "
                 "match the input."),
               TracePhase_sentence(v), Show_symbol(v, v->g->start));
}

static Line predicting(const View *v, Step step) {
    const Move *move = TracePhase_move(v, step);
    ProductionId p = Table_action(v->c->table, move->entry).target;
    return SAY(v,
               _("*Predict.* {1}, so {2} on top of the stack gives way to {3}, and {4} goes to the "
                 "output."),
               Show_entry(v, move->entry), Show_row(v, move->row),
               Show_symbols(v, Grammar_rhs(v->g, p)), Show_production_number(v, p));
}

static Line matching(const View *v, Step step) {
    SymbolId terminal = Parse_terminal_read(v->parse, TracePhase_move(v, step));
    return SAY(v,
               _("*Match.* The terminal {1} on top of the stack is also next in the input, so it "
                 "leaves both."),
               Show_symbol(v, terminal));
}

static Line accepting(const View *v, Step step) {
    (void)step;
    return Line_prose(v, _("*Accept.* The stack and the input are both at the end marker: the "
                           "input is a sentence of the grammar."));
}

static Line looking_back(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Derivation.* The output {1} lists the productions in the order of their use, "
                 "each for the leftmost nonterminal: a leftmost derivation."),
               TracePhase_output(v));
}

static Line looping(const View *v, Step step) {
    (void)step;
    return Line_prose(
        v, _("*No end.* The same nonterminal is on top again, and the input is no shorter. "
             "The parser would repeat these moves for ever, so it is stopped."));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, starting, NULL},
    {&MOVE_PREDICT, predicting, MoveFact_added},
    {&MOVE_MATCH, matching, NULL},
    {&MOVE_CONFLICT, TracePhase_at_conflict, MoveFact_added},
    {&MOVE_ACCEPT, accepting, MoveFact_added},
    {&MOVE_DERIVATION, looking_back, NULL},
    {&MOVE_REJECT, TracePhase_rejecting, NULL},
    {&MOVE_LOOP, looping, NULL},
    RECOVERY_STEPS,
    {0},
};

static const char *move_example(const View *v) {
    (void)v;
    return _("write a production or its number; or match, acc or error");
}

const Skill LL_MOVE_SKILL = {MOVE_SKILL_SLOTS, .example = move_example};

static void ask(Quiz *quiz) {
    const Parse *parse = quiz->task->parses.at[quiz->at.parse];
    for (uint32_t move = 0; move < parse->moves.count; move++) {
        RecoverySteps_ask(quiz, move);
        TaskStep made = quiz->at.steps.first + move;
        if (MoveSkill_is_asked(parse, move))
            Quiz_ask(quiz, &LL_MOVE_SKILL, move, made - 1, made);
    }
}

const Phase LL_PARSE_PHASE = {
    .key = "parse",
    .piece = "trace",
    .name = TracePhase_name,
    .title = TracePhase_title,
    .steps = STEPS,
    .scene = TraceScene_make,
    .row = TracePhase_row,
    .ask = ask,
    .print = TracePhase_print,
    .prints_last_step = true,
    .print_blank = TracePhase_print_blank,
    .json = TracePhase_json,
};
