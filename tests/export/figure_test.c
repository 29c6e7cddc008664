/* Drawings on random grammars, and the pages that TeX makes of them. */

#include "model/lr/lr_construction.h"
#include "present/figure_sheet.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/offscreen.h"
#include "support/oracle.h"
#include "support/shell.h"
#include "support/spell.h"
#include "topics/automaton/automaton_diagram.h"
#include "topics/automaton/item_facts.h"

static bool covers(const FigureBox *box, Point at) {
    return at.x >= box->corner.x && at.x <= box->opposite.x && at.y >= box->corner.y &&
           at.y <= box->opposite.y;
}

static uint32_t box_at(const Figure *figure, Point at) {
    uint32_t found = NONE;
    for (uint32_t i = 0; i < figure->boxes.count; i++) {
        EXPECT(found == NONE || !covers(&figure->boxes.at[i], at));
        found = covers(&figure->boxes.at[i], at) ? i : found;
    }
    return found;
}

static const char *text_at(const Figure *figure, Point at) {
    FOR_EACH (const FigureText, text, figure->texts)
        if (text->at.x == at.x && text->at.y == at.y)
            return Line_text(Harness_arena(), text->line);
    return "";
}

static const char *name_of_box(const Figure *figure, uint32_t box) {
    Point corner = figure->boxes.at[box].corner;
    return Text_split(Harness_arena(), text_at(figure, (Point){corner.x + 2, corner.y}), ' ').at[0];
}

/* Follows an arrow back to its box, and reads it as "I0 a I2". The symbols have one letter. */
static const char *read_arrow(const Figure *figure, const Stroke *arrow) {
    uint32_t target = box_at(figure, arrow->to);
    if (target == NONE)
        return TEXT("%s %s %s",
                    name_of_box(figure, box_at(figure, (Point){arrow->from.x - 3, arrow->from.y})),
                    text_at(figure, (Point){arrow->from.x - 1, arrow->from.y}),
                    text_at(figure, (Point){arrow->to.x + 1, arrow->to.y}));
    if (arrow->to.x < arrow->from.x)
        return TEXT("%s %s %s", name_of_box(figure, target),
                    text_at(figure, (Point){arrow->to.x + 2, arrow->to.y - 1}),
                    name_of_box(figure, target));
    const Stroke *stroke = arrow;
    for (; box_at(figure, stroke->from) == NONE; stroke--)
        EXPECT(stroke[-1].to.x == stroke->from.x && stroke[-1].to.y == stroke->from.y);
    return TEXT("%s %s %s", name_of_box(figure, box_at(figure, stroke->from)),
                text_at(figure, (Point){arrow->to.x - 2, arrow->to.y - 1}),
                name_of_box(figure, target));
}

static void expect_faithful(const View *v, Drawing drawing) {
    const Automaton *a = Lr_of(v->c)->automaton;
    Figure figure = AutomatonDiagram_whole(v, drawing);
    EXPECT_NUMBER(figure.boxes.count, a->states.count);
    FOR_EACH (const FigureBox, box, figure.boxes)
        EXPECT(box_at(&figure, box->corner) == box_at(&figure, box->opposite));
    Strings drawn = {0};
    Strings wanted = {0};
    FOR_EACH (const Stroke, stroke, figure.strokes)
        if (stroke->kind == STROKE_ARROW)
            PUSH(v->arena, drawn, read_arrow(&figure, stroke));
    for (EdgeId id = 0; id < a->edges.count; id++)
        PUSH(v->arena, wanted,
             TEXT("I%u %s I%u", Automaton_label(a, Automaton_state_of_edge(a, id)),
                  Grammar_name(v->g, a->edges.at[id].symbol),
                  Automaton_label(a, a->edges.at[id].target)));
    EXPECT_TEXT(Spell_sorted(drawn, "; "), Spell_sorted(wanted, "; "));
    const Sheet *sheet = FigureSheet_make(v, (Line){0}, figure);
    for (uint32_t row = 0; row < sheet->row_count; row++) {
        const char *text = Line_text(v->arena, *Sheet_row(sheet, v->arena, row));
        EXPECT(Text_width(text) == figure.width && !strstr(text, "┼"));
    }
}

TEST(every_edge_is_drawn_and_nothing_overlaps_or_crosses) {
    const char *const methods[] = {"lr0", "lalr1", "lr1"};
    for (uint32_t seed = 0; seed < 150; seed++) {
        Lesson *lesson = Fixture_lesson(Oracle_grammar(seed));
        View v = View_of(View_make(arena, lesson, CHARSET_UNICODE),
                         Fixture_task(lesson, methods[seed % 3], NULL)->c);
        expect_faithful(&v, (Drawing){seed % 2 ? DETAIL_ALL : DETAIL_SOME, true, true});
    }
}

TEST(no_box_moves_as_the_automaton_grows) {
    Lesson *lesson = Fixture_lesson(EXPRESSIONS);
    const Task *task = Fixture_task(lesson, "lr1", NULL);
    View v = View_on_screen(View_make(arena, lesson, CHARSET_UNICODE));
    Range steps = ItemFacts_steps(task->c);
    View last = View_at(v, task, steps.end - 1);
    const Figure *whole = last.at.phase->diagram(&last)->figure;
    FOR_RANGE (step, steps) {
        View now = View_at(v, task, step);
        const Figure *part = now.at.phase->diagram(&now)->figure;
        FOR_EACH (const FigureBox, box, part->boxes) {
            const FigureBox *same = &whole->boxes.at[box_at(whole, box->corner)];
            EXPECT(same->corner.y == box->corner.y && same->opposite.x == box->opposite.x &&
                   same->opposite.y == box->opposite.y);
        }
    }
}

static void expect_clean_pages(const char *file) {
    EXPECT_NUMBER(Shell_run("pdflatex -halt-on-error -interaction=batchmode %s.tex", file).status,
                  0);
    EXPECT_TEXT(Shell_run("grep -a Overfull %s.log", file).out, "");
}

#define LANGUAGE                                                                                    \
    "P -> begin L end\nL -> S ; L | ε\nS -> id := E | if C then S X | while C do S | print ( A ) " \
    "| read id | P\n"                                                                               \
    "X -> else S fi | fi\nC -> E R E\nR -> < | = | >\nA -> E B\nB -> , E B | ε\nE -> T U\nU -> + " \
    "T U | - T U | ε\nT -> id | num | ( E ) | - T\n"

static const char *const PAPERS[] = {"seminar3.g",
                                     "two-c.g --worksheet",
                                     "big.g -m slr1 -m ll1 -i 'begin id := id + num ; end'",
                                     "big.g -m slr1 -m ll2 --worksheet",
                                     "big.g -m lr1 --notation triples",
                                     "sum.g -m slr1 -i id -f beamer",
                                     "earley.g",
                                     "cyk.g",
                                     "operators.g",
                                     "backtrack.g",
                                     "descent.g",
                                     "panic.g",
                                     "item-nfa.g"};

TEST_WITH(no_box_is_overfull, COUNT_OF(PAPERS), "pdflatex") {
    Shell_write("big.g", LANGUAGE);
    Shell_output("lrtutor %s -o a.tex", PAPERS[round]);
    expect_clean_pages("a");
}

TEST_NEEDING(fragments_of_random_grammars_fit_a_narrow_page, "pdflatex") {
    Buffer text = Buffer_make(arena);
    Buffer_add(&text, "\\documentclass{article}\\usepackage{array,graphicx,tikz}"
                      "\\textwidth=7cm\\raggedright\\begin{document}\n");
    for (uint32_t seed = 0; seed < 6; seed++) {
        Shell_write("a.g", Oracle_grammar(seed));
        Buffer_add(&text, Shell_output("lrtutor a.g -m lalr1 -m ll2 -i '' -f latex --fragment"));
    }
    Shell_write("a.tex", TEXT("%s\\end{document}\n", Buffer_text(&text)));
    expect_clean_pages("a");
}

TEST(procedures_keep_their_indentation_on_paper) {
    EXPECT(strstr(Shell_output("lrtutor descent.g -f latex"), "\n\\quad{}\\quad{}    match "));
}

TEST_NEEDING(a_piece_fits_a_frame, "pdflatex") {
    const char *automaton = Shell_output("lrtutor expr.g --only automaton -f latex --fragment");
    const char *table = Shell_output("lrtutor expr.g -m lr1 --only table -f latex --fragment");
    Shell_write(
        "a.tex",
        TEXT("\\documentclass{beamer}\\usepackage{array,tikz}\\begin{document}\n\\begin{frame}{A}"
             "\n%s\\end{frame}\n\\begin{frame}{B}\n%s\\end{frame}\\end{document}\n",
             automaton, table));
    expect_clean_pages("a");
}

TEST(names_stay_text_in_svg) {
    Shell_write("a.g", "S -> '<a href=\"x\">' '&'\n");
    const char *svg = Shell_output("lrtutor a.g -f svg");
    EXPECT_HAS(svg, "&#60;a href=&#34;x&#34;&#62;");
    EXPECT_LACKS(svg, "<a ");
    for (const char *at = strchr(svg, '&'); at; at = strchr(at + 1, '&'))
        EXPECT(at[1] == '#');
    EXPECT_HAS(svg, "&#38;");
    EXPECT_HAS(Shell_refusal("lrtutor a.g -m ll1 -f svg"),
               "there is no automaton and no tree to draw");
}

TEST(a_worksheet_tells_no_result) {
    const char *sheet = Shell_output("lrtutor two-c.g --worksheet");
    EXPECT_LACKS(sheet, "36");
    EXPECT_LACKS(sheet, "Merging");
    EXPECT_LACKS(sheet, "same core");
    EXPECT_LACKS(Shell_output("lrtutor two-c.g -m lalr1 --blank"), "36");
}

TEST(a_small_table_is_never_cut) {
    Library library = Fixture_request(NULL).library;
    Course course = Library_course(arena, &library);
    FOR_EACH (const CourseEntry, entry, course) {
        App *app = Offscreen_open(Fixture_open(entry->path));
        for (Position last = {NONE, NONE};
             last.task != app->at.task || last.step != app->at.step;) {
            last = app->at;
            Harness_trying(Offscreen_text());
            for (uint32_t i = 0; i < PANE_COUNT; i++)
                EXPECT(!app->panes[i].sheet || app->panes[i].sheet->kind != SHEET_GRID ||
                       !app->panes[i].is_too_wide);
            Offscreen_press(app, ']');
        }
    }
}
