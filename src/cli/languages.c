/* The jobs that are about a grammar's language, and not about a method. */

#include "base/translation.h"
#include "cli/jobs.h"
#include "cli/output.h"
#include "present/show.h"
#include "read/language/set_reader.h"
#include "topics/tools.h"

typedef struct {
    Printing *p;
    Report *report;
    const SetNotation *language;
} LanguageJob;

static const Machine *written_machine(const Lesson *lesson) {
    return lesson->exercise->subjects.expression ? NULL : lesson->exercise->subjects.machine;
}

/* A scanner alone, or a machine that is too large for a grammar, cannot be compared. */
static bool has_language(const Lesson *lesson, Diagnostics *diagnostics) {
    if (!lesson->exercise->lacks_grammar || lesson->exercise->language)
        return true;
    Diagnostics_error(diagnostics, (Place){.file = lesson->path},
                      _("Write one rule a line, such as: S -> a S b | c"), "%s",
                      _("this needs a grammar, and the file has none"));
    return false;
}

static void compare_with_file(Arena *arena, const LanguageJob *job) {
    const LessonRequest *own = &job->p->arguments->lesson;
    LessonRequest request = {.registry = own->registry,
                             .library = own->library,
                             .file = job->p->arguments->equivalent,
                             .read = own->read};
    request.read.start = NULL;
    Diagnostics diagnostics = Diagnostics_make(arena);
    const Lesson *other = Lesson_open(arena, &request, &diagnostics);
    other = other && has_language(other, &diagnostics) ? other : NULL;
    Output_diagnostics(arena, &diagnostics, job->p->charset);
    job->p->met_unreadable = !other;
    if (!other)
        return;
    Report *report = job->report;
    report->equivalence = Equivalence_of(arena, Lesson_written_language(report->lesson),
                                         Lesson_written_language(other), SEARCH_THOROUGH);
    report->names[1] = request.file;
    report->judged = written_machine(other);
    if (report->equivalence->verdict != LANGUAGES_DIFFER && !other->exercise->lacks_grammar)
        report->regrouping = Regrouping_find(arena, report->lesson, other->g);
}

static void compare(Arena *arena, void *argument) {
    const LanguageJob *job = argument;
    if (!job->language) {
        compare_with_file(arena, job);
        return;
    }
    LanguageCheck *check = NEW(arena, LanguageCheck);
    *check = LanguageCheck_make(arena, Lesson_written_language(job->report->lesson), job->language);
    job->report->language = check;
    job->report->judged = written_machine(job->report->lesson);
    job->report->equivalence = check->equivalence;
}

Stop Languages_compare(Printing *p, Report *report) {
    const Arguments *a = p->arguments;
    LanguageJob job = {p, report, NULL};
    if (a->language)
        job.language = SetReader_read(
            p->arena, (Phrase){a->language, {"--language", 1, a->language, 0}}, p->diagnostics);
    if ((a->language && !job.language) || !has_language(report->lesson, p->diagnostics))
        return STOP_NONE;
    report->tasks = (Range){0, 0};
    report->names[0] = a->lesson.file && !a->regex ? a->lesson.file : report->lesson->title;
    Stop stop = Arena_try(p->arena, compare, &job);
    p->found_mistakes = stop == STOP_NONE && report->equivalence &&
                        report->equivalence->verdict == LANGUAGES_DIFFER;
    return stop;
}

typedef struct {
    LanguageSource source;
    uint32_t count;
    FirstSentences first;
} ListJob;

static void list(Arena *arena, void *argument) {
    enum { WORK = 8000000 };
    ListJob *job = argument;
    job->first = ShortSentences_first(arena, job->source, job->count, WORK);
}

Stop Languages_print_sentences(Printing *p, const Lesson *lesson) {
    ListJob job = {.source = Lesson_written_language(lesson), .count = p->arguments->sentences};
    if (!has_language(lesson, p->diagnostics))
        return STOP_NONE;
    Stop stop = Arena_try(p->arena, list, &job);
    if (stop != STOP_NONE)
        return stop;
    FOR_EACH (const Symbols, sentence, job.first.list) {
        Arena *scratch = Arena_new(p->arena);
        View v = View_of_grammar(View_make(scratch, lesson, p->charset), job.source.g);
        fprintf(p->out, "%s\n", Line_text(scratch, Show_symbols(&v, *sentence)));
        Arena_free(scratch);
    }
    if (job.first.list.count < job.count && !job.first.is_whole)
        Diagnostics_warn(p->diagnostics, (Place){.file = "--sentences"}, _("Ask for fewer."),
                         _("the search ended before the sentences of length %u"),
                         job.first.lengths);
    return STOP_NONE;
}
