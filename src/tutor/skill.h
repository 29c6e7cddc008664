/* One kind of practice question, as a table of functions: how it is asked, read, judged, hinted
 * at and diagnosed. */
#ifndef LRTUTOR_TUTOR_SKILL_H
#define LRTUTOR_TUTOR_SKILL_H

#include "read/answer/typing.h"
#include "tutor/practice/question.h"

typedef enum {
    SUBJECT_NOTHING,
    SUBJECT_NONTERMINAL,
    SUBJECT_PRODUCTION,
    SUBJECT_STATE,
    SUBJECT_EDGE,
    SUBJECT_ITEM,
    SUBJECT_ROW,
    SUBJECT_MOVE,
} Subject;

typedef struct Diagnosis Diagnosis;

typedef struct Skill {
    const char *key;        /* as progress files store it, so it must never change */
    const char *name;       /* for the score */
    bool is_since_format_2; /* so the count of questions in an older progress file leaves it out */
    Subject subject;        /* what the subject of its questions numbers */

    Line (*question)(const View *v, const Question *q);
    Shape shape; /* of an answer */
    /* Shows how to write an answer, by an example that is not of this grammar. */
    const char *(*example)(const View *v);
    /* Gives the right answer, in any order. */
    Parts (*answer)(Arena *arena, const Task *task, const Question *q);

    /* The first hint gives the rule, and the second where to look. */
    Line (*rule)(const View *v);
    Line (*where)(const View *v, const Question *q);

    /* Any of the rest may be NULL. */

    /* Tells how an answer is read, where its shape is not enough. */
    void (*form)(Form *form, const Task *task, const Question *q);
    /* Names the columns of a row that can be filled in the table, as an answer would; or none. */
    Strings (*columns)(const View *v);
    /* With SHAPE_OWN, these two read an answer and write a part of one. */
    void (*read)(Typing *t, const Task *task, const Question *q);
    Line (*show)(const View *v, Part part);
    /* Puts other ways of giving the right answer into the words of `right`. */
    Parts (*normalize)(Arena *arena, const Task *task, const Question *q, Parts given, Parts right);
    /* Tries the misconceptions that are known for this skill. */
    void (*diagnose)(Diagnosis *d);
    /* Says why the answer is what it is, where no misconception is found. */
    Line (*reason)(const View *v, const Question *q);
} Skill;

static inline Form Question_form(const Task *task, const Question *question) {
    Form form = {.shape = question->skill->shape, .lhs = NONE};
    if (question->skill->form)
        question->skill->form(&form, task, question);
    return form;
}

/* Gives the right answer, sorted. */
static inline Parts Question_answer(Arena *arena, const Task *task, const Question *question) {
    Parts parts = question->skill->answer(arena, task, question);
    Parts_sort(&parts);
    return parts;
}

#endif
