#include "present/report.h"

#include "base/text.h"
#include "present/comparing.h"
#include "present/reason.h"
#include "present/report_classes.h"
#include "present/report_conflict.h"
#include "present/report_marks.h"
#include "present/report_prefix.h"
#include "present/report_solution.h"
#include "present/rewriting.h"
#include "present/sheet_grammar.h"
#include "present/sheet_table.h"
#include "present/show.h"

bool Report_is_solution(const Report *r) {
    return !r->worksheet && !r->blank && !r->rewrites && !r->classes && !r->conflicts &&
           !r->prefix && !r->comparison && r->marks.count == 0;
}

static Stop write_conflicts(Document *d, const View *v, Lesson *lesson) {
    Document_text(d, v, Reason_verdict(v));
    Stop stop = STOP_NONE;
    for (uint32_t i = 0; i < v->c->table->conflicts.count && stop == STOP_NONE; i++) {
        View scratch = View_in(*v, Arena_new(v->arena));
        const Explanation *x =
            Lesson_explain(scratch.arena, lesson, v->c, v->c->table->conflicts.at[i], &stop);
        if (x)
            Report_conflict(d, &scratch, x);
        Arena_free(scratch.arena);
    }
    return stop;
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
        Report_worksheet(d, &done, task);
    if (Report_is_solution(report))
        Report_solution(d, &done, task, report->steps);
    Stop stop = report->conflicts ? write_conflicts(d, &done, report->lesson) : STOP_NONE;
    return stop == STOP_NONE && report->prefix ? Report_prefix(d, &done, *report->prefix) : stop;
}

static void write_classes(Document *d, const View *v) {
    Document_line(d, v, BLOCK_HEADING, Line_prose(v, _("Classes")));
    Document_sheet(d, v, Report_classes(v, v->lesson->classes));
    Lines flaws = Report_flaws(v);
    FOR_EACH (const Line, flaw, flaws)
        Document_line(d, v, BLOCK_ITEM, *flaw);
}

static void write_head(Document *d, const View *v, const Report *report) {
    enum { MOST_TO_REPEAT = 60 };
    Document_line(d, v, BLOCK_TITLE, Show_text(v, report->lesson->title));
    if (report->rewrites)
        FOR_EACH (const Rewrite *, rewrite, report->lesson->rewrites)
            Rewriting_report(d, v, *rewrite, report->steps);
    bool needs_grammar = Report_is_solution(report) || report->worksheet ||
                         v->g->productions.count <= MOST_TO_REPEAT;
    if (!needs_grammar || report->rewrites)
        return;
    Document_titled_sheet(d, v, Sheets_grammar(v));
    if (v->g->draft->precedences.count > 0)
        Document_text(d, v, Sheets_precedence_line(v));
}

Stop Report_write(Document *d, const View *v, const Report *report) {
    if (report->marks.count > 0) {
        Report_marks(d, v, report->marks, report->steps || report->marks.count == 1);
        return STOP_NONE;
    }
    if (report->blank) {
        FOR_RANGE (index, report->tasks) {
            View done = View_of(*v, report->lesson->tasks.at[index]->c);
            Document_titled_sheet(d, &done, Sheets_blank_table(&done, true));
        }
        return STOP_NONE;
    }
    write_head(d, v, report);
    if (report->classes)
        write_classes(d, v);
    if (report->comparison)
        Comparing_report(d, v, report->comparison);
    Stop stop = STOP_NONE;
    if (Report_is_solution(report) || report->worksheet || report->conflicts || report->prefix)
        for (uint32_t index = report->tasks.first; index < report->tasks.end && stop == STOP_NONE;
             index++)
            stop = write_task(d, v, report, index);
    return stop;
}
