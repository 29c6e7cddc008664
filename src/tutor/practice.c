#include "tutor/practice.h"

#include "tutor/skill.h"

/* Gives the place of the skill with this key in `skills`, or NONE. */
static uint32_t find_skill(const Practice *practice, const char *key) {
    for (uint32_t i = 0; i < practice->skills.count; i++)
        if (Text_equal(practice->skills.at[i]->key, key))
            return i;
    return NONE;
}

static Indices questions_of(const Practice *practice, const char *skill) {
    uint32_t index = find_skill(practice, skill);
    assert(practice->by_skill.starts);
    return index == NONE ? (Indices){0} : Groups_at(practice->by_skill, index);
}

static void group_by_skill(Practice *practice) {
    Indices skills = {0};
    FOR_EACH (const Question, question, practice->questions) {
        if (find_skill(practice, question->skill->key) == NONE)
            PUSH(practice->arena, practice->skills, question->skill);
        PUSH(practice->arena, skills, find_skill(practice, question->skill->key));
    }
    practice->by_skill =
        Groups_make(practice->arena, skills.at, skills.count, practice->skills.count);
}

static void resume(Practice *practice) {
    Progress stored;
    practice->warning = Progress_load(practice->arena, practice->path, &stored);
    FOR_EACH (const Record, record, stored.records) {
        Indices questions = questions_of(practice, record->skill);
        if (record->number < questions.count && questions.at[record->number] < practice->kept)
            practice->results[questions.at[record->number]] = record->result;
    }
}

/* Saved are the questions up to the first parse that the user typed or steered. */
static uint32_t count_kept(const Task *task, Questions questions) {
    uint32_t kept = 0;
    for (; kept < questions.count; kept++) {
        const Question *question = &questions.at[kept];
        if (question->parse != NONE && (question->parse >= task->written ||
                                        task->parses.at[question->parse]->request.guide.count > 0))
            break;
    }
    return kept;
}

Practice *Practice_open(Arena *arena, const Lesson *lesson, const Task *task) {
    Practice *practice = NEW(arena, Practice);
    Questions questions = Questions_list(arena, task);

    *practice = (Practice){.arena = arena,
                           .lesson = lesson,
                           .task = task,
                           .questions = questions,
                           .results = NEW_ARRAY(arena, Result, questions.count),

                           .kept = count_kept(task, questions),
                           .path = Progress_path(arena, lesson, task)};
    group_by_skill(practice);
    Progress_part_shared(arena, lesson, task, practice->kept);
    resume(practice);
    return practice;
}

void Practice_record(Practice *practice, uint32_t question, Result result) {
    practice->results[question] = result;
    if (question >= practice->kept)
        return;
    const char *skill = practice->questions.at[question].skill->key;
    Indices of_skill = questions_of(practice, skill);
    Progress head = {.title = practice->lesson->title,
                     .method = practice->task->method->name,
                     .questions = practice->kept};
    Arena *scratch = Arena_new(practice->arena);
    const char *warning = Progress_save(scratch, practice->path, head,
                                        (Record){skill, Indices_rank(&of_skill, question), result});
    if (warning && !practice->warning)
        practice->warning = Text_format(practice->arena, "%s", warning);
    Arena_free(scratch);
}

bool Practice_is_in_phase(const Practice *practice, uint32_t question, const char *phase) {
    return !phase ||
           Phase_has_key(
               Task_moment(practice->task, practice->questions.at[question].asked_at).phase, phase);
}

uint32_t Practice_next(const Practice *practice, uint32_t from, const char *phase) {
    for (uint32_t question = from; question < practice->questions.count; question++)
        if (practice->results[question] == RESULT_OPEN &&
            Practice_is_in_phase(practice, question, phase))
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

uint32_t Practice_reopen(Practice *practice, Result up_to, const char *phase) {
    uint32_t count = 0;
    for (uint32_t question = 0; question < practice->questions.count; question++) {
        if (practice->results[question] <= up_to &&
            Practice_is_in_phase(practice, question, phase)) {
            practice->results[question] = RESULT_OPEN;
            count++;
        }
    }
    return count;
}

uint32_t Practice_count(const Practice *practice, const Skill *skill, Result result) {
    uint32_t count = 0;
    Indices questions = questions_of(practice, skill->key);
    FOR_EACH (const uint32_t, question, questions)
        count += practice->results[*question] == result;
    return count;
}
