#include "export/tex_table.h"

#include "export/tex_figure.h"
#include "export/tex_line.h"

/* Widths are reckoned in characters of the tables' font, and heights in its lines. */
enum {
    PAGE_WIDTH = 92,
    PAGE_HEIGHT = 52,
    TURNED_WIDTH = 132,
    TURNED_HEIGHT = 34,
    FEW_COLUMNS = 6,
    WIDEST_OF_MANY = 36,

    COLUMN_MARGIN = 2
};

/* In percent. */
enum { LEAST_SCALE = 62 };

typedef struct {
    const Export *export;
    FILE *out;
    Arena *arena;
    Sheet *sheet;
    uint32_t cap; /* columns that are wider than this wrap */
    Indices columns;
} TexTable;

static bool is_dense(const Sheet *sheet) {
    return sheet->column_count > 3 * FEW_COLUMNS;
}

static uint32_t width_of(const TexTable *t, Range columns) {
    uint32_t width = 0;
    FOR_RANGE (column, columns)
        width += MIN(t->sheet->widths[column], t->cap) + (is_dense(t->sheet) ? 1 : COLUMN_MARGIN);
    return width;
}

static bool is_ruled(const Sheet *sheet) {
    return sheet->is_blank || sheet->kind == SHEET_GRID;
}

static void write_row(FILE *out, const Sheet *sheet, const Line *cells, Indices columns) {
    for (uint32_t i = 0; i < columns.count; i++) {
        fputs(i > 0 ? " & " : "", out);
        Tex_line(out, cells[columns.at[i]]);
    }
    fputs(is_ruled(sheet) || cells == sheet->head ? " \\\\ \\hline\n" : " \\\\\n", out);
}

static void write_parts(FILE *out, const Sheet *sheet, Indices columns) {
    uint32_t left = Indices_rank(&columns, sheet->divider);
    const uint32_t spans[2] = {left - 1, columns.count - left};
    for (int part = 0; part < 2; part++) {
        if (spans[part] == 0)
            continue;
        fprintf(out, " & \\multicolumn{%u}{c|%s}{", spans[part],
                part == 0 && spans[1] > 0 ? "|" : "");
        Tex_line(out, sheet->parts[part]);
        fputc('}', out);
    }
    fputs(" \\\\ \\hline\n", out);
}

static void write_column_spec(const TexTable *t, uint32_t column) {
    const Sheet *sheet = t->sheet;
    uint32_t width = MIN(sheet->widths[column], t->cap);
    bool flush_right = column < 32 && (sheet->flush_right >> column & 1);
    if (column == sheet->divider && column != t->columns.at[1])
        fputc('|', t->out);
    if (sheet->widths[column] > t->cap || sheet->is_blank)
        fprintf(t->out, ">{\\ragged%s\\arraybackslash}p{%upt}", flush_right ? "left" : "right",
                width * 51 / 10 + 3);
    else
        fputc(flush_right ? 'r' : 'l', t->out);
    fputs(is_ruled(sheet) ? "|" : "", t->out);
}

static void write_rows(const TexTable *t, Range rows, bool has_head) {
    Sheet *sheet = t->sheet;
    fprintf(t->out,
            "\\small\\setlength{\\tabcolsep}{%dpt}\\renewcommand{\\arraystretch}{%s}%%\n\\begin{"
            "tabular}[t]{%s",
            is_dense(sheet) ? 2 : 4, sheet->is_blank ? "1.5" : "1.1", is_ruled(sheet) ? "|" : "");
    FOR_EACH (const uint32_t, column, t->columns)
        write_column_spec(t, *column);
    fputs(is_ruled(sheet) ? "}\n\\hline\n" : "}\n", t->out);
    if (sheet->parts[0].count > 0)
        write_parts(t->out, sheet, t->columns);
    if (sheet->head && has_head)
        write_row(t->out, sheet, sheet->head, t->columns);

    FOR_RANGE (row, rows) {
        Arena *scratch = Arena_new(t->arena);
        write_row(t->out, sheet, Sheet_row(sheet, scratch, row), t->columns);
        Arena_free(scratch);
        Export_check(t->export);
    }
    fputs("\\end{tabular}", t->out);
}

static uint32_t lines_of_a_row(const TexTable *t) {
    uint32_t lines = 1;
    FOR_EACH (const uint32_t, column, t->columns)
        lines = MAX(lines, (t->sheet->widths[*column] + t->cap - 1) / t->cap);
    return lines;
}

/* Cuts the rows into equal pieces, each of which fits a page. */
static void write_pieces(const TexTable *t, uint32_t width, bool is_turned) {
    uint32_t room = is_turned ? TURNED_WIDTH : PAGE_WIDTH;
    uint32_t lines = (is_turned ? TURNED_HEIGHT : PAGE_HEIGHT) * MAX(width, room) / room;
    uint32_t most = MAX(lines * (t->sheet->is_blank ? 2 : 3) / 3 / lines_of_a_row(t), 1);
    uint32_t count = t->sheet->row_count;
    uint32_t pieces = MAX((count + most - 1) / most, 1);
    for (uint64_t piece = 0; piece < pieces; piece++) {
        fputs("\\noindent", t->out);
        TexFigure_begin_fit(t->out, "\\linewidth",
                            t->export->fragment ? "0.75\\textheight" : "0.88\\textheight");
        fputs(is_turned ? "\\rotatebox{90}{" : "{", t->out);
        write_rows(
            t,
            (Range){(uint32_t)(count * piece / pieces), (uint32_t)(count * (piece + 1) / pieces)},
            true);
        fputc('}', t->out);
        TexFigure_end_fit(t->out);
        fputs("\\par\\medskip\n", t->out);
    }
}

/* A blank trace that had to stay whole would leave the rest of a page empty. So it is set in strips
 * that touch. */
static void write_strips(const TexTable *t) {
    enum { ROWS = 5 };
    for (uint32_t first = 0; first < t->sheet->row_count; first += ROWS) {
        fputs(first > 0 ? "\\nointerlineskip\\vskip-0.4pt\\noindent{" : "\\noindent{", t->out);
        write_rows(t, (Range){first, MIN(first + ROWS, t->sheet->row_count)}, first == 0);
        fputs("}\\par\n", t->out);
    }
    fputs("\\medskip\n", t->out);
}

static void write_columns(TexTable *t, Range part, bool may_turn) {
    uint32_t width = width_of(t, (Range){0, t->sheet->fixed}) + width_of(t, part);
    t->columns = (Indices){0};
    for (uint32_t column = 0; column < part.end; column++)
        if (column < t->sheet->fixed || column >= part.first)
            PUSH(t->arena, t->columns, column);
    t->sheet->window = part;
    if (t->sheet->is_blank && t->sheet->kind != SHEET_GRID && t->sheet->fixed == 0 &&
        width <= PAGE_WIDTH)
        write_strips(t);
    else
        write_pieces(t, width, may_turn && width * LEAST_SCALE > PAGE_WIDTH * 100);
}

/* The parts are about equally wide, so that none is a strip. */
static void write_split(TexTable *t, uint32_t width) {
    const Sheet *sheet = t->sheet;
    uint32_t room = PAGE_WIDTH * 100 / (LEAST_SCALE + 8) - width_of(t, (Range){0, sheet->fixed});
    uint32_t parts = (width + room - 1) / room;
    uint32_t done = 0;
    Range part = {sheet->fixed, sheet->fixed};
    for (uint32_t i = 1; part.end < sheet->column_count; i++) {
        part.first = part.end;
        for (; part.end < sheet->column_count &&
               (part.end < part.first + 2 || part.end + 1 == sheet->column_count ||
                done < (uint64_t)width * i / parts);
             part.end++)
            done += width_of(t, (Range){part.end, part.end + 1});
        write_columns(t, part, false);
    }
}

/* Writes the rows of one box, or of one column of a sheet that flows. */
static void write_block(const TexTable *t, Range rows) {
    const Sheet *sheet = t->sheet;
    fputs("\\noindent", t->out);
    TexFigure_begin_fit(t->out, "\\linewidth", "0.75\\textheight");
    fprintf(t->out, "\\small\\begin{tabular}[b]{%s}\n",
            sheet->is_boxed ? "|@{\\ }l@{\\quad}l@{\\ }|" : "@{}rl@{}");
    if (sheet->is_boxed) {
        fputs("\\hline\\multicolumn{2}{|@{\\ }l@{\\ }|}{", t->out);
        Tex_line(t->out, Sheet_row(sheet, t->arena, rows.first)[0]);
        fputs("} \\\\ \\hline\n", t->out);
    }
    FOR_RANGE (row, rows) {
        Arena *scratch = Arena_new(t->arena);
        write_row(t->out, sheet, Sheet_row(sheet, scratch, row), t->columns);
        Arena_free(scratch);
    }
    fputs(sheet->is_boxed ? "\\hline\\end{tabular}" : "\\end{tabular}", t->out);
    TexFigure_end_fit(t->out);
    fputs("\\par\\medskip\n", t->out);
    Export_check(t->export);
}

static uint32_t end_of_box(const TexTable *t, uint32_t first, uint32_t most_rows) {
    Arena *scratch = Arena_new(t->arena);
    uint32_t end = first + 1;
    while (end < MIN(t->sheet->row_count, first + most_rows) &&
           !(t->sheet->is_boxed && Sheet_row(t->sheet, scratch, end)[0].count > 0))
        end++;
    Arena_free(scratch);
    return end;
}

/* Gives the end of the boxes that fill a column of this height. One box always does. */
static uint32_t end_of_column(Indices starts, uint32_t first, uint32_t height) {
    enum { ROWS_AROUND_A_BOX = 2 };
    uint32_t end = MIN(first + 1, starts.count - 1);
    while (end + 1 < starts.count &&
           starts.at[end + 1] - starts.at[first] + ROWS_AROUND_A_BOX * (end + 1 - first) <= height)
        end++;
    return end;
}

/* Gives the least height at which the boxes from `first` on fit into the columns, up to a limit. */
static uint32_t band_height(Indices starts, uint32_t first, uint32_t across) {
    enum { HIGHEST = 25 };
    for (uint32_t height = 1; height < HIGHEST; height++) {
        uint32_t end = first;
        for (uint32_t column = 0; column < across; column++)
            end = end_of_column(starts, end, height);
        if (end + 1 == starts.count)
            return height;
    }
    return HIGHEST;
}

/* The columns stand in bands, between which a page can break. */
static void write_in_columns(TexTable *t, uint32_t across) {
    enum { MOST_ROWS = 44 };
    const Sheet *sheet = t->sheet;
    for (uint32_t column = sheet->is_boxed; column < sheet->column_count; column++)
        PUSH(t->arena, t->columns, column);
    uint32_t most_rows =
        sheet->is_boxed ? MOST_ROWS : MIN((sheet->row_count + across - 1) / across, MOST_ROWS);
    Indices starts = {0};
    PUSH(t->arena, starts, 0);
    while (LAST(starts) < sheet->row_count)
        PUSH(t->arena, starts, end_of_box(t, LAST(starts), most_rows));
    for (uint32_t box = 0; box + 1 < starts.count;) {
        uint32_t height = band_height(starts, box, across);
        fputs("\\noindent", t->out);
        for (uint32_t column = 0; column < across; column++) {
            fprintf(t->out, "\\parbox[t]{0.%02u\\linewidth}{\\vskip0pt\n", 97 / across);
            for (uint32_t end = end_of_column(starts, box, height); box < end; box++)
                write_block(t, (Range){starts.at[box], starts.at[box + 1]});
            fputs(column + 1 < across ? "}\\hfill\n" : "}\\par\n", t->out);
        }
    }
}

/* Gives how many of its boxes or blocks fit side by side, or 0 if its rows must wrap. */
static uint32_t count_across(const Sheet *sheet) {
    enum { MOST_ACROSS = 4, LEAST_ROWS = 7, ROOM = PAGE_WIDTH * 115 / 100 };
    uint32_t width = sheet->is_boxed
                         ? MAX(sheet->widths[0], sheet->widths[1] + sheet->widths[2] + 2)
                         : Sheet_width(sheet, sheet->widths);
    uint32_t across = MIN(ROOM / (width + COLUMN_MARGIN), MOST_ACROSS);
    return sheet->is_boxed ? across : MIN(across, (sheet->row_count + LEAST_ROWS - 1) / LEAST_ROWS);
}

/* Handwriting needs more room than print, so a blank table takes up to twice its width. */
static void widen_blank(Sheet *sheet) {
    uint32_t room = PAGE_WIDTH - 4 - MIN(COLUMN_MARGIN * sheet->column_count, PAGE_WIDTH - 4);
    uint32_t width = 0;
    for (uint32_t column = 0; column < sheet->column_count; column++)
        width += sheet->widths[column];
    for (uint32_t column = 0; width > 0 && width < room && column < sheet->column_count; column++)
        sheet->widths[column] = sheet->widths[column] * MIN(room, 2 * width) / width;
}

void TexTable_write(const Export *export, Arena *arena, Sheet *sheet) {
    Sheet_measure(sheet);
    if (sheet->is_blank)
        widen_blank(sheet);
    bool has_few = sheet->column_count <= FEW_COLUMNS;
    TexTable t = {export, export->out, arena, sheet, has_few ? PAGE_WIDTH : WIDEST_OF_MANY, {0}};
    if ((sheet->is_boxed || sheet->flows) && count_across(sheet) > 0) {
        write_in_columns(&t, count_across(sheet));
        return;
    }
    while (has_few && width_of(&t, (Range){0, sheet->column_count}) > PAGE_WIDTH - 3)
        t.cap--;
    Range all = {sheet->fixed, sheet->column_count};
    uint32_t width = width_of(&t, (Range){0, sheet->column_count});
    if (width * LEAST_SCALE <= (export->fragment ? PAGE_WIDTH : TURNED_WIDTH) * 100)
        write_columns(&t, all, !export->fragment);
    else
        write_split(&t, width_of(&t, all));
}
