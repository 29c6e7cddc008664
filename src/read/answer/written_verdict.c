#include "read/answer/written_verdict.h"

#include <ctype.h>
#include <strings.h>

#include "base/text.h"

static const char *const NO_WORDS[] = {"no", "not", "isn't", "nu", NULL};
static const char *const YES_WORDS[] = {"yes", "da", "it is", NULL};
static const char *const IS_WORDS[] = {"is", "it's", "este", "e", NULL};
/* They may stand between the verb and the class. */
static const char *const FILLERS[] = {"a",    "an",        "also", "indeed", "strong",
                                      "full", "therefore", "thus", "de",     "tip",
                                      "o",    "gramatică", NULL};

/* Judges the words that stand before the name of the class. */
static Saying saying_before(Arena *arena, const char *text, const char *name) {
    Strings words = Text_split(arena, Text_copy(arena, text, (size_t)(name - text)), ' ');
    while (words.count > 0 && (!*LAST(words) || Text_among(LAST(words), FILLERS)))
        words.count--;
    if (words.count == 0)
        return SAYS_NOTHING;
    const char *last = POP(words);
    if (Text_among(last, NO_WORDS))
        return SAYS_NO;
    if (!Text_among(last, IS_WORDS))
        return SAYS_NOTHING;
    return words.count > 0 && Text_among(LAST(words), NO_WORDS) ? SAYS_NO : SAYS_YES;
}

static Saying saying_at(Scanner s) {
    s.at += strspn(s.at, " :?-");
    Scanner_take_word(&s, (const char *const[]){"why?", "de ce?", NULL});
    if (Scanner_take_word(&s, (const char *const[]){"no conflict", "no conflicts", NULL}))
        return SAYS_YES;
    if (Scanner_take_word(&s, NO_WORDS) ||
        Scanner_take_word(&s, (const char *const[]){"it is not", "it isn't", NULL}))
        return SAYS_NO;
    return Scanner_take_word(&s, YES_WORDS) ? SAYS_YES : SAYS_NOTHING;
}

static const char *find_name(const char *text, const char *from, const char *name) {
    for (const char *at = from; *at; at++)
        if (strncasecmp(at, name, strlen(name)) == 0 &&
            (at == text || !isalpha((unsigned char)at[-1])))
            return at;
    return NULL;
}

Saying WrittenVerdict_read(Scanner s, const Paper *paper, Range lines, const char *name) {
    Saying last = SAYS_NOTHING;
    bool is_asked = false;
    FOR_RANGE (line, lines) {
        const char *text = paper->at[line].plain;
        if (!*text || paper->at[line].is_taken)
            continue;
        Saying said = is_asked ? saying_at(Scanner_at(s, text)) : SAYS_NOTHING;
        is_asked = false;
        for (const char *at = find_name(text, text, name); at; at = find_name(text, at + 1, name)) {
            const char *rest = at + strlen(name);
            is_asked = strchr(rest, '?') != NULL;
            Saying here = is_asked ? saying_at(Scanner_at(s, strchr(rest, '?')))
                                   : saying_before(s.arena, text, at);
            here = here == SAYS_NOTHING && *rest == ':' ? saying_at(Scanner_at(s, rest)) : here;
            said = here != SAYS_NOTHING ? here : said;
        }
        last = said != SAYS_NOTHING ? said : last;
    }
    return last;
}
