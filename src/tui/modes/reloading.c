#include "tui/modes/reloading.h"

#include "topics/tools.h"
#include "tui/modes/doubting.h"
#include "tui/tools/method_menu.h"

static bool has_sentence(const Task *task, Symbols sentence) {
    FOR_EACH (const ParseRequest, request, task->requests)
        if (Indices_equal(request->sentence, sentence))
            return true;
    return false;
}

/* A sentence that cannot be read now stays remembered, since the next edit may mend that. */
static void parse_again(App *app, TypedSentence typed) {
    Diagnostics unheard = Diagnostics_make(app->frame);
    ParseRequest request;
    Phrase phrase = {typed.text, {_("sentence"), 1, typed.text, 0}};
    if (!Lesson_read_sentence(app->lesson, typed.method, phrase, &request, &unheard)) {
        App_notice(app, _("Your sentence %s is set aside: %s."), typed.text,
                   unheard.list.at[0].message);
        return;
    }
    uint32_t task = Lesson_task_for(app->lesson, typed.method, app->lesson->tasks.at[0]);
    if (App_go(app, (Position){task, 0}) && !has_sentence(App_task(app), request.sentence))
        App_refuses(app, _("The parse"), Task_add_parse(App_task(app), request));
}

typedef struct {
    const Grammar *grammars[2];
    const Equivalence *result;
} LanguageJob;

static void compare_languages(Arena *arena, void *argument) {
    LanguageJob *job = argument;
    job->result = Equivalence_check(arena, job->grammars[0], job->grammars[1]);
}

static void tell_of_language(App *app, const Grammar *old) {
    LanguageJob job = {{old, app->lesson->g}, NULL};
    if (App_refuses(app, _("The comparison"), Arena_try(app->frame, compare_languages, &job)))
        return;
    View v = App_view(app);
    Rivalry rivalry = {
        .names = {Line_prose(&v, _("the old grammar")), Line_prose(&v, _("the new grammar"))}};
    App_notice(app, "%s", Line_text(v.arena, LanguageReport_verdict(&v, job.result)));
    for (int side = 0; side < 2; side++)
        if (job.result->only[side].own)
            App_notice(app, "%s",
                       Line_text(v.arena, LanguageReport_witness(&v, job.result, &rivalry, side)));
}

/* The old grammar is kept until it has been compared with the new one. */
static bool load_and_compare(App *app, LessonRequest request) {
    const Grammar *old = app->lesson->g;
    Arena *old_arena = app->lesson_arena;
    app->lesson_arena = NULL;
    if (!App_load(app, request)) {
        app->lesson_arena = old_arena;
        return false;
    }
    tell_of_language(app, old);
    Arena_free(old_arena);
    return true;
}

static bool reload(App *app, LessonRequest request) {
    const Method *method = App_task(app)->method;
    Moment at = Task_moment(App_task(app), app->at.step);
    if (!load_and_compare(app, request))
        return false;
    FOR_EACH (const TypedSentence, typed, app->sentences)
        parse_again(app, *typed);
    if (!MethodMenu_switch(app, method, at.phase->key) || at.parse == NONE)
        return true;
    const Task *task = App_task(app);
    App_go(app,
           (Position){app->at.task,
                      at.parse < task->parses.count ? Task_step_of_move(task, at.parse, 0) : NONE});
    return true;
}

bool Reloading_run(App *app, LessonRequest request) {
    bool is_loaded = reload(app, request);
    if (is_loaded)
        Doubting_open(app);
    return is_loaded;
}
