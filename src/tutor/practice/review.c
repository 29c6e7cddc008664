#include "tutor/practice/review.h"

#include <stdlib.h>

#include "tutor/generator.h"
#include "tutor/practice/practice.h"
#include "tutor/practice/preference.h"

static void add_record(Arena *arena, Weaknesses *all, const Method *method, const Record *record) {
    uint32_t i = 0;
    while (i < all->count &&
           (all->at[i].method != method || !Text_equal(all->at[i].skill, record->skill)))
        i++;
    if (i == all->count)
        PUSH(arena, *all, {record->skill, method, 0, 0});
    all->at[i].answered++;
    all->at[i].missed +=
        record->result == RESULT_HELPED ? 1 : 2 * (uint32_t)(record->result < RESULT_HELPED);
}

static int compare_weaknesses(const void *left, const void *right) {
    const Weakness *a = left;
    const Weakness *b = right;
    /* One more answer than there was keeps a single miss from outweighing many. */
    uint64_t first = (uint64_t)a->missed * (b->answered + 1);
    uint64_t second = (uint64_t)b->missed * (a->answered + 1);
    if (first != second)
        return first > second ? -1 : 1;
    return a->method == b->method ? strcmp(a->skill, b->skill)
                                  : strcmp(a->method->key, b->method->key);
}

Weaknesses Review_weaknesses(Arena *arena, const Registry *registry) {
    Strings paths =
        Progress_folder(arena) ? File_list(arena, Progress_folder(arena)) : (Strings){0};
    Weaknesses all = {0};
    FOR_EACH (const char *, path, paths) {
        Progress progress;
        if (!Text_ends(*path, ".progress") || Progress_load(arena, *path, &progress))
            continue;
        for (uint32_t i = 0; i < registry->count; i++)
            if (registry->methods[i]->recipe &&
                Text_equal(registry->methods[i]->name, progress.method))
                FOR_EACH (const Record, record, progress.records)
                    add_record(arena, &all, registry->methods[i], record);
    }
    if (all.count > 1)
        qsort(all.at, all.count, sizeof(Weakness), compare_weaknesses);
    while (all.count > 0 && LAST(all).missed == 0)
        all.count--;
    return all;
}

Lesson *Review_lesson(Arena *arena, LessonRequest request, const Weakness *weakness) {
    enum { FIRST_SEED = 1000, MOST_SEEDS = 40 };
    request = (LessonRequest){
        .registry = request.registry,
        .library = request.library,
        .file = "-",
        .notation =
            request.notation ? request.notation : Preference_notation(arena, &request.library),
        .options.lalr = Text_equal(weakness->skill, "lookaheads") ? LALR_PROPAGATE : LALR_MERGE};
    for (uint32_t seed = FIRST_SEED + weakness->answered, tries = 0; tries < MOST_SEEDS;
         seed++, tries++) {
        Diagnostics diagnostics = Diagnostics_make(arena);
        Lesson *lesson = Lesson_of_exercise(
            arena, &request,
            Generator_make(arena, request.registry, weakness->method, seed, DEFAULT_SIZE),
            &diagnostics);
        if (!lesson || Task_build(lesson->tasks.at[0], lesson->catalog) != STOP_NONE)
            return NULL;
        Practice *practice = Practice_open(arena, lesson, lesson->tasks.at[0]);
        practice->only_skill = weakness->skill;
        if (!File_exists(practice->path) && Practice_next(practice, 0, NULL) != NONE)
            return lesson;
    }
    return NULL;
}
