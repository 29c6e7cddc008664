#include "export/tex_line.h"

#include "base/tex_signs.h"
#include "base/text.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_UNBROKEN = 24 };

/* Those that LaTeX makes from a letter and an accent. */
static const char LETTERS[] = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĂăĆćČčĎďĚě"
                              "ĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŢţŤťŮůŰűŹźŻżŽžȘșȚț–—";

static uint32_t position_in(const char *letters, Rune rune) {
    for (uint32_t position = 0; *letters; position++)
        if (Text_next(&letters) == rune)
            return position;
    return NONE;
}

static bool is_subscript(Rune rune) {
    return rune >= 0x2080 && rune <= 0x2089;
}

bool Tex_can_set(const char *text) {
    while (*text) {
        const char *math = TexSigns_command(text);
        Rune rune = Text_next(&text);
        if (rune >= 0x80 && !math && !is_subscript(rune) && position_in(LETTERS, rune) == NONE &&
            TexSigns_cyrillic_slot(rune) == NONE)
            return false;
    }
    return true;
}

static void write_ascii(FILE *out, char c) {
    if (strchr("\\{}_^~\"<>|$`", c))
        fprintf(out, "{\\normalfont\\ttfamily\\char%d}", c == '`' ? 18 : c);
    else if (strchr("#%&", c))
        fprintf(out, "{\\char%d}", c);
    else if (strchr("[]*-'!?,", c))
        fprintf(out, "{%c}", c); /* against ligatures, and being taken for an argument */
    else
        fputc(c, out);
}

/* Writes one character, in text mode. One that the fonts lack is given by its code. */
static void write_rune(FILE *out, const char **text) {
    const char *start = *text;
    Rune rune = Text_next(text);
    uint32_t cyrillic = rune < 0x80 ? NONE : TexSigns_cyrillic_slot(rune);
    if (rune < 0x80)
        write_ascii(out, (char)rune);
    else if (TexSigns_command(start))
        fprintf(out, "\\ensuremath{%s}", TexSigns_command(start));
    else if (is_subscript(rune))
        fprintf(out, "\\ensuremath{_%u}", rune & 0xF);
    else if (cyrillic != NONE)
        fprintf(out, "{\\font\\cyrillic=wncyr10 at 1em \\cyrillic\\char%u}", cyrillic);
    else if (position_in(LETTERS, rune) != NONE)
        fprintf(out, "{\\rmfamily %.*s}", (int)(*text - start), start);
    else
        fprintf(out, "{[U+%04X]}\\allowbreak{}", rune);
}

static void write_text(FILE *out, const char *command, const char *text) {
    fprintf(out, "%s%s", command, *command ? "{" : "");
    for (uint32_t unbroken = 0; *text; unbroken++) {
        if (unbroken > 0 && unbroken % LONGEST_UNBROKEN == 0)
            fprintf(out, *command ? "}\\allowbreak%s{" : "\\allowbreak{}%s", command);
        unbroken = *text == ' ' ? 0 : unbroken;
        write_rune(out, &text);
    }
    fputs(*command ? "}" : "", out);
}

/* Each sign is in braces, so that the spacing is ours and not TeX's. */
static void write_signs(FILE *out, const char *text) {
    while (*text) {
        const char *math = TexSigns_command(text);
        if (Text_starts(text, "⇒*")) {
            fputs("{\\Rightarrow^*}", out);
            text += strlen("⇒*");
        } else if (math) {
            fprintf(out, "{%s}", math);
            Text_next(&text);
        } else if (*text == ' ') {
            fputs(*++text ? "\\ " : "\\ \\allowbreak ", out);
        } else if (strchr("{}$#", *text)) {
            fprintf(out, "\\%c", *text++);
        } else if (strchr("()[]=,;:/|.*", *text)) {
            fprintf(out, "{%c}", *text++);
        } else {
            fputs("\\textrm{", out);
            write_rune(out, &text);
            fputc('}', out);
        }
    }
}

static void write_math(FILE *out, Span span) {
    const char *text = span.text;
    bool is_letter = (unsigned char)*text < 0x80 && isalpha((unsigned char)*text);
    if (span.role == ROLE_SIGN)
        write_signs(out, text);
    else if (span.role == ROLE_NONTERMINAL && is_letter && !text[1 + strspn(text + 1, "'")])
        fprintf(out, "{%s}", text);
    else if (span.role == ROLE_STATE && is_letter && !text[1 + strspn(text + 1, "0123456789")])
        fprintf(out, "%c_{%s}", *text, text + 1);
    else if (span.role == ROLE_TERMINAL || span.role == ROLE_NONTERMINAL)
        write_text(out, span.role == ROLE_TERMINAL ? "\\texttt" : "\\textit", text);
    else
        write_text(out, span.role == ROLE_CLASH ? "\\textbf" : "\\textrm", text);
}

void Tex_line(FILE *out, Line line) {
    bool in_math = false;
    bool has_begun = false;
    FOR_EACH (const Span, span, line) {
        if (!*span->text)
            continue;
        /* TeX would drop the spaces by which a statement is indented. */
        for (const char *at = span->text; !has_begun && Text_starts(at, "  "); at += 2)
            fputs("\\quad{}", out);
        has_begun = true;
        if ((span->role >= ROLE_SIGN) != in_math)
            fputc('$', out);
        in_math = span->role >= ROLE_SIGN;
        if (in_math)
            write_math(out, *span);
        else
            write_text(out, span->role == ROLE_STRONG || span->role == ROLE_BAD ? "\\textbf" : "",
                       span->text);
    }
    fputs(in_math ? "$" : "", out);
}
