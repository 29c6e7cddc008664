/* The formats that a report can be written in. */
#ifndef LRTUTOR_EXPORT_FORMAT_H
#define LRTUTOR_EXPORT_FORMAT_H

#include "export/export.h"

typedef enum {
    FORMAT_TEXT,
    FORMAT_MARKDOWN,
    FORMAT_LATEX,
    FORMAT_DOT,
    FORMAT_JSON,
    FORMAT_G,
    FORMAT_CSV,
    FORMAT_SVG,
    FORMAT_BEAMER,
    FORMAT_C,
    FORMAT_XLSX,
    FORMAT_GRADESCOPE,
    FORMAT_COUNT
} Format;

const char *Format_key(Format format);
bool Format_parse(const char *text, Format *format);
/* Gives the limit that it met, if any. A failed write shows in the stream. */
Stop Export_write(Format format, const Export *export);

/* True of the formats for people to read, which can hold any report. */
bool Format_is_document(Format format);

const char *Format_ending(Format format);

#endif
