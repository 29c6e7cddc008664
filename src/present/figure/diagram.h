/* Lays a graph out as boxes in columns, by their distance from the first.
 *
 * The edges by which the boxes were first reached make a tree, and are drawn in full. Any other
 * edge ends in the name of its target, as on a blackboard. So no two lines ever cross. */
#ifndef LRTUTOR_PRESENT_FIGURE_DIAGRAM_H
#define LRTUTOR_PRESENT_FIGURE_DIAGRAM_H

#include "present/figure.h"
#include "present/line.h"

typedef struct {
    uint32_t target;   /* a node, or NONE if that is not drawn */
    bool finds_target; /* it is the target's edge in the tree */
    Line label;
    Line name; /* of the target */
    Light light;
    bool is_hidden; /* as yet; it keeps its room */
} DiagramEdge;

typedef struct {
    Line title;
    Lines rows;          /* those that are there so far */
    uint32_t lower_part; /* the first row that is set apart, or NONE */
    uint32_t width;      /* that its title and its rows will need */
    uint32_t height;     /* the rows that it will have */
    VEC(DiagramEdge) edges;
    Light light;
    bool is_alarming;
    bool is_hidden;
} DiagramNode;

/* Node 0 is the root, and each other one is found by an edge of an earlier one. */
typedef VEC(DiagramNode) Diagram;

/* Draws the diagram. The focus is a node with the stubs beside it, or NONE. */
Figure Diagram_draw(const View *v, Diagram diagram, uint32_t focus);

#endif
