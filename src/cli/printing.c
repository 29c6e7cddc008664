/* The work that opens no screen. */

#include "cli/jobs.h"
#include "cli/output.h"
#include "topics/tools.h"

static void refuse(Printing *p, const Lesson *lesson, const char *what, Stop stop) {
    Output_refusal(p->diagnostics, lesson->is_bundled ? File_name(lesson->path) : lesson->path,
                   what, stop);
}

static bool is_sound(const Printing *p) {
    return p->diagnostics->errors == 0;
}

/* Each construction is thrown away before the next, so that each has the whole limit. */
static void print_count(const Printing *p, uint32_t count, const char *word) {
    fprintf(p->out, "%u %s%s, ", count, word, count == 1 ? "" : "s");
}

/* Scripts read this line, so it is the same in every language. */
static void print_summary_line(const Printing *p, const Task *task) {
    fprintf(p->out, "%s: ", task->method->name);
    if (task->method->table) {
        print_count(p, Table_row_count(task->c->table), Verdict_row_word(task->method));
        print_count(p, task->c->table->conflicts.count, "conflict");
    }
    fprintf(p->out, "%u steps\n", Task_step_count(task));
}

/* Each construction is thrown away before the next, so that each has the whole limit. */
static void print_summary(Printing *p, const Lesson *lesson) {
    for (uint32_t i = 0; i < lesson->tasks.count && is_sound(p); i++) {
        Task task = *lesson->tasks.at[i];
        task.arena = Arena_new(p->arena);
        Catalog *catalog =
            Catalog_new(task.arena, lesson->catalog->registry, lesson->g, lesson->catalog->options);
        refuse(p, lesson, Method_title(task.method), Task_build(&task, catalog));
        if (task.c)
            print_summary_line(p, &task);
        Arena_free(task.arena);
    }
}

static void read_prefix(Printing *p, Report *report) {
    const char *text = p->arguments->prefix;
    Symbols *prefix = NEW(p->arena, Symbols);
    Sentence_read(p->arena,
                  Notation_syntax(&report->lesson->notation, report->lesson->g, SENTENCE_SYMBOLS),
                  (Phrase){text, {"--prefix", 1, text, 0}}, prefix, p->diagnostics);
    report->prefix = prefix;
}

static void check_task_count(Printing *p, const Lesson *lesson) {
    const Arguments *a = p->arguments;
    bool can_mark = false;
    FOR_EACH (Task *const, task, lesson->tasks)
        can_mark = can_mark || (*task)->method->parts;
    OptionId marking = a->given[OPTION_FORM] ? OPTION_FORM : OPTION_CHECK;
    if (a->given[marking] && !can_mark)
        Diagnostics_error(
            p->diagnostics, a->places[marking], _("Name another method with --method."),
            _("answers for %s cannot be marked"), Method_title(lesson->tasks.at[0]->method));
    if (a->given[OPTION_COMPARE] && lesson->tasks.count != 2)
        Diagnostics_error(p->diagnostics, a->places[OPTION_COMPARE],
                          _("Name them, as in: -m slr1 -m lr1"),
                          _("--compare needs two different methods"));
}

/* Refuses an option that needs something which the method does not have. */
static void check_slots(Printing *p, const Method *method, Format format) {
    const Arguments *a = p->arguments;
    bool lacks[OPTION_COUNT] = {[OPTION_CONFLICTS] = !method->table,
                                [OPTION_COMPARE] = !method->table,
                                [OPTION_BLANK] = !Method_has_grids(method),
                                [OPTION_FORMAT] = format == FORMAT_CSV &&
                                                  !Method_has_grids(method) &&
                                                  !a->given[OPTION_CHECK]};

    for (OptionId id = 0; id < OPTION_COUNT; id++)
        if (lacks[id] && (a->given[id] || id == OPTION_FORMAT))
            Diagnostics_error(p->diagnostics, a->given[id] ? a->places[id] : a->whole,
                              _("Name another method with --method."),
                              _("%s has no LL or LR table of its own, which this needs"),
                              Method_title(method));
}

static Report plan_report(const Arguments *a, Lesson *lesson) {
    Report report = {.lesson = lesson,
                     .tasks = {0, lesson->tasks.count},
                     .pieces = a->pieces,
                     .steps = a->given[OPTION_STEPS],
                     .by_group = a->given[OPTION_BY_GROUP],
                     .worksheet = a->given[OPTION_WORKSHEET],
                     .blank = a->given[OPTION_BLANK],
                     .form = a->given[OPTION_FORM],
                     .filled = a->given[OPTION_FILLED],
                     .classes = a->given[OPTION_CLASSIFY],
                     .conflicts = a->given[OPTION_CONFLICTS]};
    bool wants_more = !Report_is_solution(&report) || a->given[OPTION_PREFIX] ||
                      a->given[OPTION_COMPARE] || a->given[OPTION_CHECK] ||
                      a->given[OPTION_METHOD] || a->given[OPTION_DERIVE] || a->given[OPTION_ONLY] ||
                      a->equivalent || a->language;
    report.rewrites = a->given[OPTION_TRANSFORM] && !wants_more;
    return report;
}

/* A new or a rewritten grammar is printed as a file, unless more than that is asked for. */
static Format format_for(const Arguments *a, const Report *report) {
    bool is_grammar = report->rewrites
                          ? a->format == FORMAT_TEXT && !report->steps
                          : a->given[OPTION_GENERATE] && !a->given[OPTION_FORMAT] &&
                                Report_is_solution(report) && !report->steps && !a->equivalent &&
                                !a->language && !a->given[OPTION_ONLY];
    return is_grammar ? FORMAT_G : a->format;
}

static void prepare(Printing *p, Report *report, Format format) {
    const Arguments *a = p->arguments;
    Lesson *lesson = report->lesson;
    if (a->equivalent || a->language) {
        refuse(p, lesson, _("The comparison"), Languages_compare(p, report));
        return;
    }
    check_task_count(p, lesson);
    FOR_EACH (Task *const, task, lesson->tasks)
        check_slots(p, (*task)->method, format);
    if (a->given[OPTION_PREFIX])
        read_prefix(p, report);
    if (report->classes && is_sound(p))
        refuse(p, lesson, _("Classifying"), Classify_lesson(lesson));
    bool only_grammar = report->rewrites || (report->classes && !report->conflicts &&
                                             !report->prefix && !a->given[OPTION_COMPARE]);
    bool needs_tasks = format != FORMAT_G && (!only_grammar || !Format_is_document(format));
    for (uint32_t i = 0; i < lesson->tasks.count && needs_tasks && is_sound(p); i++)
        refuse(p, lesson, Method_title(lesson->tasks.at[i]->method),
               Task_build(lesson->tasks.at[i], lesson->catalog));
    if (a->given[OPTION_COMPARE] && is_sound(p)) {
        Stop stop = STOP_NONE;
        report->comparison =
            Comparison_make(p->arena, lesson->tasks.at[0], lesson->tasks.at[1]->c, &stop);
        refuse(p, lesson, _("The comparison"), stop);
    }
    if (a->given[OPTION_CHECK] && is_sound(p))
        Checking_mark(p, report);
}

typedef struct {
    Document document;
    uint32_t count;
} BlockCounter;

static void count_block(Document *document, const View *v, const Block *block) {
    (void)v;
    ((BlockCounter *)document)->count += block->kind != BLOCK_HEADING;
}

static void check_pieces(Printing *p, const Export *export) {
    FOR_EACH (const char *, piece, export->report->pieces) {
        Report alone = *export->report;
        alone.pieces = (Strings){piece, 1, 0};
        alone.steps = false;
        BlockCounter counter = {{count_block}, 0};
        Report_write(&counter.document, &export->v, &alone);
        if (counter.count == 0)
            Diagnostics_error(p->diagnostics, p->arguments->places[OPTION_ONLY],
                              _("Name a method that has it. A trace needs a sentence, and a tree "
                                "one that is accepted."),
                              _("there is no part \"%s\" to print"), *piece);
    }
}

void Printing_lesson(Printing *p, Lesson *lesson) {
    const Arguments *a = p->arguments;
    if (a->given[OPTION_SUMMARY]) {
        print_summary(p, lesson);
        return;
    }
    if (a->given[OPTION_SENTENCES]) {
        refuse(p, lesson, _("The list"), Languages_print_sentences(p, lesson));
        return;
    }
    Report report = plan_report(a, lesson);
    prepare(p, &report, format_for(a, &report));
    if (!is_sound(p) || (a->equivalent && !report.equivalence) || a->gradebook)
        return;
    Format format = format_for(a, &report);
    /* Only plain text is for the terminal, whose locale may not be UTF-8. */
    Charset charset =
        a->given[OPTION_ASCII] || format == FORMAT_TEXT ? p->charset : CHARSET_UNICODE;
    Export export = {p->out, View_make(p->arena, lesson, charset), &report,
                     a->given[OPTION_FRAGMENT], p->diagnostics};
    check_pieces(p, &export);
    if (is_sound(p))
        refuse(p, lesson, _("The explanation"), Export_write(format, &export));
}
