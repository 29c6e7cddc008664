#include "cli/class.h"

#include <stdlib.h>

#include <errno.h>

#include "base/new_file.h"
#include "cli/output.h"
#include "present/marking/feedback_page.h"
#include "read/text/decode.h"

static ClassList read_list(Printing *p, const char *path, Diagnostics *diagnostics) {
    Bytes bytes = {0};
    bool is_read = Decode_read(p->arena, path, &bytes, diagnostics);
    return ClassList_read(p->arena, is_read ? CsvFile_read(p->arena, path, bytes, NULL, diagnostics)
                                            : (CsvFile){0});
}

/* A head that is the very text wins over those that only hold it. */
static void pick_column(Printing *p, Class *class) {
    const Arguments *a = p->arguments;
    const char *wanted = Text_in_small_letters(p->arena, a->column ? a->column : "");
    Strings all = {0};
    uint32_t found = 0;
    FOR_EACH (const MarkColumn, column, class->list.mark_columns) {
        PUSH(p->arena, all, CsvRow_text(class->list.csv.rows.at[0], column->column));
        const char *head = Text_in_small_letters(p->arena, LAST(all));
        class->marks = strstr(head, wanted) ? *column : class->marks;
        found += strstr(head, wanted) != NULL;
        if (Text_equal(head, wanted))
            return;
    }
    if (found != 1)
        Diagnostics_error(
            p->diagnostics, (Place){.file = a->gradebook},
            Text_format(p->arena, _("Pick one with --column: %s."), Text_join(p->arena, all, "; ")),
            "%s",
            found == 0 ? _("no column for marks has that in its head")
                       : _("more than one column could take the marks"));
}

static int compare_ids(const void *left, const void *right) {
    return strcmp(((const Student *)left)->id, ((const Student *)right)->id);
}

/* Whoever has an exercise is a student, whether or not the list still has them. */
static Roster students_in(Printing *p, const char *folder, ClassList *list) {
    Strings files = File_list(p->arena, folder);
    Strings ids = {0};
    FOR_EACH (const char *, file, files)
        if (Text_ends(*file, ".g"))
            PUSH(p->arena, ids, File_stem(p->arena, *file));
    if (ids.count == 0)
        Diagnostics_error(p->diagnostics, (Place){.file = folder},
                          _("Name the folder that --roster has filled."),
                          _("there is no exercise in this folder"));
    ClassList_name_by(list, p->arena, ids);
    Roster students = {0};
    Pool listed = Pool_make(p->arena);
    FOR_EACH (const Student, student, list->students)
        if (student->id && Pool_add(&listed, student->id, strlen(student->id)))
            PUSH(p->arena, students, *student);
    FOR_EACH (const char *, id, ids)
        if (Pool_find_text(&listed, *id) == NONE)
            PUSH(p->arena, students, {*id, "", NULL, NONE});
    return students;
}

Class Class_read(Printing *p, const char *folder) {
    const char *book = p->arguments->gradebook;
    const char *kept = folder ? Text_format(p->arena, "%s/" CLASS_LIST_FILE, folder) : NULL;
    Class class = {0};
    if (book || (kept && File_exists(kept)))
        class.list = read_list(p, book ? book : kept, p->diagnostics);
    if (book && class.list.mark_columns.count > 0)
        pick_column(p, &class);
    else if (book && p->diagnostics->errors == 0)
        Diagnostics_error(p->diagnostics, (Place){.file = book},
                          _("Download Moodle's grading worksheet, or the grade book of Canvas or "
                            "Blackboard, for an assignment that is marked in points."),
                          _("this file has no column for marks that lrtutor knows"));
    class.students = folder ? students_in(p, folder, &class.list) : class.list.students;
    if (class.students.count > 1)
        qsort(class.students.at, class.students.count, sizeof(Student), compare_ids);
    return class;
}

const Student *Class_find(const Class *class, const char *id) {
    return id && class->students.count > 0
               ? bsearch(&(Student){.id = id}, class->students.at, class->students.count,
                         sizeof(Student), compare_ids)
               : NULL;
}

/* What an earlier run has left: its grade book, which a person may have changed since, and the
 * marks that it wrote itself, each behind its student's ID. */
typedef struct {
    const char *record_path;
    Pool own_marks;
    ClassList book;
    Pool rows; /* of that book's students, by their first cells */
} Earlier;

static const char *row_name(Arena *arena, CsvRow row) {
    return Text_format(arena, "%s\t%s\t%s", CsvRow_text(row, 0), CsvRow_text(row, 1),
                       CsvRow_text(row, 2));
}

static Earlier read_earlier(Printing *p, const Class *class) {
    const char *output = p->arguments->output;
    Earlier earlier = {
        Text_format(p->arena, "%s/.%s.marks", File_folder(p->arena, output), File_name(output)),
        Pool_make(p->arena),
        {0},
        Pool_make(p->arena)};
    Bytes record = {"", 0};
    File_read(p->arena, earlier.record_path, &record);
    Strings lines = Text_split(p->arena, record.at, '\n');
    FOR_EACH (const char *, line, lines)
        Pool_intern_text(&earlier.own_marks, *line);
    Diagnostics unheard = Diagnostics_make(p->arena);
    earlier.book = read_list(p, output, &unheard);
    bool is_same_book = earlier.book.system == class->list.system &&
                        Text_equal(CsvRow_text(earlier.book.csv.rows.at[0], class->marks.column),
                                   CsvRow_text(class->list.csv.rows.at[0], class->marks.column));
    for (uint32_t i = 0;
         is_same_book && i < earlier.book.students.count && earlier.rows.entries.count == i; i++)
        Pool_intern_text(
            &earlier.rows,
            row_name(p->arena, earlier.book.csv.rows.at[earlier.book.students.at[i].row]));
    return earlier;
}

static const char *record_of(Arena *arena, const Student *student, uint32_t hundredths) {
    return Text_format(arena, "%s %u", student->id, hundredths);
}

/* Blackboard writes words such as "Needs Grading" where there is no mark yet. */
static bool is_by_hand(const Class *class, const Earlier *earlier, const Student *student,
                       const char *text) {
    uint32_t hundredths = 0;
    if (!ClassList_read_mark(text, &hundredths))
        return *text && !Text_equal(text, "-") && class->list.system != SYSTEM_BLACKBOARD;
    return Pool_find_text(&earlier->own_marks,
                          record_of(earlier->rows.arena, student, hundredths)) == NONE;
}

static void change(CsvRow row, uint32_t column, const char *text) {
    if (column < row.count)
        row.at[column].change = text;
}

/* Gives the mark that a person has set, in the file that is written or in the one that is read; or
 * NULL. It stays in the row, with its comment. */
static const char *keep_own_mark(const Class *class, const Earlier *earlier,
                                 const Student *student) {
    CsvRow row = class->list.csv.rows.at[student->row];
    uint32_t found = Pool_find_text(&earlier->rows, row_name(earlier->rows.arena, row));
    CsvRow old =
        found == NONE ? row : earlier->book.csv.rows.at[earlier->book.students.at[found].row];
    const char *mark = CsvRow_text(old, class->marks.column);
    if (found != NONE && is_by_hand(class, earlier, student, mark)) {
        change(row, class->marks.column, mark);
        change(row, class->list.comments, CsvRow_text(old, class->list.comments));
        return mark;
    }
    mark = CsvRow_text(row, class->marks.column);
    return is_by_hand(class, earlier, student, mark) ? mark : NULL;
}

/* A file whose cells are parted by semicolons has decimal commas, unless its maximum says
 * otherwise. */
static const char *mark_text(Arena *arena, const Class *class, uint32_t hundredths) {
    const char *sign = strpbrk(class->marks.maximum, ".,");
    return Text_format(arena, "%u%c%02u", hundredths / 100,
                       sign ? *sign : (class->list.csv.separator == ';' ? ',' : '.'),
                       hundredths % 100);
}

/* The systems take a comment for HTML, so it has only lrtutor's own words and no name from an
 * answer. */
static const char *comment_of(const Printing *p, const Class *class, const Marks *marks) {
    const char *encoding = class->list.csv.encoding;
    View v = View_make(p->arena, NULL,
                       !encoding || Text_starts(encoding, "UTF") ? CHARSET_UNICODE : CHARSET_ASCII);
    return Text_format(p->arena, "lrtutor: %s",
                       Line_text(p->arena, FeedbackPage_result(&v, marks)));
}

static void write_book(Printing *p, const Class *class, const Earlier *earlier, Buffer *record) {
    Bytes bytes = {0};
    int failure = CsvFile_bytes(p->arena, &class->list.csv, &bytes) ? 0 : EILSEQ;
    failure = failure ? failure
                      : NewFile_write(p->arena, earlier->record_path,
                                      (Bytes){Buffer_text(record), record->bytes.count});
    if (failure)
        Output_failure(p->diagnostics, p->arguments->output, failure);
    else
        fwrite(bytes.at, 1, bytes.size, p->out);
}

Strings Class_fill_book(Printing *p, const Class *class, MarksList list) {
    Earlier earlier = read_earlier(p, class);
    Buffer record = Buffer_make(p->arena);
    Strings kept = {0};
    uint32_t maximum = 0;
    ClassList_read_mark(class->marks.maximum, &maximum);
    FOR_EACH (const Marks, marks, list) {
        const Student *student = Class_find(class, marks->student);
        if (!student || student->row == NONE)
            continue;
        const char *own = keep_own_mark(class, &earlier, student);
        CsvRow row = class->list.csv.rows.at[student->row];
        uint32_t mark = (uint32_t)(((uint64_t)maximum * Marks_score(marks) + 50) / 100);
        if (own) {
            PUSH(p->arena, kept, Text_format(p->arena, "%s (%s)", student->id, own));
        } else if (marks->standing == ANSWER_MARKED && !Marks_have_unread(marks)) {
            change(row, class->marks.column, mark_text(p->arena, class, mark));
            if (!*CsvRow_text(row, class->list.comments) ||
                Text_starts(CsvRow_text(row, class->list.comments), "lrtutor: "))
                change(row, class->list.comments, comment_of(p, class, marks));
            Buffer_add(&record, Text_format(p->arena, "%s\n", record_of(p->arena, student, mark)));
        }
    }

    write_book(p, class, &earlier, &record);
    return kept;
}
