/* A mark is never lower in silence, and never higher than is earned. */
#include <ctype.h>
#include <string.h>

#include "read/work/autocorrect.h"
#include "support/answers.h"
#include "support/fixture.h"
#include "support/harness.h"

static const char *const METHODS[] = {"lr0", "slr1", "lalr1", "lr1", "ll1"};

static bool is_head(Strings lines, uint32_t i) {
    bool is_above_rule =
        i + 1 < lines.count && Text_starts(Text_skip_spaces(lines.at[i + 1]), "---");
    return is_above_rule || (isupper((unsigned char)*lines.at[i]) && !strchr(lines.at[i], '.') &&
                             strlen(lines.at[i]) < 30);
}

typedef enum { HEADS_DELETED, HEADS_GARBLED, HEADS_TRANSLATED, HEAD_CHANGES } HeadChange;

/* Changes each word of three letters or more, and leaves the rest in its place. */
static const char *changed_head(Arena *arena, const char *line, HeadChange change) {
    Buffer head = Buffer_make(arena);
    for (const char *at = line; *at;) {
        size_t size = 0;
        while (isalpha((unsigned char)at[size]))
            size++;
        for (size_t i = 0; i < size && size > 2; i++) {
            Rune letter = (change == HEADS_GARBLED ? 'k' : U'б') + (Rune)(at[i] % 12);
            Buffer_add_rune(&head, change == HEADS_DELETED ? ' ' : letter);
        }
        Buffer_add_bytes(&head, at, size > 2 ? 0 : MAX(size, 1));
        at += MAX(size, 1);
    }
    return Buffer_text(&head);
}

TEST_EACH(without_its_heads_a_right_sheet_is_right_or_unread, METHODS) {
    uint32_t full = 0;
    for (uint32_t seed = 0; seed < 36; seed++) {
        Lesson *lesson = Answers_lesson(seed, METHODS[round]);
        Strings lines =
            Text_split(arena, Answers_print((Report){.lesson = lesson}, FORMAT_TEXT), '\n');
        for (uint32_t i = 0; i < lines.count; i++)
            if (is_head(lines, i))
                lines.at[i] =
                    changed_head(arena, lines.at[i], seed / ANSWERS_NOTATIONS % HEAD_CHANGES);
        Marks marks = Answers_mark(lesson, Text_join(arena, lines, "\n"));
        EXPECT_NUMBER(marks.mistakes.count, 0);
        EXPECT_NUMBER(Marks_score_at_most(&marks), 100);
        full += Marks_score(&marks) == 100;
    }
    EXPECT(full > 12);
}

/* Replaces one sign in so many with one that no grammar here has, in a block between blank lines.
 */
static const char *garbled(Arena *arena, const char *text, uint32_t block, uint32_t period) {
    char *copy = Arena_copy(arena, text, strlen(text) + 1);
    uint32_t seen = 0;
    for (char *at = copy; *at; at++) {
        block -= at[0] == '\n' && at[1] == '\n';
        if (block == 0 && isalnum((unsigned char)*at) && ++seen % period == 0)
            *at = 'z';
    }
    return copy;
}

TEST_EACH(garbling_a_part_never_raises_the_score, METHODS) {
    uint32_t lowered = 0;
    for (uint32_t seed = 0; seed < 12; seed++) {
        Lesson *lesson = Answers_lesson(seed, METHODS[round]);
        const char *right = Answers_print((Report){.lesson = lesson}, FORMAT_TEXT);
        for (uint32_t block = 3; block < 9; block++) {
            Marks slipped = Answers_mark(lesson, garbled(arena, right, block, 30));
            Marks ruined = Answers_mark(lesson, garbled(arena, right, block, 1));
            EXPECT(Marks_score(&ruined) <= Marks_score_at_most(&slipped));
            lowered += Marks_score(&ruined) < 100;
        }
    }
    EXPECT(lowered > 30);
}

static Marks marks_of(const char *exercise, const char *answer) {
    Lesson *lesson = Fixture_lesson(exercise);
    Task_build(lesson->tasks.at[0], lesson->catalog);
    return Answers_mark(lesson, answer);
}

static MarkedPart part_of(Marks marks, const char *key) {
    FOR_EACH (const MarkedPart, part, marks.parts)
        if (Text_equal(part->key, key))
            return *part;
    Harness_fail(HERE, TEXT("there is no part %s", key));
}

static uint32_t percent_of(Marks marks, const char *key) {
    return Marks_percent(part_of(marks, key).share);
}

#define NEST "S -> a S b | c\n%task slr1 parse a c b\n"
#define NEST_TABLE                                                                                 \
    ",a,b,c,$,S\n0,s2,,s3,,1\n1,,,,acc,\n2,s2,,s3,,4\n3,,r2,,r2,\n4,,s5,,,\n5,,r1,,r1,\n"
#define NEST_TRACE(a, b, c, d, e, f)                                                               \
    "0  a c b $  " a "\n0 a 2  c b $  " b "\n0 a 2 c 3  b $  " c "\n0 a 2 S 4  b $  " d            \
    "\n0 a 2 S 4 b 5  $  " e "\n0 S 1  $  " f "\n"

TEST(nonsense_earns_nothing) {
    EXPECT_NUMBER(
        Marks_score((Marks[]){marks_of(NEST, NEST_TRACE("fee", "fie", "foe", "fum", "fi", "fo"))}),
        0);
    EXPECT_NUMBER(Marks_score((Marks[]){
                      marks_of(NEST, NEST_TRACE("fee", "fee", "fee", "fee", "fee", "fee"))}),
                  0);
    EXPECT_NUMBER(Marks_score((Marks[]){
                      marks_of(NEST, ",a,b,c,$,S\n0,fee,fie,foe,fum,1\n1,fee,fie,foe,fum,\n")}),
                  0);
    EXPECT_NUMBER(percent_of(marks_of(EXPRESSIONS "%task slr1",
                                      "FIRST(E) = {+}\nFIRST(T) = {+}\nFIRST(F) = {+}\n"),
                             "first"),
                  0);
}

TEST(the_words_of_a_trace_may_be_in_any_language) {
    EXPECT_NUMBER(percent_of(marks_of(NEST, NEST_TRACE("empilha 2", "empilha 3", "reduz 2",
                                                       "empilha 5", "reduz 1", "aceita")),
                             "trace"),
                  100);
}

TEST(one_wrong_row_costs_one_row) {
    Marks marks = marks_of(NEST, NEST_TRACE("s2", "s3", "r1", "s5", "r1", "acc"));
    EXPECT_NUMBER(percent_of(marks, "trace"), 83);
}

TEST(an_action_may_stand_one_row_late) {
    EXPECT_NUMBER(percent_of(marks_of(NEST, NEST_TRACE("", "s2", "s3", "r2", "s5", "r1")), "trace"),
                  100);
}

TEST(what_follows_earns_no_more_than_what_is_right) {
    EXPECT_NUMBER(
        Marks_percent(Credit_share((Credit){.right = 1, .followed = 3, .total = 4, .trust = 1})),
        50);
    EXPECT_NUMBER(
        Marks_percent(Credit_share((Credit){.right = 3, .followed = 1, .total = 4, .trust = 1})),
        100);
    EXPECT_NUMBER(
        Marks_percent(Credit_share((Credit){.right = 2, .followed = 2, .total = 4, .trust = .5})),
        75);
}

TEST(a_trace_by_a_table_that_is_mostly_wrong_earns_less) {
    Marks marks =
        marks_of(NEST, ",a,b,c,$,S\n0,s2,,,,1\n2,s2,,,,\n\n0  a c b $  s2\n0 a 2  c b $  error\n");
    EXPECT_NUMBER(percent_of(marks, "table"), 25);
    EXPECT_NUMBER(percent_of(marks, "trace"), 50);
}

static const struct {
    const char *key;
    const char *answer;
} AS_PEOPLE_WRITE[] = {
    {"follow", "Siguientes[S] -> [b, $]   (the start symbol)\n"},
    {"follow", "FOLLOW(S) = {$} ∪ {b} = {b, $}\n"},
    {"follow", "So in the end FOLLOW(S) = {b, $}, as we saw.\n"},
    {"follow", "S  ->  a S b\n   |   c\n\n**FOLLOW(S)** &#61; {b, \\$]\n```\n```\n"},
    {"items", "I0 = closure({S' -> .S})\nS -> .aSb\nS -> .c\nI1 = closure({S' -> S.})\n"
              "Since a may come first, I2 = goto(I0, a) = {\n  S -> a.Sb  // the kernel\n  S -> "
              ".aSb\n  S -> .c\n}\n"
              "I3: goto(I0, c) S -> c. (reduce)\ngoto(I2, c) = closure({S -> c.}) = I3\nI4: S -> "
              "aS.b\nI5: S -> aSb.\n"},
    {"items", "| goto | items | state |\n|---|---|---|\n| | S' -> .S<br>S -> .aSb<br>S -> .c | 0 "
              "|\n| goto(0, S) | S' -> S. | 1 |\n"
              "| goto(0, a) | S -> a.Sb<br>S -> .aSb<br>S -> .c | 2 |\n| goto(0, c) | S -> c. | 3 "
              "|\n| goto(2, S) | S -> aS.b | 4 |\n| goto(4, b) | S -> aSb. | 5 |\n"},
    {"table", ",ACTION a,ACTION b,ACTION c,#,S "
              "(GOTO)\n0,s2,,s3,,1\n1,,,,aceita,\n2,s2,,s3,,4\n3,,r2,,r2,\n4,,s5,,,\n5,,r1,,r1,\n"},
    {"table", NEST_TABLE "\n" NEST_TRACE("s2", "s3", "r2", "s5", "r1", "acc")},
    {"verdict", "The grammar is not LR(0), but it is SLR(1).\n"},
    {"derivation", "S => a S b => a c b\n"},
    {"derivation", "[S a [S c] b]\n"},
};

TEST_EACH(a_right_part_is_right_as_people_write_it, AS_PEOPLE_WRITE) {
    Marks marks = marks_of(NEST, AS_PEOPLE_WRITE[round].answer);
    EXPECT_NUMBER(percent_of(marks, AS_PEOPLE_WRITE[round].key), 100);
    EXPECT(!Marks_have_unread(&marks));
}

TEST(a_picture_in_place_of_a_part_is_unread) {
    Marks marks = marks_of(NEST, "![](automaton.png)\n\n" NEST_TABLE);
    EXPECT_NUMBER(part_of(marks, "items").status, PART_UNREAD);
    EXPECT_NUMBER(percent_of(marks, "table"), 100);
    EXPECT(Marks_score_at_most(&marks) > Marks_score(&marks));
}

TEST(a_column_of_gotos_is_never_taken_for_remarks) {
    Marks marks = marks_of(
        NEST,
        ",a,b,c,$,Jumps\n0,s2,,s3,,1\n1,,,,acc,\n2,s2,,s3,,4\n3,,r2,,r2,\n4,,s5,,,\n5,,r1,,r1,\n");
    EXPECT_NUMBER(part_of(marks, "table").status, PART_UNREAD);
}

TEST(two_actions_may_have_a_word_between_them) {
    Marks marks = marks_of("S -> a S | a\n%task ll1",
                           "| | a | $ |\n|-|-|-|\n| S | S -> a S und S -> a | |\n");
    EXPECT_NUMBER(percent_of(marks, "table"), 100);
}

TEST(contexts_may_be_numbered_in_any_order) {
    const char *exercise = "S -> a A a a | b A b a\nA -> b | ε\n%task full-ll2";
    Marks marks = marks_of(
        exercise, "S1 {$}\nA1 {ba}\nA2 {aa}\n\n,aa,ab,ba,bb\nS1,1,1,,2\nA1,,,4,3\nA2,4,,3,\n");
    EXPECT_NUMBER(percent_of(marks, "contexts"), 100);
    EXPECT_NUMBER(percent_of(marks, "table"), 100);
}

TEST(what_an_office_program_corrects_is_put_back) {
    const Grammar *g = Fixture_grammar("S -> ( c ) | id");
    EXPECT_TEXT(Autocorrect_undo(arena, g, "S -> ©\tId\tS3"), "S -> (c)\tid\tS3");
}
