#include "topics/report.h"

#include "present/automaton_kind.h"
#include "present/lesson/piece_filter.h"
#include "present/lesson/solution.h"
#include "present/marking/marks_report.h"
#include "present/show.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/table/table_sheet.h"

bool Report_is_solution(const Report *r) {
    return !r->worksheet && !r->blank && !r->form && !r->rewrites && !r->classes && !r->conflicts &&
           !r->prefix && !r->comparison && !r->equivalence && r->marks.count == 0;
}

static Stop write_task(Document *d, const View *v, const Report *report, uint32_t index) {
    const Task *task = report->lesson->tasks.at[index];
    View done = View_of(*v, task->c);
    done.task = task;
    Line method = Show_method(v, task->method);
    Document_line(
        d, v, BLOCK_HEADING,
        report->tasks.end - report->tasks.first > 1
            ? SAY(v, _("Task {1}: {2}"), Show_text(v, Text_number(v->arena, index + 1)), method)
            : method);
    if (report->worksheet)
        Solution_write_blank(d, &done, task);
    if (Report_is_solution(report))
        Solution_write(d, &done, task, report->steps);
    Stop stop = report->conflicts ? ConflictReport_write_all(d, &done) : STOP_NONE;
    if (stop != STOP_NONE || !report->prefix)
        return stop;
    if (task->method->automaton)
        return task->method->automaton->explain_prefix(d, &done, *report->prefix);
    Document_text(
        d, v,
        Line_prose(v,
                   _("This method has no automaton; viable prefixes belong to the LR methods.")));
    return STOP_NONE;
}

static void write_classes(Document *d, const View *v) {
    Document_line(d, v, BLOCK_HEADING, Line_prose(v, _("Classes")));
    Document_sheet(d, v, ClassReport_sheet(v, v->lesson->classes));
    Document_text(d, v, ClassReport_conclusion(v, v->lesson->classes));
    Lines flaws = FlawReport_lines(v);
    FOR_EACH (const Line, flaw, flaws)
        Document_line(d, v, BLOCK_ITEM, *flaw);
}

static void write_head(Document *d, const View *v, const Report *report) {
    enum { MOST_TO_REPEAT = 60 };
    /* The titles of bundled and generated exercises tell what they are to show. */
    bool is_neutral =
        report->worksheet && (report->lesson->is_bundled || report->lesson->exercise->is_generated);
    Document_line(d, v, BLOCK_TITLE,
                  Show_text(v, is_neutral ? _("Worksheet") : report->lesson->title));
    if (report->worksheet)
        Document_text(
            d, v,
            SAY(v, _("Name: {1}"),
                Show_text(v, report->student ? report->student : Text_repeat(v->arena, ". ", 30))));
    else if (report->student)
        Document_text(d, v, SAY(v, _("Name: {1}"), Show_text(v, report->student)));
    if (report->worksheet && Solution_points(v) > 0)
        Document_text(d, v,
                      SAY(v, _("Points: {1} of {2}"), Show_text(v, Text_repeat(v->arena, ". ", 4)),
                          Show_number(v, Solution_points(v))));
    if (report->rewrites)
        FOR_EACH (const Rewrite *, rewrite, report->lesson->rewrites)
            Rewriting_report(d, v, *rewrite, report->steps);
    bool needs_grammar = Report_is_solution(report) || report->worksheet ||
                         v->g->productions.count <= MOST_TO_REPEAT;
    bool is_of_grammar = report->classes;
    FOR_RANGE (index, report->tasks)
        is_of_grammar |= report->lesson->tasks.at[index]->method->needs == NEEDS_GRAMMAR;
    if (!needs_grammar || !is_of_grammar || report->rewrites ||
        (Lesson_hides_grammar(report->lesson) && !report->classes))
        return;
    View first = *v;
    FOR_RANGE (index, report->tasks) {
        const Construction *c = report->lesson->tasks.at[index]->c;
        if (c && (!first.c || c->is_augmented))
            first = View_of(*v, c);
    }
    Document_piece(d, v, "grammar", GrammarSheet_make(&first));
    if (v->g->draft->precedences.count > 0)
        d->put(
            d, v,
            &(Block){.kind = BLOCK_TEXT, .line = GrammarSheet_precedence(v), .piece = "grammar"});
}

void Report_write_grids(Document *d, const View *v, const Task *task, bool is_blank) {
    static const char *const GRIDS[] = {"table", "items", "trace"};
    View done = View_of(*v, task->c);
    done.task = task;
    if (task->c->table) {
        Document_titled_sheet(d, &done,
                              is_blank ? TableSheet_blank(&done, false)
                                       : TableSheet_make(&done, (Indices){0}));
        return;
    }
    PieceFilter filter =
        PieceFilter_make(d, (Strings){(const char **)GRIDS, COUNT_OF(GRIDS), 0}, false);
    if (is_blank)
        Solution_write_blank(&filter.document, &done, task);
    else
        Solution_write(&filter.document, &done, task, false);
}

static Stop write_all(Document *d, const View *v, const Report *report) {
    if (report->marks.count > 0) {
        if (report->is_summary)
            MarksReport_write_summary(d, v, report->marks, report->set_by_hand);
        else
            MarksReport_write(d, v, report->marks, report->steps || report->marks.count == 1);
        return STOP_NONE;
    }
    if (report->blank) {
        FOR_RANGE (index, report->tasks)
            Report_write_grids(d, v, report->lesson->tasks.at[index], true);
        return STOP_NONE;
    }
    if (report->judged)
        Document_text(d, v, MachineReport_properties(v, report->judged));
    if (report->language) {
        LanguageCheck_write(d, v, report->language, Show_text(v, report->names[0]), report->steps);
        return STOP_NONE;
    }
    if (report->equivalence) {
        Rivalry rivalry = {
            .names = {Show_text(v, report->names[0]), Show_text(v, report->names[1])}};
        LanguageReport_write(d, v, report->equivalence, &rivalry, report->steps);
        if (report->regrouping)
            Regrouping_write(d, v, report->regrouping, &rivalry);
        return STOP_NONE;
    }
    write_head(d, v, report);
    if (report->classes)
        write_classes(d, v);
    if (report->comparison)
        ComparisonReport_write(d, v, report->comparison);
    Stop stop = STOP_NONE;
    if (Report_is_solution(report) || report->worksheet || report->conflicts || report->prefix)
        for (uint32_t index = report->tasks.first; index < report->tasks.end && stop == STOP_NONE;
             index++)
            stop = write_task(d, v, report, index);
    return stop;
}

static Stop write_one(Document *d, const View *v, const Report *report) {
    if (report->pieces.count == 0)
        return write_all(d, v, report);
    PieceFilter filter =
        PieceFilter_make(d, report->pieces, report->tasks.end - report->tasks.first > 1);
    return write_all(&filter.document, v, report);
}

static Stop write_handout(Document *d, const View *v, Report report, Handout handout) {
    Arena *arena = Arena_new(v->arena);
    Diagnostics unheard = Diagnostics_make(arena);
    LessonRequest request = {.registry = report.lesson->catalog->registry,
                             .library = report.lesson->library,
                             .file = handout.file};
    Lesson *lesson = Lesson_open(arena, &request, &unheard);
    /* The file has been checked, so it fails only if somebody has changed it since. */
    Stop stop = lesson ? STOP_NONE : STOP_CANCELLED;
    for (uint32_t i = 0; stop == STOP_NONE && i < lesson->tasks.count; i++)
        stop = Task_build(lesson->tasks.at[i], lesson->catalog);
    if (stop == STOP_NONE) {
        View own = View_make(arena, lesson, v->charset);
        report.lesson = lesson;
        report.tasks = (Range){0, lesson->tasks.count};
        report.student = handout.student;
        stop = write_one(d, &own, &report);
    }
    Arena_free(arena);
    return stop;
}

Stop Report_write(Document *d, const View *v, const Report *report) {
    Stop stop = write_one(d, v, report);
    for (uint32_t i = 0; i < report->handouts.count && stop == STOP_NONE; i++)
        stop = write_handout(d, v, *report, report->handouts.at[i]);
    return stop;
}
