/* Marks the sets, the matrix and the traces of an answer for operator precedence. */
#ifndef LRTUTOR_TOPICS_OPERATOR_OPERATOR_MARKING_H
#define LRTUTOR_TOPICS_OPERATOR_OPERATOR_MARKING_H

#include "present/marking/marking.h"

extern const PartKind *const OPERATOR_PARTS[];

#endif
