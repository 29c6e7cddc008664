#include "tui/saving.h"

#include <stdlib.h>
#include <string.h>

#include "present/show.h"
#include "tui/menu.h"
#include "tui/methods.h"

static const struct {
    const char *name;
    const char *ending;
    bool steps;
    bool worksheet;
} KINDS[] = {
    {N_("Text: the results"), "txt", false, false},
    {N_("Text: every step with its reason"), "txt", true, false},
    {N_("Markdown: the results"), "md", false, false},
    {N_("Markdown: every step with its reason"), "md", true, false},
    {N_("LaTeX: the results"), "tex", false, false},
    {N_("LaTeX: every step with its reason"), "tex", true, false},
    {N_("LaTeX: a worksheet with blank tables"), "tex", false, true},
    {N_("DOT: the automaton and the trees"), "dot", false, false},
    {N_("CSV: the table"), "csv", false, false},
    {N_("JSON: the results, for scripts"), "json", false, false},
    {N_("The grammar and its tasks"), "g", false, false},
};

static const char *free_path(const App *app, const char *suffix, const char *ending) {
    const char *stem =
        Text_equal(app->lesson->path, "-") ? "grammar" : File_stem(app->frame, app->lesson->path);
    return File_free_name(
        app->frame, Text_format(app->frame, "%s%s%s", stem, *suffix ? "-" : "", suffix), ending);
}

static bool save(App *app, const Report *report, const char *ending, const char *path) {
    View v =
        View_make(app->frame, report->lesson,
                  app->options.charset == CHARSET_UNICODE ? CHARSET_UNICODE : CHARSET_ASCII_SIGNS);
    const char *trouble = app->options.save(&v, report, ending, path);
    if (trouble)
        App_notice(app, "%s", trouble);
    else
        App_notice(app, _("Saved as %s."), path);
    return !trouble;
}

const char *Saving_grammar(App *app, Lesson *lesson) {
    const char *path = free_path(
        app, lesson->rewrites.count > 0 ? Transformation_key(LAST(lesson->rewrites)->kind) : "",
        "g");
    return save(app, &(Report){.lesson = lesson}, "g", path) ? path : NULL;
}

static const char *chosen_path(const App *app) {
    return free_path(app, App_task(app)->method->key, KINDS[app->menu.chosen].ending);
}

static Sheet *kinds_sheet(App *app, const View *v) {
    Sheet *sheet = Sheet_new(v, Show_method(v, App_task(app)->method), 1);
    for (uint32_t i = 0; i < COUNT_OF(KINDS); i++)
        SHEET_ADD(sheet, Show_text(v, _(KINDS[i].name)));
    return sheet;
}

static Line path_note(App *app, const View *v) {
    return SAY(v, _("Enter writes the new file {1}, in this folder."),
               Show_text(v, chosen_path(app)));
}

static void save_chosen(App *app) {
    uint32_t kind = app->menu.chosen;
    if (Text_equal(KINDS[kind].ending, "csv") && App_lacks_table(app))
        return;
    Report report = {.lesson = app->lesson,
                     .tasks = {app->at.task, app->at.task + 1},
                     .steps = KINDS[kind].steps,
                     .worksheet = KINDS[kind].worksheet};
    if (save(app, &report, KINDS[kind].ending, chosen_path(app)))
        App_pop(app);
}

void Saving_open(App *app) {
    Menu_open(app,
              (Menu){COUNT_OF(KINDS), 0, _("Save this task"), kinds_sheet, path_note, save_chosen});
}

/* What is not the user's own file is copied first. NULL if that fails. */
static const char *path_to_edit(App *app) {
    Lesson *lesson = app->lesson;
    if (lesson->rewrites.count > 0 || Text_equal(lesson->path, "-"))
        return Saving_grammar(app, lesson);
    if (!lesson->is_bundled)
        return lesson->path;
    const char *copy = free_path(app, "", "g");
    Bytes bytes = {0};
    int failure = File_read(app->frame, lesson->path, &bytes);
    failure = failure ? failure : File_write(app->frame, copy, bytes);
    if (failure)
        App_notice(app, _("The exercise cannot be copied to %s: %s."), copy, strerror(failure));
    else
        App_notice(app, _("You are working on a copy of the exercise: %s."), copy);
    return failure ? NULL : copy;
}

/* The shell reads the editor's command, which may have options; the file is only its argument. */
static int run_editor(Arena *arena, const char *path) {
    const char *editor = getenv("VISUAL");
    if (!editor || !*editor)
        editor = getenv("EDITOR");
    if (!editor || !*editor)
        editor = "\"$(command -v sensible-editor nano vi | head -n 1)\"";
    const char *const arguments[] = {"/bin/sh",
                                     "-c",
                                     Text_format(arena, "%s \"$1\"", editor),
                                     "sh",
                                     Text_format(arena, "%s%s", *path == '/' ? "" : "./", path),
                                     NULL};
    return Terminal_run((char *const *)arguments);
}

void Editing_run(App *app) {
    const char *path = path_to_edit(app);
    if (!path)
        return;
    /* From now on the copy is the lesson's file, even if it does not read. */
    app->lesson->path = Text_format(app->lesson->arena, "%s", path);
    app->lesson->is_bundled = false;
    app->lesson->rewrites.count = 0;
    const Method *method = App_task(app)->method;
    Moment at = Task_moment(App_task(app), app->at.step);
    if (run_editor(app->frame, path) != 0)
        App_notice(app, "%s", _("The editor failed. Name one in VISUAL or EDITOR."));
    if (!App_open(app, path))
        App_notice(app, "%s", _("The last good grammar is kept. Press e to edit again."));
    else if (Methods_switch(app, method, at.phase->key) && at.parse != NONE &&
             App_task(app)->parses.count == 0)
        App_go(app, (Position){app->at.task, NONE});
}
