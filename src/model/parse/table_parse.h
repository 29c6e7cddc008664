/* Runs the parser that goes with a table, to the end of its parse. */
#ifndef LRTUTOR_MODEL_PARSE_TABLE_PARSE_H
#define LRTUTOR_MODEL_PARSE_TABLE_PARSE_H

#include "model/parse/parse.h"

Parse *TableParse_run(Arena *arena, const Construction *c, ParseRequest request);

#endif
