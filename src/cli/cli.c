#include "cli/cli.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/arguments.h"
#include "cli/combinations.h"
#include "cli/destination.h"
#include "cli/jobs.h"
#include "cli/output.h"
#include "cli/pdf.h"
#include "tutor/generator.h"

typedef struct {
    int count;
    char **words;
    Arguments arguments;
    Diagnostics diagnostics;
    bool is_utf8;
    Lesson *lesson;
    int status;
} Run;

static bool any_given(const Arguments *a, OptionUse use) {
    for (OptionId id = 0; id < OPTION_COUNT; id++)
        if (a->given[id] && OPTIONS[id].use == use)
            return true;
    return false;
}

static bool wants_screen(const Arguments *a) {
    return isatty(STDOUT_FILENO) && !any_given(a, USE_PRINT) && !any_given(a, USE_PRINT_FILE);
}

/* True if the file is a folder with an exercise for each student. */
static bool names_class(const Arguments *a) {
    return a->given[OPTION_CHECK] && a->lesson.file && File_is_folder(a->lesson.file);
}

static void open_lesson(Arena *arena, void *argument) {
    Run *run = argument;
    const Arguments *a = &run->arguments;
    LessonRequest request = a->lesson;
    if (!a->given[OPTION_GENERATE]) {
        run->lesson = Lesson_open(arena, &request, &run->diagnostics);
        return;
    }
    request.file = "--generate";
    run->lesson = Lesson_of_exercise(
        arena, &request, Generator_make(arena, request.registry, a->generated, a->seed, a->size),
        &run->diagnostics);
}

static void transform_lesson(Run *run, Arena *arena) {
    FOR_EACH (const Transformation, kind, run->arguments.transformations) {
        View v = View_make(arena, run->lesson, CHARSET_UNICODE);
        const char *path = run->lesson->path;
        Stop stop = STOP_NONE;
        if (Rewriting_is_possible(&v, *kind, &run->diagnostics))
            run->lesson = Lesson_transform(run->lesson, *kind, &stop);
        Output_refusal(&run->diagnostics, path, _("The transformed grammar"), stop);
        if (run->diagnostics.errors > 0)
            return;
        Diagnostics_add_all(&run->diagnostics, &run->lesson->left_out);
        Line shortfall = Rewriting_shortfall(&v, LAST(run->lesson->rewrites));
        if (shortfall.count > 0)
            Diagnostics_warn(&run->diagnostics, (Place){.file = path}, Line_text(arena, shortfall),
                             _("the new grammar is not known to be LL(1)"));
    }
}

static void load(Run *run, Arena *arena) {
    Stop stop = Arena_try(arena, open_lesson, run);
    /* The messages so far point into memory that is gone. */
    if (stop != STOP_NONE)
        run->diagnostics = Diagnostics_make(arena);
    Output_refusal(&run->diagnostics,
                   run->arguments.lesson.file ? run->arguments.lesson.file : "--generate",
                   _("The grammar"), stop);
    if (run->diagnostics.errors == 0)
        transform_lesson(run, arena);
}

static void check_start(Run *run) {
    Position start = run->arguments.start;
    Task *task = start.task < run->lesson->tasks.count ? run->lesson->tasks.at[start.task] : NULL;
    Place place = run->arguments.places[OPTION_AT];
    if (!task)
        Diagnostics_error(
            &run->diagnostics, place,
            Text_format(run->lesson->arena, _("The tasks are 1 to %u."), run->lesson->tasks.count),
            _("there is no task %u"), start.task + 1);
    else if (start.step > 0 && Task_build(task, run->lesson->catalog) == STOP_NONE &&
             start.step >= Task_step_count(task))
        Diagnostics_error(&run->diagnostics, place,
                          Text_format(run->lesson->arena, _("The steps of this task are 1 to %u."),
                                      Task_step_count(task)),
                          _("there is no step %u"), start.step + 1);
}

static void show(Run *run, Arena *arena) {
    const Arguments *a = &run->arguments;
    const char *no_colour = getenv("NO_COLOR");
    TuiOptions options = {
        .request = a->lesson,
        .lesson = run->lesson,
        .charset = !run->is_utf8 ? CHARSET_ASCII
                                 : (a->given[OPTION_ASCII] ? CHARSET_ASCII_SIGNS : CHARSET_UNICODE),
        .theme = no_colour && *no_colour && !a->given[OPTION_THEME] ? THEME_MONO : a->theme,
        .start = a->start,
        .practice = a->given[OPTION_PRACTICE],
        .practice_phase = a->phase,
        .solves = a->given[OPTION_SOLVE],
        .sheet = a->sheet,
        .save = Output_save};
    Tui_run(arena, &options, &run->diagnostics);
}

static void print_what_is_asked(const Run *run, Printing *p) {
    const Arguments *a = &run->arguments;
    View v = View_make(p->arena, NULL, p->charset);
    if (a->given[OPTION_HELP])
        Options_print_help(&v, p->out);
    else if (a->given[OPTION_VERSION])
        fprintf(p->out, "lrtutor %s\n", PACKAGE_VERSION);
    else if (names_class(a))
        Checking_class(p);
    else if (a->given[OPTION_PROGRESS])
        Printing_progress(p, run->lesson);
    else if (a->given[OPTION_LIST] || !run->lesson)
        Printing_list(p);
    else
        Printing_lesson(p, run->lesson);
}

static void print_pdf(const Run *run, Printing *p) {
    FILE *out = p->out;
    Pdf pdf;
    if (!Pdf_begin(p->arena, &pdf, p->diagnostics))
        return;
    p->out = pdf.source;
    print_what_is_asked(run, p);
    Pdf_end(p->arena, &pdf, out, run->arguments.places[OPTION_OUTPUT], p->diagnostics);
}

static void print(Run *run, Arena *arena) {
    const Arguments *a = &run->arguments;
    Printing p = {.arena = arena,
                  .arguments = a,
                  .charset = run->is_utf8 && !a->given[OPTION_ASCII] ? CHARSET_UNICODE
                                                                     : CHARSET_ASCII_SIGNS,
                  .diagnostics = &run->diagnostics};
    if (a->roster) {
        Handouts_write(&p, run->lesson);
        return;
    }
    Destination_check(arena, a, run->lesson, &run->diagnostics);
    p.out = run->diagnostics.errors == 0 ? Output_open(arena, a->output, &run->diagnostics) : NULL;
    if (!p.out)
        return;
    if (a->makes_pdf)
        print_pdf(run, &p);
    else
        print_what_is_asked(run, &p);
    if (p.met_unreadable && a->equivalent)
        Output_abandon();
    if (!Output_close(&run->diagnostics) || p.met_unreadable)
        run->status = STATUS_TROUBLE;
    else if (p.found_mistakes)
        run->status = STATUS_MISTAKES;
}

static void report(Run *run, Arena *arena) {
    Output_diagnostics(arena, &run->diagnostics, CHARSET_UNICODE);
    if (run->diagnostics.errors > 0)
        run->status = STATUS_TROUBLE;
    run->diagnostics = Diagnostics_make(arena);
}

static void read_arguments(Run *run, Arena *arena) {
    Arguments *a = &run->arguments;
    Library library = Library_locate(arena, run->words[0]);
    run->is_utf8 =
        Language_set_up(arena, &library, Arguments_language(arena, run->count, run->words));
    *a = Arguments_read(arena, run->count, run->words, &run->diagnostics);
    a->lesson.library = library;
    a->lesson.keeps_tasks = a->given[OPTION_EXERCISE];
    a->lesson.options.resolves = a->given[OPTION_RESOLVE];
    a->lesson.options.recovers = a->given[OPTION_RECOVER];
    a->lesson.has_answers = a->given[OPTION_CHECK];
    if ((names_class(a) || a->gradebook) && !a->feedback && a->output &&
        strchr(File_name(a->output), '.'))
        a->feedback = Text_format(arena, "%s/%s-feedback", File_folder(arena, a->output),
                                  File_stem(arena, a->output));
    if (!a->roster)
        Destination_choose_format(a, &run->diagnostics);
    if (run->diagnostics.errors == 0)
        Arguments_check(a, &run->diagnostics);
    Arena_budget(arena)->max_states = a->max_states;
    Arena_budget(arena)->max_memory = MIN((size_t)a->max_mebibytes, SIZE_MAX / MEBIBYTE) * MEBIBYTE;
}

static void run_program(Arena *arena, void *argument) {
    Run *run = argument;
    const Arguments *a = &run->arguments;
    run->diagnostics = Diagnostics_make(arena);
    read_arguments(run, arena);
    bool needs_no_file = a->given[OPTION_HELP] || a->given[OPTION_VERSION] ||
                         a->given[OPTION_LIST] || (a->roster && a->given[OPTION_GENERATE]) ||
                         names_class(a);
    if (run->diagnostics.errors == 0 && !needs_no_file) {
        if (a->lesson.file || a->given[OPTION_GENERATE])
            load(run, arena);
        else if (!a->given[OPTION_PROGRESS] &&
                 (a->given[OPTION_EXERCISE] || a->given[OPTION_DERIVE] || a->given[OPTION_AT] ||
                  a->given[OPTION_EVALUATE] || a->given[OPTION_SOLVE] || a->roster ||
                  any_given(a, USE_PRINT_FILE)))
            Diagnostics_error(&run->diagnostics, Place_at(a->whole, strchr(a->whole.text, '\0')),
                              _("Name one; \"lrtutor --list\" shows the bundled exercises."),
                              _("no grammar file is named"));
    }
    if (run->diagnostics.errors == 0 && a->given[OPTION_SOLVE] && !wants_screen(a))
        Diagnostics_error(&run->diagnostics, a->places[OPTION_SOLVE],
                          _("Run it in a terminal, or print a form with --form."),
                          _("--solve needs the screen"));
    if (run->diagnostics.errors == 0 && run->lesson && a->given[OPTION_AT])
        check_start(run);
    report(run, arena);
    if (run->status != STATUS_DONE)
        return;
    if (wants_screen(a))
        show(run, arena);
    else
        print(run, arena);
    report(run, arena);
}

int Cli_run(int count, char **words) {
    Run run = {.count = count, .words = words};
    Budget budget = Budget_default();
    /* A closed pipe and a file that is too large are then failed writes like any other. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    if (Arena_run(&budget, run_program, &run) == STOP_NONE)
        return run.status;
    Tui_restore_terminal();
    Output_abandon();
    fputs(_("lrtutor: error: there is no memory left. Close other programs, or work on a part of "
            "the grammar.\n"),
          stderr);
    return STATUS_TROUBLE;
}
