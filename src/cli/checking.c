/* --check: marks the answers against one exercise, or each against its student's own. */
#include "cli/jobs.h"

#include <stdlib.h>

#include "cli/feedback_files.h"
#include "cli/hand_ins.h"
#include "cli/output.h"
#include "present/lesson/refusal.h"
#include "present/marking/kept_marks.h"
#include "present/marking/marking.h"
#include "read/course/submission_name.h"

typedef struct {
    Printing *p;
    const HandIn *hand_in;
    Lesson *lesson; /* NULL if it is the student's own, which is still to be read */
    Marks marks;
    Diagnostics diagnostics;
} MarkJob;

static Lesson *open_own(Arena *arena, const MarkJob *job, Diagnostics *diagnostics) {
    LessonRequest request = job->p->arguments->lesson;
    request.file = Text_format(arena, "%s/%s.g", request.file, job->hand_in->student->id);
    Lesson *lesson = Lesson_open(arena, &request, diagnostics);
    for (uint32_t i = 0; lesson && i < lesson->tasks.count; i++)
        Output_refusal(diagnostics, request.file, Method_title(lesson->tasks.at[i]->method),
                       Task_build(lesson->tasks.at[i], lesson->catalog));
    return lesson;
}

static Submission submission_of(Arena *arena, const Arguments *a, const HandIn *hand_in) {
    Submission submission = {.name = hand_in->name,
                             .encoding = a->lesson.read.encoding,
                             .unopened = Diagnostics_make(arena),
                             .is_whole = a->given[OPTION_EXERCISE]};
    bool is_empty = true;
    FOR_EACH (const HandedFile, file, hand_in->files)
        is_empty &= file->is_empty;
    FOR_EACH (const HandedFile, file, hand_in->files) {
        Bytes bytes = {0};
        if (file->trouble && (is_empty || !file->is_empty))
            Diagnostics_error(&submission.unopened, (Place){.file = file->path}, NULL, "%s",
                              file->trouble);
        if (!file->trouble && HandedFile_read(arena, file, &bytes, &submission.unopened))
            PUSH(arena, submission.files, {file->path, bytes});
    }
    return submission;
}

static void mark(Arena *arena, void *argument) {
    MarkJob *job = argument;
    const Arguments *a = job->p->arguments;
    job->diagnostics = Diagnostics_make(arena);
    const Lesson *lesson = job->lesson ? job->lesson : open_own(arena, job, &job->diagnostics);
    if (job->diagnostics.errors > 0)
        return;
    job->diagnostics = Diagnostics_make(arena);
    Submission submission = submission_of(arena, a, job->hand_in);
    View v = View_make(arena, lesson, a->format == FORMAT_TEXT ? job->p->charset : CHARSET_UNICODE);
    job->marks = Marking_run(&v, &submission, &job->diagnostics);
}

static void report_nobody(Diagnostics *diagnostics, const char *name) {
    if (SubmissionName_read(diagnostics->arena, File_name(name)).system == SYSTEM_NONE)
        Diagnostics_error(diagnostics, (Place){.file = name},
                          _("Put the student's ID into its name."),
                          _("the name holds the ID of no student"));
    else
        Diagnostics_error(diagnostics, (Place){.file = name},
                          _("Name this assignment's own grade book with --gradebook."),
                          _("this name does not tell for certain whose answer it is"));
}

/* Marks one answer in memory of its own, of which only the marks are kept. */
static Marks marks_of(Printing *p, const Class *class, const HandIn *hand_in, Lesson *lesson,
                      Pool *store) {
    bool is_of_nobody = class->students.count > 0 && !hand_in->student;
    Arena *scratch = Arena_new(p->arena);
    const MarkJob unmarked = {p,
                              hand_in,
                              lesson,
                              {.file = hand_in->name, .standing = ANSWER_UNREADABLE},
                              Diagnostics_make(scratch)};
    MarkJob job = unmarked;
    Stop stop = is_of_nobody ? STOP_NONE : Arena_try(scratch, mark, &job);
    if (stop != STOP_NONE) {
        job = unmarked;
        Diagnostics_error(&job.diagnostics, (Place){.file = hand_in->name},
                          _("Mark this one by hand."), "%s",
                          Refusal_cause(scratch, _("The marking"), stop));
    }
    if (is_of_nobody) {
        job.marks.standing = ANSWER_OF_NOBODY;
        report_nobody(&job.diagnostics, hand_in->name);
    }
    job.marks.student = hand_in->student ? hand_in->student->id : NULL;
    job.marks.student_name = hand_in->student ? hand_in->student->name : NULL;
    job.marks.has_own_exercise = !lesson;
    if (job.marks.standing != ANSWER_MARKED)
        job.marks.error = Diagnostics_first_error(&job.diagnostics);
    Output_diagnostics(scratch, &job.diagnostics, p->charset);
    Marks kept = KeptMarks_copy(store, &job.marks);
    Arena_free(scratch);
    return kept;
}

static int compare_students(const void *left, const void *right) {
    const Marks *a = left;
    const Marks *b = right;
    if (a->student && b->student)
        return strcmp(a->student, b->student);
    return a->student || b->student ? (b->student != NULL) - (a->student != NULL)
                                    : strcmp(a->file, b->file);
}

static void add_missing(Printing *p, const Class *class, MarksList *list) {
    Pool present = Pool_make(p->arena);
    FOR_EACH (const Marks, marks, *list)
        Pool_intern_text(&present, marks->student ? marks->student : "");
    FOR_EACH (const Student, student, class->students)
        if (Pool_find_text(&present, student->id) == NONE)
            PUSH(p->arena, *list,
                 {.file = "",
                  .student = student->id,
                  .student_name = student->name,
                  .standing = ANSWER_MISSING,
                  .error = _("nothing was handed in")});
    if (class->students.count > 0 && list->count > 1)
        qsort(list->at, list->count, sizeof(Marks), compare_students);
}

static MarksList mark_all(Printing *p, const Class *class, Lesson *lesson) {
    HandIns hand_ins = HandIns_find(p, class->list.system, class->students,
                                    lesson ? lesson->path : p->arguments->lesson.file);
    MarksList list = {0};
    Pool store = Pool_make(p->arena);
    for (uint32_t i = 0; i < hand_ins.count && p->diagnostics->errors == 0; i++) {
        PUSH(p->arena, list, marks_of(p, class, &hand_ins.at[i], lesson, &store));
        Output_progress(i + 1, hand_ins.count);
    }
    HandedFiles_close(p);
    add_missing(p, class, &list);
    return list;
}

/* Writes what goes beside the marks: the filled grade book, the feedback and the report. */
static void conclude(Printing *p, const Class *class, const Report *report) {
    const Arguments *a = p->arguments;
    Report summary = *report;
    summary.is_summary = true;
    if (a->gradebook)
        summary.set_by_hand = Class_fill_book(p, class, report->marks);
    bool wants_archive =
        a->gradebook && class->list.system == SYSTEM_MOODLE && !a->given[OPTION_FEEDBACK];
    if (a->feedback && p->diagnostics->errors == 0)
        FeedbackFiles_write(p, class, report,
                            wants_archive ? Text_format(p->arena, "%s.zip", a->feedback)
                                          : a->feedback);
    if ((a->feedback || a->gradebook) && p->out != stdout && p->diagnostics->errors == 0)
        Export_write(FORMAT_TEXT, &(Export){stdout, View_make(p->arena, report->lesson, p->charset),
                                            &summary, false, p->diagnostics});
}

void Checking_mark(Printing *p, Report *report) {
    Class class = Class_read(p, report->lesson ? NULL : p->arguments->lesson.file);
    if (p->diagnostics->errors > 0)
        return;
    report->marks = mark_all(p, &class, report->lesson);
    FOR_EACH (const Marks, marks, report->marks) {
        p->found_mistakes = p->found_mistakes || !Marks_are_full(marks);
        p->met_unreadable = p->met_unreadable || marks->standing == ANSWER_UNREADABLE;
    }
    if (p->diagnostics->errors == 0)
        conclude(p, &class, report);
}

void Checking_class(Printing *p) {
    const Arguments *a = p->arguments;
    Report report = {.steps = a->given[OPTION_STEPS]};
    Checking_mark(p, &report);
    Charset charset =
        a->given[OPTION_ASCII] || a->format == FORMAT_TEXT ? p->charset : CHARSET_UNICODE;
    if (p->diagnostics->errors == 0 && !a->gradebook)
        Export_write(a->format, &(Export){p->out, View_make(p->arena, NULL, charset), &report,
                                          a->given[OPTION_FRAGMENT], p->diagnostics});
}
