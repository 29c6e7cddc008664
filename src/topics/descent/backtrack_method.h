/* Descent with backtracking, and the reasons for its moves. */
#ifndef LRTUTOR_TOPICS_DESCENT_BACKTRACK_METHOD_H
#define LRTUTOR_TOPICS_DESCENT_BACKTRACK_METHOD_H

#include "tutor/method.h"

extern const Method BACKTRACK_METHOD;

#endif
