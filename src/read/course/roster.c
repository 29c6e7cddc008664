#include "read/course/roster.h"

#include "base/pool.h"
#include "read/text/decode.h"
#include "read/text/grid.h"
#include "read/text/normalize.h"

#include <ctype.h>
#include <strings.h>

static const char *const HEAD_WORDS[] = {
    "id",         "student", "name", "user", "login", "e-mail", "email", "number", "matric",
    "identifier", "nume",    "nr",   "no",   "sis",   "netid",  "uid",   NULL};

/* A line of the file that has words in it. */
typedef struct {
    Place place;
    GridRow cells;
} Entry;

typedef VEC(Entry) Entries;

/* True of Excel's "sep=,", and of the fence around a block of Markdown. */
static bool is_markup(const char *line) {
    line += strspn(line, " \"");
    return strncasecmp(line, "sep=", strlen("sep=")) == 0 || Text_starts(line, "```") ||
           Text_starts(line, "~~~");
}

/* Gives the style in which most lines have more than one cell. */
static GridStyle style_of(Strings lines) {
    uint32_t votes[GRID_STYLE_COUNT] = {0};
    FOR_EACH (const char *, line, lines) {
        const char *separator = **line == '|' ? *line : strpbrk(*line, ",;\t");
        if (separator && *separator == '|')
            votes[GRID_BARS]++;
        else if (separator && *separator == ',')
            votes[GRID_COMMAS]++;
        else if (separator)
            votes[*separator == ';' ? GRID_SEMICOLONS : GRID_TABS]++;
    }
    GridStyle best = GRID_COMMAS;
    for (GridStyle style = 0; style < GRID_STYLE_COUNT; style++)
        best = votes[style] > votes[best] ? style : best;
    return best;
}

static Entries entries_of(Arena *arena, const char *file, Strings lines) {
    GridStyle style = style_of(lines);
    Entries entries = {0};
    for (uint32_t i = 0; i < lines.count; i++) {
        GridRow cells = Grid_split(arena, lines.at[i], style);
        if (Grid_count_words(cells) > 0 && !is_markup(lines.at[i]))
            PUSH(arena, entries, {{file, i + 1, lines.at[i], 0}, cells});
    }
    return entries;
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

/* What most lines of the roster are like. */
typedef struct {
    bool has_more_cells;
    bool has_one_word;   /* for an ID */
    bool has_digit;      /* in the ID */
    const char *head;    /* the first cell of the head, or NULL */
    uint32_t head_entry; /* or NONE */
} Usual;

static bool has_digit(const char *text) {
    return strpbrk(text, "0123456789") != NULL;
}

static Usual usual_of(Entries entries) {
    enum { MOST_LINES_ABOVE_A_HEAD = 3 };
    Usual usual = {.head_entry = NONE};
    uint32_t wide = 0;
    uint32_t one_word = 0;
    uint32_t with_digit = 0;
    for (uint32_t i = 0; i < entries.count; i++) {
        const char *id = entries.at[i].cells.at[0].text;
        if (!usual.head && i <= MOST_LINES_ABOVE_A_HEAD && one_word == 0 && is_head(id)) {
            usual.head = id;
            usual.head_entry = i;
        }
        wide += Grid_count_words(entries.at[i].cells) > 1;
        one_word += !strchr(id, ' ');
        with_digit += has_digit(id);
    }
    usual.has_more_cells = 2 * wide > entries.count;
    usual.has_one_word = 2 * one_word > entries.count;
    usual.has_digit = 2 * with_digit >= entries.count;
    return usual;
}

/* True of a title, a second head or a closing remark. */
static bool is_no_student(const Usual *usual, Entries entries, uint32_t index) {
    GridRow cells = entries.at[index].cells;
    const char *id = cells.at[0].text;
    bool is_alone = Grid_count_words(cells) == 1;
    if (*id == '#' || (usual->head && index < usual->head_entry && is_alone))
        return true;
    if (is_head(id) && (usual->has_digit || (cells.count > 1 && is_head(cells.at[1].text)) ||
                        (usual->head && strcasecmp(id, usual->head) == 0)))
        return true;
    return strchr(id, ' ') && usual->has_one_word && is_alone &&
           (usual->has_more_cells || usual->has_digit);
}

/* Some file systems take two names for one that differ only in letter case. */
static bool is_new(Pool *ids, const char *id) {
    return Pool_add(ids, Text_in_small_letters(ids->arena, id), strlen(id));
}

static Student student_of(Arena *arena, GridRow row) {
    enum { MOST_NAME_COLUMNS = 2 };
    Strings names = {0};
    for (uint32_t i = 1; i < row.count && names.count < MOST_NAME_COLUMNS; i++)
        if (Rune_is_letter(Text_peek(row.at[i].text)) && !strpbrk(row.at[i].text, "@0123456789"))
            PUSH(arena, names, row.at[i].text);
    return (Student){row.at[0].text, Text_join(arena, names, " "), NULL, NONE};
}

static Roster students_of(Arena *arena, Entries entries, Diagnostics *diagnostics) {
    Roster roster = {0};
    Usual usual = usual_of(entries);
    Pool ids = Pool_make(arena);
    for (uint32_t i = 0; i < entries.count && roster.count <= MOST_STUDENTS; i++) {
        Place place = entries.at[i].place;
        Student student = student_of(arena, entries.at[i].cells);
        if (i == usual.head_entry)
            continue;
        if (is_no_student(&usual, entries, i))
            Diagnostics_warn(diagnostics, place,
                             _("If it is a student, give them an ID like those of the others."),
                             _("this line is taken for a title or a head, and gets no exercise"));
        else if (!ClassList_is_fit_id(student.id))
            Diagnostics_error(diagnostics, place,
                              _("Begin each line with an ID of letters and digits."),
                              _("the ID \"%s\" cannot name a file"), student.id);
        else if (!is_new(&ids, student.id))
            Diagnostics_error(diagnostics, place, _("Give each student an ID of their own."),
                              _("the ID \"%s\" stands twice"), student.id);
        else
            PUSH(arena, roster, student);
        /* A head in a language that is not known is kept, since it may be a student after all. */
        if (roster.count == 1 && i == 0 && usual.has_digit && !has_digit(student.id))
            Diagnostics_warn(diagnostics, place, _("If it is a head, take the line out."),
                             _("\"%s\" is taken for a student, though most IDs have a digit"),
                             student.id);
    }
    return roster;
}

ClassList Roster_read(Arena *arena, const char *file, Bytes bytes, const char *encoding,
                      Diagnostics *diagnostics) {
    Diagnostics unheard = Diagnostics_make(arena);
    ClassList list = ClassList_read(arena, CsvFile_read(arena, file, bytes, encoding, &unheard));
    const char *text = Decode_bytes(arena, bytes, encoding, file, diagnostics).text;
    if (list.system == SYSTEM_NONE && text)
        list.students =
            students_of(arena, entries_of(arena, file, Grid_lines(arena, text)), diagnostics);
    Roster roster = list.students;
    if (roster.count > MOST_STUDENTS)
        Diagnostics_error(diagnostics, (Place){.file = file},
                          _("Split the class; each student keeps their exercise."),
                          _("the roster has more than the limit of %u students"), MOST_STUDENTS);
    else if (roster.count == 0 && diagnostics->errors == 0)
        Diagnostics_error(diagnostics, (Place){.file = file},
                          _("Begin each line with an ID of letters and digits."),
                          _("the roster has no student"));
    return list;
}
