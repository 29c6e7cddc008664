#include "base/random.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/shell.h"
#include "support/spell.h"
#include "topics/table/table_check.h"

typedef struct {
    const Construction *c;
    uint32_t *names; /* by state */
    uint32_t columns;
    const char **cells; /* by state, then by symbol */
} Filled;

static Filled right_paper(const Construction *c, Random *random) {
    Arena *arena = Harness_arena();
    uint32_t rows = Table_row_count(c->table);
    Filled paper = {c, NEW_ARRAY(arena, uint32_t, rows), c->g->nonterminals.end, NULL};
    paper.cells = NEW_ARRAY(arena, const char *, rows *paper.columns);
    for (StateId state = 0; state < rows; state++) {
        uint32_t other = Random_below(random, state + 1);
        paper.names[state] = paper.names[other];
        paper.names[other] = state;
    }
    for (EntryId id = 0; id < c->table->entries.count; id++) {
        Action action = Table_action(c->table, id);
        Cell place = Table_cell_of(c->table, id);
        const char **cell = &paper.cells[place.row * paper.columns + place.column];
        const char *text = Spell_action(c, action);
        if (action.kind == ACTION_SHIFT || action.kind == ACTION_GOTO)
            text = TEXT("%s%u", action.kind == ACTION_SHIFT ? "s" : "", paper.names[action.target]);
        *cell = *cell ? TEXT("%s/%s", *cell, text) : text;
    }
    return paper;
}

static const char *column_name(const Filled *paper, SymbolId symbol) {
    return Spell_symbols(paper->c->g, (Symbols){&symbol, 1, 0});
}

/* The rows are written in the order of their names. */
static TableMarks mark(const Lesson *lesson, const Filled *paper) {
    Buffer text = Buffer_make(Harness_arena());
    Indices names = {paper->names, Table_row_count(paper->c->table), 0};
    for (SymbolId symbol = 0; symbol < paper->columns; symbol++)
        Buffer_add(&text, TEXT(",%s", column_name(paper, symbol)));
    for (uint32_t name = 0; name < names.count; name++) {
        Buffer_add(&text, TEXT("\n%u", name));
        for (SymbolId symbol = 0; symbol < paper->columns; symbol++) {
            const char *cell = paper->cells[Indices_find(&names, name) * paper->columns + symbol];
            Buffer_add(&text, TEXT(",%s", cell ? cell : ""));
        }
    }

    Harness_trying(TEXT("%s\n%s", Spell_grammar(lesson->g), Buffer_text(&text)));
    Arena *arena = Harness_arena();
    Diagnostics diagnostics = Diagnostics_make(arena);
    Paper read = {0};
    Paper_add(arena, &read, lesson->g, "answer.csv", (Bytes){Buffer_text(&text), text.bytes.count},
              NULL, &diagnostics);
    TableSyntax syntax = {Writing_make(arena, lesson->g, &lesson->notation, 1, ""), false,
                          paper->c->k, false, false};
    return TableCheck_make(
        arena, paper->c,
        WrittenTable_read(arena, syntax, &read, (Range){0, read.count}, &diagnostics));
}

static const char *random_cell(const Filled *paper, SymbolId column, Random *random) {
    const Grammar *g = paper->c->g;
    uint32_t state = Random_below(random, Table_row_count(paper->c->table));
    uint32_t kind = Random_below(random, 3);
    if (kind == 0)
        return "";
    if (Grammar_is_nonterminal(g, column))
        return TEXT("%u", state);
    return kind == 1 ? TEXT("s%u", state)
                     : TEXT("r%u", 1 + Random_below(random, g->productions.count - 1));
}

static const char *const METHODS[] = {"lr0", "slr1", "lalr1", "lr1"};

TEST_EACH(one_damaged_cell_among_renamed_states_is_just_that_mistake, METHODS) {
    for (uint32_t seed = 0; seed < 500; seed++) {
        Random random = {seed + 1000 * round};
        Lesson *lesson = Fixture_lesson(Oracle_grammar(seed));
        Filled paper = right_paper(Fixture_task(lesson, METHODS[round], NULL)->c, &random);
        EXPECT_NUMBER(mark(lesson, &paper).mistakes.count, 0);
        StateId state = Random_below(&random, Table_row_count(paper.c->table));
        SymbolId column = Random_below(&random, paper.columns);
        const char **cell = &paper.cells[state * paper.columns + column];
        const char *right = *cell ? *cell : "";
        do
            *cell = random_cell(&paper, column, &random);
        while (Text_equal(*cell, right));
        TableMarks marks = mark(lesson, &paper);
        EXPECT_NUMBER(marks.mistakes.count, 1);
        EXPECT_NUMBER(marks.mistakes.at[0].kind, MISTAKE_CELL);
        EXPECT_TEXT(marks.mistakes.at[0].row->name, TEXT("%u", paper.names[state]));
        EXPECT_TEXT(marks.mistakes.at[0].column->name, column_name(&paper, column));
    }
}

/* Fewer are possible: two slips can add up to other names for the states. */
TEST_EACH(several_damaged_cells_are_no_more_mistakes_than_that, METHODS) {
    for (uint32_t seed = 0; seed < 150; seed++) {
        Random random = {seed + 1000 * round};
        Lesson *lesson = Fixture_lesson(Oracle_grammar(seed));
        Filled paper = right_paper(Fixture_task(lesson, METHODS[round], NULL)->c, &random);
        const Table *table = paper.c->table;
        uint32_t damaged = 2 + seed % 2;
        for (uint32_t i = 0; i < damaged; i++) {
            Cell cell = Table_cell_of(table, Random_below(&random, table->entries.count));
            paper.cells[cell.row * paper.columns + cell.column] =
                random_cell(&paper, cell.column, &random);
        }
        ck_assert_uint_le(mark(lesson, &paper).mistakes.count, damaged);
    }
}

TEST(a_row_whose_only_cell_is_wrong_is_no_extra_state) {
    Shell_write("g.g", "S -> a S | b\n");
    Shell_write("answer", ",a,b,$,S\n0,s2,s3,,1\n1,,,acc,\n2,s2,s3,,\n3,,,r2,\n4,,,r2,\n");
    Ran ran = Shell_run("lrtutor g.g --check answer");
    EXPECT_HAS(ran.out, "answer: 2 mistakes");
    EXPECT_HAS(ran.out, "Row 2, column S: 4 is missing.");
    EXPECT_HAS(ran.out, "Row 4, column $: r2 should be r1.");
}

/* Tables in which the one wrong cell makes another row look like the right one. */
static const struct {
    const char *grammar;
    const char *method;
    const char *table;
    const char *said;
} MISLEADING[] = {
    {"S -> c S a S | a b", "slr1",
     ",c,a,b,$,S\n0,,s3,,,\n1,,s2,,,6\n2,,,s4,,\n3,s7,s2,,,5\n4,,r2,,r2,\n5,,r1,,r1,\n6,,,,acc,\n"
     "7,s7,s2,,,0\n",
     "Row 1, column c: s7 is missing."},
    {"S -> a b a B\nA -> b B b | c A | a\nB -> a b b | a B A", "lr0",
     ",a,b,c,$,S,A,B\n0,s6,s12,s0,,,2,\n1,,s4,,,,,\n2,r3,r3,r3,r3,,,\n3,s5,,,,15,,\n"
     "4,r5,r5,r5,r5,,,\n5,,s12,,,,,\n6,r4,r4,r4,r4,,,\n7,s6,s12,s0,,,14,\n8,r1,r1,r1,r1,,,\n"
     "9,,s13,,,,,\n10,s10,s1,,,,,7\n11,s16,,,,,,\n12,s10,,,,,,9\n13,r2,r2,r2,r2,,,\n"
     "14,r6,r6,r6,r6,,,\n15,,,,acc,,,\n16,s10,,,,,,8\n",
     "Row 5, column b: s12 should be s11."},
};

TEST_EACH(a_misleading_mistake_does_not_cascade, MISLEADING) {
    Shell_write("g.g", MISLEADING[round].grammar);
    Shell_write("answer", MISLEADING[round].table);
    Ran ran = Shell_run("lrtutor g.g -m %s --check answer", MISLEADING[round].method);
    EXPECT_HAS(ran.out, "answer: 1 mistake");
    EXPECT_HAS(ran.out, MISLEADING[round].said);
}

#define HEAD ",a,b,$,S\n0,s2,s3,,1\n1,,,acc,\n"

static const struct {
    const char *table;
    const char *count;
    const char *said;
} WRONG[] = {
    {HEAD "2,s2,s3,,\n3,,,r2,4\n4,,,r1,\n", "2 mistakes", "Row 2, column S: 4 is missing."},
    {HEAD "2,s2,s3,,4\n3,r2,,r2,\n4,,,r1,\n", "1 mistake", "a is not in FOLLOW(S) = {$}"},
    {HEAD "2,s2,s3,,4\n3,,,r2,\n", "1 mistake", "Missing state: no row has the kernel [S → a S •]"},
    {HEAD "2,s2,s5,,4\n3,,,r2,\n4,,,r1,\n5,,,r2,\n", "1 mistake", "Duplicated state"},
    {HEAD "2,s2,s3,,4\n3,,,r2,\n4,,,r1,\n9,r1,r2,,\n", "1 mistake", "Row 9. Extra state"},
    {HEAD "2,s2,s3,,4\n3,,,??,\n4,,,r1,\n", "1 mistake", "cannot be read as an action"},
};

TEST_EACH(each_kind_of_mistake_is_named, WRONG) {
    Shell_write("g.g", "S -> a S | b\n");
    Shell_write("answer", WRONG[round].table);
    Ran ran = Shell_run("lrtutor g.g --check answer");
    EXPECT_NUMBER(ran.status, 1);
    EXPECT_HAS(ran.out, WRONG[round].count);
    EXPECT_HAS(ran.out, WRONG[round].said);
}

TEST(a_class_is_marked_past_an_unreadable_file) {
    Shell_write("g.g", "S -> a S | b\n");
    Shell_output("mkdir class");
    Shell_write("class/a.csv", "%PDF-1.4");
    Shell_write("class/b.csv", HEAD "2,s2,s3,,4\n3,,,r2,\n4,,,r1,\n");
    Shell_write("=cmd.csv", WRONG[0].table);
    Ran ran = Shell_run("lrtutor g.g --check class --check =cmd.csv -f csv");
    EXPECT_NUMBER(ran.status, 2);
    EXPECT_HAS(ran.err, "class/a.csv");
    EXPECT_HAS(ran.out, "class/b.csv,correct,0");
    EXPECT_HAS(ran.out, "'=cmd.csv,wrong,2");
}

TEST(productions_that_are_counted_from_another_number_are_no_mistake) {
    Shell_output("lrtutor expr.g --set first-number=1 -o answer.csv");
    EXPECT_HAS(Shell_output("lrtutor expr.g --check answer.csv -f csv"),
               "answer.csv,correct,0,45,,,100,\"E → E + T is production 2, and so on\"");
}

TEST(a_right_row_is_never_called_extra) {
    /* All four shifts of id go astray, which would be fewer mistakes without row 5. */
    Shell_output("lrtutor expr.g -f csv | sed 's/s5/s3/' > answer.csv");
    Ran ran = Shell_run("lrtutor expr.g --check answer.csv");
    EXPECT_LACKS(ran.out, "Extra state");
    EXPECT_LACKS(ran.out, "Missing state");
    EXPECT_HAS(ran.out, "s3 should be s5");
}
