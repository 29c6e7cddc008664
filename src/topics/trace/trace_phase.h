/* What the phase of an LL parse and that of an LR parse share. */
#ifndef LRTUTOR_TOPICS_TRACE_TRACE_PHASE_H
#define LRTUTOR_TOPICS_TRACE_TRACE_PHASE_H

#include "present/document.h"
#include "present/json.h"

Line TracePhase_name(const View *v);

Line TracePhase_title(const View *v);

/* Parses with the table. If a conflict is met, the trees of a short sentence are counted too. */
const Parse *TracePhase_parse(Arena *arena, const Construction *c, ParseRequest request);

/* Gives the move that the step records. */
const Move *TracePhase_move(const View *v, Step step);

/* Gives the sentence, as the first step names it. */
Line TracePhase_sentence(const View *v);

/* Gives the whole output, as the last step names it. */
Line TracePhase_output(const View *v);

Line TracePhase_at_conflict(const View *v, Step step);
Line TracePhase_rejecting(const View *v, Step step);

/* Gives the row that the move has looked at, or NONE. */
RowId TracePhase_row(const View *v);

void TracePhase_print(Document *d, const View *v);
void TracePhase_print_blank(Document *d, const View *v);
void TracePhase_json(Json *j, const View *v);
/* Says why the parser has no move. */
Line TracePhase_failure(const View *v, const Move *move);

#endif
