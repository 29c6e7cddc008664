/* --check: marks the answers against one exercise, or each against its student's own. */
#include "cli/jobs.h"

#include <stdlib.h>

#include "cli/hand_ins.h"
#include "cli/output.h"
#include "present/lesson/refusal.h"
#include "present/marking/kept_marks.h"
#include "present/marking/marking.h"
#include "read/text/decode.h"

typedef struct {
    Printing *p;
    const HandIn *hand_in;
    Lesson *lesson; /* NULL if it is the student's own, which is still to be read */
    Marks marks;
    Diagnostics diagnostics;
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
        if (!file->trouble && Decode_read(arena, file->path, &bytes, &submission.unopened))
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

/* Marks one answer in memory of its own, of which only the marks are kept. */
static Marks marks_of(Printing *p, const HandIn *hand_in, Lesson *lesson, Pool *store) {
    Arena *scratch = Arena_new(p->arena);
    const MarkJob unmarked = {p,
                              hand_in,
                              lesson,
                              {.file = hand_in->name, .standing = ANSWER_UNREADABLE},
                              Diagnostics_make(scratch)};
    MarkJob job = unmarked;
    Stop stop = lesson || hand_in->student ? Arena_try(scratch, mark, &job) : STOP_NONE;
    if (stop != STOP_NONE) {
        job = unmarked;
        Diagnostics_error(&job.diagnostics, (Place){.file = hand_in->name},
                          _("Mark this one by hand."), "%s",
                          Refusal_cause(scratch, _("The marking"), stop));
    }
    if (!lesson && !hand_in->student) {
        job.marks.standing = ANSWER_OF_NOBODY;
        Diagnostics_error(&job.diagnostics, (Place){.file = hand_in->name},
                          _("Put the student's ID into its name."),
                          _("the name holds the ID of no student"));
    }
    job.marks.student = hand_in->student;
    if (job.marks.standing != ANSWER_MARKED)
        job.marks.error = Diagnostics_first_error(&job.diagnostics);
    Output_diagnostics(scratch, &job.diagnostics, p->charset);
    Marks kept = KeptMarks_copy(store, &job.marks);
    Arena_free(scratch);
    return kept;
}

static MarksList mark_all(Printing *p, HandIns hand_ins, Lesson *lesson) {
    MarksList list = {0};
    Pool store = Pool_make(p->arena);
    for (uint32_t i = 0; i < hand_ins.count && p->diagnostics->errors == 0; i++) {
        PUSH(p->arena, list, marks_of(p, &hand_ins.at[i], lesson, &store));
        Output_progress(i + 1, hand_ins.count);
    }
    return list;
}

/* Gives a name that no other page has, and that is short enough for any file system. */
static const char *page_name(Pool *taken, const Marks *marks) {
    enum { LONGEST = 200 };
    const char *whole = marks->student ? marks->student : File_name(marks->file);
    const char *end = whole;
    while (*end && end - whole < LONGEST)
        Text_next(&end);
    const char *stem = Text_copy(taken->arena, whole, (size_t)(end - whole));
    const char *name = stem;
    for (uint32_t n = 2; !Pool_add(taken, Text_in_small_letters(taken->arena, name), strlen(name));
         n++)
        name = Text_format(taken->arena, "%s-%u", stem, n);
    return name;
}

/* A page that cannot be written is reported, and costs nobody else theirs. */
static void write_page(Printing *p, Report page, const char *name) {
    const Arguments *a = p->arguments;
    Format format = Format_is_document(a->format) ? a->format : FORMAT_TEXT;
    View v = View_make(Arena_new(p->arena), page.lesson,
                       a->given[OPTION_ASCII] ? CHARSET_ASCII_SIGNS : CHARSET_UNICODE);
    Diagnostics diagnostics = Diagnostics_make(v.arena);
    Output_write(&v, &page, format,
                 Text_format(v.arena, "%s/%s.%s", a->feedback, name, Format_ending(format)),
                 &diagnostics);
    Output_diagnostics(v.arena, &diagnostics, p->charset);
    p->met_unreadable = p->met_unreadable || diagnostics.errors > 0;
    Arena_free(v.arena);
}

static void write_pages(Printing *p, const Report *all) {
    if (!Output_make_folder(p->arena, p->arguments->feedback, p->diagnostics))
        return;
    Pool taken = Pool_make(p->arena);
    Report page = *all;
    FOR_EACH (Marks, marks, all->marks) {
        page.marks = (MarksList){marks, 1, 0};
        if (marks->standing != ANSWER_OF_NOBODY)
            write_page(p, page, page_name(&taken, marks));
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
              .error = _("nothing was handed in")});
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
