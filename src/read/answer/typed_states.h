/* Typed answers that name states. */
#ifndef LRTUTOR_READ_ANSWER_TYPED_STATES_H
#define LRTUTOR_READ_ANSWER_TYPED_STATES_H

#include "read/answer/typing.h"

void Typing_read_states(Typing *t);

void Typing_read_edges(Typing *t);

/* Commas part the groups, unless semicolons do. */
void Typing_read_groups(Typing *t);

#endif
