/* The practice questions on an LR table, and on the parser that follows it. */
#include "topics/lr/tables.h"

#include "base/heap.h"
#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/automaton/item_skills.h"
#include "topics/automaton/show_state.h"
#include "topics/sets/mistaken_sets.h"
#include "topics/table/show_action.h"
#include "topics/table/table_skills.h"
#include "topics/trace/move_skill.h"

const Misconception ROW_AS_LR0 = {
    N_("The row seems to be filled as in LR(0). With lookahead, a reduction stands only under "
       "what can follow it.")};

const Misconception PRECEDENCE_IGNORED = {
    N_("That is the row before precedence, which keeps only one of a shift and a reduction.")};

const Misconception WRONG_POP = {
    N_("You seem to have popped the wrong number of symbols: one goes for each symbol of the "
       "right side, and none for an empty one.")};

const Misconception NUMBERS_MIXED = {
    N_("Production and state numbers seem to be mixed up: a reduction names a production, "
       "while a shift and a goto name a state.")};

const Misconception UNMERGED_NAME = {N_("That is the number of an LR(1) state. It has merged, and "
                                        "the table goes by the merged state's name.")};

/* Tries the student's own answer, with the name of each LR(1) state put right. */
static void try_merged_names(Diagnosis *d, bool are_states) {
    Parts renamed = {0};
    for (uint32_t i = 0; Lr_of(d->c)->merge && i < d->given.count; i++) {
        PUSH(d->arena, renamed, d->given.at[i]);
        uint32_t *label = are_states ? &LAST(renamed).id : &LAST(renamed).number;
        bool names_state =
            are_states || LAST(renamed).verb == VERB_SHIFT || LAST(renamed).verb == VERB_GOTO;
        bool is_right =
            Parts_filter(d->arena, (Parts){&d->given.at[i], 1, 0}, d->right, true).count > 0;
        StateId member = names_state && !is_right
                             ? Automaton_state_labelled(Lr_of(d->c)->collection, *label)
                             : NONE;
        if (member != NONE)
            *label = Construction_label(d->c, Lr_of(d->c)->merge->home[member]);
    }
    Parts_sort(&renamed);
    if (Lr_of(d->c)->merge && !d->found && Parts_equal(renamed, d->right))
        d->found = &UNMERGED_NAME;
}

static Line row_question(const View *v, const Question *q) {
    return SAY(v, _("*Which entries does row {1} have?*"), Show_row(v, q->subject));
}

static const char *row_example(const View *v) {
    if (v->c->table->by_state)
        return _("write the action, and each symbol with its goto: shift, x 7, X 8");
    if (v->c->k <= 1)
        return _("fill the cells, with ← and → between them: s7, r8, acc, or a goto's state");
    return Text_format(v->arena, _("write each column with its entry: %s"), "xy s7, yz r8, X 9");
}

static const char *rule_of_row(const View *v) {
    if (Lr_of(v->c)->reduces == REDUCE_EVERYWHERE)
        return _("A dot before a terminal is a shift, before a nonterminal a goto. A complete item "
                 "reduces whatever comes next.");
    if (Lr_of(v->c)->reduces == REDUCE_UNDER_FOLLOW)
        return _("A dot before a terminal is a shift, before a nonterminal a goto. A complete item "
                 "reduces under FOLLOW of its left side.");
    return _("A dot before a terminal is a shift, before a nonterminal a goto. A complete item "
             "reduces under its lookaheads.");
}

static Line row_rule(const View *v) {
    Line rule = Line_prose(v, rule_of_row(v));
    if (v->c->table->settlements.count > 0)
        Line_list(v, &rule, " ",
                  Line_prose(v, _("Precedence then decides between a shift and a reduction.")));
    return rule;
}

static Line row_where(const View *v, const Question *q) {
    return SAY(v,
               _("Go through the items of {1} one by one; the arrows beside them are its gotos."),
               Show_state(v, Lr_of(v->c)->automaton, q->subject));
}

/* The row with each reduction under FOLLOW of its left side, or with `follow` NULL everywhere;
 * if `yielding`, only in the cells that hold nothing else. */
static Parts row_reducing_under(const Diagnosis *d, const Passes *follow, bool yielding) {
    const Construction *c = d->c;
    Parts row = Diagnosis_copy_right(d);
    Indices taken = {0};
    FOR_RANGE (item, Lr_of(c)->automaton->states.at[d->question->subject].items) {
        ProductionId p = Core_production(c->g, Lr_of(c)->automaton->items.at[item].core);
        if (Item_next(Lr_of(c)->automaton, item) != NONE || Grammar_accepts(c->g, p))
            continue;
        for (SymbolId terminal = 0; terminal <= c->g->end; terminal++) {
            Table_find(d->arena, c->table, (Cell){d->question->subject, terminal}, false, &taken);
            if ((!follow ||
                 Sets_has(c->la->sets, GrowingSets_final(&follow->sets, Grammar_lhs(c->g, p)),
                          terminal)) &&
                !(yielding && taken.count > 0))
                PUSH(d->arena, row, {0, {1, {terminal}}, VERB_REDUCE, p});
        }
    }
    return row;
}

/* The answer with a state's number, as it is written, in each reduction. */
static void try_reducing_by_state(Diagnosis *d, StateId state) {
    Parts mixed = Diagnosis_copy_right(d);
    uint32_t p = Construction_label(d->c, state) - d->first_number;
    FOR_EACH (Part, part, mixed)
        if (part->verb == VERB_REDUCE)
            part->number = p < d->c->g->productions.count ? p : NONE;
    Diagnosis_try(d, &NUMBERS_MIXED, mixed);
}

/* And with the number of the production that is being read in each shift. */
static void try_shifting_to_production(Diagnosis *d) {
    const Automaton *a = Lr_of(d->c)->automaton;
    Parts mixed = Diagnosis_copy_right(d);
    FOR_EACH (Part, part, mixed) {
        StateId target =
            part->verb == VERB_SHIFT ? Automaton_state_labelled(a, part->number) : NONE;
        if (target != NONE)
            part->number =
                Core_production(a->g, a->items.at[a->states.at[target].items.first].core) +
                d->first_number;
    }
    Diagnosis_try(d, &NUMBERS_MIXED, mixed);
}

static void row_diagnose(Diagnosis *d) {
    try_merged_names(d, false);
    Parts unsettled = {0};
    FOR_RANGE (entry, Table_row(d->c->table, d->question->subject))
        PUSH(d->arena, unsettled, Part_of_entry(d->c, entry));
    Diagnosis_try(d, &PRECEDENCE_IGNORED, unsettled);
    if (d->c->k == 1) {
        Diagnosis_try(d, &ROW_AS_LR0, row_reducing_under(d, NULL, false));
        Diagnosis_try(d, &ROW_AS_LR0, row_reducing_under(d, NULL, true));
        Diagnosis_try(d, &LOOKAHEAD_FROM_FOLLOW,
                      row_reducing_under(d, MistakenSets_follow(d), false));
    }
    try_reducing_by_state(d, d->question->subject);
    try_shifting_to_production(d);
}

/* Entries without columns go into the filled cells of the row, from left to right. */
static Parts row_normalize(Arena *arena, const Task *task, const Question *q, Parts given,
                           Parts right) {
    (void)right;
    const Table *table = task->c->table;
    if (given.count == 0 || given.at[0].id != ANY_COLUMN)
        return given;
    Heap by_place = {0};
    FOR_RANGE (id, Table_row(table, q->subject)) {
        const Entry *entry = &table->entries.at[id];
        if (!entry->struck)
            Heap_push(arena, &by_place,
                      entry->kind == ACTION_GOTO
                          ? table->columns.count + Grammar_rank(task->c->g, entry->column)
                          : table->position[entry->column],
                      id);
    }
    Parts cells = {0};
    for (uint64_t last = UINT64_MAX; by_place.count > 0;) {
        HeapEntry next = Heap_pop(&by_place);
        if (next.cost != last)
            PUSH(arena, cells, Part_of_entry(task->c, next.value));
        last = next.cost;
    }
    if (!cells.at || cells.count != LAST(given).string.at[0] + 1)
        return given;
    FOR_EACH (Part, part, given) {
        Part cell = cells.at[part->string.at[0]];
        *part = (Part){cell.id, cell.string, part->verb, part->number};
    }
    return given;
}

const Skill LR_ROW_SKILL = {
    .key = "row",
    .name = N_("table rows"),
    .subject = SUBJECT_ROW,
    .question = row_question,
    .shape = SHAPE_ROW,
    .columns = TableSkills_columns,
    .example = row_example,
    .answer = TableSkills_row_answer,
    .rule = row_rule,
    .where = row_where,
    .form = TableSkills_row_form,
    .normalize = row_normalize,
    .diagnose = row_diagnose,
};

static const char *move_example(const View *v) {
    (void)v;
    return _("write s with a state, r with a production's number, acc or error");
}

static void move_diagnose(Diagnosis *d) {
    const Parse *parse = d->task->parses.at[d->question->parse];
    const Move *move = &parse->moves.at[d->question->subject];
    try_merged_names(d, false);
    try_shifting_to_production(d);
    if (move->kind != &MOVE_REDUCE)
        return;
    try_reducing_by_state(d, move->row);
    try_reducing_by_state(d, parse->stack.at[move[parse->request.separate_goto].stack].row);
}

const Skill LR_MOVE_SKILL = {MOVE_SKILL_SLOTS, .example = move_example, .diagnose = move_diagnose};

static ProductionId reduced_by(const View *v, const Question *question) {
    return Table_action(v->c->table,
                        v->task->parses.at[question->parse]->moves.at[question->subject].entry)
        .target;
}

/* Gives the move that takes the goto after the reduction, which may be the reduction itself. */
static const Move *goto_move(const Task *task, const Question *q) {
    const Parse *parse = task->parses.at[q->parse];
    return &parse->moves.at[q->subject + parse->request.separate_goto];
}

static Line uncover_question(const View *v, const Question *q) {
    return SAY(v, _("*Which state is on top* after the reduction by {1} and its goto?"),
               Show_production(v, reduced_by(v, q)));
}

static Parts uncover_answer(Arena *arena, const Task *task, const Question *q) {
    StateId top = task->parses.at[q->parse]->stack.at[goto_move(task, q)->stack].row;
    return Parts_of(arena, (Part){.id = Construction_label(task->c, top)});
}

static Line uncover_rule(const View *v) {
    return Line_prose(
        v,
        _("Pop one entry for each symbol of the right side. Then look up the uncovered state and "
          "the left side in GOTO."));
}

static Line uncover_where(const View *v, const Question *q) {
    return SAY(v, _("Look at {1}."), Show_cell_of(v, goto_move(v->task, q)->goto_entry));
}

static void uncover_diagnose(Diagnosis *d) {
    const Construction *c = d->c;
    const Parse *parse = d->task->parses.at[d->question->parse];
    const Move *move = &parse->moves.at[d->question->subject];
    ProductionId p = Table_action(c->table, move->entry).target;
    try_merged_names(d, true);
    StackId top = move[-1].stack;
    for (uint32_t popped = 0; top != NONE && popped <= 2 * Grammar_rhs(c->g, p).count + 1;
         popped++) {
        StateId target =
            Automaton_goto(Lr_of(c)->automaton, parse->stack.at[top].row, Grammar_lhs(c->g, p));
        if (target != NONE)
            Diagnosis_try_part(d, &WRONG_POP, (Part){.id = Construction_label(c, target)});
        top = parse->stack.at[top].below;
    }
    Diagnosis_try_part(d, &NUMBERS_MIXED, (Part){.id = p + d->first_number});
}

const Skill UNCOVER_SKILL = {
    .key = "uncover",
    .name = N_("states after a reduction"),
    .subject = SUBJECT_MOVE,
    .question = uncover_question,
    .shape = SHAPE_STATES,
    .example = ItemSkills_example_of_state,
    .answer = uncover_answer,
    .rule = uncover_rule,
    .where = uncover_where,
    .diagnose = uncover_diagnose,
    .reason = uncover_where,
};
