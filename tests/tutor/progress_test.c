#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"
#include "topics/automaton/item_skills.h"
#include "topics/automaton/tables.h"
#include "topics/lr/tables.h"
#include "topics/sets/set_skills.h"
#include "tutor/practice/practice.h"

static Practice *practise(const char *grammar) {
    Lesson *lesson = Fixture_lesson(grammar);
    return Practice_open(Harness_arena(), lesson, Fixture_task(lesson, "slr1", NULL));
}

TEST(progress_goes_with_the_grammar_and_not_with_its_wording) {
    Practice_record(practise(SEMINAR), 0, RESULT_RIGHT);
    const Practice *renamed = practise("%title Other\nS->aSB|aAc\nA->bAc|eps\nB->c\n");
    EXPECT_NUMBER(Practice_next(renamed, 0, NULL), 1);
    EXPECT_NUMBER(Practice_next(practise(SEMINAR "B -> d\n"), 0, NULL), 0);
    EXPECT_HAS(Shell_output("lrtutor --progress"), "test.g SLR(1) 1 0 0 0");
}

/* What users have stored must go on being found, and read. */
TEST(a_file_of_format_1_opens) {
    Shell_output("mkdir -p state/lrtutor");
    setenv("XDG_STATE_HOME", TEXT("%s/state", getenv("HOME")), true);
    Shell_write("state/lrtutor/b6b4a0f186e79a7d-slr1.progress",
                "lrtutor-progress 1\ntitle Seminar\nmethod slr1\nquestions 48\n"
                "first 0 right\nfirst 1 helped\nfollow 0 wrong\nclosure 0 skipped\nend\n");
    const Practice *practice = practise(SEMINAR);
    Harness_trying(practice->path);
    EXPECT_NUMBER(Practice_count(practice, &FIRST_SKILL, RESULT_RIGHT), 1);
    EXPECT_NUMBER(Practice_count(practice, &FIRST_SKILL, RESULT_HELPED), 1);
    EXPECT_NUMBER(Practice_count(practice, &FOLLOW_SKILL, RESULT_WRONG), 1);
    EXPECT_NUMBER(Practice_count(practice, &CLOSURE_SKILL, RESULT_SKIPPED), 1);
}

TEST(two_copies_add_to_each_others_work) {
    Practice *one = practise(SEMINAR);
    Practice *other = practise(SEMINAR);
    Practice_record(one, 0, RESULT_RIGHT);
    Practice_record(other, 1, RESULT_RIGHT);
    EXPECT_NUMBER(Practice_next(practise(SEMINAR), 0, NULL), 2);
}

static const struct {
    const char *text;
    const char *warning;
} FOREIGN[] = {
    {"lrtutor-progress 3\nanything\n", "from a newer lrtutor"},
    {"lrtutor-progress 1\ntitle T\nfirst 0 ri", "is damaged"},
    {"", "is damaged"},
};

TEST_EACH(a_damaged_or_newer_file_is_kept, FOREIGN) {
    Practice *practice = practise(SEMINAR);
    Practice_record(practice, 0, RESULT_RIGHT);
    Shell_write(practice->path, FOREIGN[round].text);
    Practice_record(practice, 1, RESULT_RIGHT);
    EXPECT_HAS(practice->warning, FOREIGN[round].warning);
    EXPECT_TEXT(Shell_read(practice->path), FOREIGN[round].text);
}

TEST(a_full_disk_loses_nothing) {
    Practice *practice = practise(SEMINAR);
    Practice_record(practice, 0, RESULT_RIGHT);
    const char *before = Shell_read(practice->path);
    struct rlimit limit;
    signal(SIGXFSZ, SIG_IGN);
    EXPECT(getrlimit(RLIMIT_FSIZE, &limit) == 0);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){10, limit.rlim_max});
    Practice_record(practice, 1, RESULT_RIGHT);
    setrlimit(RLIMIT_FSIZE, &limit);
    EXPECT_HAS(practice->warning, "Progress is not saved");
    EXPECT_TEXT(Shell_read(practice->path), before);
    EXPECT_NUMBER(File_list(arena, File_folder(arena, practice->path)).count, 1);
}

TEST(only_what_was_missed_is_asked_again) {
    Practice *practice = practise(SEMINAR);
    Practice_record(practice, 0, RESULT_RIGHT);
    Practice_record(practice, 1, RESULT_WRONG);
    Practice_reopen(practice, RESULT_WRONG, NULL);
    EXPECT_NUMBER(Practice_next(practice, 0, NULL), 1);
}

TEST(the_precedence_of_a_production_is_part_of_the_lesson) {
    Practice_record(practise("%left +\n%left M\nE -> E + E | - E | a\n"), 0, RESULT_RIGHT);
    EXPECT_NUMBER(
        Practice_next(practise("%left +\n%left M\nE -> E + E | - E %prec M | a\n"), 0, NULL), 0);
}

static Practice *practise_large(LalrWay way) {
    Lesson *lesson = Fixture_lesson(TEXT("S -> %s\n", Text_repeat(Harness_arena(), "a ", 210)));
    lesson->catalog->options.lalr = way;
    return Practice_open(Harness_arena(), lesson, Fixture_task(lesson, "lalr1", NULL));
}

TEST(progress_goes_with_the_way_in_which_the_table_was_built) {
    Practice_record(practise_large(LALR_BY_SIZE), 0, RESULT_RIGHT);
    EXPECT_NUMBER(practise_large(LALR_PROPAGATE)->results[0], RESULT_RIGHT);
    EXPECT_NUMBER(practise_large(LALR_MERGE)->results[0], RESULT_OPEN);
}

TEST_WITH(a_file_that_two_lessons_shared_goes_to_the_one_that_wrote_it, 2, NULL) {
    const char *shared = practise_large(LALR_MERGE)->path;
    /* These are the numbers of questions that release 1.0 had for the two lessons. */
    Shell_output("mkdir -p %s", Shell_quoted(File_folder(arena, shared)));
    Shell_write(
        shared,
        TEXT("lrtutor-progress 1\ntitle T\nmethod LALR(1)\nquestions %d\nfirst 0 right\nend\n",
             round == 0 ? 639 : 637));
    EXPECT_NUMBER(practise_large(LALR_MERGE)->results[0], round == 0 ? RESULT_OPEN : RESULT_RIGHT);
    EXPECT_NUMBER(practise_large(LALR_BY_SIZE)->results[0],
                  round == 0 ? RESULT_RIGHT : RESULT_OPEN);
}

static Result result_of(const Practice *practice, const Skill *skill, uint32_t number) {
    for (uint32_t i = 0; i < practice->questions.count; i++)
        if (practice->questions.at[i].skill == skill && number-- == 0)
            return practice->results[i];
    Harness_fail(HERE, "there is no such question");
}

TEST(the_single_gotos_of_format_1_are_kept_and_answer_for_their_state) {
    const char *path = practise(SEMINAR)->path;
    Shell_output("mkdir -p %s", Shell_quoted(File_folder(arena, path)));
    Shell_write(
        path,
        "lrtutor-progress 1\ntitle Seminar\nmethod SLR(1)\nquestions 48\nkernel 0 right\ntarget 0 "
        "right\nkernel 1 helped\ntarget 1 right\nkernel 2 wrong\nrow 7 right\nend\n");
    Practice_record(practise(SEMINAR), 0, RESULT_RIGHT);
    EXPECT_HAS(Shell_read(path), "lrtutor-progress 2");
    const Practice *practice = practise(SEMINAR);
    EXPECT_NUMBER(result_of(practice, &GOTOS_SKILL, 0), RESULT_HELPED);
    EXPECT_NUMBER(result_of(practice, &GOTOS_SKILL, 1), RESULT_OPEN);
    EXPECT_NUMBER(result_of(practice, &KERNEL_SKILL, 2), RESULT_WRONG);
    EXPECT_NUMBER(Practice_count(practice, &LR_ROW_SKILL, RESULT_RIGHT), 1);
    EXPECT_HAS(Shell_output("lrtutor --progress"), "SLR(1) 5 1 1 0");
}

TEST(the_seminar_takes_about_thirty_questions) {
    Lesson *lesson = Fixture_lesson(SEMINAR);
    const Practice *practice =
        Practice_open(arena, lesson, Fixture_task(lesson, "slr1", "a b c c"));
    EXPECT_NUMBER(Practice_total(practice, practice->questions.count), 30);
}
