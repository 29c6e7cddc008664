/* The stages that take text to productions, a file each. text_reader.c runs them in turn. */
#ifndef LRTUTOR_READ_GRAMMAR_STAGES_H
#define LRTUTOR_READ_GRAMMAR_STAGES_H

#include "read/grammar/reading.h"

void Lines_read(Reading *r, const char *text);
/* True if the line is a directive of the exercise, as opposed to one about the grammar. */
bool Directive_is_about_lesson(const char *line);
void Directive_read(Reading *r, Phrase line);

/* Puts underscores in place of their spaces, if some rule uses such a name. */
void LongNames_join(Reading *r);

void Rules_read(Reading *r);
void Trim_rules(Reading *r);
void Chunks_read(Reading *r);
void Symbols_split(Reading *r);
void Empty_read_words(Reading *r);
void Empty_read_signs(Reading *r);

void Productions_read(Reading *r);
void Terminals_check(Reading *r);
void Checks_run(Reading *r, const Grammar *g);

#endif
