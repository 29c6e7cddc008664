/* Names with spaces in them and no brackets round them, as in "if statement -> ...". */
#include "read/grammar/stages.h"

#include <stdlib.h>
#include <string.h>

#include "read/grammar/arrows.h"
#include "read/text/spellings.h"

enum { MOST_WORDS = 4, MOST_NAMES = 200 };

/* Gives the words before the arrow if they could be one name, and else NULL. */
static const char *long_left_side(const Reading *r, Phrase line, const Pool *short_names) {
    const char *arrow = line.text ? Arrow_find(line.text) : NULL;
    if (!arrow || Head_read(r->arena, line).found)
        return NULL;
    Phrase name = Phrase_until(r->arena, line, arrow);
    Phrases words = Phrase_words(r->arena, name, " ");
    uint32_t known = 0;
    FOR_EACH (const Phrase, word, words) {
        if (Text_length(word->text) < 2 || !Rune_is_letter(Text_peek(word->text)) ||
            *Spelling_word_end(word->text))
            return NULL;
        known += Pool_find_text(short_names, word->text) != NONE;
    }
    return words.count > 1 && words.count <= MOST_WORDS && known < words.count ? name.text : NULL;
}

/* Joins the words of the name wherever it stands in the line, and tells how often it does. */
static uint32_t join_words(char *line, const char *name) {
    uint32_t count = 0;
    size_t size = strlen(name);
    for (char *at = strstr(line, name); at; at = strstr(at + 1, name)) {
        if ((at > line && Rune_is_wordy((unsigned char)at[-1])) ||
            Rune_is_wordy((unsigned char)at[size]))
            continue;
        for (char *space = memchr(at, ' ', size); space; space = memchr(at, ' ', size))
            *space = '_';
        count++;
    }
    return count;
}

static int by_falling_length(const void *a, const void *b) {
    return (int)strlen(((const Phrase *)b)->text) - (int)strlen(((const Phrase *)a)->text);
}

void LongNames_join(Reading *r) {
    Pool short_names = Pool_make(r->arena);
    Phrases names = {0};
    FOR_EACH (const Phrase, line, r->lines) {
        Head head = line->text ? Head_read(r->arena, *line) : (Head){0};
        if (head.found)
            Pool_intern_text(&short_names, head.lhs.text);
    }
    FOR_EACH (const Phrase, line, r->lines) {
        const char *name = long_left_side(r, *line, &short_names);
        if (name && names.count < MOST_NAMES)
            PUSH(r->arena, names, {name, line->place});
    }
    if (r->strict || names.count == 0)
        return;
    Phrase example = names.at[0];
    qsort(names.at, names.count, sizeof *names.at, by_falling_length);
    Strings joined = {0};
    uint32_t uses = 0;
    FOR_EACH (const Phrase, line, r->lines) {
        char *text = line->text ? Text_copy(r->arena, line->text, strlen(line->text)) : NULL;
        for (uint32_t i = 0; text && i < names.count; i++)
            uses += join_words(text, names.at[i].text);
        PUSH(r->arena, joined, text);
    }
    if (uses > names.count &&
        Reading_chooses(r, CHOICE_LONG_NAMES, example.text, LEAN_LONG_NAMES, example.place))
        for (uint32_t i = 0; i < joined.count; i++)
            r->lines.at[i].text = joined.at[i];
}
