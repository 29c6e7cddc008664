/* The members of the sets that a student has written. */
#ifndef LRTUTOR_READ_WORK_WRITTEN_SETS_H
#define LRTUTOR_READ_WORK_WRITTEN_SETS_H

#include "read/answer/parts.h"
#include "read/work/set_statements.h"

typedef struct {
    const char *text; /* as written, to be quoted; NULL if the set is not given */
    bool is_readable;
    Parts members;        /* sorted */
    const char *odd_sign; /* that is taken for ε or for the end marker, or NULL */
} WrittenSet;

/* Reads a set in any brackets or none, with the working before it or a remark after it. It may
 * refer to others among `all`. Where it can be read in two ways, one that is `right` wins. */
WrittenSet WrittenSet_read(Writing writing, SetStatements all, const SetStatement *statement,
                           Parts right);

#endif
