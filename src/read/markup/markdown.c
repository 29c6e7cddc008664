#include "read/markup/markdown.h"

#include <ctype.h>

#include "read/markup/flow.h"
#include "read/markup/html.h"
#include "read/markup/tex_text.h"

typedef struct {
    FlatText *flat;
    Strings lines;
    bool is_plain;
    bool has_tex; /* so two dollars may enclose mathematics, and need not be end markers */
    Pool tags;
} Markdown;

/* What stands between two marks, and how much text that is with them; 0 if there is none. */
typedef struct {
    const char *inside;
    size_t size;
} Marked;

static Marked between(Arena *arena, const char *at, const char *opener, const char *closer) {
    enum { LONGEST = 2000 };
    const char *inside = at + strlen(opener);
    for (const char *end = inside; Text_starts(at, opener) && *end && end < at + LONGEST; end++) {
        if (Text_starts(end, closer) && end > inside)
            return (Marked){Text_copy(arena, inside, (size_t)(end - inside)),
                            (size_t)(end - at) + strlen(closer)};
        end += *end == '\\' && end[1] && *opener == '$';
    }
    return (Marked){"", 0};
}

/* In "{a, $} and {b, $}" and in "$E  id$" the dollars are end markers. */
static Marked mathematics_at(const Markdown *m, const char *at) {
    Arena *arena = m->flat->arena;
    if (*at == '\\' && strchr("([", at[1]) && m->has_tex && m->is_plain)
        return between(arena, at, at[1] == '(' ? "\\(" : "\\[", at[1] == '(' ? "\\)" : "\\]");
    if (*at != '$' || !m->has_tex)
        return (Marked){"", 0};
    Marked math = between(arena, at, at[1] == '$' ? "$$" : "$", at[1] == '$' ? "$$" : "$");
    bool is_tight =
        !strchr(" },", *math.inside) && !Text_ends(math.inside, " ") && !strstr(math.inside, "  ");
    return is_tight || (TexText_is_in(math.inside) && *math.inside != '}') ? math : (Marked){"", 0};
}

/* A single star is so often a terminal that it marks only one word. */
static Marked emphasis_at(Arena *arena, const char *start, const char *at) {
    if (Text_starts(at, "**") || Text_starts(at, "__")) {
        Marked strong = between(arena, at, *at == '*' ? "**" : "__", *at == '*' ? "**" : "__");
        return strchr(" ,", *strong.inside) ? (Marked){"", 0} : strong;
    }
    Marked word = between(arena, at, *at == '*' ? "*" : "_", *at == '*' ? "*" : "_");
    bool is_apart =
        (at == start || !isalnum((unsigned char)at[-1])) && !isalnum((unsigned char)at[word.size]);
    bool is_whole = at == start && !at[word.size] && *word.inside != ' ';
    bool is_word = Rune_is_letter(Text_peek(word.inside)) && !strpbrk(word.inside, " ,+()");
    return is_apart && (is_word || is_whole) ? word : (Marked){"", 0};
}

static size_t add_tag(const Markdown *m, const char *at) {
    static const char *const STRIKES[] = {"s", "del", "strike", NULL};
    const char *name = NULL;
    size_t size = Html_tag_size(m->flat->arena, &m->tags, at, &name);
    const char *close = size > 0 && Text_among(name, STRIKES)
                            ? strstr(at + size, Text_format(m->flat->arena, "</%s>", name))
                            : NULL;
    if (size > 0 && Text_equal(name, "br"))
        FlatText_break(m->flat);
    else if (size > 0 && Text_equal(name, "img"))
        FlatText_add_picture(m->flat);
    return close && at[1] != '/' ? (size_t)(close - at) : size;
}

/* Reads what only Markdown has. It gives the size of what it has read, which may be 0. */
static size_t add_markdown(const Markdown *m, const char *at) {
    FlatText *flat = m->flat;
    if (*at == '`') {
        const char *ticks = Text_copy(flat->arena, at, strspn(at, "`"));
        Marked code = between(flat->arena, at, ticks, ticks);
        Buffer_add(&flat->open, code.inside);
        return code.size;
    }
    if (*at == '\\' && (ispunct((unsigned char)at[1]) || !*Text_skip_spaces(at + 1))) {
        Buffer_add_bytes(&flat->open, at + 1, at[1] != '\0');
        return 1U + (at[1] != '\0');
    }
    if (Text_starts(at, "![") && strchr(at, ']')) {
        FlatText_add_picture(flat);
        const char *end = strchr(at, ']') + 1;
        return (size_t)(end - at) + between(flat->arena, end, "(", ")").size;
    }
    return between(flat->arena, at, "~~", "~~").size;
}

static const char *add_piece(const Markdown *m, const char *at) {
    FlatText *flat = m->flat;
    Marked math = mathematics_at(m, at);
    if (math.size > 0) {
        TexText_add_inline(flat, math.inside);
        return at + math.size;
    }
    size_t size = m->is_plain ? 0 : add_markdown(m, at);
    size = size > 0 ? size : add_tag(m, at);
    size = size > 0 || *at != '\\' ? size : TexText_add_sign(&flat->open, at);
    return size > 0 ? at + size : Html_add_character(&flat->open, at);
}

static void add_inline(const Markdown *m, const char *text) {
    VEC(Range) closers = {0}; /* of the emphases that are open, as offsets into the text */
    for (const char *at = text; *at;) {
        Marked emphasis = strchr("*_", *at) && !m->is_plain ? emphasis_at(m->flat->arena, text, at)
                                                            : (Marked){"", 0};
        uint32_t offset = (uint32_t)(at - text);
        uint32_t mark = (uint32_t)(emphasis.size - strlen(emphasis.inside)) / 2;
        if (closers.count > 0 && offset >= LAST(closers).first) {
            Range closer = POP(closers);
            at = text + MAX(offset, closer.end);
        } else if (emphasis.size > 0) {
            PUSH(m->flat->arena, closers,
                 {offset + (uint32_t)emphasis.size - mark, offset + (uint32_t)emphasis.size});
            at += mark;
        } else {
            at = add_piece(m, at);
        }
    }
}

static bool is_under_head(const char *line) {
    return strchr(line, '|') && strchr(line, '-') && !line[strspn(line, "|-: \t")];
}

static void add_row(const Markdown *m, const char *at) {
    FlatText *flat = m->flat;
    at = Text_skip_spaces(at);
    for (at += *at == '|'; *Text_skip_spaces(at); at += *at == '|') {
        Buffer cell = Buffer_make(flat->arena);
        for (; *at && *at != '|'; at++) {
            at += Text_starts(at, "\\|");
            size_t size = 1U + (*at == '\\' && at[1]);
            Buffer_add_bytes(&cell, at, size);
            at += size - 1;
        }
        add_inline(m, Text_trim(flat->arena, Buffer_text(&cell)));
        flat->cell.width = 1;
        flat->cell.height = 1;
        FlatText_end_cell(flat);
    }
    FlatText_end_row(flat, 1);
}

/* Each of the readers of a block gives the line after it. */
static uint32_t add_table(const Markdown *m, uint32_t first) {
    uint32_t end = first;
    FlatText_begin_table(m->flat);
    for (; end < m->lines.count && strchr(m->lines.at[end], '|'); end++) {
        m->flat->line = end + 1;
        if (end != first + 1)
            add_row(m, m->lines.at[end]);
    }
    FlatText_end_table(m->flat);
    return end;
}

/* Gives the line after the next one that holds the text, looking from `from` in the first. */
static uint32_t past(const Markdown *m, uint32_t first, size_t from, const char *closer) {
    for (uint32_t line = first; line < m->lines.count; line++)
        if (strstr(m->lines.at[line] + (line == first ? from : 0), closer))
            return line + 1;
    return m->lines.count;
}

static const char *text_of(const Markdown *m, uint32_t first, uint32_t end) {
    return Text_join(m->flat->arena, (Strings){m->lines.at + first, end - first, 0}, "\n");
}

static uint32_t add_fenced(const Markdown *m, uint32_t first, const char *fence) {
    static const char *const DRAWINGS[] = {"mermaid", "dot", "graphviz", "tikz", "plantuml", NULL};
    uint32_t end = past(m, first, strlen(m->lines.at[first]), Text_copy(m->flat->arena, fence, 3));
    const char *language = Text_trim(m->flat->arena, fence + strspn(fence, "`~"));
    if (Text_among(language, DRAWINGS)) {
        FlatText_add_picture(m->flat);
    } else if (Text_among(language, (const char *const[]){"math", "latex", "tex", NULL})) {
        TexText_add(m->flat, Text_format(m->flat->arena, "\n%s",
                                         text_of(m, first + 1, MAX(end - 1, first + 1))));
    } else {
        for (uint32_t line = first; line < end; line++) {
            m->flat->line = line + 1;
            if (strncmp(Text_skip_spaces(m->lines.at[line]), fence, 3) != 0)
                Buffer_add(&m->flat->open, m->lines.at[line]);
            FlatText_break(m->flat);
        }
    }
    return end;
}

static uint32_t add_html(const Markdown *m, uint32_t first, const char *closer) {
    Arena *arena = m->flat->arena;
    uint32_t end = past(m, first, 0, closer);
    XmlEvents events = Html_read(arena, text_of(m, first, end));
    FOR_EACH (XmlEvent, event, events) {
        FlatText cell = FlatText_make(arena);
        event->line += first;
        if (event->kind != XML_SAYS || !m->has_tex)
            continue;
        add_inline(&(Markdown){&cell, {0}, true, true, m->tags}, event->text);
        event->text = Buffer_text(&cell.open);
    }
    Flow_add(m->flat, events, true);
    return end;
}

static uint32_t add_tex(const Markdown *m, uint32_t first, const char *text) {
    const char *name = text + strlen("\\begin");
    const char *closer =
        *text == '$' ? "$$"
                     : Text_format(m->flat->arena, "\\end%.*s", (int)strcspn(name, "}"), name);
    uint32_t end = past(m, first, (size_t)(text - m->lines.at[first]) + 2, closer);
    TexText_add(m->flat, text_of(m, first, end));
    return end;
}

static uint32_t add_block(const Markdown *m, uint32_t first) {
    const char *line = m->lines.at[first];
    const char *text = Text_skip_spaces(line);
    if ((Text_starts(text, "```") && !strchr(text + strspn(text, "`"), '`')) ||
        (Text_starts(text, "~~~") && !m->is_plain))
        return add_fenced(m, first, text);
    if (strncasecmp(text, "<table", strlen("<table")) == 0)
        return add_html(m, first, text[1] == 't' ? "</table" : "</TABLE");
    if (Text_starts(text, "<!--") && !Text_starts(text, "<!-- -->"))
        return add_html(m, first, "-->");
    if (Text_starts(text, "\\begin{") || (Text_starts(text, "$$") && m->has_tex && !m->is_plain))
        return add_tex(m, first, text);
    if (!m->is_plain && strchr(text, '|') && first + 1 < m->lines.count &&
        is_under_head(m->lines.at[first + 1]))
        return add_table(m, first);
    size_t marks = m->is_plain ? 0 : strspn(line, "#>");
    add_inline(m, line[marks] == ' ' || *line == '>' ? line + marks : line);
    FlatText_break(m->flat);
    return first + 1;
}

void Markdown_add(FlatText *flat, const char *source, bool is_plain) {
    Markdown m = {flat, Text_split(flat->arena, source, '\n'), is_plain, TexText_is_in(source),
                  Html_closed_tags(flat->arena, source)};
    for (uint32_t line = 0; line < m.lines.count;) {
        flat->line = line + 1;
        line = add_block(&m, line);
    }
}
