#include "tutor/judgement.h"

#include "read/answer/typed.h"

/* What is not asked for, but is no mistake to write down as well. */
static Parts harmless_parts(Arena *arena, const Construction *c, const Question *question) {
    const Automaton *a = c->collection;
    StepId done = c->history.phases[PHASE_ITEMS].end;
    Parts parts = {0};
    if (question->skill == SKILL_CLOSURE) {
        const State *state = &a->states.at[question->subject];
        parts = Parts_of_items(arena, c, (Range){state->items.first, state->kernel_end}, done);
    } else if (question->skill == SKILL_KERNEL) {
        const State *state = &a->states.at[a->edges.at[question->subject].target];
        parts = Parts_of_items(arena, c, (Range){state->kernel_end, state->items.end}, done);
    } else if (question->skill == SKILL_MERGE) {
        PUSH(arena, parts, {.id = Groups_at(c->merge->members, question->subject).at[0]});
    }
    return parts;
}

/* A new state may be called by the number that it gets, and a merge by its name. A match, or a
 * shift in a table with one action a state, need not say of what. */
static Parts in_our_words(const Construction *c, const Question *question, Parts given,
                          Parts right) {
    if (question->skill == SKILL_MERGE && given.count == 1 && c->merge->named_after_members &&
        given.at[0].id == c->merge->labels[question->subject])
        return right;
    FOR_EACH (Part, part, given) {
        if (question->skill == SKILL_TARGET && right.at[0].id == NONE &&
            part->id == c->collection->edges.at[question->subject].target)
            part->id = NONE;
        if (question->skill == SKILL_MOVE && part->number == NONE &&
            part->verb == right.at[0].verb &&
            (part->verb == VERB_SHIFT || part->verb == VERB_MATCH))
            part->number = right.at[0].number;
    }
    Parts_sort(&given);
    return given;
}

typedef struct {
    const Task *task;
    const Question *question;
    Parts given;
    uint32_t first_number;
    Misconception found;
} BlameJob;

static void blame(Arena *arena, void *argument) {
    BlameJob *job = argument;
    job->found = Misconception_find(arena, job->task, job->question, job->given, job->first_number);
}

Judgement Judgement_make(Arena *arena, const Notation *notation, const Task *task,
                         const Question *question, const char *text) {
    const Construction *c = task->c;
    Typed typed = Typed_read(Scanner_make(arena, c->g, notation, c->method.k, text),
                             Question_form(task, question));
    if (typed.trouble)
        return (Judgement){.trouble = typed.trouble};
    Parts right = Question_answer(arena, task, question);
    Parts given = Parts_filter(arena, typed.parts, harmless_parts(arena, c, question), false);
    given = in_our_words(c, question, given, right);
    BlameJob job = {task, question, given, notation->first_number, MISCONCEPTION_NONE};
    /* If that meets a limit, no misconception is claimed. */
    if (!Parts_equal(given, right))
        Arena_try(arena, blame, &job);
    return (Judgement){.is_right = Parts_equal(given, right),
                       .right = Parts_filter(arena, given, right, true),
                       .missing = Parts_filter(arena, right, given, false),
                       .extra = Parts_filter(arena, given, right, false),
                       .misconception = job.found};
}
