/* An answer form, as Markdown or as a workbook of ECMA-376 with a worksheet for each part. */
#include "export/stored_zip.h"
#include "export/writers.h"
#include "present/marking/sheet_text.h"

#include <string.h>

#define XML_HEAD "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
#define SCHEMAS "http://schemas.openxmlformats.org/"
#define MAIN SCHEMAS "spreadsheetml/2006/main"
#define LINKS SCHEMAS "officeDocument/2006/relationships"
#define TYPE "application/vnd.openxmlformats-officedocument.spreadsheetml."

/* Number format 49 is text, in which nothing becomes a date or a formula. */
static const char STYLES[] =
    XML_HEAD "<styleSheet xmlns=\"" MAIN "\">"
             "<fonts><font><sz val=\"11\"/><name val=\"Calibri\"/></font><font><b/><sz "
             "val=\"11\"/><name val=\"Calibri\"/></font></fonts>"
             "<fills><fill><patternFill patternType=\"none\"/></fill><fill><patternFill "
             "patternType=\"gray125\"/></fill></fills>"
             "<borders><border/><border><left style=\"thin\"/><right style=\"thin\"/><top "
             "style=\"thin\"/><bottom style=\"thin\"/></border></borders>"
             "<cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>"
             "<xf numFmtId=\"49\" applyNumberFormat=\"1\"/>"
             "<xf numFmtId=\"49\" fontId=\"1\" applyNumberFormat=\"1\" applyFont=\"1\"/>"
             "<xf numFmtId=\"49\" borderId=\"1\" applyNumberFormat=\"1\" applyBorder=\"1\"/>"
             "</cellXfs></styleSheet>";

/* These count the formats above. */
typedef enum { STYLE_TEXT = 1, STYLE_HEAD, STYLE_CELL } Style;

static AnswerSheet sheet_of(const Export *export) {
    AnswerSheet sheet = AnswerSheet_blank(export->v.arena, &export->v);
    if (export->report->filled)
        AnswerSheet_solve(&sheet, &export->v);
    return sheet;
}

Stop Form_export_markdown(const Export *export) {
    AnswerSheet sheet = sheet_of(export);
    fputs(SheetText_markdown(&export->v, &sheet, export->report->student, !export->report->filled),
          export->out);
    return STOP_NONE;
}

typedef struct {
    Arena *arena;
    Buffer xml;
    uint32_t count;
} Rows;

static void add_escaped(Buffer *xml, Arena *arena, const char *text) {
    for (text = Text_printable(arena, text); *text;) {
        Rune rune = Text_next(&text);
        if (rune == '&' || rune == '<' || rune == '>')
            Buffer_add(xml, Text_format(arena, "&#%u;", rune));
        else
            Buffer_add_rune(xml, rune == 0xFFFE || rune == 0xFFFF ? BAD_RUNE : rune);
    }
}

static void add_row(Rows *rows, Strings cells, Style style) {
    Buffer_add(&rows->xml, Text_format(rows->arena, "<row r=\"%u\">", ++rows->count));
    FOR_EACH (const char *, cell, cells) {
        Buffer_add(&rows->xml,
                   Text_format(rows->arena,
                               **cell ? "<c s=\"%u\" t=\"inlineStr\"><is><t>" : "<c s=\"%u\"/>",
                               style));
        add_escaped(&rows->xml, rows->arena, *cell);
        Buffer_add(&rows->xml, **cell ? "</t></is></c>" : "");
    }
    Buffer_add(&rows->xml, "</row>");
}

static void add_line(Rows *rows, const char *lead, const char *text, Style style) {
    add_row(rows, (Strings){(const char *[]){Text_format(rows->arena, "%s%s", lead, text)}, 1, 0},
            style);
}

/* Whole columns are text, so that rows which are added are too. */
static const char *worksheet(const Rows *rows, uint32_t columns) {
    enum { ROOM_FOR_ALL = 80, NARROWEST = 10, WIDEST = 26 };
    Buffer xml = rows->xml;
    return Text_format(rows->arena,
                       XML_HEAD "<worksheet xmlns=\"" MAIN
                                "\"><cols><col min=\"1\" max=\"%u\" width=\"%u\" style=\"%u\" "
                                "customWidth=\"1\"/></cols><sheetData>%s</sheetData></worksheet>",
                       columns, MAX(MIN(ROOM_FOR_ALL / columns, WIDEST), NARROWEST), STYLE_TEXT,
                       Buffer_text(&xml));
}

static const char *opening_of(const View *v, const AnswerSheet *sheet, const char *student) {
    Rows rows = {v->arena, Buffer_make(v->arena), 0};
    Strings lines = SheetText_opening(v, sheet, student);
    for (uint32_t i = 0; i < lines.count; i++)
        add_line(&rows, "> ", lines.at[i], i == 0 ? STYLE_HEAD : STYLE_TEXT);
    add_line(&rows, "", SheetText_marker(v), STYLE_TEXT);
    return worksheet(&rows, 1);
}

static const char *part_of(const View *v, const AnswerSheet *sheet, AnswerGrid *grid) {
    Rows rows = {v->arena, Buffer_make(v->arena), 0};
    Strings notes = SheetText_notes(v, sheet, grid);
    FormRows cells = SheetText_rows(v->arena, grid, true);
    add_line(&rows, "", Text_format(v->arena, "%s (%s)", grid->title, grid->tag), STYLE_HEAD);
    FOR_EACH (const char *, note, notes)
        add_line(&rows, "> ", *note, STYLE_TEXT);
    /* The empty row keeps the lines above out of a sort. */
    add_row(&rows, (Strings){0}, STYLE_TEXT);
    FOR_EACH (const FormRow, row, cells)
        add_row(&rows, row->cells, row == cells.at ? STYLE_HEAD : STYLE_CELL);
    return worksheet(&rows, grid->head.count);
}

static const char *link_to(Arena *arena, const char *id, const char *type, const char *target) {
    return Text_format(arena, "<Relationship Id=\"%s\" Type=\"" LINKS "/%s\" Target=\"%s\"/>", id,
                       type, target);
}

static const char *links_of(Arena *arena, const char *links) {
    return Text_format(arena,
                       XML_HEAD "<Relationships xmlns=\"" SCHEMAS
                                "package/2006/relationships\">%s</Relationships>",
                       links);
}

static void add_member(Arena *arena, ZipMembers *members, const char *name, const char *text) {
    PUSH(arena, *members, {name, {text, strlen(text)}});
}

Stop Form_export_workbook(const Export *export) {
    Arena *arena = export->v.arena;
    View v = View_make(arena, export->v.lesson, CHARSET_UNICODE);
    AnswerSheet sheet = sheet_of(export);
    Strings types = {0};
    Strings sheets = {0};
    Strings links = {0};
    ZipMembers members = {0};
    add_member(arena, &members, "[Content_Types].xml", "");
    for (uint32_t i = 0; i <= sheet.grids.count; i++) {
        const char *path = Text_format(arena, "worksheets/sheet%u.xml", i + 1);
        add_member(arena, &members, Text_format(arena, "xl/%s", path),
                   i == 0 ? opening_of(&v, &sheet, export->report->student)
                          : part_of(&v, &sheet, &sheet.grids.at[i - 1]));
        PUSH(arena, types,
             Text_format(arena,
                         "<Override PartName=\"/xl/%s\" ContentType=\"" TYPE "worksheet+xml\"/>",
                         path));
        PUSH(arena, sheets,
             Text_format(arena, "<sheet name=\"%s\" sheetId=\"%u\" r:id=\"s%u\"/>",
                         i == 0 ? FORM_MARKER : sheet.grids.at[i - 1].tag, i + 1, i));
        PUSH(arena, links, link_to(arena, Text_format(arena, "s%u", i), "worksheet", path));
    }
    PUSH(arena, links, link_to(arena, "styles", "styles", "styles.xml"));
    const char *content_types = Text_format(
        arena,
        XML_HEAD "<Types xmlns=\"" SCHEMAS "package/2006/content-types\">"
                 "<Default Extension=\"rels\" "
                 "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                 "<Override PartName=\"/xl/workbook.xml\" ContentType=\"" TYPE "sheet.main+xml\"/>"
                 "<Override PartName=\"/xl/styles.xml\" ContentType=\"" TYPE
                 "styles+xml\"/>%s</Types>",
        Text_join(arena, types, ""));
    members.at[0].bytes = (Bytes){content_types, strlen(content_types)};
    add_member(arena, &members, "_rels/.rels",
               links_of(arena, link_to(arena, "book", "officeDocument", "xl/workbook.xml")));
    add_member(arena, &members, "xl/workbook.xml",
               Text_format(arena,
                           XML_HEAD "<workbook xmlns=\"" MAIN "\" xmlns:r=\"" LINKS
                                    "\"><sheets>%s</sheets></workbook>",
                           Text_join(arena, sheets, "")));
    add_member(arena, &members, "xl/_rels/workbook.xml.rels",
               links_of(arena, Text_join(arena, links, "")));
    add_member(arena, &members, "xl/styles.xml", STYLES);
    StoredZip_write(arena, export->out, members);
    return STOP_NONE;
}
