/* The grammar of a yacc or Bison file. Whatever does not change the grammar is passed over. */
#ifndef LRTUTOR_READ_DIALECTS_YACC_H
#define LRTUTOR_READ_DIALECTS_YACC_H

#include "read/grammar/reading.h"

/* A file is yacc if %% begins a line, or stands between a declaration and a rule. */
bool Yacc_is_file(const char *text);
void Yacc_read(Reading *r, const char *text);

#endif
