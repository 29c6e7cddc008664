/* The screen during a parse: the trace, the table that it follows, and the tree. */
#ifndef LRTUTOR_TOPICS_TRACE_TRACE_SCENE_H
#define LRTUTOR_TOPICS_TRACE_TRACE_SCENE_H

#include "present/scene.h"

Scene TraceScene_make(const View *v);

#endif
