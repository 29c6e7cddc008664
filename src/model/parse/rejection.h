/* Where a rejected sentence goes wrong, and which terminals could have stood there.
 *
 * The row at which the parser gives up does not tell: a parser may first reduce or predict on a
 * terminal that cannot come. So this goes back to where the last terminal had just been read. */
#ifndef LRTUTOR_MODEL_PARSE_REJECTION_H
#define LRTUTOR_MODEL_PARSE_REJECTION_H

#include "model/parse/parse.h"

/* Sets `error_position` and `expected`. */
void Parse_explain_rejection(Parse *parse);
/* True if the LR parser, with this stack, would come to shift the terminal or to accept at it. */
bool Parse_could_read(const Parse *parse, StackId stack, SymbolId terminal);

#endif
