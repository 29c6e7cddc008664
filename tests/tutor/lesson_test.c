#include "model/lr/lr_construction.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"
#include "support/spell.h"

TEST(the_seminar_has_its_three_tasks) {
    Lesson *lesson = Fixture_open("seminar3.g");
    EXPECT_NUMBER(lesson->tasks.count, 3);
    EXPECT_TEXT(lesson->tasks.at[0]->method->key, "ll2");
    EXPECT_NUMBER(lesson->tasks.at[1]->requests.count, 0);
    EXPECT_TEXT(Spell_symbols(lesson->g, lesson->tasks.at[2]->requests.at[0].sentence), "a b c c");
}

TEST(consecutive_tasks_share_one_construction) {
    Lesson *lesson = Fixture_lesson(TWO_C "%task lr1 parse d d\n%task lr1 parse d\n");
    EXPECT_NUMBER(lesson->tasks.count, 1);
    EXPECT_NUMBER(lesson->tasks.at[0]->requests.count, 2);
}

TEST(every_bundled_exercise_is_in_the_course_and_opens_without_a_warning) {
    Library library = Fixture_request(NULL).library;
    Course course = Library_course(arena, &library);
    EXPECT_NUMBER(course.count + 1, File_list(arena, SOURCE_FOLDER "/data/exercises").count);
    FOR_EACH (const CourseEntry, entry, course) {
        Ran ran = Shell_run("lrtutor --exercise %s --steps", File_name(entry->path));
        EXPECT_NUMBER(ran.status, 0);
        EXPECT_TEXT(ran.err, "");
    }
}

TEST(a_file_in_this_folder_comes_before_a_bundled_one) {
    Shell_write("expr.g", "S -> mine\n");
    EXPECT_HAS(Shell_output("lrtutor expr.g"), "S → mine");
}

TEST(a_group_ends_with_a_whole_state) {
    const Task *task = Fixture_task(Fixture_lesson(SEMINAR), "lr0", NULL);
    TaskStep opening = Task_phase_start(arena, task, "items");
    TaskStep first = Task_next_group(task, opening);
    EXPECT_NUMBER(first, Task_state_done(task, 0));
    EXPECT_NUMBER(Task_previous_group(task, Task_next_group(task, first)), first);
}

TEST(a_merged_state_is_done_when_its_last_member_joins) {
    const Task *task = Fixture_task(Fixture_lesson(TWO_C), "lalr1", NULL);
    StateId merged = Automaton_state_labelled(Lr_of(task->c)->automaton, 36);
    EXPECT_NUMBER(History_at(&task->c->history, Task_state_done(task, merged)).fact, 6);
}

TEST(a_steered_parse_is_not_handed_on_to_another_method) {
    Lesson *lesson = Fixture_lesson(AMBIGUOUS_SUM);
    Task *task = Fixture_task(lesson, "slr1", "a");
    ParseRequest steered = {.sentence = Fixture_symbols(lesson->g, "a + a")};
    PUSH(arena, steered.guide, {ACTION_SHIFT, 0});
    Task_add_parse(task, steered);
    uint32_t other = Lesson_task_for(lesson, Fixture_method("lr1"), task);
    EXPECT_NUMBER(lesson->tasks.at[other]->requests.count, 1);
}
