/* The layers against the parser that the declarations give. */

#include "base/random.h"
#include "support/harness.h"

#include "grammar/grammar.h"
#include "grammar/rewrite.h"
#include "grammar/transform.h"
#include "model/construction.h"
#include "model/language/short_sentences.h"
#include "model/parse/tree.h"
#include "support/fixture.h"
#include "topics/methods.h"
#include "tutor/method.h"
#include "tutor/registry.h"

/* Each of five operators gets a level and a shape. */
static const char *operator_table(Arena *arena, Random random) {
    static const char *const KINDS[] = {"left", "right", "left", "right", "nonassoc"};
    static const char *const SHAPES[] = {"E %c E", "E %c E", "%c E", "E %c"};
    Buffer declarations = Buffer_make(arena);
    Buffer rules = Buffer_make(arena);
    for (int sign = 'p'; sign <= 't'; sign++) {
        if (sign == 'p' || Random_below(&random, 4) > 0)
            Buffer_add(&declarations,
                       Text_format(arena, "\n%%%s", KINDS[Random_below(&random, COUNT_OF(KINDS))]));
        Buffer_add(&declarations, Text_format(arena, " %c", sign));
        const char *shape = SHAPES[sign == 'r' ? 0 : Random_below(&random, COUNT_OF(SHAPES))];
        const char *mark = strchr(shape, '%');
        Buffer_add(&rules,
                   Text_format(arena, " | %.*s%c%s", (int)(mark - shape), shape, sign, mark + 2));
    }
    return Text_format(arena, "%%symbols spaced%s\nE -> n | ( E )%s\n", Buffer_text(&declarations),
                       Buffer_text(&rules));
}

/* Writes the sentence with brackets round each phrase that has an operator. */
static const char *grouped(Arena *arena, const Tree *tree) {
    const char **texts = NEW_ARRAY(arena, const char *, tree->nodes.count);
    Indices nodes = Tree_walk(arena, tree, LEFTMOST);
    for (uint32_t i = nodes.count; i-- > 0;) {
        const Node *node = &tree->nodes.at[nodes.at[i]];
        Strings parts = {0};
        for (NodeId child = node->first_child; child != NONE;
             child = tree->nodes.at[child].next_sibling)
            PUSH(arena, parts, texts[child]);
        const char *text =
            parts.count == 0 ? Grammar_name(tree->g, node->symbol) : Text_join(arena, parts, "");
        texts[nodes.at[i]] = parts.count > 1 ? Text_format(arena, "[%s]", text) : text;
    }
    return texts[tree->root];
}

static const char *grouping_by(Arena *arena, const Construction *c, const Grammar *from,
                               Symbols sentence) {
    ParseRequest request = {0};
    FOR_EACH (const SymbolId, terminal, sentence)
        PUSH(arena, request.sentence, Grammar_find_terminal(c->g, Grammar_name(from, *terminal)));
    const Parse *parse = c->method->parse(arena, c, request);
    return parse->outcome == OUTCOME_ACCEPTED ? grouped(arena, &parse->tree) : "rejected";
}

TEST(layers_have_no_conflict_and_group_as_the_declarations_do) {
    const Method *lalr = Registry_find(&METHODS, "lalr1");
    for (uint32_t seed = 0; seed < 150; seed++) {
        Arena *scratch = Arena_new(arena);
        const Grammar *g = Fixture_grammar(operator_table(scratch, (Random){seed}));
        const Grammar *layered = Transform_apply(scratch, g, TRANSFORM_LAYERS, &(Rewrites){0});
        const Construction *declared = Method_build(scratch, lalr, g, (BuildOptions){0});
        const Construction *c = Method_build(scratch, lalr, layered, (BuildOptions){0});
        EXPECT(Construction_is_in_class(c) && layered->draft->precedences.count == 0);
        FirstSentences first =
            ShortSentences_first(scratch, (LanguageSource){g, NULL}, 500, 1000000);
        EXPECT(first.list.count == 500);
        FOR_EACH (const Symbols, sentence, first.list)
            EXPECT_TEXT(grouping_by(scratch, c, g, *sentence),
                        grouping_by(scratch, declared, g, *sentence));
        Arena_free(scratch);
    }
}
