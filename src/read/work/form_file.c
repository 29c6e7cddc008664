#include "read/work/form_file.h"

#include <ctype.h>
#include <string.h>

#include "read/markup/markdown.h"
#include "read/text/normalize.h"

/* Gives the text of a cell as a viewer of Markdown shows it. */
static const char *without_markup(Arena *arena, const char *cell) {
    FlatText flat = FlatText_make(arena);
    Markdown_add(&flat, Text_format(arena, "|%s|\n|-|", cell), false);
    return Text_join(arena, Text_split(arena, Normalize_text(arena, FlatText_finish(&flat)), '\n'),
                     " ");
}

/* Cuts "| a | b \| c |" into its cells. A backslash makes any sign plain. lrtutor writes one before
 * each sign of markup, so only a person's cell can have markup. */
static Strings split_at_bars(Arena *arena, const char *line) {
    Strings cells = {0};
    for (const char *at = line + 1; *at; at += *at == '|') {
        const char *start = at;
        Buffer plain = Buffer_make(arena);
        bool has_markup = false;
        for (; *at && *at != '|'; at++) {
            bool is_escaped = *at == '\\' && ispunct((unsigned char)at[1]);
            has_markup |= !is_escaped && strchr("\\<*_`&$~", *at);
            at += is_escaped;
            Buffer_add_bytes(&plain, at, 1);
        }
        const char *text =
            has_markup ? without_markup(arena, Text_copy(arena, start, (size_t)(at - start)))
                       : Buffer_text(&plain);
        PUSH(arena, cells, Text_trim(arena, text));
    }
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
    const char *end = bracket ? strchr(bracket, ')') : NULL;
    if (end && !end[1 + strspn(end + 1, "#* ")] &&
        (has_tabs ? !strchr(line, '\t') : *line == '#' || *line == '*'))
        return as_tag(Text_copy(arena, bracket + 1, (size_t)(end - bracket) - 1));
    return has_tabs ? as_tag(line) : NULL;
}

static void open_section(Arena *arena, FormFile *form, const char *tag, const char *title,
                         uint32_t line) {
    if (form->sections.count == 0 || !*tag || !Text_equal(LAST(form->sections).tag, tag))
        PUSH(arena, form->sections,
             {.tag = tag, .title = title + strspn(title, "# "), .line = line});
}

static void read_marker(Arena *arena, FormFile *form, const char *line) {
    Strings words = Text_split(arena, line, ' ');
    if (words.count == 3 && Text_to_number(words.at[1], &form->version))
        form->grammar_hash = words.at[2];
}

static bool is_rule(const char *line) {
    return strstr(line, "--") && !line[strspn(line, "|-: ")];
}

/* Tells whether the line is the head of a table: a row with a rule below it, and no row above. */
static bool begins_table(Strings lines, uint32_t i) {
    return *Text_skip_spaces(lines.at[i]) == '|' && i + 1 < lines.count &&
           is_rule(lines.at[i + 1]) && i > 0 && *Text_skip_spaces(lines.at[i - 1]) != '|';
}

static bool has_answer(const FormSection *section) {
    for (uint32_t i = 1; i < section->rows.count; i++)
        if (!Cells_are_blank(section->rows.at[i].cells, 1))
            return true;
    return false;
}

/* What stands beside an empty table may be its answer. A derivation may be left out, and it comes
 * last, where people sign. */
static void find_work_in_strays(FormFile *form) {
    FormRow *stray = form->strays.at;
    for (uint32_t i = 0; stray && i < form->sections.count; i++) {
        const FormSection *section = &form->sections.at[i];
        uint32_t end = i + 1 < form->sections.count ? section[1].line : NONE;
        bool lacks_answer = !has_answer(section) && !Text_starts(section->tag, "derivation.");
        for (; stray < form->strays.at + form->strays.count && stray->line < end; stray++)
            stray->is_work = lacks_answer && stray->line > section->line;
    }
}

FormFile FormFile_read(Arena *arena, const char *text, bool has_tabs) {
    FormFile form = {0};
    Strings lines = strstr(text, FORM_MARKER " ") ? Text_split(arena, text, '\n') : (Strings){0};
    for (uint32_t i = 0; i < lines.count; i++) {
        const char *line = Text_trim(arena, lines.at[i]);
        const char *tag = tag_of(arena, line, has_tabs);
        /* A second table is of no part, as where the heading above it has lost its tag. */
        if (!has_tabs && form.sections.count > 0 && LAST(form.sections).rows.count > 0 &&
            begins_table(lines, i))
            open_section(arena, &form, "", "?", i + 1);
        FormSection *section = form.sections.count > 0 ? &LAST(form.sections) : NULL;
        bool is_note = has_tabs ? Text_starts(line, "> ") && !strchr(line, '\t')
                                : *line == '#' || *line == '>';
        if (Text_starts(line, FORM_MARKER " "))
            read_marker(arena, &form, line);
        else if (tag)
            open_section(arena, &form, tag, line, i + 1);
        else if (section && Text_starts(line, "helped "))
            Text_to_number(line + strlen("helped "), &section->helps);
        else if (is_note || !*line || is_rule(line) || Text_equal(line, FORM_MARKER))
            continue;
        else if (section && (has_tabs || *line == '|'))
            PUSH(arena, section->rows,
                 {has_tabs ? split_at_tabs(arena, lines.at[i]) : split_at_bars(arena, line),
                  .line = i + 1});
        else
            PUSH(arena, form.strays, {split_at_tabs(arena, line), .line = i + 1});
    }
    find_work_in_strays(&form);
    return form.grammar_hash ? form : (FormFile){0};
}
