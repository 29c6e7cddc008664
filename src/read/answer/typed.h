/* An answer that a student types, taken apart so that its order does not matter. */
#ifndef LRTUTOR_READ_ANSWER_TYPED_H
#define LRTUTOR_READ_ANSWER_TYPED_H

#include "read/answer/parts.h"

/* Gives each way to read the text, where a terminal such as s or ac may also be a keyword. The
 * search ends at one that is `right`. If there is none at all, it gives one that says why. */
Readings Typed_readings(Writing writing, Form form, Parts right);
/* True if all that is left to read is a word such as "none". */
bool Typed_is_nothing(Writing s);

#endif
