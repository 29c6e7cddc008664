/* How a test is declared, and what it can expect.
 *
 * A test registers itself with Check, in the suite that is named after its file. It runs in its
 * own process, in an empty folder that is also its HOME, and within an attempt on `arena`. */
#ifndef LRTUTOR_TESTS_SUPPORT_HARNESS_H
#define LRTUTOR_TESTS_SUPPORT_HARNESS_H

#include "base/text.h"

#include <check.h>

typedef void TestBody(Arena *arena, uint32_t round);

void Harness_register(const TTest *test, uint32_t rounds, const char *tool);
void Harness_run(TestBody *body, uint32_t round);
Arena *Harness_arena(void);

/* Runs once for each `round` below `rounds`. It is skipped where the program `tool` is missing. */
#define TEST_WITH(name, rounds, tool)                                                              \
    static TestBody name##_body;                                                                   \
    START_TEST(name) {                                                                             \
        Harness_run(name##_body, (uint32_t)_i);                                                    \
    }                                                                                              \
    END_TEST                                                                                       \
    __attribute__((constructor)) static void name##_register(void) {                               \
        Harness_register(name, rounds, tool);                                                      \
    }                                                                                              \
    static void name##_body(__attribute__((unused)) Arena *arena,                                  \
                            __attribute__((unused)) uint32_t round)

#define TEST(name) TEST_WITH(name, 1, NULL)
#define TEST_EACH(name, table) TEST_WITH(name, COUNT_OF(table), NULL)
#define TEST_NEEDING(name, tool) TEST_WITH(name, 1, tool)

typedef struct {
    const char *file;
    int line;
} Here;

#define HERE ((Here){__FILE__, __LINE__})
#define TEXT(...) Text_format(Harness_arena(), __VA_ARGS__)

/* Says what is being tried, such as a random grammar. A failure shows it. */
void Harness_trying(const char *what);
_Noreturn void Harness_fail(Here here, const char *message);

void Expect_number(Here here, const char *what, int64_t found, int64_t expected);
void Expect_text(Here here, const char *found, const char *expected);
void Expect_part(Here here, const char *found, const char *part, bool is_there);

/* Unlike Check's own assertions, these cost nothing while they hold. */
#define EXPECT(condition) ((condition) ? (void)0 : Harness_fail(HERE, "not true: " #condition))
#define EXPECT_NUMBER(found, expected)                                                             \
    Expect_number(HERE, #found, (int64_t)(found), (int64_t)(expected))
#define EXPECT_TEXT(found, expected) Expect_text(HERE, found, expected)
/* These two take any run of spaces and line ends for one space. */
#define EXPECT_HAS(found, part) Expect_part(HERE, found, part, true)
#define EXPECT_LACKS(found, part) Expect_part(HERE, found, part, false)

bool Harness_has(const char *whole, const char *part);

#endif
