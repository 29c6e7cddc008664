/* The reasons for the moves of a parse. */
#ifndef LRTUTOR_PRESENT_REASON_MOVE_H
#define LRTUTOR_PRESENT_REASON_MOVE_H

#include "present/line.h"

Line Reason_of_move(const View *v);
/* "a b c c is accepted." */
Line Reason_outcome(const View *v, const Parse *parse);

#endif
