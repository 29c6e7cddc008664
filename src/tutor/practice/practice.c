#include "tutor/practice/practice.h"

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

/* Format 1 has small questions where one is asked now. If all of them were answered, that one has
 * the worst of their results. */
static void inherit_results(Practice *practice) {
    uint32_t count = practice->questions.count;
    uint32_t *worst = Arena_nones(practice->arena, count);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t heir = practice->questions.at[i].heir;
        if (heir != NONE)
            worst[heir] = MIN(worst[heir], practice->results[i]);
    }
    for (uint32_t i = 0; i < count; i++)
        if (worst[i] != NONE && practice->results[i] == RESULT_OPEN)
            practice->results[i] = (Result)worst[i];
}

static uint32_t count_as_format_1(const Practice *practice) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < practice->kept; i++)
        count += !practice->questions.at[i].skill->is_since_format_2;
    return count;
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

                           .is_passed = NEW_ARRAY(arena, bool, questions.count),
                           .kept = count_kept(task, questions),
                           .path = Progress_path(arena, lesson, task)};
    group_by_skill(practice);
    Progress_part_shared(arena, lesson, task, count_as_format_1(practice));
    resume(practice);
    inherit_results(practice);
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
                     .questions = Practice_total(practice, practice->kept)};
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
        if (practice->results[question] == RESULT_OPEN && !practice->is_passed[question] &&
            Practice_counts(practice, question) && Practice_is_in_phase(practice, question, phase))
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
        practice->is_passed[question] = false;
        if (practice->results[question] <= up_to && Practice_counts(practice, question) &&
            Practice_is_in_phase(practice, question, phase)) {
            practice->results[question] = RESULT_OPEN;
            practice->questions.at[question].is_extra = false;
            count++;
        }
    }
    return count;
}

uint32_t Practice_count(const Practice *practice, const Skill *skill, Result result) {
    uint32_t count = 0;
    Indices questions = questions_of(practice, skill->key);
    FOR_EACH (const uint32_t, question, questions)
        count += practice->results[*question] == result && Practice_counts(practice, *question);
    return count;
}

bool Practice_counts(const Practice *practice, uint32_t question) {
    const Question *q = &practice->questions.at[question];
    if (practice->only_skill)
        return Text_equal(q->skill->key, practice->only_skill);
    return !q->is_extra || practice->asks_extras || practice->results[question] != RESULT_OPEN;
}

uint32_t Practice_total(const Practice *practice, uint32_t end) {
    uint32_t total = 0;
    for (uint32_t question = 0; question < end; question++)
        total += Practice_counts(practice, question);
    return total;
}

void Practice_move_on(Practice *practice, uint32_t question) {
    Indices alike = questions_of(practice, practice->questions.at[question].skill->key);
    FOR_EACH (const uint32_t, other, alike)
        practice->is_passed[*other] = *other >= question;
}

bool Practice_is_mastered(const Practice *practice, uint32_t question) {
    enum { STREAK = 3 };
    Indices alike = questions_of(practice, practice->questions.at[question].skill->key);
    uint32_t streak = 0;
    for (uint32_t i = Indices_rank(&alike, question); alike.at && i-- > 0 && streak < STREAK;) {
        if (!Practice_counts(practice, alike.at[i]))
            continue;
        if (practice->results[alike.at[i]] != RESULT_RIGHT)
            return false;
        streak++;
    }
    return streak == STREAK;
}
