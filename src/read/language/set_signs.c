#include "read/language/set_signs.h"

#include "base/text.h"
#include <string.h>

typedef struct {
    const char *written;
    const char *meant; /* empty for what only shapes the print */
} Synonym;

/* Of two that begin alike, the longer comes first. */
static const Synonym SIGNS[] = {
    {"\\{", "{"}, {"\\}", "}"},  {"\\#", "#"},         {"\\,", ""},  {"\\;", ""}, {"\\ ", ""},
    {"\\!", ""},  {"\\(", ""},   {"\\)", ""},          {"\\|", "|"}, {"~", ""},   {">=", "≥"},
    {"<=", "≤"},  {"!=", "≠"},   {"<>", "≠"},          {"/=", "≠"},  {"==", "="}, {"⩾", "≥"},
    {"⩽", "≤"},   {"∣", "|"},    {"−", "-"},           {"∗", "*"},   {"·", "*"},  {"×", "*"},
    {"∧", "and"}, {"&&", "and"}, {"∨", "or"},          {"λ", "ε"},   {"ϵ", "ε"},  {"ℕ", "N"},
    {"%", "mod"}, {";", ","},    {"\\mathbb{N}", "N"}, {NULL, NULL}};

/* These count only where no letter touches them. */
static const Synonym WORDS[] = {
    {"in", "∈"},       {"and", "and"},        {"or", "or"},        {"mod", "mod"},
    {"is", ""},        {"even", "even"},      {"odd", "odd"},      {"eps", "ε"},
    {"epsilon", "ε"},  {"where", "|"},        {"\\in", "∈"},       {"\\mid", "|"},
    {"\\vert", "|"},   {"\\lvert", "|"},      {"\\rvert", "|"},    {"\\colon", ":"},
    {"\\geq", "≥"},    {"\\ge", "≥"},         {"\\geqslant", "≥"}, {"\\leq", "≤"},
    {"\\le", "≤"},     {"\\leqslant", "≤"},   {"\\neq", "≠"},      {"\\ne", "≠"},
    {"\\lt", "<"},     {"\\gt", ">"},         {"\\land", "and"},   {"\\wedge", "and"},
    {"\\lor", "or"},   {"\\vee", "or"},       {"\\bmod", "mod"},   {"\\mod", "mod"},
    {"\\cup", "∪"},    {"\\cdot", "*"},       {"\\ast", "*"},      {"\\epsilon", "ε"},
    {"\\lambda", "ε"}, {"\\varepsilon", "ε"}, {"\\left", ""},      {"\\right", ""},
    {"\\big", ""},     {"\\quad", ""},        {"\\lbrace", "{"},   {"\\rbrace", "}"},
    {NULL, NULL}};

static const Synonym RAISED[] = {
    {"⁰", "0"}, {"¹", "1"}, {"²", "2"}, {"³", "3"}, {"⁴", "4"},  {"⁵", "5"}, {"⁶", "6"},
    {"⁷", "7"}, {"⁸", "8"}, {"⁹", "9"}, {"⁺", "+"}, {"⁻", "-"},  {"ⁱ", "i"}, {"ʲ", "j"},
    {"ᵏ", "k"}, {"ˡ", "l"}, {"ᵐ", "m"}, {"ⁿ", "n"}, {"ᵖ", "p"},  {"ʳ", "r"}, {"ˢ", "s"},
    {"ᵗ", "t"}, {"ᴿ", "R"}, {"⁽", "("}, {"⁾", ")"}, {NULL, NULL}};

static const char *const FONTS[] = {"\\text{",   "\\mathrm{", "\\mathtt{", "\\texttt{",
                                    "\\mathit{", "\\textrm{", "\\mbox{",   NULL};

typedef struct {
    Arena *arena;
    Phrase phrase;
    const char *at;
    bool follows_space;
    bool is_in_font; /* so the next closing brace is that of the font */
    SetSigns signs;
} Scanner;

static void add(Scanner *s, const char *text, size_t size) {
    Place place = s->phrase.place;
    place.offset += (uint32_t)(s->at - s->phrase.text);
    if (*text)
        PUSH(s->arena, s->signs, {text, place, false, s->follows_space});
    s->follows_space = !*text;
    s->at += size;
}

static const Synonym *find(const Scanner *s, const Synonym *list) {
    while (list->written && !Text_starts(s->at, list->written))
        list++;
    return list->written ? list : NULL;
}

static bool is_ascii_letter(char sign) {
    return (unsigned char)sign < 0x80 && Rune_is_letter((Rune)sign);
}

static const Synonym *find_word(const Scanner *s) {
    if (*s->at != '\\' && s->at > s->phrase.text &&
        (is_ascii_letter(s->at[-1]) || s->at[-1] == '^'))
        return NULL;
    const Synonym *word = find(s, WORDS);
    while (word && is_ascii_letter(s->at[strlen(word->written)]))
        word = find(s, word + 1);
    return word;
}

static void add_raised(Scanner *s) {
    add(s, "^", 0);
    add(s, "(", 0);
    for (const Synonym *sign = find(s, RAISED); sign; sign = find(s, RAISED))
        add(s, sign->meant, strlen(sign->written));
    add(s, ")", 0);
}

static void add_next(Scanner *s) {
    const char *close = strchr("'\"", *s->at) ? strchr(s->at + 1, *s->at) : NULL;
    const Synonym *synonym = find_word(s) ? find_word(s) : find(s, SIGNS);
    size_t font = Text_starts_any(s->at, FONTS);
    const char *next = s->at;
    Text_next(&next);
    if (close && close > next) {
        add(s, Text_copy(s->arena, next, (size_t)(close - next)), (size_t)(close + 1 - s->at));
        assert(s->signs.at);
        LAST(s->signs).is_quoted = true;
    } else if (synonym) {
        add(s, synonym->meant, strlen(synonym->written));
    } else if (font > 0 || (s->is_in_font && *s->at == '}')) {
        s->is_in_font = font > 0;
        s->at += MAX(font, 1);
    } else if (find(s, RAISED)) {
        add_raised(s);
    } else {
        bool is_idle = strchr(" \t\n", *s->at) || (*s->at == '$' && *s->phrase.text == '$');
        size_t size = (size_t)(next - s->at);
        add(s, is_idle ? "" : Text_copy(s->arena, s->at, size), size);
    }
}

SetSigns SetSigns_read(Arena *arena, Phrase phrase) {
    Scanner s = {.arena = arena, .phrase = phrase, .at = phrase.text};
    while (*s.at)
        add_next(&s);
    add(&s, ".", 0);
    LAST(s.signs).text = "";
    return s.signs;
}
