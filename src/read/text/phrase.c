#include "read/text/phrase.h"

#include "read/text/spellings.h"

Phrase Phrase_from(Phrase phrase, const char *at) {
    at = Text_skip_spaces(at);
    phrase.place.offset += (uint32_t)(at - phrase.text);
    phrase.text = at;
    return phrase;
}

Phrase Phrase_until(Arena *arena, Phrase phrase, const char *end) {
    while (end > phrase.text && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    phrase.text = Text_copy(arena, phrase.text, (size_t)(end - phrase.text));
    return phrase;
}

Phrases Phrase_words(Arena *arena, Phrase phrase, const char *separators) {
    Phrases words = {0};
    for (const char *at = phrase.text + strspn(phrase.text, separators); *at;
         at += strspn(at, separators)) {
        Phrase word = Phrase_from(phrase, at);
        const char *inside = NULL;
        const char *end = *at == '\'' || *at == '"' ? Spelling_quotation(arena, at, &inside) : NULL;
        at = end ? end : at + strcspn(at, separators);
        word.text = end ? inside : Phrase_until(arena, word, at).text;
        PUSH(arena, words, word);
    }
    return words;
}

Phrase Phrase_first_word(Arena *arena, Phrase phrase, Phrase *rest) {
    const char *end = phrase.text + strcspn(phrase.text, " \t");
    *rest = Phrase_from(phrase, end);
    return Phrase_until(arena, phrase, end);
}
