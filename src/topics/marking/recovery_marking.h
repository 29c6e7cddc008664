/* Marks the trace of a parse that has recovered from errors, by its moves alone. */
#ifndef LRTUTOR_TOPICS_MARKING_RECOVERY_MARKING_H
#define LRTUTOR_TOPICS_MARKING_RECOVERY_MARKING_H

#include "present/marking/marking.h"

void RecoveryMarking_mark(Marking *m, const View *whole, uint32_t parse);

#endif
