#include "web/files.h"

#include "base/new_file.h"
#include "present/marking/feedback_page.h"
#include "present/marking/marking.h"
#include "read/text/decode.h"
#include "tui/widgets/pager.h"
#include "tutor/practice/progress.h"

static bool is_free_or_holds(Arena *arena, const char *path, Bytes bytes) {
    Bytes own = {0};
    return !File_exists(path) || (File_read(arena, path, &own) == 0 && own.size == bytes.size &&
                                  memcmp(own.at, bytes.at, own.size) == 0);
}

const char *Files_adopt(Arena *arena, const char *path, Bytes bytes) {
    if (Text_ends(path, ".progress") && File_exists(path) && Progress_merge(arena, path, bytes))
        return path;
    const char *dot = strrchr(File_name(path), '.');
    const char *stem = dot ? Text_copy(arena, path, (size_t)(dot - path)) : path;
    for (uint32_t n = 2; !is_free_or_holds(arena, path, bytes); n++)
        path = Text_format(arena, "%s-%u%s", stem, n, dot ? dot : "");
    File_make_folders(arena, File_folder(arena, path));
    if (!File_exists(path))
        NewFile_write(arena, path, bytes);
    return path;
}

typedef struct {
    Pager pager;
    Lesson lesson; /* with only the tasks that the answer is for */
    const char *path;
    Marks marks;
    Diagnostics diagnostics;
} Checked;

static void mark(Arena *arena, void *argument) {
    Checked *self = argument;
    Submission submission = {.name = Text_format(arena, "%s", File_name(self->path)),
                             .unopened = Diagnostics_make(arena)};
    Bytes bytes = {0};
    View v = View_make(arena, &self->lesson, CHARSET_UNICODE);
    v.has_keys = true;
    self->diagnostics = Diagnostics_make(arena);
    if (!Decode_read(arena, self->path, &bytes, &self->diagnostics))
        return;
    PUSH(arena, submission.files, {submission.name, bytes});
    self->marks = Marking_run(&v, &submission, &self->diagnostics);
}

static void write_marks(App *app, const Pager *pager, Document *document, const View *v) {
    (void)app;
    FeedbackPage_write(document, v, &((const Checked *)pager)->marks);
}

/* Gives the names of the tasks' methods, or NULL if one cannot be built. */
static const char *build_tasks(App *app, const Lesson *lesson) {
    Strings names = {0};
    FOR_EACH (Task *const, task, lesson->tasks) {
        PUSH(app->frame, names, Method_title((*task)->method));
        if (App_refuses(app, LAST(names), Task_build(*task, lesson->catalog)))
            return NULL;
    }
    return Text_join(app->frame, names, ", ");
}

void Files_check(App *app, const char *path, bool is_for_all) {
    Checked *self = LAYER_NEW(Checked, app, &PAGER_MODE);
    Arena *arena = self->pager.layer.arena;
    self->lesson = *app->lesson;
    self->lesson.tasks.at += is_for_all ? 0 : app->at.task;
    self->lesson.tasks.count = is_for_all ? self->lesson.tasks.count : 1;
    self->path = path;
    const char *methods = build_tasks(app, &self->lesson);
    bool is_marked = methods && !App_refuses(app, _("The marking"), Arena_try(arena, mark, self));
    if (is_marked && self->diagnostics.errors > 0)
        App_report(app, &self->diagnostics);
    if (!is_marked || self->diagnostics.errors > 0) {
        Arena_free(arena);
        return;
    }
    self->pager.heading = Text_format(arena, _("Your answer, marked for %s"), methods);
    self->pager.write = write_marks;
    App_push(app, &self->pager.layer);
}
