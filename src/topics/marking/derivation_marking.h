/* Marks the derivations of a sentence, step by step. */
#ifndef LRTUTOR_TOPICS_MARKING_DERIVATION_MARKING_H
#define LRTUTOR_TOPICS_MARKING_DERIVATION_MARKING_H

#include "present/marking/marking.h"

Credit DerivationMarking_mark(Marking *m, const View *v, const WorkPart *part);

#endif
