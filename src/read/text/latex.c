#include "read/text/latex.h"

#include "read/text/spellings.h"

#include <ctype.h>
#include <string.h>

static const char *const LATEX_ARROWS[] = {
    "to",     "rightarrow", "longrightarrow", "Rightarrow", "Longrightarrow",
    "mapsto", "Coloneqq",   "coloneqq",       "rarr",       "implies",
    NULL};
/* Their argument is one name. */
static const char *const FONTS[] = {"text",   "texttt", "textbf", "textit",       "textrm",
                                    "textsf", "mathbf", "mathit", "mathrm",       "mathtt",
                                    "mathsf", "mbox",   "emph",   "operatorname", NULL};
static const char *const ENVIRONMENTS[] = {"begin",  "end",    "label", "tag",
                                           "hspace", "vspace", NULL};
static const char *const SPACING[] = {"quad",    "qquad",    "left",  "right", "big",
                                      "item",    "nonumber", "notag", "hline", "displaystyle",
                                      "newline", "noindent", NULL};

static const struct {
    const char *command;
    const char *text;
} SIGNS[] = {
    {"mid", "|"},     {"vert", "|"},       {"textbar", "|"}, {"lambda", "λ"},   {"Lambda", "Λ"},
    {"epsilon", "ε"}, {"varepsilon", "ε"}, {"ast", "*"},     {"times", "×"},    {"cdot", "·"},
    {"langle", "<"},  {"rangle", ">"},     {"prime", "'"},   {"Sigma", "Σ"},    {"land", "∧"},
    {"wedge", "∧"},   {"lor", "∨"},        {"vee", "∨"},     {"neg", "¬"},      {"lnot", "¬"},
    {"le", "≤"},      {"leq", "≤"},        {"ge", "≥"},      {"geq", "≥"},      {"ne", "≠"},
    {"neq", "≠"},     {"lbrace", "{"},     {"rbrace", "}"},  {"emptyset", "∅"}, {"alpha", "α"},
    {"beta", "β"},    {"gamma", "γ"},      {"div", "÷"},     {"uparrow", "↑"},
};

static size_t command_size(const char *name) {
    size_t size = 0;
    while (isalpha((unsigned char)name[size]))
        size++;
    return size;
}

bool Latex_has_arrow(const char *line) {
    for (const char *at = strchr(line, '\\'); at; at = strchr(at + 1, '\\')) {
        size_t size = command_size(at + 1);
        if (size > 0 && Text_starts_any(at + 1, LATEX_ARROWS) == size)
            return true;
        if (Text_starts(at, "\\mid") && size == 3)
            return true;
    }
    return false;
}

static const char *skip_arguments(const char *at) {
    while (*at == '{' && strchr(at, '}'))
        at = strchr(at, '}') + 1;
    return at;
}

/* A word in a font is one terminal, unless it is a name with a capital. */
static const char *add_font_argument(Buffer *plain, const char *at) {
    const char *end = *at == '{' ? Spelling_word_end(at + 1) : at;
    if (*end != '}' || end - at <= 2)
        return at;
    Buffer_add(plain, " ");
    Buffer_add_bytes(plain, at + 1, (size_t)(end - at - 1));
    Buffer_add(plain, end[1] == '\'' || end[1] == '_' ? "" : " ");
    return end + 1;
}

/* `at` is past the backslash. */
static const char *add_command(Buffer *plain, const char *at) {
    size_t size = command_size(at);
    if (size == 0) {
        Buffer_add_bytes(plain, *at && strchr("{}$#%&_|", *at) ? at : " ", 1);
        return *at && (unsigned char)*at < 0x80 ? at + 1 : at;
    }
    const char *name = Text_copy(plain->arena, at, size);
    at += size;
    if (Text_among(name, FONTS))
        return add_font_argument(plain, at);
    if (Text_among(name, ENVIRONMENTS))
        return skip_arguments(at);
    const char *text = Text_among(name, SPACING) ? " " : Text_format(plain->arena, " \\%s ", name);
    for (uint32_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (Text_equal(name, SIGNS[i].command))
            text = SIGNS[i].text;
    Buffer_add(plain, Text_among(name, LATEX_ARROWS) ? " → " : text);
    return Text_equal(name, "langle") ? Text_skip_spaces(at) : at;
}

const char *Latex_undress(Arena *arena, const char *line) {
    Buffer plain = Buffer_make(arena);
    for (const char *at = line; *at;) {
        if (*at == '\\') {
            at = add_command(&plain, at + 1);
            continue;
        }
        bool raises_prime = *at == '^' && (Text_starts(at + 1 + (at[1] == '{'), "\\prime") ||
                                           at[1 + (at[1] == '{')] == '\'');
        if (!strchr("${}", *at) && !raises_prime)
            Buffer_add_bytes(&plain, *at == '&' || *at == '~' ? " " : at, 1);
        at++;
    }
    return Buffer_text(&plain);
}
