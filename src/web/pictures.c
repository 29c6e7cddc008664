#include "web/pictures.h"

#include "present/tree_picture.h"

/* A table is large from so many cells on, where even a list counts as a few columns wide. A hit's
 * place counts a column as so wide. */
enum { MOST_CELLS = 2400, FEWEST_COLUMNS = 12, COLUMN_WIDTH = 100 };

static const char *const ROLES[ROLE_COUNT] = {[ROLE_PROSE] = "prose",
                                              [ROLE_QUIET] = "quiet",
                                              [ROLE_STRONG] = "strong",
                                              [ROLE_GOOD] = "good",
                                              [ROLE_BAD] = "bad",
                                              [ROLE_KEY] = "key",
                                              [ROLE_SIGN] = "sign",
                                              [ROLE_WORD] = "word",
                                              [ROLE_STATE] = "state",
                                              [ROLE_TERMINAL] = "terminal",
                                              [ROLE_NONTERMINAL] = "nonterminal",
                                              [ROLE_CLASH] = "clash",
                                              [ROLE_STRUCK] = "struck"};
static const char *const LIGHTS[] = {
    [LIGHT_NONE] = "", [LIGHT_PREMISE] = "premise", [LIGHT_NEW] = "new"};

static uint32_t hit_of(Pictures *p, const Span *span, bool goes_on) {
    Canvas *canvas = &p->app->canvas;
    if (!goes_on)
        PUSH(p->j.arena, canvas->hits,
             {{p->place.top, p->place.left++, 1, 1}, span->fact, span->light, p->pane});
    return canvas->hits.count - 1;
}

void Pictures_line(Pictures *p, Line line) {
    Json_begin(&p->j, "[");
    FOR_EACH (const Span, span, line) {
        Json_begin(&p->j, "[");
        Json_string(&p->j, span->text);
        Json_string(&p->j, ROLES[span->role]);
        Json_string(&p->j, LIGHTS[span->light]);
        if (span->fact.kind && p->pane != NONE)
            Json_number(&p->j,
                        hit_of(p, span, span > line.at && Fact_equal(span[-1].fact, span->fact)));
        Json_end(&p->j, "]");
    }
    Json_end(&p->j, "]");
}

void Pictures_lines(Pictures *p, const Line *lines, uint32_t count) {
    Json_begin(&p->j, "[");
    for (uint32_t i = 0; i < count; i++)
        Pictures_line(p, lines[i]);
    Json_end(&p->j, "]");
}

static void write_ends(Json *j, const char *key, Point from, Point to) {
    Json_numbers(Json_key(j, key), (Indices){(uint32_t[]){from.x, from.y, to.x, to.y}, 4, 0});
}

static void write_box(Json *j, const FigureBox *box) {
    Json_begin(j, "{");
    write_ends(j, "ends", box->corner, box->opposite);
    if (box->lower_part != NONE)
        Json_number(Json_key(j, "lowerPart"), box->lower_part);
    Json_string(Json_key(j, "look"), box->is_alarming ? "clash" : LIGHTS[box->light]);
    Json_end(j, "}");
}

static void write_stroke(Json *j, const Stroke *stroke) {
    static const char *const KINDS[] = {[STROKE_PLAIN] = "plain",
                                        [STROKE_ARROW] = "arrow",
                                        [STROKE_BRANCH] = "branch",
                                        [STROKE_DOTTED_BRANCH] = "dotted"};
    Json_begin(j, "{");
    write_ends(j, "ends", stroke->from, stroke->to);
    Json_string(Json_key(j, "kind"), KINDS[stroke->kind]);
    Json_string(Json_key(j, "look"), LIGHTS[stroke->light]);
    Json_end(j, "}");
}

static void write_text(Pictures *p, const FigureText *text) {
    p->place = (Box){.top = text->at.y, .left = text->at.x};
    Json_begin(&p->j, "{");
    Json_number(Json_key(&p->j, "x"), text->at.x);
    Json_number(Json_key(&p->j, "y"), text->at.y);
    Json_number(Json_key(&p->j, "isCentred"), text->is_centred);
    Json_key(&p->j, "line");
    Pictures_line(p, text->line);
    Json_end(&p->j, "}");
}

static void write_figure(Pictures *p, const Figure *figure) {
    Json *j = &p->j;
    Json_begin(Json_key(j, "figure"), "{");
    Json_number(Json_key(j, "width"), figure->width);
    Json_number(Json_key(j, "height"), figure->height);
    Json_begin(Json_key(j, "boxes"), "[");
    FOR_EACH (const FigureBox, box, figure->boxes)
        write_box(j, box);
    Json_end(j, "]");
    Json_begin(Json_key(j, "strokes"), "[");
    FOR_EACH (const Stroke, stroke, figure->strokes)
        write_stroke(j, stroke);
    Json_end(j, "]");
    Json_begin(Json_key(j, "texts"), "[");
    FOR_EACH (const FigureText, text, figure->texts)
        write_text(p, text);
    Json_end(j, "]}");
}

/* Gives at most so many of `all` around the middle. Unless the user has scrolled there, they move
 * on by a third at a time, and so stand still for many steps. */
static Range around(Range all, uint32_t middle, uint32_t most, bool is_pinned) {
    uint32_t stride = is_pinned ? 1 : most / 3;
    uint32_t before = (most - stride) / 2;
    uint32_t first = middle == NONE ? 0 : middle / stride * stride;
    first -= MIN(first, before);
    first = MAX(MIN(first, all.end - MIN(all.end, most)), all.first);
    return (Range){first, MIN(first + most, all.end)};
}

static void write_cells(Pictures *p, const Sheet *sheet, const Line *cells, uint32_t row) {
    Json_begin(&p->j, "[");
    for (uint32_t column = 0; column < MIN(sheet->window.end, sheet->column_count); column++) {
        p->place = (Box){.top = row, .left = column * COLUMN_WIDTH};
        if (column < sheet->fixed || column >= sheet->window.first)
            Pictures_line(p, cells[column]);
    }
    Json_end(&p->j, "]");
}

static void write_shape(Json *j, const Sheet *sheet) {
    static const char *const KINDS[] = {[SHEET_LIST] = "list",
                                        [SHEET_GRID] = "grid",
                                        [SHEET_PROSE] = "prose",
                                        [SHEET_MENU] = "menu"};
    Json_string(Json_key(j, "kind"), KINDS[sheet->kind]);
    Json_number(Json_key(j, "rowCount"), sheet->row_count);
    Json_numbers(Json_key(j, "widths"), (Indices){sheet->widths, sheet->column_count, 0});
    Json_number(Json_key(j, "fixed"), sheet->fixed);
    Json_number(Json_key(j, "flushRight"), sheet->flush_right);
    Json_number(Json_key(j, "divider"), sheet->divider);
    Json_number(Json_key(j, "focusRow"), sheet->focus_row);
    Json_number(Json_key(j, "focusColumn"), sheet->focus_column);
    Json_number(Json_key(j, "points"), sheet->points);
}

static void write_table(Pictures *p, Sheet *sheet, Scroll scroll) {
    Json *j = &p->j;
    Range rows = {0, sheet->row_count};
    Range columns = {sheet->fixed, sheet->column_count};
    if ((uint64_t)sheet->row_count * MAX(sheet->column_count, FEWEST_COLUMNS) > MOST_CELLS &&
        sheet->kind != SHEET_PROSE && p->pane != NONE) {
        rows = around(rows, scroll.pinned ? scroll.top : sheet->focus_row, p->most.height,
                      scroll.pinned);
        columns = around(columns, scroll.pinned ? scroll.left : sheet->focus_column, p->most.width,
                         scroll.pinned);
    }
    sheet->window = columns;
    write_shape(j, sheet);
    write_ends(j, "window", (Point){columns.first, rows.first}, (Point){columns.end, rows.end});
    Json_key(j, "parts");
    Pictures_lines(p, sheet->parts, sheet->parts[0].count > 0 ? COUNT_OF(sheet->parts) : 0);
    if (sheet->head) {
        Json_key(j, "head");
        write_cells(p, sheet, sheet->head, 0);
    }
    Json_begin(Json_key(j, "rows"), "[");
    FOR_RANGE (row, rows)
        write_cells(p, sheet, Sheet_row(sheet, j->arena, row), row + 1);
    Json_end(j, "]");
}

void Pictures_sheet(Pictures *p, Sheet *sheet, Scroll scroll) {
    Json_key(&p->j, "title");
    Pictures_line(p, sheet->title);
    if (sheet->figure)
        write_figure(p, sheet->figure);
    else
        write_table(p, sheet, scroll);
    Json_key(&p->j, "footer");
    Pictures_lines(p, sheet->footer.at, sheet->footer.count);
}

typedef struct {
    Document document;
    Pictures *p;
} BlockWriter;

static void put_sheet(Pictures *p, Sheet *sheet, Line caption) {
    Json_begin(&p->j, "{");
    Json_string(Json_key(&p->j, "block"), "sheet");
    sheet->title = caption;
    Pictures_sheet(p, sheet, (Scroll){0});
    Json_end(&p->j, "}");
}

static void put_block(Document *document, const View *v, const Block *block) {
    Pictures *p = ((BlockWriter *)document)->p;
    if (block->kind == BLOCK_SHEET)
        put_sheet(p, block->sheet, (Line){0});
    for (uint32_t i = 0; block->kind == BLOCK_TREES && i < block->number; i++)
        put_sheet(p, TreePicture_sheet(v, &block->trees[i], NULL), block->captions[i]);
    if (!Block_is_line(block))
        return;
    Json_begin(&p->j, "{");
    Json_string(Json_key(&p->j, "block"), Block_is_heading(block)
                                              ? "heading"
                                              : (block->kind == BLOCK_ITEM ? "item" : "text"));
    Json_number(Json_key(&p->j, "number"), block->number);
    Json_key(&p->j, "line");
    Pictures_line(p, block->line);
    Json_end(&p->j, "}");
}

void Pictures_document(Pictures *p, const Page *page) {
    BlockWriter writer = {{put_block}, p};
    Json_begin(&p->j, "[");
    page->write(p->app, &writer.document);
    Json_end(&p->j, "]");
}
