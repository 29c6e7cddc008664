/* The text of an Excel, Word or OpenDocument file. */
#ifndef LRTUTOR_READ_MARKUP_OFFICE_H
#define LRTUTOR_READ_MARKUP_OFFICE_H

#include "base/file.h"

/* Gives NULL, or why the file cannot be read. */
const char *Office_read(Arena *arena, Bytes bytes, const char **text);
/* Tells whether this build has the libraries that office files need. */
bool Office_is_readable(void);

#endif
