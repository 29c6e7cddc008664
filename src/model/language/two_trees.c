#include "model/language/two_trees.h"

#include "model/derive/derive.h"
#include "model/language/coverage.h"
#include "model/language/short_sentences.h"

enum { MOST_SHORT = 2000, LONGEST_SHORT = 16, MOST_WORK = 6000000 };

typedef struct {
    Arena *scratch;
    const Grammar *g;
    uint64_t most_work;
    bool is_found;
    Symbols best;
} Search;

static bool has_work_left(const Search *s) {
    return Arena_budget(s->scratch)->work < s->most_work;
}

static bool has_two_trees(Arena *arena, const Grammar *g, Symbols sentence) {
    const Forest *forest = &Chart_build(&(History){.arena = arena}, g, sentence, NULL)->forest;
    Indices nodes = forest->root == NONE ? (Indices){0} : Forest_order(arena, forest).nodes;
    FOR_EACH (const ForestNodeId, node, nodes)
        if (forest->families.at[forest->nodes.at[*node].families].next != NONE)
            return true;
    return false;
}

static void try_sentence(Search *s, Arena *scratch, Symbols sentence) {
    if ((s->is_found && sentence.count >= s->best.count) || !has_two_trees(scratch, s->g, sentence))
        return;
    s->is_found = true;
    s->best = (Symbols){Arena_copy(s->scratch, sentence.at, sentence.count * sizeof(SymbolId)),
                        sentence.count, 0};
}

static void try_short_sentences(Search *s) {
    WordSets *words = WordSets_new(s->scratch, MOST_WORK / 10);
    ShortSentences sentences =
        ShortSentences_begin(s->scratch, (LanguageSource){s->g, NULL}, words, NULL);
    for (uint32_t length = 0, tried = 0;
         length <= LONGEST_SHORT && tried < MOST_SHORT && !s->is_found; length++) {
        WordSetId set = ShortSentences_next(s->scratch, &sentences);
        for (uint64_t i = 0; words->work_left > 0 && i < words->sizes.at[set] &&
                             tried < MOST_SHORT && has_work_left(s);
             i++, tried++) {
            Arena *scratch = Arena_new(s->scratch);
            try_sentence(s, scratch, WordSets_word(scratch, words, set, i));
            Arena_free(scratch);
        }
    }
}

static void try_covering_sentences(Search *s) {
    Coverage coverage = Coverage_begin(s->scratch, s->g);
    for (bool has_more = true; has_more && has_work_left(s);) {
        Arena *scratch = Arena_new(s->scratch);
        Symbols sentence = {0};
        has_more = Coverage_next(scratch, &coverage, &sentence);
        if (has_more)
            try_sentence(s, scratch, sentence);
        Arena_free(scratch);
    }
}

const Parse *TwoTrees_find(Arena *arena, const Grammar *g) {
    Search s = {.scratch = Arena_new(arena),
                .g = g,
                .most_work = Arena_budget(arena)->work + MOST_WORK / 3};
    try_short_sentences(&s);
    s.most_work += MOST_WORK;
    if (!s.is_found)
        try_covering_sentences(&s);
    Symbols best = {Arena_copy(arena, s.best.at, s.best.count * sizeof(SymbolId)), s.best.count, 0};
    Arena_free(s.scratch);
    return s.is_found ? Derive_find(arena, g, best, 2) : NULL;
}
