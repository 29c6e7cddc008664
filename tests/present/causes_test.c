/* Holds what is said of a conflict against the classes of the grammar, which are decided apart. */
#include "present/plain.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "topics/tools.h"

typedef struct {
    Plain plain;
    Buffer text;
} Collector;

static void collect(Plain *plain, Line line) {
    Buffer *text = &((Collector *)plain)->text;
    Buffer_add(text, TEXT("%s\n", Line_text(Harness_arena(), line)));
}

static const char *explained(Lesson *lesson, const Task *task) {
    Collector collector = {Plain_make(collect, 1000, false), Buffer_make(Harness_arena())};
    View v = View_of(View_make(Harness_arena(), lesson, CHARSET_UNICODE), task->c);
    EXPECT_NUMBER(ConflictReport_write_all(&collector.plain.document, &v), STOP_NONE);
    return Buffer_text(&collector.text);
}

static bool is_in(const Grammar *g, const char *method) {
    return Construction_is_in_class(
        Method_build(Harness_arena(), Fixture_method(method), g, (BuildOptions){0}));
}

/* If some conflict is given these words, the grammar is not in that class. If a method's table has
 * conflicts and the grammar is in the class, then each of them must be given `otherwise`. */
static const struct {
    const char *method;
    const char *words;
    const char *class;
    const char *otherwise;
} CLAIMS[] = {
    {"lr0", "is too few", "lr1", "Use "},
    {"slr1", "is too few", "lr1", "Use "},
    {"slr1", "LALR(1) has the conflict too", "lalr1", "FOLLOW is too coarse"},
    {"lalr1", "is too few", "lr1", "Merging made it"},
    {"lr1", "does not help", "lr4", "is too few"},
    {"lr2", "is ambiguous", "lr3", "Use LR(3)"},
    {"ll1", "does not help", "full-ll4", "is too few"},
    {"ll1", "Left recursion.", "full-ll3", "is too few"},
    {"ll2", "are too few", "full-ll2", "mixes contexts"},
    {"ll3", "are too few", "full-ll3", "mixes contexts"},
};

static const char *const SPECIAL[] = {
    POINTER,
    NOT_LALR,
    NEEDS_TWO,
    TWO_CONTEXTS,
    EXPRESSIONS,
    "S -> a A a a a | b A b a a\nA -> b | ε\n",
    "S -> P x x y | Q x x z\nP -> w\nQ -> w\n",
    "S -> a S a | a\n",
    "S -> a a a b | a a a c\n",
};

TEST_EACH(no_stated_cause_contradicts_the_classes, CLAIMS) {
    uint32_t claimed = 0;
    uint32_t denied = 0;
    for (uint32_t seed = 0; seed < 80 + COUNT_OF(SPECIAL); seed++) {
        Lesson *lesson = Fixture_lesson(seed < 80 ? Oracle_grammar(seed) : SPECIAL[seed - 80]);
        const Task *task = Fixture_task(lesson, CLAIMS[round].method, NULL);
        if (task->c->table->conflicts.count == 0 || task->c->table->conflicts.count > 4)
            continue;
        const char *said = explained(lesson, task);
        claimed += Harness_has(said, CLAIMS[round].words);
        if (is_in(lesson->g, CLAIMS[round].class)) {
            EXPECT_LACKS(said, CLAIMS[round].words);
            EXPECT_HAS(said, CLAIMS[round].otherwise);
            denied++;
        }
    }
    EXPECT(claimed > 0 && denied > 0);
}
