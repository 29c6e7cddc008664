/* Parse trees, laid out with the root at the top. */
#ifndef LRTUTOR_PRESENT_TREE_PICTURE_H
#define LRTUTOR_PRESENT_TREE_PICTURE_H

#include "present/sheet.h"

/* Of a larger tree, only the top is drawn. */
enum { MOST_SPOTS = 400 };

/* A node as it is drawn. Spots come level by level, so the children of one lie together. */
typedef struct {
    NodeId node; /* NONE for the leaf of an empty production */
    Line label;
    uint32_t parent; /* NONE for a root */
    Range children;
    uint32_t depth;
    uint32_t left; /* of the box that holds all below it, in columns */
    uint32_t width;
    uint32_t middle; /* of its label */
    bool skips;      /* a chain of single children is left out above it */
} TreeSpot;

typedef struct {
    const Tree *tree;
    Line (*label)(const View *v, NodeId node); /* in place of the symbols, or NULL */
    Indices roots;
    bool short_chains;
    bool grows_down; /* a node appears with its parent, and not with its children */
    VEC(TreeSpot) spots;
    bool is_cut; /* it is too large, and only its top is drawn */
} TreePicture;

TreePicture TreePicture_make(const View *v, const Tree *tree, Indices roots, bool short_chains);

TreePicture TreePicture_whole(const View *v, const Tree *tree);
TreePicture TreePicture_labelled(const View *v, const Tree *tree,
                                 Line (*label)(const View *v, NodeId node));

/* Puts the node in brackets, and lights it up on the screen. */
void TreePicture_point_at(const View *v, TreePicture *picture, NodeId node);

/* Two trees of one sentence. Of large ones, only the part in which they differ. */
void TreePicture_of_readings(const View *v, const Parse *const parses[2], TreePicture pictures[2]);

/* With `made_by` NULL the whole tree is shown. Otherwise it is what the view's parse has built so
 * far, and each node is a fact of that kind, about the move that made it. */
Sheet *TreePicture_sheet(const View *v, const TreePicture *picture, const FactKind *made_by);

/* In columns. */
uint32_t TreePicture_width(const TreePicture *picture);

#endif
