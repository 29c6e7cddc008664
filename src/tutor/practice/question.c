#include "tutor/practice/question.h"

#include <string.h>

#include "tutor/skill.h"

Questions Questions_list(Arena *arena, const Task *task) {
    Quiz quiz = {.arena = arena, .task = task, .c = task->c};
    Indices starts = Task_phase_starts(arena, task);
    FOR_EACH (const TaskStep, start, starts) {
        quiz.at = Task_moment(task, *start);
        if (quiz.at.phase->ask)
            quiz.at.phase->ask(&quiz);
    }
    return quiz.list;
}

void Quiz_ask(Quiz *quiz, const Skill *skill, uint32_t subject, TaskStep asked_at,
              TaskStep shown_at) {
    PUSH(quiz->arena, quiz->list,
         {skill, subject, quiz->at.parse, asked_at, shown_at, false, NONE});
}

void Quiz_spare(Quiz *quiz, bool is_extra, uint32_t heir) {
    LAST(quiz->list).is_extra = is_extra;
    LAST(quiz->list).heir = heir;
}

void Quiz_ask_together(Quiz *quiz, const Skill *skill, Indices subjects) {
    Range steps = quiz->at.steps;
    for (uint32_t i = 0; i < subjects.count; i++)
        Quiz_ask(quiz, skill, subjects.at[i], steps.first,
                 i + 1 < subjects.count ? steps.first : steps.end - 1);
}

Terminals Terminals_of(const Construction *c, LookaheadId string) {
    Terminals terminals = {.length = Lookaheads_at(c->la, string)->length};
    memcpy(terminals.at, Lookaheads_at(c->la, string)->at, sizeof terminals.at);
    return terminals;
}

Verb Verb_of(ActionKind kind) {
    static const Verb VERBS[] = {[ACTION_SHIFT] = VERB_SHIFT,
                                 [ACTION_REDUCE] = VERB_REDUCE,
                                 [ACTION_ACCEPT] = VERB_ACCEPT,
                                 [ACTION_GOTO] = VERB_GOTO,
                                 [ACTION_PREDICT] = VERB_PREDICT};
    return VERBS[kind];
}

void Parts_add_set(Arena *arena, Parts *parts, const Construction *c, Part model, SetId set) {
    FOR_EACH_MEMBER (string, c->la->sets, set) {
        model.string = Terminals_of(c, string);
        PUSH(arena, *parts, model);
    }
}

Parts Parts_of(Arena *arena, Part part) {
    return (Parts){Arena_copy(arena, &part, sizeof part), 1, 1};
}

Parts Parts_of_set(Arena *arena, const Construction *c, SetId set) {
    Parts parts = {0};
    Parts_add_set(arena, &parts, c, (Part){0}, set);
    return parts;
}
