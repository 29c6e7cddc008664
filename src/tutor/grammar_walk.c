#include "tutor/grammar_walk.h"

#include <ctype.h>

#include "grammar/flaws.h"

enum { MOST_ALTERNATIVES = 3, LEAST_CHANGES = 14 };

static const char NONTERMINALS[] = "SABCDEFGHJKLMNPQRT";

/* Without e, which some courses write for the empty string. */
static const char TERMINALS[] = "abcdfghijkmnpqrtuvwxyz";

static uint32_t count_rules(const Sketch *sketch, char lhs) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < sketch->count; i++)
        count += sketch->rules[i][0] == lhs;
    return count;
}

static char random_symbol(GrammarWalk *gen, const Sketch *sketch) {
    if (GrammarWalk_below(gen, 5) < 2)
        return sketch->rules[GrammarWalk_below(gen, sketch->count)][0];
    return TERMINALS[GrammarWalk_below(gen, 2 + gen->size / 2)];
}

static void add_rule(GrammarWalk *gen, Sketch *sketch, char lhs) {
    char rule[LONGEST_SIDE + 2] = {lhs};
    for (uint32_t i = 1, length = GrammarWalk_below(gen, LONGEST_SIDE); i <= length; i++)
        rule[i] = random_symbol(gen, sketch);
    memcpy(sketch->rules[sketch->count++], rule, sizeof rule);
}

static void change(GrammarWalk *gen, Sketch *sketch) {
    char *rule = sketch->rules[GrammarWalk_below(gen, sketch->count)];
    size_t size = strlen(rule);
    char *at = rule + 1 + GrammarWalk_below(gen, size);
    uint32_t kind = GrammarWalk_below(gen, 7);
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

const Grammar *Sketch_grammar(Arena *arena, const Sketch *sketch) {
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

const Construction *GrammarWalk_build(Arena *arena, const Grammar *g, const Method *method) {
    return Method_build(arena, method, g, (BuildOptions){.lalr = LALR_PROPAGATE});
}

static bool is_reduced(Arena *arena, const Grammar *g, const Sketch *sketch) {
    return g->productions.count == sketch->count + 1 &&
           Flaws_find(arena, g, FLAW_REPEATED).count == 0;
}

bool GrammarWalk_is_fit(const GrammarWalk *gen, const Sketch *sketch) {
    if (!reads_well(sketch))
        return false;
    Arena *scratch = Arena_new(gen->arena);

    const Grammar *g = Sketch_grammar(scratch, sketch);
    bool fit = is_reduced(scratch, g, sketch);
    if (fit) {
        const Construction *c = GrammarWalk_build(scratch, g, gen->method);
        fit =
            Construction_is_in_class(c) &&
            Table_row_count(c->table) <= 4 + 2 * MAX(gen->size, sketch->count) &&
            (!gen->weaker || !Construction_is_in_class(GrammarWalk_build(scratch, g, gen->weaker)));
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

Sketch GrammarWalk_run(GrammarWalk *gen) {
    Sketch sketch = gen->method->recipe->starts[GrammarWalk_below(gen, 2)];
    uint32_t changes = 0;
    for (uint32_t tries = 0;
         tries < MOST_TRIES &&
         (changes < LEAST_CHANGES || sketch.count < gen->size || !is_interesting(&sketch));
         tries++) {
        Sketch changed = sketch;
        change(gen, &changed);
        if (memcmp(&changed, &sketch, sizeof sketch) != 0 && GrammarWalk_is_fit(gen, &changed)) {
            sketch = changed;
            changes++;
        }
    }
    return sketch;
}

GrammarWalk GrammarWalk_make(Arena *arena, const Registry *registry, const Method *method,
                             uint64_t seed, uint32_t size) {
    const Recipe *recipe = method->recipe;
    return (GrammarWalk){arena,
                         method,
                         Registry_find(registry, recipe->weaker),
                         {seed * SALTS + recipe->salt},
                         size};
}

bool GrammarWalk_change(GrammarWalk *gen, Sketch *sketch) {
    change(gen, sketch);
    if (!reads_well(sketch) || !is_interesting(sketch))
        return false;
    Arena *scratch = Arena_new(gen->arena);
    bool is_sound = is_reduced(scratch, Sketch_grammar(scratch, sketch), sketch);
    Arena_free(scratch);
    return is_sound;
}
