#include "model/conflicts/explanation.h"

#include "grammar/recursion.h"
#include "model/conflicts/ambiguity.h"
#include "model/ll/ll_construction.h"
#include "model/ll/ll_table.h"
#include "model/lr/collection.h"
#include "model/lr/lr_construction.h"
#include "model/lr/lr_table.h"
#include "model/parse/table_parse.h"

/* The search for an ambiguity tries fewer pairs of trees for each conflict where there are many. */
enum {
    MOST_PAIRS = 200000,
    LEAST_PAIRS = 4000,
    PAIRS_PER_TABLE = 1000000,
    MAX_ACTION_PAIRS = 10,
    MOST_REPARSES = 100
};

/* The states of our automaton, each with the states of another that the same prefixes lead to. */
typedef struct {
    const Automaton *other;
    StatePairs pairs;
} Match;

struct Explainer {
    Arena *arena;
    const Construction *c;
    const Automaton *a; /* for an LL table, the LR(0) automaton stands in */
    Groups predecessors;
    Groups holders;
    const First *first;
    Recursion recursion;
    VEC(Match) matches;
};

static Groups find_holders(Arena *arena, const Automaton *a) {
    CoreId *cores = NEW_ARRAY(arena, CoreId, a->items.count);
    for (ItemId item = 0; item < a->items.count; item++)
        cores[item] = a->items.at[item].core;
    Groups holders = Groups_make(arena, cores, a->items.count, a->g->after_dot.count);
    for (uint32_t i = 0; i < a->items.count; i++)
        holders.members[i] = Automaton_state_of_item(a, holders.members[i]);
    Arena_release(arena, cores, a->items.count * sizeof(CoreId));
    return holders;
}

Explainer *Explainer_new(Arena *arena, const Construction *c) {
    Explainer *e = NEW(arena, Explainer);
    History *unshown = NEW(arena, History);
    unshown->arena = arena;
    *e = (Explainer){.arena = arena, .c = c, .a = Lr_of(c)->automaton};
    e->first = First_compute(unshown, c->g, Lookaheads_new(arena, c->g, 1));
    if (c->top_down) {
        e->a = Collection_build(unshown, c->g, e->first->la->sets, NULL, NONE);
        e->recursion = Recursion_find(arena, c->g, RECURSION_LEFT);
    }
    e->predecessors = Automaton_predecessors(arena, e->a);
    e->holders = find_holders(arena, e->a);
    return e;
}

static Indices cores_behind(Arena *arena, const Construction *c, EntryId entry) {
    Indices cores = {0};
    if (c->top_down) {
        PUSH(arena, cores, c->g->productions.at[Table_action(c->table, entry).target].first);
        return cores;
    }
    cores = LrTable_items_behind(arena, c, entry);
    FOR_EACH (uint32_t, core, cores)
        *core = Lr_of(c)->automaton->items.at[*core].core;
    return cores;
}

static Indices states_behind(Arena *arena, const Explainer *e, Cell cell, CoreId core) {
    Indices states = {0};
    if (e->c->top_down)
        return Groups_at(e->holders, core);
    PUSH(arena, states, cell.row);
    return states;
}

static const Parse *parse_along(Arena *arena, const Construction *c, const Tree *tree) {
    Symbols sentence = Tree_sentence(arena, tree);
    /* The end marker that production 0 may shift is no part of the sentence. */
    if (sentence.count > 0 && tree->nodes.at[tree->root].production == 0 &&
        Grammar_rhs(c->g, 0).count > 1)
        sentence.count--;
    return TableParse_run(
        arena, c, (ParseRequest){.sentence = sentence, .guide = Parse_guide_for(arena, c, tree)});
}

/* Nothing is shown on trust: the table's own parser must accept, and take the entry on its way. */
static Example checked_example(const Parse *parse, EntryId entry, uint32_t from) {
    for (uint32_t move = from; parse->outcome == OUTCOME_ACCEPTED && move < parse->moves.count;
         move++)
        if (parse->moves.at[move].entry == entry)
            return (Example){entry, parse, move - 1};
    return (Example){entry, NULL, 0};
}

/* In a full LL table the row is one context, so the way to it is that by which it was found. */
static Ancestors ancestors_in_context(Arena *arena, const Explainer *e, const Yields *yields,
                                      EntryId entry) {
    const Contexts *contexts = Ll_of(e->c)->contexts;
    Indices cores = cores_behind(arena, e->c, entry);
    LinkId link = contexts->list.at[Table_cell_of(e->c->table, entry).row].origin;
    for (; link != NONE; link = contexts->list.at[contexts->links.at[link].from].origin)
        PUSH(arena, cores, contexts->links.at[link].core);
    PUSH(arena, cores, 0);
    return Ancestors_along(arena, yields, cores);
}

static Ancestors cheapest_ancestors(Arena *arena, const Explainer *e, const AncestorSearch *search,
                                    EntryId entry) {
    Indices cores = cores_behind(arena, e->c, entry);
    ItemPlaces starts = {0};
    FOR_EACH (const CoreId, core, cores) {
        Indices states = states_behind(arena, e, Table_cell_of(e->c->table, entry), *core);
        FOR_EACH (const StateId, state, states)
            PUSH(arena, starts, {*state, *core, 0});
    }
    return Ancestors_find(arena, search, starts, true);
}

static Example find_example(Arena *arena, const Explainer *e, const AncestorSearch *search,
                            EntryId entry) {
    Ancestors ancestors = Ll_of(e->c)->contexts
                              ? ancestors_in_context(arena, e, search->yields, entry)
                              : cheapest_ancestors(arena, e, search, entry);
    if (ancestors.count == 0)
        return (Example){entry, NULL, 0};
    Tree tree = Tree_make(arena, e->c->g);
    Ancestors_build(search->yields, ancestors, &tree);
    return checked_example(parse_along(arena, e->c, &tree), entry, 0);
}

static bool check_readings(Explanation *x, const Parse *const parses[2], const EntryId entries[2]) {
    uint32_t shared = 0;
    while (shared < MIN(parses[0]->moves.count, parses[1]->moves.count) &&
           parses[0]->moves.at[shared].entry == parses[1]->moves.at[shared].entry)
        shared++;
    for (int side = 0; side < 2; side++) {
        x->readings[side] = checked_example(parses[side], entries[side], shared);
        if (!x->readings[side].parse || x->readings[side].move + 1 != shared)
            return false;
    }
    return true;
}

static Actions guide_then(Arena *arena, const Parse *parse, uint32_t move, EntryId entry) {
    Actions guide = Parse_actions_before(arena, parse, move);
    PUSH(arena, guide, Table_action(parse->c->table, entry));
    return guide;
}

/* Parses the example's sentence with the other action, and tries each way at later conflicts. */
static const Parse *parse_otherwise(Arena *arena, const Example *example, EntryId other) {
    const Construction *c = example->parse->c;
    VEC(Actions) guides = {0};
    PUSH(arena, guides, guide_then(arena, example->parse, example->move, other));
    for (uint32_t i = 0; i < MIN(guides.count, MOST_REPARSES); i++) {
        const Parse *parse = TableParse_run(
            arena, c,
            (ParseRequest){.sentence = example->parse->request.sentence, .guide = guides.at[i]});
        if (parse->outcome == OUTCOME_ACCEPTED)
            return parse;
        uint32_t last = parse->moves.count - 1;
        Indices entries = {0};
        if (parse->outcome == OUTCOME_CONFLICT)
            Table_find(arena, c->table, Parse_cell(parse, last), false, &entries);
        FOR_EACH (const EntryId, entry, entries)
            PUSH(arena, guides, guide_then(arena, parse, last, *entry));
    }
    return NULL;
}

/* An example that has a second parse is as short an ambiguous sentence as there is. */
static bool try_examples(Arena *arena, Explanation *x, const Example examples[2]) {
    enum { LONGEST_PARSE = 2000 };
    const EntryId entries[2] = {examples[0].entry, examples[1].entry};
    for (int side = 0; side < 2; side++) {
        const Parse *parses[2] = {examples[0].parse, examples[1].parse};
        if (parses[side]->moves.count > LONGEST_PARSE)
            continue;
        parses[1 - side] = parse_otherwise(arena, &examples[side], entries[1 - side]);
        if (parses[1 - side] && check_readings(x, parses, entries))
            return true;
    }
    return false;
}

static bool try_pair(Arena *arena, const Explainer *e, const AncestorSearch *search, Explanation *x,
                     const EntryId entries[2]) {
    AmbiguitySearch wanted = {
        .search = search,
        .first = e->first,
        .holders = &e->holders,
        .cores = {cores_behind(arena, e->c, entries[0]), cores_behind(arena, e->c, entries[1])},
        .top_down = e->c->top_down,
        .most_pairs = x->most_pairs};
    wanted.states = states_behind(arena, e, x->cell, wanted.cores[0].at[0]);
    Ambiguity found = Ambiguity_find(arena, &wanted);
    if (!found.found)
        return false;
    const Parse *parses[2] = {parse_along(arena, x->c, &found.trees[0]),
                              parse_along(arena, x->c, &found.trees[1])};
    return check_readings(x, parses, entries);
}

void Explainer_find_ambiguity(Arena *arena, const Explainer *e, Explanation *x) {
    const AncestorSearch *search = &x->search;
    uint32_t pairs = 0;
    x->most_pairs =
        MAX(LEAST_PAIRS, MIN(MOST_PAIRS, PAIRS_PER_TABLE / MAX(e->c->table->conflicts.count, 1)));
    for (uint32_t j = 1; j < x->examples.count; j++) {
        for (uint32_t i = 0; i < j && !x->ambiguous; i++) {
            const Example pair[2] = {x->examples.at[i], x->examples.at[j]};
            const EntryId entries[2] = {pair[0].entry, pair[1].entry};
            if (pair[0].parse && pair[1].parse && pairs++ < MAX_ACTION_PAIRS)
                x->ambiguous =
                    try_examples(arena, x, pair) || try_pair(arena, e, search, x, entries);
        }
    }
}

static void find_ll_cause(Arena *arena, const Explainer *e, Explanation *x) {
    const Grammar *g = e->c->g;
    SymbolId symbol = Construction_row_symbol(e->c, x->cell.row);
    FOR_EACH (const Example, example, x->examples) {
        if (x->ll_cause == LL_FIRST_FIRST && LlTable_is_by_follow(arena, e->c, example->entry))
            x->ll_cause = LL_FIRST_FOLLOW;
        CoreId core = g->productions.at[Table_action(e->c->table, example->entry).target].first;
        for (; Core_next(g, core) != NONE; core++)
            if (e->recursion.follows[core] &&
                e->recursion.component[Core_next(g, core)] == e->recursion.component[symbol])
                x->ll_cause = LL_LEFT_RECURSION;
    }
    if (x->ll_cause == LL_LEFT_RECURSION)
        x->recursion = Recursion_witness(arena, g, &e->recursion, symbol);
}

Explanation *Explainer_begin(Arena *arena, const Explainer *e, Cell cell) {
    const Construction *c = e->c;
    Explanation *x = NEW(arena, Explanation);
    const Yields *yields = Yields_compute(arena, c->g, *Lookaheads_at(c->la, cell.column));
    *x = (Explanation){.c = c,
                       .cell = cell,
                       .search = {.a = e->a, .predecessors = e->predecessors, .yields = yields}};
    Indices entries = {0};
    Table_find(arena, c->table, cell, false, &entries);
    FOR_EACH (const EntryId, entry, entries)
        PUSH(arena, x->examples, find_example(arena, e, &x->search, *entry));
    if (c->top_down)
        find_ll_cause(arena, e, x);
    return x;
}

static StatePairs match_with(Explainer *e, const Automaton *other) {
    FOR_EACH (const Match, match, e->matches)
        if (match->other == other)
            return match->pairs;
    PUSH(e->arena, e->matches, {other, Automaton_match(e->arena, e->a, other)});
    return LAST(e->matches).pairs;
}

static Indices matching_rows(Arena *arena, Explainer *e, const Construction *other, RowId row) {
    Indices rows = {0};
    if (other->top_down) {
        for (RowId its = 0; its < Table_row_count(other->table); its++)
            if (Construction_row_symbol(other, its) == Construction_row_symbol(e->c, row))
                PUSH(arena, rows, its);
        return rows;
    }
    StatePairs pairs = match_with(e, Lr_of(other)->automaton);
    FOR_EACH (const StatePair, pair, pairs)
        if (pair->left == row)
            PUSH(arena, rows, pair->right);
    Indices_sort(&rows);
    return rows;
}

void Explainer_try_cure(Arena *arena, Explainer *e, Explanation *x, const Construction *other) {
    Indices rows = matching_rows(arena, e, other, x->cell.row);
    const Lookahead *ours = Lookaheads_at(e->c->la, x->cell.column);
    FOR_EACH (const Cell, conflict, other->table->conflicts) {
        uint32_t rank = Indices_rank(&rows, conflict->row);
        if (rank < rows.count && rows.at[rank] == conflict->row &&
            Lookahead_starts(Lookaheads_at(other->la, conflict->column), ours))
            return;
    }
    x->cure = other;
    x->cure_rows = rows;
}

uint32_t Explanation_real_actions(const Explanation *x) {
    uint32_t count = 0;
    FOR_EACH (const Example, example, x->examples)
        count += example->parse != NULL;
    return count;
}

bool Explanation_is_incurable(const Explanation *x) {
    return x->ambiguous || (x->ll_cause == LL_LEFT_RECURSION && Explanation_real_actions(x) > 1);
}
