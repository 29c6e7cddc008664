#include "topics/marking/task_marking.h"

#include "present/show.h"
#include "read/answer/written_verdict.h"
#include "topics/marking/item_marking.h"
#include "topics/marking/recovery_marking.h"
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
    const char *own_name = method->class_name ? method->class_name : method->name;
    const char *class_name = strrchr(own_name, ' ') ? strrchr(own_name, ' ') + 1 : own_name;
    Line name = Line_prose(v, _("Verdict"));
    Saying said = WrittenVerdict_read(m->scanner, &m->paper, m->lines, class_name);
    if (said == SAYS_NOTHING) {
        Marking_lack(m, v, "verdict", name);
        return;
    }
    bool is_right = (said == SAYS_YES) == Construction_is_in_class(v->c);
    bool follows = !is_right && table->share >= 0.5 && table->marks.mistakes.count > 0 &&
                   has_conflict(&table->marks) == (said == SAYS_NO);
    const char *why_not = v->c->table->conflicts.count > 0
                              ? _("The grammar is not {1}: its table has a conflict.")
                              : _("The grammar is not {1}: its table is free of conflicts only "
                                  "because precedence settled them.");
    Line why = SAY(v,
                   said == SAYS_NO ? _("The grammar is {1}: no cell of its table has two actions.")
                                   : why_not,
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

/* The states of the NFA hold items too, but they are no item sets. They stand under its heading. */
static void pass_over_nfa(Marking *m, const View *v) {
    static const char *const HEADINGS[] = {"NFA", "AFN", NULL};
    bool is_within = false;
    for (uint32_t number = 0; number < m->paper.count; number++) {
        PaperLine *line = &m->paper.at[number];
        const char *text = line->plain;
        if (!is_within && Text_among(text, HEADINGS) && Marking_covers(m, number))
            Marking_pass_over(m, v, Line_prose(v, _("NFA")));
        if (Text_among(text, HEADINGS))
            is_within = true;
        else if (*text && *text != 'q' && strstr(text, v->notation->dot))
            is_within = false;
        line->is_taken |= is_within && *text == 'q';
    }
}

static OwnTable mark_construction(Marking *m, const View *v, OwnStates *states) {
    m->scanner.numbers = (Indices){0};
    if (m->own_numbers.count > 0)
        TableMarking_adopt_numbers(m, v, m->own_numbers, true);
    if (v->c->options.items_by_nfa)
        pass_over_nfa(m, v);
    OwnSets sets = SetMarking_mark(m, v);
    *states = v->c->automaton ? ItemMarking_mark(m, v, &sets) : (OwnStates){0};
    OwnTable table = TableMarking_mark(m, v, &sets, states);
    mark_verdict(m, v, &table);
    return table;
}

void TaskMarking_mark_construction(Marking *m, const View *v) {
    OwnStates states;
    mark_construction(m, v, &states);
}

void TaskMarking_mark(Marking *m, const View *v) {
    OwnStates states;
    OwnTable table = mark_construction(m, v, &states);
    for (uint32_t parse = 0; parse < v->task->parses.count; parse++) {
        if (v->task->parses.at[parse]->errors.count > 0)
            RecoveryMarking_mark(m, v, parse);
        else
            TraceMarking_mark(m, v, &table, &states, v->task->parses.at[parse]);
    }
    name_unmarked(m, v);
}
