/* The test program, which shares the tests out among the cores.
 * CK_RUN_SUITE=model/parse or CK_RUN_CASE=name picks what it runs. */
#include "support/harness.h"

#include "base/file.h"

#include <ftw.h>
#include <limits.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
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

static bool can_run(Arena *arena, const Registered *r) {
    return !r->tool || has_program(arena, r->tool);
}

typedef struct {
    int ran;
    int failed;
} Tally;

static void run_round(Arena *arena, const Registered *r, uint32_t round, Tally *tally) {
    Suite *suite = suite_create(suite_name(arena, r->test->file));
    TCase *tcase = tcase_create(r->test->name);
    tcase_set_timeout(tcase, SECONDS_FOR_A_TEST);
    tcase_add_loop_test(tcase, r->test, (int)round, (int)round + 1);
    suite_add_tcase(suite, tcase);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_SILENT);
    tally->ran += srunner_ntests_run(runner);
    tally->failed += srunner_ntests_failed(runner);
    if (srunner_ntests_failed(runner) > 0)
        srunner_print(runner, CK_NORMAL);
    fflush(stdout);
    srunner_free(runner);
}

/* Each round of each test has a number. A worker runs those that it is the first to claim, which
 * it does by making a folder of that name. */
static Tally work(Arena *arena) {
    Tally tally = {0};
    uint32_t number = 0;
    for (const Registered *r = registered; r < registered + registered_count; r++)
        for (uint32_t round = 0; round < r->rounds && can_run(arena, r); round++)
            if (mkdir(Text_format(arena, "%s/%u", root, number++), S_IRWXU) == 0)
                run_round(arena, r, round, &tally);
    return tally;
}

/* There is one worker more than there are cores, since tests of the screen mostly wait. */
static Tally run_workers(Arena *arena) {
    long workers = sysconf(_SC_NPROCESSORS_ONLN) + 1;
    int results[2];
    if (pipe(results) != 0)
        return (Tally){.failed = 1};
    for (long i = 0; i < workers; i++) {
        if (fork() == 0) {
            Tally tally = work(arena);
            _exit(write(results[1], &tally, sizeof tally) != sizeof tally);
        }
    }
    Tally total = {0};
    for (long i = 0; i < workers; i++) {
        int status = 0;
        Tally tally = {0};
        if (wait(&status) < 0 || status != 0 ||
            read(results[0], &tally, sizeof tally) != sizeof tally)
            tally = (Tally){1, 1};
        total.ran += tally.ran;
        total.failed += tally.failed;
    }
    return total;
}

static void run_suites(Arena *arena, void *has_passed) {
    uint32_t skipped = 0;
    for (const Registered *r = registered; r < registered + registered_count; r++) {
        if (!can_run(arena, r)) {
            printf("SKIP: %s needs %s\n", r->test->name, r->tool);
            skipped += r->rounds;
        }
    }
    fflush(stdout);
    Tally total = run_workers(arena);
    printf("%d passed, %d failed, %u skipped\n", total.ran - total.failed, total.failed, skipped);
    *(bool *)has_passed = total.ran > 0 && total.failed == 0;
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
