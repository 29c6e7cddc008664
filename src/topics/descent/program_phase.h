/* The phase that writes the procedures of a recursive-descent parser, case by case. */
#ifndef LRTUTOR_TOPICS_DESCENT_PROGRAM_PHASE_H
#define LRTUTOR_TOPICS_DESCENT_PROGRAM_PHASE_H

#include "model/descent/program.h"
#include "present/fact.h"

/* Its id is the statement of a case. */
extern const FactKind CASE_FACT;
extern const Phase PROGRAM_PHASE;

const Statement *ProgramPhase_statement(const View *v, StatementId id);
/* Writes "A()". */
Line ProgramPhase_call(const View *v, SymbolId symbol);
/* Says why there are no procedures. */
Line ProgramPhase_obstacle(const View *v);
/* Shows the procedures as far as they are written, with this statement in view. */
Sheet *ProgramPhase_sheet(const View *v, StatementId focus, bool with_productions);

#endif
