/* What is said of a left recursion, which no descent can take. */
#ifndef LRTUTOR_TOPICS_DESCENT_LEFT_RECURSION_H
#define LRTUTOR_TOPICS_DESCENT_LEFT_RECURSION_H

#include "present/line.h"

/* Names the first one that the start symbol leads to, or gives an empty line. */
Line LeftRecursion_told(const View *v);

#endif
