#include "read/work/written_verdict.h"

#include <ctype.h>
#include <strings.h>

#include "base/text.h"

static const char *const NO_WORDS[] = {"no",   "not",   "isn't", "nu",     "não",     "nao", "non",
                                       "pas",  "nicht", "kein",  "keine",  "nein",    "nie", "není",
                                       "niet", "не",    "нет",   "cannot", "neither", "nor", NULL};
static const char *const YES_WORDS[] = {"yes", "da", "sí", "sim", "oui", "ja", "да", NULL};
static const char *const SO_WORDS[] = {"so", "hence", "deci", "=>", "⇒", "->", "→", "∴", NULL};
/* After one of these a sentence sets a task, makes a condition or speaks of another grammar. */
static const char *const SUPPOSALS[] = {
    "if",    "whether", "show",  "prove", "check", "decide", "determine", "verify",
    "would", "make",    "why",   "when",  "iff",   "dacă",   "se",        "si",
    "ob",    "ли",      "после", "after", "once",  "unless", NULL};
/* Languages without spaces have their words anywhere in the clause. */
static const char *const JOINED_SUPPOSALS[] = {"是否", "是不是", "判断", "证明", "验证",
                                               "如果", "若",     "使",   "吗",   NULL};
static const char *const JOINED_DENIALS[] = {"不是",   "不属于", "不为", "不满足",
                                             "不符合", "非",     NULL};
static const char *const JOINED_ASSENTS[] = {"是", "属于", "为", "满足", "符合", NULL};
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
static const char *const IS_WORDS[] = {"is",  "it's", "este", "e",  "é",        "è", "es",
                                       "est", "ist",  "jest", "je", "является", NULL};
/* They may stand between the verb and the class. */
static const char *const FILLERS[] = {
    "a",    "an",   "also",      "indeed",  "strong", "full",      "therefore", "thus",       "de",
    "tip",  "o",    "gramatică", "clearly", "still",  "valid",     "in",        "una",        "uma",
    "une",  "eine", "bien",      "donc",    "also",   "gramática", "grammaire", "grammatica", "di",
    "tipo", "do",   "type",      "grammar", "of",     NULL};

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
static bool has_joined(const char *text, const char *const *words) {
    for (; *words; words++)
        if (strstr(text, *words))
            return true;
    return false;
}

/* Gives the sentence up to the name of the class, or with `signs` just its last clause. */
static const char *text_before(Arena *arena, const char *text, const char *name,
                               const char *signs) {
    const char *start = name;
    while (start > text && !strchr(signs, start[-1]))
        start--;
    return Text_in_small_letters(arena, Text_copy(arena, start, (size_t)(name - start)));
}

static bool has_word(Strings words, const char *const *list) {
    FOR_EACH (const char *, word, words)
        if (Text_among(*word, list))
            return true;
    return false;
}

/* Judges the words that stand before the name of the class, which `rest` follows. */
static Saying saying_before(Arena *arena, const char *text, const char *name, const char *rest) {
    const char *clause = text_before(arena, text, name, ".,;:!?");
    Strings words = Text_split(arena, clause, ' ');
    Strings opening =
        Text_split(arena, Text_trim(arena, text_before(arena, text, name, ".;:!?")), ' ');
    if (has_word(words, SUPPOSALS) || Text_among(opening.at[0], SUPPOSALS) ||
        has_joined(clause, JOINED_SUPPOSALS))
        return SAYS_NOTHING;
    if (has_joined(clause, JOINED_ASSENTS) || has_joined(clause, JOINED_DENIALS))
        return has_joined(clause, JOINED_DENIALS) ? SAYS_NO : SAYS_YES;
    while (words.count > 0 &&
           (!*LAST(words) || Text_among(LAST(words), FILLERS) || Text_equal(LAST(words), "be")))
        words.count--;
    const char *last = words.count > 0 ? POP(words) : "";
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

static bool denies(Writing s, const char *clause) {
    for (const char *at = clause; *at; at++) {
        s.at = at;
        if ((at == clause || !isalpha((unsigned char)at[-1])) && Writing_take_word(&s, DENIALS))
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
static Saying saying_of_conflicts(Writing s) {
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
static Saying plain_answer(Writing s) {
    if (Writing_take_word(&s, NO_WORDS))
        return Writing_take_word(&s, DENIED) && !isdigit((unsigned char)*Text_skip_spaces(s.at))
                   ? SAYS_NOTHING
                   : SAYS_NO;
    if (Writing_take_word(&s, (const char *const[]){"it is not", "it isn't", NULL}))
        return SAYS_NO;
    if (Writing_take_word(&s, (const char *const[]){"it is", NULL}))
        return ends_clause(s.at) || Writing_take_word(&s, BECAUSE_WORDS) ? SAYS_YES : SAYS_NOTHING;
    return Writing_take_word(&s, YES_WORDS) ? SAYS_YES : SAYS_NOTHING;
}

/* Judges what follows the question. */
static Saying saying_at(Writing s) {
    s.at += strspn(s.at, " :?-");
    Writing_take_word(&s, (const char *const[]){"why?", "de ce?", NULL});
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
static Saying both(Saying a, Saying b) {
    if (a == SAYS_NOTHING || b == SAYS_NOTHING)
        return MAX(a, b);
    return a == b ? a : SAYS_UNCLEAR;
}

/* What one line says of the class. */
typedef struct {
    Saying said;
    bool names_class;
    bool asks;
} Mention;

static Mention mention_in(Writing s, const char *name) {
    const char *text = s.at;
    const char *stem = Text_copy(s.arena, name, strcspn(name, "("));
    Mention m = {0};
    for (const char *at = find_name(text, text, stem); at; at = find_name(text, at + 1, stem)) {
        const char *rest = end_of_name(at, name);
        if (!rest)
            continue;
        m.names_class = true;
        m.asks = strchr(rest, '?') != NULL;
        Saying here = m.asks ? saying_at(Writing_at(s, strchr(rest, '?')))
                             : saying_before(s.arena, text, at, rest);
        m.said = both(m.said,
                      here == SAYS_NOTHING && *rest == ':' ? saying_at(Writing_at(s, rest)) : here);
    }
    return m;
}

/* A whole sentence that names the class, and has none of the commonest words of English, may be a
 * verdict in another language. */
static bool may_be_foreign(Writing s) {
    enum { LEAST_LENGTH = 20 };
    Strings words = Text_split(s.arena, s.at, ' ');
    return Text_width(s.at) >= LEAST_LENGTH && Text_ends(s.at, ".") &&
           !has_word(words, SUPPOSALS) && !has_joined(s.at, JOINED_SUPPOSALS) &&
           !has_word(words, (const char *const[]){"the", "of", "for", "and", "with", "to", "pentru",
                                                  "și", NULL});
}

/* The ways to give a verdict, the plainest first. */
typedef enum { BY_NAME, BY_CONFLICTS, BY_GUESS, WAY_COUNT } Way;

static void add_saying(Arena *arena, WrittenVerdict *verdict, Saying said, uint32_t line) {
    if (said == SAYS_NOTHING)
        return;
    verdict->said = both(verdict->said, said);
    PUSH(arena, verdict->lines, line);
}

/* Without the question, conflicts count only in a sentence about no other class. */
static Saying unasked_saying(Writing s, bool names_class) {
    if (!mentions(s.at, CONFLICT_WORDS) || strchr(s.at, '?') ||
        (!names_class && (strstr(s.at, "LR") || strstr(s.at, "LL"))))
        return SAYS_NOTHING;
    if (plain_answer(s) != SAYS_NOTHING)
        return plain_answer(s);
    return Text_ends(s.at, ".") && !has_word(Text_split(s.arena, s.at, ' '), SUPPOSALS) &&
                   mentions(s.at, (const char *const[]){"conflict", NULL})
               ? saying_of_conflicts(s)
               : SAYS_NOTHING;
}

WrittenVerdict WrittenVerdict_read(Writing s, const Paper *paper, Range lines, const char *name) {
    WrittenVerdict ways[WAY_COUNT] = {0};
    bool is_asked = false;
    FOR_RANGE (line, lines) {
        s.at = paper->at[line].plain;
        /* What stands above the work is the task. */
        if (paper->at[line].is_taken && ways[BY_GUESS].lines.count > 0)
            ways[BY_GUESS] = (WrittenVerdict){0};
        if (!*s.at || paper->at[line].is_taken || paper->at[line].content > CONTENT_WORKING)
            continue;
        Mention m = mention_in(s, name);
        add_saying(s.arena, &ways[BY_NAME],
                   m.said == SAYS_NOTHING && is_asked ? saying_at(s) : m.said, line);
        add_saying(s.arena, &ways[BY_CONFLICTS], unasked_saying(s, m.names_class), line);
        if (m.names_class && !m.asks && may_be_foreign(s))
            add_saying(s.arena, &ways[BY_GUESS], SAYS_UNCLEAR, line);
        is_asked = m.asks && m.said == SAYS_NOTHING;
    }
    Way way = BY_NAME;
    while (way < BY_GUESS && ways[way].said == SAYS_NOTHING)
        way++;
    ways[way].is_unnamed = way == BY_CONFLICTS;
    return ways[way];
}
