#include "topics/marking/task_marking.h"

#include "present/show.h"
#include "read/answer/written_verdict.h"
#include "topics/marking/item_marking.h"
#include "topics/marking/set_marking.h"
#include "topics/marking/trace_marking.h"

static bool has_conflict(const TableMarks *marks) {
    FOR_EACH (const AnswerCell, cell, marks->answer->cells)
        if (cell->actions.count > 1)
            return true;
    return false;
}

static void mark_verdict(Marking *m, const View *v, const OwnTable *table) {
    const Method *method = v->c->method;
    const char *class_name =
        strrchr(method->name, ' ') ? strrchr(method->name, ' ') + 1 : method->name;
    Line name = Line_prose(v, _("Verdict"));
    Saying said = WrittenVerdict_read(m->scanner, &m->paper, m->lines, class_name);
    if (said == SAYS_NOTHING) {
        Marking_lack(m, v, "verdict", name);
        return;
    }
    bool is_right = (said == SAYS_YES) == Construction_is_in_class(v->c);
    bool follows = !is_right && table->share >= 0.5 && table->marks.mistakes.count > 0 &&
                   has_conflict(&table->marks) == (said == SAYS_NO);
    Line why = SAY(v,
                   said == SAYS_NO ? _("The grammar is {1}: no cell of its table has two actions.")
                                   : _("The grammar is not {1}: its table has a conflict."),
                   Show_text(v, Method_class(method)));
    if (!is_right)
        Marking_add(
            m, v,
            (Mistake){.row = name,
                      .why = why,
                      .kind = _("a wrong verdict"),
                      .follows = follows,
                      .cause = follows
                                   ? SAY(v, _("{1} But the verdict agrees with your table."), why)
                                   : (Line){0}});
    Marking_end_part(m, v, "verdict", name, is_right || follows, 1);
}

/* Names the work that lrtutor can see and does not mark. */
static void name_unmarked(Marking *m, const View *v) {
    bool has_derivation = false;
    FOR_RANGE (line, m->lines)
        has_derivation = has_derivation ||
                         (!m->paper.at[line].is_taken && Text_starts(m->paper.at[line].plain, "⇒"));
    if (has_derivation && Marking_is_sure(m))
        Marking_pass_over(
            m, v, SAY(v, _("the derivations and trees of {1}"), Show_method(v, v->task->method)));
    if (v->c->contexts && m->submission->is_whole)
        Marking_pass_over(m, v, Line_prose(v, _("Contexts")));
    FOR_EACH (const WrittenTrace, trace, m->traces)
        if (!trace->is_taken && trace->moves.count > 0 && Marking_covers(m, trace->line) &&
            Marking_is_sure(m))
            Marking_pass_over(m, v,
                              SAY(v, _("the trace in line {1}, whose sentence is not asked for"),
                                  Show_number(v, m->paper.at[trace->line].number)));
}

void TaskMarking_mark(Marking *m, const View *v) {
    m->scanner.numbers = (Indices){0};
    if (m->own_numbers.count > 0)
        TableMarking_adopt_numbers(m, v, m->own_numbers, true);
    OwnSets sets = SetMarking_mark(m, v);
    OwnStates states = v->c->automaton ? ItemMarking_mark(m, v, &sets) : (OwnStates){0};
    OwnTable table = TableMarking_mark(m, v, &sets, &states);
    mark_verdict(m, v, &table);
    FOR_EACH (const Parse *const, parse, v->task->parses)
        TraceMarking_mark(m, v, &table, &states, *parse);
    name_unmarked(m, v);
}
