/* Runs the procedures of a recursive-descent parser, with a stack of its own for the calls. */
#ifndef LRTUTOR_MODEL_DESCENT_DESCENT_H
#define LRTUTOR_MODEL_DESCENT_DESCENT_H

#include "model/descent/program.h"
#include "model/parse/parse.h"

typedef uint32_t CallId;

typedef struct {
    SymbolId symbol;
    StatementId called_at; /* NONE for the first call */
    CallId caller;
} Call;

/* Where the run is after a step. */
typedef struct {
    StatementId statement; /* NONE outside all procedures */
    CallId call;
    uint32_t position;
} RunPoint;

typedef struct {
    Parse parse;
    VEC(Call) calls;
    VEC(RunPoint) points; /* one for each step but the one that looks back */
} Descent;

/* The other moves are MOVE_PREDICT, which takes a case, MOVE_MATCH, MOVE_ACCEPT and MOVE_REJECT. */
extern const StepKind MOVE_CALL;
extern const StepKind MOVE_RETURN;

static inline const Descent *Descent_of(const Parse *parse) {
    return (const Descent *)parse;
}

const Parse *Descent_run(Arena *arena, const Construction *c, ParseRequest request);

#endif
