#include "present/lesson/feedback.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "topics/automaton/item_skills.h"
#include "topics/lalr/tables.h"
#include "topics/ll/tables.h"
#include "topics/lr/tables.h"
#include "topics/methods.h"
#include "topics/sets/mistaken_sets.h"
#include "topics/sets/set_skills.h"
#include "topics/table/table_skills.h"

/* The question of that skill with this number, from 0. */
static Judgement judge(const char *grammar, const char *method, const char *sentence,
                       const Skill *skill, uint32_t number, const char *typed) {
    Lesson *lesson = Fixture_lesson(grammar);
    const Task *task = Fixture_task(lesson, method, sentence);
    Questions questions = Questions_list(Harness_arena(), task);
    FOR_EACH (const Question, question, questions)
        if (question->skill == skill && number-- == 0)
            return Judgement_make(Harness_arena(), &lesson->notation, task, question, typed);
    Harness_fail(HERE, "there is no such question");
}

typedef struct {
    const char *grammar;
    const char *method;
    const Skill *skill;
    uint32_t number;
    const char *typed;
    const Misconception *misconception;
} Answered;

static Judgement judge_answered(const Answered *a) {
    Harness_trying(a->typed);
    const char *sentence = a->skill->subject == SUBJECT_MOVE ? "a b c c" : NULL;
    return judge(a->grammar, a->method, sentence, a->skill, a->number, a->typed);
}

#define RIGHT NULL
#define BY_STATE "%notation two-stacks\nS -> a b c c\n"

static const Answered RIGHT_ANSWERS[] = {
    {SEMINAR, "slr1", &FIRST_SKILL, 1, "{b, eps}", RIGHT},
    {SEMINAR, "slr1", &FIRST_SKILL, 1, "λ b", RIGHT},
    {SEMINAR, "ll2", &FOLLOW_SKILL, 0, "cc, $, c$", RIGHT},
    {SEMINAR, "slr1", &CLOSURE_SKILL, 0, "S->.aAc, S → • a S B", RIGHT},
    {TWO_C, "lr1", &CLOSURE_SKILL, 0, "C -> .d, d/c; C -> .cC, c/d; S -> .CC, $", RIGHT},
    {TWO_C, "lr1", &CLOSURE_SKILL, 0, "[S -> .CC; $] [C -> .d; c|d] [C -> .cC; c] [C -> .cC; d]",
     RIGHT},
    {SEMINAR, "slr1", &TARGET_SKILL, 0, "new", RIGHT},
    {TWO_C, "lalr1", &MERGE_SKILL, 0, "I6", RIGHT},
    {SEMINAR, "slr1", &LR_ROW_SKILL, 0, "S 1, a shift 2", RIGHT},
    {SEMINAR, "slr1", &LR_MOVE_SKILL, 0, "shift 2", RIGHT},
    {SEMINAR, "slr1", &LR_MOVE_SKILL, 2, "r4", RIGHT},
    {SEMINAR, "ll2", &LL_MOVE_SKILL, 0, "S -> aAc", RIGHT},
    {SEMINAR, "ll1", &VERDICT_SKILL, 0, "No, there is a conflict", RIGHT},
    {SEMINAR, "ll1", &VERDICT_SKILL, 0, "not LL(1)", RIGHT},
    {EXPRESSIONS, "slr1", &FIRST_SKILL, 0, "FIRST(E) = { (, id }.", RIGHT},
    {EXPRESSIONS, "slr1", &KERNEL_SKILL, 0, "I1 = {E'->E., E->E.+T}", RIGHT},
    {EXPRESSIONS, "slr1", &CLOSURE_SKILL, 0, "E->.E+T|.T, T->.T*F | T->.F, F->.(E)|.id", RIGHT},
    {TWO_C, "lr1", &CLOSURE_SKILL, 0, "(S->.CC,$) (C->.cC,c/d) (C->.d,c/d)", RIGHT},
    {TWO_C, "lalr1", &MERGE_SKILL, 0, "I3 and I6", RIGHT},
    {TWO_C, "lalr1", &MERGE_SKILL, 0, "I36", RIGHT},
    {SEMINAR, "slr1", &LR_ROW_SKILL, 0, "ACTION[0, a] = s2, GOTO[0,S]=1", RIGHT},
    {EXPRESSIONS, "slr1", &LR_ROW_SKILL, 2, "+ ) $ r2, s7 on *", RIGHT},
    {EXPRESSIONS, "lr0", &LR_ROW_SKILL, 3, "all r4", RIGHT},
    {SEMINAR, "ll1", &LL_ROW_SKILL, 1, "M[A, b] = 3, M[c, A] = A -> eps", RIGHT},
    {SEMINAR, "slr1", &LR_MOVE_SKILL, 0, "shift to state 2", RIGHT},
    {SEMINAR, "slr1", &UNCOVER_SKILL, 0, "goto 9", RIGHT},
    {SEMINAR, "ll2", &LL_MOVE_SKILL, 1, "match", RIGHT},
    {BY_STATE, "lr0", &LR_ROW_SKILL, 0, "shift, a s2, S s1", RIGHT},
    {BY_STATE, "lr0", &LR_MOVE_SKILL, 0, "shift", RIGHT},
    {BY_STATE, "lr0", &LR_MOVE_SKILL, 0, "s2", RIGHT},
};

TEST_EACH(an_answer_is_typed_as_on_paper, RIGHT_ANSWERS) {
    EXPECT(judge_answered(&RIGHT_ANSWERS[round]).is_right);
}

static const Answered WRONG_ANSWERS[] = {
    {TAILS, "ll1", &FOLLOW_SKILL, 2, "+, ), $, eps", &EMPTY_IN_FOLLOW},
    {TAILS, "ll1", &FOLLOW_SKILL, 0, ")", &END_FORGOTTEN},
    {"S -> A b\nA -> a | ε\n", "ll1", &FIRST_SKILL, 0, "a", &NULLABLE_OPAQUE},
    {"S -> a A | A b\nA -> c\n", "ll1", &FOLLOW_SKILL, 0, "$, b", &FOLLOW_BACKWARDS},
    {EXPRESSIONS, "lr0", &CLOSURE_SKILL, 0, "E -> .E+T, E -> .T", &CLOSURE_STOPPED},
    {SEMINAR, "slr1", &KERNEL_SKILL, 0, "S' -> .S", &DOT_NOT_MOVED},
    {SEMINAR, "slr1", &TARGET_SKILL, 4, "new", &KNOWN_STATE_MISSED},
    {TWO_C, "lr1", &CLOSURE_SKILL, 0, "S -> .CC, $; C -> .cC, $; C -> .d, $", &LOOKAHEAD_COPIED},
    {TWO_C, "lr1", &CLOSURE_SKILL, 0, "S -> .CC, $; C -> .cC, c/d/$; C -> .d, c/d/$",
     &LOOKAHEAD_FROM_FOLLOW},
    {SEMINAR, "slr1", &LR_ROW_SKILL, 6, "a r1, b r1, c r1, $ r1", &ROW_AS_LR0},
    {SEMINAR, "slr1", &UNCOVER_SKILL, 1, "9", &WRONG_POP},
    {SEMINAR, "slr1", &LR_MOVE_SKILL, 2, "r9", &NUMBERS_MIXED},
    {EXPRESSIONS, "slr1", &FOLLOW_SKILL, 1, "*", &FOLLOW_NOT_PASSED},
    {SEMINAR, "slr1", &FIRST_SKILL, 1, "b", &EMPTY_FORGOTTEN},
    {SEMINAR, "ll1", &LL_ROW_SKILL, 1, "b 3", &EMPTY_ENTRIES_FORGOTTEN},
    {"%left +\n" AMBIGUOUS_SUM, "slr1", &LR_ROW_SKILL, 4, "+ s3/r1, $ r1", &PRECEDENCE_IGNORED},
    {SEMINAR, "slr1", &FIRST_SKILL, 0, "c", NULL},
    {SEMINAR, "ll2", &LL_MOVE_SKILL, 1, "match b", NULL},
    {BY_STATE, "lr0", &LR_MOVE_SKILL, 0, "s99", NULL},
};

TEST_EACH(a_misconception_is_named_only_where_it_gives_the_answer, WRONG_ANSWERS) {
    Judgement judgement = judge_answered(&WRONG_ANSWERS[round]);
    EXPECT(!judgement.trouble && !judgement.is_right);
    EXPECT(judgement.misconception == WRONG_ANSWERS[round].misconception);
}

TEST(a_wrong_answer_is_taken_apart) {
    Judgement judgement = judge(TAILS, "ll1", NULL, &FOLLOW_SKILL, 4, "+, id, ), (");
    EXPECT_NUMBER(judgement.right.count, 2);
    EXPECT_NUMBER(judgement.missing.count, 2);
    EXPECT_NUMBER(judgement.extra.count, 2);
}

TEST(what_cannot_be_read_is_not_judged) {
    EXPECT_HAS(judge(SEMINAR, "slr1", NULL, &FIRST_SKILL, 0, "a, z").trouble, "At \"z\"");
    EXPECT_HAS(judge(SEMINAR, "ll2", NULL, &FIRST_SKILL, 1, "bcc,bbc,λ").trouble, "cut to 2");
    EXPECT_HAS(judge(SEMINAR, "slr1", "a c", &LR_MOVE_SKILL, 0, "shift").trouble,
               "with its number");
}

static void expect_hints_right(const Lesson *lesson, const Task *task) {
    Arena *arena = Arena_new(Harness_arena());
    Questions questions = Questions_list(arena, task);
    FOR_EACH (const Question, q, questions) {
        View v = View_at(View_make(arena, lesson, CHARSET_UNICODE), task, q->asked_at);
        const char *answer =
            Line_text(arena, Feedback_parts(&v, q, Question_answer(arena, task, q)));
        if (!Judgement_make(arena, &lesson->notation, task, q, answer).is_right)
            Harness_fail(HERE, TEXT("%s: %s %s", task->method->name,
                                    Line_text(arena, q->skill->question(&v, q)), answer));
        EXPECT(q->asked_at <= q->shown_at && q->shown_at < Task_step_count(task));
    }
    Arena_free(arena);
}

TEST_WITH(the_answer_that_a_hint_gives_is_right_when_it_is_typed, METHODS.count, NULL) {
    const char *const notations[] = {"dragon", "triples", "two-stacks", "from-one"};
    for (uint32_t seed = 0; seed < 24; seed++) {
        Lesson *lesson =
            Fixture_lesson(TEXT("%%notation %s\n%s", notations[seed % 4], Oracle_grammar(seed)));
        const char *sentence = lesson->g->end > 0 ? Grammar_name(lesson->g, 0) : "";
        expect_hints_right(lesson, Fixture_task(lesson, METHODS.methods[round]->key, sentence));
    }
}
