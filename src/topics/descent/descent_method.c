/* Recursive descent: the LL(1) table as procedures, and the reasons for the steps of their run. */
#include "topics/descent/tables.h"

#include "model/descent/descent.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/descent/c_program.h"
#include "topics/descent/descent_trace.h"
#include "topics/descent/program_phase.h"
#include "topics/grammar/grammar_phase.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/ll/tables.h"
#include "topics/sets/tables.h"
#include "topics/table/verdict.h"
#include "topics/trace/top_down_ending.h"
#include "topics/trace/trace_phase.h"

static const RunPoint *after(const View *v, Step step) {
    return &Descent_of(v->parse)->points.at[step.fact];
}

static Line next_terminal(const View *v, Step step) {
    return Show_symbol(v, Parse_terminal_at(v->parse, after(v, step)->position));
}

static Line running(const View *v, const RunPoint *point) {
    return ProgramPhase_call(v, Descent_of(v->parse)->calls.at[point->call].symbol);
}

static Line opening(const View *v, Step step) {
    (void)step;
    if (v->parse->is_refused)
        return ProgramPhase_obstacle(v);
    return SAY(
        v,
        _("*Parse {1}.* The calls that have begun and not yet returned make a stack, with the "
          "latest on the right. They are the path from the root of the tree to the node at hand."),
        Line_head(v, TracePhase_sentence(v), 30));
}

static Line calling(const View *v, Step step) {
    const RunPoint *now = after(v, step);
    if (now[-1].call == NONE)
        return SAY(v, _("*Call.* The parser begins with {1}, the procedure of the start symbol."),
                   running(v, now));
    return SAY(v,
               _("*Call.* {1} has come to a nonterminal of its right side. It calls {2}, and waits "
                 "until that returns."),
               running(v, now - 1), running(v, now));
}

static Line choosing(const View *v, Step step) {
    return SAY(
        v, _("*Choose.* The next terminal is {1}, so {2} takes the case for {3}."),
        next_terminal(v, step), running(v, after(v, step)),
        Show_production(v, ProgramPhase_statement(v, after(v, step)->statement)->production));
}

static Line matching(const View *v, Step step) {
    return SAY(v, _("*Match.* {1} expects {2}, and that is next in the input, so it is read."),
               running(v, after(v, step)),
               Show_symbol(v, ProgramPhase_statement(v, after(v, step)->statement)->symbol));
}

static Line returning(const View *v, Step step) {
    return SAY(
        v,
        _("*Return.* {1} is through with its right side, and its caller goes on after the call."),
        running(v, after(v, step) - 1));
}

static Line accepting(const View *v, Step step) {
    (void)step;
    return Line_prose(v, _("*Accept.* The first call has returned, and the input is used up."));
}

static Line rejecting(const View *v, Step step) {
    const RunPoint *now = after(v, step);
    if (now->statement == NONE)
        return SAY(v, _("*Reject.* The first call has returned, but the input still has {1}."),
                   next_terminal(v, step));
    const Statement *s = ProgramPhase_statement(v, now->statement);
    return SAY(v,
               s->kind == STATEMENT_MATCH
                   ? _("*Reject.* {1} expects {3}, but the next terminal is {2}.")
                   : _("*Reject.* {1} has no case for {2}."),
               running(v, now), next_terminal(v, step), Show_symbol(v, s->symbol));
}

static Facts added(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(DESCENT_RUN.fact, step.fact, v->at.parse));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&MOVE_CALL, calling, added},
    {&MOVE_PREDICT, choosing, added},
    {&MOVE_MATCH, matching, added},
    {&MOVE_RETURN, returning, added},
    {&MOVE_ACCEPT, accepting, added},
    {&MOVE_REJECT, rejecting, added},
    {&MOVE_DERIVATION, TopDownEnding_reason, NULL},
    {0},
};

static Scene scene(const View *v) {

    if (v->parse->is_refused)
        return (Scene){.columns = {{GrammarSheet_make(v), NULL}}};
    if (View_own_step(v).kind == &MOVE_DERIVATION)
        return TopDownEnding_scene(v);
    StatementId focus = Descent_of(v->parse)->points.at[v->at.move].statement;
    Scene scene = {
        .columns = {{ProgramPhase_sheet(v, focus, v->asked), NULL}, {DescentTrace_sheet(v), NULL}}};
    Scene roomier = scene;
    roomier.columns[0].upper = ProgramPhase_sheet(v, focus, true);
    return Scene_or_roomier(v, scene, roomier);
}

static void print(Document *d, const View *v) {
    TopDownEnding_print(d, v, v->parse->is_refused ? NULL : DescentTrace_sheet(v));
}

static void print_blank(Document *d, const View *v) {
    RunSheet_print_blank(d, v, &DESCENT_RUN, Descent_of(v->parse)->points.count);
}

static const Phase PARSE_PHASE = {.key = "parse",
                                  .piece = "trace",
                                  .name = TracePhase_name,
                                  .title = TracePhase_title,
                                  .steps = STEPS,
                                  .scene = scene,
                                  .ask = DescentTrace_ask,
                                  .print = print,
                                  .prints_last_step = true,
                                  .print_blank = print_blank,
                                  .json = TopDownEnding_json};

static Line assignment(const View *v, const Task *task) {
    Line line = Line_prose(
        v, _("*Task.* Build the LL(1) table, and write a recursive-descent parser from it."));
    if (task->requests.count > 0)
        Line_list(v, &line, " ", SAY(v, _("Then run it on {1}."), Show_requests(v, task)));
    return line;
}

const Method DESCENT_METHOD = {.key = "descent",
                               .aliases = {"recursivedescent", "recursive-descent"},
                               .name = "Descent",
                               .title = N_("Descent"),
                               .class_name = "LL(1)",
                               .group = N_("Other parsers"),
                               .about = N_("recursive procedures, from the LL(1) table"),
                               .k = 1,
                               .family = FAMILY_LL,
                               .top_down = true,
                               .size = sizeof(Program),
                               .built_on = &LL1_METHOD,
                               .phases = {&GRAMMAR_PHASE, &FIRST_PHASE, &FOLLOW_PHASE,
                                          &SELECT_PHASE, &LL_TABLE_PHASE, &PROGRAM_PHASE},
                               .parse = Descent_run,
                               .parse_phases = {&PARSE_PHASE},
                               .assignment = assignment,
                               .verdict = Verdict_of_table,
                               .parts = DESCENT_PARTS,
                               .write_program = CProgram_write};
