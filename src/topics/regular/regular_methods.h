/* The methods for regular expressions, machines and scanners. */
#ifndef LRTUTOR_TOPICS_REGULAR_REGULAR_METHODS_H
#define LRTUTOR_TOPICS_REGULAR_REGULAR_METHODS_H

#include "tutor/method.h"

extern const Method THOMPSON_METHOD;
extern const Method SUBSET_METHOD;
extern const Method FOLLOWPOS_METHOD;
extern const Method MINIMAL_METHOD;
extern const Method ELIMINATE_METHOD;
extern const Method SCAN_METHOD;

#endif
