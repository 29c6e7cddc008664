#include "tutor/practice/judgement.h"

#include "read/answer/typed.h"
#include "tutor/skill.h"

static void diagnose(Arena *arena, void *argument) {
    Diagnosis *d = argument;
    d->arena = arena;
    d->question->skill->diagnose(d);
}

static uint32_t distance(Arena *arena, Parts a, Parts b) {
    return Parts_filter(arena, a, b, false).count + Parts_filter(arena, b, a, false).count;
}

/* Of several ways to read an answer, the student has meant the one that is nearest to right. */
static Parts best_reading(Arena *arena, const Task *task, const Question *question,
                          Readings readings, Parts right) {
    Parts best = {0};
    uint32_t least = NONE;
    FOR_EACH (const Typed, typed, readings) {
        Parts given = question->skill->normalize
                          ? question->skill->normalize(arena, task, question, typed->parts, right)
                          : typed->parts;
        Parts_sort(&given);
        if (distance(arena, given, right) >= least)
            continue;
        least = distance(arena, given, right);
        best = given;
    }
    return best;
}

static Readings read_own(Writing writing, const Task *task, const Question *question) {
    Typing t = {.s = writing};
    if (Typed_is_nothing(writing))
        t.s.at = "";
    else
        question->skill->read(&t, task, question);
    if (Typing_goes_on(&t))
        Typing_stumble(&t, _("nothing more"));
    return (Readings){Arena_copy(writing.arena, &t.typed, sizeof t.typed), 1, 1};
}

Judgement Judgement_make(Arena *arena, const Notation *notation, const Task *task,
                         const Question *question, const char *text) {
    const Construction *c = task->c;
    Parts right = Question_answer(arena, task, question);
    Writing writing = Writing_make(arena, c->g, notation, c->k, text);
    Readings readings = question->skill->shape == SHAPE_OWN
                            ? read_own(writing, task, question)
                            : Typed_readings(writing, Question_form(task, question), right);
    if (readings.at[0].trouble)
        return (Judgement){.trouble = readings.at[0].trouble};
    return Judgement_of_parts(arena, notation, task, question,
                              best_reading(arena, task, question, readings, right));
}

Judgement Judgement_of_parts(Arena *arena, const Notation *notation, const Task *task,
                             const Question *question, Parts given) {
    Parts right = Question_answer(arena, task, question);
    Diagnosis diagnosis = {NULL,  task,  task->c, question, notation->first_number,
                           given, right, NULL};
    /* If the diagnosis meets a limit, no misconception is claimed. */
    if (!Parts_equal(given, right) && question->skill->diagnose)
        Arena_try(arena, diagnose, &diagnosis);
    return (Judgement){.is_right = Parts_equal(given, right),
                       .right = Parts_filter(arena, given, right, true),
                       .missing = Parts_filter(arena, right, given, false),
                       .extra = Parts_filter(arena, given, right, false),
                       .misconception = diagnosis.found};
}
