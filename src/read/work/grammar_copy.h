/* The grammar as a student has copied it onto the paper, perhaps with numbers of their own. */
#ifndef LRTUTOR_READ_WORK_WRITTEN_NUMBERS_H
#define LRTUTOR_READ_WORK_WRITTEN_NUMBERS_H

#include "read/answer/writing.h"
#include "read/work/paper.h"

/* Recognises the rules of any grammar. Gives the production of each number, if the paper lists all
 * of this grammar's with numbers, and else nothing. */
Indices GrammarCopy_read(Writing s, Paper *paper);

#endif
