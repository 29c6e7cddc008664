#include "model/language/word_sets.h"

typedef struct {
    const WordEdge *at;
    uint32_t count;
} WordEdges;

static WordEdges edges_of(const WordSets *w, WordSetId set) {
    const PoolEntry *entry = &w->lists.entries.at[set];
    return (WordEdges){entry->bytes, entry->size / (uint32_t)sizeof(WordEdge)};
}

WordSets *WordSets_new(Arena *arena, uint64_t work) {
    WordSets *w = NEW(arena, WordSets);
    *w = (WordSets){.lists = Pool_make(arena),
                    .unions.operands = Pool_make(arena),
                    .concatenations.operands = Pool_make(arena),
                    .work_left = work};
    /* Neither has an edge, since these strings are too short for one. */
    Pool_intern_text(&w->lists, "0");
    Pool_intern_text(&w->lists, "1");
    PUSH(arena, w->sizes, 0);
    PUSH(arena, w->sizes, 1);
    return w;
}

void WordSets_spend(WordSets *w, uint64_t work) {
    w->work_left -= MIN(w->work_left, work);
    Budget_spend(Arena_budget(w->lists.arena), work);
}

/* Makes a set of the edges that have been drafted from `first` on. */
static WordSetId finish_draft(WordSets *w, uint32_t first) {
    uint32_t count = w->drafts.count - first;
    WordSetId set = Pool_intern(&w->lists, w->drafts.at + first, count * sizeof(WordEdge));
    if (set == w->sizes.count) {
        uint64_t size = 0;
        for (uint32_t i = first; i < w->drafts.count; i++)
            size += MIN(w->sizes.at[w->drafts.at[i].rest], UINT64_MAX - size);
        PUSH(w->lists.arena, w->sizes, size);
    }
    w->drafts.count = first;
    WordSets_spend(w, 4 + count);
    return set;
}

/* Gives the place of the result, which is NONE if it is not known yet. */
static uint32_t place_of_result(Results *results, WordSetId a, WordSetId b) {
    uint32_t place = Pool_intern(&results->operands, (WordSetId[]){a, b}, 2 * sizeof(WordSetId));
    if (place == results->results.count)
        PUSH(results->operands.arena, results->results, NONE);
    return place;
}

WordSetId WordSets_letter(WordSets *w, uint32_t letter) {
    PUSH(w->lists.arena, w->drafts, {letter, EMPTY_WORD});
    return finish_draft(w, w->drafts.count - 1);
}

// NOLINTNEXTLINE(misc-no-recursion)
WordSetId WordSets_union(WordSets *w, WordSetId a, WordSetId b) {
    if (a == b || a == NO_WORDS || b == NO_WORDS || w->work_left == 0)
        return MAX(a, b);
    uint32_t place = place_of_result(&w->unions, MIN(a, b), MAX(a, b));
    if (w->unions.results.at[place] != NONE)
        return w->unions.results.at[place];
    WordEdges left = edges_of(w, a);
    WordEdges right = edges_of(w, b);
    uint32_t first = w->drafts.count;
    for (uint32_t i = 0, j = 0; i < left.count || j < right.count;) {
        uint32_t letter = MIN(i < left.count ? left.at[i].letter : NONE,
                              j < right.count ? right.at[j].letter : NONE);
        WordSetId one =
            i < left.count && left.at[i].letter == letter ? left.at[i++].rest : NO_WORDS;
        WordSetId other =
            j < right.count && right.at[j].letter == letter ? right.at[j++].rest : NO_WORDS;
        PUSH(w->lists.arena, w->drafts, {letter, WordSets_union(w, one, other)});
    }
    WordSetId set = finish_draft(w, first);
    w->unions.results.at[place] = set;
    return set;
}

// NOLINTNEXTLINE(misc-no-recursion)
WordSetId WordSets_concat(WordSets *w, WordSetId a, WordSetId b) {
    if (a == NO_WORDS || b == NO_WORDS || w->work_left == 0)
        return NO_WORDS;
    if (a == EMPTY_WORD || b == EMPTY_WORD)
        return MAX(a, b);
    uint32_t place = place_of_result(&w->concatenations, a, b);
    if (w->concatenations.results.at[place] != NONE)
        return w->concatenations.results.at[place];
    WordEdges edges = edges_of(w, a);
    uint32_t first = w->drafts.count;
    FOR_EACH (const WordEdge, edge, edges)
        PUSH(w->lists.arena, w->drafts, {edge->letter, WordSets_concat(w, edge->rest, b)});
    WordSetId set = finish_draft(w, first);
    w->concatenations.results.at[place] = set;
    return set;
}

static WordSetId after_letter(const WordSets *w, WordSetId set, uint32_t letter) {
    WordEdges edges = edges_of(w, set);
    FOR_EACH (const WordEdge, edge, edges)
        if (edge->letter == letter)
            return edge->rest;
    return NO_WORDS;
}

bool WordSets_find_difference(Arena *arena, WordSets *w, WordSetId a, WordSetId b, Indices *word) {
    uint64_t work_left = w->work_left;
    w->work_left = UINT64_MAX;
    bool is_found = WordSets_union(w, a, b) != b;
    while (is_found && a != EMPTY_WORD) {
        const WordEdge *edge = edges_of(w, a).at;
        while (WordSets_union(w, edge->rest, after_letter(w, b, edge->letter)) ==
               after_letter(w, b, edge->letter))
            edge++;
        PUSH(arena, *word, edge->letter);
        a = edge->rest;
        b = after_letter(w, b, edge->letter);
    }
    w->work_left = work_left;
    return is_found;
}

Indices WordSets_word(Arena *arena, const WordSets *w, WordSetId set, uint64_t place) {
    Indices word = {0};
    while (set != EMPTY_WORD) {
        const WordEdge *edge = edges_of(w, set).at;
        for (; place >= w->sizes.at[edge->rest]; edge++)
            place -= w->sizes.at[edge->rest];
        PUSH(arena, word, edge->letter);
        set = edge->rest;
    }
    return word;
}
