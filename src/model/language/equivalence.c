#include "model/language/equivalence.h"

#include "model/derive/derive.h"
#include "model/language/coverage.h"
#include "model/language/likeness.h"
#include "model/language/short_sentences.h"

/* The work is counted, so that results repeat. These take a few tenths of a second each. */
enum { LONGEST_COMPARED = 20, WORK_ON_SHORT = 4000000, WORK_ON_LONGER = 12000000 };

typedef struct {
    Arena *arena;
    Arena *scratch;
    Equivalence *e;
    Pool names; /* of the terminals of both; their numbers are the letters */
    const uint32_t *letters[2];
} Search;

static const uint32_t *letters_of(Search *s, const Grammar *g) {
    uint32_t *letters = NEW_ARRAY(s->scratch, uint32_t, g->end + 1);
    for (SymbolId terminal = 0; terminal <= g->end; terminal++)
        letters[terminal] = Pool_intern_text(&s->names, Grammar_name(g, terminal));
    return letters;
}

/* Gives NONE for a letter that is no terminal of the grammar. */
static Symbols spelt_for(Arena *arena, const Search *s, int side, Indices word) {
    Symbols sentence = {0};
    FOR_EACH (const uint32_t, letter, word)
        PUSH(arena, sentence,
             Grammar_find_terminal(s->e->grammars[side], Pool_text(&s->names, *letter)));
    return sentence;
}

static bool derives(Arena *arena, const Search *s, int side, Indices word) {
    Symbols sentence = spelt_for(arena, s, side, word);
    return Indices_find(&sentence, NONE) == NONE &&
           Chart_build(&(History){.arena = arena}, s->e->grammars[side], sentence, NULL)
                   ->forest.root != NONE;
}

/* A word counts as a witness only after both grammars have parsed it. */
static void try_witness(Search *s, int side, Indices word) {
    Symbols sentence = spelt_for(s->arena, s, side, word);
    Symbols others = spelt_for(s->arena, s, 1 - side, word);
    uint32_t lacked = Indices_find(&others, NONE);
    Witness witness = {Derive_find(s->arena, s->e->grammars[side], sentence, 1), NULL, NONE};
    if (lacked < sentence.count)
        witness.lacked = sentence.at[lacked];
    else
        witness.other = Derive_find(s->arena, s->e->grammars[1 - side], others, 0);
    if (witness.own->outcome == OUTCOME_ACCEPTED &&
        (!witness.other || witness.other->outcome == OUTCOME_REJECTED))
        s->e->only[side] = witness;
}

/* Gives true if both languages are finite, and have been compared whole. */
static bool compare_short_sentences(Search *s) {
    Equivalence *e = s->e;
    WordSets *words = WordSets_new(s->scratch, WORK_ON_SHORT);
    ShortSentences both[2];
    uint32_t longest = 0;
    for (int side = 0; side < 2; side++) {
        both[side] = ShortSentences_begin(s->scratch, e->grammars[side], words, s->letters[side]);
        uint32_t own = ShortSentences_longest(s->scratch, &both[side]);
        longest = MAX(longest, own);
    }
    bool are_same = true;
    while (e->lengths.count <= (longest == NONE ? LONGEST_COMPARED : longest) &&
           !(e->only[0].own && e->only[1].own)) {
        WordSetId sets[2] = {ShortSentences_next(s->scratch, &both[0]),
                             ShortSentences_next(s->scratch, &both[1])};
        if (words->work_left == 0)
            return false;
        PUSH(s->arena, e->lengths,
             {{words->sizes.at[sets[0]], words->sizes.at[sets[1]]}, sets[0] == sets[1]});
        are_same = are_same && sets[0] == sets[1];
        for (int side = 0; side < 2; side++) {
            Indices word = {0};
            if (!e->only[side].own &&
                WordSets_find_difference(s->scratch, words, sets[side], sets[1 - side], &word))
                try_witness(s, side, word);
        }
    }
    return longest != NONE && (are_same || e->only[0].own || e->only[1].own);
}

static void try_longer_sentences(Search *s, int side) {
    const Budget *budget = Arena_budget(s->arena);
    uint64_t most_work = budget->work + WORK_ON_LONGER;
    Coverage coverage = Coverage_begin(s->scratch, s->e->grammars[side]);
    for (bool has_more = true; has_more && !s->e->only[side].own && budget->work < most_work;) {
        Arena *scratch = Arena_new(s->scratch);
        Indices word = {0};
        has_more = Coverage_next(scratch, &coverage, &word);
        FOR_EACH (uint32_t, symbol, word)
            *symbol = s->letters[side][*symbol];
        if (has_more && word.count >= s->e->lengths.count) {
            s->e->longer++;
            if (!derives(scratch, s, 1 - side, word))
                try_witness(s, side, word);
        }
        Arena_free(scratch);
    }
}

const Equivalence *Equivalence_check(Arena *arena, const Grammar *first, const Grammar *second) {
    Equivalence *e = NEW(arena, Equivalence);
    *e = (Equivalence){.grammars = {first, second}, .verdict = LANGUAGES_ALIKE};
    Search s = {.arena = arena, .scratch = Arena_new(arena), .e = e};
    s.names = Pool_make(s.scratch);
    for (int side = 0; side < 2; side++)
        s.letters[side] = letters_of(&s, e->grammars[side]);
    if (!Likeness_holds(s.scratch, e->grammars, s.letters)) {
        bool is_whole = compare_short_sentences(&s);
        for (int side = 0; side < 2 && !is_whole; side++)
            try_longer_sentences(&s, side);
        e->verdict = is_whole ? LANGUAGES_FINITE : LANGUAGES_UNDECIDED;
    }
    if (e->only[0].own || e->only[1].own)
        e->verdict = LANGUAGES_DIFFER;
    Arena_free(s.scratch);
    return e;
}
