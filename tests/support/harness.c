/* The test program. CK_RUN_SUITE=model/parse or CK_RUN_CASE=name picks what it runs. */
#include "support/harness.h"

#include "base/file.h"

#include <ftw.h>
#include <limits.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_TESTS = 1024, SECONDS_FOR_A_TEST = 300, OPEN_FOLDERS = 16 };

typedef struct {
    const TTest *test;
    uint32_t rounds;
    const char *tool;
} Registered;

static Registered registered[MOST_TESTS];
static uint32_t registered_count;
static Arena *present_arena;
/* Short, since the path of a tmux socket must be. */
static char root[] = "/tmp/lrtutor-XXXXXX";

void Harness_register(const TTest *test, uint32_t rounds, const char *tool) {
    if (registered_count == MOST_TESTS)
        abort();
    registered[registered_count++] = (Registered){test, rounds, tool};
}

Arena *Harness_arena(void) {
    return present_arena;
}

typedef struct {
    TestBody *body;
    uint32_t round;
} Call;

static void enter_new_home(void) {
    char *home = (char *)TEXT("%s/XXXXXX", root);
    EXPECT(mkdtemp(home) && chdir(home) == 0);
    setenv("HOME", home, true);
    setenv("PATH", TEXT("%s:%s", BUILD_FOLDER, getenv("PATH")), true);
}

static void call_body(Arena *arena, void *argument) {
    const Call *call = argument;
    present_arena = arena;
    enter_new_home();
    call->body(arena, call->round);
}

void Harness_run(TestBody *body, uint32_t round) {
    Budget budget = Budget_default();
    ck_assert_int_eq(Arena_run(&budget, call_body, &(Call){body, round}), STOP_NONE);
}

static bool has_program(Arena *arena, const char *name) {
    Strings folders = Text_split(arena, getenv("PATH"), ':');
    FOR_EACH (const char *, folder, folders)
        if (access(Text_format(arena, "%s/%s", *folder, name), X_OK) == 0)
            return true;
    return false;
}

/* "tests/model/parse_test.c" is "model/parse". */
static const char *suite_name(Arena *arena, const char *file) {
    const char *name = File_name(file);
    return Text_format(arena, "%s/%.*s", File_name(File_folder(arena, file)),
                       (int)(strlen(name) - strlen("_test.c")), name);
}

/* Gives the number of tests that are skipped. */
static uint32_t add_suites(Arena *arena, SRunner *runner) {
    uint32_t skipped = 0;
    Suite *suite = NULL;
    const char *file = "";
    for (const Registered *r = registered; r < registered + registered_count; r++) {
        if (r->tool && !has_program(arena, r->tool)) {
            printf("SKIP: %s needs %s\n", r->test->name, r->tool);
            skipped += r->rounds;
            continue;
        }
        if (!Text_equal(file, r->test->file)) {
            file = r->test->file;
            suite = suite_create(suite_name(arena, file));
            srunner_add_suite(runner, suite);
        }
        TCase *tcase = tcase_create(r->test->name);
        tcase_set_timeout(tcase, SECONDS_FOR_A_TEST);
        tcase_add_loop_test(tcase, r->test, 0, (int)r->rounds);
        suite_add_tcase(suite, tcase);
    }
    return skipped;
}

static void run_suites(Arena *arena, void *has_passed) {
    SRunner *runner = srunner_create(NULL);
    uint32_t skipped = add_suites(arena, runner);
    fflush(stdout);
    srunner_run_all(runner, CK_ENV);
    int ran = srunner_ntests_run(runner);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    printf("%d passed, %d failed, %u skipped\n", ran - failed, failed, skipped);
    *(bool *)has_passed = ran > 0 && failed == 0;
}

static void forget_the_user(void) {
    const char *const names[] = {"LANG",   "LANGUAGE", "NO_COLOR", "XDG_STATE_HOME", "VISUAL",
                                 "EDITOR", "TMUX",     "LINES",    "COLUMNS"};
    for (uint32_t i = 0; i < COUNT_OF(names); i++)
        unsetenv(names[i]);
    setenv("LC_ALL", "C.UTF-8", true);
    setlocale(LC_ALL, "");
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

int main(void) {
    forget_the_user();
    if (!mkdtemp(root)) {
        perror(root);
        return EXIT_FAILURE;
    }
    Budget budget = Budget_default();
    bool has_passed = false;
    Arena_run(&budget, run_suites, &has_passed);
    nftw(root, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    return has_passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
