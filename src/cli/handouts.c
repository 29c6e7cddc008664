/* --roster: an exercise for each student, with their worksheets and the keys. */
#include "cli/jobs.h"

#include "base/new_file.h"
#include "cli/class.h"
#include "cli/output.h"
#include "read/course/roster.h"
#include "read/course/submission_name.h"
#include "read/text/decode.h"
#include "tutor/generator.h"

typedef struct {
    Printing *p;
    Student student;
    Effort effort;
    bool is_new;
    Lesson *shared; /* the lecturer's own exercise, or NULL */
    ZipMembers for_moodle;
} HandoutJob;

/* The exercises of a class depend on this, so it must never change. */
static uint64_t seed_of(uint64_t seed, const char *id) {
    return Text_hash(TEXT_HASH_START ^ seed * 0x9E3779B97F4A7C15U, id);
}

static const char *path_of(const HandoutJob *job) {
    return Text_format(job->p->arena, "%s/%s.g", job->p->arguments->output, job->student.id);
}

static void write_exercise(Arena *arena, void *argument) {
    const HandoutJob *job = argument;
    const Arguments *a = job->p->arguments;
    GrammarWalk walk = GrammarWalk_make(arena, a->lesson.registry, a->generated,
                                        seed_of(a->seed, job->student.id), a->size);
    Exercise *exercise = Generator_make_even(walk, job->effort, a->given[OPTION_MIXED]);
    exercise->title = Text_format(arena, _("Exercise for %s"), job->student.id);
    LessonRequest request = a->lesson;
    request.file = "--generate";
    Report report = {.lesson = Lesson_of_exercise(arena, &request, exercise, job->p->diagnostics)};
    if (!report.lesson)
        return;
    report.tasks.end = report.lesson->tasks.count;
    View v = View_make(arena, report.lesson, CHARSET_UNICODE);
    Output_write(&v, &report, FORMAT_G, path_of(job), job->p->diagnostics);
}

static void copy_exercise(Arena *arena, void *argument) {
    const HandoutJob *job = argument;
    View v = View_make(arena, job->shared, CHARSET_UNICODE);
    Output_write(&v, &(Report){.lesson = job->shared}, FORMAT_G, path_of(job), job->p->diagnostics);
}

/* An exercise that is there stays as it is, and is what the documents show. */
static Lesson *exercise_of(Arena *arena, HandoutJob *job) {
    Printing *p = job->p;
    LessonRequest request = {.registry = p->arguments->lesson.registry,
                             .library = p->arguments->lesson.library,
                             .file = path_of(job)};
    job->is_new = !File_exists(request.file);
    Arena *scratch = Arena_new(p->arena);
    if (job->is_new)
        Output_refusal(p->diagnostics, request.file, _("The grammar"),
                       Arena_try(scratch, job->shared ? copy_exercise : write_exercise, job));
    if (p->diagnostics->errors > 0)
        return NULL;
    Arena_free(scratch);
    Lesson *lesson = Lesson_open(arena, &request, p->diagnostics);
    for (uint32_t i = 0; lesson && i < lesson->tasks.count; i++)
        Output_refusal(p->diagnostics, request.file, Method_title(lesson->tasks.at[i]->method),
                       Task_build(lesson->tasks.at[i], lesson->catalog));
    return lesson;
}

static const char *write_document(Printing *p, Report *report, bool is_worksheet) {
    const Arguments *a = p->arguments;
    Format format = a->given[OPTION_FORMAT] ? a->format : FORMAT_LATEX;
    report->worksheet = is_worksheet;
    const char *path = File_free_name(
        p->arena, Text_format(p->arena, "%s/%s", a->output, is_worksheet ? "worksheets" : "keys"),
        Format_ending(format));
    View v = View_make(p->arena, report->lesson,
                       a->given[OPTION_ASCII] ? CHARSET_ASCII_SIGNS : CHARSET_UNICODE);
    Output_write(&v, report, format, path, p->diagnostics);
    return path;
}

static void measure_effort(Arena *arena, void *argument) {
    HandoutJob *job = argument;
    const Arguments *a = job->p->arguments;
    job->effort = Generator_usual_effort(arena, a->lesson.registry, a->generated, a->size);
}

/* A file that is there may have been filled in, and stays. */
static void write_own(HandoutJob *job, const View *v, const Report *report, Format format) {
    Printing *p = job->p;
    const char *folder =
        Text_format(v->arena, "%s/%s", p->arguments->output, report->form ? "forms" : "sheets");
    const char *path =
        Text_format(p->arena, "%s/%s.%s", folder, job->student.id, Format_ending(format));
    if (!File_exists(path) && Output_make_folder(p->arena, folder, p->diagnostics))
        Output_write(v, report, format, path, p->diagnostics);
    if (job->student.key)
        PUSH(p->arena, job->for_moodle,
             {Text_format(p->arena, "%s/%s.%s", SubmissionName_for_moodle(v->arena, &job->student),
                          report->form ? "form" : "sheet", Format_ending(format)),
              Output_bytes(p->arena, v, report, format, p->diagnostics)});
}

static void write_own_files(HandoutJob *job, Arena *arena, Report report) {
    const Arguments *a = job->p->arguments;
    View v = View_make(arena, report.lesson, CHARSET_UNICODE);
    report.tasks.end = report.lesson->tasks.count;
    report.form = true;
    write_own(job, &v, &report, FORMAT_MARKDOWN);
    write_own(job, &v, &report, FORMAT_XLSX);
    report.form = false;
    report.worksheet = true;
    write_own(job, &v, &report, a->given[OPTION_FORMAT] ? a->format : FORMAT_TEXT);
}

/* Makes the student's exercise, and adds it to the report. Only the first stays in memory. */
static void add_handout(HandoutJob *job, Report *report) {
    Printing *p = job->p;
    Arena *arena = Arena_new(p->arena);
    uint32_t messages = p->diagnostics->list.count;
    Lesson *lesson = exercise_of(arena, job);
    const char *student = *job->student.name
                              ? Text_format(p->arena, "%s (%s)", job->student.name, job->student.id)
                              : job->student.id;
    if (lesson && p->diagnostics->errors == 0)
        write_own_files(job, arena, (Report){.lesson = lesson, .student = student});
    if (lesson && !report->lesson) {
        *report = (Report){.lesson = lesson, .tasks = {0, lesson->tasks.count}, .student = student};
        return;
    }
    PUSH(p->arena, report->handouts, {path_of(job), student});
    /* A message quotes the line that it is about. */
    if (p->diagnostics->list.count == messages)
        Arena_free(arena);
}

/* A system's list is kept with the exercises, so that --check can tell whose the submissions are.
 * Only Moodle takes files for each student, and so only its keys are kept here. */
static Roster read_roster(Printing *p) {
    const Arguments *a = p->arguments;
    Bytes bytes = {0};
    if (!Decode_read(p->arena, a->roster, &bytes, p->diagnostics))
        return (Roster){0};
    ClassList list =
        Roster_read(p->arena, a->roster, bytes, a->lesson.read.encoding, p->diagnostics);
    if (p->diagnostics->errors > 0 || !Output_make_folder(p->arena, a->output, p->diagnostics))
        return (Roster){0};
    const char *kept = Text_format(p->arena, "%s/" CLASS_LIST_FILE, a->output);
    int failure = list.system == SYSTEM_NONE ? 0 : NewFile_write(p->arena, kept, bytes);
    if (failure)
        Output_failure(p->diagnostics, kept, failure);
    FOR_EACH (Student, student, list.students)
        student->key = list.system == SYSTEM_MOODLE ? student->key : NULL;
    return list.students;
}

void Handouts_write(Printing *p, Lesson *lesson) {
    const Arguments *a = p->arguments;
    Roster roster = read_roster(p);
    HandoutJob job = {.p = p, .shared = lesson};
    if (!lesson && roster.count > 0)
        Output_refusal(p->diagnostics, a->roster, _("The grammar"),
                       Arena_try(p->arena, measure_effort, &job));
    Report report = {0};
    uint32_t fresh = 0;
    for (uint32_t i = 0; i < roster.count && p->diagnostics->errors == 0; i++) {
        job.student = roster.at[i];
        add_handout(&job, &report);
        fresh += job.is_new;
        Output_progress(i + 1, roster.count);
    }
    if (p->diagnostics->errors > 0 || roster.count == 0)
        return;
    const char *worksheets = write_document(p, &report, true);
    const char *keys = write_document(p, &report, false);
    if (job.for_moodle.count > 0)
        Output_archive(p->arena, Text_format(p->arena, "%s/for-moodle.zip", a->output),
                       job.for_moodle, p->diagnostics);
    if (p->diagnostics->errors > 0)
        return;
    puts(Text_printable(
        p->arena,
        Text_format(p->arena,
                    _("Students: %u, from %s on. New exercises: %u. Worksheets: %s. Keys: %s."),
                    roster.count, roster.at[0].id, fresh, worksheets, keys)));
    if (fresh < roster.count)
        puts(_("The exercises that were there already are kept, whatever the seed."));
}
