/* A recursive-descent parser, written from the LL(1) table: a procedure for each nonterminal, with
 * a case for each production that has an entry in its row. */
#ifndef LRTUTOR_MODEL_DESCENT_PROGRAM_H
#define LRTUTOR_MODEL_DESCENT_PROGRAM_H

#include "model/construction.h"
#include "model/ll/ll_construction.h"

typedef uint32_t StatementId;

typedef enum {
    STATEMENT_HEAD, /* of a procedure */
    STATEMENT_CASE, /* if the next terminal is in the set, the statements up to the next case run */
    STATEMENT_CALL,
    STATEMENT_MATCH,
    STATEMENT_ERROR, /* where no case applies; it ends the procedure */
} StatementKind;

typedef struct {
    StatementKind kind;
    SymbolId symbol;
    ProductionId production; /* NONE for a head or an error */
    SetId lookaheads;        /* of a case */
    StepId born;
} Statement;

typedef struct {
    LlConstruction ll;
    VEC(Statement) statements; /* none if the table does not allow a parser */
    StatementId *heads;        /* by symbol */
} Program;

/* The fact of both is the head or the case. The statements of a case are born with it. */
extern const StepKind STEP_PROCEDURE;
extern const StepKind STEP_CASE;

static inline const Program *Program_of(const Construction *c) {
    return (const Program *)c;
}

/* True if the entry is what the parser does in its cell. */
bool Program_follows(const Table *table, EntryId entry);
void Program_write(Construction *c);

#endif
