#include "tui/tools/saving.h"

#include <stdlib.h>

#include "present/show.h"
#include "tui/widgets/menu.h"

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
    {N_("Beamer: a slide for each step"), "beamer", false, false},
    {N_("SVG: the automaton and the trees"), "svg", false, false},
    {N_("DOT: the automaton and the trees"), "dot", false, false},
    {N_("CSV: the table"), "csv", false, false},
    {N_("JSON: the results, for scripts"), "json", false, false},
    {N_("The grammar and its tasks"), "g", false, false},
};

const char *Saving_free_path(const App *app, const char *suffix, const char *ending) {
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
    if (!trouble && app->options.deliver)
        app->options.deliver(path);
    return !trouble;
}

const char *Saving_grammar(App *app, Lesson *lesson) {
    const char *path = Saving_free_path(
        app, lesson->rewrites.count > 0 ? Transformation_key(LAST(lesson->rewrites)->kind) : "",
        "g");
    return save(app, &(Report){.lesson = lesson}, "g", path) ? path : NULL;
}

static const char *chosen_path(const App *app, const Menu *menu) {
    const char *ending = KINDS[menu->chosen].ending;
    return Saving_free_path(app, App_task(app)->method->key,
                            Text_equal(ending, "beamer") ? "tex" : ending);
}

static Sheet *kinds_sheet(App *app, const Menu *menu, const View *v) {
    Sheet *sheet = Sheet_new(v, Show_method(v, App_task(app)->method), 1);
    for (uint32_t i = 0; i < menu->count; i++)
        SHEET_ADD(sheet, Show_text(v, _(KINDS[i].name)));
    return sheet;
}

static Line path_note(App *app, const Menu *menu, const View *v) {
    return SAY(v, _("Enter writes the new file {1}, in this folder."),
               Show_text(v, chosen_path(app, menu)));
}

static void save_chosen(App *app, const Menu *menu) {
    uint32_t kind = menu->chosen;
    const Method *method = App_task(app)->method;
    if (Text_equal(KINDS[kind].ending, "csv") && !Method_has_grids(method) &&
        App_lacks_table(app, method))
        return;

    /* A method that was picked here is a task of the saved file too. */
    Lesson lesson = *app->lesson;
    lesson.has_tasks = true;
    Report report = {.lesson = &lesson,
                     .tasks = {app->at.task, app->at.task + 1},
                     .steps = KINDS[kind].steps,
                     .worksheet = KINDS[kind].worksheet};
    if (save(app, &report, KINDS[kind].ending, chosen_path(app, menu)))
        App_pop(app);
}

void Saving_open(App *app) {
    static const MenuKind SAVE = {.heading = N_("Save this task"),
                                  .sheet = kinds_sheet,
                                  .note = path_note,
                                  .choose = save_chosen};
    Menu_open(app, &SAVE, COUNT_OF(KINDS), 0);
}
