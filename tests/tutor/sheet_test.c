/* Whole sheets on random grammars: the printed solution, the worksheet, and one slip followed
 * through. */

#include "export/format.h"
#include "model/ll/ll_table.h"
#include "model/lr/lr_table.h"
#include "present/marking/marking.h"
#include "present/show.h"
#include "support/answers.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/shell.h"
#include "support/spell.h"
#include "topics/marking/own_sets.h"

static const char *const METHOD_KEYS[] = {"lr0", "slr1", "lalr1", "lr1",
                                          "lr2", "ll1",  "ll2",   "full-ll2"};
static const Format FORMATS[] = {FORMAT_TEXT, FORMAT_MARKDOWN, FORMAT_LATEX};

TEST_EACH(the_printed_solution_scores_100_and_the_worksheet_0, METHOD_KEYS) {
    for (uint32_t seed = 0; seed < 42; seed++) {
        Lesson *lesson = Answers_lesson(seed, METHOD_KEYS[round]);
        Format format = FORMATS[seed / ANSWERS_NOTATIONS % COUNT_OF(FORMATS)];
        if (Table_row_count(lesson->tasks.at[0]->c->table) > 40)
            continue;
        Marks solved = Answers_mark(
            lesson, Answers_print((Report){.lesson = lesson, .steps = seed % 4 == 3}, format));
        EXPECT_NUMBER(solved.mistakes.count, 0);
        EXPECT(Marks_are_full(&solved));
        EXPECT_NUMBER(Marks_score(&solved), 100);
        Marks blank = Answers_mark(
            lesson, Answers_print((Report){.lesson = lesson, .worksheet = true}, format));
        EXPECT_NUMBER(Marks_score(&blank), 0);
    }
}

static const char *set_lines(const View *v, SetKind kind, const OwnSets *sets) {
    Buffer text = Buffer_make(v->arena);
    FOR_RANGE (symbol, v->g->nonterminals) {
        Strings members = {0};
        FOR_EACH (const Part, member, sets->sets[kind][symbol])
            PUSH(v->arena, members, Line_text(v->arena, Show_terminals(v, member->string)));
        Buffer_add(&text, TEXT("%s = {%s}\n", Line_text(v->arena, OwnSets_name(v, kind, symbol)),
                               Text_join(v->arena, members, ", ")));
    }
    return Buffer_text(&text);
}

/* The student's table is that of the true algorithm, run on their own FOLLOW sets. */
static const char *table_from(const View *v, const OwnSets *sets) {
    Construction *c = Arena_copy(v->arena, v->c, v->c->method->size);
    Passes follow = {.sets = GrowingSets_make(v->arena, c->la->sets, v->g->symbols.count)};
    FOR_RANGE (symbol, v->g->nonterminals)
        FOR_EACH (const Part, member, sets->sets[SET_FOLLOW][symbol])
            GrowingSets_add(&follow.sets, symbol, Sets_single(c->la->sets, member->string.at[0]),
                            0);
    c->follow = &follow;
    c->history = (History){.arena = v->arena};
    c->table = c->top_down ? LlTable_build(c) : LrTable_build(c);
    Task task = {.method = c->method, .c = c};
    Lesson lesson = *v->lesson;
    lesson.tasks.at = &(Task *){&task};
    return Answers_print((Report){.lesson = &lesson}, FORMAT_CSV);
}

static const char *const USING_FOLLOW[] = {"slr1", "ll1"};

TEST_EACH(one_slip_that_is_followed_through_is_the_one_cause, USING_FOLLOW) {
    uint32_t followed = 0;
    for (uint32_t seed = 0; seed < 200; seed++) {
        Lesson *lesson = Fixture_lesson(
            TEXT("%%weight items 0\n%%weight select 0\n%%weight verdict 0\n%s\n%%task %s",
                 Oracle_grammar(seed), USING_FOLLOW[round]));
        Task_build(lesson->tasks.at[0], lesson->catalog);
        View v = View_of(View_make(arena, lesson, CHARSET_UNICODE), lesson->tasks.at[0]->c);
        OwnSets sets = OwnSets_make(arena, v.c);
        SymbolId slipped =
            v.g->nonterminals.first + seed % (v.g->nonterminals.end - v.g->nonterminals.first);
        if (sets.sets[SET_FOLLOW][slipped].count < 2)
            continue;
        sets.sets[SET_FOLLOW][slipped].count--;
        FOR_RANGE (symbol, v.g->nonterminals)
            if (symbol != slipped)
                sets.sets[SET_FOLLOW][symbol] = OwnSets_implied(&sets, SET_FOLLOW, symbol);
        Marks marks =
            Answers_mark(lesson, TEXT("%s%s\n%s", set_lines(&v, SET_FIRST, &sets),
                                      set_lines(&v, SET_FOLLOW, &sets), table_from(&v, &sets)));
        uint32_t causes = 0;
        FOR_EACH (const Mistake, mistake, marks.mistakes) {
            causes += !mistake->follows;
            followed += mistake->follows;
            EXPECT(mistake->follows || Text_starts(Line_text(arena, mistake->row), "FOLLOW("));
        }
        EXPECT_NUMBER(causes, 1);
        EXPECT(Marks_score(&marks) >= 75 && Marks_score(&marks) < 100);
    }
    EXPECT(followed > 20);
}

static const char *const LANGUAGES[] = {"en", "ro"};

TEST_EACH(each_bundled_solution_is_correct, LANGUAGES) {
    Ran ran = Shell_run("for g in $(lrtutor --list | grep -o '[^ ]*\\.g '); do\n"
                        "  case $g in primer.g|phrases.g|two-trees.g|layers.g) continue;; esac\n"
                        "  lrtutor $g -f g | grep -q '^%%attributes' && continue\n"
                        "  for f in txt md tex; do lrtutor --lang %s $g -o s.$f && lrtutor --lang "
                        "%s --exercise $g --check s.$f >said || cat said; done\n"
                        "done",
                        LANGUAGES[round], LANGUAGES[round]);
    EXPECT_TEXT(ran.out, "");
    EXPECT_TEXT(ran.err, "");
}

#define ASKED "Is the grammar SLR(1)? Why?\n"

static const struct {
    const char *text;
    bool says_yes;
} VERDICTS[] = {
    {ASKED "No cell has two actions.", true},
    {ASKED "No shift/reduce conflicts.", true},
    {ASKED "No state has a conflict.", true},
    {ASKED "There are no conflicts, so it is.", true},
    {ASKED "It is, since the table is conflict-free.", true},
    {ASKED "Nu există conflicte.", true},
    {"There are no conflicts, so the grammar is SLR.", true},
    {"The table has no conflicts => SLR(1)", true},
    {"Yes, there are no conflicts in the table.", true},
    {"Is the grammar SLR(1)? Yes.\nThe conflict of LR(0) is in I2.", true},
    {"Is the grammar SLR(1)? No.\nNo conflict is in I0.", false},
    {ASKED "No", false},
    {ASKED "No, a cell has two actions.", false},
    {ASKED "No state 2 has a conflict", false},
    {ASKED "No shift/reduce conflict, but a reduce/reduce conflict.", false},
    {ASKED "It is ambiguous, and I2 has a conflict.", false},
    {ASKED "Nu, există conflicte.", false},
    {"A conflict in I2 => not SLR", false},
    {"No, there is a conflict in I2.", false},
};

TEST_EACH(a_verdict_is_read_by_its_sense, VERDICTS) {
    static const char *const GRAMMARS[] = {"S -> S S | a", "S -> a S | b"};
    for (int is_slr = 0; is_slr < 2; is_slr++) {
        Lesson *lesson = Fixture_lesson(TEXT("%%weight first 0\n%%weight follow 0\n%%weight items "
                                             "0\n%%weight table 0\n%s\n%%task slr1",
                                             GRAMMARS[is_slr]));
        Task_build(lesson->tasks.at[0], lesson->catalog);
        EXPECT_NUMBER(Answers_mark(lesson, VERDICTS[round].text).mistakes.count,
                      VERDICTS[round].says_yes != is_slr);
    }
}

TEST(a_conflict_that_is_said_to_be_resolved_is_no_verdict) {
    Shell_write("g.g", "S -> a S | b\n");
    Shell_write("a.txt", "FOLLOW(S) = {$}\n" ASKED "FOLLOW resolves the LR(0) conflict in I2.\n");
    EXPECT_LACKS(Shell_output("lrtutor g.g -m slr1 --check a.txt -f json"), "\"verdict\"");
}

TEST(bars_need_not_stand_at_the_edges) {
    static const char *const RULES[] = {"", "---|---|---\n", "------+-------+----\n"};
    for (uint32_t i = 0; i < COUNT_OF(RULES); i++) {
        Shell_write("a.txt",
                    TEXT("X | FIRST | FOLLOW\n%sE | (, id | +, ), $\nT | (, id | +, *, ), $\nF | "
                         "(, id | +, *, ), $\n\nStack | Input | Action\n%s0 | id $ | s5\n0 id 5 | "
                         "$ | r6\n0 F 3 | $ | r4\n0 T 2 | $ | r2\n0 E 1 | $ | acc\n",
                         RULES[i], RULES[i]));
        const char *marks = Shell_output("lrtutor expr.g -m slr1 -i id --check a.txt -f json");
        EXPECT_HAS(marks, "\"follow\"");
        EXPECT_HAS(marks, "\"trace\"");
    }
}

TEST(a_reduction_in_the_wrong_column_is_no_extra_state) {
    Shell_write("g.g", "S -> A a | A b\nA -> c\n");
    Shell_write("a.csv", "state,a,b,c,$,S,A\n0,,,s3,,1,2\n1,,,,acc,,\n2,s4,s5,,,,\n3,,,,r3,,\n4,,,,"
                         "r1,,\n5,,,,r2,,\n");
    const char *marks = Shell_run("lrtutor g.g -m lalr1 --check a.csv").out;
    EXPECT_HAS(marks, "Row 3, column $");
    EXPECT_LACKS(marks, "Extra state");
}
