#include "model/parse/table_parse.h"

#include "model/parse/ll_parser.h"
#include "model/parse/lr_parser.h"
#include "model/parse/rejection.h"

Parse *TableParse_run(Arena *arena, const Construction *c, ParseRequest request) {
    Parse *parse = NEW(arena, Parse);
    *parse = (Parse){.arena = arena,
                     .c = c,
                     .request = request,
                     .history.arena = arena,
                     .tree = Tree_make(arena, c->g)};
    Parser parser = {
        .parse = parse, .scratch = Arena_new(arena), .now = {NULL, NONE, NONE, NONE, NONE, 0, 0}};
    parser.keys = Pool_make(parser.scratch);
    if (c->top_down)
        LlParser_run(&parser);
    else
        LrParser_run(&parser);
    if (parse->outcome == OUTCOME_ACCEPTED)
        Parser_record(&parser, &MOVE_DERIVATION);
    if (parse->outcome == OUTCOME_REJECTED)
        Parse_explain_rejection(parse);
    History_end(&parse->history);
    Arena_free(parser.scratch);
    return parse;
}
