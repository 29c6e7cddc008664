#include "tutor/question.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const Task *task;
    const Construction *c;
    Questions list;
} Lister;

static void ask(Lister *l, Skill skill, uint32_t subject, TaskStep asked_at, TaskStep shown_at) {
    PUSH(l->arena, l->list, {skill, subject, 0, asked_at, shown_at});
}

/* The steps of a phase mix its answers, so they are all shown once the last is given. */
static void show_after_last(Lister *l, TaskStep step) {
    assert(l->list.count > 0);
    LAST(l->list).shown_at = step;
}

/* The sets grow together, so none is shown before all are answered. */
static void ask_for_sets(Lister *l, Skill skill, Phase phase) {
    Range steps = l->c->history.phases[phase];
    if (!History_has_phase(&l->c->history, phase))
        return;
    FOR_RANGE (symbol, l->c->g->nonterminals)
        ask(l, skill, symbol, steps.first, steps.first);
    show_after_last(l, steps.end - 1);
}

static void ask_for_closure(Lister *l, StateId id) {
    const State *state = &l->c->collection->states.at[id];
    if (state->kernel_end < state->items.end)
        ask(l, SKILL_CLOSURE, id, state->born, Task_next_group(l->task, state->born));
}

static void ask_for_states(Lister *l) {
    const Automaton *a = l->c->collection;
    ask_for_closure(l, 0);
    for (EdgeId id = 0; id < a->edges.count; id++) {
        const Edge *edge = &a->edges.at[id];
        ask(l, SKILL_KERNEL, id, edge->born - 1, edge->born - 1);
        ask(l, SKILL_TARGET, id, edge->born - 1, edge->born);
        if (a->states.at[edge->target].born == edge->born)
            ask_for_closure(l, edge->target);
    }
}

static void ask_for_merges(Lister *l) {
    const Merge *merge = l->c->merge;
    for (StateId state = 0; state < merge->automaton->states.count; state++) {
        Indices members = Groups_at(merge->members, state);
        if (members.count > 1)
            ask(l, SKILL_MERGE, state, merge->joined[members.at[1]] - 1,
                merge->joined[LAST(members)]);
    }
}

static void ask_for_lookaheads(Lister *l) {
    const Automaton *a = l->c->automaton;
    Range steps = l->c->history.phases[PHASE_LOOKAHEADS];
    for (ItemId item = 0; item < a->items.count; item++)
        if (Item_next(a, item) == NONE)
            ask(l, SKILL_LOOKAHEADS, item, steps.first, steps.first);
    show_after_last(l, steps.end - 1);
}

static void ask_for_rows(Lister *l) {
    const Table *table = l->c->table;
    for (RowId row = 0; row < Table_row_count(table); row++) {
        Range entries = Table_row(table, row);
        if (entries.first < entries.end)
            ask(l, SKILL_ROW, row, table->entries.at[entries.first].born - 1,
                Task_row_done(l->task, row));
    }
    StepId last = l->c->history.phases[PHASE_TABLE].end - 1;
    ask(l, SKILL_VERDICT, 0, last - 1, last);
}

/* A choice at a conflict is the student's own, and is not asked for. */
static void ask_for_moves(Lister *l, uint32_t number) {
    const Parse *parse = l->task->parses.at[number];
    TaskStep start = Task_step_of_move(l->task, number, 0);
    for (uint32_t move = 1; move < parse->moves.count; move++) {
        MoveKind kind = parse->moves.at[move].kind;
        if (kind == MOVE_GOTO || kind == MOVE_CONFLICT || kind == MOVE_DERIVATION ||
            kind == MOVE_LOOP || parse->moves.at[move - 1].kind == MOVE_CONFLICT)
            continue;
        TaskStep before = start + move - 1;
        PUSH(l->arena, l->list,
             {SKILL_MOVE, move, number, before, kind == MOVE_REDUCE ? before : before + 1});
        if (kind == MOVE_REDUCE)
            PUSH(l->arena, l->list,
                 {SKILL_UNCOVER, move, number, before, before + 1 + parse->request.separate_goto});
    }
}

Questions Questions_list(Arena *arena, const Task *task) {
    Lister l = {.arena = arena, .task = task, .c = task->c};
    ask_for_sets(&l, SKILL_FIRST, PHASE_FIRST);
    ask_for_sets(&l, SKILL_FOLLOW, PHASE_FOLLOW);
    if (l.c->collection)
        ask_for_states(&l);
    if (l.c->merge)
        ask_for_merges(&l);
    if (History_has_phase(&l.c->history, PHASE_LOOKAHEADS))
        ask_for_lookaheads(&l);
    ask_for_rows(&l);
    for (uint32_t parse = 0; parse < task->parses.count; parse++)
        ask_for_moves(&l, parse);
    return l.list;
}

Form Question_form(const Task *task, const Question *question) {
    static const Shape SHAPES[SKILL_COUNT] = {SHAPE_SET,     SHAPE_SET,    SHAPE_ITEMS, SHAPE_ITEMS,
                                              SHAPE_STATES,  SHAPE_STATES, SHAPE_SET,   SHAPE_ROW,
                                              SHAPE_VERDICT, SHAPE_MOVE,   SHAPE_STATES};
    const Construction *c = task->c;
    Form form = {.shape = SHAPES[question->skill],
                 .with_lookaheads = c->merge || (c->method.family == FAMILY_LR && c->method.k > 0),
                 .top_down = Construction_is_ll(c),
                 .by_state = c->table->by_state,
                 .fills_row = c->method.k == 0,
                 .lhs = NONE};
    RowId row = question->subject;
    if (question->skill == SKILL_MOVE)
        row = task->parses.at[question->parse]->moves.at[question->subject].row;
    if (form.top_down && row != NONE &&
        (question->skill == SKILL_ROW || question->skill == SKILL_MOVE))
        form.lhs = Construction_row_symbol(c, row);
    return form;
}

Terminals Terminals_of(const Construction *c, LookaheadId string) {
    Terminals terminals = {.length = Lookaheads_at(c->la, string)->length};
    memcpy(terminals.at, Lookaheads_at(c->la, string)->at, sizeof terminals.at);
    return terminals;
}

Verb Verb_of(ActionKind kind) {
    static const Verb VERBS[] = {VERB_SHIFT, VERB_REDUCE, VERB_ACCEPT, VERB_GOTO, VERB_PREDICT};
    return VERBS[kind];
}

void Parts_add_set(Arena *arena, Parts *parts, const Construction *c, Part model, SetId set) {
    FOR_EACH_MEMBER (string, c->la->sets, set) {
        model.string = Terminals_of(c, string);
        PUSH(arena, *parts, model);
    }
}

Parts Parts_of_items(Arena *arena, const Construction *c, Range items, StepId step) {
    Parts parts = {0};
    FOR_RANGE (item, items) {
        SetId lookaheads = Item_lookaheads_at(c->collection, item, step);
        Parts_add_set(arena, &parts, c, (Part){.id = c->collection->items.at[item].core},
                      lookaheads == EMPTY_SET ? c->la->only_empty : lookaheads);
    }
    Parts_sort(&parts);
    return parts;
}

Part Part_of_entry(const Construction *c, EntryId entry) {
    Action action = Table_action(c->table, entry);
    uint32_t column = c->table->entries.at[entry].column;
    Part part = {.verb = Verb_of(action.kind), .number = action.target};
    if (action.kind == ACTION_GOTO || action.kind == ACTION_SHIFT)
        part.number = Construction_label(c, action.target);
    if (action.kind == ACTION_GOTO)
        part.id = column;
    else if (c->table->by_state)
        part.id = NONE;
    else
        part.string = Terminals_of(c, column);
    return part;
}

static Parts set_answer(Arena *arena, const Construction *c, const Question *question) {
    Parts parts = {0};
    const Passes *passes = question->skill == SKILL_FIRST ? &c->first->passes : c->follow;
    Parts_add_set(arena, &parts, c, (Part){0},
                  question->skill == SKILL_LOOKAHEADS
                      ? Item_lookaheads(c->automaton, question->subject)
                      : GrowingSets_final(&passes->sets, question->subject));
    return parts;
}

static Parts items_answer(Arena *arena, const Construction *c, const Question *question) {
    const Automaton *a = c->collection;
    bool is_closure = question->skill == SKILL_CLOSURE;
    const State *state =
        &a->states.at[is_closure ? question->subject : a->edges.at[question->subject].target];
    Range items = is_closure ? (Range){state->kernel_end, state->items.end}
                             : (Range){state->items.first, state->kernel_end};
    return Parts_of_items(arena, c, items, c->history.phases[PHASE_ITEMS].end);
}

static Part move_answer(const Parse *parse, uint32_t move) {
    const Move *made = &parse->moves.at[move];
    if (made->kind == MOVE_REJECT)
        return (Part){.verb = VERB_ERROR};
    if (made->kind == MOVE_MATCH)
        return (Part){.verb = VERB_MATCH, .number = parse->request.sentence.at[made->position - 1]};
    if (made->kind == MOVE_SHIFT)
        return (Part){.verb = VERB_SHIFT,
                      .number = Construction_label(parse->c, parse->stack.at[made->stack].state)};
    if (made->entry == NONE)
        return (Part){.verb = VERB_ACCEPT};
    Part entry = Part_of_entry(parse->c, made->entry);
    return (Part){.verb = entry.verb, .number = entry.number};
}

static Part single_answer(const Task *task, const Question *question) {
    const Construction *c = task->c;
    if (question->skill == SKILL_VERDICT)
        return (Part){.id = Construction_is_in_class(c)};
    if (question->skill == SKILL_TARGET) {
        const Edge *edge = &c->collection->edges.at[question->subject];
        return (Part){
            .id = c->collection->states.at[edge->target].born == edge->born ? NONE : edge->target};
    }
    const Parse *parse = task->parses.at[question->parse];
    if (question->skill == SKILL_MOVE)
        return move_answer(parse, question->subject);
    const Move *after = &parse->moves.at[question->subject + parse->request.separate_goto];
    return (Part){.id = Construction_label(c, parse->stack.at[after->stack].state)};
}

Parts Question_answer(Arena *arena, const Task *task, const Question *question) {
    const Construction *c = task->c;
    Shape shape = Question_form(task, question).shape;
    Parts parts = {0};
    if (shape == SHAPE_SET) {
        parts = set_answer(arena, c, question);
    } else if (shape == SHAPE_ITEMS) {
        parts = items_answer(arena, c, question);
    } else if (shape == SHAPE_ROW) {
        FOR_RANGE (entry, Table_row(c->table, question->subject))
            if (!c->table->entries.at[entry].struck)
                PUSH(arena, parts, Part_of_entry(c, entry));
    } else if (question->skill == SKILL_MERGE) {
        Indices members = Groups_at(c->merge->members, question->subject);
        for (uint32_t i = 1; i < members.count; i++)
            PUSH(arena, parts, {.id = members.at[i]});
    } else {
        PUSH(arena, parts, single_answer(task, question));
    }
    Parts_sort(&parts);
    return parts;
}
