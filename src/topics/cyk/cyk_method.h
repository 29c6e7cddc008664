/* The method of Cocke, Younger and Kasami, with the two phases of its parse. */
#ifndef LRTUTOR_TOPICS_CYK_CYK_METHOD_H
#define LRTUTOR_TOPICS_CYK_CYK_METHOD_H

#include "tutor/method.h"

extern const Method CYK_METHOD;

#endif
