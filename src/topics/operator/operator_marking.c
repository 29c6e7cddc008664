/* Marks the sets, the matrix and the traces of an answer for operator precedence. */
#include "topics/operator/tables.h"

#include <string.h>

#include "present/marking/marking.h"
#include "present/show.h"
#include "topics/finding/finders.h"
#include "topics/marking/findings.h"
#include "topics/operator/edge_phases.h"
#include "topics/operator/matrix.h"
#include "topics/operator/operator_trace.h"
#include "topics/parts/forms.h"
#include "topics/parts/usual_parts.h"

static Side side_of(const WorkPart *part) {
    return Text_equal(part->kind->key, "first") ? LEFTMOST : RIGHTMOST;
}

static Line set_place(const View *v, uint32_t place) {
    return EdgePhases_set_name(v, place % 2, place / 2);
}

static Line show_terminal(const View *v, Part part) {
    return Show_symbol(v, part.id);
}

/* Reads lines such as "FIRSTVT(E) = {+, id}", and tables with a row for each nonterminal. */
static Findings right_members(const View *v, Side side) {
    const GrowingSets *sets = &PrecedenceTable_of(v->c)->edges[side].sets;
    Findings right = {0};
    for (AdditionId id = 0; id < sets->additions.count; id++) {
        SymbolId owner = sets->additions.at[id].owner;
        FOR_EACH_MEMBER (terminal, sets->sets, GrowingSets_added_by(sets, id))
            PUSH(v->arena, right,
                 {2 * owner + side, {.id = terminal}, EdgePhases_fact(side, owner, terminal)});
    }
    return right;
}

static WantedSets wanted_sets(const View *v, Side side) {
    Parts *sets = NEW_ARRAY(v->arena, Parts, v->g->nonterminals.end);
    Findings right = right_members(v, side);
    FOR_EACH (const Finding, member, right)
        PUSH(v->arena, sets[member->place / 2], {.string = {1, {member->part.id}}});
    FOR_RANGE (symbol, v->g->nonterminals)
        Parts_sort(&sets[symbol]);
    return (WantedSets){side == LEFTMOST ? SET_FIRST : SET_FOLLOW, v->g->nonterminals, sets};
}

static void find_sets(Finder *f, const View *v, WorkPart *part) {
    Side side = side_of(part);
    WantedSets rival = wanted_sets(v, side == LEFTMOST ? RIGHTMOST : LEFTMOST);
    SetFinding_find(f, v, part, wanted_sets(v, side), &rival);
    WrittenFindings written = {0};
    FOR_RANGE (symbol, v->g->nonterminals) {
        if (part->status != PART_READ || !part->sets[symbol].is_readable)
            continue;
        PUSH(v->arena, written.places, 2 * symbol + side);
        FOR_EACH (const Part, member, part->sets[symbol].members)
            if (member->string.length > 0)
                PUSH(v->arena, written.findings,
                     {.place = 2 * symbol + side, .part.id = member->string.at[0]});
    }
    part->findings = written;
}

static Credit mark_sets(Marking *m, const View *v, const WorkPart *part) {
    static const FindingKind KIND = {set_place, show_terminal};
    return Findings_mark(m, v, &KIND, right_members(v, side_of(part)), part);
}

static SymbolId terminal_in(Writing s, const char *text) {
    s.at = text + (*text == '\'' && !strchr(text + 1, '\''));
    SymbolId symbol = Writing_symbol(&s);
    return Grammar_is_terminal(s.g, symbol) && Writing_at_end(&s) ? symbol : NONE;
}

static GridRow cells_of(Writing s, const PaperLine *line) {
    return line->is_aligned ? Grid_split(s.arena, line->text, GRID_SPACES) : line->cells;
}

/* Gives the head with a corner in front, or no cells if the line is not one of different terminals.
 */
static GridRow read_head(Writing s, const PaperLine *line) {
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
static void read_cell(Writing s, Finding finding, WrittenFindings *written) {
    while (!Writing_at_end(&s)) {
        bool is_struck = Writing_take(&s, "(");
        finding.part.id = Matrix_read_sign(&s);
        if (finding.part.id == RELATION_COUNT)
            Text_next(&s.at);
        else if (!is_struck)
            PUSH(s.arena, written->findings, finding);
    }
}

static WrittenFindings read_matrix(const Finder *f, uint32_t head_line, GridRow head) {
    Writing s = f->writing;
    WrittenFindings written = {0};
    PUSH(s.arena, written.lines, head_line);
    Symbols rows = {0};
    for (uint32_t number = head_line + 1; number < f->lines.end && rows.count <= s.g->end;
         number++) {
        const PaperLine *line = &f->paper.at[number];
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
            read_cell(Writing_at(s, i < cells.count ? cells.at[i].text : ""), finding, &written);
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

static Findings right_relations(const View *v) {
    const PrecedenceTable *t = PrecedenceTable_of(v->c);
    Findings right = {0};
    for (RelationId id = 0; id < t->entries.count; id++)
        if (t->entries.at[id].struck == NONE)
            PUSH(v->arena, right,
                 {t->entries.at[id].left * (v->g->end + 1) + t->entries.at[id].right,
                  {.id = t->entries.at[id].relation},
                  Fact_of(&RELATION_FACT, id, 0)});
    return without_last_cell(v, right);
}

static void find_matrix(Finder *f, const View *v, WorkPart *part) {
    Findings right = right_relations(v);
    WrittenFindings best = {0};
    FOR_RANGE (line, f->lines) {
        GridRow head =
            f->paper.at[line].is_taken ? (GridRow){0} : read_head(f->writing, &f->paper.at[line]);
        if (head.count > 0)
            WrittenFindings_prefer(v->arena, &best, read_matrix(f, line, head), right);
    }
    best.findings = without_last_cell(v, best.findings);
    WrittenFindings_take(f, part, best);
    Finder_pass_section(f, N_("Functions"));
}

static Credit mark_matrix(Marking *m, const View *v, const WorkPart *part) {
    static const FindingKind KIND = {cell_place, show_relation};
    return Findings_mark(m, v, &KIND, right_relations(v), part);
}

static const char *help_with_sets(const View *v) {
    (void)v;
    return _("Write the terminals with commas, as in: x, +");
}

static void blank_sets(GridWork *w) {
    GridWork_add_column(w, Line_prose(w->v, _("Of")));
    GridWork_add_column(w, w->grid->kind->name(w->v));
    FOR_RANGE (symbol, w->v->g->nonterminals)
        GRID_ADD(w, Show_symbol(w->v, symbol));
}

static void solve_sets(GridWork *w) {
    WantedSets right = wanted_sets(w->v, side_of(&(WorkPart){.kind = w->grid->kind}));
    FOR_RANGE (symbol, right.subjects)
        GridWork_set(w, (Spot){symbol - right.subjects.first, 1},
                     SetForm_members(w->v, right.right[symbol]));
}

static void read_sets(GridWork *w, WorkPart *part) {
    const View *v = w->v;
    part->findings = (WrittenFindings){0};
    FOR_RANGE (symbol, v->g->nonterminals) {
        Spot at = {symbol - v->g->nonterminals.first, 1};
        uint32_t place = 2 * symbol + side_of(part);
        SetStatement set = {.kind = SET_FOLLOW, .text = GridWork_cell(w, at).at};
        WrittenSet read = WrittenSet_read(w->s, (SetStatements){0}, &set, (Parts){0});
        GridWork_note(w, part, place, NONE, at);
        if (read.is_readable)
            PUSH(v->arena, part->findings.places, place);
        FOR_EACH (const Part, member, read.members)
            PUSH(v->arena, part->findings.findings,
                 {.place = place,
                  .part.id = member->string.length > 0 ? member->string.at[0] : v->g->end});
    }
}

static const PartForm EDGE_FORM = {help_with_sets, blank_sets, solve_sets, read_sets,
                                   .consults = "first"};

static const char *help_with_matrix(const View *v) {
    (void)v;
    return _("Write <, = or >. The row is the terminal on the left.");
}

static void blank_matrix(GridWork *w) {
    Symbols terminals = Matrix_terminals(w->v);
    GridWork_add_column(w, Line_prose(w->v, _("Row")));
    FOR_EACH (const SymbolId, terminal, terminals)
        GridWork_add_column(w, Show_symbol(w->v, *terminal));
    FOR_EACH (const SymbolId, terminal, terminals)
        GRID_ADD(w, Show_symbol(w->v, *terminal));
}

static void solve_matrix(GridWork *w) {
    const View *v = w->v;
    Symbols terminals = Matrix_terminals(v);
    Findings right = right_relations(v);
    FOR_EACH (const Finding, relation, right) {
        Spot at = {Indices_find(&terminals, relation->place / (v->g->end + 1)),
                   1 + Indices_find(&terminals, relation->place % (v->g->end + 1))};
        GridWork_set(w, at,
                     CAT(v, Show_text(v, AnswerGrid_cell(w->grid, at)), Show_text(v, " "),
                         show_relation(v, relation->part)));
    }
}

static void read_grid(GridWork *w, WorkPart *part) {
    const View *v = w->v;
    Symbols terminals = Matrix_terminals(v);
    WrittenFindings written = {0};
    for (Spot at = {0, 1}; at.row < terminals.count; at.row++) {
        for (at.column = 1; at.column <= terminals.count; at.column++) {
            Finding finding = {.place = terminals.at[at.row] * (v->g->end + 1) +
                                        terminals.at[at.column - 1]};
            uint32_t before = written.findings.count;
            PUSH(v->arena, written.places, finding.place);
            read_cell(GridWork_cell(w, at), finding, &written);
            if (written.findings.count == before &&
                !Text_among(AnswerGrid_cell(w->grid, at), (const char *const[]){"", "-", NULL}))
                GridWork_garbled(w, part, at);
            else
                GridWork_note(w, part, finding.place, NONE, at);
        }
    }
    written.findings = without_last_cell(v, written.findings);
    part->findings = written;
}

static const PartForm MATRIX_FORM = {help_with_matrix, blank_matrix, solve_matrix, read_grid,
                                     .consults = "first"};

static bool is_possible(const View *v) {
    return EdgePhases_are_possible(v->c);
}

static Line name_of_leftmost(const View *v) {
    return EdgePhases_set_name(v, LEFTMOST, NONE);
}

static Line name_of_rightmost(const View *v) {
    return EdgePhases_set_name(v, RIGHTMOST, NONE);
}

static Line name_of_matrix(const View *v) {
    return Line_prose(v, _("Relations"));
}

#define SET_SLOTS                                                                                  \
    .weight = 1, .content = CONTENT_SETS, .is_asked = is_possible, .find = find_sets,              \
    .mark = mark_sets, .form = &EDGE_FORM

static const PartKind LEFTMOST_PART = {SET_SLOTS, .key = "first", .name = name_of_leftmost};
static const PartKind RIGHTMOST_PART = {SET_SLOTS, .key = "follow", .name = name_of_rightmost};
static const PartKind MATRIX_PART = {.key = "table",
                                     .weight = WEIGHT_OF_TABLE,
                                     .content = CONTENT_TABLE,
                                     .name = name_of_matrix,
                                     .is_asked = is_possible,
                                     .find = find_matrix,
                                     .mark = mark_matrix,
                                     .form = &MATRIX_FORM};

const PartKind *const OPERATOR_PARTS[] = {&LEFTMOST_PART, &RIGHTMOST_PART, &MATRIX_PART,
                                          &OPERATOR_TRACE_PART, NULL};
