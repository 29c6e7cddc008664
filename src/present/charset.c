#include "present/charset.h"

typedef struct {
    const char *sign;
    const char *ascii;
} Spelling;

static const Spelling SIGNS[] = {
    {"→", "->"},     {"←", "<-"}, {"⇒", "=>"}, {"•", "."},   {"·", "."},      {"ε", "eps"},
    {"λ", "lambda"}, {"⊢", "|-"}, {"⊣", "-|"}, {"∈", "in"},  {"∉", "not in"}, {"∪", "+"},
    {"⋖", "<."},     {"≐", "=."}, {"⋗", ".>"}, {"…", "..."}, {"▶", ">"},      {"▷", "~"},
    {"₀", "0"},      {"₁", "1"},  {"₂", "2"},  {"₃", "3"},   {"₄", "4"},      {"₅", "5"},
    {"₆", "6"},      {"₇", "7"},  {"₈", "8"},  {"₉", "9"},   {"─", "-"},      {"│", "|"},
    {"┊", ":"},      {"┌", "+"},  {"┐", "+"},  {"└", "+"},   {"┘", "+"},      {"┬", "+"},
    {"┴", "+"},      {"┼", "+"},  {"├", "+"},  {"┤", "+"},   {"↑", "^"},      {"↓", "v"},
    {"◀", "<"},      {"▲", "^"},  {"▼", "v"},  {"━", "="},   {"┃", "|"},      {"┏", "+"},
    {"┓", "+"},      {"┗", "+"},  {"┛", "+"},  {"┠", "+"},   {"┄", "."},      {"►", ">"},
    {"◄", "<"},      {"»", ">"},  {"«", "<"},  {"✓", "+"},   {"✗", "x"},      {"≈", "~"},
    {"≤", "<="},     {"≥", ">="}, {"≠", "!="}, {"⌊", "["},   {"⌋", "]"},      {"„", "\""},
    {"”", "\""},
};

static const Spelling LETTERS[] = {
    {"ă", "a"}, {"â", "a"}, {"î", "i"}, {"ș", "s"}, {"ț", "t"},
    {"Ă", "A"}, {"Â", "A"}, {"Î", "I"}, {"Ș", "S"}, {"Ț", "T"},
};

static const char *look_up(const Spelling *table, uint32_t count, const char *text) {
    for (uint32_t i = 0; i < count; i++)
        if (Text_starts(text, table[i].sign))
            return table[i].ascii;
    return NULL;
}

static const char *in_ascii(Arena *arena, Charset charset, const char *text, bool is_name) {
    const char *ascii = is_name ? NULL : look_up(SIGNS, COUNT_OF(SIGNS), text);
    if (ascii || charset != CHARSET_ASCII)
        return ascii;
    ascii = is_name ? NULL : look_up(LETTERS, COUNT_OF(LETTERS), text);
    return ascii ? ascii : Text_format(arena, "\\u%04X", Text_peek(text));
}

const char *Charset_fit(Arena *arena, Charset charset, const char *text, bool is_name) {
    const char *at = text;
    while (*at >= ' ' && *at < 0x7F)
        at++;
    if (!*at)
        return text;
    text = Text_printable(arena, text);
    if (charset == CHARSET_UNICODE)
        return text;
    Buffer fitted = Buffer_make(arena);
    while (*text) {
        const char *ascii = Text_peek(text) < 0x80 ? NULL : in_ascii(arena, charset, text, is_name);
        Rune rune = Text_next(&text);
        if (ascii)
            Buffer_add(&fitted, ascii);
        else
            Buffer_add_rune(&fitted, rune);
    }
    return Buffer_text(&fitted);
}
