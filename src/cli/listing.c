/* --list and --progress. */
#include "cli/jobs.h"

#include "present/lesson/feedback.h"
#include "present/show.h"
#include "topics/methods.h"

static void print_line(const Printing *p, Line line) {
    fprintf(p->out, "%s\n", Line_text(p->arena, line));
}

static void print_sheet(const Printing *p, const Sheet *sheet) {
    Range columns = {0, sheet->column_count};
    if (sheet->head)
        print_line(p, Sheet_line(sheet, &sheet->v, sheet->head, sheet->widths, columns));
    for (uint32_t row = 0; row < sheet->row_count; row++)
        print_line(p, Sheet_line(sheet, &sheet->v, Sheet_row(sheet, p->arena, row), sheet->widths,
                                 columns));
}

void Printing_list(Printing *p) {
    enum { NAME_WIDTH = 22 };
    View v = View_make(p->arena, NULL, p->charset);
    LessonRequest request = {.registry = &METHODS, .library = p->arguments->lesson.library};
    Course course = Library_course(p->arena, &request.library);
    if (course.count == 0)
        Diagnostics_error(p->diagnostics, (Place){.file = request.library.data},
                          _("Install lrtutor again."), _("the bundled exercises are missing"));
    FOR_EACH (const CourseEntry, entry, course) {
        Diagnostics unheard = Diagnostics_make(p->arena);
        request.file = entry->path;
        const Lesson *lesson = Lesson_open(p->arena, &request, &unheard);
        if (entry->chapter) {
            fputs(entry > course.at ? "\n" : "", p->out);
            print_line(p, Show_text(&v, _(entry->chapter)));
        }
        print_line(
            p, Show_text(&v, Text_format(p->arena, "  %-*s %s", NAME_WIDTH, File_name(entry->path),
                                         lesson ? lesson->title : "?")));
    }
}

static void add_progress(Printing *p, Sheet *sheet, const char *path) {
    const View *v = &sheet->v;
    Progress progress;
    const char *warning = Progress_load(p->arena, path, &progress);
    if (warning)
        Diagnostics_warn(p->diagnostics, (Place){.file = "lrtutor"}, NULL, "%s", warning);
    if (progress.records.count == 0)
        return;
    Line cells[2 + RESULT_COUNT] = {Show_text(v, progress.title), Show_text(v, progress.method)};
    for (uint32_t i = 0; i < METHODS.count; i++)
        if (Text_equal(METHODS.methods[i]->name, progress.method))
            cells[1] = Show_method(v, METHODS.methods[i]);
    uint32_t counts[RESULT_COUNT];
    for (Result result = 0; result < RESULT_COUNT; result++)
        counts[result] = Progress_count(&progress, result);
    counts[RESULT_OPEN] = progress.questions - MIN(progress.questions, progress.records.count);
    Feedback_score_row(v, counts, cells + 2);
    Sheet_add(sheet, cells, COUNT_OF(cells));
}

/* Opening the practice brings a file of release 1.0 to where it belongs now. */
static const char *path_of_task(Arena *arena, const Lesson *lesson, Task *task) {
    if (Progress_shared_path(arena, lesson, task) && Task_build(task, lesson->catalog) == STOP_NONE)
        Practice_open(arena, lesson, task);
    return Progress_path(arena, lesson, task);
}

void Printing_progress(Printing *p, const Lesson *lesson) {
    View view = View_make(p->arena, NULL, p->charset);
    const View *v = &view;
    Sheet *sheet = Sheet_new(v, (Line){0}, 2 + RESULT_COUNT);
    Line head[2 + RESULT_COUNT] = {Line_prose(v, _("Exercise")), Line_prose(v, _("Method"))};
    Feedback_score_head(v, head + 2);
    Sheet_set_head(sheet, head, COUNT_OF(head));
    sheet->flush_right = ~3U;
    const char *folder = Progress_folder(p->arena);
    Strings paths = folder && !lesson ? File_list(p->arena, folder) : (Strings){0};
    for (uint32_t i = 0; lesson && folder && i < lesson->tasks.count; i++)
        PUSH(p->arena, paths, path_of_task(p->arena, lesson, lesson->tasks.at[i]));
    FOR_EACH (const char *, path, paths)
        if (Text_ends(*path, ".progress"))
            add_progress(p, sheet, *path);
    if (sheet->row_count > 0)
        print_sheet(p, sheet);
    else
        print_line(
            p, Line_prose(v, _("Nothing is practised yet. Try: lrtutor --practice seminar3.g")));
}
