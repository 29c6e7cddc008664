#include "read/markup/html.h"

#include <ctype.h>
#include <stdlib.h>

static const struct {
    const char *name;
    const char *text;
} ENTITIES[] = {{"&amp;", "&"},    {"&lt;", "<"},     {"&gt;", ">"},         {"&quot;", "\""},
                {"&apos;", "'"},   {"&nbsp;", " "},   {"&rarr;", "→"},       {"&rArr;", "⇒"},
                {"&bull;", "•"},   {"&middot;", "·"}, {"&epsilon;", "ε"},    {"&lambda;", "λ"},
                {"&dollar;", "$"}, {"&prime;", "'"},  {"&rsquo;", "'"},      {"&ndash;", "-"},
                {"&mdash;", "-"},  {"&minus;", "-"},  {"&vdash;", "⊢"},      {"&cup;", "∪"},
                {"&emsp;", "  "},  {"&ensp;", " "},   {"&varepsilon;", "ε"}, {"&empty;", "∅"},
                {"&sdot;", "·"},   {"&vert;", "|"},   {"&ast;", "*"}};

const char *Html_add_character(Buffer *text, const char *at) {
    for (uint32_t i = 0; *at == '&' && i < COUNT_OF(ENTITIES); i++) {
        if (Text_starts(at, ENTITIES[i].name)) {
            Buffer_add(text, ENTITIES[i].text);
            return at + strlen(ENTITIES[i].name);
        }
    }
    if (Text_starts(at, "&#")) {
        bool is_hex = tolower((unsigned char)at[2]) == 'x';
        char *end = NULL;
        unsigned long code = strtoul(at + 2 + is_hex, &end, is_hex ? 16 : 10);
        if (*end == ';' && code > 0 && code < 0x110000) {
            Buffer_add_rune(text, (Rune)code);
            return end + 1;
        }
    }
    Buffer_add_bytes(text, at, 1);
    return at + 1;
}

static bool is_at_tag(const char *at) {
    return at[0] == '<' && (isalpha((unsigned char)at[1]) || (at[1] && strchr("/!?", at[1])));
}

static const char *read_text(Arena *arena, const char *at, bool keeps_spaces, XmlEvents *events) {
    Buffer text = Buffer_make(arena);
    while (*at && !is_at_tag(at)) {
        size_t spaces = keeps_spaces ? 0 : strspn(at, " \t\n");
        Buffer_add(&text, spaces > 0 ? " " : "");
        at = spaces > 0 ? at + spaces : Html_add_character(&text, at);
    }
    PUSH(arena, *events, {.kind = XML_SAYS, .text = Buffer_text(&text)});
    return at;
}

static const char *take_name(Arena *arena, const char **at) {
    size_t size = strcspn(*at, " \t\n=/>");
    char *name = Text_copy(arena, *at, size);
    for (char *letter = name; *letter; letter++)
        *letter = (char)tolower((unsigned char)*letter);
    *at += size;
    return name;
}

static const char *take_value(Arena *arena, const char **at) {
    if (**at != '=')
        return "";
    const char *start = *at + 1;
    bool is_quoted = *start == '"' || *start == '\'';
    size_t size = is_quoted ? strcspn(start + 1, (char[]){*start, '\0'}) : strcspn(start, " \t\n>");
    *at = start + is_quoted + size;
    *at += is_quoted && **at;
    return Text_copy(arena, start + is_quoted, size);
}

static const char *read_tag(Arena *arena, const char *at, XmlEvents *events) {
    XmlEvent tag = {.kind = at[1] == '/' ? XML_CLOSES : XML_OPENS};
    at += tag.kind == XML_CLOSES ? 2 : 1;
    tag.text = take_name(arena, &at);
    for (at += strspn(at, " \t\n/"); *at && *at != '>'; at += strspn(at, " \t\n/")) {
        PUSH(arena, tag.attributes, take_name(arena, &at));
        PUSH(arena, tag.attributes, take_value(arena, &at));
    }
    PUSH(arena, *events, tag);
    return *at ? at + 1 : at;
}

XmlEvents Html_read(Arena *arena, const char *at) {
    XmlEvents events = {0};
    bool keeps_spaces = false;
    for (uint32_t line = 1; *at;) {
        const char *start = at;
        uint32_t before = events.count;
        if (Text_starts(at, "<!--")) {
            const char *end = strstr(at, "-->");
            at = end ? end + strlen("-->") : at + strlen(at);
        } else if (is_at_tag(at)) {
            at = read_tag(arena, at, &events);
            if (Text_equal(LAST(events).text, "pre"))
                keeps_spaces = LAST(events).kind == XML_OPENS;
        } else {
            at = read_text(arena, at, keeps_spaces, &events);
        }
        if (events.count > before)
            LAST(events).line = line;
        for (; start < at; start++)
            line += *start == '\n';
    }
    return events;
}

Pool Html_closed_tags(Arena *arena, const char *text) {
    Pool names = Pool_make(arena);
    for (const char *at = strstr(text, "</"); at; at = strstr(at, "</")) {
        at += strlen("</");
        Pool_intern_text(&names, take_name(arena, &at));
    }
    return names;
}

size_t Html_tag_size(Arena *arena, const Pool *closed, const char *at, const char **name) {
    enum { LONGEST = 1000 };
    const char *end = is_at_tag(at) ? memchr(at, '>', strnlen(at, LONGEST)) : NULL;
    if (!end)
        return 0;
    const char *inside = at + 1 + (at[1] == '/');
    *name = take_name(arena, &inside);
    bool is_tag = Pool_find_text(closed, *name) != NONE || Text_starts(at, "<!--") ||
                  Text_among(*name, (const char *const[]){"br", "hr", "img", NULL});
    return is_tag ? (size_t)(end + 1 - at) : 0;
}
