#include "tutor/judgement.h"

#include "read/answer/typed.h"
#include "tutor/skill.h"

static void diagnose(Arena *arena, void *argument) {
    Diagnosis *d = argument;
    d->arena = arena;
    d->question->skill->diagnose(d);
}

Judgement Judgement_make(Arena *arena, const Notation *notation, const Task *task,
                         const Question *question, const char *text) {
    const Construction *c = task->c;
    Typed typed =
        Typed_read(Scanner_make(arena, c->g, notation, c->k, text), Question_form(task, question));
    if (typed.trouble)
        return (Judgement){.trouble = typed.trouble};
    Parts right = Question_answer(arena, task, question);
    const Skill *skill = question->skill;
    Parts given = skill->normalize ? skill->normalize(arena, task, question, typed.parts, right)
                                   : typed.parts;
    Parts_sort(&given);
    Diagnosis diagnosis = {NULL, task, c, question, notation->first_number, given, right, NULL};
    /* If the diagnosis meets a limit, no misconception is claimed. */
    if (!Parts_equal(given, right) && skill->diagnose)
        Arena_try(arena, diagnose, &diagnosis);
    return (Judgement){.is_right = Parts_equal(given, right),
                       .right = Parts_filter(arena, given, right, true),
                       .missing = Parts_filter(arena, right, given, false),
                       .extra = Parts_filter(arena, given, right, false),
                       .misconception = diagnosis.found};
}
