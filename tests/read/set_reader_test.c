/* Set notation, by the words that it is taken to mean. */

#include "support/harness.h"

#include "base/diagnostics.h"
#include "grammar/grammar.h"
#include "grammar/set_notation.h"
#include "model/language/short_sentences.h"
#include "read/language/set_reader.h"
#include "read/text/phrase.h"

static const struct {
    const char *written;
    const char *understood;
    const char *words;
} LANGUAGES[] = {
    {"L = {aⁿbⁿ : n ≥ 0}", "{a^n b^n | n ≥ 0}", ",ab,aabb,aaabbb,aaaabbbb"},
    {"$\\{a^{n}b^{2n} \\mid n \\geq 1 \\land n \\leq 2\\}$", "{a^n b^(2n) | n ≥ 1 and n ≤ 2}",
     "abb,aabbbb"},
    {"{a^i b^j | i > j >= 0}", "{a^i b^j | i > j and j ≥ 0}", "a,aa,aaa,aab,aaaa"},
    {"{a^n b^m | n = 2k, m is odd}", "{a^n b^m | n = 2k and m mod 2 = 1}", "b,aab,bbb,aaaab,aabbb"},
    {"{a^n | k = 3n + 40, k < 47}", "{a^n | k = 3n+40 and k < 47}", ",a,aa"},
    {"{a^n b^(n-m) c^m}", "{a^n b^(n-m) c^m}", ",ab,ac,aabb,aabc"},
    {"{a^i b^j | i, j > 0, i = 1 or j = 3}", "{a^i b^j | i > 0 and j > 0 and (i = 1 or j = 3)}",
     "ab,abb,abbb,aabbb,abbbb"},
    {"{w c w^R | w in {a,b}+}", "{w c w^R | w ∈ {a,b}+}", "aca,bcb,aacaa,abcba,bacab"},
    {"{w in {a,b}* | |w|_a = 2 #b(w)}", "{w ∈ {a,b}* | #a(w) = 2#b(w)}", ",aab,aba,baa,aaaabb"},
    {"{w in {0,1}* | w != w^R}", "{w ∈ {0,1}* | w ≠ w^R}", "01,10,001,011,100"},
    {"{ab, eps} ∪ {c+ (ab)^2}", "{a b, ε} ∪ {c+ (a b)^2}", ",ab,cabab,ccabab,cccabab"},
    {"{'('^n ')'^n | 0 < n < 3}", "{'('^n ')'^n | 0 < n and n < 3}", "(),(())"},
};

static const SetNotation *language_of(Arena *arena, const char *text, Diagnostics *diagnostics) {
    return SetReader_read(arena, (Phrase){text, {"text", 1, text, 0}}, diagnostics);
}

static const char *first_words(Arena *arena, const SetNotation *language) {
    FirstSentences first =
        ShortSentences_first(arena, LanguageSource_described(language), 5, 200000);
    Strings words = {0};
    FOR_EACH (const Symbols, sentence, first.list) {
        Buffer word = Buffer_make(arena);
        FOR_EACH (const SymbolId, letter, *sentence)
            Buffer_add(&word, Grammar_name(language->all_words, *letter));
        PUSH(arena, words, Buffer_text(&word));
    }
    return Text_join(arena, words, ",");
}

TEST_WITH(a_language_has_its_words_and_reads_back, COUNT_OF(LANGUAGES), NULL) {
    Diagnostics diagnostics = Diagnostics_make(arena);
    const SetNotation *language = language_of(arena, LANGUAGES[round].written, &diagnostics);
    EXPECT_TEXT(Diagnostics_first_error(&diagnostics), "");
    EXPECT_TEXT(language->text, LANGUAGES[round].understood);
    EXPECT_TEXT(first_words(arena, language), LANGUAGES[round].words);
    EXPECT_TEXT(first_words(arena, language_of(arena, language->text, &diagnostics)),
                LANGUAGES[round].words);
}

static const struct {
    const char *written;
    uint32_t offset;
    const char *message;
} REFUSED[] = {
    {"{a^(n*m)}", 5, "this is not linear in the variables"},
    {"{ww^R}", 5, "this word is not declared"},
    {"{a^n+1}", 4, "a longer exponent needs brackets"},
    {"{a^n | n > }", 11, "a number or a variable should stand here"},
    {"{a^n | n is prime}", 12, "a comparison should stand here"},
    {"{w^n | w in {a,b}*}", 2, "only fixed letters can be repeated"},
    {"{a^n | x in {a}*, |x| = n}", 1, "each word that is declared must stand here"},
    {"{a^n} ∩ {a}", 6, "only a union may follow a set"},
};

TEST_WITH(what_is_not_understood_is_refused_at_its_place, COUNT_OF(REFUSED), NULL) {
    Diagnostics diagnostics = Diagnostics_make(arena);
    EXPECT(!language_of(arena, REFUSED[round].written, &diagnostics));
    EXPECT_TEXT(Diagnostics_first_error(&diagnostics), REFUSED[round].message);
    EXPECT(diagnostics.errors == 1 && diagnostics.list.at[0].place.offset == REFUSED[round].offset);
}
