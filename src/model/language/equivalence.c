#include "model/language/equivalence.h"

#include "grammar/regular/machine.h"
#include "grammar/regular/right_linear.h"
#include "model/derive/derive.h"
#include "model/language/coverage.h"
#include "model/language/likeness.h"
#include "model/language/tree_counts.h"
#include "model/regular/difference.h"

/* The work is counted, so that results repeat. These take a few tenths of a second each. */
enum {
    LEAST_DESCRIBED = 9,
    LONGEST_COMPARED = 20,
    WORK_ON_SHORT = 4000000,
    WORK_ON_LONGER = 12000000,
    QUICK_WORK = 60000
};

typedef struct {
    Arena *arena;
    Arena *scratch;
    Equivalence *e;
    Pool names; /* of the terminals of both; their numbers are the letters */
    const uint32_t *letters[2];
    uint64_t work; /* on the short sentences */
    WordSets *words;
    Indices sets[2]; /* by length */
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

/* A word counts as a witness only after each side that is a grammar has parsed it. */
static void try_witness(Search *s, int side, Indices word) {
    Symbols sentence = spelt_for(s->arena, s, side, word);
    Symbols others = spelt_for(s->arena, s, 1 - side, word);
    uint32_t lacked = Indices_find(&others, NONE);
    Witness witness = {Derive_find(s->arena, s->e->grammars[side], sentence, 1), NULL, NONE, NONE};
    if (lacked < sentence.count)
        witness.lacked = sentence.at[lacked];
    else if (!s->e->described[1 - side])
        witness.other = Derive_find(s->arena, s->e->grammars[1 - side], others, 0);
    if (witness.own->outcome == OUTCOME_ACCEPTED &&
        (!witness.other || witness.other->outcome == OUTCOME_REJECTED))
        s->e->only[side] = witness;
}

static ShortSentences sentences_of(const Search *s, int side) {
    LanguageSource source = {s->e->grammars[side], s->e->described[side]};
    return ShortSentences_begin(s->scratch, source, s->words, s->letters[side]);
}

static bool is_culprit(Search *s, int side, ProductionId p) {
    ShortSentences without = sentences_of(s, side);
    without.productions.at[Indices_find(&without.productions, p)] = LAST(without.productions);
    without.productions.count--;
    Symbols sentence = s->e->only[side].own->request.sentence;
    WordSetId witness = EMPTY_WORD;
    FOR_EACH (const SymbolId, terminal, sentence)
        witness = WordSets_concat(s->words, witness,
                                  WordSets_letter(s->words, s->letters[side][*terminal]));
    for (uint32_t length = 0; length < s->e->lengths.count; length++) {
        WordSetId left = ShortSentences_next(s->scratch, &without);
        if (WordSets_union(s->words, left, s->sets[1 - side].at[length]) != left ||
            (length == sentence.count && WordSets_union(s->words, left, witness) == left))
            return false;
    }
    return s->words->work_left > 0;
}

static void find_culprit(Search *s, int side) {
    Witness *witness = &s->e->only[side];
    Indices used = Tree_derivation(s->scratch, &witness->own->tree, LEFTMOST);
    s->words->work_left = s->work / 2;
    for (uint32_t i = 0; i < used.count && witness->culprit == NONE; i++)
        if (Indices_find(&used, used.at[i]) == i && is_culprit(s, side, used.at[i]))
            witness->culprit = used.at[i];
}

/* Gives true if both languages are finite, and have been compared whole. */
static bool compare_short_sentences(Search *s) {
    Equivalence *e = s->e;
    WordSets *words = s->words;
    ShortSentences both[2];
    uint32_t longest = 0;
    for (int side = 0; side < 2; side++) {
        both[side] = sentences_of(s, side);
        uint32_t own = ShortSentences_longest(s->scratch, &both[side]);
        longest = MAX(longest, own);
    }
    /* Against a description the counts also tell of ambiguity, so the search goes on for a while.
     */
    uint32_t least = e->described[0] || e->described[1] ? LEAST_DESCRIBED : 0;
    bool are_same = true;
    while (e->lengths.count <= (longest == NONE ? LONGEST_COMPARED : longest) &&
           (e->lengths.count <= least || !e->only[0].own || !e->only[1].own)) {
        WordSetId sets[2] = {ShortSentences_next(s->scratch, &both[0]),
                             ShortSentences_next(s->scratch, &both[1])};
        if (words->work_left == 0)
            return false;
        PUSH(s->arena, e->lengths,
             {{words->sizes.at[sets[0]], words->sizes.at[sets[1]]}, sets[0] == sets[1]});
        are_same = are_same && sets[0] == sets[1];
        for (int side = 0; side < 2; side++) {
            PUSH(s->scratch, s->sets[side], sets[side]);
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

/* Gives true if both grammars are right-linear, so that their machines settle it. */
static bool compare_machines(Search *s) {
    if (!RightLinear_holds(s->e->grammars[0]) || !RightLinear_holds(s->e->grammars[1]))
        return false;
    const Machine *machines[] = {RightLinear_machine(s->scratch, s->e->grammars[0]),
                                 RightLinear_machine(s->scratch, s->e->grammars[1])};
    for (int side = 0; side < 2; side++) {
        Indices word = {0};
        if (s->e->only[side].own ||
            !Difference_find(s->scratch, machines[side], machines[1 - side], &word))
            continue;
        FOR_EACH (uint32_t, letter, word)
            *letter = s->letters[side][*letter];
        try_witness(s, side, word);
    }
    return true;
}

const Equivalence *Equivalence_of(Arena *arena, LanguageSource first, LanguageSource second,
                                  Thoroughness thoroughness) {
    Equivalence *e = NEW(arena, Equivalence);
    *e = (Equivalence){.grammars = {first.g, second.g},
                       .described = {first.described, second.described},
                       .verdict = LANGUAGES_ALIKE};
    bool is_thorough = thoroughness == SEARCH_THOROUGH;
    bool are_grammars = !first.described && !second.described;
    Search s = {.arena = arena,
                .scratch = Arena_new(arena),
                .e = e,
                .work = is_thorough ? WORK_ON_SHORT : QUICK_WORK};
    s.names = Pool_make(s.scratch);
    s.words = WordSets_new(s.scratch, s.work);
    for (int side = 0; side < 2; side++)
        s.letters[side] = letters_of(&s, e->grammars[side]);
    if (!are_grammars || !Likeness_holds(s.scratch, e->grammars, s.letters)) {
        bool is_whole = compare_short_sentences(&s) && are_grammars;
        bool is_regular = !is_whole && is_thorough && are_grammars && compare_machines(&s);
        for (int side = 0; side < 2 && !is_whole && !is_regular && is_thorough; side++) {
            if (are_grammars)
                try_longer_sentences(&s, side);
            else if (e->only[side].own && !e->described[side])
                find_culprit(&s, side);
        }
        e->verdict =
            is_whole ? LANGUAGES_FINITE : (is_regular ? LANGUAGES_REGULAR : LANGUAGES_UNDECIDED);
    }
    if (e->only[0].own || e->only[1].own)
        e->verdict = LANGUAGES_DIFFER;
    Arena_free(s.scratch);
    return e;
}

uint32_t Equivalence_ambiguous_length(Arena *arena, const Equivalence *e, int side) {
    const uint64_t *trees = TreeCounts_by_length(arena, e->grammars[side], e->lengths.count);
    for (uint32_t length = 0; length < e->lengths.count; length++)
        if (trees[length] > e->lengths.at[length].sentences[side])
            return length;
    return NONE;
}
