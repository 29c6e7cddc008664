#include "read/markup/tex_text.h"

#include <ctype.h>
#include <stdlib.h>

#include "base/tex_signs.h"
#include "read/markup/page.h"

static const char *const TABLES[] = {"tabular", "tabular*", "tabularx", "array", "longtable", NULL};
static const char *const BREAKS[] = {"par", "item", "newline", "newpage", "clearpage", NULL};

/* Commands that begin with arguments which are not printed. */
static const struct {
    const char *name;
    uint32_t arguments;
} SILENT[] = {{"resizebox", 2}, {"setlength", 2}, {"renewcommand", 2}, {"newcommand", 2},
              {"parbox", 1},    {"rotatebox", 1}, {"scalebox", 1},     {"vspace", 1},
              {"hspace", 1},    {"cline", 1},     {"cmidrule", 1},     {"label", 1},
              {"color", 1},     {"textcolor", 1}, {"cellcolor", 1},    {"rowcolor", 1},
              {"multirow", 2},  {"rule", 2},      {"makebox", 0}};

static const struct {
    const char *name;
    const char *text;
} SIGNS[] = {{"rightarrow", "→"}, {"longrightarrow", "→"}, {"mid", "|"},     {"textbar", "|"},
             {"ast", "*"},        {"prime", "'"},          {"dots", "…"},    {"quad", "  "},
             {"qquad", "  "},     {"enspace", " "},        {"lbrace", "{"},  {"rbrace", "}"},
             {"textbullet", "•"}, {"textdollar", "$"},     {"epsilon", "ε"}, {"centerdot", "•"}};

typedef struct {
    Page page;
    const char *at;
    bool is_cyrillic; /* the next character is given by its slot in that font */
} TexReader;

/* Takes what stands between a pair of brackets, if one opens here. */
static const char *take_group(TexReader *r, const char pair[2]) {
    const char *start = r->at;
    if (*start != pair[0])
        return "";
    uint32_t depth = 0;
    do {
        depth += *r->at == pair[0];
        depth -= *r->at == pair[1];
        r->at += *r->at == '\\' && r->at[1] ? 2 : 1;
    } while (*r->at && depth > 0);
    return Text_copy(r->page.arena, start + 1, (size_t)(r->at - start - 1) - (depth == 0));
}

static void skip_arguments(TexReader *r, uint32_t count) {
    r->at += *r->at == '*';
    while (*r->at == '[')
        take_group(r, "[]");
    for (uint32_t i = 0; i < count; i++)
        take_group(r, "{}");
}

static void begin_cell(Page *page) {
    page->cell.width = 1;
    page->cell.height = 1;
}

static void begin_environment(TexReader *r) {
    const char *name = take_group(r, "{}");
    if (Text_among(name, TABLES)) {
        skip_arguments(r, Text_ends(name, "x") || Text_ends(name, "*") ? 2 : 1);
        Page_begin_table(&r->page);
        begin_cell(&r->page);
    } else if (Text_equal(name, "tikzpicture")) {
        const char *end = strstr(r->at, "\\end{tikzpicture}");
        r->at = end ? end : "";
    } else {
        skip_arguments(r, Text_equal(name, "minipage") ? 1 : 0);
    }
}

static void add_character(TexReader *r) {
    enum { BACKTICK_SLOT = 18 };
    char *end = NULL;
    Rune code = (Rune)strtoul(r->at, &end, 10) & 0xFF;
    r->at = end;
    if (r->is_cyrillic)
        Buffer_add_rune(&r->page.open, TexSigns_cyrillic_letter(code));
    else if (code > 0)
        Buffer_add_rune(&r->page.open, code == BACKTICK_SLOT ? '`' : code);
    r->is_cyrillic = false;
}

/* Gives false for a command that does nothing but print a sign, if that. */
static bool obey(TexReader *r, const char *name) {
    Page *page = &r->page;
    if (Text_equal(name, "begin")) {
        begin_environment(r);
    } else if (Text_equal(name, "end")) {
        if (Text_among(take_group(r, "{}"), TABLES))
            Page_end_table(page);
    } else if (Text_equal(name, "multicolumn")) {
        Text_to_number(take_group(r, "{}"), &page->cell.width);
        take_group(r, "{}");
    } else if (Text_equal(name, "char")) {
        add_character(r);
    } else if (Text_equal(name, "font")) {
        r->at = strstr(r->at, "\\char") ? strstr(r->at, "\\char") : r->at;
        r->is_cyrillic = true;
    } else if (Text_equal(name, "vskip")) {
        r->at += strcspn(r->at, "\n}");
    } else if (Text_equal(name, "hangindent")) {
        r->at += strcspn(r->at, "\\ ");
    } else if (Text_equal(name, "ensuremath") && Text_starts(r->at, "{_") &&
               Rune_is_digit((Rune)r->at[2])) {
        Buffer_add_rune(&page->open, 0x2080 + (Rune)(r->at[2] - '0'));
        r->at += strlen("{_0");
    } else if (Text_among(name, BREAKS) || Text_ends(name, "section")) {
        skip_arguments(r, 0);
        Page_break(page);
    } else {
        return false;
    }
    return true;
}

static void read_word(TexReader *r) {
    const char *start = r->at;
    while (isalpha((unsigned char)*r->at))
        r->at++;
    const char *name = Text_copy(r->page.arena, start, (size_t)(r->at - start));
    r->at += strspn(r->at, " ");
    if (obey(r, name))
        return;
    const char *sign = TexSigns_named(name);
    for (uint32_t i = 0; i < COUNT_OF(SIGNS); i++)
        sign = Text_equal(name, SIGNS[i].name) ? SIGNS[i].text : sign;
    Buffer_add(&r->page.open, sign ? sign : "");
    for (uint32_t i = 0; i < COUNT_OF(SILENT); i++)
        if (Text_equal(name, SILENT[i].name))
            skip_arguments(r, SILENT[i].arguments);
}

static void read_command(TexReader *r) {
    Page *page = &r->page;
    if (isalpha((unsigned char)*r->at)) {
        read_word(r);
        return;
    }
    char sign = *r->at;
    r->at += sign != '\0';
    if (sign == '\\' && page->is_in_table) {
        skip_arguments(r, 0);
        Page_end_row(page, 1);
        begin_cell(page);
    } else if (sign == '\\') {
        Page_break(page);
    } else if (sign && !strchr("()[]!", sign)) {
        Buffer_add_bytes(&page->open, strchr("{}$#%&_|", sign) ? &sign : " ", 1);
    }
}

const char *TexText_read(Arena *arena, const char *source) {
    const char *body = strstr(source, "\\begin{document}");
    TexReader r = {Page_make(arena), body ? body : source, false};
    Page *page = &r.page;
    while (*r.at) {
        char sign = *r.at++;
        if (sign == '\\') {
            read_command(&r);
        } else if (sign == '%') {
            r.at += strcspn(r.at, "\n");
            r.at += *r.at != '\0';
        } else if (sign == '&' && page->is_in_table) {
            Page_end_cell(page);
            begin_cell(page);
        } else if (sign == '\n' && !page->is_in_table) {
            Page_break(page);
        } else if (!strchr("${}_^", sign)) {
            Buffer_add_bytes(&page->open, strchr("&~\n\t", sign) ? " " : &sign, 1);
        }
    }
    return Page_finish(page);
}
