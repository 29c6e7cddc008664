/* nullable, firstpos, lastpos and followpos (McNaughton and Yamada, 1960). Each leaf with letters
 * is a position, and the end marker # is the last. */
#ifndef LRTUTOR_MODEL_REGULAR_POSITIONS_H
#define LRTUTOR_MODEL_REGULAR_POSITIONS_H

#include "grammar/regular/machine.h"

typedef struct {
    Regex regex;       /* with the end marker, and the concatenation that adds it */
    uint32_t *numbers; /* by node: its position, from 0; or NONE */
    Indices leaves;    /* by position */
    bool *nullable;    /* these three are by node */
    Indices *first;
    Indices *last;
    Indices *follow; /* by position, sorted */
    Machine machine; /* its states are the positions, and the arcs lead to those that follow */
} Positions;

const Positions *Positions_find(Arena *arena, const Regex *regex, Strings letters);

/* Gives the positions that the node lets be followed, and those that follow them. Both are empty
 * for a node that does neither repeat nor concatenate. */
void Positions_links(const Positions *p, RegexId node, Indices *before, Indices *after);

#endif
