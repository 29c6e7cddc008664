/* The reasons for the steps of FIRST and FOLLOW. */
#ifndef LRTUTOR_TOPICS_SETS_SET_REASON_H
#define LRTUTOR_TOPICS_SETS_SET_REASON_H

#include "present/line.h"

/* "FIRST(x y · tail) = {..} · {..} = {..}", with the sets as they were before this step.
 * `tail` is how the set `then` is written; it is empty where there is none. */
Line SetReason_first_formula(const View *v, Symbols symbols, Line tail, SetId then);

Line SetReason_end_of_pass(const View *v, Step step);
Line SetReason_nullable(const View *v, Step step);
Line SetReason_first(const View *v, Step step);
Line SetReason_follow(const View *v, Step step);
Line SetReason_follow_end(const View *v, Step step);

/* Tells by which productions the string came into FOLLOW of the symbol, back to the first. */
Line SetReason_follow_chain(const View *v, SymbolId symbol, LookaheadId string);

#endif
