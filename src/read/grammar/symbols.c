/* Chunks to symbols. Signs come off the words that they are glued to. Whether a run of letters is
 * one name or several, as in aSB, is decided for the whole file. */
#include "read/grammar/stages.h"

#include "read/text/spellings.h"

#include <string.h>
#include <wctype.h>

enum { LONGEST_NAME = 100 };

typedef struct {
    Reading *r;
    size_t longest;    /* of the known names, in bytes */
    bool short_names;  /* every nonterminal is one capital, with digits or primes */
    bool spaces_words; /* some alternative has two words with a space between them */
    bool has_gaps;     /* and not just angle brackets */
    bool has_keywords; /* such as "id", among the letters of a run */
    bool glues;        /* some sign is glued to a nonterminal */
    Pool letters;      /* that are terminals on their own, or beside a nonterminal */
    Tokens out;
} Splitter;

static bool is_known(const Splitter *s, const char *text, size_t size) {
    return Pool_find(&s->r->left_sides, text, size) != NONE ||
           Pool_find(&s->r->declared, text, size) != NONE;
}

/* Gives the size of the longest known name at `text`. Unless letters may be split, it has to end
 * where a word does. */
static size_t known_size(const Splitter *s, const char *text, bool within_words) {
    for (size_t size = strnlen(text, s->longest); size > 0; size--) {
        bool cuts_word =
            Spelling_word_end(text) > text + size ||
            (Rune_is_wordy((Rune)text[size - 1]) && Spelling_word_end(text + size) > text + size);
        if (is_known(s, text, size) && text[size] != '\'' && (within_words || !cuts_word))
            return size;
    }
    return 0;
}

static void emit(Splitter *s, const Token *chunk, const char *at, size_t size) {
    Token token = *chunk;
    token.text = Text_copy(s->r->arena, at, size);
    token.place.offset += (uint32_t)(at - chunk->text);
    PUSH(s->r->arena, s->out, token);
}

static bool is_capital(const char *text) {
    return iswupper(Text_peek(text));
}

static size_t letter_size(const char *text) {
    const char *end = text;
    Text_next(&end);
    return (size_t)(end - text) + strspn(end, "'");
}

static size_t word_size(const Splitter *s, const char *text) {
    const char *end = Spelling_word_end(text);
    /* "else-if" and "3.14" are one name, unless a part is a name by itself. */
    while ((*end == '-' || *end == '.') && Rune_is_wordy(Text_peek(end + 1)) && !s->glues &&
           !known_size(s, end + 1, false) &&
           (Rune_is_digit((Rune)*text) ? *end == '.' : *end == '-' && end - text > 2))
        end = Spelling_word_end(end + 1);
    return (size_t)(end - text);
}

static size_t sign_size(const Splitter *s, const char *chunk, const char *at) {
    if (at == chunk && strchr("\\$@#%", *at) && Rune_is_letter(Text_peek(at + 1)) && !s->glues &&
        !known_size(s, at + 1, s->short_names))
        return (size_t)(Spelling_word_end(at + 1) - at);
    /* Fortran's operators, such as .EQ., are words between dots. */
    if (at == chunk && *at == '.' && Rune_is_letter(Text_peek(at + 1)) &&
        Text_equal(Spelling_word_end(at + 1), ".") && !known_size(s, at + 1, false))
        return strlen(chunk);
    if (at == chunk && !strpbrk(chunk, "()[]{},;") &&
        strspn(chunk, "!#$%&*+-./:<=>?@\\^~") == strlen(chunk))
        return strlen(chunk);
    return MAX(Text_starts_any(at, OPERATORS), letter_size(at));
}

static void split_signs(Splitter *s, const Token *chunk) {
    for (const char *at = chunk->text; *at;) {
        size_t size = known_size(s, at, false);
        if (size == 0)
            size = Rune_is_wordy(Text_peek(at)) ? word_size(s, at) : sign_size(s, chunk->text, at);
        emit(s, chunk, at, size);
        at += size;
    }
}

/* What a run of letters would be made of, if it were split. */
typedef struct {
    uint32_t nonterminals;
    uint32_t stray_capitals;
    uint32_t smalls;
    uint32_t longest_smalls; /* in a row */
} Makeup;

static Makeup makeup_of(const Splitter *s, const char *text) {
    Makeup makeup = {0};
    for (uint32_t smalls = 0; *text;) {
        size_t size = is_capital(text) ? known_size(s, text, true) : 0;
        makeup.nonterminals += size > 0;
        makeup.stray_capitals += size == 0 && is_capital(text);
        smalls = is_capital(text) ? 0 : smalls + 1;
        makeup.smalls += smalls > 0;
        makeup.longest_smalls = MAX(makeup.longest_smalls, smalls);
        text += size > 0 ? size : letter_size(text);
    }
    return makeup;
}

static bool is_run(const Splitter *s, const Token *token) {
    return token->kind == TOKEN_BARE && Rune_is_wordy(Text_peek(token->text)) &&
           token->text[letter_size(token->text)] && !is_known(s, token->text, strlen(token->text));
}

/* Tells whether a run of letters has nonterminals in it, as aSB has. PLUS and Then, among spaced
 * words, have none. */
static bool holds_nonterminals(const Splitter *s, const char *text) {
    Makeup makeup = makeup_of(s, text);
    if (makeup.nonterminals == 0 || strchr(text, '_') > text + 1)
        return false;
    if (!s->short_names)
        return makeup.stray_capitals + makeup.smalls == 0;
    if (!s->spaces_words)
        return makeup.stray_capitals < 2 || makeup.smalls > 0;
    bool is_capitalised = is_capital(text) && makeup.nonterminals == 1 &&
                          (makeup.longest_smalls > 2 || Text_among(text, KEYWORDS));
    return makeup.stray_capitals == 0 && !is_capitalised && !Text_among(text, KEYWORDS);
}

static bool are_all_letters_seen(const Splitter *s, const char *text, size_t size,
                                 uint32_t *unseen) {
    *unseen = 0;
    for (const char *at = text; at < text + size; at += letter_size(at))
        *unseen += Pool_find(&s->letters, at, letter_size(at)) == NONE;
    return *unseen == 0;
}

static size_t smalls_size(const Splitter *s, const char *text) {
    const char *end = text;
    while (*end && !is_capital(end) && (end == text || !known_size(s, end, true)))
        end += letter_size(end);
    return (size_t)(end - text);
}

static bool stays_whole(Splitter *s, const Token *run, const char *at, size_t size) {
    const char *smalls = Text_copy(s->r->arena, at, size);
    uint32_t unseen = 0;
    bool all_seen = are_all_letters_seen(s, at, size, &unseen);
    if (Text_among(smalls, KEYWORDS))
        return !all_seen || size > 2;
    /* Beside "idS", the front of "keyS" may be a word too. */
    if (s->has_keywords && size >= 3 && size < strlen(run->text) && strpbrk(smalls + 1, "aeiou") &&
        s->r->options.symbols != SYMBOLS_COMPACT)
        return Reading_chooses(s->r, CHOICE_WORD, smalls, LEAN_WORD_BESIDE_KEYWORDS, run->place);
    if (size < strlen(run->text) || all_seen || s->r->options.symbols == SYMBOLS_COMPACT)
        return false;
    bool reads_as_word = (size >= 4 && unseen >= 3 && strpbrk(smalls + 1, "aeiou")) ||
                         Text_among(smalls, EMPTY_MAYBES);
    if (reads_as_word && !s->spaces_words)
        Diagnostics_warn(s->r->diagnostics, run->place,
                         _("Put spaces between its symbols, or quotes around it."),
                         _("\"%s\" is read as one terminal"), smalls);
    return reads_as_word || s->spaces_words || !s->short_names;
}

static void split_letters(Splitter *s, const Token *run) {
    bool forced = s->r->options.symbols == SYMBOLS_COMPACT;
    if (!forced && makeup_of(s, run->text).smalls < Text_length(run->text) &&
        !holds_nonterminals(s, run->text) &&
        (s->spaces_words || !s->short_names || Text_among(run->text, KEYWORDS))) {
        PUSH(s->r->arena, s->out, *run);
        return;
    }
    for (const char *at = run->text; *at;) {
        size_t known = known_size(s, at, true);
        size_t size = is_capital(at) ? letter_size(at) : smalls_size(s, at);
        if (known >= size || (known > 0 && !stays_whole(s, run, at, size))) {
            size = known;
        } else if (size > letter_size(at) && !stays_whole(s, run, at, size)) {
            for (const char *end = at + size; at + letter_size(at) < end; at += letter_size(at))
                emit(s, run, at, letter_size(at));
            size = letter_size(at);
        }
        emit(s, run, at, size);
        at += size;
    }
}

typedef void Split(Splitter *s, const Token *token);

static void split_all(Splitter *s, Split *split, bool runs_only) {
    FOR_EACH (WrittenRule, rule, s->r->rules) {
        s->out = (Tokens){0};
        FOR_EACH (const Token, token, rule->rhs) {
            if (runs_only ? is_run(s, token) : token->kind == TOKEN_BARE)
                split(s, token);
            else
                PUSH(s->r->arena, s->out, *token);
        }
        rule->rhs = s->out;
    }
}

static bool is_short_name(const char *name) {
    if (!is_capital(name))
        return false;
    Text_next(&name);
    return *name == '_' || !Rune_is_letter(Text_peek(name));
}

static void survey_names(Splitter *s) {
    const Reading *r = s->r;
    s->short_names = true;
    FOR_EACH (const PoolEntry, name, r->left_sides.entries) {
        s->longest = MAX(s->longest, MIN(name->size, LONGEST_NAME));
        s->short_names = s->short_names && is_short_name(name->bytes);
    }
    FOR_EACH (const PoolEntry, name, r->declared.entries)
        s->longest = MAX(s->longest, MIN(name->size, LONGEST_NAME));
}

static void survey_chunk(Splitter *s, const Token *chunk, const Token *before) {
    const char *text = chunk->text;
    bool is_word = Rune_is_wordy(Text_peek(text));
    bool follows_word =
        is_word && before && before->kind <= TOKEN_ANGLED && !*Spelling_word_end(before->text);
    s->spaces_words |= follows_word;
    s->has_gaps |= follows_word && (chunk->place.offset == 0 ||
                                    strchr(" \t", chunk->place.text[chunk->place.offset - 1]));
    for (const char *at = text; *at && !is_known(s, text, strlen(text)) && *Spelling_word_end(text);
         at = MAX(Spelling_word_end(at), at + 1))
        s->glues |= Pool_find(&s->r->left_sides, at, (size_t)(Spelling_word_end(at) - at)) != NONE;
}

static void note_letters(Splitter *s, const char *text) {
    for (const char *at = text; *at;) {
        size_t size =
            is_capital(at) ? MAX(known_size(s, at, true), letter_size(at)) : smalls_size(s, at);
        bool is_keyword = Text_among(Text_copy(s->r->arena, at, size), KEYWORDS);
        s->has_keywords |= is_keyword;
        for (const char *letter = at; !is_capital(at) && !is_keyword && letter < at + size;
             letter += letter_size(letter))
            Pool_intern(&s->letters, letter, letter_size(letter));
        at += size;
    }
}

/* Gives the first run of letters that shows the file to be written without spaces, or NULL. */
static const Token *survey_runs(Splitter *s) {
    const Token *telling = NULL;
    FOR_EACH (const WrittenRule, rule, s->r->rules) {
        FOR_EACH (const Token, token, rule->rhs) {
            bool holds = is_run(s, token) && holds_nonterminals(s, token->text);
            if (holds || (token->kind == TOKEN_BARE && !token->text[letter_size(token->text)]))
                note_letters(s, token->text);
            telling = holds && !telling ? token : telling;
        }
    }
    return telling;
}

/* Gives a run such as "ab" that stays whole for want of evidence, though it may well mean a b; or
 * NULL. */
static const Token *find_doubtful_run(Splitter *s) {
    FOR_EACH (const WrittenRule, rule, s->r->rules) {
        FOR_EACH (const Token, token, rule->rhs) {
            uint32_t unseen = 0;
            if (!s->short_names || !is_run(s, token) || Text_among(token->text, KEYWORDS) ||
                is_capital(token->text))
                continue;
            if (are_all_letters_seen(s, token->text, strlen(token->text), &unseen) ||
                (!s->has_gaps &&
                 (strlen(token->text) <= 3 || !token->text[strspn(token->text, "abcd")])))
                return token;
        }
    }
    return NULL;
}

/* In a compact file, the left side of "aB -> ab" is two symbols. */
static void refuse_long_left_sides(Reading *r) {
    bool has_single = false;
    FOR_EACH (const WrittenRule, rule, r->rules)
        has_single = has_single || is_short_name(rule->lhs.text);
    FOR_EACH (const WrittenRule, rule, r->rules) {
        const char *name = rule->lhs.text;
        size_t size = strlen(name);
        size_t capitals = 0;
        size_t known = 0;
        for (const char *at = name; *at; at++) {
            capitals += *at >= 'A' && *at <= 'Z';
            known += Pool_find(&r->left_sides, at, 1) != NONE;
        }
        if (has_single && size > 1 && size <= 3 && rule->lhs.kind == TOKEN_BARE &&
            (known == size || (capitals > 0 && !is_capital(name))))
            Diagnostics_error(
                r->diagnostics, rule->lhs.place,
                _("A context-free rule has one nonterminal before its arrow. If this is one name, "
                  "use --symbols spaced."),
                _("the left side is not one nonterminal, so the grammar is not context-free"));
    }
}

static bool choose_compact(Splitter *s, const Token *telling) {
    Reading *r = s->r;
    if (telling && s->spaces_words)
        return Reading_chooses(r, CHOICE_COMPACT, telling->text, LEAN_COMPACT_AMONG_SPACED,
                               telling->place);
    if (telling) {
        Reading_guess(r, _("Use --symbols spaced if only spaces separate them."),
                      _("Symbols are written without spaces, as in %s."), telling->text);
        return true;
    }
    const Token *run = find_doubtful_run(s);
    if (run && Reading_chooses(r, CHOICE_COMPACT, run->text, LEAN_COMPACT_DOUBTFUL, run->place)) {
        r->options.symbols = SYMBOLS_COMPACT;
        return true;
    }
    Reading_guess(r, _("Use --symbols spaced or --symbols compact."),
                  _("Spaces and signs separate the symbols."));
    return false;
}

void Symbols_split(Reading *r) {
    if (r->options.symbols == SYMBOLS_SPACED)
        return;
    Splitter s = {.r = r, .letters = Pool_make(r->arena)};
    survey_names(&s);
    FOR_EACH (const WrittenRule, rule, r->rules)
        FOR_EACH (const Token, chunk, rule->rhs)
            survey_chunk(&s, chunk, chunk > rule->rhs.at ? chunk - 1 : NULL);
    if (!s.spaces_words)
        refuse_long_left_sides(r);
    split_all(&s, split_signs, false);
    const Token *telling = survey_runs(&s);
    if (r->options.symbols == SYMBOLS_COMPACT || choose_compact(&s, telling))
        split_all(&s, split_letters, true);
}
