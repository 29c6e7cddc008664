/* A CSV file that can be written back with some cells changed, and every other byte as it was. */
#ifndef LRTUTOR_READ_COURSE_CSV_FILE_H
#define LRTUTOR_READ_COURSE_CSV_FILE_H

#include "base/diagnostics.h"
#include "base/file.h"

typedef struct {
    const char *text;
    Range span;         /* in the file's text, with its quotes */
    const char *change; /* or NULL */
} CsvCell;

typedef struct {
    VEC_MEMBERS(CsvCell)
    uint32_t line;
} CsvRow;

typedef struct {
    const char *text;     /* as UTF-8, with its mark and its line ends */
    const char *encoding; /* or NULL for UTF-8 */
    char separator;
    VEC(CsvRow) rows;
} CsvFile;

/* Gives no rows, after reporting why, if the bytes are no text. */
CsvFile CsvFile_read(Arena *arena, const char *file, Bytes bytes, const char *encoding,
                     Diagnostics *diagnostics);

/* Gives "" for a cell that the row lacks. */
const char *CsvRow_text(CsvRow row, uint32_t column);

/* Gives false if the file's encoding lacks a letter of a change. */
bool CsvFile_bytes(Arena *arena, const CsvFile *csv, Bytes *bytes);

#endif
