/* Precedence functions: numbers with f(a) < g(b) where a < b, and likewise for = and >.
 *
 * Each f(a) and g(a) is a node of a graph, and = makes two nodes one. Each other relation is an
 * edge from the greater to the less. A value is the length of the longest path from its node, and
 * with a cycle there are none. */
#ifndef LRTUTOR_MODEL_OPERATOR_FUNCTIONS_H
#define LRTUTOR_MODEL_OPERATOR_FUNCTIONS_H

#include "model/operator/precedence_table.h"

/* The fact is the place of the value in `functions`. */
extern const StepKind STEP_FUNCTION_VALUE;

/* These give the place of the value that a relation makes the greater, and of the other. */
static inline uint32_t Relation_greater(const RelationEntry *entry) {
    return entry->relation == RELATION_YIELDS ? 2 * entry->right + 1 : 2 * entry->left;
}

static inline uint32_t Relation_less(const RelationEntry *entry) {
    return entry->relation == RELATION_YIELDS ? 2 * entry->left : 2 * entry->right + 1;
}

void Functions_build(Construction *c);

#endif
