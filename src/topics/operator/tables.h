/* The tables of functions by which the general code knows operator precedence. */
#ifndef LRTUTOR_TOPICS_OPERATOR_TABLES_H
#define LRTUTOR_TOPICS_OPERATOR_TABLES_H

#include "present/marking/marking.h"
#include "tutor/method.h"
#include "tutor/phase.h"

extern const Phase FUNCTION_PHASE;
extern const PartKind *const OPERATOR_PARTS[];
extern const Method OPERATOR_METHOD;

#endif
