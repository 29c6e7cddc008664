#include "tutor/generator.h"

#include "base/text.h"
#include "grammar/derivers.h"
#include "model/lr/lr_construction.h"
#include "model/parse/table_parse.h"
#include "tutor/method.h"

/* Random productions at first, then those that lead to an end. */
static Symbols random_sentence(GrammarWalk *gen, const Grammar *g) {
    enum { FREE_NODES = 10 };
    const ProductionId *ending = Derivers_productive(gen->arena, g).witness;
    Tree tree = Tree_make(gen->arena, g);
    tree.root = Tree_add(&tree, g->start);
    for (NodeId node = 0; node < tree.nodes.count; node++) {
        SymbolId symbol = tree.nodes.at[node].symbol;
        Indices alternatives = Grammar_alternatives(g, symbol);
        if (alternatives.count > 0)
            Tree_expand(&tree, node,
                        tree.nodes.count < FREE_NODES
                            ? alternatives.at[GrammarWalk_below(gen, alternatives.count)]
                            : ending[symbol]);
    }
    return Tree_sentence(gen->arena, &tree);
}

static Symbols good_sentence(GrammarWalk *gen, const Grammar *g) {
    enum { TRIES = 30, BEST_LENGTH = 5 };
    Symbols best = {0};
    uint32_t least_miss = NONE;
    for (int i = 0; i < TRIES; i++) {
        Symbols sentence = random_sentence(gen, g);
        uint32_t miss = MAX(sentence.count, BEST_LENGTH) - MIN(sentence.count, BEST_LENGTH);
        best = miss < least_miss ? sentence : best;
        least_miss = MIN(miss, least_miss);
    }
    return best;
}

/* One terminal near the end is changed; if that will not do, more are. */
static Symbols bad_sentence(GrammarWalk *gen, const Construction *c, Symbols good) {
    ParseRequest request = {0};
    FOR_EACH (const SymbolId, symbol, good)
        PUSH(gen->arena, request.sentence, *symbol);
    Symbols *bad = &request.sentence;
    for (uint32_t tries = 0; tries < MOST_TRIES &&
                             c->method->parse(gen->arena, c, request)->outcome == OUTCOME_ACCEPTED;
         tries++) {
        if (tries % 4 == 3 || bad->count == 0)
            PUSH(gen->arena, *bad, 0);
        uint32_t at = bad->count - 1 - GrammarWalk_below(gen, MIN(bad->count, 2 + tries));
        bad->at[at] = GrammarWalk_below(gen, c->g->end);
    }
    return *bad;
}

static void add_task(Arena *arena, Exercise *exercise, const Method *method, Symbols sentence) {
    Strings names = {0};
    FOR_EACH (const SymbolId, symbol, sentence)
        PUSH(arena, names, Grammar_name(exercise->g, *symbol));
    PUSH(arena, exercise->tasks,
         {.method.text = method->key, .sentence.text = Text_join(arena, names, " ")});
}

const Exercise *Generator_make(Arena *arena, const Registry *registry, const Method *method,
                               uint64_t seed, uint32_t size) {
    GrammarWalk gen = GrammarWalk_make(arena, registry, method, seed, size);
    Exercise *exercise = NEW(arena, Exercise);
    exercise->is_generated = true;
    exercise->title = Text_format(arena, "%s #%llu", method->name, (unsigned long long)seed);
    for (bool done = false; !done;) {
        Sketch sketch = GrammarWalk_run(&gen);
        exercise->g = Sketch_grammar(arena, &sketch);
        if (exercise->g->end < 2)
            continue;
        const Construction *c = GrammarWalk_build(arena, exercise->g, method);
        Symbols good = good_sentence(&gen, exercise->g);
        Symbols bad = bad_sentence(&gen, c, good);
        exercise->tasks.count = 0;
        add_task(arena, exercise, method, good);
        add_task(arena, exercise, method, bad);
        done =
            method->parse(arena, c, (ParseRequest){.sentence = bad})->outcome == OUTCOME_REJECTED;
    }
    return exercise;
}

/* The states of LALR(1) are built as those of LR(1), and merged afterwards. */
static Effort effort_of(Arena *arena, const Grammar *g, const Method *method) {
    Arena *scratch = Arena_new(arena);
    const Construction *c = Method_build(scratch, method, g, (BuildOptions){.lalr = LALR_MERGE});
    Effort effort = {.states = Lr_of(c)->collection ? Lr_of(c)->collection->states.count
                                                    : Table_row_count(c->table),
                     .cells = c->table->entries.count};
    Arena_free(scratch);
    return effort;
}

/* Gives 0 if the parse meets a conflict, or does not end as wanted. */
static uint32_t moves_of(const Construction *c, Symbols sentence, Outcome wanted) {
    const Parse *parse = TableParse_run(c->arena, c, (ParseRequest){.sentence = sentence});
    return parse->outcome == wanted ? parse->moves.count - 1 - (wanted == OUTCOME_ACCEPTED) : 0;
}

/* A top-down exercise is worth setting only if FOLLOW has a say in its table. */
static bool is_worth_setting(const Grammar *g, const Method *method) {
    bool has_empty = false;
    FOR_EACH (const Production, production, g->productions)
        has_empty = has_empty || production->length == 0;
    return g->end >= 2 && (has_empty || !method->top_down);
}

Effort Generator_usual_effort(Arena *arena, const Registry *registry, const Method *method,
                              uint32_t size) {
    enum { SAMPLE = 21, MOVES = 16 };
    Indices efforts = {0};
    for (uint64_t seed = 0; efforts.count < SAMPLE; seed++) {
        GrammarWalk gen = GrammarWalk_make(Arena_new(arena), registry, method, seed, size);
        Sketch sketch = GrammarWalk_run(&gen);
        const Grammar *g = Sketch_grammar(gen.arena, &sketch);
        Effort effort = effort_of(gen.arena, g, method);
        if (is_worth_setting(g, method))
            PUSH(arena, efforts, (effort.cells + 2 * effort.states) << 10 | effort.states);
        Arena_free(gen.arena);
    }
    Indices_sort(&efforts);
    uint32_t states = efforts.at[SAMPLE / 2] & 0x3FF;
    uint32_t cells = (efforts.at[SAMPLE / 2] >> 10) - 2 * states;
    return (Effort){states - 1, cells - cells / 11, MOVES};
}

static uint32_t distance_from(uint32_t value, uint32_t least, uint32_t most) {
    return value < least ? least - value : MAX(value, most) - most;
}

/* Zero within three states and a fifth of the cells above the least effort. */
static uint32_t miss_of(const GrammarWalk *gen, const Sketch *sketch, Effort least) {
    Arena *scratch = Arena_new(gen->arena);
    const Grammar *g = Sketch_grammar(scratch, sketch);
    Effort effort = effort_of(scratch, g, gen->method);
    uint32_t miss = 2 * distance_from(effort.states, least.states, least.states + 3) +
                    distance_from(effort.cells, least.cells, least.cells + least.cells / 5) +
                    (is_worth_setting(g, gen->method) ? 0 : 2);
    Arena_free(scratch);
    return miss;
}

static bool has_few_conflicts(const GrammarWalk *gen, const Sketch *sketch) {
    Arena *scratch = Arena_new(gen->arena);
    uint32_t count = GrammarWalk_build(scratch, Sketch_grammar(scratch, sketch), gen->method)
                         ->table->conflicts.count;
    Arena_free(scratch);
    return count == 1 || count == 2;
}

/* Walks on, and never away from the effort, until the grammar takes it. */
static bool walk_to_effort(GrammarWalk *gen, Sketch *sketch, Effort least, bool is_in_class) {
    enum { TRIES = 400 };
    uint32_t miss = miss_of(gen, sketch, least);
    for (uint32_t tries = 0; tries < TRIES && (miss > 0 || !is_in_class); tries++) {
        Sketch changed = *sketch;
        if (!GrammarWalk_change(gen, &changed))
            continue;
        bool is_fit = GrammarWalk_is_fit(gen, &changed);
        if (!is_fit && (is_in_class || !has_few_conflicts(gen, &changed)))
            continue;
        uint32_t changed_miss = miss_of(gen, &changed, least);
        if (is_fit ? changed_miss <= miss : changed_miss == 0) {
            *sketch = changed;
            miss = changed_miss;
        }
        if (!is_fit && changed_miss == 0)
            return true;
    }
    return miss == 0 && is_in_class;
}

/* Adds a sentence that is accepted and one that is not, in either order. */
static bool add_even_tasks(GrammarWalk *gen, Exercise *exercise, Effort least) {
    enum { TRIES = 40, SHORTEST = 3 };
    const Construction *c = GrammarWalk_build(gen->arena, exercise->g, gen->method);
    for (uint32_t tries = 0; tries < TRIES; tries++) {
        Symbols good = random_sentence(gen, c->g);
        uint32_t moves = moves_of(c, good, OUTCOME_ACCEPTED);
        if (moves == 0 || moves > least.moves || good.count < SHORTEST)
            continue;
        Symbols bad = bad_sentence(gen, c, random_sentence(gen, c->g));
        uint32_t more = moves_of(c, bad, OUTCOME_REJECTED);
        if (more < SHORTEST || bad.count < SHORTEST ||
            distance_from(moves + more, least.moves, least.moves + least.moves / 5) > 0)
            continue;
        bool is_good_first = GrammarWalk_below(gen, 2) == 0;
        add_task(gen->arena, exercise, gen->method, is_good_first ? good : bad);
        add_task(gen->arena, exercise, gen->method, is_good_first ? bad : good);
        return true;
    }
    return false;
}

Exercise *Generator_make_even(GrammarWalk gen, Effort least, bool may_fail) {
    Exercise *exercise = NEW(gen.arena, Exercise);
    exercise->is_generated = true;
    bool is_in_class = GrammarWalk_below(&gen, 3) > 0 || !may_fail;
    for (;;) {
        Sketch sketch = GrammarWalk_run(&gen);
        if (!walk_to_effort(&gen, &sketch, least, is_in_class))
            continue;
        exercise->g = Sketch_grammar(gen.arena, &sketch);
        if (add_even_tasks(&gen, exercise, least))
            return exercise;
    }
}
