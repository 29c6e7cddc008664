#include "tui/modes/editing.h"

#include "tui/modes/method_menu.h"
#include "tui/modes/saving.h"

/* What is not the user's own file is copied first. NULL if that fails. */
static const char *path_to_edit(App *app) {
    Lesson *lesson = app->lesson;
    if (lesson->rewrites.count > 0 || Text_equal(lesson->path, "-"))
        return Saving_grammar(app, lesson);
    if (!lesson->is_bundled)
        return lesson->path;
    const char *copy = Saving_free_path(app, "", "g");
    Bytes bytes = {0};
    int failure = File_read(app->frame, lesson->path, &bytes);
    failure = failure ? failure : File_write(app->frame, copy, bytes);
    if (failure)
        App_notice(app, _("The exercise cannot be copied to %s: %s."), copy, strerror(failure));
    else
        App_notice(app, _("You are working on a copy of the exercise: %s."), copy);
    return failure ? NULL : copy;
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
    if (!app->options.edit(app->frame, path))
        App_notice(app, "%s", _("The editor failed. Name one in VISUAL or EDITOR."));
    if (!App_open(app, path))
        App_notice(app, "%s", _("The last good grammar is kept. Press e to edit again."));
    else if (MethodMenu_switch(app, method, at.phase->key) && at.parse != NONE &&
             App_task(app)->parses.count == 0)
        App_go(app, (Position){app->at.task, NONE});
}
