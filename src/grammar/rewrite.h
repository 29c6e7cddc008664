/* One transformation of a grammar, with its history: every rule is stamped with the edit that
 * added it and the edit that removed it, so the grammar after any edit can be shown. */
#ifndef LRTUTOR_GRAMMAR_REWRITE_H
#define LRTUTOR_GRAMMAR_REWRITE_H

#include "grammar/grammar.h"

typedef enum {
    TRANSFORM_USELESS,
    TRANSFORM_EPSILON,

    TRANSFORM_UNIT,
    TRANSFORM_LEFT_RECURSION,
    TRANSFORM_LEFT_FACTOR,
    TRANSFORM_DROP_EPSILON,
    TRANSFORM_CNF,
    TRANSFORM_GNF,
    TRANSFORM_LAYERS,
    TRANSFORM_SUBSTITUTE,
    TRANSFORM_LL1, /* it changes nothing itself, but is prepared for by a chain of others */
    TRANSFORM_COUNT,
} Transformation;

/* Why a transformation was run that nobody asked for. */
typedef enum {
    PREPARE_NOTHING,
    PREPARE_HIDDEN_RECURSION,
    PREPARE_CYCLE,
    PREPARE_NORMAL_FORM,
    PREPARE_LL1,
} Preparation;

typedef enum {
    EDIT_BEGIN,
    EDIT_UNPRODUCTIVE,
    EDIT_UNREACHABLE,
    EDIT_NO_PRODUCTION,
    EDIT_NEW_START,
    EDIT_KEEP_EMPTY,
    EDIT_VARIANTS,
    EDIT_DROP_EMPTY,
    EDIT_UNIT,
    EDIT_NEEDLESS_UNIT,
    EDIT_SUBSTITUTE,
    EDIT_DIRECT_RECURSION,
    EDIT_REPEATED,
    EDIT_FACTOR,
    EDIT_WRAP,
    EDIT_SPLIT,
    EDIT_LEADING,
    EDIT_UNCOVER,
    EDIT_LEFT_LEVEL,
    EDIT_RIGHT_LEVEL,
    EDIT_UNGROUPED_LEVEL,
    EDIT_PREFIXES,
    EDIT_OPERANDS,
    EDIT_END,
} EditKind;

typedef uint32_t VersionId;

typedef struct {
    EditKind kind;
    SymbolId symbol;
    SymbolId other;   /* a new nonterminal, or the one that is put in */
    VersionId rule;   /* the one that the edit is about, or NONE */
    uint32_t length;  /* of a common prefix */
    bool is_narrowed; /* the level lacks some prefix or postfix operators */
} Edit;

typedef struct {
    SymbolId lhs;
    Symbols rhs;
    uint32_t born;
    uint32_t died;  /* NONE while it lives */
    VersionId next; /* among the rules of `lhs`, dead ones included */
    const char *prec;
} Version;

/* Symbols keep their numbers from `before`; new nonterminals are numbered after them. */
typedef struct {
    const char *name;
    VersionId first;
    VersionId last;
    uint32_t living;
    SymbolId next; /* in the order of printing */
} RewriteSymbol;

typedef struct {
    Arena *arena;
    Transformation kind;
    Preparation preparation;
    const Grammar *before;
    const Grammar *after;
    Draft *draft;
    VEC(RewriteSymbol) symbols;
    SymbolId first_symbol;
    SymbolId start;
    VEC(Version) rules;
    uint32_t living;
    Pool spellings; /* left and right side together */
    Indices spelt;  /* by spelling: its latest version */
    Symbols spelling;
    VEC(Edit) edits;
} Rewrite;

Rewrite *Rewrite_begin(Arena *arena, const Grammar *g, Transformation kind);
/* Drops the nonterminals that are left with no production, and builds `after`. */
void Rewrite_end(Rewrite *r);

/* Starts an edit; the changes that follow belong to it. */
void Rewrite_edit(Rewrite *r, EditKind kind, SymbolId symbol, SymbolId other, VersionId rule);
/* Adds a rule behind `behind`, or last for NONE, unless it is there already. The result is the
 * rule behind which the next one goes. */
VersionId Rewrite_add(Rewrite *r, SymbolId lhs, Symbols rhs, VersionId behind);
void Rewrite_remove(Rewrite *r, VersionId rule);
/* Removes the rules of the symbol, and those rules of `before` that use it. */
void Rewrite_remove_symbol(Rewrite *r, SymbolId symbol);
SymbolId Rewrite_new_symbol(Rewrite *r, SymbolId parent);
SymbolId Rewrite_new_start(Rewrite *r);

/* Adds a nonterminal right behind another, with a name that begins like this one. */
SymbolId Rewrite_symbol_behind(Rewrite *r, const char *name, SymbolId before);
/* The living rules of a nonterminal, as they are now. */
Indices Rewrite_rules_of(Arena *arena, const Rewrite *r, SymbolId symbol);
Symbols Rewrite_join(Rewrite *r, Symbols front, Symbols back);

static inline bool Rewrite_lives(const Rewrite *rewrite, VersionId rule) {
    return rewrite->rules.at[rule].died == NONE;
}

static inline Symbols Symbols_from(Symbols symbols, uint32_t first) {
    return first == 0 ? (Symbols){symbols.at, symbols.count, 0}
                      : (Symbols){symbols.at + first, symbols.count - first, 0};
}

/* Adds a nonterminal behind all others, with a name that begins like this one. */
SymbolId Rewrite_last_symbol(Rewrite *r, const char *name, SymbolId last);

#endif
