/* A lesson's scanner: what is wrong with its rules, and the sentence that it makes of a text. */
#ifndef LRTUTOR_TUTOR_SCANNING_H
#define LRTUTOR_TUTOR_SCANNING_H

#include "model/parse/parse.h"
#include "model/regular/scan.h"
#include "read/text/phrase.h"

/* Warns of each rule that can never match, or that matches the empty string. */
void Scanner_check(Arena *arena, const TokenRules *tokens, const Subset *dfa,
                   Diagnostics *diagnostics);

/* Sets the request's sentence, text and places. Gives false after reporting an error in the text.
 */
bool Scanner_read(Arena *arena, const TokenRules *tokens, const Subset *dfa, const Grammar *g,
                  Phrase phrase, ParseRequest *request, Diagnostics *diagnostics);

#endif
