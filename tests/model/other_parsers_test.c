/* The methods beside LL and LR, held against brute force and against the textbooks' examples. */
#include "grammar/normal_forms.h"
#include "model/lr/item_nfa.h"
#include "model/lr/lr_construction.h"
#include "model/operator/functions.h"
#include "model/operator/operator_parser.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/shell.h"
#include "support/spell.h"

static const Parse *parse_with(const Construction *c, Symbols sentence) {
    return c->method->parse(Arena_new(Harness_arena()), c, (ParseRequest){.sentence = sentence});
}

static const char *const EXACT[] = {"earley", "cyk", "backtrack", "descent"};

TEST_EACH(a_method_accepts_just_what_brute_force_derives, EXACT) {
    uint32_t accepted = 0;
    for (uint32_t seed = 0; seed < 200; seed++) {
        const Construction *c = Fixture_build(
            seed % 4 ? Oracle_grammar(seed) : Oracle_rough_grammar(seed), EXACT[round]);
        Language language = Oracle_language(c->g);
        Symbols sentence;
        for (uint32_t code = 0; code < ORACLE_CODES / 4; code++) {
            if (!Oracle_sentence(c->g, code, &sentence))
                continue;
            const Parse *parse = parse_with(c, sentence);
            if (!parse->is_refused)
                EXPECT_NUMBER(parse->outcome == OUTCOME_ACCEPTED, language.has[code]);
            if (parse->outcome == OUTCOME_ACCEPTED && parse->tree.root != NONE)
                EXPECT_TEXT(Spell_symbols(parse->tree.g, Tree_sentence(arena, &parse->tree)),
                            Spell_symbols(c->g, sentence));
            accepted += parse->outcome == OUTCOME_ACCEPTED;
            Arena_free(parse->arena);
        }
    }
    EXPECT(accepted > 40);
}

TEST(operator_precedence_accepts_each_sentence_and_owns_up_to_any_other) {
    uint32_t sentences = 0;
    for (uint32_t seed = 0; seed < 1500; seed++) {
        const Construction *c = Fixture_build(Oracle_grammar(seed), "operator");
        if (PrecedenceTable_of(c)->obstacle != NONE || PrecedenceTable_of(c)->conflicts.count > 0)
            continue;
        Language language = Oracle_language(c->g);
        Symbols sentence;
        for (uint32_t code = 0; code < ORACLE_CODES; code++) {
            if (!Oracle_sentence(c->g, code, &sentence))
                continue;
            const Parse *parse = parse_with(c, sentence);
            EXPECT_NUMBER(parse->outcome == OUTCOME_ACCEPTED &&
                              !OperatorParse_of(parse)->is_no_sentence,
                          language.has[code]);
            sentences += language.has[code];
            Arena_free(parse->arena);
        }
    }
    EXPECT(sentences > 100);
}

TEST(precedence_functions_keep_every_relation_or_there_is_a_cycle) {
    uint32_t found = 0;
    for (uint32_t seed = 0; seed < 3000; seed++) {
        const PrecedenceTable *t =
            PrecedenceTable_of(Fixture_build(Oracle_grammar(seed), "operator"));
        EXPECT(t->obstacle != NONE || t->conflicts.count > 0 ||
               (t->functions != NULL) != (t->cycle.count > 0));
        for (RelationId id = 0; t->functions && id < t->entries.count; id++) {
            const RelationEntry *entry = &t->entries.at[id];
            uint32_t greater = t->functions[Relation_greater(entry)].value;
            uint32_t less = t->functions[Relation_less(entry)].value;
            EXPECT(entry->relation == RELATION_EQUALS ? greater == less : greater > less);
        }
        found += t->functions != NULL;
    }
    EXPECT(found > 50);
}

/* The values are those of Aho, Sethi and Ullman, Compilers, example 4.29. */
TEST(the_functions_of_the_dragon_book) {
    const Construction *c =
        Fixture_build("%left +\n%left *\nE -> E + E | E * E | id\n", "operator");
    Indices values = {0};
    for (uint32_t place = 0; place < 2 * (c->g->end + 1); place++)
        PUSH(arena, values, PrecedenceTable_of(c)->functions[place].value);
    EXPECT_TEXT(Spell_numbers(values), "2 1 4 3 4 5 0 0");
}

static bool is_greibach(const Grammar *g) {
    for (ProductionId p = 1; p < g->productions.count; p++) {
        Symbols rhs = Grammar_rhs(g, p);
        for (uint32_t i = 0; i < rhs.count; i++)
            if (Grammar_is_terminal(g, rhs.at[i]) != (i == 0))
                return false;
    }
    return !NormalForm_has_empty(g);
}

typedef struct {
    const Grammar *g;
    Transformation kind;
} Conversion;

static void convert(Arena *arena, void *argument) {
    Conversion *job = argument;
    job->g = Transform_apply(arena, job->g, job->kind, &(Rewrites){0});
}

static const Transformation FORMS[] = {TRANSFORM_CNF, TRANSFORM_GNF};

/* Greibach's form can be exponentially larger, so a few grammars may meet the limit. */
TEST_EACH(a_normal_form_has_its_shape_and_keeps_the_language, FORMS) {
    enum { GRAMMARS = 300, MOST_TO_COMPARE = 300 };
    uint32_t compared = 0;
    for (uint32_t seed = 0; seed < GRAMMARS; seed++) {
        const Grammar *g =
            Fixture_grammar(seed % 4 ? Oracle_grammar(seed) : Oracle_rough_grammar(seed));
        Conversion job = {g, FORMS[round]};
        Arena *scratch = Arena_new(arena);
        if (Transform_is_possible(scratch, g, job.kind) &&
            Arena_try(scratch, convert, &job) == STOP_NONE) {
            EXPECT(job.kind == TRANSFORM_CNF ? NormalForm_is_chomsky(job.g) : is_greibach(job.g));
            if (job.g->productions.count <= MOST_TO_COMPARE) {
                EXPECT(memcmp(Oracle_language(g).has, Oracle_language(job.g).has, ORACLE_CODES) ==
                       0);
                compared++;
            }
        }
        Arena_free(scratch);
    }
    EXPECT(compared > GRAMMARS * 2 / 3);
}

static void close_subset(const Grammar *g, bool *subset) {
    for (uint32_t pass = 0; pass < g->after_dot.count; pass++) {
        for (CoreId core = 0; core < g->after_dot.count; core++) {
            Indices targets =
                subset[core] ? ItemNfa_empty_edges(Harness_arena(), g, core) : (Indices){0};
            FOR_EACH (const CoreId, target, targets)
                subset[*target] = true;
        }
    }
}

TEST(each_lr0_state_is_the_subset_that_the_nfa_can_be_in) {
    for (uint32_t seed = 0; seed < 100; seed++) {
        const Automaton *a = Lr_of(Fixture_build(Oracle_grammar(seed), "lr0"))->automaton;
        uint32_t count = a->g->after_dot.count;
        for (StateId state = 0; state < a->states.count; state++) {
            bool *subset = NEW_ARRAY(arena, bool, count + 1);
            subset[0] = true;
            close_subset(a->g, subset);
            Symbols prefix = Automaton_prefix(arena, a, state);
            FOR_EACH (const SymbolId, symbol, prefix) {
                for (CoreId core = count; core > 0; core--)
                    subset[core] = subset[core - 1] && Core_next(a->g, core - 1) == *symbol;
                subset[0] = false;
                close_subset(a->g, subset);
            }
            for (CoreId core = 0; core < count; core++)
                EXPECT_NUMBER(subset[core], Automaton_find_item(a, state, core) != NONE);
        }
    }
}

static const char *const RECOVERING[] = {"ll1", "lr0", "slr1", "lalr1", "lr1"};

TEST_EACH(recovery_ends_and_finds_an_error_in_just_what_is_no_sentence, RECOVERING) {
    uint32_t errors = 0;
    for (uint32_t seed = 0; seed < 150; seed++) {
        Lesson *lesson = Fixture_lesson(
            TEXT("%%recover\n%s%s", Oracle_grammar(seed), seed % 3 ? "" : "\nS -> error b\n"));
        const Construction *c = Fixture_task(lesson, RECOVERING[round], NULL)->c;
        Language language = Oracle_language(Fixture_grammar(Oracle_grammar(seed)));
        Symbols sentence;
        for (uint32_t code = 0; code < ORACLE_CODES / 4 && Construction_is_in_class(c); code++) {
            if (!Oracle_sentence(c->g, code, &sentence))
                continue;
            const Parse *parse = parse_with(c, sentence);
            EXPECT_NUMBER(parse->outcome, language.has[code] ? OUTCOME_ACCEPTED : OUTCOME_REJECTED);
            EXPECT_NUMBER(parse->errors.count == 0, language.has[code]);
            errors += parse->errors.count;
            Arena_free(parse->arena);
        }
    }
    EXPECT(errors > 100);
}

TEST(hopeless_work_is_refused) {
    Shell_write("g", "S -> a S b | a S c | a S | a\n");
    EXPECT_HAS(
        Shell_refusal("lrtutor g -m backtrack --summary -i '%sb a'", Text_repeat(arena, "a ", 60)),
        "limit");
    EXPECT_HAS(Shell_refusal("lrtutor g -m cyk --summary -i '%s'", Text_repeat(arena, "a ", 5000)),
               "limit");
}
