/* A parse as a list of configurations, each with the move that is made from it. */
#ifndef LRTUTOR_TOPICS_TRACE_TRACE_SHEET_H
#define LRTUTOR_TOPICS_TRACE_TRACE_SHEET_H

#include "present/sheet.h"

/* Gives the heads of the trace over empty rows, whose number does not tell how the parse ends. */
Sheet *TraceSheet_blank(const View *v);

/* Shows the view's parse up to its move. On the screen, stacks and inputs are cut to fit `room`
 * columns. */
Sheet *TraceSheet_make(const View *v, uint32_t room);

#endif
