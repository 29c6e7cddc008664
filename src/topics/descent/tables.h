/* The tables of functions by which the general code knows recursive descent and backtracking. */
#ifndef LRTUTOR_TOPICS_DESCENT_TABLES_H
#define LRTUTOR_TOPICS_DESCENT_TABLES_H

#include "tutor/method.h"

extern const Method BACKTRACK_METHOD;
extern const Method DESCENT_METHOD;

#endif
