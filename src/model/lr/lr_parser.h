/* The shift-reduce parser. It is the same for every LR table. */
#ifndef LRTUTOR_MODEL_LR_LR_PARSER_H
#define LRTUTOR_MODEL_LR_LR_PARSER_H

#include "model/parse/parser.h"

/* One move each; false once the parse has ended. */
bool LrParser_move(Parser *parser);

#endif
