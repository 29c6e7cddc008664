/* The method of operator precedence, and its first phase: whether the grammar has the right form.
 */
#ifndef LRTUTOR_TOPICS_OPERATOR_OPERATOR_METHOD_H
#define LRTUTOR_TOPICS_OPERATOR_OPERATOR_METHOD_H

#include "tutor/method.h"

extern const Method OPERATOR_METHOD;

#endif
