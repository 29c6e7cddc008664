/* A bottom-up parse that is read off a tree, as a person would make it without a table. */
#ifndef LRTUTOR_TOPICS_PRIMER_BY_HAND_H
#define LRTUTOR_TOPICS_PRIMER_BY_HAND_H

#include "model/parse/tree.h"
#include "tutor/shown.h"

/* The stack and the input after some moves. */
typedef struct {
    Symbols stack;
    uint32_t position;
} HandParse;

/* Lists the nodes in the order of the moves that make them: a leaf is shifted, any other reduced.
 */
Indices ByHand_moves(Arena *arena, const Tree *tree);

/* Finds the first move before which a right side is on top that is not to be reduced. Gives NONE if
 * there is none. */
uint32_t ByHand_find_trap(Arena *arena, const Tree *tree, ProductionId *tempting);

/* Shows the configurations up to the one after so many moves. */
Sheet *ByHand_sheet(const View *v, const Tree *tree, uint32_t moves);

#endif
