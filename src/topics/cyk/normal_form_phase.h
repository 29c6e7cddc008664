/* The phase that brings a grammar into Chomsky normal form, edit by edit. */
#ifndef LRTUTOR_TOPICS_CYK_NORMAL_FORM_PHASE_H
#define LRTUTOR_TOPICS_CYK_NORMAL_FORM_PHASE_H

#include "tutor/phase.h"

extern const Phase NORMAL_FORM_PHASE;

#endif
