/* Everything that the operator-precedence method makes of a grammar. See Floyd, "Syntactic Analysis
 * and Operator Precedence", 1963, and Aho and Ullman, Principles of Compiler Design, 5.3. */
#ifndef LRTUTOR_MODEL_OPERATOR_PRECEDENCE_TABLE_H
#define LRTUTOR_MODEL_OPERATOR_PRECEDENCE_TABLE_H

#include "model/construction.h"

typedef enum { RELATION_YIELDS, RELATION_EQUALS, RELATION_TAKES, RELATION_COUNT } Relation;

typedef uint32_t RelationId;

/* That the left terminal yields precedence to the right one, has the same, or takes it. */
typedef struct {
    SymbolId left;
    SymbolId right;
    Relation relation;
    CoreId cause; /* with its dot before the first of the two symbols; NONE for the end marker */
    StepId born;
    StepId struck; /* the step at which a declared precedence took it out, or NONE */
} RelationEntry;

typedef struct {
    uint32_t value;
    RelationId above; /* the relation that makes it greater than another value, or NONE for 0 */
    StepId born;
} FunctionValue;

typedef struct {
    Construction c;
    CoreId obstacle; /* before two nonterminals, or of an empty production; NONE if all is well */
    Passes edges[2]; /* FIRSTVT and LASTVT, by Side */
    VEC(RelationEntry) entries;
    RelationId *cells;        /* by left, right and relation; NONE where it does not hold */
    Indices conflicts;        /* an entry of each cell that keeps several */
    FunctionValue *functions; /* f(a) at 2a and g(a) at 2a + 1; NULL if there are none */
    Indices cycle;            /* then the relations that forbid them */
} PrecedenceTable;

static inline const PrecedenceTable *PrecedenceTable_of(const Construction *c) {
    return (const PrecedenceTable *)c;
}

/* Gives the entries of a cell, by relation. */
static inline RelationId *PrecedenceTable_cell(const PrecedenceTable *t, SymbolId left,
                                               SymbolId right) {
    return &t->cells[((size_t)left * (t->c.g->end + 1) + right) * RELATION_COUNT];
}

/* Lists the entries of a cell that are not struck out in the end. */
static inline Indices PrecedenceTable_standing(Arena *arena, const PrecedenceTable *t,
                                               SymbolId left, SymbolId right) {
    Indices standing = {0};
    const RelationId *cell = PrecedenceTable_cell(t, left, right);
    for (Relation relation = 0; relation < RELATION_COUNT; relation++)
        if (cell[relation] != NONE && t->entries.at[cell[relation]].struck == NONE)
            PUSH(arena, standing, cell[relation]);
    return standing;
}

#endif
