#include "read/work/form_file.h"

#include <ctype.h>
#include <string.h>

/* Cuts "| a | b \| c |" into its cells. A backslash makes any sign plain. */
static Strings split_at_bars(Arena *arena, const char *line) {
    Strings cells = {0};
    Buffer cell = Buffer_make(arena);
    for (const char *at = line + 1; *at; at++) {
        if (*at == '|') {
            PUSH(arena, cells, Text_trim(arena, Buffer_text(&cell)));
            cell = Buffer_make(arena);
            continue;
        }
        at += *at == '\\' && ispunct((unsigned char)at[1]);
        Buffer_add_bytes(&cell, at, 1);
    }
    if (cell.bytes.count > 0)
        PUSH(arena, cells, Text_trim(arena, Buffer_text(&cell)));
    return cells;
}

static Strings split_at_tabs(Arena *arena, const char *line) {
    Strings cells = Text_split(arena, line, '\t');
    FOR_EACH (const char *, cell, cells)
        *cell = Text_trim(arena, *cell);
    return cells;
}

/* Gives the text if it is a tag, and else NULL. */
static const char *as_tag(const char *text) {
    const char *dot = strchr(text, '.');
    bool is_tag = dot && dot - text > 3 && dot[1] &&
                  !text[strspn(text, "abcdefghijklmnopqrstuvwxyz0123456789.-")];
    return is_tag && islower((unsigned char)*text) ? text : NULL;
}

/* Gives the tag at the end of a heading, or NULL. A worksheet is named by its tag alone. */
static const char *tag_of(Arena *arena, const char *line, bool has_tabs) {
    const char *bracket = strrchr(line, '(');
    if (bracket && Text_ends(line, ")") && (has_tabs ? !strchr(line, '\t') : *line == '#'))
        return as_tag(Text_copy(arena, bracket + 1, strlen(bracket) - 2));
    return has_tabs ? as_tag(line) : NULL;
}

static void open_section(Arena *arena, FormFile *form, const char *tag, const char *title) {
    if (form->sections.count == 0 || !Text_equal(LAST(form->sections).tag, tag))
        PUSH(arena, form->sections, {.tag = tag, .title = title + strspn(title, "# ")});
}

static void read_marker(Arena *arena, FormFile *form, const char *line) {
    Strings words = Text_split(arena, line, ' ');
    if (words.count == 3 && Text_to_number(words.at[1], &form->version))
        form->grammar_hash = words.at[2];
}

static bool is_rule(const char *line) {
    return strstr(line, "--") && !line[strspn(line, "|-: ")];
}

FormFile FormFile_read(Arena *arena, const char *text, bool has_tabs) {
    FormFile form = {0};
    Strings lines = strstr(text, FORM_MARKER " ") ? Text_split(arena, text, '\n') : (Strings){0};
    for (uint32_t i = 0; i < lines.count; i++) {
        const char *line = Text_trim(arena, lines.at[i]);
        const char *tag = tag_of(arena, line, has_tabs);
        FormSection *section = form.sections.count > 0 ? &LAST(form.sections) : NULL;
        bool is_note = has_tabs ? Text_starts(line, "> ") && !strchr(line, '\t')
                                : *line == '#' || *line == '>';
        if (Text_starts(line, FORM_MARKER " "))
            read_marker(arena, &form, line);
        else if (tag)
            open_section(arena, &form, tag, line);
        else if (section && Text_starts(line, "helped "))
            Text_to_number(line + strlen("helped "), &section->helps);
        else if (is_note || !*line || is_rule(line) || Text_equal(line, FORM_MARKER))
            continue;
        else if (section && (has_tabs || *line == '|'))
            PUSH(
                arena, section->rows,
                {has_tabs ? split_at_tabs(arena, lines.at[i]) : split_at_bars(arena, line), i + 1});
        else
            PUSH(arena, form.strays, {split_at_tabs(arena, line), i + 1});
    }
    return form.grammar_hash ? form : (FormFile){0};
}
