/* The moves of the shift-reduce parser, and their reasons. */
#include "topics/lr/tables.h"

#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/automaton/automaton_diagram.h"
#include "topics/table/show_action.h"
#include "topics/trace/configuration.h"
#include "topics/trace/move_fact.h"
#include "topics/trace/move_skill.h"
#include "topics/trace/pictures.h"
#include "topics/trace/recovery_steps.h"
#include "topics/trace/trace_phase.h"

static Line starting(const View *v, Step step) {
    (void)step;
    return SAY(
        v,
        _("*Parse {1}.* The stack starts with state {2}. Each move looks up the state on top, "
          "and what comes next in the input, in the table."),
        TracePhase_sentence(v), Show_row(v, 0));
}

static Line shifting(const View *v, Step step) {
    const Move *move = TracePhase_move(v, step);
    const StackEntry *top = &v->parse->stack.at[move->stack];
    Line cell = Show_entry(v, move->entry);
    if (move->goto_entry != NONE)
        cell = SAY(v, _("{1} and {2}"), cell, Show_entry(v, move->goto_entry));
    return SAY(v,
               _("*Shift.* {1}: the terminal {2} moves from the input to the stack, with state {3} "
                 "on top of it."),
               cell, Show_symbol(v, top->symbol), Show_row(v, top->row));
}

static Line reducing(const View *v, Step step) {
    const Move *move = TracePhase_move(v, step);
    ProductionId p = Table_action(v->c->table, move->entry).target;
    Line uncovered = Show_row(v, v->parse->stack.at[v->parse->stack.at[move->stack].below].row);
    Line lhs = Show_symbol(v, Grammar_lhs(v->g, p));
    Line line = Grammar_rhs(v->g, p).count == 0
                    ? SAY(v,
                          _("*Reduce.* {1}, by {2}. The handle is empty, so nothing leaves the "
                            "stack, and {3} goes on top of state {4}."),
                          Show_entry(v, move->entry), Show_production(v, p), lhs, uncovered)
                    : SAY(v,
                          _("*Reduce.* {1}, by {2}. The handle {5} leaves the stack and uncovers "
                            "state {4}, and {3} takes its place."),
                          Show_entry(v, move->entry), Show_production(v, p), lhs, uncovered,
                          Show_symbols(v, Grammar_rhs(v->g, p)));
    if (move->goto_entry != NONE)
        Line_list(v, &line, " ",
                  SAY(v, _("{1} is the new state."), Show_entry(v, move->goto_entry)));
    return line;
}

static Line taking_goto(const View *v, Step step) {
    return SAY(
        v,
        _("*Goto.* {1}, for the uncovered state and the new nonterminal. That state goes on top."),
        Show_entry(v, TracePhase_move(v, step)->goto_entry));
}

static Line accepting(const View *v, Step step) {
    return SAY(
        v,
        _("*Accept.* {1}: the whole input is reduced to {2}, so it is a sentence of the grammar."),
        Show_entry(v, TracePhase_move(v, step)->entry), Show_symbol(v, v->g->start));
}

static Line looking_back(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Derivation.* The output {1} lists the reductions from the last to the first. In "
                 "that order each one replaces the rightmost nonterminal: a rightmost derivation."),
               TracePhase_output(v));
}

static Line looping(const View *v, Step step) {
    (void)step;
    return Line_prose(v,
                      _("*No end.* The parser has taken the same transition again, and the input "
                        "is no shorter. It would repeat these moves for ever, so it is stopped."));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, starting, NULL},
    {&MOVE_SHIFT, shifting, MoveFact_added},
    {&MOVE_REDUCE, reducing, MoveFact_added},
    {&MOVE_GOTO, taking_goto, MoveFact_added},
    {&MOVE_CONFLICT, TracePhase_at_conflict, MoveFact_added},
    {&MOVE_ACCEPT, accepting, MoveFact_added},
    {&MOVE_DERIVATION, looking_back, NULL},
    {&MOVE_REJECT, TracePhase_rejecting, NULL},
    {&MOVE_LOOP, looping, NULL},
    RECOVERY_STEPS,
    {0},
};

/* The symbols on the stack are a viable prefix. */
static Symbols prefix(const View *v) {
    const StackEntry *stack = v->parse->stack.at;
    Symbols symbols = {0};
    for (StackId id = v->parse->moves.at[v->at.move].stack; stack[id].below != NONE;
         id = stack[id].below)
        PUSH(v->arena, symbols, stack[id].symbol);
    Indices_reverse(&symbols);
    return symbols;
}

static Sheet *diagram(const View *v) {
    enum { DEEPEST = 200 };
    Indices entries = Configuration_top_entries(v, v->at.move, DEEPEST);
    AutomatonScene scene = {.a = Lr_of(v->c)->automaton, .is_path = true};
    while (entries.count > 0) {
        RowId row = v->parse->stack.at[POP(entries)].row;
        if (row != NONE)
            PUSH(v->arena, scene.lit, row);
    }
    assert(scene.lit.at);
    scene.focus = LAST(scene.lit);
    Sheet *sheet = AutomatonDiagram_sheet(v, scene);
    PUSH(v->arena, sheet->footer,
         SAY(v, _(" Stack: {1}   Input: {2}"), Configuration_stack(v, v->at.move, DEEPEST),
             Configuration_input(v, v->at.move, DEEPEST)));
    return sheet;
}

/* A reduction is shown only after a second question, on the state that it puts on top. That is
 * extra after the first time, and so is a shift that follows a shift. */
static void ask(Quiz *quiz) {
    const Parse *parse = quiz->task->parses.at[quiz->at.parse];
    for (uint32_t move = 0; move < parse->moves.count; move++) {
        RecoverySteps_ask(quiz, move);
        if (!MoveSkill_is_asked(parse, move))
            continue;
        const Move *now = &parse->moves.at[move];
        TaskStep made = quiz->at.steps.first + move;
        Quiz_ask(quiz, &LR_MOVE_SKILL, move, made - 1, now->kind == &MOVE_REDUCE ? made - 1 : made);
        Quiz_spare(quiz, now->kind == &MOVE_SHIFT && now[-1].kind == &MOVE_SHIFT, NONE);
        if (now->kind != &MOVE_REDUCE)
            continue;
        Quiz_ask(quiz, &UNCOVER_SKILL, move, made - 1, made + parse->request.separate_goto);
        Quiz_spare(quiz, now->output_count > 1, NONE);
    }
}

const Phase LR_PARSE_PHASE = {
    .key = "parse",
    .piece = "trace",
    .name = TracePhase_name,
    .title = TracePhase_title,
    .steps = STEPS,
    .scene = TraceScene_make,
    .diagram = diagram,
    .prefix = prefix,
    .row = TracePhase_row,
    .ask = ask,
    .print = TracePhase_print,
    .prints_last_step = true,
    .print_blank = TracePhase_print_blank,
    .json = TracePhase_json,
};
