/* LALR(1), by merging the LR(1) states or by propagating lookaheads over the LR(0) states. */
#ifndef LRTUTOR_TOPICS_LALR_LALR_METHOD_H
#define LRTUTOR_TOPICS_LALR_LALR_METHOD_H

#include "tutor/method.h"

extern const Method LALR1_METHOD;

#endif
