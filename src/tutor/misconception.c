#include "tutor/misconception.h"

#include "model/sets/follow.h"
#include "tutor/mistaken_sets.h"

typedef struct {
    Arena *arena;
    const Task *task;
    const Construction *c;
    const Question *question;
    Parts given;
    Parts right;
    Misconception found;
} Diagnosis;

static void try_rule(Diagnosis *q, Misconception rule, Parts result) {
    Parts_sort(&result);
    if (q->found == MISCONCEPTION_NONE && Parts_equal(result, q->given))
        q->found = rule;
}

static void try_set(Diagnosis *q, Misconception rule, SetId set) {
    Parts parts = {0};
    Parts_add_set(q->arena, &parts, q->c, (Part){0}, set);
    try_rule(q, rule, parts);
}

static Parts copy_of(const Diagnosis *q, Parts parts) {
    return (Parts){Arena_copy(q->arena, parts.at, parts.count * sizeof(Part)), parts.count,
                   parts.count};
}

static void try_without_end(Diagnosis *q) {
    Parts kept = {0};
    FOR_EACH (const Part, part, q->right)
        if (part->string.length == 0 || part->string.at[part->string.length - 1] != q->c->g->end)
            PUSH(q->arena, kept, *part);
    try_rule(q, MISCONCEPTION_END_FORGOTTEN, kept);
}

static void examine_set(Diagnosis *q) {
    const Construction *c = q->c;
    Skill skill = q->question->skill;
    SymbolId symbol = q->question->subject;
    if (skill == SKILL_FIRST)
        try_set(q, MISCONCEPTION_EMPTY_FORGOTTEN,
                Sets_minus(c->la->sets, First_of_symbol(c->first, symbol), c->la->only_empty));
    if (skill == SKILL_FOLLOW) {
        try_set(q, MISCONCEPTION_EMPTY_IN_FOLLOW,
                Sets_union(c->la->sets, GrowingSets_final(&c->follow->sets, symbol),
                           c->la->only_empty));
        try_without_end(q);
        try_set(q, MISCONCEPTION_END_FORGOTTEN,
                Sets_minus(c->la->sets, GrowingSets_final(&c->follow->sets, symbol),
                           First_of_symbol(c->first, c->g->end)));
    }
    for (Misconception rule = MISCONCEPTION_EMPTY_IN_FOLLOW; rule <= MISCONCEPTION_FOLLOW_BACKWARDS;
         rule++) {
        for (int alone = 0;
             alone < 2 && (skill == SKILL_FOLLOW || rule == MISCONCEPTION_NULLABLE_OPAQUE);
             alone++) {
            SetId set = Misconception_set(q->arena, c, skill, symbol, rule, alone);
            try_set(q, rule, set);
            if (skill == SKILL_FIRST && c->first->nullable[symbol] != NONE)
                try_set(q, rule, Sets_union(c->la->sets, set, c->la->only_empty));
        }
    }
}

static const Passes *follow_sets(const Diagnosis *q) {
    History *unshown = NEW(q->arena, History);
    unshown->arena = q->arena;
    return q->c->follow ? q->c->follow : Follow_compute(unshown, q->c->first);
}

/* Closure over a state's items, with the lookaheads that the rule hands down. */
static Parts mistaken_closure(const Diagnosis *q, const State *state, Misconception rule) {
    const Automaton *a = q->c->collection;
    const Passes *follow = follow_sets(q);
    SetId *of_symbol = NEW_ARRAY(q->arena, SetId, a->g->symbols.count);
    for (bool grew = true; grew;) {
        grew = false;
        FOR_RANGE (item, state->items) {
            SymbolId next = Item_next(a, item);
            if (!Grammar_is_nonterminal(a->g, next))
                continue;
            SetId own = item < state->kernel_end
                            ? Item_lookaheads(a, item)
                            : of_symbol[Core_lhs(a->g, a->items.at[item].core)];
            SetId after = Sets_union(q->c->la->sets, of_symbol[next],
                                     rule == MISCONCEPTION_LOOKAHEAD_COPIED
                                         ? own
                                         : GrowingSets_final(&follow->sets, next));
            grew = grew || after != of_symbol[next];
            of_symbol[next] = after;
        }
    }
    Parts parts = {0};
    for (ItemId item = state->kernel_end; item < state->items.end; item++)
        Parts_add_set(q->arena, &parts, q->c, (Part){.id = a->items.at[item].core},
                      of_symbol[Core_lhs(a->g, a->items.at[item].core)]);
    return parts;
}

static Parts cores_of(const Diagnosis *q, Parts items) {
    Parts cores = {0};
    FOR_EACH (const Part, item, items)
        PUSH(q->arena, cores, {.id = item->id});
    Parts_sort(&cores);
    return cores;
}

/* The worklist adds the items of one nonterminal after another, so stopping leaves a front part. */
static void try_stopping_early(Diagnosis *q, const State *state) {
    const Automaton *a = q->c->collection;
    Diagnosis by_cores = *q;
    by_cores.given = cores_of(q, q->given);
    for (ItemId end = state->kernel_end + 1; end < state->items.end; end++)
        if (Core_lhs(a->g, a->items.at[end].core) != Core_lhs(a->g, a->items.at[end - 1].core))
            try_rule(
                &by_cores, MISCONCEPTION_CLOSURE_STOPPED,
                cores_of(q, Parts_of_items(q->arena, q->c, (Range){state->kernel_end, end}, 0)));
    q->found = by_cores.found;
}

static void examine_closure(Diagnosis *q) {
    const State *state = &q->c->collection->states.at[q->question->subject];
    try_stopping_early(q, state);
    if (Question_form(q->task, q->question).with_lookaheads)
        for (Misconception rule = MISCONCEPTION_LOOKAHEAD_COPIED;
             rule <= MISCONCEPTION_LOOKAHEAD_FROM_FOLLOW; rule++)
            try_rule(q, rule, mistaken_closure(q, state, rule));
}

static void examine_kernel(Diagnosis *q) {
    Parts unmoved = copy_of(q, q->right);
    FOR_EACH (Part, item, unmoved)
        item->id--;
    try_rule(q, MISCONCEPTION_DOT_NOT_MOVED, unmoved);
}

static void examine_target(Diagnosis *q) {
    const Automaton *a = q->c->collection;
    StateId next_number = 0;
    while (next_number < a->states.count && a->states.at[next_number].born <= q->question->asked_at)
        next_number++;
    if (q->given.count == 1 && q->right.at[0].id != NONE &&
        (q->given.at[0].id == NONE || q->given.at[0].id == next_number))
        q->found = MISCONCEPTION_KNOWN_STATE_MISSED;
}

static void examine_lookaheads(Diagnosis *q) {
    SymbolId lhs = Core_lhs(q->c->g, q->c->automaton->items.at[q->question->subject].core);
    try_set(q, MISCONCEPTION_LOOKAHEAD_FROM_FOLLOW, GrowingSets_final(&follow_sets(q)->sets, lhs));
    try_without_end(q);
}

/* The row with each reduction under FOLLOW of its left side, or with `follow` NULL everywhere;
 * if `yielding`, only in the cells that hold nothing else. */
static Parts row_reducing_under(const Diagnosis *q, const Passes *follow, bool yielding) {
    const Construction *c = q->c;
    Parts row = copy_of(q, q->right);
    Indices taken = {0};
    FOR_RANGE (item, c->automaton->states.at[q->question->subject].items) {
        ProductionId p = Core_production(c->g, c->automaton->items.at[item].core);
        if (Item_next(c->automaton, item) != NONE || p == 0)
            continue;
        for (SymbolId terminal = 0; terminal <= c->g->end; terminal++) {
            Table_find(q->arena, c->table, (Cell){q->question->subject, terminal}, false, &taken);
            if ((!follow ||
                 Sets_has(c->la->sets, GrowingSets_final(&follow->sets, Grammar_lhs(c->g, p)),
                          terminal)) &&
                !(yielding && taken.count > 0))
                PUSH(q->arena, row, {0, {1, {terminal}}, VERB_REDUCE, p});
        }
    }
    return row;
}

/* The answer with a state's number, as it is written, in each reduction. */
static void try_reducing_by_state(Diagnosis *q, StateId state, uint32_t first_number) {
    Parts mixed = copy_of(q, q->right);
    uint32_t p = Construction_label(q->c, state) - first_number;
    FOR_EACH (Part, part, mixed)
        if (part->verb == VERB_REDUCE)
            part->number = p < q->c->g->productions.count ? p : NONE;
    try_rule(q, MISCONCEPTION_NUMBERS_MIXED, mixed);
}

/* And with the number of the production that is being read in each shift. */
static void try_shifting_to_production(Diagnosis *q, uint32_t first_number) {
    const Automaton *a = q->c->automaton;
    Parts mixed = copy_of(q, q->right);
    FOR_EACH (Part, part, mixed) {
        StateId target =
            part->verb == VERB_SHIFT ? Construction_state_labelled(q->c, part->number) : NONE;
        if (target != NONE)
            part->number =
                Core_production(a->g, a->items.at[a->states.at[target].items.first].core) +
                first_number;
    }
    try_rule(q, MISCONCEPTION_NUMBERS_MIXED, mixed);
}

static void examine_ll_row(Diagnosis *q) {
    const First *first = q->c->first;
    Parts kept = {0};
    FOR_EACH (const Part, part, q->right) {
        SetId begins = first->of_rest[first->g->productions.at[part->number].first];
        if (!Sets_has(first->la->sets, begins, first->la->empty))
            PUSH(q->arena, kept, *part);
    }
    try_rule(q, MISCONCEPTION_EMPTY_ENTRIES_FORGOTTEN, kept);
}

static void examine_row(Diagnosis *q, uint32_t first_number) {
    Parts unsettled = {0};
    FOR_RANGE (entry, Table_row(q->c->table, q->question->subject))
        PUSH(q->arena, unsettled, Part_of_entry(q->c, entry));
    try_rule(q, MISCONCEPTION_PRECEDENCE_IGNORED, unsettled);
    if (q->c->method.k == 1) {
        try_rule(q, MISCONCEPTION_ROW_AS_LR0, row_reducing_under(q, NULL, false));
        try_rule(q, MISCONCEPTION_ROW_AS_LR0, row_reducing_under(q, NULL, true));
        try_rule(q, MISCONCEPTION_LOOKAHEAD_FROM_FOLLOW,
                 row_reducing_under(q, follow_sets(q), false));
    }
    try_reducing_by_state(q, q->question->subject, first_number);
    try_shifting_to_production(q, first_number);
}

static void examine_move(Diagnosis *q, uint32_t first_number) {
    const Parse *parse = q->task->parses.at[q->question->parse];
    const Move *move = &parse->moves.at[q->question->subject];
    try_shifting_to_production(q, first_number);
    if (move->kind != MOVE_REDUCE)
        return;
    try_reducing_by_state(q, move->row, first_number);
    try_reducing_by_state(q, parse->stack.at[move[parse->request.separate_goto].stack].state,
                          first_number);
}

static void examine_uncover(Diagnosis *q, uint32_t first_number) {
    const Construction *c = q->c;
    const Parse *parse = q->task->parses.at[q->question->parse];
    const Move *move = &parse->moves.at[q->question->subject];
    ProductionId p = Table_action(c->table, move->entry).target;
    StackId top = move[-1].stack;
    for (uint32_t popped = 0; top != NONE && popped <= 2 * Grammar_rhs(c->g, p).count + 1;
         popped++) {
        StateId target =
            Automaton_goto(c->automaton, parse->stack.at[top].state, Grammar_lhs(c->g, p));
        if (target != NONE)
            try_rule(q, MISCONCEPTION_WRONG_POP,
                     (Parts){&(Part){.id = Construction_label(c, target)}, 1, 0});
        top = parse->stack.at[top].below;
    }
    try_rule(q, MISCONCEPTION_NUMBERS_MIXED, (Parts){&(Part){.id = p + first_number}, 1, 0});
}

Misconception Misconception_find(Arena *arena, const Task *task, const Question *question,
                                 Parts given, uint32_t first_number) {
    Diagnosis q = {arena,
                   task,
                   task->c,
                   question,
                   given,
                   Question_answer(arena, task, question),
                   MISCONCEPTION_NONE};
    Skill skill = question->skill;
    bool is_lr = !Construction_is_ll(task->c);
    if (skill == SKILL_FIRST || skill == SKILL_FOLLOW)
        examine_set(&q);
    else if (skill == SKILL_CLOSURE)
        examine_closure(&q);
    else if (skill == SKILL_KERNEL)
        examine_kernel(&q);
    else if (skill == SKILL_TARGET)
        examine_target(&q);
    else if (skill == SKILL_LOOKAHEADS)
        examine_lookaheads(&q);
    else if (skill == SKILL_ROW && is_lr)
        examine_row(&q, first_number);
    else if (skill == SKILL_ROW)
        examine_ll_row(&q);
    else if (skill == SKILL_MOVE && is_lr)
        examine_move(&q, first_number);
    else if (skill == SKILL_UNCOVER)
        examine_uncover(&q, first_number);
    return q.found;
}
