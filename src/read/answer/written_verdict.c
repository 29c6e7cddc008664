#include "read/answer/written_verdict.h"

#include <ctype.h>
#include <strings.h>

#include "base/text.h"

static const char *const NO_WORDS[] = {"no", "not", "isn't", "nu", NULL};
static const char *const YES_WORDS[] = {"yes", "da", NULL};
static const char *const SO_WORDS[] = {"so", "hence", "deci", "=>", "⇒", "->", "→", NULL};
static const char *const BECAUSE_WORDS[] = {"because", "since", "as", NULL};
static const char *const CONFLICT_WORDS[] = {"conflict",        "two actions", "two entries",
                                             "two productions", "multiple",    "more than one",
                                             "overlap",         "clash",       NULL};
/* With one of these, a conflict that is named need not be in the table. */
static const char *const HEDGES[] = {"resolv", "solv",  "rezolv", "gone", "disappear",
                                     "remov",  "avoid", "would",  "if ",  NULL};
static const char *const DENIALS[] = {"no",   "not",    "none",  "never",   "without",
                                      "free", "aren't", "isn't", "doesn't", "nu",
                                      "fără", "fara",   NULL};
/* Before one of these, "no" begins a sentence and is no answer by itself. */
static const char *const DENIED[] = {
    "conflict", "conflicts", "cell",   "cells", "entry", "entries",  "state", "states",  "row",
    "rows",     "shift",     "reduce", "s/r",   "r/r",   "multiple", "two",   "overlap", "overlaps",
    "există",   "exista",    "sunt",   "are",   "avem",  "apar",     NULL};
static const char *const IS_WORDS[] = {"is", "it's", "este", "e", NULL};
/* They may stand between the verb and the class. */
static const char *const FILLERS[] = {"a",    "an",        "also", "indeed", "strong",
                                      "full", "therefore", "thus", "de",     "tip",
                                      "o",    "gramatică", NULL};

static const char *find_name(const char *text, const char *from, const char *name) {
    for (const char *at = from; *at; at++)
        if (strncasecmp(at, name, strlen(name)) == 0 &&
            (at == text || !isalpha((unsigned char)at[-1])))
            return at;
    return NULL;
}

static bool ends_clause(const char *rest) {
    return strchr(".,;:!", *Text_skip_spaces(rest)) != NULL;
}

/* Judges the words that stand before the name of the class, which `rest` follows. */
static Saying saying_before(Arena *arena, const char *text, const char *name, const char *rest) {
    Strings words = Text_split(arena, Text_copy(arena, text, (size_t)(name - text)), ' ');
    while (words.count > 0 && (!*LAST(words) || Text_among(LAST(words), FILLERS)))
        words.count--;
    if (words.count == 0)
        return SAYS_NOTHING;
    const char *last = POP(words);
    if (Text_among(last, NO_WORDS))
        return SAYS_NO;
    if (Text_among(last, SO_WORDS) && ends_clause(rest))
        return SAYS_YES;
    if (!Text_among(last, IS_WORDS))
        return SAYS_NOTHING;
    return words.count > 0 && Text_among(LAST(words), NO_WORDS) ? SAYS_NO : SAYS_YES;
}

static bool mentions(const char *text, const char *const *words) {
    for (; *words; words++)
        if (find_name(text, text, *words))
            return true;
    return false;
}

static bool denies(Scanner s, const char *clause) {
    for (const char *at = clause; *at; at++) {
        s.at = at;
        if ((at == clause || !isalpha((unsigned char)at[-1])) && Scanner_take_word(&s, DENIALS))
            return true;
    }
    return false;
}

static size_t clause_size(const char *text) {
    size_t size = 0;
    while (!strchr(".,;", text[size]) && strncasecmp(text + size, " but ", strlen(" but ")) != 0)
        size++;
    return size;
}

/* To find a conflict is to say no, and to find none is to say yes. */
static Saying saying_of_conflicts(Scanner s) {
    Saying said = SAYS_NOTHING;
    if (mentions(s.at, HEDGES))
        return said;
    for (const char *at = s.at; *at; at += *at != '\0') {
        size_t size = clause_size(at);
        const char *clause = Text_copy(s.arena, at, size);
        at += size;
        if (!mentions(clause, CONFLICT_WORDS))
            continue;
        if (!denies(s, clause))
            return SAYS_NO;
        said = SAYS_YES;
    }
    return said;
}

/* "No state has a conflict" is no such answer, but "No state 2 has one" is. */
static Saying plain_answer(Scanner s) {
    if (Scanner_take_word(&s, NO_WORDS))
        return Scanner_take_word(&s, DENIED) && !isdigit((unsigned char)*Text_skip_spaces(s.at))
                   ? SAYS_NOTHING
                   : SAYS_NO;
    if (Scanner_take_word(&s, (const char *const[]){"it is not", "it isn't", NULL}))
        return SAYS_NO;
    if (Scanner_take_word(&s, (const char *const[]){"it is", NULL}))
        return ends_clause(s.at) || Scanner_take_word(&s, BECAUSE_WORDS) ? SAYS_YES : SAYS_NOTHING;
    return Scanner_take_word(&s, YES_WORDS) ? SAYS_YES : SAYS_NOTHING;
}

/* Judges what follows the question. */
static Saying saying_at(Scanner s) {
    s.at += strspn(s.at, " :?-");
    Scanner_take_word(&s, (const char *const[]){"why?", "de ce?", NULL});
    Saying said = plain_answer(s);
    return said != SAYS_NOTHING ? said : saying_of_conflicts(s);
}

/* Gives the end of the name of the class, if it begins here. "LALR" will do for "LALR(1)". */
static const char *end_of_name(const char *at, const char *name) {
    size_t stem = strcspn(name, "(");
    if (strncasecmp(at, name, strlen(name)) == 0)
        return at + strlen(name);
    bool is_short = stem > 2 && Text_equal(name + stem, "(1)") && at[stem] != '(' &&
                    !isalnum((unsigned char)at[stem]);
    return is_short ? at + stem : NULL;
}

/* Judges a line by where it names the class, and tells whether it asks about that. */
static Saying saying_of_line(Scanner s, const char *name, bool *asks) {
    const char *text = s.at;
    const char *stem = Text_copy(s.arena, name, strcspn(name, "("));
    Saying said = SAYS_NOTHING;
    *asks = false;
    for (const char *at = find_name(text, text, stem); at; at = find_name(text, at + 1, stem)) {
        const char *rest = end_of_name(at, name);
        if (!rest)
            continue;
        *asks = strchr(rest, '?') != NULL;
        Saying here = *asks ? saying_at(Scanner_at(s, strchr(rest, '?')))
                            : saying_before(s.arena, text, at, rest);
        here = here == SAYS_NOTHING && *rest == ':' ? saying_at(Scanner_at(s, rest)) : here;
        said = here != SAYS_NOTHING ? here : said;
    }
    return said;
}

Saying WrittenVerdict_read(Scanner s, const Paper *paper, Range lines, const char *name) {
    Saying last = SAYS_NOTHING;
    Saying unasked = SAYS_NOTHING;
    bool is_asked = false;
    FOR_RANGE (line, lines) {
        s.at = paper->at[line].plain;
        if (!*s.at || paper->at[line].is_taken)
            continue;
        Saying answer = is_asked ? saying_at(s) : SAYS_NOTHING;
        Saying said = saying_of_line(s, name, &is_asked);
        is_asked = is_asked && said == SAYS_NOTHING;
        said = said != SAYS_NOTHING ? said : answer;
        last = said != SAYS_NOTHING ? said : last;
        /* Without the question, a yes or a no counts if it speaks of conflicts. */
        if (plain_answer(s) != SAYS_NOTHING && mentions(s.at, CONFLICT_WORDS))
            unasked = plain_answer(s);
    }
    return last != SAYS_NOTHING ? last : unasked;
}
