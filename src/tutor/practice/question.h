/* A practice question is a stretch of the history, hidden until it is answered. */
#ifndef LRTUTOR_TUTOR_PRACTICE_QUESTION_H
#define LRTUTOR_TUTOR_PRACTICE_QUESTION_H

#include "read/answer/parts.h"
#include "tutor/task.h"

typedef struct Skill Skill;

typedef struct {
    const Skill *skill;
    uint32_t subject;  /* what it is about; the skill says what this numbers */
    uint32_t parse;    /* NONE for a question about the construction */
    TaskStep asked_at; /* the step that is shown while it is asked */
    TaskStep shown_at; /* and after it is answered */
    bool is_extra;     /* it is much like another, and is asked only on request */
    uint32_t heir;     /* the question that asks for this and more at once, or NONE */
} Question;

typedef VEC(Question) Questions;

Questions Questions_list(Arena *arena, const Task *task);

/* From the model's terms to those of an answer. */
Terminals Terminals_of(const Construction *c, LookaheadId string);
Verb Verb_of(ActionKind kind);
void Parts_add_set(Arena *arena, Parts *parts, const Construction *c, Part model, SetId set);

/* The list of a task's questions, while its phases add to it. */
typedef struct Quiz {
    Arena *arena;
    const Task *task;
    const Construction *c;
    Moment at; /* the first step of the phase whose turn it is */
    Questions list;
} Quiz;

void Quiz_ask(Quiz *quiz, const Skill *skill, uint32_t subject, TaskStep asked_at,
              TaskStep shown_at);

/* Makes the latest question an extra one, if the condition holds. Progress is stored by a
 * question's number within its skill, so a question must never be left out of the list. */
void Quiz_spare(Quiz *quiz, bool is_extra, uint32_t heir);

/* Asks at the first step of a phase whose answers grow together. None of them is shown until the
 * last is given, and then the phase is shown whole. */
void Quiz_ask_together(Quiz *quiz, const Skill *skill, Indices subjects);

/* Gives an answer that has just this part. */
Parts Parts_of(Arena *arena, Part part);

/* Gives an answer that lists the members of the set. */
Parts Parts_of_set(Arena *arena, const Construction *c, SetId set);

#endif
