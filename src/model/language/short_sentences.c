#include "model/language/short_sentences.h"

#include "model/language/described_words.h"

#include "grammar/useful.h"

ShortSentences ShortSentences_begin(Arena *arena, LanguageSource source, WordSets *words,
                                    const uint32_t *letters) {
    uint32_t *own = NEW_ARRAY(arena, uint32_t, source.g->end + 1);
    for (SymbolId terminal = 0; terminal < source.g->end; terminal++)
        own[terminal] = terminal;
    return (ShortSentences){.g = source.g,
                            .described = source.described,
                            .words = words,
                            .letters = letters ? letters : own,
                            .productions = Useful_productions(arena, source.g)};
}

/* A right side derives a word of length n if its first symbol derives some i letters of it, and the
 * rest derives the other n - i. Gives true if the left side gets a new word. */
static bool derive_from(ShortSentences *s, ProductionId p, uint32_t length) {
    const Production *production = &s->g->productions.at[p];
    WordSetId *rests = s->of_rests.at[length];
    rests[production->first + production->length] = length == 0 ? EMPTY_WORD : NO_WORDS;
    for (CoreId core = production->first + production->length; core-- > production->first;) {
        rests[core] = NO_WORDS;
        for (uint32_t i = 0; i <= length; i++) {
            WordSetId words = WordSets_concat(s->words, s->of_symbols.at[i][Core_next(s->g, core)],
                                              s->of_rests.at[length - i][core + 1]);
            rests[core] = WordSets_union(s->words, rests[core], words);
        }
    }
    WordSets_spend(s->words, 1 + (uint64_t)production->length * length / 4);
    WordSetId *own = &s->of_symbols.at[length][production->lhs];
    WordSetId before = *own;
    *own = WordSets_union(s->words, before, rests[production->first]);
    return *own != before;
}

WordSetId ShortSentences_next(Arena *arena, ShortSentences *s) {
    const Grammar *g = s->g;
    uint32_t length = s->of_symbols.count;
    PUSH(arena, s->of_symbols, NEW_ARRAY(arena, WordSetId, g->symbols.count));
    if (s->described)
        return DescribedWords_of_length(arena, s->described, s->words, s->letters, length);
    PUSH(arena, s->of_rests, NEW_ARRAY(arena, WordSetId, g->after_dot.count));
    for (SymbolId terminal = 0; terminal < g->end && length == 1; terminal++)
        LAST(s->of_symbols)[terminal] = WordSets_letter(s->words, s->letters[terminal]);
    LAST(s->of_symbols)[g->end] = length == 0 ? EMPTY_WORD : NO_WORDS;
    for (bool has_grown = true; has_grown && s->words->work_left > 0;) {
        has_grown = false;
        for (uint32_t i = s->productions.count; i-- > 0;)
            has_grown = derive_from(s, s->productions.at[i], length) || has_grown;
    }
    return LAST(s->of_symbols)[g->start];
}

uint32_t ShortSentences_longest(Arena *arena, const ShortSentences *s) {
    const Grammar *g = s->g;
    uint32_t *longest = NEW_ARRAY(arena, uint32_t, g->symbols.count);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (uint32_t i = s->productions.count; i-- > 0;) {
            ProductionId p = s->productions.at[i];
            uint64_t length = 0;
            FOR_EACH (const SymbolId, symbol, Grammar_rhs(g, p))
                length += *symbol < g->end ? 1 : longest[*symbol];
            if (length > LONGEST_OF_FINITE)
                return NONE;
            has_grown = has_grown || length > longest[Grammar_lhs(g, p)];
            longest[Grammar_lhs(g, p)] = MAX(longest[Grammar_lhs(g, p)], (uint32_t)length);
        }
        Budget_spend(Arena_budget(arena), s->productions.count / 4);
    }
    return longest[g->start];
}

FirstSentences ShortSentences_first(Arena *arena, LanguageSource source, uint32_t count,
                                    uint64_t work) {
    Arena *scratch = Arena_new(arena);
    WordSets *words = WordSets_new(scratch, work);
    ShortSentences s = ShortSentences_begin(scratch, source, words, NULL);
    uint32_t longest = ShortSentences_longest(scratch, &s);
    FirstSentences first = {0};
    bool has_more = false;
    for (; first.list.count < count && first.lengths <= MIN(longest, LONGEST_OF_FINITE);
         first.lengths++) {
        WordSetId set = ShortSentences_next(scratch, &s);
        if (words->work_left == 0)
            break;
        has_more = words->sizes.at[set] > count - first.list.count;
        for (uint64_t i = 0; i < words->sizes.at[set] && first.list.count < count; i++)
            PUSH(arena, first.list, WordSets_word(arena, words, set, i));
    }
    first.is_whole = longest != NONE && first.lengths > longest && !has_more;
    Arena_free(scratch);
    return first;
}
