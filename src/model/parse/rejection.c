#include "model/parse/rejection.h"

#include "model/lr/lr_construction.h"

static bool has_just_read(const Move *move) {
    return move->kind == &STEP_OPEN || move->kind == &MOVE_SHIFT || move->kind == &MOVE_MATCH;
}

/* A stack that the parser could reach by reductions alone. */
typedef struct {
    StackId base;   /* how much of the real stack is left */
    uint32_t below; /* the trial that this one stands on, or NONE */
    StateId state;
    uint32_t height;
} Trial;

typedef struct {
    const Parse *parse;
    Pool trials;
    Indices entries;
} Simulation;

static const Trial *trial_at(const Simulation *s, uint32_t id) {
    return s->trials.entries.at[id].bytes;
}

static void simulate_reduction(Simulation *s, uint32_t from, ProductionId p) {
    const Parse *parse = s->parse;
    const Construction *c = parse->c;
    StackId base = trial_at(s, from)->base;
    uint32_t top = trial_at(s, from)->height > 0 ? from : NONE;
    for (uint32_t i = 0; i < Grammar_rhs(c->g, p).count; i++) {
        if (top != NONE)
            top = trial_at(s, top)->below;
        else
            base = parse->stack.at[base].below;
    }
    StateId uncovered = top != NONE ? trial_at(s, top)->state : parse->stack.at[base].row;
    Trial next = {base, top, Automaton_goto(Lr_of(c)->automaton, uncovered, Grammar_lhs(c->g, p)),
                  top != NONE ? trial_at(s, top)->height + 1 : 1};
    /* A stack that has grown by more than all the states is going round in a circle. */
    if (next.height <= Lr_of(c)->automaton->states.count)
        Pool_intern(&s->trials, &next, sizeof next);
}

/* Tries every run of reductions that the terminal allows, to see whether one ends in reading it. */
static bool could_read(Arena *scratch, const Parse *parse, StackId stack, SymbolId terminal) {
    const Construction *c = parse->c;
    uint32_t most_trials =
        4 * (parse->stack.at[stack].depth + Lr_of(c)->automaton->states.count) + 10000;
    Simulation s = {.parse = parse, .trials = Pool_make(scratch)};
    Pool_intern(&s.trials, &(Trial){stack, NONE, parse->stack.at[stack].row, 0}, sizeof(Trial));
    for (uint32_t id = 0; id < MIN(s.trials.entries.count, most_trials); id++) {
        StateId state = trial_at(&s, id)->state;
        Table_find(scratch, c->table, (Cell){state, c->table->by_state ? c->la->empty : terminal},
                   false, &s.entries);
        FOR_EACH (const EntryId, entry, s.entries) {
            Action action = Table_action(c->table, *entry);
            if (Table_resolution_against(c->table, *entry))
                continue;
            if (action.kind == ACTION_REDUCE)
                simulate_reduction(&s, id, action.target);
            else if (action.kind == ACTION_ACCEPT
                         ? terminal == c->g->end
                         : Automaton_goto(Lr_of(c)->automaton, state, terminal) != NONE)
                return true;
        }
    }
    return false;
}

bool Parse_could_read(const Parse *parse, StackId stack, SymbolId terminal) {
    enum { WORK = 16 };
    Arena *scratch = Arena_new(parse->arena);
    bool could = could_read(scratch, parse, stack, terminal);
    Arena_free(scratch);
    Budget_spend(Arena_budget(parse->arena), WORK);
    return could;
}

static SetId lr_continuations(const Parse *parse, StackId stack) {
    const Construction *c = parse->c;
    if (c->k > 1) {
        /* A canonical table has no action that could turn out wrong. */
        SetDraft draft = Sets_draft(c->la->sets);
        FOR_RANGE (id, Table_row(c->table, parse->stack.at[stack].row))
            if (c->table->entries.at[id].kind != ACTION_GOTO && !c->table->entries.at[id].struck)
                SetDraft_add(draft, c->table->entries.at[id].column);
        return SetDraft_finish(draft);
    }
    SetId possible = EMPTY_SET;
    for (SymbolId terminal = 0; terminal <= c->g->end; terminal++)
        if (Parse_could_read(parse, stack, terminal))
            possible = Sets_union(c->la->sets, possible, Sets_single(c->la->sets, terminal));
    return possible;
}

static SetId ll_continuations(const Parse *parse, StackId stack) {
    Lookaheads *la = parse->c->la;
    SetId set = la->only_empty;
    for (; stack != NONE && !Lookaheads_all_complete(la, set); stack = parse->stack.at[stack].below)
        set = Lookaheads_concat(la, set,
                                First_of_symbol(parse->c->first, parse->stack.at[stack].symbol));
    return set;
}

/* The error is where the input parts from the last of the strings that could have come. */
static bool find_error(Parse *parse, const Move *move) {
    const Lookaheads *la = parse->c->la;
    SetId possible = parse->c->top_down ? ll_continuations(parse, move->stack)
                                        : lr_continuations(parse, move->stack);
    Lookahead input = Lookahead_of_input(la, parse->request.sentence, move->position);
    uint32_t right = 0;
    FOR_EACH_MEMBER (string, la->sets, possible)
        right = MAX(right, Lookahead_common_length(Lookaheads_at(la, string), &input));
    bool wrong = right < input.length;
    right = MIN(right, input.length - 1);
    SetDraft draft = Sets_draft(la->sets);
    FOR_EACH_MEMBER (string, la->sets, possible) {
        uint32_t common = Lookahead_common_length(Lookaheads_at(la, string), &input);
        if (common == right)
            SetDraft_add(draft, Lookaheads_at(la, string)->at[right]);
    }
    parse->error_position = move->position + right;
    parse->expected = Lookaheads_sorted(parse->arena, la, SetDraft_finish(draft));
    return wrong;
}

void Parse_explain_rejection(Parse *parse) {
    /* A strong LL(k) parser can read up to k - 1 terminals after the error was in sight. */
    uint32_t window = parse->c->top_down ? parse->c->la->k : 1;
    FOR_EACH (const Move, move, parse->moves)
        if (has_just_read(move) && move->position + window > LAST(parse->moves).position &&
            find_error(parse, move))
            return;
}
