#include "topics/marking/table_marking.h"

#include "present/show.h"
#include "topics/marking/table_causes.h"
#include "topics/table/table_check.h"
#include "topics/table/table_mistakes.h"
#include "topics/table/table_phase.h"

Indices TableMarking_shifted_numbers(const View *v, int shift) {
    Indices numbers = {0};
    for (int number = 0; number <= (int)(v->g->productions.count + v->notation->first_number);
         number++) {
        uint32_t p = (uint32_t)(number - shift) - v->notation->first_number;
        PUSH(v->arena, numbers, p < v->g->productions.count ? p : NONE);
    }
    return numbers;
}

void TableMarking_adopt_numbers(Marking *m, const View *v, Indices numbers, bool is_listed) {
    m->scanner.numbers = numbers;
    uint32_t first = v->notation->first_number;
    bool is_usual = true;
    for (ProductionId p = 1; p < v->g->productions.count; p++)
        is_usual = is_usual && p + first < numbers.count && numbers.at[p + first] == p;
    if (!is_usual && is_listed)
        Marking_assume(m, v,
                       Line_prose(v, _("the productions are numbered as the answer lists them")));
    else if (!is_usual)
        Marking_assume(m, v,
                       SAY(v, _("{1} is production {2}, and so on"), Show_production(v, 1),
                           Show_number(v, Indices_find(&numbers, 1))));
}

/* Counts the reductions and predictions that the right table has in the same column too. */
static uint32_t count_plausible(const View *v, const AnswerTable *answer) {
    const Table *table = v->c->table;
    Pool right = Pool_make(v->arena);
    FOR_EACH (const Entry, entry, table->entries)
        if (entry->kind == ACTION_REDUCE || entry->kind == ACTION_PREDICT)
            Pool_intern(&right,
                        &(Part){.id = entry->target, .string = Terminals_of(v->c, entry->column)},
                        sizeof(Part));
    uint32_t count = 0;
    FOR_EACH (const AnswerCell, cell, answer->cells) {
        Heading column = answer->by_lookahead ? answer->rows.at[cell->row].heading
                                              : answer->columns.at[cell->column].heading;
        column.string = answer->by_state == table->by_state
                            ? column.string
                            : Terminals_of(v->c, table->columns.at[0]);
        FOR_EACH (const WrittenAction, action, cell->actions)
            count += (action->verb == VERB_REDUCE || action->verb == VERB_PREDICT) &&
                     Pool_find(&right, &(Part){.id = action->production, .string = column.string},
                               sizeof(Part)) != NONE;
    }
    return count;
}

static const AnswerTable *read_table(const Marking *m, const Construction *c, Scanner scanner,
                                     Diagnostics *diagnostics) {
    scanner.k = MAX(c->k, 1);
    AnswerSyntax syntax = {scanner, c->top_down, c->k, c->contexts != NULL};
    return Answer_read(scanner.arena, syntax, &m->paper, m->lines, diagnostics);
}

/* Tries the productions counted from one more, and from one less. */
static void try_other_numbers(Marking *m, const View *v, TableMarks *marks) {
    uint32_t plausible = count_plausible(v, marks->answer);
    for (int shift = 1; shift >= -1 && marks->mistakes.count > 1; shift -= 2) {
        Diagnostics unheard = Diagnostics_make(v->arena);
        Scanner scanner = m->scanner;
        scanner.numbers = TableMarking_shifted_numbers(v, shift);
        const AnswerTable *answer = read_table(m, v->c, scanner, &unheard);
        if (!answer || count_plausible(v, answer) <= plausible)
            continue;
        TableMarks other = TableCheck_make(v->arena, v->c, answer);
        if (2 * other.mistakes.count > marks->mistakes.count)
            continue;
        *marks = other;
        TableMarking_adopt_numbers(m, v, scanner.numbers, false);
        return;
    }
}

/* Holds the table against that of LALR(1) in place of LR(1), or the other way round. */
static Mistake try_neighbour(const View *v, TableMarks *marks) {
    const Method *method = v->c->method;
    const Method *other = Registry_find(v->lesson->catalog->registry, method->neighbour);
    uint32_t rows = marks->answer->rows.count;
    if (v->c->reduces != REDUCE_UNDER_LOOKAHEADS || v->c->top_down || !other ||
        other->k != method->k || rows == Table_row_count(v->c->table))
        return (Mistake){0};
    const Construction *c = Catalog_try(v->lesson->catalog, other);
    TableMarks as_other = c ? TableCheck_make(v->arena, c, marks->answer) : *marks;
    if (2 * as_other.mistakes.count >= marks->mistakes.count)
        return (Mistake){0};
    *marks = as_other;
    const char *kind = rows > Table_row_count(v->c->table)
                           ? _("The states were not merged: this is the LR(1) table. LALR(1) makes "
                               "one state of those with the same cores.")
                           : _("The states were merged: this is the LALR(1) table. LR(1) keeps "
                               "states apart that differ in their lookaheads.");
    return (Mistake){.row = TablePhase_name(v), .why = Line_prose(v, kind), .kind = kind};
}

static uint32_t cells_in(Claims claims) {
    uint32_t cells = 0;
    for (; claims.count > 0; cells++)
        Claims_take_cell(&claims, claims.at[0].column);
    return cells;
}

/* A missing state loses all its cells. */
static uint32_t cells_lost(const TableMarks *marks, const TableMistake *mistake) {
    return mistake->kind == MISTAKE_MISSING_STATE ? cells_in(marks->states.at[mistake->right_row])
                                                  : 1;
}

/* Adds the mistakes, and gives the share that is right. What follows from a slip earns no more
 * than what is right in itself. */
static double score(Marking *m, const TableWork *w) {
    const View *v = w->v;
    const Cause *causes = TableCauses_find(w);
    Pool named = Pool_make(v->arena);
    VEC(double) costs = {0};
    double right = w->marks->cells;
    double lost = 0;
    double surplus = 0;
    for (uint32_t i = 0; i < w->marks->mistakes.count; i++) {
        const TableMistake *wrong = &w->marks->mistakes.at[i];
        double cost = cells_lost(w->marks, wrong);
        bool is_surplus = wrong->kind != MISTAKE_MISSING_STATE && wrong->entries.count == 0;
        right -= is_surplus ? 0 : cost;
        Mistake mistake = TableMistakes_describe(v, w->marks, wrong);
        mistake.cause = causes[i].sentence;
        mistake.follows = causes[i].is_earlier;
        mistake.kind = causes[i].kind ? causes[i].kind : mistake.kind;
        Marking_add(m, v, mistake);
        uint32_t cause = Pool_intern_text(&named, Line_text(v->arena, mistake.cause));
        while (costs.count <= cause)
            PUSH(v->arena, costs, 0);
        cost = mistake.cause.count > 0 ? MIN(cost, causes[i].most_cost - costs.at[cause]) : cost;
        costs.at[cause] += cost;
        lost += is_surplus ? 0 : cost;
        surplus += is_surplus ? cost : 0;
    }
    return MIN(w->marks->cells - lost, 2 * right) / MAX(w->marks->cells + surplus, 1);
}

static void note_conventions(Marking *m, const View *v, const TableMarks *marks) {
    if (marks->has_bare_shifts)
        Marking_assume(m, v, Line_prose(v, _("a bare number under a terminal is a shift")));
    if (marks->shifts_end)
        Marking_assume(m, v, Line_prose(v, _("the end marker is shifted before accepting")));
    if (marks->answer->has_short_accept)
        Marking_assume(m, v, Line_prose(v, _("\"a\" means accept")));
    FOR_EACH (const char *, name, marks->answer->remarks)
        Marking_assume(m, v, SAY(v, _("the column \"{1}\" holds remarks"), Show_text(v, *name)));
}

/* Where no heading tells, a table is left to a later task that it fits better. */
static bool is_for_later_task(const Marking *m, const View *v, const TableMarks *marks) {
    for (uint32_t i = m->task + 1; i < v->lesson->tasks.count && marks->mistakes.count > 0; i++) {
        const Construction *c = v->lesson->tasks.at[i]->c;
        Diagnostics unheard = Diagnostics_make(v->arena);
        const AnswerTable *answer = c->table ? read_table(m, c, m->scanner, &unheard) : NULL;
        if (answer && answer->lines.first == marks->answer->lines.first &&
            TableCheck_make(v->arena, c, answer).mistakes.count < marks->mistakes.count)
            return true;
    }
    return false;
}

static bool has_an_action(const AnswerTable *answer) {
    FOR_EACH (const AnswerCell, cell, answer->cells)
        FOR_EACH (const WrittenAction, action, cell->actions)
            if (action->verb != VERB_GOTO || Rune_is_digit((Rune)*action->state))
                return true;
    return false;
}

/* Gives false if the task has no table in the answer, or only a blank one. */
static bool find_table(Marking *m, const View *v, TableMarks *marks) {
    Diagnostics unheard = Diagnostics_make(v->arena);
    Diagnostics *diagnostics = Marking_is_sure(m) ? m->diagnostics : &unheard;
    uint32_t errors = diagnostics->errors;
    const AnswerTable *answer = read_table(m, v->c, m->scanner, diagnostics);
    if (m->diagnostics->errors > errors && m->marks->parts.count > 0) {
        Marking_add(m, v,
                    (Mistake){.row = TablePhase_name(v),
                              .kind = _("cannot be read"),
                              .why = SAY(v, _("The table cannot be read: {1}."),
                                         Show_text(v, Diagnostics_first_error(m->diagnostics)))});
        Marking_end_part(m, v, "table", TablePhase_name(v), 0, 1);
    }
    m->is_recognized = m->is_recognized || (answer && answer->columns.count > 1);
    if (!answer || !has_an_action(answer))
        return false;
    *marks = TableCheck_make(v->arena, v->c, answer);
    if (!Marking_is_sure(m) && is_for_later_task(m, v, marks))
        return false;
    if (m->own_numbers.count == 0)
        try_other_numbers(m, v, marks);
    FOR_RANGE (line, answer->lines)
        m->paper.at[line].is_taken = true;
    return true;
}

OwnTable TableMarking_mark(Marking *m, const View *v, const OwnSets *sets,
                           const OwnStates *states) {
    const double share_of_wrong_method = 0.7;
    OwnTable own = {0};
    uint32_t parts = m->marks->parts.count;
    own.is_written = find_table(m, v, &own.marks);
    if (!own.is_written) {
        own.marks =
            TableCheck_make(v->arena, v->c,
                            Arena_copy(v->arena, &(AnswerTable){.by_state = v->c->table->by_state},
                                       sizeof(AnswerTable)));
        if (m->marks->parts.count == parts)
            Marking_lack(m, v, "table", TablePhase_name(v));
        return own;
    }
    m->marks->cells += own.marks.cells;
    Mistake of_method = own.marks.mistakes.count > 0 ? try_neighbour(v, &own.marks) : (Mistake){0};
    if (of_method.kind)
        Marking_add(m, v, of_method);
    View held = View_of(*v, own.marks.c);
    double earned = score(m, &(TableWork){&held, &own.marks, sets, states});
    note_conventions(m, v, &own.marks);
    Marking_end_part(m, v, "table", TablePhase_name(v),
                     of_method.kind ? earned * share_of_wrong_method : earned, 1);
    own.share = LAST(m->marks->parts).share;
    return own;
}
