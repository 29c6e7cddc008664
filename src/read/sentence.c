#include "read/sentence.h"

#include "read/text/normalize.h"
#include "read/text/spellings.h"

#include <string.h>

typedef struct {
    Arena *arena;
    SentenceSyntax syntax;
    Diagnostics *diagnostics;
    size_t longest;
    Symbols symbols;
    bool doubted;
} SentenceReader;

static SymbolId symbol_named(const SentenceReader *s, const char *text, size_t size) {
    const Grammar *g = s->syntax.g;
    NameId name = Pool_find(&g->draft->names, text, size);
    if (name != NONE && s->syntax.kind == SENTENCE_SYMBOLS && g->nonterminal_named[name] != NONE)
        return g->nonterminal_named[name];
    if (name != NONE && g->terminal_named[name] != NONE)
        return g->terminal_named[name];
    /* "eof" is an end marker only as a whole word. */
    bool is_usual =
        Text_starts_any(text, END_MARKERS) == size && (!text[size] || !Rune_is_letter((Rune)*text));
    return is_usual || (strlen(s->syntax.end) == size && Text_starts(text, s->syntax.end)) ? g->end
                                                                                           : NONE;
}

static void report_unknown(SentenceReader *s, Phrase word, size_t offset) {
    enum { MOST_LISTED = 20 };
    const Grammar *g = s->syntax.g;
    const char *rest = word.text + offset;
    const char *end = Spelling_word_end(rest);
    if (end == rest)
        Text_next(&end);
    const char *text = Text_copy(s->arena, rest, (size_t)(end - rest));
    Strings names = {0};
    for (SymbolId terminal = 0; terminal < MIN(g->end, MOST_LISTED); terminal++)
        PUSH(s->arena, names, Grammar_name(g, terminal));
    const char *way_out =
        Text_format(s->arena, _("The terminals are: %s%s"), Text_join(s->arena, names, " "),
                    g->end > MOST_LISTED ? " ..." : "");
    Place place = Phrase_from(word, rest).place;
    if (s->syntax.kind == SENTENCE_SYMBOLS)
        Diagnostics_error(s->diagnostics, place, way_out,
                          _("\"%s\" is not a symbol of this grammar"), text);
    else if (Grammar_is_nonterminal(g, Grammar_find(g, text)))
        Diagnostics_error(s->diagnostics, place, way_out,
                          _("\"%s\" is a nonterminal, and a sentence holds only terminals"), text);
    else
        Diagnostics_error(s->diagnostics, place, way_out,
                          _("\"%s\" is not a terminal of this grammar"), text);
}

/* Gives how many bytes from the start of the word can be read as symbols. */
static size_t readable_size(const SentenceReader *s, const char *text, size_t size) {
    bool *reached = NEW_ARRAY(s->arena, bool, size + 1);
    size_t furthest = 0;
    reached[0] = true;
    for (size_t from = 0; from < size; from++) {
        for (size_t to = from + 1; reached[from] && to <= MIN(size, from + s->longest); to++)
            reached[to] = reached[to] || symbol_named(s, text + from, to - from) != NONE;
        furthest = reached[from] ? from : furthest;
    }
    return furthest;
}

/* Cuts a word into symbols. It works from the right, and takes the longest name at each place that
 * leaves a rest which can be read too. */
static bool split_word(SentenceReader *s, Phrase word) {
    size_t size = strlen(word.text);
    uint32_t *step = NEW_ARRAY(s->arena, uint32_t, size + 1);
    bool *has_rival = NEW_ARRAY(s->arena, bool, size + 1);
    for (size_t from = size; from-- > 0;) {
        for (size_t to = from + 1; to <= MIN(size, from + s->longest); to++) {
            if ((to == size || step[to] > 0) &&
                symbol_named(s, word.text + from, to - from) != NONE) {
                has_rival[from] = step[from] > 0;
                step[from] = (uint32_t)(to - from);
            }
        }
    }
    if (step[0] == 0) {
        report_unknown(s, word, readable_size(s, word.text, size));
        return false;
    }
    for (size_t at = 0; at < size; at += step[at]) {
        PUSH(s->arena, s->symbols, symbol_named(s, word.text + at, step[at]));
        if (has_rival[at] && !s->doubted)
            Diagnostics_warn(s->diagnostics, Phrase_from(word, word.text + at).place,
                             _("Put spaces between the terminals."),
                             _("this can be split in more than one way, and is read as %s"),
                             Grammar_name(s->syntax.g, LAST(s->symbols)));
        s->doubted = s->doubted || has_rival[at];
    }
    return true;
}

/* Gives the end of the symbol that fills the word at `at`, bare, in quotes or in angles; or NULL.
 */
static const char *read_whole_word(SentenceReader *s, const char *at) {
    const char *end = at + strcspn(at, " \t\n");
    SymbolId symbol = symbol_named(s, at, (size_t)(end - at));
    const char *inside = NULL;
    if (symbol == NONE && (*at == '\'' || *at == '"')) {
        end = Spelling_quotation(s->arena, at, &inside);
        symbol = end ? Grammar_find_terminal(s->syntax.g, inside) : NONE;
    } else if (symbol == NONE && *at == '<' && memchr(at, '>', strnlen(at, s->longest + 2))) {
        end = strchr(at, '>') + 1;
        symbol = symbol_named(s, at + 1, (size_t)(end - at - 2));
    }
    if (symbol == NONE)
        return NULL;
    PUSH(s->arena, s->symbols, symbol);
    return end;
}

static bool is_empty_sentence(const SentenceReader *s, const char *text) {
    bool is_spelt = Spelling_is_empty(text) || Text_equal(text, s->syntax.empty) ||
                    Text_equal(text, "''") || Text_equal(text, "\"\"");
    return is_spelt && symbol_named(s, text, strlen(text)) == NONE;
}

static bool check_end_markers(SentenceReader *s, Phrase phrase) {
    SymbolId end = s->syntax.g->end;
    uint32_t first = Indices_find(&s->symbols, end);
    if (first != NONE && first + 1 < s->symbols.count) {
        Diagnostics_error(s->diagnostics, phrase.place, _("Leave it out: it is added for you."),
                          _("the end marker can only stand at the end"));
        return false;
    }
    s->symbols.count -= first != NONE && s->syntax.kind != SENTENCE_LOOKAHEAD;
    if (s->symbols.count > MAX_TOKENS)
        Diagnostics_error(s->diagnostics, phrase.place, _("Parse a part of it."),
                          _("the sentence is past the limit of 100,000 tokens"));
    return s->symbols.count <= MAX_TOKENS;
}

bool Sentence_read(Arena *arena, SentenceSyntax syntax, Phrase phrase, Symbols *symbols,
                   Diagnostics *diagnostics) {
    enum { LONGEST_TO_SPLIT_OFF = 64 };
    SentenceReader s = {arena, syntax, diagnostics, strlen(syntax.end), {0}, false};
    FOR_EACH (const Symbol, symbol, syntax.g->symbols)
        s.longest = MAX(s.longest, strnlen(symbol->name, LONGEST_TO_SPLIT_OFF));
    phrase.text = Normalize_text(arena, phrase.text);
    const char *at = is_empty_sentence(&s, Text_trim(arena, phrase.text)) ? "" : phrase.text;
    for (at += strspn(at, " \t\n"); *at && s.symbols.count <= MAX_TOKENS + 1;
         at += strspn(at, " \t\n")) {
        const char *end = read_whole_word(&s, at);
        if (!end) {
            end = at + strcspn(at, " \t\n");
            if (!split_word(&s, Phrase_until(arena, Phrase_from(phrase, at), end)))
                return false;
        }
        at = end;
    }
    bool sound = check_end_markers(&s, phrase);
    *symbols = s.symbols;
    return sound;
}
