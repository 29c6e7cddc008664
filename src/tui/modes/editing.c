#include "tui/modes/editing.h"

#include <errno.h>
#include <unistd.h>

#include "base/new_file.h"
#include "tui/modes/answering.h"
#include "tui/modes/own_grammar.h"
#include "tui/modes/reloading.h"
#include "tui/tools/saving.h"

/* What is not the user's own to change is copied first. NULL if that fails. */
static const char *path_to_edit(App *app) {
    Lesson *lesson = app->lesson;
    if (lesson->rewrites.count > 0 || Text_equal(lesson->path, "-"))
        return Saving_grammar(app, lesson);
    if (!lesson->is_bundled && (access(lesson->path, W_OK) == 0 || errno != EACCES))
        return lesson->path;
    const char *copy = Saving_free_path(app, "", "g");
    Bytes bytes = {0};
    int failure = File_read(app->frame, lesson->path, &bytes);
    failure = failure ? failure : NewFile_write(app->frame, copy, bytes);
    if (failure)
        App_notice(app, _("The exercise cannot be copied to %s: %s."), copy, strerror(failure));
    else
        App_notice(app, _("You are working on a copy of the exercise: %s."), copy);
    return failure ? NULL : copy;
}

static void take_text(App *app, LessonRequest request) {
    Reloading_run(app, OwnGrammar_keep(app, request));
}

void Editing_run(App *app) {
    if (App_task(app)->method->asks_for_grammar) {
        Answering_edit(app);
        return;
    }
    if (app->lesson->text) {
        OwnGrammar_ask(app, app->lesson->text, true, NULL, take_text);
        return;
    }
    const char *path = path_to_edit(app);
    if (!path)
        return;
    if (!app->options.edit) {
        OwnGrammar_open_file(app, path, take_text);
        return;
    }
    /* From now on the copy is the lesson's file, even if it does not read. */
    app->lesson->path = Text_format(app->lesson->arena, "%s", path);
    app->lesson->is_bundled = false;
    app->lesson->rewrites.count = 0;
    LessonRequest request = app->options.request;
    request.file = path;
    if (!app->options.edit(app->frame, path))
        App_notice(app, "%s", _("The editor failed. Name one in VISUAL or EDITOR."));
    if (!Reloading_run(app, request))
        App_notice(app, "%s", _("The last good grammar is kept. Press e to edit again."));
}
