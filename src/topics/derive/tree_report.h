/* What is said of the trees of a sentence, or of its having none. */
#ifndef LRTUTOR_TOPICS_DERIVE_TREE_REPORT_H
#define LRTUTOR_TOPICS_DERIVE_TREE_REPORT_H

#include "present/tree_picture.h"

/* "It has 5 trees." */
Line TreeReport_count(const View *v, const Trees *trees);

/* Shows the cycle that makes the trees infinitely many. */
Line TreeReport_cycle(const View *v, const Trees *trees);

Line TreeReport_sentence(const View *v, Symbols sentence);

/* Says how far a string gets that has no tree, and what could come next. */
Line TreeReport_failure(const View *v, const Parse *parse);

/* Says where two trees of one sentence part. */
Line TreeReport_parting(const View *v, const Tree *trees);

/* Draws two trees of one sentence, with the node at which they part. */
void TreeReport_pictures(const View *v, const Tree *trees, TreePicture pictures[2]);

void TreeReport_write_tree(Document *d, const View *v, const Tree *tree);

void TreeReport_write_two(Document *d, const View *v, const Tree *trees);

/* Writes both derivations, that of the given side first. */
void TreeReport_write_derivations(Document *d, const View *v, const Tree *tree, Side first);

#endif
