/* The actions that a student writes into a table or a trace, such as "s5" or "reduce by A -> b". */
#ifndef LRTUTOR_READ_ANSWER_WRITTEN_ACTION_H
#define LRTUTOR_READ_ANSWER_WRITTEN_ACTION_H

#include "read/answer/writing.h"

typedef enum {
    VERB_SHIFT,
    VERB_REDUCE,
    VERB_ACCEPT,
    VERB_GOTO,
    VERB_PREDICT,
    VERB_MATCH,
    VERB_ERROR
} Verb;

typedef struct {
    Verb verb;
    const char *state;       /* of a shift or a goto, in its plain form; "" if none is named */
    ProductionId production; /* NONE if the grammar has no such production */
} WrittenAction;

/* The words for one move. The first is the one that is shown. The list ends in NULL. */
typedef const char *const *MoveWords;

/* Reads one of the moves, and gives its place in the list, or NONE. The list ends in NULL. */
uint32_t MoveWords_take(Writing *s, const MoveWords *moves);

/* An action of an LR table. A bare state is a goto. */
bool Writing_lr_action(Writing *s, WrittenAction *action);
/* An action of an LL table. `lhs` is the nonterminal of the row, or NONE. */
bool Writing_ll_action(Writing *s, SymbolId lhs, WrittenAction *action);

#endif
