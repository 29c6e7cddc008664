/* Turns the operators of an ambiguous expression grammar into levels, which group a sentence as the
 * precedence declarations do. */
#ifndef LRTUTOR_GRAMMAR_LAYERS_H
#define LRTUTOR_GRAMMAR_LAYERS_H

#include "grammar/rewrite.h"

typedef enum {
    OBSTACLE_NONE,
    OBSTACLE_UNDECLARED,  /* the operator lacks a precedence, or an associativity that it needs */
    OBSTACLE_NO_OPERATOR, /* no one terminal settles how the production binds */
} ObstacleKind;

typedef struct {
    ObstacleKind kind;
    ProductionId production; /* the first that is in the way */
    Symbols undeclared;      /* all such operators */
} Obstacle;

Obstacle Layers_obstacle(Arena *arena, const Grammar *g);

/* The grammar must have no obstacle. */
void Transform_layers(Rewrite *r);

#endif
