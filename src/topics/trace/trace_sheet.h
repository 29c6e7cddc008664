/* A parse as a list of configurations, each with the move that is made from it. */
#ifndef LRTUTOR_TOPICS_TRACE_TRACE_SHEET_H
#define LRTUTOR_TOPICS_TRACE_TRACE_SHEET_H

#include "present/sheet.h"

/* On the screen, long stacks and inputs are cut to fit this many columns. */
Sheet *TraceSheet_make(const View *v, uint32_t room);

#endif
