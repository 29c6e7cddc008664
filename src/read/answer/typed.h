/* An answer that a student types, taken apart so that its order does not matter. */
#ifndef LRTUTOR_READ_ANSWER_TYPED_H
#define LRTUTOR_READ_ANSWER_TYPED_H

#include "read/answer/parts.h"

Typed Typed_read(Scanner scanner, Form form);

#endif
