/* A method that the program does not know: it has no table, and only counts the productions. All
 * that is general must work with it, and all that needs a table must say so. */
#include "cli/output.h"
#include "present/json.h"
#include "present/show.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/offscreen.h"
#include "support/shell.h"
#include "topics/grammar/grammar_phase.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/lr/lr_methods.h"

static const StepKind STEP_COUNT = {"count"};

static Line name(const View *v) {
    return Show_text(v, "Counting");
}

static void build(Construction *c) {
    History_open(&c->history);
    for (ProductionId p = 1; p < c->g->productions.count; p++)
        History_record(&c->history, &STEP_COUNT, p, 0);
    History_end(&c->history);
}

static Line counted(const View *v, Step step) {
    return Show_count(v, "That makes {1}.", step.fact);
}

static Scene scene(const View *v) {
    return (Scene){.columns = {{GrammarSheet_make(v), NULL}}};
}

static Line verdict(const View *v) {
    return Show_count(v, "There are {1}.", v->g->productions.count - 1);
}

static void print(Document *d, const View *v) {
    Document_text(d, v, verdict(v));
}

static void json(Json *j, const View *v) {
    Json_number(Json_key(j, "count"), v->g->productions.count - 1);
}

static Line assignment(const View *v, const Task *task) {
    return SAY(v, "Use {1}.", Show_method(v, task->method));
}

static const StepRule STEPS[] = {{&STEP_OPEN, counted, NULL}, {&STEP_COUNT, counted, NULL}, {0}};

static const Phase COUNT_PHASE = {
    .name = name, .build = build, .steps = STEPS, .scene = scene, .print = print, .json = json};

static const Method COUNT_METHOD = {.key = "count",
                                    .name = "Count",
                                    .about = "counts",
                                    .phases = {&GRAMMAR_PHASE, &COUNT_PHASE},
                                    .assignment = assignment,
                                    .verdict = verdict};

static Lesson *open_lesson(void) {
    static const Method *const LIST[] = {&COUNT_METHOD, &LR0_METHOD};
    static const Registry REGISTRY = {LIST, COUNT_OF(LIST), 0, 0, "count", "lr0"};
    Shell_write("g", SEMINAR "%task count\n");
    LessonRequest request = Fixture_request("g");
    request.registry = &REGISTRY;
    Diagnostics diagnostics = Diagnostics_make(Harness_arena());
    Lesson *lesson = Lesson_open(Harness_arena(), &request, &diagnostics);
    EXPECT(lesson && Task_build(lesson->tasks.at[0], lesson->catalog) == STOP_NONE);
    return lesson;
}

static const char *saved(Lesson *lesson, const char *ending) {
    View v = View_make(Harness_arena(), lesson, CHARSET_UNICODE);
    EXPECT(!Output_save(&v, &(Report){.lesson = lesson, .tasks = {0, 1}, .steps = true}, ending,
                        "out"));
    return Shell_read("out");
}

TEST(a_new_method_is_printed_by_its_own_tables) {
    Lesson *lesson = open_lesson();
    EXPECT_HAS(saved(lesson, "txt"), "Counting 3. That makes 0. 4. That makes 1.");
    EXPECT_HAS(saved(lesson, "tex"), "There are 5.");
    EXPECT_HAS(saved(lesson, "json"), "{\"method\": \"count\", \"count\": 5, \"parses\": []}");
}

TEST(a_new_method_is_stepped_and_its_empty_slots_turn_keys_off) {
    App *app = Offscreen_open(open_lesson());
    EXPECT_HAS(Offscreen_text(), "[Grammar] Counting");
    Offscreen_press(app, END_KEY);
    EXPECT_HAS(Offscreen_text(), "That makes 5.");
    for (const char *key = "cd"; *key; key++) {
        Offscreen_press(app, (Key)*key);
        EXPECT_HAS(Offscreen_text(), "Count has no LL or LR table");
    }
}
