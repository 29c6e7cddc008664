/* Recursive descent with backtracking, as a machine with the configurations (state, position, work
 * stack, input stack). See Aho and Ullman, The Theory of Parsing, Translation, and Compiling, 4.1.
 *
 * The work stack is the history: the terminals that were matched, and the alternatives that were
 * chosen. The input stack is what is still to be derived. Both are lists with shared tails. */
#ifndef LRTUTOR_MODEL_DESCENT_BACKTRACK_H
#define LRTUTOR_MODEL_DESCENT_BACKTRACK_H

#include "model/parse/parse.h"

typedef enum { BACKTRACK_NORMAL, BACKTRACK_BACK, BACKTRACK_FINAL, BACKTRACK_ERROR } BacktrackState;

typedef uint32_t LinkId;

typedef struct {
    SymbolId symbol;
    LinkId below;
    /* These two are for the work stack alone. */
    uint32_t alternative; /* from 0; NONE for a terminal */
    LinkId input_before;  /* with this symbol on top */
} StackLink;

typedef struct {
    BacktrackState state;
    uint32_t position;
    LinkId work;
    LinkId input;
} Situation;

typedef struct {
    Parse parse;
    VEC(StackLink) links;
    VEC(Situation) situations; /* one after each step */
} Backtrack;

extern const StepKind MOVE_EXPAND;
extern const StepKind MOVE_ADVANCE;
extern const StepKind MOVE_INSUCCESS;
extern const StepKind MOVE_BACK;
extern const StepKind MOVE_ANOTHER_TRY;
extern const StepKind MOVE_SUCCESS;

static inline const Backtrack *Backtrack_of(const Parse *parse) {
    return (const Backtrack *)parse;
}

static inline ProductionId StackLink_production(const Grammar *g, const StackLink *link) {
    return Grammar_alternatives(g, link->symbol).at[link->alternative];
}

const Parse *Backtrack_run(Arena *arena, const Construction *c, ParseRequest request);

#endif
