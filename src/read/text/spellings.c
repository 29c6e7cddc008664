#include "read/text/spellings.h"

#include <string.h>

const char *const ARROWS[] = {
    "->", "-->", "--->", "→",   "⟶", "=>", "==>", "⇒", "⟹",    "::=",  ":=", "::==", "≔",   "⩴",
    "∷=", "↦",   "⇾",    "⭢", "➔", "➜",  "➝",   "➞", "🡪", "🡒", "─>", "- >",  "= >", NULL};
const char *const WEAK_ARROWS[] = {":", "=", "-", ">", NULL};
const char *const BARS[] = {"|", "∣", "│", "┃", "¦", "ǀ", "❘", "⏐", "丨", NULL};
const char *const EMPTY_MARKS[] = {"%empty",       "ε",     "ϵ", "ɛ", "Ɛ", "ℇ", "\\epsilon",
                                   "\\varepsilon", "\\eps", NULL};
const char *const EMPTY_WORDS[] = {
    "λ",     "Λ",        "eps",   "epsilon", "epsilone", "épsilon",   "epsylon", "lambda",
    "lamda", "\\lambda", "\\e",   "empty",   "<empty>",  "<epsilon>", "<eps>",   "varepsilon",
    "\\L",   "vacio",    "vacío", "vazio",   "rien",     "vide",      "vuoto",   NULL};
const char *const EMPTY_PHRASES[] = {
    "(empty)",      "(epsilon)",        "(nothing)", "(empty string)",
    "empty string", "the empty string", "{e}",       "{empty}",
    "{epsilon}",    "{nothing}",        NULL};
const char *const EMPTY_SIGNS[] = {"#", "@", "&", "~", "$", "^", "0", "∈", "∊", "€",
                                   "є", "Є", "ԑ", "∅", "Ø", "ξ", "£", " ", NULL};
const char *const EMPTY_MAYBES[] = {"e",       "null", "nil",  "none",  "_",  "<>",
                                    "nothing", "leer", "nada", "пусто", "空", NULL};
const char *const KEYWORDS[] = {
    "id",    "if",    "do",    "or",    "op",   "num",  "int",  "and",   "not",    "for",   "end",
    "var",   "mod",   "div",   "let",   "then", "else", "true", "false", "while",  "begin", "const",
    "digit", "float", "ident", "print", "real", "char", "bool", "other", "number", NULL};
const char *const OPERATORS[] = {
    ":=", "==", "!=", "<=", ">=", "<>", "&&", "||", "->", "=>",  "++", "--",
    "**", "<<", ">>", "+=", "-=", "*=", "/=", "::", "..", "...", "//", NULL};
const char *const END_MARKERS[] = {"$", "#", "$end", "⊣", "⊥", "eof", NULL};

bool Spelling_is_empty(const char *text) {
    return Text_among(text, EMPTY_MARKS) || Text_among(text, EMPTY_WORDS);
}

bool Rune_is_wordy(Rune rune) {
    bool is_subscript = rune >= 0x2080 && rune <= 0x2089;
    bool is_bar = rune == 0x01C0 || rune == 0x4E28;
    return rune == '_' || Rune_is_digit(rune) || is_subscript || (Rune_is_letter(rune) && !is_bar);
}

const char *Spelling_word_end(const char *text) {
    const char *end = text;
    while (Rune_is_wordy(Text_peek(end)) || (*end == '\'' && end > text))
        Text_next(&end);
    return end;
}

const char *Spelling_quotation(Arena *arena, const char *text, const char **inside) {
    char quote = text[0];
    const char *first = text + 1;
    const char *close = NULL;
    if (first[0] == '\\' && first[1] == quote && first[2] == quote)
        close = ++first + 1;
    else if (first[0] == quote)
        close = first[1] == quote ? first + 1 : first;
    else
        close = strchr(first, quote);
    if (!close)
        return NULL;
    *inside = Text_copy(arena, first, (size_t)(close - first));
    return close + 1;
}

bool Spelling_is_plain_word(const char *name) {
    return *name && !*Spelling_word_end(name) && !Spelling_is_empty(name) &&
           !Text_among(name, EMPTY_SIGNS);
}

const char *Spelling_of_terminal(Arena *arena, const char *name, bool in_quotes) {
    if (!in_quotes &&
        (Spelling_is_plain_word(name) || (strlen(name) == 1 && strchr("+*()[]", *name))))
        return name;
    return Text_format(arena, strchr(name, '\'') ? "\"%s\"" : "'%s'", name);
}

const char *Spelling_find_unquoted(Arena *arena, const char *at, const char *signs) {
    while (*at && !strchr(signs, *at)) {
        const char *inside = NULL;
        const char *end = *at == '\'' || *at == '"' ? Spelling_quotation(arena, at, &inside)
                                                    : Spelling_word_end(at);
        at = end && end > at ? end : at + 1;
    }
    return *at ? at : NULL;
}

bool Spelling_has_bar(const char *text) {
    for (; *text; text++)
        if (Text_starts_any(text, BARS))
            return true;
    return false;
}
