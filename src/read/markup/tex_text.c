#include "read/markup/tex_text.h"

#include <ctype.h>
#include <stdlib.h>

#include "base/tex_signs.h"

enum { LONGEST_COMMAND = 20 };

static const char *const TABLES[] = {"tabular", "tabular*", "tabularx", "array", "longtable", NULL};
static const char *const DRAWINGS[] = {"tikzpicture", "tikzcd",  "forest",
                                       "picture",     "dot2tex", NULL};
static const char *const VERBATIMS[] = {"verbatim", "Verbatim", "lstlisting", "minted", NULL};
static const char *const BREAKS[] = {"par", "item", "newline", "newpage", "clearpage", NULL};

/* Commands that begin with arguments which are not printed. */
static const struct {
    const char *name;
    uint32_t arguments;
} SILENT[] = {{"resizebox", 2}, {"setlength", 2},  {"renewcommand", 2}, {"newcommand", 2},
              {"parbox", 1},    {"rotatebox", 1},  {"scalebox", 1},     {"vspace", 1},
              {"hspace", 1},    {"cline", 1},      {"cmidrule", 1},     {"label", 1},
              {"color", 1},     {"textcolor", 1},  {"cellcolor", 1},    {"rowcolor", 1},
              {"multirow", 2},  {"rule", 2},       {"makebox", 0},      {"sout", 1},
              {"cancel", 1},    {"ref", 1},        {"diagbox", 1},      {"includegraphics", 1},
              {"makecell", 0},  {"shortstack", 0}, {"usepackage", 1},   {"documentclass", 1},
              {"phantom", 1},   {"captionof", 1}};

static const struct {
    const char *name;
    const char *text;
} SIGNS[] = {{"rightarrow", "→"},
             {"longrightarrow", "→"},
             {"mid", "|"},
             {"textbar", "|"},
             {"ast", "*"},
             {"prime", "'"},
             {"dots", "…"},
             {"quad", "  "},
             {"qquad", "  "},
             {"enspace", " "},
             {"lbrace", "{"},
             {"rbrace", "}"},
             {"textbullet", "•"},
             {"textdollar", "$"},
             {"epsilon", "ε"},
             {"centerdot", "•"},
             {"varnothing", "∅"},
             {"implies", "⇒"},
             {"Longrightarrow", "⇒"},
             {"textrightarrow", "→"},
             {"rarr", "→"},
             {"lt", "<"},
             {"gt", ">"},
             {"sharp", "#"},
             {"vert", "|"},
             {"space", " "},
             {"lparen", "("},
             {"rparen", ")"},
             {"lbrack", "["},
             {"rbrack", "]"},
             {"textepsilon", "ε"},
             {"bigcup", "∪"}};

typedef struct {
    FlatText *flat;
    const char *source;
    const char *at;
    const char *resume;  /* where the source goes on after the macro at hand, or NULL */
    const char *counted; /* how far the lines of the source are counted */
    uint32_t depth;      /* of the braces that are open in the cell at hand */
    uint32_t lists;      /* the open tables of one column, which are only lines */
    bool is_inline;      /* a table that is open is not this reader's */
    bool is_cyrillic;    /* the next character is given by its slot in that font */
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
    return Text_copy(r->flat->arena, start + 1, (size_t)(r->at - start - 1) - (depth == 0));
}

static void skip_arguments(TexReader *r, uint32_t count) {
    r->at += *r->at == '*';
    while (*r->at == '[')
        take_group(r, "[]");
    for (uint32_t i = 0; i < count; i++)
        take_group(r, "{}");
}

static void begin_cell(FlatText *flat) {
    flat->cell.width = 1;
    flat->cell.height = 1;
}

static void count_lines(TexReader *r) {
    for (; !r->resume && !r->is_inline && r->counted < r->at; r->counted++)
        r->flat->line += *r->counted == '\n';
}

static void begin_table(TexReader *r, const char *name) {
    skip_arguments(r, Text_ends(name, "x") || Text_ends(name, "*") ? 1 : 0);
    const char *columns = take_group(r, "{}");
    const char *first = columns + strspn(columns, "@{}| ");
    if (r->lists > 0 || (r->is_inline && r->flat->is_in_table) ||
        (*first && !first[1 + strspn(first + 1, "@{}| ")])) {
        r->lists++;
        return;
    }
    FlatText_begin_table(r->flat);
    begin_cell(r->flat);
    r->depth = 0;
}

static void add_verbatim(TexReader *r, const char *end) {
    r->at += strcspn(r->at, "\n");
    while (r->at < end) {
        r->at++;
        size_t size = MIN(strcspn(r->at, "\n"), (size_t)(end - r->at));
        count_lines(r);
        Buffer_add_bytes(&r->flat->open, r->at, size);
        FlatText_break(r->flat);
        r->at += size;
    }
}

static void begin_environment(TexReader *r) {
    const char *name = take_group(r, "{}");
    bool is_whole = Text_among(name, DRAWINGS) || Text_among(name, VERBATIMS);
    const char *found =
        is_whole ? strstr(r->at, Text_format(r->flat->arena, "\\end{%s}", name)) : NULL;
    const char *end = found ? found : r->at + (is_whole ? strlen(r->at) : 0);
    if (Text_among(name, TABLES)) {
        begin_table(r, name);
    } else if (Text_among(name, DRAWINGS)) {
        FlatText_add_picture(r->flat);
        r->at = end;
    } else if (is_whole) {
        add_verbatim(r, end);
    } else {
        skip_arguments(
            r, Text_among(name, (const char *const[]){"minipage", "multicols", "adjustbox", NULL})
                   ? 1
                   : 0);
    }
}

static void end_environment(TexReader *r) {
    if (!Text_among(take_group(r, "{}"), TABLES))
        return;
    if (r->lists > 0)
        r->lists--;
    else
        FlatText_end_table(r->flat);
}

/* Goes on in the body of a macro that the source defines, which may have one argument. */
static bool expand(TexReader *r, const char *name) {
    Arena *arena = r->flat->arena;
    const char *opening = Text_format(arena, "command{\\%s}", name);
    const char *definition = r->resume ? NULL : strstr(r->source, opening);
    if (!definition)
        return false;
    TexReader body = {.flat = r->flat, .at = definition + strlen(opening)};
    skip_arguments(&body, 0);
    const char *text = take_group(&body, "{}");
    const char *gap = strstr(text, "#1");
    if (gap)
        text =
            Text_format(arena, "%.*s%s%s", (int)(gap - text), text, take_group(r, "{}"), gap + 2);
    r->resume = r->at;
    r->at = text;
    return true;
}

static void add_character(TexReader *r) {
    enum { BACKTICK_SLOT = 18 };
    char *end = NULL;
    Rune code = (Rune)strtoul(r->at, &end, 10) & 0xFF;
    r->at = end;
    if (r->is_cyrillic)
        Buffer_add_rune(&r->flat->open, TexSigns_cyrillic_letter(code));
    else if (code > 0)
        Buffer_add_rune(&r->flat->open, code == BACKTICK_SLOT ? '`' : code);
    r->is_cyrillic = false;
}

/* Gives false for a command that does nothing but print a sign, if that. */
static bool obey(TexReader *r, const char *name) {
    FlatText *flat = r->flat;
    if (Text_equal(name, "begin")) {
        begin_environment(r);
    } else if (Text_equal(name, "end")) {
        end_environment(r);
    } else if (Text_equal(name, "multicolumn")) {
        Text_to_number(take_group(r, "{}"), &flat->cell.width);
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
        Buffer_add_rune(&flat->open, 0x2080 + (Rune)(r->at[2] - '0'));
        r->at += strlen("{_0");
    } else if (Text_among(name, BREAKS) || Text_ends(name, "section")) {
        skip_arguments(r, 0);
        FlatText_break(flat);
    } else {
        return false;
    }
    return true;
}

static const char *sign_named(const char *name) {
    for (uint32_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (Text_equal(name, SIGNS[i].name))
            return SIGNS[i].text;
    return TexSigns_named(name);
}

static size_t name_size(const char *at) {
    size_t size = 0;
    while (isalpha((unsigned char)at[size]))
        size++;
    return size;
}

static void read_word(TexReader *r) {
    const char *name = Text_copy(r->flat->arena, r->at, name_size(r->at));
    r->at += strlen(name);
    r->at += strspn(r->at, " ");
    if (obey(r, name))
        return;
    if (Text_equal(name, "includegraphics"))
        FlatText_add_picture(r->flat);
    if (sign_named(name))
        Buffer_add(&r->flat->open, sign_named(name));
    else if (r->source && expand(r, name))
        return;
    for (uint32_t i = 0; i < COUNT_OF(SILENT); i++)
        if (Text_equal(name, SILENT[i].name))
            skip_arguments(r, SILENT[i].arguments);
}

/* Tells whether & and \\ end a cell and a row here. */
static bool is_between_cells(const TexReader *r) {
    return r->flat->is_in_table && r->lists == 0 && r->depth == 0 &&
           !(r->is_inline && r->flat->cell.width == 0);
}

static void read_command(TexReader *r) {
    FlatText *flat = r->flat;
    if (isalpha((unsigned char)*r->at)) {
        read_word(r);
        return;
    }
    char sign = *r->at;
    r->at += sign != '\0';
    if (sign == '\\' && is_between_cells(r)) {
        skip_arguments(r, 0);
        FlatText_end_row(flat, 1);
        begin_cell(flat);
    } else if (sign == '\\') {
        if (*r->at == '[' && Rune_is_digit((Rune)r->at[1]))
            skip_arguments(r, 0);
        /* The end of the source's line would end the line once more. */
        r->at += r->at[strspn(r->at, " ")] == '\n' ? strspn(r->at, " ") + 1 : 0;
        FlatText_break(flat);
    } else if (sign && !strchr("()[]!", sign)) {
        Buffer_add_bytes(&flat->open, strchr("{}$#%&_|", sign) ? &sign : " ", 1);
    }
}

static void read_character(TexReader *r) {
    FlatText *flat = r->flat;
    char sign = *r->at++;
    r->depth += sign == '{';
    r->depth -= sign == '}' && r->depth > 0;
    if (sign == '\\') {
        read_command(r);
    } else if (sign == '%' && !r->is_inline) {
        r->at += strcspn(r->at, "\n");
        r->at += *r->at != '\0';
    } else if (sign == '&' && is_between_cells(r)) {
        FlatText_end_cell(flat);
        begin_cell(flat);
    } else if (sign == '\n' && !flat->is_in_table) {
        FlatText_break(flat);
    } else if (!strchr("${}_^", sign)) {
        Buffer_add_bytes(&flat->open, strchr("&~\n\t", sign) ? " " : &sign, 1);
    }
}

static void read_all(TexReader *r) {
    while (*r->at || r->resume) {
        count_lines(r);
        if (*r->at) {
            read_character(r);
        } else {
            r->at = r->resume;
            r->resume = NULL;
        }
    }
}

void TexText_add(FlatText *flat, const char *source) {
    const char *body = strstr(source, "\\begin{document}");
    read_all(&(TexReader){.flat = flat,
                          .source = strstr(source, "command{") ? source : NULL,
                          .at = body ? body : source,
                          .counted = source});
    FlatText_end_table(flat);
    FlatText_break(flat);
}

void TexText_add_inline(FlatText *flat, const char *source) {
    read_all(&(TexReader){.flat = flat, .at = source, .is_inline = true});
}

/* Gives the sign for the command at `at`, or NULL. */
static const char *sign_at(const char *at) {
    char name[LONGEST_COMMAND + 1] = {0};
    memcpy(name, at + 1, MIN(name_size(at + 1), LONGEST_COMMAND));
    return sign_named(name);
}

size_t TexText_add_sign(Buffer *text, const char *at) {
    if (!sign_at(at))
        return 0;
    Buffer_add(text, sign_at(at));
    return 1 + name_size(at + 1);
}

bool TexText_is_in(const char *text) {
    for (const char *at = strpbrk(text, "\\_^"); at; at = strpbrk(at + 1, "\\_^")) {
        bool has_script =
            *at != '\\' && (at[1] == '{' || (at[1] && at[2] == '$' && at > text && at[-1] != '\\'));
        if (has_script ||
            (*at == '\\' && (sign_at(at) || Text_starts(at, "\\text") || Text_starts(at, "\\}$"))))
            return true;
    }
    return false;
}
