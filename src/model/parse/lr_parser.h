/* The shift-reduce parser. It is the same for every LR table. */
#ifndef LRTUTOR_MODEL_PARSE_LR_PARSER_H
#define LRTUTOR_MODEL_PARSE_LR_PARSER_H

#include "model/parse/parser.h"

void LrParser_run(Parser *parser);

#endif
