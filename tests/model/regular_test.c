/* All routes from an expression to a machine, against each other, brute force and flex. */

#include "base/random.h"
#include "support/harness.h"
#include "support/shell.h"

#include "base/diagnostics.h"
#include "grammar/regular/machine.h"
#include "grammar/regular/regex.h"
#include "grammar/regular/right_linear.h"
#include "grammar/regular/subject.h"
#include "model/regular/difference.h"
#include "model/regular/elimination.h"
#include "model/regular/partition.h"
#include "model/regular/positions.h"
#include "model/regular/scan.h"
#include "model/regular/subset.h"
#include "read/regular/pattern.h"
#include "read/regular/token_rules.h"
#include "read/text/phrase.h"
#include <regex.h>

/* Joins random leaves by random operators, in a syntax that POSIX and flex read too. */
static const char *random_expression(Arena *arena, Random *random, uint32_t size) {
    static const char *const LEAVES[] = {"a", "b", "a", "b", "c", "[ab]"};
    static const char *const REPEATS[] = {"*", "+", "?", "{2}", "{1,2}"};
    Strings parts = {0};
    for (uint32_t leaves = 0; leaves < size || parts.count > 1;) {
        if (leaves < size && (parts.count < 2 || Random_below(random, 2) == 0)) {
            PUSH(arena, parts, LEAVES[Random_below(random, COUNT_OF(LEAVES))]);
            leaves++;
        } else {
            const char *right = POP(parts);
            LAST(parts) = Text_format(arena, "(%s%s%s)", LAST(parts),
                                      Random_below(random, 3) == 0 ? "|" : "", right);
        }
        if (Random_below(random, 3) == 0)
            LAST(parts) = Text_format(arena, "(%s%s)", LAST(parts),
                                      REPEATS[Random_below(random, COUNT_OF(REPEATS))]);
    }
    return parts.count > 0 ? parts.at[0] : "a";
}

static const Expression *expression_of(Arena *arena, const char *text) {
    Diagnostics diagnostics = Diagnostics_make(arena);
    const Expression *e = Pattern_read_expression(arena, (Phrase){text, {0}}, &diagnostics);
    EXPECT(diagnostics.list.count == 0);
    return e;
}

static bool accepts(const Machine *m, const char *word) {
    MachineStateId state = m->start;
    for (; *word && state != NONE; word++) {
        Letter letter = Machine_letter(m, (char[]){*word, '\0'});
        state = letter == NONE ? NONE : Machine_next(m, state, letter);
    }
    return state != NONE && Machine_accepts(m, state);
}

static void expect_words(Arena *arena, const Machine *m, const char *text) {
    regex_t posix;
    EXPECT(regcomp(&posix, Text_format(arena, "^%s$", text), REG_EXTENDED | REG_NOSUB) == 0);
    for (uint32_t number = 0; number < 1093; number++) {
        char word[8] = {0};
        for (uint32_t rest = number, i = 0; rest > 0; rest = (rest - 1) / 3)
            word[i++] = (char)('a' + (rest - 1) % 3);
        EXPECT(accepts(m, word) == (regexec(&posix, word, 0, NULL, 0) == 0));
    }
    regfree(&posix);
}

static const Machine *minimal_of(Arena *arena, const Subset *s) {
    return &Partition_refine(arena, &s->dfa)->minimal;
}

TEST(all_routes_give_one_minimal_machine_with_the_right_words) {
    Random random = {1};
    for (uint32_t trial = 0; trial < 150; trial++) {
        const char *text = random_expression(arena, &random, 2 + trial % 6);
        Harness_trying(text);
        const Expression *e = expression_of(arena, text);
        const Machine *nfa = &e->thompson->nfa;
        const Machine *minimal = minimal_of(arena, Subset_of(arena, nfa));
        const Positions *p = Positions_find(arena, &e->regex, nfa->letters);
        const Machine *others[] = {
            minimal_of(arena, Subset_build(arena, &p->machine, p->first[p->regex.count - 1])),
            minimal_of(arena,
                       Subset_of(arena, &expression_of(arena, Elimination_run(arena, nfa)->result)
                                             ->thompson->nfa)),
            minimal_of(arena, Subset_of(arena, RightLinear_machine(
                                                   arena, RightLinear_grammar(arena, nfa))))};
        expect_words(arena, minimal, text);
        for (uint32_t i = 0; i < COUNT_OF(others); i++) {
            EXPECT_NUMBER(others[i]->names.count, minimal->names.count);
            EXPECT(!Difference_find(arena, others[i], minimal, &(Indices){0}) &&
                   !Difference_find(arena, minimal, others[i], &(Indices){0}));
        }
    }
}

TEST(the_dead_state_takes_part_in_minimising) {
    Shell_write("m.txt", "start A\nfinal B C\nA a B\nA b C\nB a B\n");
    EXPECT_HAS(Shell_output("lrtutor m.txt -m minimal -f json"), "\"states\": 3,");
}

TEST(a_count_is_held_to_the_limits) {
    EXPECT_HAS(Shell_run("lrtutor --regex '(a{1000}){1000}' --summary").err,
               "limit of 100,000 positions");
    EXPECT_HAS(Shell_run("lrtutor --regex '%sa' --summary", Text_repeat(arena, "(", 1001)).err,
               "limit of 1,000 levels");
    EXPECT_HAS(Shell_run("lrtutor --regex '(a|b)*a(a|b){9}' --max-states 1000 --summary").err,
               "states");
}

static const char *scanned(Arena *arena, const char *rules, const char *text) {
    const TokenRules *tokens =
        TokenRules_of_flex(arena, "s.l", rules, &(Diagnostics){.arena = arena});
    Matches matches = Scan_text(arena, tokens, Subset_of(arena, tokens->nfa), text);
    Buffer said = Buffer_make(arena);
    FOR_EACH (const Match, match, matches)
        Buffer_add(&said, Text_format(arena, "%s:%u ", tokens->rules.at[match->rule].name,
                                      match->text.end - match->text.first));
    return Buffer_text(&said);
}

TEST_NEEDING(random_scanners_agree_with_flex, "flex") {
    static const char *const DRIVER = "int main(void) { for (int t; (t = yylex());) printf(\"%d:%d "
                                      "\", t, (int)yyleng); return 0; }\n";
    Random random = {7};
    for (uint32_t trial = 0; trial < 12; trial++) {
        Buffer rules = Buffer_make(arena);
        Buffer text = Buffer_make(arena);
        Buffer_add(&rules, "%option noyywrap\n%%\n");
        for (uint32_t rule = 1; rule <= 4; rule++)
            Buffer_add(&rules, Text_format(arena, "%s%c return %u;\n",
                                           random_expression(arena, &random, 1 + rule),
                                           'a' + rule % 3, rule));
        Buffer_add(&rules, Text_format(arena, ". return 9;\n%%%%\n%s", DRIVER));
        for (uint32_t i = 0; i < 400; i++)
            Buffer_add_rune(&text, 'a' + Random_below(&random, 3));
        Shell_write("s.l", Buffer_text(&rules));
        EXPECT_TEXT(scanned(arena, Buffer_text(&rules), Buffer_text(&text)),
                    Shell_output("flex -w s.l && cc -w -o s lex.yy.c && printf %s | ./s",
                                 Buffer_text(&text)));
    }
}
