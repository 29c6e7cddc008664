/* A grammar often stands inside notes: a title, an example, a derivation, its sets, the patterns of
 * its tokens. Each such line is passed over at a price, and one warning names them all. */
#ifndef LRTUTOR_READ_GRAMMAR_NOTES_H
#define LRTUTOR_READ_GRAMMAR_NOTES_H

#include "read/grammar/reading.h"

void Notes_pass_over(Reading *r, Place line);
/* Passes over the derivations among the lines. */
void Notes_drop_derivations(Reading *r);
/* Gives the numbers of the lines that may be rules. In a file without arrows, lists of symbols
 * above the rules and sentences below them look much like rules, so this is a choice. */
Range Notes_choose_extent(Reading *r);
/* Passes over what only looks like a rule, such as "Name: Ana" or "ID -> [a-z]+". */
void Notes_drop_false_rules(Reading *r);
/* Takes the lines that are no rules. Each is a header, a note, or a broken rule, which is refused.
 */
void Notes_sort_out(Reading *r, Phrases strays);
/* Tells whether the line begins like a rule or an alternative of the grammar that has been read, or
 * has an arrow and one of its nonterminals. Without such a line it would be another grammar. */
bool Notes_is_part_of_grammar(const Reading *r, const char *line);
void Notes_warn(Reading *r);

#endif
