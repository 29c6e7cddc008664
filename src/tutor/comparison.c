#include "tutor/comparison.h"

#include "model/ll/ll_construction.h"
#include "model/lr/lr_construction.h"
#include "model/parse/table_parse.h"

Indices Comparison_surplus(Arena *arena, const Comparison *comparison, uint32_t pair,
                           uint32_t side) {
    const Construction *c = comparison->c[side];
    Range entries = Table_row(c->table, comparison->rows[side].at[pair]);
    Indices surplus = {0};
    FOR_RANGE (entry, entries)
        if (!Construction_has_match(c, entry, comparison->c[1 - side],
                                    comparison->rows[1 - side].at[pair]))
            PUSH(arena, surplus, entry);
    uint64_t count = entries.end - entries.first;
    Budget_spend(Arena_budget(arena), 1 + count * count / 64);
    return surplus;
}

/* By the rows of the smaller table, so that the states which it joins stand together. */
static void line_up_states(Arena *arena, Comparison *comparison) {
    const Automaton *left = Lr_of(comparison->c[0])->automaton;
    const Automaton *right = Lr_of(comparison->c[1])->automaton;
    StatePairs pairs = Automaton_match(arena, left, right);
    bool by_left = left->states.count <= right->states.count;
    Indices keys = {0};
    FOR_EACH (const StatePair, pair, pairs)
        PUSH(arena, keys, by_left ? pair->left : pair->right);
    Groups order =
        Groups_make(arena, keys.at, keys.count, MIN(left->states.count, right->states.count));
    for (uint32_t i = 0; i < pairs.count; i++) {
        PUSH(arena, comparison->rows[0], pairs.at[order.members[i]].left);
        PUSH(arena, comparison->rows[1], pairs.at[order.members[i]].right);
    }
}

static void line_up(Arena *arena, Comparison *comparison) {
    if (Lr_of(comparison->c[0])->automaton && Lr_of(comparison->c[1])->automaton) {
        line_up_states(arena, comparison);
        return;
    }
    bool follows_left = Ll_of(comparison->c[0])->contexts != NULL;
    for (int side = 0; side < 2; side++) {
        /* Each context of a full LL table stands beside the row of its nonterminal. */
        const Construction *c = comparison->c[side];
        const Construction *leader = comparison->lined_up ? comparison->c[follows_left ? 0 : 1] : c;
        for (RowId row = 0; row < Table_row_count(leader->table); row++)
            PUSH(arena, comparison->rows[side],
                 leader == c ? row
                             : Construction_row_symbol(leader, row) - c->g->nonterminals.first);
    }
}

static bool is_over(const Parse *parse, uint32_t move) {
    return move >= parse->moves.count || parse->moves.at[move].kind == &MOVE_DERIVATION;
}

static bool reads_or_accepts(const Parse *parse, uint32_t move) {
    const StepKind *kind = parse->moves.at[move].kind;
    return kind == &MOVE_SHIFT || kind == &MOVE_MATCH || kind == &MOVE_ACCEPT;
}

static ParsePair parse_with_both(Arena *arena, const Comparison *comparison, ParseRequest request) {
    ParsePair pair = {.parses = {TableParse_run(arena, comparison->c[0], request),
                                 TableParse_run(arena, comparison->c[1], request)}};
    uint32_t next[2] = {1, 1};
    while (!is_over(pair.parses[0], next[0]) || !is_over(pair.parses[1], next[1])) {
        MovePair moves = {{NONE, NONE}};
        for (int side = 0; side < 2; side++) {
            const Parse *other = pair.parses[1 - side];
            bool other_is_behind =
                !is_over(other, next[1 - side]) && !reads_or_accepts(other, next[1 - side]);
            if (!is_over(pair.parses[side], next[side]) &&
                !(reads_or_accepts(pair.parses[side], next[side]) && other_is_behind))
                moves.moves[side] = next[side];
        }
        for (int side = 0; side < 2; side++)
            next[side] += moves.moves[side] != NONE;
        PUSH(arena, pair.moves, moves);
    }
    return pair;
}

typedef struct {
    const Task *left;
    const Construction *right;
    const Comparison *comparison;
} CompareJob;

static void compare(Arena *arena, void *argument) {
    CompareJob *job = argument;
    Comparison *made = NEW(arena, Comparison);
    *made =
        (Comparison){.c = {job->left->c, job->right},
                     .lined_up = job->left->method->table == job->right->method->table &&
                                 !(Ll_of(job->left->c)->contexts && Ll_of(job->right)->contexts)};
    line_up(arena, made);
    for (uint32_t pair = 0; made->lined_up && pair < made->rows[0].count; pair++)
        if (Comparison_surplus(arena, made, pair, 0).count > 0 ||
            Comparison_surplus(arena, made, pair, 1).count > 0)
            PUSH(arena, made->differing, pair);
    FOR_EACH (const ParseRequest, request, job->left->requests)
        if (request->guide.count == 0)
            PUSH(arena, made->pairs, parse_with_both(arena, made, *request));
    job->comparison = made;
}

const Comparison *Comparison_make(Arena *arena, const Task *left, const Construction *right,
                                  Stop *stop) {
    CompareJob job = {left, right, NULL};
    *stop = Arena_try(arena, compare, &job);
    return job.comparison;
}
