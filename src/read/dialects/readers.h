/* The readers of other tools' files, a file each. */
#ifndef LRTUTOR_READ_DIALECTS_READERS_H
#define LRTUTOR_READ_DIALECTS_READERS_H

#include "read/grammar/reading.h"

void Antlr_read(Reading *r, const char *text);
void Cup_read(Reading *r, const char *text);
void Menhir_read(Reading *r, const char *text);
void Happy_read(Reading *r, const char *text);

void Jflap_read(Reading *r, const char *text);
void Ply_read(Reading *r, const char *text);
/* A file is yacc if %% begins a line, or stands between a declaration and a rule. */
bool Yacc_is_file(const char *text);
void Yacc_read(Reading *r, const char *text);

/* Writes such a text as the lines of a plain grammar. Gives false if it is no such text. */
bool NestedLists_read(Reading *r);

#endif
