/* Scores the table of an answer, and the verdict that is drawn from it. */
#include "topics/marking/markers.h"

#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/marking/own_work.h"
#include "topics/marking/table_causes.h"
#include "topics/table/table_check.h"
#include "topics/table/table_mistakes.h"
#include "topics/table/table_phase.h"

/* What the LR(1) table earns in place of that of LALR(1), or the reverse. */
static const double SHARE_OF_WRONG_METHOD = 0.7;

/* Holds the table against that of LALR(1) in place of LR(1), or the other way round. */
static Mistake try_neighbour(const View *v, TableMarks *marks) {
    const Method *method = v->c->method;
    const Method *other = Registry_find(v->lesson->catalog->registry, method->neighbour);
    uint32_t rows = marks->answer->rows.count;
    if (Lr_of(v->c)->reduces != REDUCE_UNDER_LOOKAHEADS || v->c->top_down || !other ||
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

static Whereabouts whereabouts_of(const View *v, const TableMarks *marks,
                                  const TableMistake *wrong) {
    const WrittenTable *answer = marks->answer;
    Whereabouts where = Whereabouts_of(
        v->arena, wrong->row ? (uint32_t)(wrong->row - answer->rows.at) : NONE, NONE, 0);
    if (!TableMistake_is_of_state(wrong))
        PUSH(v->arena, where.details,
             wrong->column ? (uint32_t)(wrong->column - answer->columns.at)
                           : answer->columns.count);
    if (marks->c == v->task->c && wrong->right_row != NONE)
        where.step = wrong->entries.count > 0
                         ? marks->c->table->entries.at[wrong->entries.at[0]].born
                         : Task_row_done(v->task, wrong->right_row);
    return where;
}

/* Adds the mistakes. A cell that follows from earlier work is paid as far as that is trusted, and
 * one that shares its cause with others as far as the cause is paid for. */
static Credit score(Marking *m, const TableWork *w, double trust) {
    const View *v = w->v;
    const Cause *causes = TableCauses_find(w);
    Pool named = Pool_make(v->arena);
    VEC(double) costs = {0};
    Credit credit = {.right = w->marks->cells, .total = w->marks->cells};
    double paid = 0;
    for (uint32_t i = 0; i < w->marks->mistakes.count; i++) {
        const TableMistake *wrong = &w->marks->mistakes.at[i];
        Mistake mistake = TableMistakes_describe(v, w->marks, wrong);
        mistake.where = whereabouts_of(v, w->marks, wrong);
        mistake.cause = causes[i].sentence;
        mistake.follows = causes[i].is_earlier;
        mistake.kind = causes[i].kind ? causes[i].kind : mistake.kind;
        Marking_add(m, v, mistake);
        uint32_t cause = Pool_intern_text(&named, Line_text(v->arena, mistake.cause));
        while (costs.count <= cause)
            PUSH(v->arena, costs, 0);
        double cells = cells_lost(w->marks, wrong);
        double cost =
            mistake.cause.count > 0 ? MIN(cells, causes[i].most_cost - costs.at[cause]) : cells;
        double forgiven = (cells - cost) * (mistake.follows ? trust : 1);
        costs.at[cause] += cost;
        if (wrong->kind != MISTAKE_MISSING_STATE && wrong->entries.count == 0) {
            credit.total += cells - forgiven;
            continue;
        }
        credit.right -= cells;
        credit.followed += cells - cost;
        paid += forgiven;
    }
    credit.trust = credit.followed > 0 ? paid / credit.followed : 1;
    credit.total = MAX(credit.total, 1);
    return credit;
}

/* A row with the wrong name costs one cell. */
static void mark_names(Marking *m, const View *v, const WrittenTable *table, Credit *credit) {
    FOR_EACH (const WrittenRow, row, table->rows) {
        if (!row->is_misnamed)
            continue;
        Mistake mistake = {.row = Show_text(v, row->name),
                           .found = Show_text(v, row->name),
                           .expected = Show_symbol(v, row->heading.symbol),
                           .kind = _("a row has the wrong name")};
        mistake.why = SAY(v,
                          _("A row that is called {1} holds the productions of {2}, and is marked "
                            "as the row of {2}."),
                          mistake.found, mistake.expected);
        Marking_add(m, v, mistake);
        credit->right--;
    }
}

Credit TableMarking_mark(Marking *m, const View *v, const WorkPart *part) {
    OwnWork *own = OwnWork_of(m, v, SET_NULLABLE);
    TableMarks *marks = NEW(v->arena, TableMarks);
    *marks = TableCheck_make(v->arena, v->c, part->table);
    m->marks->cells += marks->cells;
    Mistake of_method = marks->mistakes.count > 0 ? try_neighbour(v, marks) : (Mistake){0};
    if (of_method.kind)
        Marking_add(m, v, of_method);
    View held = View_of(*v, marks->c);
    Credit credit = score(m, &(TableWork){&held, marks, &own->sets, &own->states},
                          MIN(OwnWork_trust_in_sets(own), Credit_trust(own->states_share)));
    mark_names(m, v, part->table, &credit);
    credit.total /= of_method.kind ? SHARE_OF_WRONG_METHOD : 1;
    if (marks->has_bare_shifts)
        Work_assume(v, &m->marks->assumed,
                    Line_prose(v, _("a bare number under a terminal is a shift")));
    if (marks->shifts_end)
        Work_assume(v, &m->marks->assumed,
                    Line_prose(v, _("the end marker is shifted before accepting")));
    own->table = marks;
    own->table_share = Credit_share(credit);
    return credit;
}

static bool has_conflict(const WrittenTable *table) {
    FOR_EACH (const WrittenCell, cell, table->cells)
        if (cell->actions.count > 1)
            return true;
    return false;
}

Credit TableMarking_mark_verdict(Marking *m, const View *v, const WorkPart *part) {
    const OwnWork *own = OwnWork_of(m, v, SET_NULLABLE);
    Whereabouts where = Whereabouts_of(v->arena, 0, NONE, History_count(&v->c->history) - 1);
    if (part->verdict == SAYS_UNCLEAR) {
        Marking_add(m, v,
                    (Mistake){.row = part->kind->name(v),
                              .why = Line_prose(v, _("Write yes or no.")),
                              .kind = _("a wrong verdict"),
                              .where = where});
        return (Credit){.total = 1};
    }
    if ((part->verdict == SAYS_YES) == Construction_is_in_class(v->c))
        return (Credit){.right = 1, .total = 1};
    bool follows = own->table && Credit_trust(own->table_share) == 1 &&
                   own->table->mistakes.count > 0 &&
                   has_conflict(own->table->answer) == (part->verdict == SAYS_NO);
    const char *why_not = v->c->table->conflicts.count > 0
                              ? _("The grammar is not {1}: its table has a conflict.")
                              : _("The grammar is not {1}: its table is free of conflicts only "
                                  "because precedence settled them.");
    Line why = SAY(v,
                   part->verdict == SAYS_NO
                       ? _("The grammar is {1}: no cell of its table has two actions.")
                       : why_not,
                   Show_text(v, Method_class(v->c->method)));
    Marking_add(
        m, v,
        (Mistake){.row = part->kind->name(v),
                  .why = why,
                  .kind = _("a wrong verdict"),
                  .follows = follows,
                  .where = where,
                  .cause = follows ? SAY(v, _("{1} But the verdict agrees with your table."), why)
                                   : (Line){0}});
    return (Credit){.right = follows, .total = 1};
}
