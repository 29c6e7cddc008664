/* The parser of Cocke, Younger and Kasami, for a grammar in Chomsky normal form.
 *
 * The cell for a stretch of the input holds the nonterminals that derive it. A is there if A -> a
 * and the stretch is a, or if A -> B C and the stretch splits into one with B and one with C. */
#ifndef LRTUTOR_MODEL_CYK_TRIANGLE_H
#define LRTUTOR_MODEL_CYK_TRIANGLE_H

#include "grammar/grammar.h"
#include "model/history/history.h"

typedef uint32_t CykEntryId;

typedef struct {
    uint32_t from;
    uint32_t length;
} Stretch;

/* A nonterminal in a cell, with the first way in which it was found. */
typedef struct {
    Stretch stretch;
    ProductionId production;
    CykEntryId left; /* NONE for a terminal */
    CykEntryId right;
    StepId born;
} CykEntry;

typedef struct {
    const Grammar *g;
    Symbols input; /* NONE for a terminal that the grammar lacks */
    VEC(CykEntry) entries;
    Indices cell_starts; /* the cells come by length, and then from the left */
} Triangle;

/* The fact is the entry, and the cause its cell. */
extern const StepKind STEP_CYK_ENTRY;
/* The fact and the cause are the cell. */
extern const StepKind STEP_CYK_EMPTY;

static inline uint32_t Triangle_cell(const Triangle *t, Stretch stretch) {
    uint32_t shorter = stretch.length - 1;
    return shorter * t->input.count - shorter * (shorter - 1) / 2 + stretch.from;
}

static inline Range Triangle_entries(const Triangle *t, uint32_t cell) {
    return (Range){t->cell_starts.at[cell], t->cell_starts.at[cell + 1]};
}

static inline SymbolId Triangle_symbol(const Triangle *t, CykEntryId entry) {
    return Grammar_lhs(t->g, t->entries.at[entry].production);
}

Stretch Triangle_stretch(const Triangle *t, uint32_t cell);
/* Gives the entry of the symbol for the stretch, or NONE. */
CykEntryId Triangle_find(const Triangle *t, Stretch stretch, SymbolId symbol);
/* Fills the triangle, with a step for each entry and for each cell that stays empty. */
const Triangle *Triangle_build(History *history, const Grammar *g, Symbols input);

#endif
