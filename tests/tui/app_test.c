#include <string.h>

#include "base/random.h"
#include "cli/jobs.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/offscreen.h"
#include "support/oracle.h"

static void expect_same_however_reached(Lesson *lesson, Random *random) {
    App *app = Offscreen_open(lesson);
    Strings looks = {0};
    for (TaskStep step = 0; step < Task_step_count(App_task(app)); step++) {
        PUSH(Harness_arena(), looks, Offscreen_look());
        Offscreen_press(app, ' ');
    }
    const Key keys[] = {LEFT_KEY, LEFT_KEY, ']', '[', TAB, SHIFT_TAB_KEY, END_KEY};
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
}

static Key random_key(Random *random) {
    const char *const letters =
        "  []nNgmiwwccppakkvvddtt/bzoTrl<>?+-123abc$,.\t\n\n\n\n\033\033\016\024\020";
    const Key specials[] = {RIGHT_KEY,     RIGHT_KEY,     LEFT_KEY,      UP_KEY,
                            DOWN_KEY,      DOWN_KEY,      HOME_KEY,      END_KEY,
                            SHIFT_TAB_KEY, BACKSPACE_KEY, PAGE_DOWN_KEY, F1_KEY};
    if (Random_below(random, 3) == 0)
        return specials[Random_below(random, COUNT_OF(specials))];
    return (Key)letters[Random_below(random, (uint32_t)strlen(letters))];
}

static uint32_t depth_of(const App *app) {
    uint32_t depth = 0;
    for (const Layer *layer = app->top; layer; layer = layer->below)
        depth++;
    return depth;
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
            app->size = (Size){40 + Random_below(&random, 130), 8 + Random_below(&random, 50)};
        Offscreen_press(app, app->delay >= 0 && turn % 2 ? NO_KEY : random_key(&random));
        EXPECT(depth_of(app) >= 1 && depth_of(app) <= 5);
        Pool_add(&modes, (const void *)&app->top->mode, sizeof(const Mode *));
    }
    EXPECT(modes.entries.count >= 11);
}

/* The panes stand still only while the reason fits the four lines below them, and below the
 * productions that may follow them in a line or two. */
static void expect_steady_panes(const char *file) {
    App *app = Offscreen_open(Fixture_open(file));
    for (Position last = {NONE, NONE}; last.task != app->at.task || last.step != app->at.step;) {
        last = app->at;
        Strings lines = Text_split(Harness_arena(), Offscreen_text(), '\n');
        Harness_trying(Offscreen_text());
        uint32_t bottom = 18;
        while (bottom > 16 && !Text_starts(lines.at[bottom], "└") && strstr(lines.at[bottom], "→"))
            bottom--;
        EXPECT(Text_starts(lines.at[bottom], "└"));
        EXPECT(!strstr(lines.at[0], "…") && !strstr(lines.at[1], "…"));
        Offscreen_press(app, ' ');
    }
}

static const char *const LANGUAGES[] = {"en", "ro"};

TEST_EACH(every_step_of_every_exercise_fits_80x24, LANGUAGES) {
    Library library = Fixture_request(NULL).library;
    Language_set_up(arena, &library, LANGUAGES[round]);
    Course course = Library_course(arena, &library);
    FOR_EACH (const CourseEntry, entry, course)
        expect_steady_panes(File_name(entry->path));
}
