/* The sentence on a paper that says whether the grammar is in a class. */
#ifndef LRTUTOR_READ_ANSWER_WRITTEN_VERDICT_H
#define LRTUTOR_READ_ANSWER_WRITTEN_VERDICT_H

#include "read/answer/paper.h"
#include "read/answer/scanner.h"

typedef enum { SAYS_NOTHING, SAYS_YES, SAYS_NO } Saying;

/* Gives the last thing that these lines say of the class, such as "LL(2)". A question may be
 * answered in the next line. */
Saying WrittenVerdict_read(Scanner s, const Paper *paper, Range lines, const char *name);

#endif
