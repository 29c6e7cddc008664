#include "tutor/practice.h"

#include "base/text.h"

static void resume(Practice *practice) {
    Progress stored;
    practice->warning = Progress_load(practice->arena, practice->path, &stored);
    FOR_EACH (const Record, record, stored.records) {
        Indices questions = Groups_at(practice->by_skill, record->skill);
        if (record->number < questions.count && questions.at[record->number] < practice->kept)
            practice->results[questions.at[record->number]] = record->result;
    }
}

/* Saved are the questions up to the first parse that the user typed or steered. */
static uint32_t count_kept(const Task *task, Questions questions) {
    uint32_t kept = 0;
    for (; kept < questions.count; kept++) {
        const Question *question = &questions.at[kept];
        if (question->skill >= SKILL_MOVE &&
            (question->parse >= task->written ||
             task->parses.at[question->parse]->request.guide.count > 0))
            break;
    }
    return kept;
}

Practice *Practice_open(Arena *arena, const Lesson *lesson, const Task *task) {
    Practice *practice = NEW(arena, Practice);
    Questions questions = Questions_list(arena, task);
    Indices skills = {0};
    FOR_EACH (const Question, question, questions)
        PUSH(arena, skills, question->skill);
    *practice = (Practice){.arena = arena,
                           .lesson = lesson,
                           .task = task,
                           .questions = questions,
                           .results = NEW_ARRAY(arena, Result, questions.count),
                           .by_skill = Groups_make(arena, skills.at, skills.count, SKILL_COUNT),
                           .kept = count_kept(task, questions),
                           .path = Progress_path(arena, lesson, task)};
    resume(practice);
    return practice;
}

void Practice_record(Practice *practice, uint32_t question, Result result) {
    practice->results[question] = result;
    if (question >= practice->kept)
        return;
    Skill skill = practice->questions.at[question].skill;
    Indices of_skill = Groups_at(practice->by_skill, skill);
    Progress head = {.title = practice->lesson->title,
                     .method = Method_name(practice->task->method),
                     .questions = practice->kept};
    Arena *scratch = Arena_new(practice->arena);
    const char *warning = Progress_save(scratch, practice->path, head,
                                        (Record){skill, Indices_rank(&of_skill, question), result});
    if (warning && !practice->warning)
        practice->warning = Text_format(practice->arena, "%s", warning);
    Arena_free(scratch);
}

static bool is_in_phase(const Practice *practice, uint32_t question, Phase phase) {
    return phase == PHASE_COUNT ||
           Task_moment(practice->task, practice->questions.at[question].asked_at).phase == phase;
}

uint32_t Practice_next(const Practice *practice, uint32_t from, Phase phase) {
    for (uint32_t question = from; question < practice->questions.count; question++)
        if (practice->results[question] == RESULT_OPEN && is_in_phase(practice, question, phase))
            return question;
    return NONE;
}

/* Within a phase whose sets are asked for all at once, that is the first of them. */
uint32_t Practice_first_at(const Practice *practice, TaskStep step) {
    uint32_t first = 0;
    while (first < practice->questions.count && practice->questions.at[first].shown_at <= step)
        first++;
    while (first > 0 && first < practice->questions.count &&
           practice->questions.at[first - 1].asked_at == practice->questions.at[first].asked_at)
        first--;
    return first;
}

uint32_t Practice_reopen(Practice *practice, Result up_to, Phase phase) {
    uint32_t count = 0;
    for (uint32_t question = 0; question < practice->questions.count; question++) {
        if (practice->results[question] <= up_to && is_in_phase(practice, question, phase)) {
            practice->results[question] = RESULT_OPEN;
            count++;
        }
    }
    return count;
}

uint32_t Practice_count(const Practice *practice, Skill skill, Result result) {
    uint32_t count = 0;
    FOR_EACH (const uint32_t, question, Groups_at(practice->by_skill, skill))
        count += practice->results[*question] == result;
    return count;
}
