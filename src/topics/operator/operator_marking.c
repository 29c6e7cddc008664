#include "topics/operator/operator_marking.h"

#include <string.h>

#include "present/marking/marking.h"
#include "present/show.h"
#include "read/answer/typed.h"
#include "topics/marking/findings.h"
#include "topics/operator/edge_phases.h"
#include "topics/operator/matrix.h"
#include "topics/operator/operator_trace.h"

static const char *const SET_NAMES[2][4] = {
    [LEFTMOST] = {"firstvt", "leading", "firstop"}, [RIGHTMOST] = {"lastvt", "trailing", "lastop"}};

static Line set_place(const View *v, uint32_t place) {
    return EdgePhases_set_name(v, place % 2, place / 2);
}

static Line show_terminal(const View *v, Part part) {
    return Show_symbol(v, part.id);
}

static void read_set(Scanner s, const char *text, Finding finding, uint32_t line,
                     WrittenFindings *written) {
    Typed typed = Typed_readings(Scanner_at(s, text), (Form){.shape = SHAPE_SET}, (Parts){0}).at[0];
    if (typed.trouble || !*Text_skip_spaces(text))
        return;
    WrittenFindings_answer(s.arena, written, finding.place, line);
    FOR_EACH (const Part, part, typed.parts) {
        finding.part.id = part->string.at[0];
        if (part->string.length > 0)
            PUSH(s.arena, written->findings, finding);
    }
}

/* Gives the column of a table that is headed by the name of the set, counted from the right. */
static uint32_t column_of(const PaperLine *line, Side side) {
    for (uint32_t i = 0; i < line->cells.count; i++)
        if (Text_among(line->cells.at[i].text, SET_NAMES[side]))
            return line->cells.count - 1 - i;
    return NONE;
}

/* Reads lines such as "FIRSTVT(E) = {+, id}", and tables with a row for each nonterminal. */
static WrittenFindings read_sets(const Marking *m, Side side) {
    WrittenFindings written = {0};
    uint32_t column = NONE;
    FOR_RANGE (number, m->lines) {
        const PaperLine *line = &m->paper.at[number];
        Scanner s = Scanner_at(m->scanner, line->plain);
        bool is_named = Scanner_take_word(&s, SET_NAMES[side]) && Scanner_take(&s, "(");
        SymbolId symbol = Scanner_symbol(&s);
        Finding finding = {.place = 2 * symbol + side};
        if (!Grammar_is_nonterminal(s.g, symbol))
            column = *line->plain ? column_of(line, side) : column;
        else if (is_named && Scanner_take(&s, ")") &&
                 (Scanner_take(&s, "=") || Scanner_take(&s, ":")))
            read_set(s, s.at, finding, number, &written);
        else if (column != NONE && column + 1 < line->cells.count)
            read_set(s, line->cells.at[line->cells.count - 1 - column].text, finding, number,
                     &written);
    }
    written.lines = (Range){0, 0};
    return written;
}

static void mark_sets(Marking *m, const View *v, Side side) {
    const FindingKind kind = {side == LEFTMOST ? "first" : "follow", set_place, show_terminal};
    const GrowingSets *sets = &PrecedenceTable_of(v->c)->edges[side].sets;
    Findings right = {0};
    for (AdditionId id = 0; id < sets->additions.count; id++) {
        SymbolId owner = sets->additions.at[id].owner;
        FOR_EACH_MEMBER (terminal, sets->sets, GrowingSets_added_by(sets, id))
            PUSH(v->arena, right,
                 {2 * owner + side, {.id = terminal}, EdgePhases_fact(side, owner, terminal)});
    }
    Findings_mark(m, v, &kind, EdgePhases_set_name(v, side, NONE), right, read_sets(m, side));
}

static SymbolId terminal_in(Scanner s, const char *text) {
    s.at = text + (*text == '\'' && !strchr(text + 1, '\''));
    SymbolId symbol = Scanner_symbol(&s);
    return Grammar_is_terminal(s.g, symbol) && Scanner_at_end(&s) ? symbol : NONE;
}

static GridRow cells_of(Scanner s, const PaperLine *line) {
    return line->is_aligned ? Grid_split(s.arena, line->text, GRID_SPACES) : line->cells;
}

/* Gives the head with a corner in front, or no cells if the line is not one of different terminals.
 */
static GridRow read_head(Scanner s, const PaperLine *line) {
    GridRow cells = cells_of(s, line);
    GridRow head = {0};
    Symbols seen = {0};
    if (cells.count > 0 && terminal_in(s, cells.at[0].text) != NONE)
        PUSH(s.arena, head, {"", {0, 0}});
    FOR_EACH (const GridCell, cell, cells) {
        SymbolId terminal = terminal_in(s, cell->text);
        if (head.count > 0 && *cell->text &&
            (terminal == NONE || Indices_find(&seen, terminal) != NONE))
            return (GridRow){0};
        PUSH(s.arena, head, *cell);
        if (terminal != NONE)
            PUSH(s.arena, seen, terminal);
    }
    return seen.count >= MAX(s.g->end, 2) ? head : (GridRow){0};
}

/* What stands in brackets has been struck out. */
static void read_cell(Scanner s, Finding finding, WrittenFindings *written) {
    while (!Scanner_at_end(&s)) {
        bool is_struck = Scanner_take(&s, "(");
        finding.part.id = Matrix_read_sign(&s);
        if (finding.part.id == RELATION_COUNT)
            Text_next(&s.at);
        else if (!is_struck)
            PUSH(s.arena, written->findings, finding);
    }
}

static WrittenFindings read_matrix(const Marking *m, uint32_t head_line, GridRow head) {
    Scanner s = m->scanner;
    WrittenFindings written = {0};
    Symbols rows = {0};
    for (uint32_t number = head_line + 1; number < m->lines.end && rows.count <= s.g->end;
         number++) {
        const PaperLine *line = &m->paper.at[number];
        GridRow cells = cells_of(s, line);
        if (!*line->plain || cells.count == 0)
            continue;
        SymbolId left = terminal_in(s, cells.at[0].text);
        if (left == NONE || Indices_find(&rows, left) != NONE)
            break;
        PUSH(s.arena, rows, left);
        cells =
            line->is_aligned && cells.count < head.count ? Grid_align(s.arena, cells, head) : cells;
        for (uint32_t i = 1; i < head.count; i++) {
            SymbolId right = terminal_in(s, head.at[i].text);
            Finding finding = {.place = left * (s.g->end + 1) + right};
            if (right == NONE)
                continue;
            WrittenFindings_answer(s.arena, &written, finding.place, number);
            read_cell(Scanner_at(s, i < cells.count ? cells.at[i].text : ""), finding, &written);
        }
    }
    return written.findings.count > 0 ? written : (WrittenFindings){0};
}

static Line cell_place(const View *v, uint32_t place) {
    return CAT(v, Show_sign(v, "["), Show_symbol(v, place / (v->g->end + 1)), Show_sign(v, ", "),
               Show_symbol(v, place % (v->g->end + 1)), Show_sign(v, "]"));
}

static Line show_relation(const View *v, Part part) {
    return Matrix_sign(v, part.id);
}

/* Courses differ in what they put between the two end markers, so that cell does not count. */
static Findings without_last_cell(const View *v, Findings findings) {
    Findings kept = {0};
    FOR_EACH (const Finding, finding, findings)
        if (finding->place != v->g->end * (v->g->end + 2))
            PUSH(v->arena, kept, *finding);
    return kept;
}

static void mark_matrix(Marking *m, const View *v) {
    static const FindingKind KIND = {"table", cell_place, show_relation};
    const PrecedenceTable *t = PrecedenceTable_of(v->c);
    Findings right = {0};
    for (RelationId id = 0; id < t->entries.count; id++)
        if (t->entries.at[id].struck == NONE)
            PUSH(v->arena, right,
                 {t->entries.at[id].left * (v->g->end + 1) + t->entries.at[id].right,
                  {.id = t->entries.at[id].relation},
                  Fact_of(&RELATION_FACT, id, 0)});
    WrittenFindings best = {0};
    FOR_RANGE (line, m->lines) {
        GridRow head = read_head(m->scanner, &m->paper.at[line]);
        if (head.count > 0)
            WrittenFindings_prefer(v->arena, &best, read_matrix(m, line, head), right);
    }
    best.findings = without_last_cell(v, best.findings);
    Findings_mark(m, v, &KIND, Line_prose(v, _("Relations")), without_last_cell(v, right), best);
}

void OperatorMarking_mark(Marking *m, const View *v) {
    if (!EdgePhases_are_possible(v->c)) {
        Marking_pass_over(m, v, Show_method(v, v->c->method));
        return;
    }
    mark_sets(m, v, LEFTMOST);
    mark_sets(m, v, RIGHTMOST);
    mark_matrix(m, v);
    if (m->submission->is_whole && PrecedenceTable_of(v->c)->conflicts.count == 0)
        Marking_pass_over(m, v, Line_prose(v, _("Functions")));
    for (uint32_t parse = 0; parse < v->task->parses.count; parse++) {
        View of_parse = View_of_parse(*v, parse, 0);
        OperatorTrace_mark(m, &of_parse);
    }
}
