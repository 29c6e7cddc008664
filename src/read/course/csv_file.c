#include "read/course/csv_file.h"

#include "base/text.h"
#include "read/text/decode.h"

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* Gives the separator that stands most often in the first line, outside quotes. */
static char separator_of(const char *text) {
    static const char SEPARATORS[] = ",;\t";
    uint32_t counts[sizeof SEPARATORS] = {0};
    uint32_t best = 0;
    for (bool is_quoted = false; *text && (is_quoted || *text != '\n'); text++) {
        const char *found = is_quoted ? NULL : strchr(SEPARATORS, *text);
        is_quoted ^= *text == '"';
        if (found && ++counts[found - SEPARATORS] > counts[best])
            best = (uint32_t)(found - SEPARATORS);
    }
    return SEPARATORS[best];
}

static CsvCell read_cell(Arena *arena, const CsvFile *csv, uint32_t *position, uint32_t *line) {
    const char *text = csv->text;
    Buffer content = Buffer_make(arena);
    uint32_t first = *position;
    uint32_t at = first;
    bool is_quoted = text[at] == '"';
    for (at += is_quoted;
         text[at] && (is_quoted || (text[at] != csv->separator && !strchr("\r\n", text[at])));
         at++) {
        bool closes = is_quoted && text[at] == '"' && text[at + 1] != '"';
        at += is_quoted && text[at] == '"' && !closes;
        is_quoted = is_quoted && !closes;
        *line += text[at] == '\n';
        Buffer_add_bytes(&content, text + at, !closes);
    }
    *position = at;
    return (CsvCell){Text_trim(arena, Buffer_text(&content)), {first, at}, NULL};
}

CsvFile CsvFile_read(Arena *arena, const char *file, Bytes bytes, const char *encoding,
                     Diagnostics *diagnostics) {
    Decoded decoded = Decode_bytes(arena, bytes, encoding, file, diagnostics);
    Bytes text = {0};
    if (!decoded.text || !Decode_convert(arena, bytes, decoded.encoding, NULL, &text))
        return (CsvFile){0};
    CsvFile csv = {text.at, decoded.encoding, separator_of(text.at), {0}};
    uint32_t at = Text_starts(text.at, BYTE_ORDER_MARK) ? (uint32_t)strlen(BYTE_ORDER_MARK) : 0;
    for (uint32_t line = 1; text.at[at]; line++) {
        CsvRow row = {.line = line};
        PUSH(arena, row, read_cell(arena, &csv, &at, &line));
        while (text.at[at] == csv.separator) {
            at++;
            PUSH(arena, row, read_cell(arena, &csv, &at, &line));
        }
        at += text.at[at] == '\r';
        at += text.at[at] == '\n';
        if (row.count > 1 || *row.at[0].text)
            PUSH(arena, csv.rows, row);
    }
    return csv;
}

const char *CsvRow_text(CsvRow row, uint32_t column) {
    return column < row.count ? row.at[column].text : "";
}

/* A cell that had quotes keeps them. */
static void add_change(Buffer *out, const CsvFile *csv, const CsvCell *cell) {
    bool has_quotes = csv->text[cell->span.first] == '"' || strchr(cell->change, csv->separator) ||
                      strpbrk(cell->change, "\" \r\n");
    Buffer_add(out, has_quotes ? "\"" : "");
    for (const char *at = cell->change; *at; at++)
        Buffer_add_bytes(out, *at == '"' ? "\"\"" : at, *at == '"' ? 2 : 1);
    Buffer_add(out, has_quotes ? "\"" : "");
}

bool CsvFile_bytes(Arena *arena, const CsvFile *csv, Bytes *bytes) {
    Buffer out = Buffer_make(arena);
    uint32_t copied = 0;
    FOR_EACH (const CsvRow, row, csv->rows) {
        FOR_EACH (const CsvCell, cell, *row) {
            if (!cell->change)
                continue;
            Buffer_add_bytes(&out, csv->text + copied, cell->span.first - copied);
            add_change(&out, csv, cell);
            copied = cell->span.end;
        }
    }
    Buffer_add(&out, csv->text + copied);
    return Decode_convert(arena, (Bytes){Buffer_text(&out), out.bytes.count}, NULL, csv->encoding,
                          bytes);
}
