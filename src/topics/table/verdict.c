#include "topics/table/verdict.h"

#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/table/show_action.h"
#include "topics/table/table_kind.h"
#include "topics/tools.h"

/* "Build the SLR(1) table of this grammar, and parse a b with it." */
Line Verdict_assignment(const View *v, const Task *task) {
    Line method = Show_method(v, task->method);
    Line sentences = Show_requests(v, task);
    if (sentences.count == 0)
        return SAY(v, _("*Task.* Build the {1} table of this grammar."), method);
    return SAY(v, _("*Task.* Build the {1} table of this grammar, and parse {2} with it."), method,
               sentences);
}

Line Verdict_conflict_count(const View *v, uint32_t count) {
    return count == 0 ? Line_prose(v, _("no conflicts"))
                      : Show_count(v, PLURAL("{1} conflict", "{1} conflicts", count), count);
}

Line Verdict_conflict_kind(const View *v, Indices entries) {
    ActionKind first = Table_action(v->c->table, entries.at[0]).kind;
    ActionKind second = Table_action(v->c->table, entries.at[1]).kind;
    if (first == ACTION_PREDICT)
        return Line_prose(v, _("a conflict between productions"));
    if (first == ACTION_SHIFT)
        return Line_prose(v, second == ACTION_ACCEPT ? _("a shift/accept conflict")
                                                     : _("a shift/reduce conflict"));
    return Line_prose(v, first == ACTION_ACCEPT ? _("an accept/reduce conflict")
                                                : _("a reduce/reduce conflict"));
}

static bool has_accept_beside_shift(const View *v) {
    const Table *table = v->c->table;
    Indices entries = {0};
    if (table->by_state && !v->g->lacks_zero)
        Table_find(v->arena, table,
                   (Cell){Automaton_goto(Lr_of(v->c)->automaton, 0, v->g->start), v->c->la->empty},
                   false, &entries);
    return entries.count > 1 && Table_action(table, entries.at[0]).kind == ACTION_SHIFT;
}

Line Verdict_size(const View *v, const Construction *c) {
    return Method_of_table(c->method)->table->size(v, Table_row_count(c->table));
}

Line Verdict_of_table(const View *v) {
    const Table *table = v->c->table;
    Line name = Show_text(v, Method_class(v->c->method));
    Line size = Verdict_size(v, v->c);
    Line conflicts = Verdict_conflict_count(v, table->conflicts.count);
    Line line = {0};
    if (Construction_is_in_class(v->c))
        return SAY(v, _("*The grammar is {1}:* {2}, {3}."), name, size, conflicts);
    if (table->conflicts.count == 0)
        line = SAY(v,
                   _("*The grammar is not {1} by itself,* but with its precedence the table can be "
                     "used: {2}, no conflicts left."),
                   name, size);
    else
        line = SAY(v,
                   table->conflicts.count == 1
                       ? _("*The grammar is not {1}:* {2}, {3}, in {4}.")
                       : _("*The grammar is not {1}:* {2}, {3}, the first in {4}."),
                   name, size, conflicts, Show_cell(v, table->conflicts.at[0]));
    uint32_t settled = table->settlements.count;
    if (settled > 0)
        Line_list(v, &line, " ",
                  Show_count(v,
                             PLURAL("Precedence settled {1} conflict.",
                                    "Precedence settled {1} conflicts.", settled),
                             settled));
    if (table->resolutions.count > 0)
        Line_list(
            v, &line, " ",
            Line_prose(v, _("By the usual rule, the parser passes over the actions in brackets.")));
    if (has_accept_beside_shift(v))
        Line_list(v, &line, " ",
                  Line_prose(v, _("With one action a state, accept beside a shift counts as a "
                                  "conflict; with a column for each terminal it would not.")));
    return line;
}

const char *Verdict_row_word(const Method *method) {
    return method->table->row_word;
}
