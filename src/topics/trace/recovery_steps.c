#include "topics/trace/recovery_steps.h"

#include "model/parse/recovery.h"
#include "present/show.h"
#include "topics/table/show_action.h"
#include "topics/trace/configuration.h"
#include "topics/trace/run_sheet.h"
#include "topics/trace/trace_phase.h"

static const Move *move_of(const View *v, Step step) {
    return &v->parse->moves.at[step.fact];
}

static Line symbol_of(const View *v, Step step) {
    return Show_symbol(v, Configuration_recovered_symbol(v, move_of(v, step)));
}

static bool has_error_token(const View *v) {
    return Grammar_find_terminal(v->g, "error") != NONE;
}

/* An error is counted at the first move that finds it. */
static uint32_t number_of_error(const View *v, Step step) {
    const Move *move = move_of(v, step);
    for (const Move *earlier = move - 1;
         earlier > v->parse->moves.at && earlier->position == move->position; earlier--)
        if (earlier->kind == &MOVE_ERROR)
            return NONE;
    return Indices_find(&v->parse->errors, move->position);
}

Line RecoverySteps_error(const View *v, Step step) {
    uint32_t number = number_of_error(v, step);
    Line failure = TracePhase_failure(v, move_of(v, step));
    if (number == NONE)
        return SAY(v,
                   _("*Still in error.* {1} So soon after the last error, this does not count as a "
                     "new one."),
                   failure);
    return SAY(
        v,
        _("*Error {1}.* {2} The parser notes that, and looks for a place from which it can go on."),
        Show_number(v, number + 1), failure);
}

Line RecoverySteps_skip(const View *v, Step step) {
    const StackEntry *top = &v->parse->stack.at[move_of(v, step)->stack];
    Line terminal = symbol_of(v, step);
    if (!v->c->top_down)
        return SAY(
            v,
            has_error_token(v)
                ? _("*Skip.* {1} cannot come after the token error here, so it is thrown away.")
                : _("*Skip.* {1} cannot come after any goto of this state, so it is thrown away."),
            terminal);
    if (top->row == NONE)
        return SAY(v, _("*Skip.* Nothing more is expected, so {1} is thrown away."), terminal);
    bool is_synch = Recovery_is_synch(
        v->c, (Cell){top->row, Configuration_recovered_symbol(v, move_of(v, step))});
    return SAY(v,
               is_synch
                   ? _("*Skip.* The cell says synch, but without {2} nothing would be left to "
                       "parse the rest with. So {1} is thrown away.")
                   : _("*Skip.* {1} can neither begin {2} nor follow it, so it is thrown away."),
               terminal, Show_symbol(v, top->symbol));
}

Line RecoverySteps_pop(const View *v, Step step) {
    const Move *move = move_of(v, step);
    const StackEntry *gone = &v->parse->stack.at[move[-1].stack];
    SymbolId next = Parse_terminal_at(v->parse, move->position);
    if (!v->c->top_down)
        return SAY(v,
                   has_error_token(v)
                       ? _("*Pop.* State {1} has no use for the token error, so it goes, with {2}.")
                       : _("*Pop.* State {1} has no goto after which any of the remaining input "
                           "can come, so it goes, with {2}."),
                   Show_row(v, gone->row), symbol_of(v, step));
    if (gone->row == NONE)
        return SAY(v, _("*Pop.* The parser goes on as if the missing {1} had been there."),
                   symbol_of(v, step));
    return SAY(v,
               Recovery_is_synch(v->c, (Cell){gone->row, next})
                   ? _("*Pop.* The cell says synch: {2} can follow {1}. So {1} is given up, and "
                       "the parser goes on with what comes after it.")
                   : _("*Pop.* No input is left to skip, so {1} is given up."),
               symbol_of(v, step), Show_symbol(v, next));
}

Line RecoverySteps_insert(const View *v, Step step) {
    return SAY(v,
               _("*Insert.* From state {1} the token error can be read. It is put in front of the "
                 "input, and stands for all that is wrong here."),
               Show_row(v, v->parse->stack.at[move_of(v, step)->stack].row));
}

Line RecoverySteps_assume(const View *v, Step step) {
    const Move *move = move_of(v, step);
    return SAY(v,
               _("*Push.* {1}, and from there {2} can come next. The parser goes on as if it had "
                 "read a whole {3}."),
               Show_entry(v, move->goto_entry),
               Show_symbol(v, Parse_terminal_at(v->parse, move->position)), symbol_of(v, step));
}

Line RecoverySteps_stop(const View *v, Step step) {
    enum { MOST_LISTED = 12 };
    const Move *move = move_of(v, step);
    Line places = {0};
    for (uint32_t i = 0; i < MIN(v->parse->errors.count, MOST_LISTED); i++)
        Line_list(v, &places, ", ", Show_number(v, v->parse->errors.at[i] + 1));
    if (v->parse->errors.count > MOST_LISTED)
        Line_list(v, &places, " ", Show_more(v, v->parse->errors.count - MOST_LISTED));
    bool is_through = v->c->top_down || move->entry != NONE;
    return SAY(v,
               is_through
                   ? _("*Stop.* The parser has got through the input, but that is no sentence. "
                       "Errors were found at these terminals, counted from 1: {1}.")
                   : _("*Stop.* There is no place from which the parser could go on. Errors were "
                       "found at these terminals, counted from 1: {1}."),
               places);
}

static const StepKind *const KINDS[] = {&MOVE_SKIP, &MOVE_POP, &MOVE_INSERT, &MOVE_ASSUME,
                                        &MOVE_STOP};

const MoveWords RECOVERY_WORDS[] = {
    (const char *const[]){"skip", "discard", "scan", "sari", NULL},
    (const char *const[]){"pop", "synch", "scoate", NULL},
    (const char *const[]){"insert", "inserează", NULL},
    (const char *const[]){"push", "pune", NULL},
    (const char *const[]){"stop", NULL},
    NULL,
};

uint32_t RecoverySteps_index(const StepKind *kind) {
    for (uint32_t i = 0; i < COUNT_OF(KINDS); i++)
        if (KINDS[i] == kind)
            return i;
    return NONE;
}

static Line question(const View *v, const Question *q) {
    (void)q;
    return Line_prose(v, _("*How does the parser recover?*"));
}

static const char *example(const View *v) {
    return v->c->top_down ? _("write skip or pop") : _("write skip, pop, push or insert");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of(arena, (Part){.id = RecoverySteps_index(
                                      task->parses.at[q->parse]->moves.at[q->subject].kind)});
}

static Line rule(const View *v) {
    if (v->c->top_down)
        return Line_prose(
            v,
            _("Pop a terminal that does not match, and a nonterminal at a synch cell or at the end "
              "of the input. Otherwise skip; also if the nonterminal is the last on the stack."));
    return Line_prose(v, has_error_token(v)
                             ? _("Pop until the token error can be read, and insert it. After it, "
                                 "skip what cannot come next.")
                             : _("Pop down to a state with a goto that will do. Skip until a "
                                 "terminal can come after that goto, and push its nonterminal."));
}

static Line where(const View *v, const Question *q) {
    (void)q;
    return Line_prose(v, _("Look at the top of the stack, and at the next terminal."));
}

static void read(Typing *t, const Task *task, const Question *q) {
    (void)task;
    (void)q;
    MoveWords_read(t, RECOVERY_WORDS);
}

static Line show(const View *v, Part part) {
    return Line_of(v, ROLE_WORD, RECOVERY_WORDS[part.id][0]);
}

static const Skill SKILL = {.key = "recovery",
                            .name = N_("error recovery"),
                            .subject = SUBJECT_MOVE,
                            .question = question,
                            .shape = SHAPE_OWN,
                            .example = example,
                            .answer = answer,
                            .rule = rule,
                            .where = where,
                            .read = read,
                            .show = show};

void RecoverySteps_ask(Quiz *quiz, uint32_t move) {
    if (Move_recovers(&quiz->task->parses.at[quiz->at.parse]->moves.at[move]))
        Quiz_ask(quiz, &SKILL, move, quiz->at.steps.first + move - 1, quiz->at.steps.first + move);
}
