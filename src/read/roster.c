#include "read/roster.h"

#include <ctype.h>
#include <strings.h>

#include "base/pool.h"
#include "read/text/decode.h"
#include "read/text/grid.h"
#include "read/text/normalize.h"

static const char *const HEAD_WORDS[] = {
    "id",         "student", "name", "user", "login", "e-mail", "email", "number", "matric",
    "identifier", "nume",    "nr",   "no",   "sis",   "netid",  "uid",   NULL};

static GridStyle style_of(const char *text) {
    const char *separator = strpbrk(text, ",;\t");
    if (separator && *separator != ',')
        return *separator == ';' ? GRID_SEMICOLONS : GRID_TABS;
    return GRID_COMMAS;
}

/* A head begins with one of the usual words, and unlike most IDs has no digit. */
static bool is_head(const char *first) {
    for (const char *const *word = HEAD_WORDS; *word; word++) {
        const char *rest = first + MIN(strlen(*word), strlen(first));
        if (strncasecmp(first, *word, strlen(*word)) == 0 && !strpbrk(first, "0123456789@") &&
            (!islower((unsigned char)*rest) || Text_among(rest, HEAD_WORDS) || strlen(*word) > 5))
            return true;
    }
    return false;
}

static bool is_fit_for_a_file(const char *id) {
    enum { LONGEST_ID = 200 };
    for (const char *at = id; *at;)
        if (Rune_is_control_picture(Text_next(&at)))
            return false;
    return *id && !strchr(".-_", *id) && !strpbrk(id, "/\\:*?\"<>|") && strlen(id) <= LONGEST_ID;
}

/* Some file systems take two names for one that differ only in letter case. */
static bool is_new(Pool *ids, const char *id) {
    char *folded = Text_copy(ids->arena, id, strlen(id));
    for (char *at = folded; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    return Pool_add(ids, folded, strlen(folded));
}

static Student student_of(Arena *arena, GridRow row) {
    enum { MOST_NAME_COLUMNS = 2 };
    Strings names = {0};
    for (uint32_t i = 1; i < row.count && names.count < MOST_NAME_COLUMNS; i++)
        if (Rune_is_letter(Text_peek(row.at[i].text)) && !strpbrk(row.at[i].text, "@0123456789"))
            PUSH(arena, names, row.at[i].text);
    return (Student){row.at[0].text, Text_join(arena, names, " ")};
}

Roster Roster_read(Arena *arena, const char *file, Bytes bytes, const char *encoding,
                   Diagnostics *diagnostics) {
    Roster roster = {0};
    const char *text = Decode_bytes(arena, bytes, encoding, file, diagnostics).text;
    Strings lines = text ? Grid_lines(arena, text) : (Strings){0};
    GridStyle style = text ? style_of(text) : GRID_COMMAS;
    Pool ids = Pool_make(arena);
    bool may_be_head = true;
    for (uint32_t i = 0; i < lines.count && roster.count <= MOST_STUDENTS; i++) {
        GridRow row = Grid_split(arena, lines.at[i], style);
        Place place = {file, i + 1, lines.at[i], 0};
        if (Grid_count_words(row) == 0)
            continue;
        Student student = student_of(arena, row);
        bool is_passed = may_be_head && is_head(student.id);
        may_be_head = false;
        if (is_passed)
            continue;
        if (!is_fit_for_a_file(student.id))
            Diagnostics_error(diagnostics, place,
                              _("Begin each line with an ID of letters and digits."),
                              _("the ID \"%s\" cannot name a file"), student.id);
        else if (!is_new(&ids, student.id))
            Diagnostics_error(diagnostics, place, _("Give each student an ID of their own."),
                              _("the ID \"%s\" stands twice"), student.id);
        else
            PUSH(arena, roster, student);
    }
    if (roster.count > MOST_STUDENTS)
        Diagnostics_error(diagnostics, (Place){.file = file},
                          _("Split the class; each student keeps their exercise."),
                          _("the roster has more than the limit of %u students"), MOST_STUDENTS);
    else if (roster.count == 0 && diagnostics->errors == 0)
        Diagnostics_error(diagnostics, (Place){.file = file},
                          _("Begin each line with an ID of letters and digits."),
                          _("the roster has no student"));
    return roster;
}
