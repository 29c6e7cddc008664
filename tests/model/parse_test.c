#include "model/parse/table_parse.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/spell.h"
#include "topics/methods.h"

static const Parse *parse_of(const char *grammar, const char *method, const char *sentence) {
    return Fixture_task(Fixture_lesson(grammar), method, sentence)->parses.at[0];
}

static const char *actions_of(const Parse *parse) {
    Actions actions = Parse_actions_before(Harness_arena(), parse, parse->moves.count);
    Strings words = {0};
    FOR_EACH (const Action, action, actions)
        PUSH(Harness_arena(), words, Spell_action(parse->c, *action));
    return Text_join(Harness_arena(), words, " ");
}

static Indices output_of(const Parse *parse) {
    return Parse_output(Harness_arena(), parse, parse->moves.count - 1);
}

TEST(the_seminar_sentence_is_parsed_bottom_up) {
    const Parse *parse = parse_of(SEMINAR, "slr1", "a b c c");
    EXPECT_TEXT(actions_of(parse), "s2 s5 r4 s10 r3 s8 r2 acc");
    EXPECT_TEXT(Spell_numbers(output_of(parse)), "2 3 4");
    EXPECT_NUMBER(parse->outcome, OUTCOME_ACCEPTED);
}

TEST(the_seminar_sentence_is_parsed_top_down) {
    const Parse *parse = parse_of(SEMINAR, "ll2", "a b c c");
    EXPECT_TEXT(Spell_numbers(output_of(parse)), "2 3 4");
    EXPECT_TEXT(Spell_symbols(parse->c->g, Tree_sentence(arena, &parse->tree)), "a b c c");
}

static const char *const METHOD_KEYS[] = {"slr1", "lalr1", "lr1", "lr2", "ll1", "ll2"};

TEST_EACH(a_rejection_names_just_the_terminals_that_could_come, METHOD_KEYS) {
    const Parse *parse = parse_of(TAILS, METHOD_KEYS[round], "( id id");
    EXPECT_NUMBER(parse->outcome, OUTCOME_REJECTED);
    EXPECT_NUMBER(parse->error_position, 2);
    EXPECT_TEXT(Spell_symbols(parse->c->g, parse->expected), "+ * )");
}

TEST(a_conflict_stops_the_parse_until_an_action_is_chosen) {
    Task *task = Fixture_task(Fixture_lesson(AMBIGUOUS_SUM), "slr1", "a + a + a");
    const Parse *stopped = task->parses.at[0];
    uint32_t move = stopped->moves.count - 1;
    EXPECT_NUMBER(stopped->outcome, OUTCOME_CONFLICT);
    Indices entries = {0};
    Table_find(arena, task->c->table, Parse_cell(stopped, move), false, &entries);
    Task_choose(task, 0, move, entries.at[0]);
    EXPECT_TEXT(Spell_numbers(output_of(task->parses.at[0])), "1 1 2 2 2");
    Task_choose(task, 0, move, entries.at[1]);
    EXPECT_TEXT(Spell_numbers(output_of(task->parses.at[0])), "1 2 1 2 2");
}

TEST(a_parse_that_could_never_end_stops) {
    EXPECT_NUMBER(parse_of("S -> A S | b T\nA -> ε\nT -> T\n", "lr0", "")->outcome, OUTCOME_LOOP);
}

TEST(a_goto_can_be_a_move_of_its_own) {
    const Parse *parse = parse_of("%set goto-move separate\nS -> a\n", "slr1", "a");
    EXPECT_NUMBER(parse->moves.at[2].kind, &MOVE_REDUCE);
    EXPECT_NUMBER(parse->moves.at[3].kind, &MOVE_GOTO);
    EXPECT_NUMBER(parse->moves.at[4].kind, &MOVE_ACCEPT);
}

static void expect_language(const Construction *c, const Language *language) {
    Arena *scratch = Arena_new(Harness_arena());
    ParseRequest request = {0};
    for (uint32_t code = 0; code < ORACLE_CODES; code++) {
        if (!Oracle_sentence(c->g, code, &request.sentence))
            continue;
        const Parse *parse = TableParse_run(scratch, c, request);
        EXPECT((parse->outcome == OUTCOME_ACCEPTED) == language->has[code]);
        if (!language->has[code])
            continue;
        Side side = c->top_down ? LEFTMOST : RIGHTMOST;
        EXPECT_TEXT(Spell_symbols(c->g, Oracle_derive(c->g, output_of(parse), side)),
                    Spell_symbols(c->g, request.sentence));
    }
    Arena_free(scratch);
}

enum { LL_AND_LR_METHODS = 14 };

TEST_WITH(a_table_without_conflicts_accepts_just_what_the_grammar_derives, LL_AND_LR_METHODS,
          NULL) {
    EXPECT(METHODS.methods[round]->table && !METHODS.methods[LL_AND_LR_METHODS]->table);
    uint32_t tried = 0;
    for (uint32_t seed = 0; seed < 150; seed++) {
        const Construction *c = Fixture_build(Oracle_grammar(seed), METHODS.methods[round]->key);
        if (!Construction_is_in_class(c))
            continue;
        Language language = Oracle_language(c->g);
        expect_language(c, &language);
        tried++;
    }
    EXPECT(tried >= 15);
}

/* M[A, ba] predicts A -> b for the sake of the other context, so the parser reads on too far. */
TEST(a_strong_parser_names_the_error_that_it_has_read_past) {
    const Parse *parse = parse_of("S -> a A a a | b A b c\nA -> b | ε\n", "ll2", "b b a");
    EXPECT_NUMBER(parse->error_position, 2);
    EXPECT_TEXT(Spell_symbols(parse->c->g, parse->expected), "b c");
}

TEST(a_group_of_a_top_down_parse_ends_with_a_prediction) {
    const Task *task = Fixture_task(Fixture_lesson("S -> a b S | c\n"), "ll1", "a b c");
    TaskStep start = Task_step_of_move(task, 0, 0);
    EXPECT_NUMBER(Task_next_group(task, start), start + 1);
    EXPECT_NUMBER(Task_next_group(task, start + 1), start + 4);
}

static const struct {
    const char *method;
    const char *output;
} RESOLVED[] = {{"ll1", "1 1 2 4 2 3"}, {"lalr1", "1 3 1 4 2 2"}};

TEST_EACH(the_usual_rule_gives_the_else_to_the_nearest_if, RESOLVED) {
    const Parse *parse = parse_of("%resolve\nS -> i S T | x\nT -> ε | else S\n",
                                  RESOLVED[round].method, "i i x else x");
    EXPECT_TEXT(Spell_numbers(output_of(parse)), RESOLVED[round].output);
    EXPECT_NUMBER(parse->c->table->conflicts.count, 1);
}
