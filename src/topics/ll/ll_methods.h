/* LL(1), and the strong and the full LL(k) methods. */
#ifndef LRTUTOR_TOPICS_LL_LL_METHODS_H
#define LRTUTOR_TOPICS_LL_LL_METHODS_H

#include "tutor/method.h"

extern const Method LL1_METHOD;
extern const Method LL2_METHOD;
extern const Method LL3_METHOD;
extern const Method LL4_METHOD;

extern const Method FULL_LL2_METHOD;
extern const Method FULL_LL3_METHOD;
extern const Method FULL_LL4_METHOD;

#endif
