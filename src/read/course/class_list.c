#include "read/course/class_list.h"

#include <ctype.h>
#include <strings.h>

#include "base/pool.h"
#include "base/text.h"
#include "read/text/normalize.h"

#define DIGITS "0123456789"

static const char *const FIRST_NAMES[] = {"First name", "Vorname", "Prenume", "Prénom",
                                          "Nombre",     "Nome",    NULL};
static const char *const LAST_NAMES[] = {"Last name",      "Surname",     "Nachname", "Nume", "Nom",
                                         "Nom de famille", "Apellido(s)", "Cognome",  NULL};

bool ClassList_read_mark(const char *text, uint32_t *hundredths) {
    enum { MOST_DIGITS = 6 };
    size_t whole = strspn(text, DIGITS);
    const char *fraction = text + whole + (text[whole] == '.' || text[whole] == ',');
    if (whole == 0 || whole > MOST_DIGITS || fraction[strspn(fraction, DIGITS)])
        return false;
    *hundredths = 0;
    for (size_t i = 0; i < whole; i++)
        *hundredths = *hundredths * 10 + (uint32_t)(text[i] - '0');
    for (int place = 0; place < 2; place++)
        *hundredths = *hundredths * 10 + (*fraction ? (uint32_t)(*fraction++ - '0') : 0);
    return true;
}

bool ClassList_is_fit_id(const char *id) {
    enum { LONGEST_ID = 200 };
    for (const char *at = id; *at;) {
        Rune rune = Text_next(&at);
        if (Rune_is_control(rune) || Rune_is_control_picture(rune))
            return false;
    }
    return *id && !strchr(".-_", *id) && !strpbrk(id, "/\\:*?\"<>|") && strlen(id) <= LONGEST_ID;
}

static const char *cell(const ClassList *list, uint32_t row, uint32_t column) {
    return CsvRow_text(list->csv.rows.at[row], column);
}

static uint32_t column_headed(const ClassList *list, const char *head) {
    for (uint32_t column = 0; column < list->csv.rows.at[0].count; column++)
        if (strcasecmp(cell(list, 0, column), head) == 0)
            return column;
    return NONE;
}

static void add_id_column(ClassList *list, Arena *arena, uint32_t column) {
    Pool ids = Pool_make(arena);
    FOR_EACH (const Student, student, list->students) {
        const char *id = cell(list, student->row, column);
        if (!ClassList_is_fit_id(id) || strchr(id, ' ') ||
            !Pool_add(&ids, Text_in_small_letters(arena, id), strlen(id)))
            return;
    }
    PUSH(arena, list->id_columns, column);
}

static const char *both_names(const ClassList *list, Arena *arena, uint32_t row) {
    uint32_t first = !Text_among(cell(list, 0, 0), FIRST_NAMES);
    return Text_format(arena, "%s %s", cell(list, row, first), cell(list, row, 1 - first));
}

/* Gives the column "Maximum Grade" of a grading worksheet, which has one number with two decimals
 * in every row; or NONE. */
static uint32_t moodle_maximum(const ClassList *list) {
    enum { FIRST_POSSIBLE = 3 };
    for (uint32_t column = list->csv.rows.at[0].count; column-- > FIRST_POSSIBLE;) {
        const char *first = cell(list, 1, column);
        uint32_t hundredths = 0;
        bool fits = ClassList_read_mark(first, &hundredths) &&
                    strlen(first) == strspn(first, DIGITS) + strlen(".00");
        for (uint32_t row = 2; fits && row < list->csv.rows.count; row++)
            fits = Text_equal(cell(list, row, column), first);
        if (fits && column + 2 < list->csv.rows.at[0].count)
            return column;
    }
    return NONE;
}

/* Each row of a grading worksheet begins with one word and a number, such as "Participant 101". */
static bool has_participants(const ClassList *list) {
    size_t word = strcspn(cell(list, 1, 0), DIGITS);
    for (uint32_t row = 1; row < list->csv.rows.count; row++) {
        const char *text = cell(list, row, 0);
        if (strncmp(text, cell(list, 1, 0), word) != 0 || !text[word] ||
            text[word + strspn(text + word, DIGITS)])
            return false;
    }
    return word > 2;
}

/* The date of the last grading is never empty, so a last column with gaps is that of the comments.
 */
static uint32_t moodle_comments(const ClassList *list) {
    uint32_t last = list->csv.rows.at[0].count - 1;
    bool is_one = strstr(cell(list, 0, last), "oment") || strstr(cell(list, 0, last), "omment");
    for (uint32_t row = 1; row < list->csv.rows.count; row++)
        is_one = is_one || !*cell(list, row, last);
    return is_one ? last : NONE;
}

static bool read_worksheet(ClassList *list, Arena *arena) {
    uint32_t maximum = has_participants(list) ? moodle_maximum(list) : NONE;
    if (maximum == NONE)
        return false;
    for (uint32_t row = 1; row < list->csv.rows.count; row++) {
        const char *number = strpbrk(cell(list, row, 0), DIGITS);
        PUSH(arena, list->students,
             {Text_format(arena, "participant-%s", number), cell(list, row, 1), number, row});
    }

    /* The status and the mark stand before the maximum. */
    for (uint32_t column = 2; column + 2 < maximum; column++)
        add_id_column(list, arena, column);
    PUSH(arena, list->mark_columns, {maximum - 1, cell(list, 1, maximum)});
    list->comments = moodle_comments(list);
    return true;
}

static bool begins_with_names(const ClassList *list) {
    uint32_t first = !Text_among(cell(list, 0, 0), FIRST_NAMES);
    return Text_among(cell(list, 0, first), FIRST_NAMES) &&
           Text_among(cell(list, 0, 1 - first), LAST_NAMES);
}

static bool read_participants(ClassList *list, Arena *arena) {
    if (!begins_with_names(list))
        return false;
    for (uint32_t row = 1; row < list->csv.rows.count; row++)
        PUSH(arena, list->students, {"", both_names(list, arena, row), NULL, row});
    for (uint32_t column = 2; column < list->csv.rows.at[0].count; column++)
        add_id_column(list, arena, column);
    return list->id_columns.count > 0;
}

/* An assignment's head ends in its number, and its points stand in a row that has no ID. */
static void add_canvas_columns(ClassList *list, Arena *arena, uint32_t row) {
    for (uint32_t column = 0; column < list->csv.rows.at[0].count; column++) {
        const char *number = strrchr(cell(list, 0, column), '(');
        uint32_t hundredths = 0;
        if (number && Text_equal(number + 1 + strspn(number + 1, DIGITS), ")") &&
            ClassList_read_mark(cell(list, row, column), &hundredths))
            PUSH(arena, list->mark_columns, {column, cell(list, row, column)});
    }
}

static bool read_canvas(ClassList *list, Arena *arena) {
    uint32_t id = column_headed(list, "ID");
    if (id == 0 || id > 2 ||
        (column_headed(list, "SIS Login ID") == NONE && column_headed(list, "Section") == NONE))
        return false;
    for (uint32_t row = 1; row < list->csv.rows.count; row++) {
        const char *name =
            id == 1 ? cell(list, row, 0)
                    : Text_format(arena, "%s, %s", cell(list, row, 0), cell(list, row, 1));
        if (*cell(list, row, id))
            PUSH(arena, list->students, {"", name, cell(list, row, id), row});
        else
            add_canvas_columns(list, arena, row);
    }
    add_id_column(list, arena, id);
    add_id_column(list, arena, column_headed(list, "SIS User ID"));
    add_id_column(list, arena, column_headed(list, "SIS Login ID"));
    return list->id_columns.count > 0;
}

/* A head is "Name [Total Pts: 100 Score] |98765". A total, which takes no mark, has "up to" before
 * its number. */
static void add_blackboard_column(ClassList *list, Arena *arena, uint32_t column) {
    const char *about = strrchr(cell(list, 0, column), '[');
    const char *points = about && strstr(about, "] |") ? strstr(about, ": ") : NULL;
    const char *maximum = points ? Text_copy(arena, points + 2, strcspn(points + 2, " ]")) : "";
    uint32_t hundredths = 0;
    if (ClassList_read_mark(maximum, &hundredths))
        PUSH(arena, list->mark_columns, {column, maximum});
}

static bool read_blackboard(ClassList *list, Arena *arena) {
    enum { USERNAME = 2 };
    for (uint32_t column = 0; column < list->csv.rows.at[0].count; column++)
        add_blackboard_column(list, arena, column);
    if (list->mark_columns.count == 0 &&
        (column_headed(list, "Username") != USERNAME || column_headed(list, "Last Name") != 0))
        return false;
    for (uint32_t row = 1; row < list->csv.rows.count; row++)
        PUSH(arena, list->students,
             {"", both_names(list, arena, row), cell(list, row, USERNAME), row});
    add_id_column(list, arena, USERNAME);
    add_id_column(list, arena, USERNAME + 1);
    list->comments =
        list->mark_columns.count == 1 ? column_headed(list, "Feedback to Learner") : NONE;
    return list->id_columns.count > 0;
}

ClassList ClassList_read(Arena *arena, CsvFile csv) {
    static const struct {
        CourseSystem system;
        bool (*read)(ClassList *list, Arena *arena);
    } EXPORTS[] = {{SYSTEM_MOODLE, read_worksheet},
                   {SYSTEM_CANVAS, read_canvas},
                   {SYSTEM_BLACKBOARD, read_blackboard},
                   {SYSTEM_MOODLE, read_participants}};
    for (uint32_t i = 0; i < COUNT_OF(EXPORTS) && csv.rows.count > 1; i++) {
        ClassList list = {.system = EXPORTS[i].system, .csv = csv, .comments = NONE};
        if (!EXPORTS[i].read(&list, arena))
            continue;
        FOR_EACH (Student, student, list.students)
            student->id = list.id_columns.count > 0
                              ? cell(&list, student->row, list.id_columns.at[0])
                              : student->id;
        return list;
    }
    return (ClassList){.csv = csv, .comments = NONE};
}

/* Gives the ID that the student has by this column, or with NONE by the name that they have now. */
static const char *id_by(const ClassList *list, const Pool *ids, const Student *student,
                         uint32_t column) {
    const char *id = column == NONE ? student->id : cell(list, student->row, column);
    return Pool_find_text(ids, id) == NONE ? NULL : id;
}

void ClassList_name_by(ClassList *list, Arena *arena, Strings ids) {
    Pool known = Pool_make(arena);
    FOR_EACH (const char *, id, ids)
        Pool_intern_text(&known, *id);
    uint32_t best = NONE;
    uint32_t most = 0;
    FOR_EACH (const uint32_t, column, list->id_columns) {
        uint32_t count = 0;
        FOR_EACH (const Student, student, list->students)
            count += id_by(list, &known, student, *column) != NULL;
        best = count > most ? *column : best;
        most = MAX(most, count);
    }
    FOR_EACH (Student, student, list->students)
        student->id = id_by(list, &known, student, best);
}
