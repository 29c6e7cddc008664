/* The tables against those of the real Bison. States are compared without their numbers: each is
 * the sorted list of its actions, and a table is the sorted list of its states. */
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/shell.h"
#include "support/spell.h"

#include <stdio.h>
#include <string.h>

static void write_for_bison(const Grammar *g) {
    Buffer text = Buffer_make(Harness_arena());
    Buffer_add(&text, "%token a b c\n%%\n");
    for (ProductionId p = 1; p < g->productions.count; p++) {
        Symbols rhs = Grammar_rhs(g, p);
        Buffer_add(&text, TEXT("%s: %s;\n", Grammar_name(g, Grammar_lhs(g, p)),
                               rhs.count > 0 ? Spell_symbols(g, rhs) : ""));
    }
    Shell_write("g.y", Buffer_text(&text));
}

/* NULL for a line of the report that is no action. */
static const char *bison_action(const char *line) {
    const char *const reduce = "reduce using rule ";
    const char *word = Text_skip_spaces(line);
    const char *symbol = Text_starts(word, "$end") ? "$" : TEXT("%.1s", word);
    const char *rule = strstr(line, reduce);
    if (rule)
        return TEXT("%s:r%.*s", symbol, (int)strcspn(rule + strlen(reduce), " "),
                    rule + strlen(reduce));
    return strstr(line, "go to state") ? TEXT("%s:on", symbol) : NULL;
}

/* Bison shifts the end marker into a state of its own, which has no action of these kinds. */
static const char *bison_table(const char *type) {
    Arena *arena = Harness_arena();
    Strings lines = Text_split(
        arena,
        Shell_output("bison -Wnone -Dlr.type=%s -Dlr.default-reduction=accepting --report=state g.y"
                     " && cat g.output && echo State",
                     type),
        '\n');
    Strings states = {0};
    Strings actions = {0};
    FOR_EACH (const char *, line, lines) {
        if (Text_starts(*line, "State") && actions.count > 0) {
            PUSH(arena, states, Spell_sorted(actions, " "));
            actions.count = 0;
        } else if (bison_action(*line)) {
            PUSH(arena, actions, bison_action(*line));
        }
    }
    return Spell_sorted(states, "\n");
}

static const char *our_table(const Construction *c) {
    Arena *arena = Harness_arena();
    Strings states = {0};
    for (RowId row = 0; row < Table_row_count(c->table); row++) {
        Strings actions = Text_split(arena, Spell_row(c, row), ' ');
        FOR_EACH (const char *, action, actions)
            if (!strstr(*action, ":r"))
                *action = TEXT("%.1s:on", *action);
        PUSH(arena, states, Spell_sorted(actions, " "));
    }
    return Spell_sorted(states, "\n");
}

TEST_NEEDING(lalr_1_and_lr_1_tables_agree_with_bison, "bison") {
    uint32_t with_conflicts = 0;
    for (uint32_t seed = 1000; seed < 1100; seed++) {
        const char *text = Oracle_grammar(seed);
        const Construction *lalr = Fixture_build(text, "lalr1");
        write_for_bison(lalr->g);
        EXPECT_TEXT(our_table(lalr), bison_table("lalr"));
        EXPECT_TEXT(our_table(Fixture_build(text, "lr1")), bison_table("canonical-lr"));
        with_conflicts += lalr->table->conflicts.count > 0;
    }
    EXPECT(with_conflicts > 20 && with_conflicts < 80);
}
