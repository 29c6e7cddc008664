/* FOLLOW_k, by passes over the productions. */
#ifndef LRTUTOR_MODEL_SETS_FOLLOW_H
#define LRTUTOR_MODEL_SETS_FOLLOW_H

#include "model/sets/first.h"

const Passes *Follow_compute(History *history, const First *first);

#endif
