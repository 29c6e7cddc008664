#include "model/derive/derive.h"

#include "grammar/useful.h"
#include "model/forest/smallest_trees.h"

const StepKind STEP_ROOT = {"root"};
const StepKind STEP_LEFTMOST = {"leftmost"};
const StepKind STEP_RIGHTMOST = {"rightmost"};
const StepKind STEP_ANY_ORDER = {"any order"};
const StepKind STEP_PHRASES = {"phrases"};
const StepKind STEP_PARTING = {"parting"};

bool Derive_has_nonterminal(const Grammar *g, Symbols form) {
    FOR_EACH (const SymbolId, symbol, form)
        if (Grammar_is_nonterminal(g, *symbol))
            return true;
    return false;
}

void Derive_read_chart(Parse *parse, const Chart *chart, uint32_t most_trees) {
    const Grammar *g = chart->forest.g;
    parse->trees = SmallestTrees_find(parse->arena, &chart->forest, most_trees);
    parse->tree =
        parse->trees.list.count > 0 ? parse->trees.list.at[0] : Tree_make(parse->arena, g);
    parse->outcome = chart->forest.root == NONE ? OUTCOME_REJECTED : OUTCOME_ACCEPTED;
    parse->error_position = Chart_set_count(chart) - 1;
    parse->expected = Chart_expected(parse->arena, chart, Derive_has_nonterminal(g, chart->input));
}

Parse *Derive_find(Arena *arena, const Grammar *g, Symbols form, uint32_t most_trees) {
    Parse *parse = NEW(arena, Parse);
    *parse = (Parse){.arena = arena, .request.sentence = form, .history.arena = arena};
    History scratch = {.arena = Arena_new(arena)};
    /* Without the unproductive productions, all that the last set expects can really come. */
    const bool *is_usable =
        Derive_has_nonterminal(g, form) ? NULL : Useful_productive(scratch.arena, g);
    Derive_read_chart(parse, Chart_build(&scratch, g, form, is_usable), most_trees);
    if (parse->outcome == OUTCOME_ACCEPTED && Derive_has_nonterminal(g, form)) {
        parse->trees.lack_derivation[LEFTMOST] = !Chart_derives(scratch.arena, g, form, LEFTMOST);
        parse->trees.lack_derivation[RIGHTMOST] = !Chart_derives(scratch.arena, g, form, RIGHTMOST);
    }
    Arena_free(scratch.arena);
    return parse;
}

static void record_derivation(History *history, const StepKind *kind, uint32_t length,
                              uint32_t tree) {
    for (uint32_t i = 0; i < length; i++)
        History_record(history, kind, i, tree);
    if (length > 0)
        History_end_group(history);
}

static void record_tree(Parse *parse, uint32_t tree) {
    History *history = &parse->history;
    const Tree *own = &parse->trees.list.at[tree];
    uint32_t length = Tree_derivation(parse->arena, own, LEFTMOST).count;
    bool has_leftmost = Tree_has_derivation(parse->arena, own, LEFTMOST);
    bool has_rightmost = Tree_has_derivation(parse->arena, own, RIGHTMOST);
    History_record(history, &STEP_ROOT, 0, tree);
    if (has_leftmost)
        record_derivation(history, &STEP_LEFTMOST, length, tree);
    if (has_rightmost)
        record_derivation(history, &STEP_RIGHTMOST, length, tree);
    if (!has_leftmost && !has_rightmost)
        record_derivation(history, &STEP_ANY_ORDER, length, tree);
    History_record(history, &STEP_PHRASES, 0, tree);
    if (tree > 0)
        History_record(history, &STEP_PARTING, 0, tree);
    History_end_group(history);
}

void Derive_record(Parse *parse) {
    History_open(&parse->history);
    for (uint32_t tree = 0; tree < parse->trees.list.count; tree++)
        record_tree(parse, tree);
    History_end(&parse->history);
}

const Parse *Derive_run(Arena *arena, const Construction *c, ParseRequest request) {
    Parse *parse = Derive_find(arena, c->g, request.sentence, c->options.max_trees);
    parse->c = c;
    parse->request = request;
    Derive_record(parse);
    return parse;
}
