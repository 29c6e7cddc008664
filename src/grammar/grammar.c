#include "grammar/grammar.h"

#include "base/text.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Draft *draft;
    Grammar *g;
    bool *has_rule;          /* by name */
    Precedence *precedences; /* by name */
    uint32_t given_zero;     /* the rule that is production 0, or NONE */
} Builder;

static const char *text_of(const Builder *b, NameId name) {
    return Pool_text(&b->draft->names, name);
}

static bool is_nonterminal(const Builder *b, Word word) {
    return !word.quoted && b->has_rule[word.name];
}

static uint32_t count_uses(const Builder *b, NameId name, bool as_nonterminal) {
    uint32_t uses = 0;
    FOR_EACH (const Rule, rule, b->draft->rules)
        FOR_EACH (const Word, word, rule->rhs)
            uses += word->name == name && is_nonterminal(b, *word) == as_nonterminal;
    return uses;
}

/* S' -> S, Z -> S $, or with %augmented any Z -> S. */
static bool is_augmenting(const Builder *b, const Rule *rule) {
    if (rule->rhs.count == 0 || !is_nonterminal(b, rule->rhs.at[0]))
        return false;
    if (rule->rhs.count == 1) {
        const char *primed = Text_format(b->arena, "%s'", text_of(b, rule->rhs.at[0].name));
        return b->draft->augmented || Text_equal(text_of(b, rule->lhs), primed);
    }
    Word last = rule->rhs.at[1];
    return rule->rhs.count == 2 && (!last.quoted || !Text_equal(b->draft->marker, "$")) &&
           Text_equal(text_of(b, last.name), b->draft->marker) &&
           count_uses(b, last.name, false) == 1;
}

static uint32_t find_given_zero(const Builder *b, NameId start) {
    uint32_t found = NONE;
    for (uint32_t r = 0; r < b->draft->rules.count; r++) {
        if (b->draft->rules.at[r].lhs != start)
            continue;
        if (found != NONE)
            return NONE;
        found = r;
    }
    bool given = is_augmenting(b, &b->draft->rules.at[found]) && count_uses(b, start, true) == 0;
    return given ? found : NONE;
}

static SymbolId add_symbol(Builder *b, const char *name, Precedence precedence) {
    PUSH(b->arena, b->g->symbols, {name, precedence, false});
    return b->g->symbols.count - 1;
}

static void number_terminals(Builder *b) {
    Grammar *g = b->g;
    for (uint32_t r = 0; r < b->draft->rules.count; r++) {
        FOR_EACH (const Word, word, b->draft->rules.at[r].rhs) {
            NameId name = word->name;
            if (r == b->given_zero || is_nonterminal(b, *word) || name == b->draft->end ||
                g->terminal_named[name] != NONE)
                continue;
            g->terminal_named[name] = add_symbol(b, text_of(b, name), b->precedences[name]);
            LAST(g->symbols).has_namesake = b->has_rule[name];
        }
    }
    NameId end = b->draft->end;
    g->end = add_symbol(b, "$end", end == NONE ? (Precedence){0} : b->precedences[end]);
    if (end != NONE)
        g->terminal_named[end] = g->end;
}

static void number_nonterminals(Builder *b, NameId goal) {
    Grammar *g = b->g;
    FOR_EACH (const Rule, rule, b->draft->rules)
        if (rule->lhs != goal && g->nonterminal_named[rule->lhs] == NONE)
            g->nonterminal_named[rule->lhs] = add_symbol(b, text_of(b, rule->lhs), (Precedence){0});
    g->goal = add_symbol(b, text_of(b, goal), (Precedence){0});
    g->nonterminal_named[goal] = g->goal;
    g->nonterminals = (Range){g->end + 1, g->goal};
}

/* As in yacc, a production has the precedence of its %prec, or else of its last terminal. */
static NameId precedence_token(const Builder *b, const Rule *rule) {
    if (rule->prec != NONE || b->draft->no_default_prec)
        return rule->prec;
    for (uint32_t i = rule->rhs.count; i-- > 0;)
        if (!is_nonterminal(b, rule->rhs.at[i]))
            return rule->rhs.at[i].name;
    return NONE;
}

static void add_core(Builder *b, SymbolId after_dot) {
    PUSH(b->arena, b->g->after_dot, after_dot);
    PUSH(b->arena, b->g->production_of, b->g->productions.count);
}

static void add_production(Builder *b, const Rule *rule) {
    Grammar *g = b->g;
    Production production = {.lhs = g->nonterminal_named[rule->lhs],
                             .first = g->after_dot.count,
                             .length = rule->rhs.count,
                             .has_prec = rule->prec != NONE,
                             .place = rule->place};
    NameId token = precedence_token(b, rule);
    if (token != NONE) {
        production.level = b->precedences[token].level;
        production.prec_name = text_of(b, token);
    }
    FOR_EACH (const Word, word, rule->rhs)
        add_core(b,
                 (is_nonterminal(b, *word) ? g->nonterminal_named : g->terminal_named)[word->name]);
    add_core(b, NONE);
    PUSH(b->arena, g->productions, production);
}

static Rule augmenting_rule(Builder *b) {
    Draft *draft = b->draft;
    NameId start = draft->start != NONE ? draft->start : draft->rules.at[0].lhs;
    b->given_zero = find_given_zero(b, start);
    if (b->given_zero != NONE) {
        Rule given = draft->rules.at[b->given_zero];
        given.rhs.count = 1;
        return given;
    }
    Rule added = {.lhs = Draft_fresh_name(draft, text_of(b, start)), .prec = NONE};
    PUSH(b->arena, added.rhs, {start, false});
    return added;
}

void Grammar_index(Arena *arena, Grammar *g) {
    SymbolId *left_sides = NEW_ARRAY(arena, SymbolId, g->productions.count);
    for (ProductionId p = 0; p < g->productions.count; p++)
        left_sides[p] = Grammar_lhs(g, p);
    g->alternatives = Groups_make(arena, left_sides, g->productions.count, g->symbols.count);
    g->uses = Groups_make(arena, g->after_dot.at, g->after_dot.count, g->symbols.count);
}

const Grammar *Grammar_build(Arena *arena, Draft *draft) {
    uint32_t names = draft->names.entries.count + 1; /* one more for S' */
    Grammar *g = NEW(arena, Grammar);
    Builder b = {
        arena, draft, g, NEW_ARRAY(arena, bool, names), NEW_ARRAY(arena, Precedence, names), NONE};
    g->draft = draft;
    g->terminal_named = Arena_nones(arena, names);
    g->nonterminal_named = Arena_nones(arena, names);
    FOR_EACH (const Rule, rule, draft->rules)
        b.has_rule[rule->lhs] = true;
    FOR_EACH (const PrecedenceDeclaration, declaration, draft->precedences)
        b.precedences[declaration->name] = declaration->precedence;

    Rule zero = augmenting_rule(&b);
    number_terminals(&b);
    number_nonterminals(&b, zero.lhs);
    g->came_augmented = b.given_zero != NONE;
    g->start = g->nonterminal_named[zero.rhs.at[0].name];
    add_production(&b, &zero);
    for (uint32_t r = 0; r < draft->rules.count; r++)
        if (r != b.given_zero)
            add_production(&b, &draft->rules.at[r]);
    Grammar_index(arena, g);
    return g;
}

SymbolId Grammar_find_terminal(const Grammar *g, const char *name) {
    NameId id = Pool_find_text(&g->draft->names, name);
    return id == NONE ? NONE : g->terminal_named[id];
}

SymbolId Grammar_find(const Grammar *g, const char *name) {
    NameId id = Pool_find_text(&g->draft->names, name);
    if (id == NONE)
        return NONE;
    return g->nonterminal_named[id] != NONE ? g->nonterminal_named[id] : g->terminal_named[id];
}

bool Grammar_has_short_names(const Grammar *g) {
    for (SymbolId symbol = 0; symbol < g->goal; symbol++) {
        const char *name = Grammar_name(g, symbol);
        Rune first = Text_next(&name);
        if (symbol != g->end && (first == '\'' || name[strspn(name, "'")] != '\0'))
            return false;
    }
    return true;
}

const Grammar *Grammar_of_all_words(Arena *arena, Strings letters) {
    Draft *draft = Draft_new(arena);
    FOR_EACH (const char *, letter, letters)
        Draft_name(draft, *letter);
    NameId start = Draft_fresh_name(draft, "L");
    FOR_EACH (const char *, letter, letters) {
        Words rhs = {0};
        PUSH(arena, rhs, {start, false});
        PUSH(arena, rhs, {Draft_name(draft, *letter), true});
        Draft_add(draft, start, rhs, (Place){0});
    }
    Draft_add(draft, start, (Words){0}, (Place){0});
    return Grammar_build(arena, draft);
}
