/* Descent with backtracking, and the reasons for its moves. */
#include "topics/descent/tables.h"

#include "present/show.h"
#include "topics/descent/backtrack_trace.h"
#include "topics/descent/left_recursion.h"
#include "topics/grammar/grammar_phase.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/trace/top_down_ending.h"
#include "topics/trace/trace_phase.h"

static const Situation *after(const View *v, Step step) {
    return &Backtrack_of(v->parse)->situations.at[step.fact];
}

static const StackLink *link_of(const View *v, LinkId id) {
    return &Backtrack_of(v->parse)->links.at[id];
}

static Line opening(const View *v, Step step) {
    (void)step;
    if (v->parse->is_refused)
        return LeftRecursion_told(v);
    return SAY(v,
               _("*Parse {1}.* The state is q to go on, b to go back, f at success and e at "
                 "failure. The position is that of the next terminal. The work stack holds what "
                 "has been done, and the input stack what is still to be derived: at first {2}."),
               Line_head(v, TracePhase_sentence(v), 30), Show_symbol(v, v->g->start));
}

static Line expanding(const View *v, Step step) {
    const StackLink *top = link_of(v, after(v, step)->work);
    return SAY(v,
               _("*Expand.* The nonterminal {1} is on top of the input stack. Try its first "
                 "alternative, {2}, and note that on the work stack as {3}."),
               Show_symbol(v, top->symbol), Show_production(v, StackLink_production(v->g, top)),
               BacktrackTrace_link(v, top));
}

static Line advancing(const View *v, Step step) {
    return SAY(v,
               _("*Advance.* The terminal {1} on top of the input stack is also next in the input. "
                 "It moves to the work stack."),
               Show_symbol(v, link_of(v, after(v, step)->work)->symbol));
}

static Line failing(const View *v, Step step) {
    const Situation *now = after(v, step);
    Line next = Show_symbol(v, Parse_terminal_at(v->parse, now->position));
    if (now->input == NONE)
        return SAY(v,
                   _("*Momentary insuccess.* Nothing is left to derive, but the input still has "
                     "{1}. The state becomes b."),
                   next);
    return SAY(v,
               now->position < v->parse->request.sentence.count
                   ? _("*Momentary insuccess.* {1} is expected, but the input has {2}. The state "
                       "becomes b.")
                   : _("*Momentary insuccess.* {1} is expected, but the input is used up. The "
                       "state becomes b."),
               Show_symbol(v, link_of(v, now->input)->symbol), next);
}

static Line going_back(const View *v, Step step) {
    return SAY(v,
               _("*Back.* The last thing done was to read {1}. It goes back on the input stack, "
                 "and the position goes back by one."),
               Show_symbol(v, link_of(v, after(v, step)->input)->symbol));
}

static Line trying_again(const View *v, Step step) {
    const Situation *now = after(v, step);
    Line failed = BacktrackTrace_link(v, link_of(v, now[-1].work));
    Line symbol = Show_symbol(v, link_of(v, now[-1].work)->symbol);
    if (now->state == BACKTRACK_NORMAL)
        return SAY(v,
                   _("*Another try.* {1} has led nowhere. Take the next alternative, {2}, and go "
                     "on in state q."),
                   failed, Show_production(v, StackLink_production(v->g, link_of(v, now->work))));
    if (now->state == BACKTRACK_BACK)
        return SAY(v,
                   _("*Another try.* {1} has led nowhere, and was the last alternative. So {2} "
                     "goes back on the input stack, and the retreat goes on."),
                   failed, symbol);
    return SAY(v,
               _("*Error.* The start symbol {1} has no alternative left, so the input is no "
                 "sentence. No try got beyond position {2}."),
               symbol, Show_number(v, v->parse->error_position + 1));
}

static Line succeeding(const View *v, Step step) {
    (void)step;
    return Line_prose(v, _("*Success.* The input is used up, and nothing is left to derive. The "
                           "work stack holds the alternatives that led here."));
}

static Facts added(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(BACKTRACK_RUN.fact, step.fact, v->at.parse));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&MOVE_EXPAND, expanding, added},
    {&MOVE_ADVANCE, advancing, added},
    {&MOVE_INSUCCESS, failing, added},
    {&MOVE_BACK, going_back, added},
    {&MOVE_ANOTHER_TRY, trying_again, added},
    {&MOVE_SUCCESS, succeeding, added},
    {&MOVE_DERIVATION, TopDownEnding_reason, NULL},
    {0},
};

static Scene scene(const View *v) {
    enum { LONGEST_INPUT = 100 };
    Sheet *grammar = GrammarSheet_make(v);
    if (v->parse->is_refused)
        return (Scene){.columns = {{grammar, NULL}}};
    if (View_own_step(v).kind == &MOVE_DERIVATION)
        return TopDownEnding_scene(v);
    Sheet *trace = BacktrackTrace_sheet(v);
    uint32_t position = MIN(Backtrack_of(v->parse)->situations.at[v->at.move].position,
                            v->parse->request.sentence.count);
    PUSH(v->arena, trace->footer,
         CAT(v, Line_of(v, ROLE_QUIET, Text_format(v->arena, " %s ", _("still to read:"))),
             RunSheet_input(v, position, LONGEST_INPUT)));
    return (Scene){.columns = {{grammar, NULL}, {trace, NULL}}, .main = 1};
}

static void print(Document *d, const View *v) {
    TopDownEnding_print(d, v, v->parse->is_refused ? NULL : BacktrackTrace_sheet(v));
}

static void print_blank(Document *d, const View *v) {
    RunSheet_print_blank(d, v, &BACKTRACK_RUN, Backtrack_of(v->parse)->situations.count);
}

static void json(Json *j, const View *v) {
    TopDownEnding_json(j, v);
    if (v->parse->is_refused)
        Json_string(Json_key(j, "refusal"), Line_text(j->arena, LeftRecursion_told(v)));
}

static const Phase PARSE_PHASE = {.key = "parse",
                                  .piece = "trace",
                                  .name = TracePhase_name,
                                  .title = TracePhase_title,
                                  .steps = STEPS,
                                  .scene = scene,
                                  .ask = BacktrackTrace_ask,
                                  .print = print,
                                  .prints_last_step = true,
                                  .print_blank = print_blank,
                                  .json = json};

static Line assignment(const View *v, const Task *task) {
    if (task->requests.count > 0)
        return SAY(v,
                   _("*Task.* Parse {1} by descent with backtracking, trying the alternatives in "
                     "their order."),
                   Show_requests(v, task));
    Line obstacle = LeftRecursion_told(v);
    return obstacle.count > 0 ? obstacle
                              : Line_prose(v, _("*Task.* A descent with backtracking needs no "
                                                "table. Give it a sentence to parse."));
}

static Line verdict(const View *v) {
    Line obstacle = LeftRecursion_told(v);
    return obstacle.count > 0
               ? obstacle
               : Line_prose(v, _("*Done.* Backtracking takes any grammar without left recursion, "
                                 "but its work can grow exponentially."));
}

const Method BACKTRACK_METHOD = {.key = "backtrack",
                                 .aliases = {"backtracking"},
                                 .name = "Backtracking",
                                 .title = N_("Backtracking"),
                                 .about = N_("tries the alternatives in turn, and retreats"),
                                 .k = 1,
                                 .top_down = true,
                                 .lacks_zero = true,
                                 .phases = {&GRAMMAR_PHASE},
                                 .parse = Backtrack_run,
                                 .parse_phases = {&PARSE_PHASE},
                                 .assignment = assignment,
                                 .verdict = verdict,
                                 .parts = BACKTRACK_PARTS};
