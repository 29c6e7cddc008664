/* The pictures of a parse by an LL or an LR table. */
#ifndef LRTUTOR_TOPICS_TRACE_PICTURES_H
#define LRTUTOR_TOPICS_TRACE_PICTURES_H

#include "present/scene.h"
#include "present/sheet.h"
#include "present/tree_picture.h"

/* Bottom-up, these are the trees of the symbols on the stack. Top-down, a small tree is laid out
 * as it will be in the end, and of a large one the part at hand is drawn. */
Sheet *GrowingTree_sheet(const View *v);

Scene TraceScene_make(const View *v);
/* Gives the heads of the trace over empty rows, whose number does not tell how the parse ends. */
Sheet *TraceSheet_blank(const View *v);

/* Shows the view's parse up to its move. The output stands in a column, or else below the rows. */
Sheet *TraceSheet_make(const View *v, bool has_output_column);

#endif
