/* The steps that open and close a phase, and the way to all the others. */
#include "present/reason.h"

#include "present/reason_items.h"
#include "present/reason_move.h"
#include "present/reason_sets.h"
#include "present/reason_table.h"
#include "present/sheet_grammar.h"
#include "present/show.h"
#include "present/show_lr.h"

Line Reason_phase_name(const View *v, Phase phase) {
    static const char *const NAMES[PHASE_COUNT] = {N_("Grammar"),   NULL,        NULL,
                                                   N_("Item sets"), N_("Merge"), N_("Lookaheads"),
                                                   N_("Table"),     N_("Parse")};
    if (phase == PHASE_FIRST || phase == PHASE_FOLLOW)
        return (phase == PHASE_FIRST ? Show_first : Show_follow)(v, (Line){0});
    return Line_prose(v, _(NAMES[phase]));
}

Line Reason_size(const View *v, Method method, uint32_t size) {
    return Show_count(v,
                      method.family == FAMILY_LL ? ngettext("{1} row", "{1} rows", size)
                                                 : ngettext("{1} state", "{1} states", size),
                      size);
}

Line Reason_conflict_count(const View *v, uint32_t count) {
    return count == 0 ? Line_prose(v, _("no conflicts"))
                      : Show_count(v, ngettext("{1} conflict", "{1} conflicts", count), count);
}

Line Reason_conflict_kind(const View *v, Indices entries) {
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
    if (table->by_state)
        Table_find(v->arena, table,
                   (Cell){Automaton_goto(v->c->automaton, 0, v->g->start), v->c->la->empty}, false,
                   &entries);
    return entries.count > 1 && Table_action(table, entries.at[0]).kind == ACTION_SHIFT;
}

Line Reason_verdict(const View *v) {
    const Table *table = v->c->table;
    Line name = Show_text(v, Method_class(v->arena, v->c->method));
    Line size = Reason_size(v, v->c->method, Table_row_count(table));
    Line conflicts = Reason_conflict_count(v, table->conflicts.count);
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
                             ngettext("Precedence settled {1} conflict.",
                                      "Precedence settled {1} conflicts.", settled),
                             settled));
    if (has_accept_beside_shift(v))
        Line_list(v, &line, " ",
                  Line_prose(v, _("With one action a state, accept beside a shift counts as a "
                                  "conflict; with a column for each terminal it would not.")));
    return line;
}

static Line opening_of_first(const View *v) {
    Line name = Show_first(v, Line_of(v, ROLE_NONTERMINAL, "X"));
    Line what = v->c->la->k == 1 ? SAY(v,
                                       _("{1} holds each terminal that a string derived from X can "
                                         "begin with, and {2} if X can vanish."),
                                       name, Show_empty(v))
                                 : SAY(v,
                                       _("{1} holds the first {2} terminals of each string derived "
                                         "from X, or the whole string if it is shorter."),
                                       name, Show_number(v, v->c->la->k));
    Line_list(v, &what, " ",
              Line_prose(v, v->c->follow ? _("FOLLOW is built from it.")
                                         : _("The items' lookaheads are built from it.")));
    Line_list(v, &what, " ",
              Line_prose(v, _("We go through the productions in passes, until one adds nothing; a "
                              "production adds nothing while a set that it needs is empty.")));
    return what;
}

static Line opening_of_follow(const View *v) {
    Line name = Show_follow(v, Line_of(v, ROLE_NONTERMINAL, "X"));
    Line what = v->c->la->k == 1
                    ? SAY(v,
                          _("{1} holds each terminal that can come right after X, and {2} if X can "
                            "come last."),
                          name, Show_symbol(v, v->g->end))
                    : SAY(v,
                          _("{1} holds each string of {2} terminals that can come right after X; "
                            "one that reaches the end stops at {3}."),
                          name, Show_number(v, v->c->la->k), Show_symbol(v, v->g->end));
    Line_list(
        v, &what, " ",
        Line_prose(
            v, Construction_is_ll(v->c)
                   ? _("The table needs it where a right side is too short to fill the lookahead.")
                   : _("The table will reduce to X only when one of these is next.")));
    return what;
}

static Line opening_of_items(const View *v) {
    bool has_lookaheads = v->c->merge || (v->c->method.family == FAMILY_LR && v->c->method.k > 0);
    Line line = Line_prose(
        v, has_lookaheads ? _("*Item sets.* An item is a production with a dot that shows how much "
                              "of it is read, and lookaheads that say what may follow it.")
                          : _("*Item sets.* An item is a production with a dot that shows how much "
                              "of it is read."));
    Line_list(v, &line, " ",
              Line_prose(v, _("A state of the parser is a set of items: closure completes a state, "
                              "and goto leads to the next.")));
    if (v->c->merge)
        Line_list(v, &line, " ",
                  Line_prose(v, _("These are the LR(1) states, to be merged afterwards.")));
    return line;
}

static Line opening_of_table(const View *v) {
    if (Construction_is_ll(v->c))
        return Line_prose(
            v, _("*Table.* For the nonterminal on top of the stack and what comes next in the "
                 "input, it says which production to use. Each production goes under every "
                 "lookahead that it can begin with. Two in one cell are a conflict."));
    Line line =
        Line_prose(v, _("*Table.* Each state gives a row. A dot before a terminal is a shift, a "
                        "dot before a nonterminal a goto, and a dot at the end a reduction."));
    const char *where = _("A reduction goes under the item's own lookaheads.");
    if (v->c->method.k == 0)
        where = v->c->table->by_state
                    ? _("LR(0) does not look ahead, so each state has just one action.")
                    : _("LR(0) does not look ahead, so a reduction fills its row.");
    else if (v->c->follow)
        where = _("A reduction goes under FOLLOW of its left side.");
    Line_list(v, &line, " ", Line_prose(v, where));
    Line_list(v, &line, " ", Line_prose(v, _("Two actions in one cell are a conflict.")));
    return line;
}

static Line opening(const View *v, Phase phase) {
    switch (phase) {
    case PHASE_GRAMMAR:
        return Sheets_task_line(v, v->task);
    case PHASE_FIRST:
        return opening_of_first(v);
    case PHASE_FOLLOW:
        return opening_of_follow(v);
    case PHASE_ITEMS:
        return opening_of_items(v);
    case PHASE_MERGE:
        return Line_prose(v, _("*Merge.* LR(1) states whose items differ only in their lookaheads "
                               "have the same core. LALR(1) makes one state of them and unites the "
                               "lookaheads, which gives a table as small as that of SLR(1)."));
    case PHASE_LOOKAHEADS:
        return Line_prose(v, _("*Lookaheads.* LALR(1) keeps the LR(0) states and finds out what "
                               "may follow each item. Lookaheads arise in closures and travel "
                               "along the gotos, until no item gains anything."));
    default:
        return opening_of_table(v);
    }
}

static Line closing(const View *v, Phase phase) {
    const Construction *c = v->c;
    if (phase == PHASE_TABLE)
        return Reason_verdict(v);
    if (phase == PHASE_LOOKAHEADS)
        return Line_prose(v, _("*Done.* No item has anything new to hand on. Each has the "
                               "lookaheads that merging the LR(1) states would give it."));
    Line built = Reason_size(v, c->method, c->collection->states.count);
    if (phase == PHASE_ITEMS)
        return SAY(v,
                   _("*Done.* Every goto of every state leads to a state that we have, so the "
                     "collection is complete: {1}."),
                   built);
    if (c->automaton->states.count == c->collection->states.count)
        return SAY(v,
                   _("*Done.* No two of the {1} have the same core, so the LALR(1) states are the "
                     "LR(1) states."),
                   built);
    Line line = SAY(v,
                    _("*Done.* Merging leaves {1} of {2}. Each goto now leads to the merged state "
                      "that holds its old target."),
                    Reason_size(v, c->method, c->automaton->states.count),
                    Show_number(v, c->collection->states.count));
    if (!c->merge->named_after_members)
        Line_list(v, &line, " ",
                  Line_prose(v, _("They are numbered anew, in the order of their first members.")));
    return line;
}

static Line augmenting(const View *v) {
    Line zero = Show_production(v, 0);
    if (Construction_is_ll(v->c))
        return SAY(
            v,
            _("*Augment.* {1} stands for the whole input: one {2}, and then the end marker {3}. It "
              "gets no place in an LL table, since the parser starts with both on its stack."),
            zero, Show_symbol(v, v->g->start), Show_symbol(v, v->g->end));
    Line line = SAY(v,
                    v->g->came_augmented ? _("*Augmented already.* The grammar brings {1} with it.")
                                         : _("*Augment.* Add {1}, with a new start symbol."),
                    zero);
    Line_list(v, &line, " ",
              SAY(v,
                  _("It gives the parser one place to stop: when it has read a whole {1} and only "
                    "{2} is left, it accepts."),
                  Show_symbol(v, v->g->start), Show_symbol(v, v->g->end)));
    return line;
}

static Line expanding(const View *v, const Expansion *expansion) {
    static const char *const SENTENCES[] = {
        N_("*EBNF.* The group {1} becomes the new nonterminal {2}, with one production for each of "
           "its alternatives."),
        N_("*EBNF.* The option {1} becomes the new nonterminal {2}, which derives it once or is "
           "empty."),
        N_("*EBNF.* The repetition {1} becomes the new nonterminal {2}, which derives it again and "
           "again or is empty."),
    };
    return SAY(v, _(SENTENCES[expansion->kind]),
               Line_head(v, Line_of(v, ROLE_TERMINAL, expansion->written), 60),
               Show_symbol(v, v->g->nonterminal_named[expansion->name]));
}

static Line task_verdict(const View *v) {
    enum { MOST = 3 };
    Line line = Reason_verdict(v);
    uint32_t count = v->task->parses.count;
    for (uint32_t i = count - MIN(count, MOST); i < count; i++)
        Line_list(v, &line, " ", Reason_outcome(v, v->task->parses.at[i]));
    return line;
}

Line Reason_of_step(const View *v) {
    if (v->parse)
        return v->at.is_verdict ? task_verdict(v) : Reason_of_move(v);
    Step step = View_step(v);
    if (step.kind == STEP_OPEN || step.kind == STEP_CLOSE)
        return (step.kind == STEP_OPEN ? opening : closing)(v, (Phase)step.fact);
    if (step.kind == STEP_EBNF)
        return expanding(v, &v->g->draft->expansions.at[step.fact]);
    if (step.kind == STEP_AUGMENT)
        return augmenting(v);
    if (step.kind == STEP_ENTRY)
        return Reason_of_entry(v, step.fact);
    if (step.kind == STEP_PRECEDENCE)
        return Reason_of_settlement(v, &v->c->table->settlements.at[step.fact]);
    return step.kind <= STEP_PASS ? Reason_of_set_step(v, step) : Reason_of_item_step(v, step);
}
