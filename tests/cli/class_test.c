/* From a roster to a grade book. */

#include "model/lr/lr_construction.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"
#include "topics/methods.h"
#include "tutor/generator.h"

#include <unistd.h>

static void write_roster(uint32_t count) {
    Shell_output("(echo 'Student ID,Name'; seq -f 's%%g,Someone' %u) > roster.csv", count);
}

TEST(a_late_arrival_changes_nobody_elses_exercise) {
    write_roster(3);
    Shell_output("lrtutor --generate slr1 --roster roster.csv -o one");
    Shell_write("roster.csv", "late\ns3\ns1\n");
    Shell_output("lrtutor --generate slr1 --roster roster.csv -o two");
    EXPECT_TEXT(Shell_read("one/s1.g"), Shell_read("two/s1.g"));
    EXPECT_TEXT(Shell_read("one/s3.g"), Shell_read("two/s3.g"));
    EXPECT(Shell_run("cmp one/s1.g one/s2.g").status == 1);
}

TEST(nothing_that_is_there_is_overwritten) {
    write_roster(2);
    Shell_output("mkdir out");
    Shell_write("out/s1.g", "S -> mine\n");
    Shell_write("out/keys.md", "mine");
    Shell_output("lrtutor --generate ll1 --roster roster.csv -o out -f markdown");
    EXPECT_TEXT(Shell_read("out/s1.g"), "S -> mine\n");
    EXPECT_TEXT(Shell_read("out/keys.md"), "mine");
    EXPECT_HAS(Shell_read("out/keys-2.md"), "S → mine");
    EXPECT_HAS(Shell_read("out/worksheets.md"), "Name: Someone (s2)");
}

static const char *const BAD_ROSTERS[] = {"../up\n", "a/b\n",      ".hidden\n",
                                          "a\nA\n",  "a\033[2J\n", "\n"};

TEST_EACH(a_bad_roster_writes_nothing, BAD_ROSTERS) {
    Shell_write("roster.csv", BAD_ROSTERS[round]);
    EXPECT_HAS(Shell_refusal("lrtutor --generate ll1 --roster roster.csv -o out"), "roster.csv");
    EXPECT_TEXT(Shell_output("ls"), "roster.csv\n");
}

static const char *const WITH_RECIPE[] = {"lr0", "slr1", "lalr1", "lr1", "ll1", "ll2"};

TEST_EACH(the_exercises_of_a_class_are_equally_hard, WITH_RECIPE) {
    enum { STUDENTS = 14 };
    const Method *method = Fixture_method(WITH_RECIPE[round]);
    Effort usual = Generator_usual_effort(arena, &METHODS, method, DEFAULT_SIZE);
    Indices efforts[3] = {{0}};
    uint32_t accepted_first = 0;
    uint32_t in_class = 0;
    for (uint32_t seed = 0; seed < STUDENTS; seed++) {
        LessonRequest request = Fixture_request("-");
        Diagnostics diagnostics = Diagnostics_make(arena);
        Lesson *lesson = Lesson_of_exercise(
            arena, &request,
            Generator_make_even(GrammarWalk_make(arena, &METHODS, method, seed, DEFAULT_SIZE),
                                usual, true),
            &diagnostics);
        Task *task = lesson->tasks.at[0];
        Task_build(task, lesson->catalog);
        PUSH(arena, efforts[0],
             Lr_of(task->c)->collection ? Lr_of(task->c)->collection->states.count
                                        : Table_row_count(task->c->table));
        PUSH(arena, efforts[1], task->c->table->entries.count);
        PUSH(arena, efforts[2],
             task->parses.at[0]->moves.count + task->parses.at[1]->moves.count - 3);
        accepted_first += task->parses.at[0]->outcome == OUTCOME_ACCEPTED;
        in_class += Construction_is_in_class(task->c);
    }
    for (int i = 0; i < 3; i++) {
        Indices_sort(&efforts[i]);
        ck_assert_uint_le(LAST(efforts[i]) - efforts[i].at[0], i == 0 ? 3 : efforts[i].at[0] / 5);
    }
    EXPECT(accepted_first > 0 && accepted_first < STUDENTS);
    EXPECT(in_class > 0 && in_class < STUDENTS);
}

TEST(a_subfolder_is_one_answer_and_is_never_overwritten) {
    Shell_output("mkdir -p in/a; lrtutor expr.g -o in/a/table.csv; lrtutor expr.g --only follow -o "
                 "in/a/sets.txt");
    EXPECT_HAS(Shell_output("lrtutor expr.g --check in"), "in/a: correct Part Weight Score");
    EXPECT_HAS(Shell_refusal("lrtutor expr.g --check in -o in/a/table.csv"),
               "would replace an input");
}

TEST(an_exercise_weights_the_parts) {
    Shell_write("g.g", "%weight table 3\n%weight verdict 1\nS -> a\n");
    Shell_output("lrtutor g.g -o a.txt --only table; sed -i 's/is SLR/is not SLR/' a.txt; echo 'It "
                 "is not SLR(1).' >> a.txt");
    EXPECT_HAS(Shell_run("lrtutor g.g --check a.txt").out, "score 75");
}
