#include "tui/modes/answering.h"

#include "base/new_file.h"
#include "present/grammar_text.h"
#include "topics/tools.h"
#include "tui/core/typed.h"
#include "tui/modes/own_grammar.h"
#include "tui/widgets/help.h"
#include "tui/widgets/pager.h"
#include "tui/widgets/scrolling.h"
#include "tutor/practice/progress.h"

typedef struct {
    Pager pager;
    const OwnAnswer *answer;
} Judged;

static const char *answer_path(const App *app) {
    const char *stem =
        Text_equal(app->lesson->path, "-") ? "grammar" : File_stem(app->frame, app->lesson->path);
    return Text_format(app->frame, "%s-answer-%u.g", stem, app->at.task + 1);
}

/* Gives what the student has written so far, or else what there is to begin with. */
static Bytes text_so_far(const App *app) {
    Bytes bytes = {0};
    if (File_read(app->frame, answer_path(app), &bytes) == 0)
        return bytes;
    View v = App_view(app);
    const char *text =
        v.task->method->hides_grammar ? "" : GrammarText_productions(&v, app->lesson->plain);
    if (*text && !v.g->came_augmented && v.g->start != v.g->nonterminals.first)
        text = Text_format(v.arena, "%%start %s\n%s",
                           GrammarText_nonterminal(v.arena, Grammar_name(v.g, v.g->start)), text);
    return (Bytes){text, strlen(text)};
}

static bool save(App *app, Bytes text) {
    int failure = NewFile_write(app->frame, answer_path(app), text);
    if (failure)
        App_notice(app, _("Your grammar cannot be saved as %s: %s."), answer_path(app),
                   strerror(failure));
    return failure == 0;
}

typedef struct {
    const App *app;
    Bytes text;
    Diagnostics diagnostics;
    const OwnAnswer *answer;
} JudgeJob;

static void run_judge(Arena *arena, void *argument) {
    JudgeJob *job = argument;
    job->diagnostics = Diagnostics_make(arena);
    job->answer = OwnAnswer_judge(arena, job->app->lesson, App_task(job->app),
                                  Text_format(arena, "%s", answer_path(job->app)), job->text, NULL,
                                  &job->diagnostics);
}

static void write_judgement(App *app, const Pager *pager, Document *document, const View *v) {
    (void)app;
    OwnAnswer_write(document, v, ((const Judged *)pager)->answer);
}

static void record(App *app, const OwnAnswer *answer) {
    Progress head = {
        .title = app->lesson->title, .method = App_task(app)->method->name, .questions = 1};
    const char *warning = Progress_save(
        app->frame, Progress_path(app->frame, app->lesson, App_task(app)), head,
        (Record){"grammar", 0, OwnAnswer_is_right(answer) ? RESULT_RIGHT : RESULT_WRONG});
    if (warning)
        App_notice(app, "%s", warning);
}

static const Command COMMANDS[] = {
    {{ENTER},
     "Enter",
     N_("change it"),
     N_("type your grammar here"),
     Answering_type,
     NULL,
     N_("Change it")},
    {{'e'}, "e", N_("editor"), N_("write your grammar in your editor"), Answering_edit, NULL, NULL},
    COMMANDS_END,
};

static const Mode JUDGED_MODE = {
    .compose = Pager_page,
    .commands = {COMMANDS, PAGER_COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS}};

static void judge(App *app, Bytes text) {
    Judged *self = LAYER_NEW(Judged, app, &JUDGED_MODE);
    Arena *arena = self->pager.layer.arena;
    JudgeJob job = {.app = app, .text = text};
    if (!App_refuses(app, _("The comparison"), Arena_try(arena, run_judge, &job)) && !job.answer)
        App_report(app, &job.diagnostics);
    if (!job.answer) {
        Arena_free(arena);
        return;
    }
    record(app, job.answer);
    self->answer = job.answer;
    self->pager.heading = Text_format(arena, _("Your grammar, in %s"), answer_path(app));
    self->pager.write = write_judgement;
    App_pop_all(app);
    App_push(app, &self->pager.layer);
}

static void take_text(App *app, LessonRequest request) {
    Bytes text = {request.text, strlen(request.text)};
    if (Text_equal(request.file, "-") && !save(app, text))
        Typed_keep(app, request.text);
    judge(app, text);
}

/* A web page writes the file at each change. */
static const char *file_at_once(const App *app) {
    return App_is_page(app) ? answer_path(app) : NULL;
}

void Answering_type(App *app) {
    OwnGrammar_ask(app, text_so_far(app).at, true, file_at_once(app), take_text);
}

void Answering_paste(App *app, const char *text) {
    OwnGrammar_ask(app, text, false, file_at_once(app), take_text);
}

void Answering_edit(App *app) {
    if (!app->options.edit) {
        Answering_type(app);
        return;
    }
    if (!File_exists(answer_path(app)) && !save(app, text_so_far(app)))
        return;
    if (!app->options.edit(app->frame, answer_path(app)))
        App_notice(app, "%s", _("The editor failed. Name one in VISUAL or EDITOR."));
    judge(app, text_so_far(app));
}
