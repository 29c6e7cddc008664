#include "tui/practice/asking.h"

#include "present/lesson/feedback.h"
#include "present/show.h"
#include "tui/widgets/help.h"
#include "tui/widgets/scrolling.h"

enum { NOTE_HEIGHT = 6, LAST_HINT = 3 };

static const Question *question_of(const App *app) {
    return &Practising_of(app)->practice->questions.at[Practising_of(app)->question];
}

/* For words that must outlive the frame. */
static View lasting_view(const App *app) {
    return View_in(App_view(app), Practising_of(app)->arena);
}

static View asking_view(const App *app) {
    View v = lasting_view(app);
    v.asked = question_of(app);
    return v;
}

static void show_mode(App *app, const Mode *mode) {
    app->top->mode = mode;
    App_forget_panes(app);
}

void Asking_warn_once(App *app) {
    if (Practising_of(app)->practice->warning && !Practising_of(app)->has_warned) {
        App_notice(app, "%s", Practising_of(app)->practice->warning);
        Practising_of(app)->has_warned = true;
    }
}

static uint32_t next_from(const App *app, uint32_t from) {
    const Practising *state = Practising_of(app);
    if (!state->asks_all)
        return Practice_next(state->practice, from, state->phase);
    while (from < state->practice->questions.count &&
           (!Practice_counts(state->practice, from) || state->practice->is_passed[from]))
        from++;
    bool exists = from < state->practice->questions.count;
    return exists && Practice_is_in_phase(state->practice, from, state->phase) ? from : NONE;
}

void Asking_from(App *app, uint32_t from) {
    Practising *state = Practising_of(app);
    uint32_t next = from == NONE ? NONE : next_from(app, from);
    state->hints = 0;
    state->has_missed = false;
    state->has_stray_keys = false;
    state->is_answered = false;
    if (next == NONE) {
        show_mode(app, Practising_of(app)->score_mode);
        return;
    }
    state->question = next;
    App_go(app, (Position){app->at.task, question_of(app)->asked_at});
    View v = asking_view(app);
    RowFilling_begin(&state->row, &v);
    show_mode(app, &ASKING_MODE);
}

static void go_on(App *app) {
    Practising_of(app)->feedback = (Line){0};
    Asking_from(app, Practising_of(app)->question + 1);
}

/* After a right answer the next question comes at once, unless that would hide what was earned. */
static void settle(App *app, Result result, Line feedback) {
    Practising *state = Practising_of(app);
    const Question *question = question_of(app);
    Practice_record(state->practice, state->question, result);
    Asking_warn_once(app);
    state->feedback = feedback;
    uint32_t next = next_from(app, state->question + 1);
    bool is_same_phase =
        next != NONE &&
        Task_moment(App_task(app), state->practice->questions.at[next].asked_at).phase ==
            Task_moment(App_task(app), question->asked_at).phase;
    if ((result == RESULT_RIGHT || result == RESULT_HELPED) && is_same_phase) {
        Asking_from(app, next);
        return;
    }
    state->is_answered = true;
    App_go(app, (Position){app->at.task, question->shown_at});
}

static Line answer_of(const App *app, const View *v) {
    Line answer =
        Feedback_parts(v, question_of(app), Question_answer(v->arena, v->task, question_of(app)));
    return answer.count > 0 ? answer : Line_prose(v, _("none"));
}

/* The miss is stored at once, so that leaving does not undo it. */
static void allow_retry(App *app, const Judgement *judgement) {
    Practising *state = Practising_of(app);
    View v = lasting_view(app);
    Practice_record(state->practice, state->question, RESULT_WRONG);
    Asking_warn_once(app);
    state->has_missed = true;
    /* Without a misconception to name, the miss gives the rule, which is the first hint. */
    if (!judgement->misconception)
        state->hints = MAX(state->hints, 1);
    state->feedback = Feedback_on_first_miss(&v, question_of(app), judgement);
    Line_list(&v, &state->feedback, " ", Line_of(&v, ROLE_STRONG, _("Try again.")));
}

static void check(App *app) {
    Practising *state = Practising_of(app);
    if (state->is_answered) {
        go_on(app);
        return;
    }
    View v = lasting_view(app);
    View asking = asking_view(app);
    const char *text = RowFilling_answer(&state->row, &asking);
    if (!*Text_skip_spaces(text)) {
        state->feedback =
            Line_prose(&v, _("Type an answer first; if there is nothing, type: none"));
        return;
    }
    Judgement judgement = Judgement_make(state->arena, v.notation, v.task, question_of(app), text);
    if (judgement.trouble)
        state->feedback = Feedback_on_answer(&v, question_of(app), &judgement);
    else if (!judgement.is_right && !state->has_missed &&
             question_of(app)->skill->shape != SHAPE_VERDICT)
        allow_retry(app, &judgement);
    else if (!judgement.is_right)
        settle(app, RESULT_WRONG, Feedback_on_answer(&v, question_of(app), &judgement));
    else
        settle(
            app, state->hints > 0 || state->has_missed ? RESULT_HELPED : RESULT_RIGHT,
            CAT(&v, Line_of(&v, ROLE_GOOD, _("Right: ")), Line_head(&v, answer_of(app, &v), 68)));
}

static void skip(App *app) {
    View v = lasting_view(app);
    if (Practising_of(app)->is_answered)
        go_on(app);
    else
        settle(app, Practising_of(app)->has_missed ? RESULT_WRONG : RESULT_SKIPPED,
               SAY(&v, _("*The answer:* {1}"), answer_of(app, &v)));
}

static void hint(App *app) {
    Practising *state = Practising_of(app);
    View v = lasting_view(app);
    if (state->is_answered)
        return;
    const Question *question = question_of(app);
    state->hints++;
    if (state->hints == LAST_HINT)
        skip(app);
    else if (state->hints == 1)
        state->feedback = SAY(&v, _("*The rule.* {1}"), question->skill->rule(&v));
    else
        state->feedback = SAY(&v, _("*Where to look.* {1} The next hint is the answer."),
                              question->skill->where(&v, question));
}

static void move_on(App *app) {
    Practice_move_on(Practising_of(app)->practice, Practising_of(app)->question);
    go_on(app);
}

static void toggle_phase(App *app) {
    Practising *state = Practising_of(app);
    View v = lasting_view(app);
    const Phase *phase = Task_moment(v.task, question_of(app)->asked_at).phase;
    state->phase = state->phase ? NULL : phase->key;
    state->feedback = state->phase
                          ? SAY(&v, _("The questions end with this phase: {1}."), phase->name(&v))
                          : Line_prose(&v, _("The questions go on through all phases."));
}

static void show_score(App *app) {
    show_mode(app, Practising_of(app)->score_mode);
}

static Page asking_page(App *app, Layer *layer, const View *screen) {
    const Practising *state = (const Practising *)layer;
    const Question *question = question_of(app);
    View *v = NEW(screen->arena, View);
    *v = *screen;
    if (!state->is_answered || question->shown_at == question->asked_at) {
        v->asked = question;
        *v = View_at(*v, v->task, question->asked_at);
    }
    Page page = {.scene = Scene_of_step(v), .note_height = NOTE_HEIGHT};
    Line count = Line_of(
        v, ROLE_QUIET,
        Text_format(v->arena, "%u/%u ", Practice_total(state->practice, state->question) + 1,
                    Practice_total(state->practice, state->practice->questions.count)));
    bool is_about_last =
        !state->is_answered && state->feedback.count > 0 && state->feedback.at[0].role == ROLE_GOOD;
    if (is_about_last)
        PUSH(v->arena, page.notes, state->feedback);
    PUSH(v->arena, page.notes, CAT(v, count, question->skill->question(v, question)));
    if (!is_about_last && state->feedback.count > 0)
        PUSH(v->arena, page.notes, state->feedback);
    if (state->is_answered)
        return page;
    RowFilling_show(&state->row, &page.scene);
    bool is_in_table = state->row.columns.count > 0;
    if (state->hints == 0 && !state->has_missed)
        PUSH(v->arena, page.notes, Line_of(v, ROLE_QUIET, question->skill->example(v)));
    if (is_about_last && Practice_is_mastered(state->practice, state->question))
        PUSH(
            v->arena, page.notes,
            Line_prose(
                v, _("You seem to know this kind of question. Ctrl-G moves on to the next kind.")));
    page.input = &state->row.editor.input;
    const char *column =
        is_in_table ? state->row.columns.at[state->row.editor.at.column - 1] : NULL;
    page.prompt = column ? SAY(v, "[{1}]", Show_text(v, column)) : Show_text(v, ">");
    return page;
}

static void type(App *app, Key key) {
    if (!Practising_of(app)->is_answered)
        RowFilling_take(&Practising_of(app)->row, key);
    else if (key == RIGHT_KEY || (key == ' ' && !Practising_of(app)->has_stray_keys))
        go_on(app);
    else if (key == 'q' && !Practising_of(app)->has_stray_keys)
        app->quits = true;
    else
        Practising_of(app)->has_stray_keys = true;
}

/* The lines of a paste are the parts of one answer. */
static void paste(App *app, const char *text) {
    Strings lines = Text_split(app->frame, text, '\n');
    const char *separator = Grammar_find(app->lesson->g, ",") == NONE ? ", " : " ";
    const char *previous = "";
    for (uint32_t i = 0; i < lines.count && !Practising_of(app)->is_answered; i++) {
        const char *line = lines.count > 1 ? Text_trim(app->frame, lines.at[i]) : text;
        if (!*line)
            continue;
        if (*previous)
            Input_insert(&Practising_of(app)->row.editor.input,
                         strchr(",;{", previous[strlen(previous) - 1]) || strchr("|}", *line)
                             ? " "
                             : separator);
        Input_insert(&Practising_of(app)->row.editor.input, line);
        previous = line;
    }
}

static void retype(App *app, const char *text) {
    if (!Practising_of(app)->is_answered)
        RowFilling_retype(&Practising_of(app)->row, text);
}

static void click(App *app, const Hit *hit, uint32_t row) {
    (void)row;
    RowFilling_click(&Practising_of(app)->row, hit);
}

static bool is_asking(const App *app) {
    return !Practising_of(app)->is_answered;
}

static bool is_answered(const App *app) {
    return Practising_of(app)->is_answered;
}

static const Command ASKING_COMMANDS[] = {
    {{ENTER},
     "Enter",
     N_("check"),
     N_("check the answer; then go on"),
     check,
     is_asking,
     N_("Check")},
    {{ENTER}, "Enter", N_("next question"), NULL, check, is_answered, N_("Next question")},
    {{TAB},
     "Tab",
     N_("hint"),
     N_("a hint: the rule, then where to look, then the answer"),
     hint,
     is_asking,
     N_("Hint")},
    {{CONTROL('n'), PAGE_DOWN_KEY},
     "^N",
     N_("answer"),
     N_("show the answer, and so skip the question"),
     skip,
     is_asking,
     N_("Show the answer")},
    {{ESCAPE},
     "Esc",
     N_("leave"),
     N_("leave practice; your progress is kept"),
     App_pop,
     NULL,
     N_("Leave")},
    {{F1_KEY}, "F1", N_("help"), N_("this help"), Help_open, NULL, NULL},
    {{CONTROL('g')},
     "^G",
     NULL,
     N_("move on to the next kind of question"),
     move_on,
     NULL,
     N_("Move on")},
    {{CONTROL('t')}, "^T", N_("score"), N_("the score so far"), show_score, NULL, N_("Score")},
    {{CONTROL('p')},
     "^P",
     N_("this phase"),
     N_("practise this phase only, or all again"),
     toggle_phase,
     NULL,
     N_("This phase only")},
    {{UP_KEY, DOWN_KEY, SHIFT_LEFT_KEY, SHIFT_RIGHT_KEY},
     N_("↑↓"),
     NULL,
     N_("scroll the pane whose title is lit; Shift with ← or → scrolls sideways"),
     Scrolling_by_key,
     NULL,
     NULL},
    {{CONTROL('o')}, "^O", NULL, N_("light up another pane"), Scrolling_focus_next, NULL, NULL},
    COMMANDS_END,
};

const Mode ASKING_MODE = {.compose = asking_page,
                          .commands = {ASKING_COMMANDS},
                          .take = type,
                          .click = click,
                          .paste = paste,
                          .retype = retype,
                          .place = PLACE_PRACTICE};
