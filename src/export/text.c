/* A report as plain text. */
#include "export/writers.h"

#include "present/plain.h"

#include <string.h>

enum { PAGE_WIDTH = 79 };

typedef struct {
    Plain plain;
    const Export *export;
} TextWriter;

/* Spaces are held back until something follows them. */
static void write_line(Plain *plain, Line line) {
    const Export *export = ((TextWriter *)plain)->export;
    size_t spaces = 0;
    FOR_EACH (const Span, span, line) {
        size_t size = strlen(span->text);
        size_t kept = size;
        while (kept > 0 && span->text[kept - 1] == ' ')
            kept--;
        if (kept > 0) {
            fprintf(export->out, "%*s%.*s", (int)spaces, "", (int)kept, span->text);
            spaces = 0;
        }
        spaces += size - kept;
    }
    fputc('\n', export->out);
    Export_check(export);
}

Stop Text_export(const Export *export) {
    TextWriter writer = {Plain_make(write_line, PAGE_WIDTH, true), export};
    return Report_write(&writer.plain.document, &export->v, export->report);
}
