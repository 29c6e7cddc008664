#include "read/answer/scanner.h"

#include "read/text/normalize.h"
#include "read/text/spellings.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_NAME = 80, LONGEST_END_MARKER = 8 };

static const char *const DOTS[] = {"•", "·", "∙", "●", "⋅", ".", NULL};
static const char *const SHIFT_WORDS[] = {
    "shift and go to", "shift and goto", "shift to", "shift", "sh", "deplasare", "d", "s", NULL};
static const char *const REDUCE_WORDS[] = {"reduce by", "reduce using", "reduce with", "reduce",
                                           "reducere",  "red",          "r",           NULL};
static const char *const ACCEPT_WORDS[] = {"accept", "accepted", "acceptare", "acc",
                                           "ac",     "ok",       NULL};
static const char *const GOTO_WORDS[] = {"goto", "go to", "g", NULL};
static const char *const PREDICT_WORDS[] = {"predict", "expand", "p", "r", NULL};
static const char *const MATCH_WORDS[] = {"match", "pop", "delete", "del", "potrivire", NULL};
static const char *const ERROR_WORDS[] = {"error", "err",  "eroare", "reject",
                                          "synch", "sync", NULL};

Scanner Scanner_make(Arena *arena, const Grammar *g, const Notation *notation, uint32_t k,
                     const char *text) {
    size_t longest = MAX(strlen(notation->end), LONGEST_END_MARKER);
    for (SymbolId symbol = 0; symbol < g->symbols.count; symbol++)
        longest = MAX(longest, strlen(Grammar_name(g, symbol)));
    return (Scanner){.arena = arena,
                     .g = g,
                     .notation = notation,
                     .k = MAX(k, 1),
                     .at = Normalize_text(arena, text),
                     .longest_name = MIN(longest, LONGEST_NAME)};
}

bool Scanner_at_end(Scanner *s) {
    s->at += strspn(s->at, " \t\n");
    return *s->at == '\0';
}

bool Scanner_take(Scanner *s, const char *text) {
    bool found = !Scanner_at_end(s) && Text_starts(s->at, text);
    s->at += found ? strlen(text) : 0;
    return found;
}

static bool take_any(Scanner *s, const char *const *list) {
    size_t size = Scanner_at_end(s) ? 0 : Text_starts_any(s->at, list);
    s->at += size;
    return size > 0;
}

static bool is_latin_letter(Rune rune) {
    enum { END_OF_LATIN = 0x250 };
    return rune < END_OF_LATIN && Rune_is_letter(rune);
}

bool Scanner_take_word(Scanner *s, const char *const *words) {
    size_t longest = 0;
    for (; *words && !Scanner_at_end(s); words++) {
        size_t size = strlen(*words);
        if (strncasecmp(s->at, *words, size) == 0 && !is_latin_letter(Text_peek(s->at + size)))
            longest = MAX(longest, size);
    }
    s->at += longest;
    return longest > 0;
}

uint32_t MoveWords_take(Scanner *s, const MoveWords *moves) {
    for (uint32_t i = 0; moves[i]; i++)
        if (Scanner_take_word(s, moves[i]))
            return i;
    return NONE;
}

const char *Scanner_word(Scanner *s) {
    enum { FIRST_IDEOGRAPH = 0x2E80 };
    if (Scanner_at_end(s))
        return NULL;
    const char *start = s->at;
    bool is_ideographic = Text_peek(start) >= FIRST_IDEOGRAPH;
    while (Rune_is_letter(Text_peek(s->at)) &&
           (Text_peek(s->at) >= FIRST_IDEOGRAPH) == is_ideographic)
        Text_next(&s->at);
    return s->at > start ? Text_copy(s->arena, start, (size_t)(s->at - start)) : NULL;
}

bool Scanner_take_arrow(Scanner *s) {
    return take_any(s, ARROWS);
}

static bool take_quoted(Scanner *s, SymbolId *symbol) {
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

SymbolId Scanner_symbol(Scanner *s) {
    const Grammar *g = s->g;
    SymbolId symbol = NONE;
    if (Scanner_at_end(s) || take_quoted(s, &symbol))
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

/* A spelling of the empty string, unless a symbol's name is as long. */
bool Scanner_take_empty(Scanner *s) {
    Scanner as_symbol = *s;
    Scanner as_empty = *s;
    Scanner_symbol(&as_symbol);
    bool found = Scanner_take_word(&as_empty, EMPTY_WORDS) ||
                 Scanner_take_word(&as_empty, EMPTY_MARKS) ||
                 Scanner_take(&as_empty, s->notation->empty) || Scanner_take(&as_empty, "∈");
    if (!found || as_empty.at <= as_symbol.at)
        return false;
    *s = as_empty;
    return true;
}

bool Scanner_terminals(Scanner *s, Terminals *string) {
    *string = (Terminals){0};
    while (string->length < s->k) {
        Scanner next = *s;
        SymbolId symbol = Scanner_symbol(&next);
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

bool Scanner_take_symbol(Scanner *s, SymbolId symbol) {
    Scanner next = *s;
    if (Scanner_symbol(&next) != symbol)
        return Scanner_take(s, Grammar_name(s->g, symbol));
    *s = next;
    return true;
}

/* With `dot` NONE there is no dot. */
static bool take_right_side(Scanner *s, ProductionId p, uint32_t dot) {
    Symbols rhs = Grammar_rhs(s->g, p);
    bool spelt_empty = rhs.count == 0 && Scanner_take_empty(s);
    for (uint32_t i = 0; i <= rhs.count; i++) {
        if (i == dot && !Scanner_take(s, s->notation->dot) && !take_any(s, DOTS))
            return false;
        if (i < rhs.count && !Scanner_take_symbol(s, rhs.at[i]))
            return false;
    }
    if (p == 0 && s->notation->augment == AUGMENT_MARKED)
        Scanner_take_symbol(s, s->g->end);
    if (rhs.count == 0 && !spelt_empty)
        spelt_empty = Scanner_take_empty(s);
    return rhs.count > 0 || spelt_empty || dot != NONE;
}

/* Tells how far an alternative reaches. A comma that is glued on and has a space behind it is more
 * likely to part a list than to end the alternative, so it counts against it. */
static const char *reach_of(const char *start, const char *end) {
    bool ends_in_list_sign = end - start >= 2 && end[-1] == ',' && end[-2] != ' ' && *end == ' ';
    return ends_in_list_sign ? end - 2 : end;
}

/* The alternative that covers most of the text, as a core. */
static CoreId take_alternative(Scanner *s, SymbolId lhs, bool dotted) {
    Scanner best = *s;
    CoreId found = NONE;
    FOR_EACH (const ProductionId, p, Grammar_alternatives(s->g, lhs)) {
        for (uint32_t dot = 0; dot <= (dotted ? Grammar_rhs(s->g, *p).count : 0); dot++) {
            Scanner trial = *s;
            if (take_right_side(&trial, *p, dotted ? dot : NONE) &&
                (found == NONE || reach_of(s->at, trial.at) > reach_of(s->at, best.at))) {
                best = trial;
                found = s->g->productions.at[*p].first + dot;
            }
        }
    }
    *s = best;
    return found;
}

static CoreId take_rule(Scanner *s, bool dotted) {
    Scanner next = *s;
    SymbolId lhs = Scanner_symbol(&next);
    if (!Grammar_is_nonterminal(s->g, lhs) || !Scanner_take_arrow(&next))
        return NONE;
    CoreId core = take_alternative(&next, lhs, dotted);
    FOR_EACH (const ProductionId, p, Grammar_alternatives(s->g, lhs))
        if (core == NONE && !dotted && Grammar_rhs(s->g, *p).count == 0 && Scanner_at_end(&next))
            core = s->g->productions.at[*p].first;
    *s = core != NONE ? next : *s;
    return core;
}

CoreId Scanner_item(Scanner *s) {
    return take_rule(s, true);
}

CoreId Scanner_dotted_alternative(Scanner *s, SymbolId lhs) {
    return take_alternative(s, lhs, true);
}

ProductionId Scanner_production(Scanner *s) {
    CoreId core = take_rule(s, false);
    return core == NONE ? NONE : Core_production(s->g, core);
}

static bool is_digit_or_subscript(Rune rune) {
    return Rune_is_digit(rune) || (rune >= 0x2080 && rune <= 0x2089);
}

bool Scanner_number(Scanner *s, uint32_t *number) {
    if (Scanner_at_end(s) || !is_digit_or_subscript(Text_peek(s->at)))
        return false;
    for (*number = 0; is_digit_or_subscript(Text_peek(s->at)) && *number < MAX_PRODUCTIONS * 10;)
        *number = *number * 10 + (Text_next(&s->at) & 0xF);
    return true;
}

static bool goes_on_with_name(const Scanner *s) {
    bool joins = *s->at == '-' || (s->joins_numbers && *s->at && strchr(",/&+", *s->at));
    return *s->at == '\'' || (joins && Rune_is_digit((Rune)s->at[1]));
}

const char *Scanner_state(Scanner *s) {
    static const char *const PREFIXES[] = {"state", "starea", "i", "s", "q", NULL};
    Scanner next = *s;
    if (!Scanner_take_word(&next, PREFIXES))
        Scanner_take(&next, s->notation->state);
    Scanner_take(&next, "_");
    if (!Scanner_at_end(&next) && is_digit_or_subscript(Text_peek(next.at)))
        *s = next;
    Buffer name = Buffer_make(s->arena);
    Scanner_at_end(s);
    for (Rune rune = Text_peek(s->at);
         Rune_is_wordy(rune) || (name.bytes.count > 0 && goes_on_with_name(s));
         rune = Text_peek(s->at)) {
        Buffer_add_rune(&name, is_digit_or_subscript(rune) ? '0' + (rune & 0xF) : rune);
        Text_next(&s->at);
    }
    return name.bytes.count > 0 ? Buffer_text(&name) : NULL;
}

bool Scanner_numbered_production(Scanner *s, ProductionId *p) {
    Scanner next = *s;
    bool bracketed = Scanner_take(&next, "(");
    Scanner_take(&next, "_");
    uint32_t number = 0;
    if (!Scanner_number(&next, &number) || (bracketed && !Scanner_take(&next, ")")))
        return false;
    *s = next;
    if (s->numbers.count > 0)
        number = number < s->numbers.count ? s->numbers.at[number] : NONE;
    else
        number -= s->notation->first_number;
    *p = number < s->g->productions.count ? number : NONE;
    return true;
}

static bool take_spelt_production(Scanner *s, SymbolId lhs, ProductionId *p) {
    CoreId core = take_rule(s, false);
    if (core == NONE && lhs != NONE)
        core = take_alternative(s, lhs, false);
    if (core != NONE)
        *p = Core_production(s->g, core);
    return core != NONE;
}

static bool take_bracketed_production(Scanner *s, ProductionId *p) {
    Scanner next = *s;
    bool found = Scanner_take(&next, "(") && take_spelt_production(&next, NONE, p) &&
                 Scanner_take(&next, ")");
    *s = found ? next : *s;
    return found;
}

/* In "s,5", "r:2" and "s_5". */
static void skip_joint(Scanner *s) {
    if (*s->at && strchr("_,:", *s->at) && Rune_is_digit((Rune)s->at[1]))
        s->at++;
}

/* By its number, spelt out, or both. If the two disagree, it is no production. */
static bool take_production(Scanner *s, ProductionId *p) {
    if (!Scanner_numbered_production(s, p))
        return take_spelt_production(s, NONE, p) || take_bracketed_production(s, p);
    Scanner next = *s;
    ProductionId spelt = NONE;
    bool bracketed = Scanner_take(&next, "(");
    if (!bracketed && !Scanner_take(&next, ":"))
        Scanner_take(&next, ".");
    if (take_spelt_production(&next, NONE, &spelt) && (!bracketed || Scanner_take(&next, ")"))) {
        *s = next;
        *p = spelt == *p ? spelt : NONE;
    }
    return true;
}

/* The notation's word may be a mere "a", which counts only where the action ends with it. */
static bool take_own_accept(Scanner *s) {
    Scanner next = *s;
    if (!Scanner_take(&next, s->notation->accept) ||
        (!Scanner_at_end(&next) && !strchr(",;/", *next.at)))
        return false;
    *s = next;
    return true;
}

static bool take_plain_verb(Scanner *s, WrittenAction *action) {
    *action = (WrittenAction){VERB_ACCEPT, "", 0};
    if (Scanner_take_word(s, ACCEPT_WORDS) || take_own_accept(s))
        return true;
    action->verb = VERB_ERROR;
    return Scanner_take_word(s, ERROR_WORDS);
}

static const char *take_target(Scanner *s) {
    Scanner next = *s;
    bool bracketed = Scanner_take(&next, "(");
    Scanner_take(&next, "_");
    const char *state = Scanner_state(&next);
    if (!state || (bracketed && !Scanner_take(&next, ")")))
        return "";
    *s = next;
    return state;
}

bool Scanner_lr_action(Scanner *s, WrittenAction *action) {
    if (take_plain_verb(s, action))
        return true;
    Scanner next = *s;
    bool reduces = Scanner_take_word(&next, REDUCE_WORDS);
    skip_joint(&next);
    if (reduces && take_production(&next, &action->production)) {
        bool accepts = action->production != NONE && Grammar_accepts(s->g, action->production);
        action->verb = accepts ? VERB_ACCEPT : VERB_REDUCE;
        action->production = accepts ? 0 : action->production;
        *s = next;
        return true;
    }
    action->verb = VERB_REDUCE;
    if (take_spelt_production(s, NONE, &action->production))
        return true;
    action->verb = Scanner_take_word(s, SHIFT_WORDS) ||
                           Scanner_take_word(s, (const char *const[]){s->notation->shift, NULL})
                       ? VERB_SHIFT
                       : VERB_GOTO;
    if (action->verb == VERB_GOTO)
        Scanner_take_word(s, GOTO_WORDS);
    skip_joint(s);
    action->state = take_target(s);
    return action->verb == VERB_SHIFT || *action->state;
}

/* "(aAc, 2)". A right side that is not that of the number makes it no production. */
static bool take_pair(Scanner *s, bool bracketed, ProductionId *p) {
    Scanner side = *s;
    if (bracketed && !Scanner_take(&side, "("))
        return false;
    for (const char *comma = strchr(side.at, ','); comma; comma = strchr(comma + 1, ',')) {
        Scanner number = side;
        number.at = comma + 1;
        if (!Scanner_numbered_production(&number, p) || (bracketed && !Scanner_take(&number, ")")))
            continue;
        ProductionId spelt = NONE;
        bool agrees = *p != NONE && (take_spelt_production(&side, NONE, &spelt)
                                         ? spelt == *p
                                         : take_right_side(&side, *p, NONE));
        agrees = agrees && Text_skip_spaces(side.at) == comma;
        if (!agrees && !bracketed)
            return false;
        *p = agrees ? *p : NONE;
        *s = number;
        return true;
    }
    return false;
}

/* A right side such as "a c" wins over the word that it spells. */
static bool take_ll_verb(Scanner *s, SymbolId lhs, WrittenAction *action) {
    Scanner as_side = *s;
    Scanner as_verb = *s;
    if (lhs != NONE)
        take_alternative(&as_side, lhs, false);
    if (!take_plain_verb(&as_verb, action) || as_verb.at <= as_side.at)
        return false;
    *s = as_verb;
    return true;
}

bool Scanner_ll_action(Scanner *s, SymbolId lhs, WrittenAction *action) {
    if (take_ll_verb(s, lhs, action))
        return true;
    action->verb = VERB_MATCH;
    if (Scanner_take_word(s, MATCH_WORDS))
        return true;
    action->verb = VERB_PREDICT;
    if (take_pair(s, true, &action->production) || take_pair(s, false, &action->production))
        return true;
    Scanner numbered = *s;
    Scanner spelt = *s;
    ProductionId by_spelling = NONE;
    Scanner_take_word(&numbered, PREDICT_WORDS);
    bool has_number = take_production(&numbered, &action->production);
    bool has_spelling = take_spelt_production(&spelt, lhs, &by_spelling);
    if (has_spelling && (!has_number || spelt.at + s->has_digit_sides > numbered.at)) {
        action->production = by_spelling;
        *s = spelt;
    } else if (has_number) {
        *s = numbered;
    }
    return has_number || has_spelling;
}
