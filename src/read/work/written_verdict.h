/* The sentence on a paper that says whether the grammar is in a class. */
#ifndef LRTUTOR_READ_WORK_WRITTEN_VERDICT_H
#define LRTUTOR_READ_WORK_WRITTEN_VERDICT_H

#include "read/answer/writing.h"
#include "read/work/paper.h"

typedef enum { SAYS_NOTHING, SAYS_YES, SAYS_NO, SAYS_UNCLEAR } Saying;

typedef struct {
    Saying said;
    Indices lines;
    bool is_unnamed; /* it speaks of conflicts, and not of the class */
} WrittenVerdict;

/* Gives what these lines say of the class, such as "LL(2)". A question may be answered in the next
 * line. It is unclear if they say both, or say it in words that are not known. */
WrittenVerdict WrittenVerdict_read(Writing s, const Paper *paper, Range lines, const char *name);

#endif
