#include "tui/practice/practising.h"

#include "tui/practice/asking.h"
#include "tui/practice/score.h"
#include "tui/widgets/help.h"
#include "tutor/practice/review.h"

static const Mode SCORE_MODE;

static void enter(App *app) {
    App_pop_all(app);
    App_push(app, App_new_layer(app, &ASKING_MODE, sizeof(Practising)));
    Practising_of(app)->score_mode = &SCORE_MODE;
}

static void begin(App *app, const char *phase) {
    Practising *state = Practising_of(app);
    Arena_free(state->arena);
    Arena *arena = Arena_new(state->layer.arena);
    *state = (Practising){.layer = state->layer,
                          .score_mode = &SCORE_MODE,
                          .arena = arena,
                          .phase = phase,
                          .has_warned = state->has_warned,
                          .row = {.arena = arena, .editor.input.arena = arena}};
    state->practice = Practice_open(state->arena, app->lesson, App_task(app));
}

static Page score_page(App *app, Layer *layer, const View *v) {
    (void)app;
    return Score_page(v, ((const Practising *)layer)->practice);
}

static void ask_again(App *app) {
    Practising *state = Practising_of(app);
    state->asks_all = false;
    state->feedback = (Line){0};
    if (Practice_reopen(state->practice, app->event.key == 'r' ? RESULT_WRONG : RESULT_RIGHT,
                        state->phase) == 0)
        App_notice(app, "%s", _("Nothing was missed."));
    Asking_from(app, 0);
}

/* Looks through the tasks from this one on. Gives false if none has an open question. */
static bool resume_from(App *app, uint32_t first, const char *phase) {
    for (uint32_t task = first; task < app->lesson->tasks.count && App_go(app, (Position){task, 0});
         task++) {
        begin(app, phase);
        if (Practice_next(Practising_of(app)->practice, 0, phase) != NONE) {
            Asking_warn_once(app);
            Asking_from(app, 0);
            return true;
        }
    }
    return false;
}

static void ask_extras(App *app) {
    Practising_of(app)->practice->asks_extras = true;
    Practising_of(app)->asks_all = false;
    Practising_of(app)->feedback = (Line){0};
    Asking_from(app, 0);
}

/* The rounds take the three weakest skills in turn. */
static void review(App *app, uint32_t round) {
    enum { WEAKEST = 3 };
    Arena *arena = Arena_new(app->arena);
    Weaknesses all = Review_weaknesses(arena, app->options.request.registry);
    Lesson *lesson = NULL;
    const Weakness *weakness = NULL;
    for (uint32_t i = 0; i < all.count && !lesson; i++) {
        weakness = &all.at[(round % WEAKEST + i) % all.count];
        lesson = Review_lesson(arena, app->options.request, weakness);
    }
    if (!App_adopt(app, arena, lesson) || !weakness) {
        App_notice(
            app, "%s",
            _("There is nothing to review yet: it asks for what you have missed in practice."));
        return;
    }
    enter(app);
    begin(app, NULL);
    Practising_of(app)->practice->only_skill = weakness->skill;
    Practising_of(app)->review_round = round;
    Asking_from(app, 0);
}

void Practising_review(App *app) {
    review(app, 0);
}

static void go_on_from_score(App *app) {
    Practising *state = Practising_of(app);
    state->asks_all = false;
    state->feedback = (Line){0};
    if (Practice_next(state->practice, 0, state->phase) != NONE)
        Asking_from(app, 0);
    else if (state->practice->only_skill)
        review(app, state->review_round + 1);
    else if (!resume_from(app, app->at.task + 1, state->phase))
        App_notice(app, "%s", _("No question is left in this exercise."));
}

static const Command SCORE_COMMANDS[] = {
    {{ENTER},
     "Enter",
     N_("go on"),
     N_("the questions that are still to do, here or in the next task"),
     go_on_from_score,
     NULL,
     N_("Go on")},
    {{'r'},
     "r",
     N_("retry missed"),
     N_("ask again what was wrong or skipped"),
     ask_again,
     NULL,
     N_("Retry the missed")},
    {{'a'}, "a", N_("all again"), N_("ask all questions again"), ask_again, NULL, N_("All again")},
    {{'e'},
     "e",
     N_("extra"),
     N_("also ask the rows, moves and gotos that were left out"),
     ask_extras,
     NULL,
     N_("Extra questions")},
    COMMAND_BACK,
    COMMANDS_END,
};

static const Mode SCORE_MODE = {.compose = score_page,
                                .commands = {SCORE_COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS}};

void Practising_resume(App *app, const char *phase) {
    enter(app);
    if (!resume_from(app, app->at.task, phase))
        Asking_from(app, NONE);
}

/* Of several questions about one step, those that have been answered are passed over. */
static uint32_t question_at(const Practice *practice, TaskStep step) {
    uint32_t first = Practice_first_at(practice, step);
    uint32_t open = Practice_next(practice, first, NULL);
    return open != NONE && practice->questions.at[open].asked_at == step ? open : first;
}

void Practising_open(App *app) {
    bool resumes = Task_moment(App_task(app), app->at.step).steps.first == 0;
    enter(app);
    begin(app, NULL);
    Asking_warn_once(app);
    Practising_of(app)->asks_all = !resumes;
    Asking_from(app, resumes ? 0 : question_at(Practising_of(app)->practice, app->at.step));
}

void Practising_open_at(App *app, uint32_t question) {
    enter(app);
    begin(app, NULL);
    Practising *state = Practising_of(app);
    state->asks_all = true;
    Asking_from(app, MIN(question, state->practice->questions.count));
    state->asks_all = false;
    state->has_missed =
        app->top->mode == &ASKING_MODE && state->practice->results[state->question] == RESULT_WRONG;
}

uint32_t Practising_question(const App *app) {
    return Practising_of(app)->question + Practising_of(app)->is_answered;
}
