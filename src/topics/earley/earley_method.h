/* Earley's method, and its phase: the sets, item by item. */
#ifndef LRTUTOR_TOPICS_EARLEY_EARLEY_METHOD_H
#define LRTUTOR_TOPICS_EARLEY_EARLEY_METHOD_H

#include "tutor/method.h"

extern const Method EARLEY_METHOD;

#endif
