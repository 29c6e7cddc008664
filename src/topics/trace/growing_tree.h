/* The tree of a parse with a table, as far as it has grown. */
#ifndef LRTUTOR_TOPICS_TRACE_GROWING_TREE_H
#define LRTUTOR_TOPICS_TRACE_GROWING_TREE_H

#include "present/tree_picture.h"

/* Bottom-up, these are the trees of the symbols on the stack. Top-down, a small tree is laid out
 * as it will be in the end, and of a large one the part at hand is drawn. */
Sheet *GrowingTree_sheet(const View *v);

#endif
