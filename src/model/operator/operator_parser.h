/* The operator-precedence parser. It compares the topmost terminal of its stack with the next one
 * of the input: at < and = it shifts, and at > it reduces the prime phrase, which reaches down to
 * the nearest <. It does not tell one nonterminal from another. */
#ifndef LRTUTOR_MODEL_OPERATOR_OPERATOR_PARSER_H
#define LRTUTOR_MODEL_OPERATOR_OPERATOR_PARSER_H

#include "model/operator/precedence_table.h"
#include "model/parse/parse.h"

typedef struct {
    SymbolId symbol;       /* NONE for any nonterminal */
    RelationId shifted_by; /* NONE for the end marker and for a nonterminal */
    StackId below;
} OperatorEntry;

/* A step, and the configuration after it. */
typedef struct {
    StackId stack;
    uint32_t position;
    StackId below_phrase;    /* at >, and else NONE */
    ProductionId production; /* that has the shape of the phrase, or NONE */
} OperatorMove;

typedef struct {
    Parse parse;
    VEC(OperatorEntry) stack;
    VEC(OperatorMove) moves;
    bool is_no_sentence; /* though it is accepted */
} OperatorParse;

/* The moves are MOVE_SHIFT, MOVE_REDUCE, MOVE_ACCEPT, MOVE_REJECT and this one. */
extern const StepKind MOVE_UNDECIDED;

static inline const OperatorParse *OperatorParse_of(const Parse *parse) {
    return (const OperatorParse *)parse;
}

/* Gives the topmost terminal from this entry down. */
StackId OperatorParse_top_terminal(const OperatorParse *o, StackId top);
/* Lists the relations between that terminal and the next one of the input, after a step. */
Indices OperatorParse_relations(Arena *arena, const OperatorParse *o, const OperatorMove *move);
const Parse *OperatorParse_run(Arena *arena, const Construction *c, ParseRequest request);

#endif
