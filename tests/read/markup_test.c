/* Answers in office files, HTML and LaTeX. */

#ifdef HAVE_LIBZIP
#include <zip.h>

#include "read/markup/archive.h"
#include "read/markup/office.h"

#include "support/shell.h"

#include "support/harness.h"

#include "read/markup/tex_text.h"

#include "read/markup/html.h"

#include "read/markup/flow.h"
#include "read/markup/markdown.h"

static void pack(const char *name, const char *text) {
    zip_t *archive = zip_open("answer", ZIP_CREATE, NULL);
    zip_file_add(archive, name, zip_source_buffer(archive, text, strlen(text), 0), 0);
    zip_close(archive);
}

static const char *unpacked(void) {
    Bytes bytes;
    const char *text = NULL;
    File_read(Harness_arena(), "answer", &bytes);
    const char *trouble = Office_read(Harness_arena(), bytes, &text);
    return trouble ? trouble
                   : Text_join(Harness_arena(), Text_split(Harness_arena(), text, '\t'), "|");
}

TEST(a_workbook_has_its_sheets_in_order_with_merged_cells_filled) {
    pack("xl/workbook.xml",
         "<workbook><sheet name='Sets' r:id='b'/><sheet name='Table' r:id='a'/></workbook>");
    pack("xl/_rels/workbook.xml.rels",
         "<R><L Id='a' Target='one.xml'/><L Id='b' Target='/xl/two.xml'/></R>");
    pack("xl/sharedStrings.xml",
         "<sst><si><r><t>r</t></r><r><t>2</t></r><rPh><t>no</t></rPh></si></sst>");
    pack("xl/one.xml", "<w><row><c r='A1'><f>1+2</f><v>3</v></c><c r='C1' "
                       "t='s'><v>0</v></c></row><mergeCell ref='C1:D1'/></w>");
    pack("xl/two.xml", "<w><row><c t='inlineStr'><is><t>x</t></is></c></row></w>");
    EXPECT_TEXT(unpacked(), "Sets\nx\n\nTable\n3||r2|r2\n\n\n");
}

TEST(a_word_table_has_its_spans_subscripts_and_symbols) {
    pack("word/document.xml",
         "<w:document><w:p><w:t>A</w:t><w:del><w:t>gone</w:t></w:del></w:p><w:tbl>"
         "<w:tr><w:tc><w:vMerge w:val='restart'/><w:t>0</w:t></w:tc><w:tc><w:gridSpan "
         "w:val='2'/><w:t>s</w:t> <w:t>5</w:t></w:tc></w:tr>"
         "<w:tr><w:tc><w:vMerge/></w:tc><w:tc><w:sym "
         "w:char='03B5'/></w:tc></w:tr></w:tbl></w:document>");
    EXPECT_TEXT(unpacked(), "A\n0|s5|s5\n0|ε|\n\n\n");
}

TEST(a_spreadsheet_repeats_and_spans_its_cells) {
    pack("content.xml", "<d><table name='T'><table-row><table-cell number-columns-repeated='2'/>"
                        "<table-cell "
                        "number-columns-spanned='2'><p>r1</p><p>r2</p></"
                        "table-cell><covered-table-cell/><table-cell><p>7</p></table-cell>"
                        "<table-cell number-columns-repeated='16000'/></table-row><table-row "
                        "number-rows-repeated='1048000'/></table></d>");
    EXPECT_TEXT(unpacked(), "T\n||r1; r2|r1; r2|7\n\n\n");
}

TEST(a_word_equation_keeps_its_brackets) {
    pack("word/document.xml", "<w:document><w:p><m:r><m:t>FIRST</m:t></m:r><m:d><m:e><m:r><m:t>A</"
                              "m:t></m:r></m:e></m:d><m:r><m:t>=</m:t></m:r><m:d><m:dPr><m:begChr "
                              "m:val='{'/><m:sepChr m:val=','/><m:endChr "
                              "m:val='}'/></m:dPr><m:e><m:r><m:t>a</m:t></m:r></"
                              "m:e><m:e><m:r><m:t>b</m:t></m:r></m:e></m:d></w:p></w:document>");
    EXPECT_TEXT(unpacked(), "FIRST(A)={a,b}\n\n");
}

TEST(the_main_part_is_where_the_relationships_say) {
    pack("_rels/.rels", "<R><L Type='x/officeDocument' Target='word/document2.xml'/></R>");
    pack("word/document2.xml", "<w:document><w:p><w:r><w:t>here</w:t></w:r></w:p></w:document>");
    EXPECT_TEXT(unpacked(), "here\n\n");
}

TEST(word_has_a_symbol_font_numbered_lists_and_text_that_is_gone) {
    pack("word/numbering.xml",
         "<n><abstractNum abstractNumId='7'><lvl ilvl='0'><start val='0'/><numFmt "
         "val='decimal'/><lvlText val='I%1'/></lvl></abstractNum><num numId='1'><abstractNumId "
         "val='7'/></num></n>");
    pack("word/document.xml",
         "<w:document><w:p><w:numPr><w:numId w:val='1'/></w:numPr><w:r><w:sym w:font='Symbol' "
         "w:char='F0B7'/></w:r><w:r><w:rFonts "
         "w:ascii='Symbol'/><w:t>e</w:t></w:r></w:p><w:p><w:numPr><w:numId "
         "w:val='1'/></w:numPr><w:r><w:strike/><w:t>old</w:t></w:r><w:moveFrom><w:r><w:t>moved</"
         "w:t></w:r></w:moveFrom><w:r><w:t>new</w:t></w:r></w:p></w:document>");
    EXPECT_TEXT(unpacked(), "I0 •ε\nI1 new\n\n");
}

TEST(a_formula_of_open_document_is_text) {
    pack("content.xml", "<d><p>A <frame><object href='./Object 1'/><image/></frame></p></d>");
    pack("Object 1/content.xml",
         "<math><mo>→</mo><mi>ε</mi><annotation>rightarrow</annotation></math>");
    EXPECT_TEXT(unpacked(), "A →ε\n\n");
}

TEST(a_date_is_the_merged_state_that_was_typed) {
    pack("xl/workbook.xml", "<workbook><sheet name='T' r:id='a'/></workbook>");
    pack("xl/_rels/workbook.xml.rels", "<R><L Id='a' Target='one.xml'/></R>");
    pack("xl/styles.xml", "<s><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/></cellXfs></s>");
    pack("xl/one.xml", "<w><row><c s='1'><v>46087</v></c><c s='0'><v>46087</v></c></row></w>");
    EXPECT_TEXT(unpacked(), "T\n3/6|46087\n\n\n");
}

TEST(a_spreadsheet_repeats_filled_cells_and_rows) {
    pack("content.xml",
         "<d><table name='T'><table-row number-rows-repeated='2'><table-cell "
         "number-columns-repeated='2'><p>r1</p></table-cell><table-cell "
         "date-value='2026-06-03'><p>June 3</p></table-cell></table-row></table></d>");
    EXPECT_TEXT(unpacked(), "T\nr1|r1|3/6\nr1|r1|3/6\n\n\n");
}

TEST(no_entity_is_loaded) {
    Shell_write("secret", "secret");
    pack("content.xml", "<!DOCTYPE d [<!ENTITY e SYSTEM 'secret'>]><d><p>&e;</p></d>");
    EXPECT_HAS(unpacked(), "never loaded");
}

TEST(deep_xml_is_refused) {
    pack("content.xml",
         TEXT("%s%s", Text_repeat(arena, "<a>", 65), Text_repeat(arena, "</a>", 65)));
    EXPECT_HAS(unpacked(), "limit of 64 levels");
}

TEST(what_unpacks_to_too_much_is_refused) {
    char *spaces = Arena_alloc(arena, MOST_UNPACKED + 2);
    memset(spaces, ' ', MOST_UNPACKED + 1);
    pack("content.xml", spaces);
    EXPECT_HAS(unpacked(), "limit of 64 MiB");
}

TEST(another_archive_is_to_be_unpacked) {
    pack("answer.txt", "x");
    EXPECT_HAS(Shell_run("lrtutor expr.g --check answer").err, "must be unpacked first");
}
#endif

TEST(html_needs_no_closing_tags) {
    const char *html = "<style>p{}</style><TABLE><tr><td rowspan=2>0<td "
                       "colspan='2'>s<sub>5</sub><tr><td>&lt;&#x3B5;<td>a<br>b</table>";
    FlatText flat = FlatText_make(arena);
    Flow_add(&flat, Html_read(arena, html), true);
    EXPECT_TEXT(FlatText_finish(&flat), "0\ts5\ts5\n0\t<ε\ta; b\n\n\n");
}

TEST(latex_gives_its_tables_and_signs) {
    const char *latex = "\\begin{tabular}{|c|c|}\\hline % x\n 0 & \\multicolumn{2}{c}{$r_{1}$} "
                        "\\\\ $A \\to \\varepsilon$ & \\$ \\end{tabular}";
    FlatText flat = FlatText_make(arena);
    TexText_add(&flat, latex);
    EXPECT_TEXT(FlatText_finish(&flat), "0\tr1\tr1\nA →ε\t$\t\n\n\n\n");
}

static const struct {
    const char *source;
    const char *text;
} MARKDOWN[] = {
    {"## *First*(P) = {**n**, `**`}\\", " First(P) = {n, **}"},
    {"T -> T * F * F", "T -> T * F * F"},
    {"{a, $} and {b, $} with $P^\\prime$", "{a, $} and {b, $} with P'"},
    {"A &rarr; &epsilon; ~~old~~", "A → ε"},
    {"I<sub>0</sub> <expr>", "I0 <expr>"},
    {"![states](a.png)", PICTURE_SIGN},
    {"|a|b|\n|-|-|\n|x<br>y|\\||", "a\tb\nx; y\t|"},
};

TEST_EACH(markdown_is_taken_off_and_grammar_signs_stay, MARKDOWN) {
    FlatText flat = FlatText_make(arena);
    Markdown_add(&flat, MARKDOWN[round].source, false);
    Strings lines = Text_split(arena, FlatText_finish(&flat), '\n');
    while (!*LAST(lines))
        lines.count--;
    EXPECT_TEXT(Text_trim(arena, Text_join(arena, lines, "\n")),
                Text_trim(arena, MARKDOWN[round].text));
}
