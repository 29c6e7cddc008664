/* What the readers of typed answers share. */
#ifndef LRTUTOR_READ_ANSWER_TYPING_H
#define LRTUTOR_READ_ANSWER_TYPING_H

#include "read/answer/parts.h"

/* Where a text can be read in two ways, it is read again and again, with the forks counted up. */
typedef struct {
    Indices taken; /* 0 or 1, for each choice that has been met */
    uint32_t met;
} Forks;

typedef struct {
    Writing s;
    Form form;
    Typed typed;
    Forks *forks;
} Typing;

void Typing_add(Typing *t, Part part);
/* Notes what should stand here, unless there is trouble already. */
void Typing_stumble(Typing *t, const char *wanted);
bool Typing_goes_on(Typing *t);
/* One of these signs. A sign that is a terminal too separates only if something follows it. */
bool Typing_take_separator(Typing *t, const char *signs);

/* Makes a choice. It is false in the first reading, and true in a later one. */
bool Typing_otherwise(Typing *t);

/* Moves on to the next way of choosing. Gives false after the last. */
bool Forks_next(Forks *forks);

/* A comma or a semicolon that is glued on and has a space behind it can only separate. */
bool Typing_take_list_sign(Typing *t);

#endif
