#include "model/parse/table_parse.h"

#include "model/parse/ll_parser.h"
#include "model/parse/lr_parser.h"
#include "model/parse/rejection.h"

Parse *TableParse_run(Arena *arena, const Construction *c, ParseRequest request) {
    Parse *parse = PARSE_NEW(Parse, arena, c, request);
    Parser parser = {.parse = parse,
                     .scratch = Arena_new(arena),
                     .now = {NULL, NONE, NONE, NONE, NONE, 0, 0, false}};
    parser.keys = Pool_make(parser.scratch);
    if (c->top_down)
        LlParser_run(&parser);
    else
        LrParser_run(&parser);
    if (parse->outcome == OUTCOME_ACCEPTED)
        Parser_record(&parser, &MOVE_DERIVATION);
    if (parse->errors.count > 0)
        parse->error_position = parse->errors.at[0];
    else if (parse->outcome == OUTCOME_REJECTED)
        Parse_explain_rejection(parse);
    History_end(&parse->history);
    Arena_free(parser.scratch);
    return parse;
}
