#include "read/answer/writing.h"

#include "read/text/normalize.h"
#include "read/text/spellings.h"

#include <string.h>
#include <strings.h>

enum { LONGEST_NAME = 80, LONGEST_END_MARKER = 8 };

static const char *const DOTS[] = {"•", "·", "∙", "●", "⋅", ".", NULL};

Writing Writing_make(Arena *arena, const Grammar *g, const Notation *notation, uint32_t k,
                     const char *text) {
    size_t longest = MAX(strlen(notation->end), LONGEST_END_MARKER);
    for (SymbolId symbol = 0; symbol < g->symbols.count; symbol++)
        longest = MAX(longest, strlen(Grammar_name(g, symbol)));
    return (Writing){.arena = arena,
                     .g = g,
                     .notation = notation,
                     .k = MAX(k, 1),
                     .at = Normalize_text(arena, text),
                     .longest_name = MIN(longest, LONGEST_NAME)};
}

bool Writing_at_end(Writing *s) {
    s->at += strspn(s->at, " \t\n");
    return *s->at == '\0';
}

bool Writing_take(Writing *s, const char *text) {
    bool found = !Writing_at_end(s) && Text_starts(s->at, text);
    s->at += found ? strlen(text) : 0;
    return found;
}

static bool take_any(Writing *s, const char *const *list) {
    size_t size = Writing_at_end(s) ? 0 : Text_starts_any(s->at, list);
    s->at += size;
    return size > 0;
}

static bool is_latin_letter(Rune rune) {
    enum { END_OF_LATIN = 0x250 };
    return rune < END_OF_LATIN && Rune_is_letter(rune);
}

bool Writing_take_word(Writing *s, const char *const *words) {
    size_t longest = 0;
    for (; *words && !Writing_at_end(s); words++) {
        size_t size = strlen(*words);
        if (strncasecmp(s->at, *words, size) == 0 && !is_latin_letter(Text_peek(s->at + size)))
            longest = MAX(longest, size);
    }
    s->at += longest;
    return longest > 0;
}

const char *Writing_word(Writing *s) {
    enum { FIRST_IDEOGRAPH = 0x2E80 };
    if (Writing_at_end(s))
        return NULL;
    const char *start = s->at;
    bool is_ideographic = Text_peek(start) >= FIRST_IDEOGRAPH;
    while (Rune_is_letter(Text_peek(s->at)) &&
           (Text_peek(s->at) >= FIRST_IDEOGRAPH) == is_ideographic)
        Text_next(&s->at);
    return s->at > start ? Text_copy(s->arena, start, (size_t)(s->at - start)) : NULL;
}

bool Writing_take_arrow(Writing *s) {
    return take_any(s, ARROWS);
}

static bool take_quoted(Writing *s, SymbolId *symbol) {
    const char *inside = NULL;
    const char *end = NULL;
    if (*s->at == '\'' || *s->at == '"')
        end = Spelling_quotation(s->arena, s->at, &inside);
    if (*s->at == '<' && memchr(s->at, '>', strnlen(s->at, LONGEST_NAME))) {
        end = strchr(s->at, '>') + 1;
        inside = Text_copy(s->arena, s->at + 1, (size_t)(end - s->at - 2));
    }
    *symbol = end ? (*s->at == '<' ? Grammar_find : Grammar_find_terminal)(s->g, inside) : NONE;
    s->at = *symbol != NONE ? end : s->at;
    return *symbol != NONE;
}

SymbolId Writing_symbol(Writing *s) {
    const Grammar *g = s->g;
    SymbolId symbol = NONE;
    if (Writing_at_end(s) || take_quoted(s, &symbol))
        return symbol;
    size_t end_size =
        Text_starts(s->at, "EOF") ? strlen("EOF") : Text_starts_any(s->at, END_MARKERS);
    for (size_t size = strnlen(s->at, s->longest_name); size > 0 && symbol == NONE; size--) {
        NameId name = Pool_find(&g->draft->names, s->at, size);
        if (name != NONE)
            symbol = g->nonterminal_named[name] != NONE ? g->nonterminal_named[name]
                                                        : g->terminal_named[name];
        if (symbol == NONE && (size == end_size || (size == strlen(s->notation->end) &&
                                                    Text_starts(s->at, s->notation->end))))
            symbol = g->end;
        s->at += symbol != NONE ? size : 0;
    }
    return symbol;
}

/* Takes a spelling of the empty string, unless the name of a symbol stands here that is as long. */
bool Writing_take_empty(Writing *s) {
    Writing as_symbol = *s;
    Writing as_empty = *s;
    Writing_symbol(&as_symbol);
    bool found = Writing_take_word(&as_empty, EMPTY_WORDS) ||
                 Writing_take_word(&as_empty, EMPTY_MARKS) ||
                 Writing_take(&as_empty, s->notation->empty) || Writing_take(&as_empty, "∈");
    if (!found || as_empty.at <= as_symbol.at)
        return false;
    *s = as_empty;
    return true;
}

bool Writing_terminals(Writing *s, Terminals *string) {
    *string = (Terminals){0};
    while (string->length < s->k) {
        Writing next = *s;
        SymbolId symbol = Writing_symbol(&next);
        /* After the first terminal, a comma that is glued on separates. */
        if (!Grammar_is_terminal(s->g, symbol) ||
            (string->length > 0 && s->at[0] == ',' && s->at[1] == ' '))
            break;
        *s = next;
        string->at[string->length++] = symbol;
        if (symbol == s->g->end)
            break;
    }
    /* Some courses fill a string up with end markers. */
    for (uint32_t i = string->length;
         i > 0 && i < s->k && string->at[string->length - 1] == s->g->end &&
         Text_starts(s->at, s->notation->end);
         i++)
        s->at += strlen(s->notation->end);
    return string->length > 0;
}

bool Writing_take_symbol(Writing *s, SymbolId symbol) {
    Writing next = *s;
    if (Writing_symbol(&next) != symbol)
        return Writing_take(s, Grammar_name(s->g, symbol));
    *s = next;
    return true;
}

bool Writing_right_side(Writing *s, ProductionId p, uint32_t dot) {
    Symbols rhs = Grammar_rhs(s->g, p);
    bool spelt_empty = rhs.count == 0 && Writing_take_empty(s);
    for (uint32_t i = 0; i <= rhs.count; i++) {
        if (i == dot && !Writing_take(s, s->notation->dot) && !take_any(s, DOTS))
            return false;
        if (i < rhs.count && !Writing_take_symbol(s, rhs.at[i]))
            return false;
    }
    if (p == 0 && s->notation->augment == AUGMENT_MARKED)
        Writing_take_symbol(s, s->g->end);
    if (rhs.count == 0 && !spelt_empty)
        spelt_empty = Writing_take_empty(s);
    return rhs.count > 0 || spelt_empty || dot != NONE;
}

/* Tells how far an alternative reaches. A comma that is glued on and has a space behind it is more
 * likely to part a list than to end the alternative, so it counts against it. */
static const char *reach_of(const char *start, const char *end) {
    bool ends_in_list_sign = end - start >= 2 && end[-1] == ',' && end[-2] != ' ' && *end == ' ';
    return ends_in_list_sign ? end - 2 : end;
}

/* Reads the right side of `lhs` that covers most of the text, and gives it as a core. */
static CoreId take_alternative(Writing *s, SymbolId lhs, bool dotted) {
    Writing best = *s;
    CoreId found = NONE;
    FOR_EACH (const ProductionId, p, Grammar_alternatives(s->g, lhs)) {
        for (uint32_t dot = 0; dot <= (dotted ? Grammar_rhs(s->g, *p).count : 0); dot++) {
            Writing trial = *s;
            if (Writing_right_side(&trial, *p, dotted ? dot : NONE) &&
                (found == NONE || reach_of(s->at, trial.at) > reach_of(s->at, best.at))) {
                best = trial;
                found = s->g->productions.at[*p].first + dot;
            }
        }
    }
    *s = best;
    return found;
}

static CoreId take_rule(Writing *s, bool dotted) {
    Writing next = *s;
    SymbolId lhs = Writing_symbol(&next);
    if (!Grammar_is_nonterminal(s->g, lhs) || !Writing_take_arrow(&next))
        return NONE;
    CoreId core = take_alternative(&next, lhs, dotted);
    FOR_EACH (const ProductionId, p, Grammar_alternatives(s->g, lhs))
        if (core == NONE && !dotted && Grammar_rhs(s->g, *p).count == 0 && Writing_at_end(&next))
            core = s->g->productions.at[*p].first;
    *s = core != NONE ? next : *s;
    return core;
}

CoreId Writing_item(Writing *s) {
    return take_rule(s, true);
}

CoreId Writing_dotted_alternative(Writing *s, SymbolId lhs) {
    return take_alternative(s, lhs, true);
}

ProductionId Writing_production(Writing *s) {
    CoreId core = take_rule(s, false);
    return core == NONE ? NONE : Core_production(s->g, core);
}

static bool is_digit_or_subscript(Rune rune) {
    return Rune_is_digit(rune) || (rune >= 0x2080 && rune <= 0x2089);
}

bool Writing_number(Writing *s, uint32_t *number) {
    if (Writing_at_end(s) || !is_digit_or_subscript(Text_peek(s->at)))
        return false;
    for (*number = 0; is_digit_or_subscript(Text_peek(s->at)) && *number < MAX_PRODUCTIONS * 10;)
        *number = *number * 10 + (Text_next(&s->at) & 0xF);
    return true;
}

static bool goes_on_with_name(const Writing *s) {
    bool joins = *s->at == '-' || (s->joins_numbers && *s->at && strchr(",/&+", *s->at));
    return *s->at == '\'' || (joins && Rune_is_digit((Rune)s->at[1]));
}

const char *Writing_state(Writing *s) {
    static const char *const PREFIXES[] = {"state", "starea", "i", "s", "q", NULL};
    Writing next = *s;
    if (!Writing_take_word(&next, PREFIXES))
        Writing_take(&next, s->notation->state);
    Writing_take(&next, "_");
    if (!Writing_at_end(&next) && is_digit_or_subscript(Text_peek(next.at)))
        *s = next;
    Buffer name = Buffer_make(s->arena);
    Writing_at_end(s);
    for (Rune rune = Text_peek(s->at);
         Rune_is_wordy(rune) || (name.bytes.count > 0 && goes_on_with_name(s));
         rune = Text_peek(s->at)) {
        Buffer_add_rune(&name, is_digit_or_subscript(rune) ? '0' + (rune & 0xF) : rune);
        Text_next(&s->at);
    }
    return name.bytes.count > 0 ? Buffer_text(&name) : NULL;
}

bool Writing_numbered_production(Writing *s, ProductionId *p) {
    Writing next = *s;
    bool bracketed = Writing_take(&next, "(");
    Writing_take(&next, "_");
    uint32_t number = 0;
    if (!Writing_number(&next, &number) || (bracketed && !Writing_take(&next, ")")))
        return false;
    *s = next;
    if (s->numbers.count > 0)
        number = number < s->numbers.count ? s->numbers.at[number] : NONE;
    else
        number -= s->notation->first_number;
    *p = number < s->g->productions.count ? number : NONE;
    return true;
}

ProductionId Writing_alternative(Writing *s, SymbolId lhs) {
    CoreId core = take_alternative(s, lhs, false);
    return core == NONE ? NONE : Core_production(s->g, core);
}
