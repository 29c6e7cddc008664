/* A practice question is a stretch of the history, hidden until it is answered. */
#ifndef LRTUTOR_TUTOR_QUESTION_H
#define LRTUTOR_TUTOR_QUESTION_H

#include "read/answer/parts.h"
#include "tutor/task.h"

/* With each skill, what a question's subject is. */
typedef enum {
    SKILL_FIRST,      /* the nonterminal */
    SKILL_FOLLOW,     /* likewise */
    SKILL_CLOSURE,    /* the state */
    SKILL_KERNEL,     /* the edge */
    SKILL_TARGET,     /* likewise: is its state new, or known? */
    SKILL_MERGE,      /* the merged state */
    SKILL_LOOKAHEADS, /* a complete item of the table's automaton */
    SKILL_ROW,        /* the row */
    SKILL_VERDICT,    /* nothing */
    SKILL_MOVE,       /* the move */
    SKILL_UNCOVER,    /* a reduction: which state comes on top? */
    SKILL_COUNT,
} Skill;

typedef struct {
    Skill skill;
    uint32_t subject;
    uint32_t parse;    /* of a move */
    TaskStep asked_at; /* the step that is shown while it is asked */
    TaskStep shown_at; /* and after it is answered */
} Question;

typedef VEC(Question) Questions;

Questions Questions_list(Arena *arena, const Task *task);
Form Question_form(const Task *task, const Question *question);
Parts Question_answer(Arena *arena, const Task *task, const Question *question);

/* From the model's terms to those of an answer. */
Terminals Terminals_of(const Construction *c, LookaheadId string);
Verb Verb_of(ActionKind kind);
void Parts_add_set(Arena *arena, Parts *parts, const Construction *c, Part model, SetId set);
/* The items with the lookaheads that they have at that step. */
Parts Parts_of_items(Arena *arena, const Construction *c, Range items, StepId step);
Part Part_of_entry(const Construction *c, EntryId entry);

#endif
