/* Typed table rows and moves. */
#ifndef LRTUTOR_READ_ANSWER_TYPED_ACTIONS_H
#define LRTUTOR_READ_ANSWER_TYPED_ACTIONS_H

#include "read/answer/typing.h"

void Typing_read_row(Typing *t);
void Typing_read_move(Typing *t);

#endif
