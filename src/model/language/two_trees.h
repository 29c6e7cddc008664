/* Looks for a sentence with two trees, among the shortest ones and those that cover the grammar. */
#ifndef LRTUTOR_MODEL_LANGUAGE_TWO_TREES_H
#define LRTUTOR_MODEL_LANGUAGE_TWO_TREES_H

#include "model/parse/parse.h"

/* Gives the parse of such a sentence with its first two trees, or NULL if none is found. */
const Parse *TwoTrees_find(Arena *arena, const Grammar *g);

#endif
