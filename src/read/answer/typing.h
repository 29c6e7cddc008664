/* What the readers of typed answers share. */
#ifndef LRTUTOR_READ_ANSWER_TYPING_H
#define LRTUTOR_READ_ANSWER_TYPING_H

#include "read/answer/parts.h"

typedef struct {
    Scanner s;
    Form form;
    Typed typed;
} Typing;

void Typing_add(Typing *t, Part part);
/* Notes what should stand here, unless there is trouble already. */
void Typing_stumble(Typing *t, const char *wanted);
bool Typing_goes_on(Typing *t);
/* One of these signs. A sign that is a terminal too separates only if something follows it. */
bool Typing_take_separator(Typing *t, const char *signs);

#endif
