/* Takes trees out of a forest, those with the fewest productions first.
 *
 * A tree is the list of the families that it chooses, in preorder. Each further tree follows an
 * earlier one up to some choice, takes another family there, and then the cheapest everywhere. That
 * is Lawler's way to the k best solutions (Management Science 18, 1972). */
#ifndef LRTUTOR_MODEL_FOREST_SMALLEST_TREES_H
#define LRTUTOR_MODEL_FOREST_SMALLEST_TREES_H

#include "model/forest/forest.h"
#include "model/parse/tree.h"

/* Counts the trees of the forest, and lists at most `most` of them. */
Trees SmallestTrees_find(Arena *arena, const Forest *forest, uint32_t most);

#endif
