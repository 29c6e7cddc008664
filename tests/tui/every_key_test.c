/* No key may break the program, wherever it is pressed. */
#include "support/fixture.h"
#include "support/harness.h"
#include "support/offscreen.h"
#include "topics/methods.h"
#include "tui/core/frame.h"

enum { MOST_METHODS = 24 };

/* Most methods can take the first grammar, and few the second. */
static const char *const GRAMMARS[] = {"S -> ( S + S ) | a\n", "S -> S + S | ( S ) | a | ε\n"};
static const char *const SENTENCES[] = {"( a + a )", "( a a", NULL};

static Indices all_keys(Arena *arena) {
    static const Key NAMED[] = {RIGHT_KEY, LEFT_KEY,      UP_KEY,        DOWN_KEY,    HOME_KEY,
                                END_KEY,   SHIFT_TAB_KEY, BACKSPACE_KEY, PAGE_UP_KEY, PAGE_DOWN_KEY,
                                F1_KEY,    TAB,           ENTER,         ESCAPE};
    Indices keys = {0};
    for (uint32_t i = 0; i < COUNT_OF(NAMED); i++)
        PUSH(arena, keys, NAMED[i]);
    for (const char *letter = " +-/12<>?[]LNTabcdefghiklmnopqrstuvwz"; *letter; letter++)
        PUSH(arena, keys, (Key)*letter);
    return keys;
}

/* Gives the first and the last step of each phase, and the task's last. */
static Indices steps_to_try(Arena *arena, const Task *task) {
    Indices starts = Task_phase_starts(arena, task);
    Indices steps = {0};
    FOR_EACH (const TaskStep, start, starts) {
        PUSH(arena, steps, *start);
        PUSH(arena, steps, Task_moment(task, *start).steps.end - 1);
    }
    PUSH(arena, steps, Task_step_count(task) - 1);
    return steps;
}

static void press_every_key(Arena *arena, const char *grammar, const Method *method,
                            const char *sentence) {
    Lesson *lesson = Fixture_lesson(grammar);
    Task *task = NEW(arena, Task);
    *task = (Task){.arena = arena, .method = method};
    if (sentence && method->parse)
        PUSH(arena, task->requests, {.sentence = Fixture_symbols(lesson->g, sentence)});
    lesson->tasks.at[0] = task;
    App *app = Offscreen_open(lesson);
    Indices steps = steps_to_try(arena, task);
    Indices keys = all_keys(arena);
    FOR_EACH (const TaskStep, step, steps) {
        /* The steps before the parse are the same for every sentence. */
        if (sentence && sentence != SENTENCES[0] && Task_moment(task, *step).parse == NONE)
            continue;
        FOR_EACH (const Key, key, keys) {
            Harness_trying(TEXT("%s%s on %s, step %u, key %u", grammar, method->key,
                                sentence ? sentence : "nothing", *step + 1, *key));
            EXPECT(App_show_lesson(app, lesson, (Position){0, *step}));
            Frame_draw(app);
            Offscreen_press(app, *key);
            EXPECT(app->top);
        }
    }
}

TEST_WITH(every_key_works_at_every_phase_of_every_method, MOST_METHODS, NULL) {
    uint32_t count = METHODS.count + METHODS.task_count;
    EXPECT(count <= MOST_METHODS);
    for (uint32_t grammar = 0; round < count && grammar < COUNT_OF(GRAMMARS); grammar++)
        for (uint32_t sentence = 0; sentence < COUNT_OF(SENTENCES); sentence++)
            press_every_key(arena, GRAMMARS[grammar], METHODS.methods[round], SENTENCES[sentence]);
}

static const char *const OTHER_SUBJECTS[] = {"regex-abb.g", "nfa-table.g", "tokens.g",
                                             "calculator.g", "design-twice.g"};

TEST_EACH(every_key_works_on_what_is_no_plain_grammar, OTHER_SUBJECTS) {
    Lesson *lesson = Fixture_open(OTHER_SUBJECTS[round]);
    App *app = Offscreen_open(lesson);
    Indices keys = all_keys(arena);
    for (uint32_t task = 0, count = lesson->tasks.count; task < count; task++) {
        Task_build(lesson->tasks.at[task], lesson->catalog);
        Indices steps = steps_to_try(arena, lesson->tasks.at[task]);
        FOR_EACH (const TaskStep, step, steps) {
            FOR_EACH (const Key, key, keys) {
                Harness_trying(TEXT("task %u, step %u, key %u", task + 1, *step + 1, *key));
                EXPECT(App_show_lesson(app, lesson, (Position){task, *step}));
                Frame_draw(app);
                Offscreen_press(app, *key);
                EXPECT(app->top);
            }
        }
    }
}

TEST(no_grammar_pane_is_cut_on_a_large_screen) {
    Library library = Fixture_request(NULL).library;
    Course course = Library_course(arena, &library);
    FOR_EACH (const CourseEntry, entry, course) {
        App *app = Offscreen_open(Fixture_open(File_name(entry->path)));
        app->size = (Size){160, 45};
        for (Position last = {NONE, NONE};
             last.task != app->at.task || last.step != app->at.step;) {
            last = app->at;
            Offscreen_press(app, ']');
            Harness_trying(Offscreen_text());
            for (const Pane *pane = app->panes; pane < app->panes + PANE_COUNT; pane++)
                if (pane->sheet && Text_equal(Line_text(arena, pane->sheet->title), "Grammar"))
                    EXPECT(!pane->overflows);
        }
    }
}
