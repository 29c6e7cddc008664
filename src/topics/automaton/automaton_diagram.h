/* The automaton as boxes of items with labelled arrows. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_AUTOMATON_DIAGRAM_H
#define LRTUTOR_TOPICS_AUTOMATON_AUTOMATON_DIAGRAM_H

#include "present/figure.h"

/* What a step has to do with the drawing. */
typedef struct {
    const Automaton *a;
    StateId focus; /* or NONE */
    Indices lit;   /* other states that matter; in a parse, the path of the stack */
    bool is_path;  /* the edges between them are lit too */
} AutomatonScene;

/* Draws the finished automaton that the table is read from, for a BLOCK_DIAGRAM. */
Figure AutomatonDiagram_whole(const View *v, Drawing drawing);

/* Draws the step in as much detail as lets each box fit. The view's size is that of the pane. */
Sheet *AutomatonDiagram_sheet(const View *v, AutomatonScene scene);

/* Draws a step that is about one state, and may take something from another. */
Sheet *AutomatonDiagram_of_states(const View *v, const Automaton *a, StateId focus, StateId source);

#endif
