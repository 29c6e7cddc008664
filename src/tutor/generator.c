/* A random walk among grammars. It starts from a small one that needs the method, and keeps each
 * random change after which the grammar still does, is reduced, and reads well on paper. */
#include "tutor/generator.h"

#include <ctype.h>
#include <string.h>

#include "base/random.h"
#include "base/text.h"
#include "grammar/derivers.h"
#include "grammar/flaws.h"
#include "tutor/method.h"

enum {

    MOST_ALTERNATIVES = 3,

    LEAST_CHANGES = 14,
    MOST_TRIES = 4000
};

static const char NONTERMINALS[] = "SABCDEFGHJKLMNPQRT";
/* Without e, which some courses write for the empty string. */
static const char TERMINALS[] = "abcdfghijkmnpqrtuvwxyz";

typedef struct {
    Arena *arena;
    const Method *method;
    const Method *weaker; /* or NULL */
    Random random;
    uint32_t size;
} Generator;

static uint32_t below(Generator *gen, size_t bound) {
    return Random_below(&gen->random, (uint32_t)bound);
}

static uint32_t count_rules(const Sketch *sketch, char lhs) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < sketch->count; i++)
        count += sketch->rules[i][0] == lhs;
    return count;
}

static char random_symbol(Generator *gen, const Sketch *sketch) {
    if (below(gen, 5) < 2)
        return sketch->rules[below(gen, sketch->count)][0];
    return TERMINALS[below(gen, 2 + gen->size / 2)];
}

static void add_rule(Generator *gen, Sketch *sketch, char lhs) {
    char rule[LONGEST_SIDE + 2] = {lhs};
    for (uint32_t i = 1, length = below(gen, LONGEST_SIDE); i <= length; i++)
        rule[i] = random_symbol(gen, sketch);
    memcpy(sketch->rules[sketch->count++], rule, sizeof rule);
}

static void change(Generator *gen, Sketch *sketch) {
    char *rule = sketch->rules[below(gen, sketch->count)];
    size_t size = strlen(rule);
    char *at = rule + 1 + below(gen, size);
    uint32_t kind = below(gen, 7);
    if (kind == 0 && sketch->count < gen->size) {
        add_rule(gen, sketch, rule[0]);
    } else if (kind == 1 && sketch->count < gen->size && size <= LONGEST_SIDE) {
        const char *fresh = NONTERMINALS;
        while (count_rules(sketch, *fresh) > 0)
            fresh++;
        *at = *fresh;
        do
            add_rule(gen, sketch, *fresh);
        while (sketch->count < gen->size && count_rules(sketch, *fresh) < 2);
    } else if (kind == 2 && sketch->count > 1 && sketch->count >= gen->size) {
        memmove(rule, sketch->rules[--sketch->count], sizeof sketch->rules[0]);
    } else if (kind == 3 && *at) {
        memmove(at, at + 1, strlen(at));
    } else if (kind == 4 && size < LONGEST_SIDE) {
        memmove(at + 1, at, strlen(at) + 1);
        *at = random_symbol(gen, sketch);
    } else if (*at) {
        *at = random_symbol(gen, sketch);
    }
}

static bool reads_well(const Sketch *sketch) {
    for (uint32_t i = 0; i < sketch->count; i++) {
        const char *rule = sketch->rules[i];
        uint32_t alternatives = count_rules(sketch, rule[0]);
        if (alternatives > MOST_ALTERNATIVES + (rule[0] == 'S') ||
            (alternatives == 1 && (!rule[1] || (isupper(rule[1]) && !rule[2]))))
            return false;
        for (const char *at = rule + 1; *at; at++)
            if ((islower(*at) && *at == at[1]) || (isupper(*at) && count_rules(sketch, *at) == 0))
                return false;
    }
    return count_rules(sketch, 'S') > 0;
}

/* Letters are given anew, in the order in which the symbols first appear. */
static NameId name_of(Draft *draft, char letter, char *order[2]) {
    char *seen = order[isupper(letter) != 0];
    if (!strchr(seen, letter))
        seen[strlen(seen)] = letter;
    return Draft_name(
        draft,
        (char[]){(isupper(letter) ? NONTERMINALS : TERMINALS)[strchr(seen, letter) - seen], '\0'});
}

/* Only the rules that the start symbol leads to are taken. */
static const Grammar *grammar_of(Arena *arena, const Sketch *sketch) {
    Draft *draft = Draft_new(arena);
    char terminals[sizeof TERMINALS] = "";
    char nonterminals[sizeof NONTERMINALS] = "S";
    char *order[2] = {terminals, nonterminals};
    for (const char *lhs = nonterminals; *lhs; lhs++) {
        for (uint32_t i = 0; i < sketch->count; i++) {
            Words rhs = {0};
            for (const char *at = sketch->rules[i] + 1; sketch->rules[i][0] == *lhs && *at; at++)
                PUSH(arena, rhs, {name_of(draft, *at, order), false});
            if (sketch->rules[i][0] == *lhs)
                Draft_add(draft, name_of(draft, *lhs, order), rhs, (Place){0});
        }
    }
    return Grammar_build(arena, draft);
}

static const Construction *build(Arena *arena, const Grammar *g, const Method *method) {
    return Method_build(arena, method, g, (BuildOptions){.lalr = LALR_PROPAGATE});
}

static bool is_fit(const Generator *gen, const Sketch *sketch) {
    if (!reads_well(sketch))
        return false;
    Arena *scratch = Arena_new(gen->arena);

    const Grammar *g = grammar_of(scratch, sketch);
    bool fit = g->productions.count == sketch->count + 1 &&
               Flaws_find(scratch, g, FLAW_REPEATED).count == 0;
    if (fit) {
        const Construction *c = build(scratch, g, gen->method);
        fit = Construction_is_in_class(c) &&
              Table_row_count(c->table) <= 4 + 2 * MAX(gen->size, sketch->count) &&
              (!gen->weaker || !Construction_is_in_class(build(scratch, g, gen->weaker)));
    }
    Arena_free(scratch);
    return fit;
}

/* Worth doing by hand: it is recursive, and has more than one nonterminal. */
static bool is_interesting(const Sketch *sketch) {
    bool recursive = false;
    for (uint32_t i = 0; i < sketch->count; i++)
        recursive = recursive || strchr(sketch->rules[i] + 1, sketch->rules[i][0]) ||
                    strchr(sketch->rules[i] + 1, 'S');
    return recursive && count_rules(sketch, 'S') < sketch->count;
}

static const Grammar *walk(Generator *gen) {
    Sketch sketch = gen->method->recipe->starts[below(gen, 2)];
    uint32_t changes = 0;
    for (uint32_t tries = 0;
         tries < MOST_TRIES &&
         (changes < LEAST_CHANGES || sketch.count < gen->size || !is_interesting(&sketch));
         tries++) {
        Sketch changed = sketch;
        change(gen, &changed);
        if (memcmp(&changed, &sketch, sizeof sketch) != 0 && is_fit(gen, &changed)) {
            sketch = changed;
            changes++;
        }
    }
    return grammar_of(gen->arena, &sketch);
}

/* Random productions at first, then those that lead to an end. */
static Symbols random_sentence(Generator *gen, const Grammar *g) {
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
                            ? alternatives.at[below(gen, alternatives.count)]
                            : ending[symbol]);
    }
    return Tree_sentence(gen->arena, &tree);
}

static Symbols good_sentence(Generator *gen, const Grammar *g) {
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
static Symbols bad_sentence(Generator *gen, const Construction *c, Symbols good) {
    ParseRequest request = {0};
    FOR_EACH (const SymbolId, symbol, good)
        PUSH(gen->arena, request.sentence, *symbol);
    Symbols *bad = &request.sentence;
    for (uint32_t tries = 0; tries < MOST_TRIES &&
                             c->method->parse(gen->arena, c, request)->outcome == OUTCOME_ACCEPTED;
         tries++) {
        if (tries % 4 == 3 || bad->count == 0)
            PUSH(gen->arena, *bad, 0);
        uint32_t at = bad->count - 1 - below(gen, MIN(bad->count, 2 + tries));
        bad->at[at] = below(gen, c->g->end);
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
    const Recipe *recipe = method->recipe;
    Generator gen = {arena,
                     method,
                     Registry_find(registry, recipe->weaker),
                     {seed * SALTS + recipe->salt},
                     size};
    Exercise *exercise = NEW(arena, Exercise);
    exercise->title = Text_format(arena, "%s #%llu", method->name, (unsigned long long)seed);
    for (bool done = false; !done;) {
        exercise->g = walk(&gen);
        if (exercise->g->end < 2)
            continue;
        const Construction *c = build(arena, exercise->g, method);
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
