/* What the readers of typed answers share. */
#ifndef LRTUTOR_READ_TYPING_H
#define LRTUTOR_READ_TYPING_H

#include "read/typed.h"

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

void Typing_read_row(Typing *t);
void Typing_read_move(Typing *t);

#endif
