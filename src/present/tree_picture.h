/* Parse trees, laid out with the root at the top. */
#ifndef LRTUTOR_PRESENT_TREE_PICTURE_H
#define LRTUTOR_PRESENT_TREE_PICTURE_H

#include "present/sheet.h"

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
} Spot;

typedef struct {
    const Tree *tree;
    Indices roots;
    bool short_chains;
    VEC(Spot) spots;
    bool is_cut; /* it is too large, and only its top is drawn */
} TreePicture;

TreePicture TreePicture_make(const View *v, const Tree *tree, Indices roots, bool short_chains);
/* The tree of an accepted sentence, or else all that the parser has built. */
TreePicture TreePicture_of_parse(const View *v, const Parse *parse);
/* Two trees of one sentence. Of large ones, only the part in which they differ. */
void TreePicture_of_readings(const View *v, const Parse *const parses[2], TreePicture pictures[2]);

/* With `move` NONE all is shown; otherwise, what that move of the view's parse has reached. */
Sheet *TreePicture_sheet(const View *v, const TreePicture *picture, uint32_t move);
Sheet *TreePicture_growing(const View *v);

#endif
