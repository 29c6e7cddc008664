#include "present/comparing.h"

#include "present/reason.h"
#include "present/reason_move.h"
#include "present/sheet_table.h"
#include "present/sheet_trace.h"
#include "present/show.h"
#include "present/show_lr.h"

enum { MOST_ENTRIES = 4, CELL_WIDTH_ON_PAPER = 40 };

/* With `both_parses` NULL, `index` counts the differing pairs from 1. */
typedef struct {
    const ParsePair *both_parses;
    uint32_t index;
} Station;

static Station station_at(const Comparison *comparison, uint32_t step) {
    if (step <= comparison->differing.count)
        return (Station){NULL, step};
    Station station = {comparison->pairs.at, step - comparison->differing.count - 1};
    while (station.index >= station.both_parses->moves.count)
        station.index -= station.both_parses++->moves.count;
    return station;
}

uint32_t Comparing_step_count(const Comparison *comparison) {
    uint32_t count = 1 + comparison->differing.count;
    FOR_EACH (const ParsePair, both_parses, comparison->pairs)
        count += both_parses->moves.count;
    return count;
}

uint32_t Comparing_next_part(const Comparison *comparison, uint32_t step) {
    Station station = station_at(comparison, step);
    uint32_t next = station.both_parses ? step - station.index + station.both_parses->moves.count
                                        : comparison->differing.count + 1;
    return next < Comparing_step_count(comparison) ? next : 0;
}

static Line method_of(const View *v, const Comparison *comparison, uint32_t side) {
    return Show_method(v, comparison->c[side]->method);
}

Line Comparing_title(const View *v, const Comparison *comparison) {
    return SAY(v, _("{1} and {2}"), method_of(v, comparison, 0), method_of(v, comparison, 1));
}

static Sheet *table_of(const View *v, const Comparison *comparison, uint32_t side) {
    View of_side = View_of(*v, comparison->c[side]);
    Sheet *table = Sheets_table(&of_side, comparison->rows[side]);
    table->other = comparison->lined_up ? comparison->c[1 - side] : NULL;
    table->points = true;
    table->other_rows = comparison->rows[1 - side];
    return table;
}

static Line overview(const View *v, const Comparison *comparison) {
    Line line = {0};
    for (uint32_t side = 0; side < 2; side++) {
        const Construction *c = comparison->c[side];
        Line_list(v, &line, " ",
                  SAY(v, "*{1}:* {2}, {3}.", method_of(v, comparison, side),
                      Reason_size(v, c->method, Table_row_count(c->table)),
                      Reason_conflict_count(v, c->table->conflicts.count)));
    }
    if (!comparison->lined_up)
        return SAY(v,
                   _("{1} An LL table and an LR table have no rows in common, but their parses can "
                     "be compared."),
                   line);
    if (comparison->c[0]->automaton)
        Line_list(v, &line, " ",
                  Line_prose(v, _("States that the same prefix leads to are lined up; one that "
                                  "stands for several of the other method is repeated.")));
    uint32_t count = comparison->differing.count;
    Line_list(v, &line, " ",
              count == 0
                  ? Line_prose(v, _("The rows agree in every action."))
                  : Show_count(v,
                               ngettext("{1} pair of rows differs, in the marked cells.",
                                        "{1} pairs of rows differ, in the marked cells.", count),
                               count));
    return line;
}

static Line surplus_of(const View *v, const Comparison *comparison, uint32_t pair, uint32_t side) {
    View of_side = View_of(*v, comparison->c[side]);
    Indices entries = Comparison_surplus(v->arena, comparison, pair, side);
    Line line = {0};
    for (uint32_t i = 0; i < MIN(entries.count, MOST_ENTRIES); i++)
        Line_list(
            v, &line, ", ",
            SAY(v, _("{1} on {2}"),
                Show_action(&of_side, Table_action(of_side.c->table, entries.at[i])),
                Show_lookahead(&of_side, of_side.c->table->entries.at[entries.at[i]].column)));
    return entries.count > MOST_ENTRIES ? CAT(v, line, Show_sign(v, ", …")) : line;
}

static Line row_of(const View *v, const Comparison *comparison, uint32_t pair, uint32_t side) {
    View of_side = View_of(*v, comparison->c[side]);
    RowId row = comparison->rows[side].at[pair];
    return of_side.c->automaton ? Show_state(&of_side, of_side.c->automaton, row)
                                : Show_row(&of_side, row);
}

static const char *why_surplus(Method method) {
    if (method.k == 0)
        return _("LR(0) reduces whatever comes next.");
    if (method.family == FAMILY_SLR)
        return _(
            "FOLLOW adds that: it follows the left side somewhere, but not after this prefix.");
    if (method.family == FAMILY_LALR)
        return _("Merging adds that: it is a lookahead of another LR(1) state with the same core.");
    return _("With less lookahead it cannot rule that out.");
}

static Line pair_reason(const View *v, const Comparison *comparison, uint32_t pair) {
    Line line = {0};
    for (uint32_t side = 0; side < 2; side++) {
        Line surplus = surplus_of(v, comparison, pair, side);
        if (surplus.count == 0)
            continue;
        Line_list(v, &line, " ",
                  SAY(v, _("{1} of {2} has {3}, which {4} of {5} lacks."),
                      row_of(v, comparison, pair, side), method_of(v, comparison, side), surplus,
                      row_of(v, comparison, pair, 1 - side), method_of(v, comparison, 1 - side)));
        if (Method_index(comparison->c[side]->method) <
            Method_index(comparison->c[1 - side]->method))
            Line_list(v, &line, " ", Line_prose(v, why_surplus(comparison->c[side]->method)));
    }
    return line;
}

static View view_of_parse(const View *v, const Parse *parse) {
    View of_parse = View_of(*v, parse->c);
    of_parse.parse = parse;
    return of_parse;
}

static Line parses_result(const View *v, const Comparison *comparison,
                          const ParsePair *both_parses) {
    const Parse *const *parses = both_parses->parses;
    if (parses[0]->outcome != OUTCOME_REJECTED || parses[1]->outcome != OUTCOME_REJECTED)
        return SAY(v, "*{1}:* {2} {3}: {4}", method_of(v, comparison, 0),
                   Reason_outcome(v, parses[0]), Line_as(method_of(v, comparison, 1), ROLE_STRONG),
                   Reason_outcome(v, parses[1]));
    uint32_t sooner = LAST(both_parses->moves).moves[0] == NONE ? 0 : 1;
    if (LAST(both_parses->moves).moves[sooner] != NONE)
        return Line_prose(v, _("*Both find the error at the same move.*"));
    uint32_t more = 0;
    while (more < both_parses->moves.count &&
           both_parses->moves.at[both_parses->moves.count - 1 - more].moves[sooner] == NONE)
        more++;
    Line line = SAY(v,
                    ngettext("*{1} finds the error sooner:* {2} first makes {3} more move.",
                             "*{1} finds the error sooner:* {2} first makes {3} more moves.", more),
                    method_of(v, comparison, sooner), method_of(v, comparison, 1 - sooner),
                    Show_number(v, more));
    if (LAST(parses[0]->moves).position == LAST(parses[1]->moves).position)
        Line_list(v, &line, " ", Line_prose(v, _("Neither reads the terminal that is wrong.")));
    return line;
}

/* `subjects` holds the side. A row is a both: the configuration, and the move made from it. */
static void make_parses_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    uint32_t width = View_is_screen(v) ? v->width / 5 : CELL_WIDTH_ON_PAPER;
    FOR_EACH (const uint32_t, side, sheet->subjects) {
        View of_parse = view_of_parse(v, sheet->both_parses->parses[*side]);
        uint32_t move = sheet->both_parses->moves.at[row].moves[*side];
        Mark mark = row == sheet->focus_row ? MARK_NEW : MARK_NONE;
        if (move != NONE) {
            cells[0] = CAT(v, Show_mark(v, mark), Sheets_stack(&of_parse, move - 1, width));
            cells[1] = Sheets_input(&of_parse, move - 1, width * 3 / 4);
            cells[2] =
                Line_about(Line_head(v, Sheets_move(&of_parse, move), width), (Fact){0}, mark);
        }
        cells += 3;
    }
}

static Sheet *parses_sheet(const View *v, const Comparison *comparison,
                           const ParsePair *both_parses, Range sides) {
    Sheet *sheet =
        Sheet_new(v, method_of(v, comparison, sides.first), 3 * (sides.end - sides.first));
    Lines head = {0};
    FOR_RANGE (side, sides) {
        PUSH(v->arena, sheet->subjects, side);
        PUSH(v->arena, head,
             CAT(v, Show_mark(v, MARK_NONE),
                 View_is_screen(v) ? Line_prose(v, _("Stack"))
                                   : SAY(v, _("{1} stack"), method_of(v, comparison, side))));
        PUSH(v->arena, head, Line_prose(v, _("Input")));
        PUSH(v->arena, head, Line_prose(v, _("Action")));
    }
    Sheet_set_head(sheet, head.at, head.count);
    sheet->both_parses = both_parses;
    sheet->make = make_parses_row;
    sheet->row_count = both_parses->moves.count;
    sheet->flush_right = 1 << 1 | 1 << 4;
    sheet->divider = 3;
    sheet->gap = View_is_screen(v) ? 1 : 2;
    sheet->follows_end = true;
    Sheet_steady(sheet, 0);
    return sheet;
}

Scene Comparing_scene(const View *v, const Comparison *comparison, uint32_t step) {
    Station station = station_at(comparison, step);
    Scene scene = {.main = 0, .is_even = true};
    for (uint32_t side = 0; side < 2; side++) {
        Sheet *sheet = station.both_parses ? parses_sheet(v, comparison, station.both_parses,
                                                          (Range){side, side + 1})
                                           : table_of(v, comparison, side);
        if (station.both_parses) {
            sheet->row_count = station.index + 1;
            sheet->focus_row = station.index;
        } else if (station.index > 0) {
            uint32_t pair = comparison->differing.at[station.index - 1];
            Indices surplus = Comparison_surplus(v->arena, comparison, pair, side);
            Sheets_focus_table(
                sheet,
                (Cell){comparison->rows[side].at[pair],
                       surplus.count > 0
                           ? comparison->c[side]->table->entries.at[surplus.at[0]].column
                           : NONE},
                false);
            sheet->focus_row = comparison->c[side]->automaton ? pair : sheet->focus_row;
        }
        scene.columns[side].upper = sheet;
    }
    return scene;
}

Line Comparing_reason(const View *v, const Comparison *comparison, uint32_t step) {
    Station station = station_at(comparison, step);
    if (!station.both_parses)
        return step == 0 ? overview(v, comparison)
                         : pair_reason(v, comparison, comparison->differing.at[step - 1]);
    if (station.index + 1 == station.both_parses->moves.count)
        return parses_result(v, comparison, station.both_parses);
    Line line =
        SAY(v, _("*Parse {1}.* Both read each terminal together."),
            Line_head(v, Show_sentence(v, station.both_parses->parses[0]->request.sentence), 50));
    for (uint32_t side = 0; side < 2; side++) {
        View of_parse = view_of_parse(v, station.both_parses->parses[side]);
        uint32_t move = station.both_parses->moves.at[station.index].moves[side];
        Line_list(v, &line, " ",
                  move == NONE ? SAY(v, _("{1} makes no move."), method_of(v, comparison, side))
                               : SAY(v, "{1}: {2}.", method_of(v, comparison, side),
                                     Sheets_move(&of_parse, move)));
    }
    return line;
}

static Sheet *pairs_sheet(const View *v, const Comparison *comparison) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Rows lined up")), 4);
    SHEET_HEAD(sheet, method_of(v, comparison, 0), method_of(v, comparison, 1),
               SAY(v, _("only in {1}"), method_of(v, comparison, 0)),
               SAY(v, _("only in {1}"), method_of(v, comparison, 1)));
    for (uint32_t pair = 0; pair < comparison->rows[0].count; pair++)
        SHEET_ADD(sheet, row_of(v, comparison, pair, 0), row_of(v, comparison, pair, 1),
                  surplus_of(v, comparison, pair, 0), surplus_of(v, comparison, pair, 1));
    return sheet;
}

void Comparing_report(Document *d, const View *v, const Comparison *comparison) {
    enum { MOST_REASONS = 30 };
    Document_line(d, v, BLOCK_HEADING, Comparing_title(v, comparison));
    Document_text(d, v, overview(v, comparison));
    if (comparison->lined_up)
        Document_titled_sheet(d, v, pairs_sheet(v, comparison));
    for (uint32_t i = 0; i < MIN(comparison->differing.count, MOST_REASONS); i++)
        Document_line(d, v, BLOCK_ITEM, pair_reason(v, comparison, comparison->differing.at[i]));
    for (uint32_t side = 0; side < 2; side++)
        Document_titled_sheet(d, v, table_of(v, comparison, side));
    FOR_EACH (const ParsePair, both_parses, comparison->pairs) {
        Document_line(
            d, v, BLOCK_SUBHEADING,
            SAY(v, _("Parse of {1}"), Show_sentence(v, both_parses->parses[0]->request.sentence)));
        Document_sheet(d, v, parses_sheet(v, comparison, both_parses, (Range){0, 2}));
        Document_text(d, v, parses_result(v, comparison, both_parses));
    }
}
