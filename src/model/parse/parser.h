/* What the LR parser and the LL parser share. */
#ifndef LRTUTOR_MODEL_PARSE_PARSER_H
#define LRTUTOR_MODEL_PARSE_PARSER_H

#include "model/parse/parse.h"

typedef struct {
    uint32_t key;
    uint32_t depth;
} LoopMark;

typedef struct {
    Parse *parse;
    Arena *scratch;
    Move now;
    uint32_t actions_taken;
    uint32_t read_since_error; /* terminals */
    Indices offered;
    VEC(LoopMark) marks;
    Pool keys;
    VEC(bool) marked; /* by key */
} Parser;

static inline const StackEntry *Parser_top(const Parser *parser) {
    return &parser->parse->stack.at[parser->now.stack];
}

void Parser_push(Parser *parser, SymbolId symbol, RowId row, NodeId node);
void Parser_pop(Parser *parser);
/* Records a move that leads to the present configuration. */
void Parser_record(Parser *parser, const StepKind *kind);
/* Puts the production on the output, and stamps the node that it makes. */
void Parser_use(Parser *parser, ProductionId p, NodeId node);
/* Moves on to the next terminal of the input. */
void Parser_read(Parser *parser);
typedef enum { CONSULTED_ENTRY, CONSULTED_NOTHING, CONSULTED_CONFLICT } Consulted;

/* Looks the row up under the input, and sets `now.entry` if there is one to follow. */
Consulted Parser_consult(Parser *parser, RowId row);
/* Records the last move, and returns false: the parser does not go on. */
bool Parser_finish(Parser *parser, Outcome outcome);
/* Notes that what comes next depends only on `key`, as long as the stack stays as deep as it is.
 * True if that was so before, with no terminal read since: then it will be so for ever. */
bool Parser_loops(Parser *parser, uint32_t key);
/* After a move that the table did not call for, the moves before it say nothing about loops. */
void Parser_forget_loops(Parser *parser);
/* Ends a parse that has met errors, and returns false. */
bool Parser_stop(Parser *parser);

#endif
