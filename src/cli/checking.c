#include "cli/checking.h"

#include <stdlib.h>

#include "cli/hand_ins.h"
#include "cli/output.h"
#include "present/marking/marking.h"
#include "read/text/decode.h"

typedef struct {
    Printing *p;
    const HandIn *hand_in;
    Lesson *lesson; /* NULL if it is the student's own, which is still to be read */
    Marks marks;
} MarkJob;

static Lesson *open_own(Arena *arena, const MarkJob *job, Diagnostics *diagnostics) {
    LessonRequest request = job->p->arguments->lesson;
    request.file = Text_format(arena, "%s/%s.g", request.file, job->hand_in->student);
    Lesson *lesson = Lesson_open(arena, &request, diagnostics);
    for (uint32_t i = 0; lesson && i < lesson->tasks.count; i++)
        Output_refusal(diagnostics, request.file, Method_title(lesson->tasks.at[i]->method),
                       Task_build(lesson->tasks.at[i], lesson->catalog));
    return lesson;
}

static void mark(Arena *arena, void *argument) {
    MarkJob *job = argument;
    const Arguments *a = job->p->arguments;
    Submission submission = {.name = job->hand_in->name,
                             .encoding = a->lesson.read.encoding,
                             .is_whole = a->given[OPTION_EXERCISE]};
    Diagnostics diagnostics = Diagnostics_make(arena);
    const Lesson *lesson = job->lesson ? job->lesson : open_own(arena, job, &diagnostics);
    bool has_exercise = diagnostics.errors == 0;
    FOR_EACH (const char *, file, job->hand_in->files) {
        Bytes bytes = {0};
        if (Decode_read(arena, *file, &bytes, &diagnostics))
            PUSH(arena, submission.files, {*file, bytes});
    }
    job->marks =
        (Marks){.file = submission.name, .standing = ANSWER_UNREADABLE, .diagnostics = diagnostics};
    if (!has_exercise || submission.files.count == 0)
        return;
    if (diagnostics.errors > 0)
        Output_diagnostics(arena, &diagnostics, job->p->charset);
    View v = View_make(arena, lesson, a->format == FORMAT_TEXT ? job->p->charset : CHARSET_UNICODE);
    job->marks = Marking_run(&v, &submission);
}

static Marks marks_of(Printing *p, const HandIn *hand_in, Lesson *lesson) {
    MarkJob job = {p,
                   hand_in,
                   lesson,
                   {.file = hand_in->name,
                    .standing = ANSWER_OF_NOBODY,
                    .diagnostics = Diagnostics_make(p->arena)}};
    Marks unmarked = job.marks;
    Stop stop = lesson || hand_in->student ? Arena_try(p->arena, mark, &job) : STOP_NONE;
    if (stop != STOP_NONE) {
        job.marks = unmarked;
        job.marks.standing = ANSWER_UNREADABLE;
        Output_refusal(&job.marks.diagnostics, hand_in->name, _("The marking"), stop);
    }
    if (job.marks.standing == ANSWER_OF_NOBODY)
        Diagnostics_error(&job.marks.diagnostics, (Place){.file = hand_in->name},
                          _("Put the student's ID into its name."),
                          _("the name holds the ID of no student"));
    job.marks.student = hand_in->student;
    Output_diagnostics(p->arena, &job.marks.diagnostics, p->charset);
    return job.marks;
}

static MarksList mark_all(Printing *p, HandIns hand_ins, Lesson *lesson) {
    MarksList list = {0};
    for (uint32_t i = 0; i < hand_ins.count && p->diagnostics->errors == 0; i++) {
        PUSH(p->arena, list, marks_of(p, &hand_ins.at[i], lesson));
        Output_progress(i + 1, hand_ins.count);
    }
    return list;
}

static void write_pages(Printing *p, const Report *all) {
    const Arguments *a = p->arguments;
    Format format = Format_is_document(a->format) ? a->format : FORMAT_TEXT;
    View v = View_make(p->arena, all->lesson,
                       a->given[OPTION_ASCII] ? CHARSET_ASCII_SIGNS : CHARSET_UNICODE);
    Report page = *all;
    if (!Output_make_folder(p->arena, a->feedback, p->diagnostics))
        return;
    FOR_EACH (Marks, marks, all->marks) {
        page.marks = (MarksList){marks, 1, 0};
        if (marks->standing != ANSWER_OF_NOBODY && p->diagnostics->errors == 0)
            Output_write(&v, &page, format,
                         Text_format(p->arena, "%s/%s.%s", a->feedback,
                                     marks->student ? marks->student : File_name(marks->file),
                                     Format_ending(format)),
                         p->diagnostics);
    }
}

/* Sets the exit status, and writes what goes beside the grade book. */
static void conclude(Printing *p, const Report *report) {
    const Arguments *a = p->arguments;
    FOR_EACH (const Marks, marks, report->marks) {
        p->found_mistakes = p->found_mistakes || !Marks_are_full(marks);
        p->met_unreadable = p->met_unreadable || marks->standing == ANSWER_UNREADABLE;
    }
    if (a->feedback && p->diagnostics->errors == 0)
        write_pages(p, report);
    Report summary = *report;
    summary.is_summary = true;
    if (a->feedback && p->out != stdout && p->diagnostics->errors == 0)
        Export_write(FORMAT_TEXT, &(Export){stdout, View_make(p->arena, report->lesson, p->charset),
                                            &summary, false, p->diagnostics});
}

void Checking_mark(Printing *p, Report *report) {
    report->marks =
        mark_all(p, HandIns_find(p, (Strings){0}, report->lesson->path), report->lesson);
    conclude(p, report);
}

static int compare_students(const void *left, const void *right) {
    const Marks *a = left;
    const Marks *b = right;
    if (a->student && b->student)
        return strcmp(a->student, b->student);
    return a->student || b->student ? (b->student != NULL) - (a->student != NULL)
                                    : strcmp(a->file, b->file);
}

void Checking_class(Printing *p) {
    const Arguments *a = p->arguments;
    Strings files = File_list(p->arena, a->lesson.file);
    Strings ids = {0};
    FOR_EACH (const char *, file, files)
        if (Text_ends(*file, ".g"))
            PUSH(p->arena, ids, File_stem(p->arena, *file));
    if (ids.count == 0) {
        Diagnostics_error(p->diagnostics, (Place){.file = a->lesson.file},
                          _("Name the folder that --roster has filled."),
                          _("there is no exercise in this folder"));
        return;
    }
    Report report = {.steps = a->given[OPTION_STEPS],
                     .marks = mark_all(p, HandIns_find(p, ids, a->lesson.file), NULL)};
    Pool present = Pool_make(p->arena);
    FOR_EACH (const Marks, marks, report.marks)
        Pool_intern_text(&present, marks->student ? marks->student : "");
    FOR_EACH (const char *, id, ids) {
        if (Pool_find_text(&present, *id) != NONE)
            continue;
        PUSH(p->arena, report.marks,
             {.file = "",
              .student = *id,
              .standing = ANSWER_MISSING,
              .diagnostics = Diagnostics_make(p->arena)});
        Diagnostics_error(&LAST(report.marks).diagnostics, (Place){.file = *id}, NULL,
                          _("nothing was handed in"));
    }
    if (report.marks.count > 1)
        qsort(report.marks.at, report.marks.count, sizeof(Marks), compare_students);
    conclude(p, &report);
    Charset charset =
        a->given[OPTION_ASCII] || a->format == FORMAT_TEXT ? p->charset : CHARSET_UNICODE;
    if (p->diagnostics->errors == 0)
        Export_write(a->format, &(Export){p->out, View_make(p->arena, NULL, charset), &report,
                                          a->given[OPTION_FRAGMENT], p->diagnostics});
}
