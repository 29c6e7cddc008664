#include "base/random.h"
#include "cli/language.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/offscreen.h"
#include "support/oracle.h"

#include <string.h>

static void expect_same_however_reached(Lesson *lesson, Random *random) {
    App *app = Offscreen_open(lesson);
    Strings looks = {0};
    for (TaskStep step = 0; step < Task_step_count(App_task(app)); step++) {
        PUSH(Harness_arena(), looks, Offscreen_look());
        Offscreen_press(app, ' ');
    }
    const Key keys[] = {SPECIAL(KEY_LEFT), SPECIAL(KEY_LEFT), ']', '[', TAB,
                        SPECIAL(KEY_BTAB), SPECIAL(KEY_END)};
    for (int turn = 0; turn < 60; turn++) {
        if (turn % 4 == 0)
            App_go(app, (Position){0, Random_below(random, looks.count)});
        Offscreen_press(app, keys[Random_below(random, COUNT_OF(keys))]);
        EXPECT_TEXT(Offscreen_look(), looks.at[app->at.step]);
    }
}

TEST(a_step_looks_the_same_however_it_is_reached) {
    const char *const methods[] = {"lr0", "slr1", "lalr1", "lr1", "ll1", "ll2"};
    Random random = {1};
    for (uint32_t seed = 0; seed < 18; seed++) {
        const char *grammar = Oracle_grammar(seed);
        const char *task = TEXT("%%task %s parse ε\n", methods[seed % COUNT_OF(methods)]);
        expect_same_however_reached(Fixture_lesson(TEXT("%s%s", grammar, task)), &random);
    }
    Offscreen_close();
}

static Key random_key(Random *random) {
    const char *const letters =
        "  []nNgmiwwccppakkvvddtt/bzoTrl<>?+-123abc$,.\t\n\n\n\n\033\033\016\024\020";
    const int specials[] = {KEY_RIGHT, KEY_RIGHT, KEY_LEFT, KEY_UP,        KEY_DOWN,  KEY_DOWN,
                            KEY_HOME,  KEY_END,   KEY_BTAB, KEY_BACKSPACE, KEY_NPAGE, KEY_F(1)};
    if (Random_below(random, 3) == 0)
        return SPECIAL(specials[Random_below(random, COUNT_OF(specials))]);
    return (Key)letters[Random_below(random, (uint32_t)strlen(letters))];
}

static const char *const STARTS[] = {"seminar3.g",      "two-c.g",      "pointer.g", "two-stacks.g",
                                     "dangling-else.g", "precedence.g", NULL,        NULL};

TEST_EACH(random_keys_and_resizes_never_break_it, STARTS) {
    Random random = {round};
    App *app = Offscreen_open(STARTS[round] ? Fixture_open(STARTS[round])
                                            : Fixture_lesson(Oracle_rough_grammar(round)));
    Pool modes = Pool_make(arena);
    for (int turn = 0; turn < 6000; turn++) {
        if (Random_below(&random, 40) == 0)
            resize_term(8 + (int)Random_below(&random, 50), 40 + (int)Random_below(&random, 130));
        Offscreen_press(app, app->plays && turn % 2 ? NO_KEY : random_key(&random));
        EXPECT(app->depth > 0 && app->depth <= MOST_MODES);
        Pool_add(&modes, (const void *)&app->modes[app->depth - 1], sizeof(const Mode *));
    }
    EXPECT(modes.entries.count >= 11);
    Offscreen_close();
}

/* The panes stand still only while the reason fits the four lines below them. */
static void expect_steady_panes(const char *file) {
    App *app = Offscreen_open(Fixture_open(file));
    for (Position last = {NONE, NONE}; last.task != app->at.task || last.step != app->at.step;) {
        last = app->at;
        Strings lines = Text_split(Harness_arena(), Offscreen_text(), '\n');
        Harness_trying(Offscreen_text());
        EXPECT(Text_starts(lines.at[18], "└"));
        EXPECT(!strstr(lines.at[0], "…") && !strstr(lines.at[1], "…"));
        Offscreen_press(app, ' ');
    }
}

static const char *const LANGUAGES[] = {"en", "ro"};

TEST_EACH(every_step_of_every_exercise_fits_80x24, LANGUAGES) {
    Library library = Fixture_request(NULL).library;
    Language_set_up(&library, LANGUAGES[round]);
    Course course = Library_course(arena, &library);
    FOR_EACH (const CourseEntry, entry, course)
        expect_steady_panes(File_name(entry->path));
    Offscreen_close();
}
