/* The grade book, or else the tasks' tables. */
#include "export/writers.h"

#include <string.h>

#include "present/marking/feedback_page.h"

/* An apostrophe keeps a spreadsheet from running what looks like a formula. A sign alone is none.
 */
static void write_field(const Export *export, const char *text, bool is_last) {
    text = Text_printable(export->v.arena, text);
    const char *start = Text_skip_spaces(text);
    bool is_risky = *start && start[1] && strchr("=+-@", *start);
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

static const char *result_of(const Marks *marks) {
    static const char *const RESULTS[] = {[ANSWER_MARKED] = "wrong",
                                          [ANSWER_UNREADABLE] = "unreadable",
                                          [ANSWER_MISSING] = "missing",
                                          [ANSWER_OF_NOBODY] = "unknown"};
    if (marks->standing != ANSWER_MARKED || marks->mistakes.count > 0)
        return RESULTS[marks->standing];
    return Marks_have_unread(marks) ? "unread" : "correct";
}

static void write_grade(const Export *whole, const Marks *marks) {
    Export export = *whole;
    export.v.arena = Arena_new(whole->v.arena);
    const View *v = &export.v;
    bool is_marked = marks->standing == ANSWER_MARKED;
    bool has_score = is_marked || marks->standing == ANSWER_MISSING;
    const char *const fields[] = {
        marks->file,
        result_of(marks),
        is_marked ? Text_number(v->arena, marks->mistakes.count) : "",
        is_marked ? Text_number(v->arena, marks->cells) : "",
        is_marked ? places_of_mistakes(v, marks) : marks->error,
        marks->student ? marks->student : "",
        has_score ? Text_number(v->arena, Marks_score(marks)) : "",
        Line_text(v->arena, FeedbackPage_assumed(v, marks)),
        has_score ? Text_number(v->arena, Marks_score_at_most(marks)) : "",
        Line_text(v->arena, FeedbackPage_unread(v, marks)),
    };
    for (uint32_t i = 0; i < COUNT_OF(fields); i++)
        write_field(&export, fields[i], i + 1 == COUNT_OF(fields));
    Arena_free(v->arena);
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
        fputs("file,result,mistakes,cells,details,student,score,assumed,score_at_most,unread\n",
              export->out);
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
