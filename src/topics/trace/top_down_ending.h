/* How a descent ends, with or without backtracking: in its leftmost derivation and its tree. */
#ifndef LRTUTOR_TOPICS_TRACE_TOP_DOWN_ENDING_H
#define LRTUTOR_TOPICS_TRACE_TOP_DOWN_ENDING_H

#include "model/history/history.h"
#include "present/document.h"
#include "present/json.h"
#include "present/scene.h"

Line TopDownEnding_reason(const View *v, Step step);
Scene TopDownEnding_scene(const View *v);
/* Prints the trace, unless it is NULL, and what has come of it. */
void TopDownEnding_print(Document *d, const View *v, Sheet *trace);
void TopDownEnding_json(Json *j, const View *v);

#endif
