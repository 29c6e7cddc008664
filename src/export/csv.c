#include "export/csv.h"

#include <string.h>

#include "present/marking/feedback_page.h"
#include "topics/table/table_sheet.h"

/* An apostrophe keeps a spreadsheet from running what looks like a formula. */
static void write_field(const Export *export, const char *text, bool is_last) {
    text = Text_printable(export->v.arena, text);
    const char *start = Text_skip_spaces(text);
    bool is_risky = *start && strchr("=+-@", *start);
    bool needs_quotes = strpbrk(text, ",;\"") != NULL;
    fputs(needs_quotes ? "\"" : "", export->out);
    fputs(is_risky ? "'" : "", export->out);
    for (const char *at = text; *at; at++) {
        if (*at == '"')
            fputc('"', export->out);
        fputc(*at, export->out);
    }
    fputs(needs_quotes ? "\"" : "", export->out);
    fputc(is_last ? '\n' : ',', export->out);
}

static const char *places_of_mistakes(const View *v, const Marks *marks) {
    Line places = {0};
    FOR_EACH (const Mistake, mistake, marks->mistakes)
        Line_list(v, &places, " ", FeedbackPage_place(v, mistake));
    return Line_text(v->arena, places);
}

static void write_grade(const Export *export, const Marks *marks) {
    static const char *const RESULTS[] = {[ANSWER_MARKED] = "wrong",
                                          [ANSWER_UNREADABLE] = "unreadable",
                                          [ANSWER_MISSING] = "missing",
                                          [ANSWER_OF_NOBODY] = "unknown"};
    const View *v = &export->v;
    bool is_marked = marks->standing == ANSWER_MARKED;
    write_field(export, marks->file, false);
    write_field(export, Marks_are_full(marks) ? "correct" : RESULTS[marks->standing], false);
    write_field(export, is_marked ? Text_number(v->arena, marks->mistakes.count) : "", false);
    write_field(export, is_marked ? Text_number(v->arena, marks->cells) : "", false);
    write_field(export, is_marked ? places_of_mistakes(v, marks) : Marks_error(marks), false);
    write_field(export, marks->student ? marks->student : "", false);
    write_field(export,
                is_marked || marks->standing == ANSWER_MISSING
                    ? Text_number(v->arena, Marks_score(marks))
                    : "",
                false);
    write_field(export, Line_text(v->arena, FeedbackPage_assumed(v, marks)), true);
}

/* Each row is filled up to `width` fields. */
static void write_sheet(const Export *export, const Sheet *sheet, uint32_t width) {
    for (uint32_t row = sheet->head ? 0 : 1; row <= sheet->row_count; row++) {
        Export scratch = *export;
        scratch.v.arena = Arena_new(export->v.arena);
        const Line *cells = row == 0 ? sheet->head : Sheet_row(sheet, scratch.v.arena, row - 1);
        for (uint32_t column = 0; column < width; column++)
            write_field(&scratch,
                        column < sheet->column_count ? Line_text(scratch.v.arena, cells[column])
                                                     : "",
                        column + 1 == width);
        Arena_free(scratch.v.arena);
        Export_check(export);
    }
}

/* The sheets are gone through twice: to find the widest, and then to write them. */
typedef struct {
    Document document;
    const Export *export; /* NULL the first time */
    uint32_t width;
    uint32_t written;
} Csv;

static void put(Document *document, const View *v, const Block *block) {
    Csv *csv = (Csv *)document;
    if (block->kind != BLOCK_SHEET)
        return;
    csv->width = MAX(csv->width, block->sheet->column_count);
    if (!csv->export)
        return;
    if (csv->written++ > 0)
        fprintf(csv->export->out, "%s\n", Text_repeat(v->arena, ",", csv->width - 1));
    write_sheet(csv->export, block->sheet, csv->width);
}

Stop Csv_export(const Export *export) {
    const Report *report = export->report;
    if (report->marks.count > 0) {
        fputs("file,result,mistakes,cells,details,student,score,assumed\n", export->out);
        FOR_EACH (const Marks, marks, report->marks)
            write_grade(export, marks);
        return STOP_NONE;
    }
    Csv csv = {.document = {put}};
    for (uint32_t round = 0; round < 2; round++) {
        FOR_RANGE (index, report->tasks)
            Report_write_grids(&csv.document, &export->v, report->lesson->tasks.at[index],
                               report->blank);
        csv.export = export;
    }
    return STOP_NONE;
}
