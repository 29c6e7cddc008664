/* Work that is cancelled must leave what is kept as it was. */
#include "support/fixture.h"
#include "support/harness.h"
#include "support/spell.h"
#include "topics/conflicts/cure.h"
#include "topics/methods.h"
#include "topics/tools.h"

static Budget *budget;
static uint32_t polls_left;

/* Asks to be polled again at the very next unit of work. */
static bool count_down(const Budget *polled) {
    (void)polled;
    budget->next_poll = 0;
    return polls_left-- > 0;
}

static void expect_clean_sets(const Lesson *lesson) {
    for (uint32_t i = 0; i < METHODS.count; i++) {
        const Construction *c = lesson->catalog->entries[i].built;
        if (c)
            EXPECT_NUMBER(Sets_size(c->la->sets, Sets_single(c->la->sets, 0)), 1);
    }
}

static Stop parse_and_explain(Lesson *lesson, Task *task, const char **found) {
    Stop stop =
        Task_add_parse(task, (ParseRequest){.sentence = Fixture_symbols(lesson->g, "a a d")});
    if (stop != STOP_NONE)
        return stop;
    const Explanation *x = Cure_explain(Harness_arena(), lesson->catalog, task->c,
                                        task->c->table->conflicts.at[0], &stop);
    if (x)
        *found = TEXT("%s; %s", Spell_symbols(lesson->g, LAST(task->parses)->expected),
                      Spell_table(x->cure));
    return stop;
}

#define BOTTOM_UP "S -> a a b | c P d a | c Q d b\nP -> c\nQ -> c\n"
#define TOP_DOWN "S -> a A d | a A b | c\nA -> a\n"

static const struct {
    const char *method;
    const char *grammar;
} CASES[] = {{"slr1", BOTTOM_UP}, {"lalr1", BOTTOM_UP}, {"ll1", TOP_DOWN}, {"ll2", TOP_DOWN}};

TEST_EACH(a_cancel_at_any_poll_changes_no_later_result, CASES) {
    const char *expected = NULL;
    budget = Arena_budget(arena);
    Stop stop = STOP_CANCELLED;
    for (uint32_t polls = 0; stop == STOP_CANCELLED; polls++) {
        Lesson *lesson = Fixture_lesson(CASES[round].grammar);
        Task *task = Fixture_task(lesson, CASES[round].method, NULL);
        const char *found = NULL;
        budget->keep_going = count_down;
        polls_left = polls;
        stop = parse_and_explain(lesson, task, &found);
        budget->keep_going = NULL;
        expect_clean_sets(lesson);
        EXPECT_NUMBER(parse_and_explain(lesson, task, &found), STOP_NONE);
        expected = expected ? expected : found;
        EXPECT_TEXT(found, expected);
        EXPECT(stop == STOP_CANCELLED || polls > 50);
    }
}
