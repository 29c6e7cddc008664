/* A student's own numbered list of the productions. */
#ifndef LRTUTOR_READ_ANSWER_WRITTEN_NUMBERS_H
#define LRTUTOR_READ_ANSWER_WRITTEN_NUMBERS_H

#include "read/answer/paper.h"
#include "read/answer/scanner.h"

/* Gives the production of each number, and takes the lines. It is empty unless all are listed. */
Indices WrittenNumbers_read(Scanner s, Paper *paper);

#endif
