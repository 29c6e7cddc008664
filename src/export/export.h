/* A report, written to a stream in one of the formats. */
#ifndef LRTUTOR_EXPORT_EXPORT_H
#define LRTUTOR_EXPORT_EXPORT_H

#include "present/report.h"

#include <stdio.h>

typedef enum {
    FORMAT_TEXT,
    FORMAT_MARKDOWN,
    FORMAT_LATEX,
    FORMAT_DOT,
    FORMAT_JSON,
    FORMAT_G,
    FORMAT_CSV,
    FORMAT_COUNT
} Format;

typedef struct {
    FILE *out;
    View v;
    const Report *report;
    bool fragment;            /* LaTeX without its preamble */
    Diagnostics *diagnostics; /* for what is passed over */
} Export;

const char *Format_key(Format format);
bool Format_parse(const char *text, Format *format);
/* Gives the limit that it met, if any. A failed write shows in the stream. */
Stop Export_write(Format format, const Export *export);

Stop Text_export(const Export *export);
Stop Markdown_export(const Export *export);
Stop Latex_export(const Export *export);
Stop Dot_export(const Export *export);
Stop Json_export(const Export *export);
Stop Native_export(const Export *export);
Stop Csv_export(const Export *export);

/* Ends the work at once if nobody is reading any more. */
void Export_check(const Export *export);

#endif
