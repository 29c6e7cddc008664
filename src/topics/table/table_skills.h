/* What the practice questions on an LL table and on an LR table share. */
#ifndef LRTUTOR_TOPICS_TABLE_TABLE_SKILLS_H
#define LRTUTOR_TOPICS_TABLE_TABLE_SKILLS_H

#include "tutor/skill.h"

/* Asks for the rows by that skill, and then for the verdict. Of an LR table's rows with the same
 * kinds of entry, all but the first are extra. */
void TableSkills_ask(Quiz *quiz, const Skill *row_skill);

/* Tells how an answer is read that holds actions for this row, which may be NONE. */
void TableSkills_form(Form *form, const Construction *c, RowId row);

void TableSkills_row_form(Form *form, const Task *task, const Question *q);

/* Puts an entry into the terms of an answer. */
Part Part_of_entry(const Construction *c, EntryId entry);

Parts TableSkills_row_answer(Arena *arena, const Task *task, const Question *q);
extern const Skill VERDICT_SKILL;

Strings TableSkills_columns(const View *v);

#endif
