/* Recursive descent: the LL(1) table as procedures, and the reasons for the steps of their run. */
#ifndef LRTUTOR_TOPICS_DESCENT_DESCENT_METHOD_H
#define LRTUTOR_TOPICS_DESCENT_DESCENT_METHOD_H

#include "tutor/method.h"

extern const Method DESCENT_METHOD;

#endif
