/* A parse as a list of configurations, each with the move that is made from it. */
#ifndef LRTUTOR_TOPICS_TRACE_TRACE_SHEET_H
#define LRTUTOR_TOPICS_TRACE_TRACE_SHEET_H

#include "present/sheet.h"

/* Gives the heads of the trace over empty rows, whose number does not tell how the parse ends. */
Sheet *TraceSheet_blank(const View *v);

/* Shows the view's parse up to its move. The output stands in a column, or else below the rows. */
Sheet *TraceSheet_make(const View *v, bool has_output_column);

#endif
