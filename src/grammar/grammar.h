/* An augmented context-free grammar.
 *
 * Symbols are numbered: the terminals in the order of their first use, the end marker, the
 * nonterminals in the order of their first production, and last the added start symbol S'.
 * Production 0 is S' -> S.
 *
 * All right sides lie in one array, `after_dot`, each followed by NONE. An index into it is thus
 * a production with a dot in it, the core of an LR item, and adding 1 moves the dot on. */
#ifndef LRTUTOR_GRAMMAR_GRAMMAR_H
#define LRTUTOR_GRAMMAR_GRAMMAR_H

#include "grammar/draft.h"

typedef uint32_t SymbolId;
typedef uint32_t ProductionId;
typedef uint32_t CoreId;

/* The most symbols of lookahead that any method takes. */
enum { MAX_K = 4 };

/* A string of symbols. */
typedef Indices Symbols;

typedef struct {
    const char *name;
    Precedence precedence;
    bool has_namesake; /* a terminal that is spelt like a nonterminal */
} Symbol;

typedef struct {
    SymbolId lhs;
    CoreId first; /* with the dot at the front */
    uint32_t length;
    uint32_t level;        /* of its precedence, or 0 */
    const char *prec_name; /* the token that gives it that level */
    bool has_prec;         /* by %prec */
    Place place;
} Production;

typedef struct {
    const Draft *draft;
    VEC(Symbol) symbols;
    SymbolId end; /* also the number of terminals */
    SymbolId start;
    SymbolId goal;      /* S' */
    Range nonterminals; /* without S' */
    bool came_augmented;
    bool lacks_zero;       /* by a course's convention: the start symbol's own productions accept */
    const uint32_t *ranks; /* by symbol: its place among the columns; NULL if that is its number */
    VEC(Production) productions;
    Indices after_dot;
    Indices production_of;    /* by core */
    Groups alternatives;      /* by nonterminal: its productions */
    Groups uses;              /* by symbol: the cores whose dot stands before it */
    SymbolId *terminal_named; /* by NameId, or NONE */
    SymbolId *nonterminal_named;
} Grammar;

/* Fills in `alternatives` and `uses`. */
void Grammar_index(Arena *arena, Grammar *g);

/* The draft must have a rule, and one for its start symbol. */
const Grammar *Grammar_build(Arena *arena, Draft *draft);

/* Gives a grammar of every word over the letters, which are its terminals in this order. */
const Grammar *Grammar_of_all_words(Arena *arena, Strings letters);

/* NONE if there is no such symbol. The first prefers the nonterminal. */
SymbolId Grammar_find(const Grammar *g, const char *name);
SymbolId Grammar_find_terminal(const Grammar *g, const char *name);
/* True if every name is one character, with primes at most, so that strings read without spaces. */
bool Grammar_has_short_names(const Grammar *g);

/* The end marker counts as a terminal here; NONE is neither. */
static inline bool Grammar_is_terminal(const Grammar *g, SymbolId symbol) {
    return symbol <= g->end;
}

static inline bool Grammar_is_nonterminal(const Grammar *g, SymbolId symbol) {
    return symbol > g->end && symbol != NONE;
}

static inline const char *Grammar_name(const Grammar *g, SymbolId symbol) {
    return g->symbols.at[symbol].name;
}

static inline SymbolId Grammar_lhs(const Grammar *g, ProductionId p) {
    return g->productions.at[p].lhs;
}

static inline Symbols Grammar_rhs(const Grammar *g, ProductionId p) {
    const Production *production = &g->productions.at[p];
    return (Symbols){g->after_dot.at + production->first, production->length, 0};
}

static inline Indices Grammar_alternatives(const Grammar *g, SymbolId nonterminal) {
    return Groups_at(g->alternatives, nonterminal);
}

static inline Indices Grammar_uses(const Grammar *g, SymbolId symbol) {
    return Groups_at(g->uses, symbol);
}

static inline ProductionId Core_production(const Grammar *g, CoreId core) {
    return g->production_of.at[core];
}

static inline SymbolId Core_lhs(const Grammar *g, CoreId core) {
    return Grammar_lhs(g, Core_production(g, core));
}

static inline uint32_t Core_dot(const Grammar *g, CoreId core) {
    return core - g->productions.at[Core_production(g, core)].first;
}

/* The symbol after the dot, or NONE at the end. */
static inline SymbolId Core_next(const Grammar *g, CoreId core) {
    return g->after_dot.at[core];
}

/* All the symbols after the dot. */
static inline Symbols Core_rest(const Grammar *g, CoreId core) {
    uint32_t length = g->productions.at[Core_production(g, core)].length;
    return (Symbols){g->after_dot.at + core, length - Core_dot(g, core), 0};
}

/* True if the parser accepts, and does not reduce, when this production is complete. */
static inline bool Grammar_accepts(const Grammar *g, ProductionId p) {
    return Grammar_lhs(g, p) == (g->lacks_zero ? g->start : g->goal);
}

/* Gives those productions. */
static inline Indices Grammar_start_productions(const Grammar *g) {
    return Grammar_alternatives(g, g->lacks_zero ? g->start : g->goal);
}

static inline uint32_t Grammar_rank(const Grammar *g, SymbolId symbol) {
    return g->ranks ? g->ranks[symbol] : symbol;
}

/* True if a production names the end marker. */
static inline bool Grammar_shifts_end(const Grammar *g) {
    return Grammar_uses(g, g->end).count > 0;
}

#endif
