/* The tables of functions by which the general code knows CYK. */
#ifndef LRTUTOR_TOPICS_CYK_TABLES_H
#define LRTUTOR_TOPICS_CYK_TABLES_H

#include "tutor/method.h"
#include "tutor/phase.h"

extern const Method CYK_METHOD;
extern const Phase NORMAL_FORM_PHASE;

#endif
