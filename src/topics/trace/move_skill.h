/* What the question "What is the next move?" is for any parser with a table. */
#ifndef LRTUTOR_TOPICS_TRACE_MOVE_SKILL_H
#define LRTUTOR_TOPICS_TRACE_MOVE_SKILL_H

#include "present/line.h"

/* The slots of such a skill, but for its example and its diagnosis. A wrong move is only pointed
 * at, since its reason would answer the next question. */
#define MOVE_SKILL_SLOTS                                                                           \
    .key = "move", .name = N_("moves"), .subject = SUBJECT_MOVE, .question = MoveSkill_question,   \
    .shape = SHAPE_MOVE, .answer = MoveSkill_answer, .rule = MoveSkill_rule,                       \
    .where = MoveSkill_where, .form = MoveSkill_form, .normalize = MoveSkill_normalize,            \
    .reason = MoveSkill_where

bool MoveSkill_is_asked(const Parse *parse, uint32_t move);
Line MoveSkill_question(const View *v, const Question *q);
Parts MoveSkill_answer(Arena *arena, const Task *task, const Question *q);
Line MoveSkill_rule(const View *v);
Line MoveSkill_where(const View *v, const Question *q);
void MoveSkill_form(Form *form, const Task *task, const Question *q);

/* A match, or a shift in a table with one action a state, need not say of what. */
Parts MoveSkill_normalize(Arena *arena, const Task *task, const Question *q, Parts given,
                          Parts right);

#endif
