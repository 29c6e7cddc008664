#include "tui/bookmark.h"

/* The file has the grammar as it is now, without the steps that took EBNF out or rewrote it, so
 * its first phase may be shorter. Nor has it the choices that the user made at conflicts. */
static TaskStep step_in_copy(const App *app, const Task *copy) {
    TaskStep old_end = App_task(app)->c->history.phases.at[0].end;
    TaskStep new_end = copy->c->history.phases.at[0].end;
    TaskStep step = app->at.step;
    step = step < old_end ? MIN(step, new_end - 1) : step - old_end + new_end;
    return MIN(step, Task_step_count(copy) - 1);
}

static Position position_in_copy(const App *app, const char *path) {
    Diagnostics unheard = Diagnostics_make(app->frame);
    LessonRequest request = {.registry = app->options.request.registry,
                             .library = app->options.request.library,
                             .file = path};
    const Lesson *copy = Lesson_open(app->frame, &request, &unheard);
    Task *task = copy && app->at.task < copy->tasks.count ? copy->tasks.at[app->at.task] : NULL;
    if (!task || Task_build(task, copy->catalog) != STOP_NONE)
        return (Position){0, 0};
    return (Position){app->at.task, step_in_copy(app, task)};
}

void Bookmark_write(const App *app, const char *path) {
    if (!app->lesson)
        return;
    Lesson lesson = *app->lesson;
    lesson.has_tasks = true;
    View v = View_make(app->frame, &lesson, CHARSET_UNICODE);
    if (app->options.save(&v, &(Report){.lesson = &lesson}, "g", path))
        return;
    Position at = position_in_copy(app, path);
    FILE *file = fopen(path, "a");
    if (file) {
        fprintf(file, "# --at %u:%u\n", at.task + 1, at.step + 1);
        fclose(file);
    }
}
