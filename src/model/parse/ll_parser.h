/* The predictive parser: its stack holds what is still expected, the next symbol on top. */
#ifndef LRTUTOR_MODEL_PARSE_LL_PARSER_H
#define LRTUTOR_MODEL_PARSE_LL_PARSER_H

#include "model/parse/parser.h"

void LlParser_run(Parser *parser);

/* Gives the row for the symbol after the core's dot, when its production is predicted in that row.
 */
RowId LlParser_row_below(const Construction *c, RowId row, CoreId core);

#endif
