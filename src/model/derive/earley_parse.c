#include "model/derive/earley_parse.h"

#include "model/derive/derive.h"

const Parse *EarleyParse_run(Arena *arena, const Construction *c, ParseRequest request) {
    EarleyParse *self = PARSE_NEW(EarleyParse, arena, c, request);
    Parse *parse = &self->parse;
    History_open(&parse->history);
    self->chart = Chart_build(&parse->history, c->g, request.sentence, NULL);
    History_close(&parse->history);
    Derive_read_chart(parse, self->chart, c->options.max_trees);
    if (parse->outcome == OUTCOME_ACCEPTED)
        Derive_record(parse);
    return parse;
}
