/* Right sides to chunks: bars, quoted terminals, <angle names>, and bare text between spaces. */
#include "read/grammar/stages.h"

#include "read/grammar/rule_head.h"
#include "read/grammar/signs.h"
#include "read/text/spellings.h"

#include <string.h>

static const char EBNF_OPERATORS[] = "()[]{}*+?";

typedef struct {
    Reading *r;
    WrittenRule *rule;
    Phrase phrase;
    bool all_angled; /* every left side is, so any <name> is a name */
    const char *const *bars;
    bool has_primes; /* some left side has one */
} Chunker;

static void add(Chunker *s, TokenKind kind, const char *text, const char *at) {
    PUSH(s->r->arena, s->rule->rhs, {kind, text, Phrase_from(s->phrase, at).place});
}

static bool is_space(char c) {
    return c == ' ' || c == '\t';
}

static size_t bar_size(const Chunker *s, const char *at) {
    return Text_starts_any(at, s->bars);
}

/* Tells whether the bars are one operator, as in "a || b", with no empty alternative between them.
 */
static bool is_double_bar(const Chunker *s, const char *at) {
    return Text_starts(at, "||") && (at == s->phrase.text || is_space(at[-1])) &&
           (is_space(at[2]) || !at[2]);
}

/* Gives the quote behind a word that opens a quoted sign and is no prime, as in k'['x; or NULL. */
static const char *glued_quote(const Chunker *s, const char *word, const char *end) {
    const char *quote =
        s->has_primes || s->r->strict ? NULL : memchr(word, '\'', (size_t)(end - word));
    size_t signs = quote ? strspn(quote + 1, "!\"#$%&()*+,-./:;<=>?@[]^{|}~") : 0;
    return signs > 0 && signs <= 2 && quote[signs + 1] == '\'' && quote > word ? quote : NULL;
}

static const char *angle_end(const Chunker *s, const char *at, Token *name) {
    enum { LONGEST_NAME = 200 };
    if (*at != '<' || s->r->angled_left_sides.entries.count == 0 ||
        !memchr(at, '>', strnlen(at, LONGEST_NAME)))
        return NULL;
    const char *end = Head_left_side(s->r->arena, Phrase_from(s->phrase, at), name);
    if (!end || name->kind != TOKEN_ANGLED)
        return NULL;
    const char *quote = glued_quote(s, at, end);
    if (quote) {
        name->text = Text_copy(s->r->arena, name->text, strlen(name->text) - (size_t)(end - quote));
        end = quote;
    }
    bool defined = Pool_find_text(&s->r->angled_left_sides, name->text) != NONE;
    return defined || (s->all_angled && !is_space(at[1]) && !strchr(name->text, '|')) ? end : NULL;
}

static const char *scan_quoted(Chunker *s, const char *at) {
    const char *inside = NULL;
    const char *end = Spelling_quotation(s->r->arena, at, &inside);
    const char *word_end = at + strcspn(at, " \t");
    if (s->r->strict && end && end < word_end && word_end[-1] == *at && !bar_size(s, end)) {
        inside = Text_copy(s->r->arena, at + 1, (size_t)(word_end - at - 2));
        end = word_end;
    }
    if (!end && !s->r->strict && (at + 1 == word_end || bar_size(s, at + 1))) {
        add(s, TOKEN_QUOTED, Text_copy(s->r->arena, at, 1), at);
        Diagnostics_warn(s->r->diagnostics, LAST(s->rule->rhs).place,
                         _("Close it; a quote as a terminal is written \"'\" or '\"'."),
                         _("\"%s\" is read as one terminal"), LAST(s->rule->rhs).text);
        return at + 1;
    }
    if (!end) {
        Diagnostics_error(s->r->diagnostics, Phrase_from(s->phrase, at).place,
                          _("Close it; a quote as a terminal is written \"'\" or '\"'."),
                          _("this quote is never closed"));
        return at + strlen(at);
    }
    bool is_empty = !*inside || (Text_equal(inside, "\\L") && !s->r->strict &&
                                 Reading_chooses(s->r, CHOICE_EMPTY, inside, LEAN_EMPTY_DECLARED,
                                                 Phrase_from(s->phrase, at).place));
    add(s, is_empty ? TOKEN_EMPTY : TOKEN_QUOTED, inside, at);
    return end;
}

static bool is_operator(const Chunker *s, const char *at) {
    bool is_iso_comma = *at == ',' && s->r->arrow && *s->r->arrow == '=';
    return s->r->options.ebnf && *at && (strchr(EBNF_OPERATORS, *at) || is_iso_comma);
}

static const char *scan_bare(Chunker *s, const char *start) {
    bool spaced = s->r->options.symbols == SYMBOLS_SPACED;
    const char *at = start;
    Token name = {0};
    do {
        const char *word_end = Spelling_word_end(at);
        const char *quote = spaced ? NULL : glued_quote(s, at, word_end);
        at = quote ? quote : MAX(word_end, at + 1);
    } while (*at && !is_space(*at) && !bar_size(s, at) && !is_operator(s, at) &&
             (spaced || (*at != '"' && *at != '\'' && !angle_end(s, at, &name))));
    add(s, TOKEN_BARE, Text_copy(s->r->arena, start, (size_t)(at - start)), start);
    return at;
}

/* Gives the size of "(empty)" or the like, where it is a whole alternative; and else 0. */
static size_t empty_phrase_size(const Chunker *s, const char *at) {
    if (s->r->strict || s->r->options.ebnf ||
        (s->rule->rhs.count > 0 && LAST(s->rule->rhs).kind != TOKEN_BAR))
        return 0;
    size_t size = Text_starts_any(at, EMPTY_PHRASES);
    const char *next = Text_skip_spaces(at + size);
    return (!*next || bar_size(s, next)) && !Reading_is_left_side(s->r, "empty") ? size : 0;
}

/* Gives the size of a range of characters such as [0-9], or 0 if none stands here. */
static size_t range_size(const Chunker *s, const char *at) {
    if (!s->r->options.ebnf || *at != '[' || !Rune_is_wordy((Rune)at[1]) || at[2] != '-')
        return 0;
    size_t size = strcspn(at, "] ");
    return at[size] == ']' ? size + 1 : 0;
}

/* Reads "(empty)" or "[0-9]", which only look like several symbols. Gives NULL if neither stands
 * here. */
static const char *scan_idiom(Chunker *s, const char *at) {
    size_t empty = empty_phrase_size(s, at);
    size_t size = empty > 0 ? empty : range_size(s, at);
    if (size == 0)
        return NULL;
    const char *text = Text_copy(s->r->arena, at, size);
    add(s, empty > 0 ? TOKEN_EMPTY : TOKEN_QUOTED, text, at);
    Diagnostics_warn(s->r->diagnostics, LAST(s->rule->rhs).place,
                     _("Put spaces between its symbols, or quotes around it."),
                     empty > 0 ? _("\"%s\" is read as the empty string")
                               : _("\"%s\" is read as one terminal"),
                     text);
    return at + size;
}

static const char *scan_chunk(Chunker *s, const char *at) {
    Token name = {0};
    const char *end = scan_idiom(s, at);
    if (end)
        return end;
    end = angle_end(s, at, &name);
    if (end) {
        add(s, TOKEN_ANGLED, name.text, at);
        return end;
    }
    if (is_double_bar(s, at) && s->rule->rhs.count > 0) {
        add(s, TOKEN_QUOTED, "||", at);
        return at + 2;
    }
    if (bar_size(s, at)) {
        add(s, TOKEN_BAR, "|", at);
        return at + bar_size(s, at);
    }
    if (is_operator(s, at)) {
        if (*at != ',')
            add(s, TOKEN_OPERATOR, Text_copy(s->r->arena, at, 1), at);
        return at + 1;
    }
    return *at == '\'' || *at == '"' ? scan_quoted(s, at) : scan_bare(s, at);
}

/* Makes one token of "%prec X". */
static void fold_prec(Reading *r, WrittenRule *rule) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < rule->rhs.count; i++) {
        Token token = rule->rhs.at[i];
        if (token.kind == TOKEN_BARE && Text_equal(token.text, "%prec")) {
            if (i + 1 < rule->rhs.count && rule->rhs.at[i + 1].kind <= TOKEN_QUOTED)
                token = (Token){TOKEN_PREC, rule->rhs.at[++i].text, token.place};
            else
                Diagnostics_error(r->diagnostics, token.place,
                                  _("Name a token of a %left, %right or %nonassoc line."),
                                  _("something must follow %s"), token.text);
        }
        rule->rhs.at[kept++] = token;
    }
    rule->rhs.count = kept;
}

static void scan_rule(Chunker *s, WrittenRule *rule) {
    s->rule = rule;
    FOR_EACH (const Piece, piece, rule->pieces) {
        s->phrase = piece->phrase;
        const char *at = piece->phrase.text;
        /* One bar may serve two lines, and a list under a bare "A:" may start with one. */
        bool has_bar = rule->rhs.count > 0 ? LAST(rule->rhs).kind == TOKEN_BAR
                                           : s->r->options.ebnf && piece > rule->pieces.at;
        if (has_bar && bar_size(s, at) &&
            (rule->rhs.count == 0 || LAST(rule->rhs).place.offset > piece[-1].phrase.place.offset))
            at += bar_size(s, at);
        if (piece->after_bar && !has_bar)
            add(s, TOKEN_BAR, "|", at);
        for (at = Text_skip_spaces(at); *at; at = Text_skip_spaces(at))
            at = scan_chunk(s, at);
    }
    fold_prec(s->r, rule);
}

/* Where every nonterminal is written <so>, a bare word is a terminal even if it is spelt like one.
 */
static void quote_namesakes(Reading *r) {
    bool any_angled = false;
    FOR_EACH (const WrittenRule, rule, r->rules)
        FOR_EACH (const Token, token, rule->rhs)
            any_angled = any_angled || token->kind == TOKEN_ANGLED;
    FOR_EACH (WrittenRule, rule, r->rules)
        FOR_EACH (Token, token, rule->rhs)
            if (token->kind == TOKEN_BARE && Reading_is_left_side(r, token->text) &&
                (any_angled || r->rules.count == 1))
                token->kind = TOKEN_QUOTED;
}

void Chunks_read(Reading *r) {
    Chunker s = {.r = r,
                 .all_angled = r->angled_left_sides.entries.count == r->left_sides.entries.count,
                 .bars = Signs_choose_bars(r)};
    FOR_EACH (const PoolEntry, name, r->left_sides.entries)
        s.has_primes |= strchr(name->bytes, '\'') != NULL;
    FOR_EACH (WrittenRule, rule, r->rules)
        scan_rule(&s, rule);
    if (s.all_angled)
        quote_namesakes(r);
}
