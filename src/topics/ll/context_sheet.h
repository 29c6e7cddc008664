/* The contexts of full LL(k) as a sheet, each with its right sides in terms of contexts. */
#ifndef LRTUTOR_TOPICS_LL_CONTEXT_SHEET_H
#define LRTUTOR_TOPICS_LL_CONTEXT_SHEET_H

#include "present/sheet.h"

/* Shows the contexts that are found by the view's step, with or without their right sides. */
Sheet *ContextSheet_make(const View *v, bool with_sides);

#endif
