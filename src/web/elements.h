/* The page of the mode on top as JSON: the second front end. page/types.d.ts describes it. */
#ifndef LRTUTOR_WEB_ELEMENTS_H
#define LRTUTOR_WEB_ELEMENTS_H

#include "present/json.h"

#include "tui/core/app.h"

/* Writes the members of an open object, for a window of so many pixels. */
void Elements_write(Json *j, App *app, Size window);

#endif
