/* Two methods side by side. Its steps are: the tables as a whole, each pair of rows that differ,
 * and each pair of moves of each parse. */
#include "topics/tools.h"

#include "model/ll/ll_construction.h"
#include "model/lr/lr_construction.h"
#include "present/lesson/reason.h"
#include "present/show.h"
#include "topics/automaton/show_state.h"
#include "topics/table/show_action.h"
#include "topics/table/table_sheet.h"
#include "topics/table/verdict.h"
#include "topics/trace/configuration.h"

enum { MOST_ENTRIES = 4, LONGEST_CELL = 40 };

/* With `parses` NULL, `index` counts the differing pairs from 1. */
typedef struct {
    const ParsePair *parses;
    uint32_t index;
} ComparisonStep;

static ComparisonStep step_at(const Comparison *comparison, uint32_t step) {
    if (step <= comparison->differing.count)
        return (ComparisonStep){NULL, step};
    ComparisonStep at = {comparison->pairs.at, step - comparison->differing.count - 1};
    while (at.index >= at.parses->moves.count)
        at.index -= at.parses++->moves.count;
    return at;
}

uint32_t ComparisonReport_step_count(const Comparison *comparison) {
    uint32_t count = 1 + comparison->differing.count;
    FOR_EACH (const ParsePair, parses, comparison->pairs)
        count += parses->moves.count;
    return count;
}

uint32_t ComparisonReport_next_part(const Comparison *comparison, uint32_t step) {
    ComparisonStep at = step_at(comparison, step);
    uint32_t next =
        at.parses ? step - at.index + at.parses->moves.count : comparison->differing.count + 1;
    return next < ComparisonReport_step_count(comparison) ? next : 0;
}

static Line method_of(const View *v, const Comparison *comparison, uint32_t side) {
    return Show_method(v, comparison->c[side]->method);
}

Line ComparisonReport_title(const View *v, const Comparison *comparison) {
    return SAY(v, _("{1} and {2}"), method_of(v, comparison, 0), method_of(v, comparison, 1));
}

static Sheet *table_of(const View *v, const Comparison *comparison, uint32_t side) {
    View of_side = View_of(*v, comparison->c[side]);
    Sheet *table = TableSheet_make(&of_side, comparison->rows[side]);
    table->points = true;
    if (comparison->lined_up)
        TableSheet_compare(table, comparison->c[1 - side], comparison->rows[1 - side]);
    return table;
}

static Line differences(const View *v, const Construction *c, uint32_t count) {
    View of_table = View_of(*v, c);
    if (count == 0)
        return Line_prose(v, _("The tables agree in every action."));
    if (TableSheet_is_turned(&of_table))
        return Show_count(v,
                          PLURAL("{1} pair of columns differs, in the marked cells.",
                                 "{1} pairs of columns differ, in the marked cells.", count),
                          count);
    return Show_count(v,
                      PLURAL("{1} pair of rows differs, in the marked cells.",
                             "{1} pairs of rows differ, in the marked cells.", count),
                      count);
}

static Line overview(const View *v, const Comparison *comparison) {
    Line line = {0};
    for (uint32_t side = 0; side < 2; side++) {
        const Construction *c = comparison->c[side];
        Line_list(v, &line, " ",
                  SAY(v, "*{1}:* {2}, {3}.", method_of(v, comparison, side), Verdict_size(v, c),
                      Verdict_conflict_count(v, c->table->conflicts.count)));
    }
    if (!comparison->lined_up)
        return SAY(v,
                   _("{1} These two tables have no rows in common, but their parses can "
                     "be compared."),
                   line);
    if (Lr_of(comparison->c[0])->automaton)
        Line_list(v, &line, " ",
                  Line_prose(v, _("States that the same prefix leads to are lined up; one that "
                                  "stands for several of the other method is repeated.")));
    uint32_t count = comparison->differing.count;
    Line_list(v, &line, " ", differences(v, comparison->c[0], count));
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
    return Lr_of(of_side.c)->automaton ? Show_state(&of_side, Lr_of(of_side.c)->automaton, row)
                                       : Show_row(&of_side, row);
}

/* Says why one table has entries that the other lacks, if it is the weaker. Gives NULL otherwise.
 */
static const char *why_surplus(const View *v, const Construction *c, const Construction *other) {
    const Registry *registry = v->lesson->catalog->registry;
    if (Ll_of(other)->contexts && other->k == c->k)
        return _("FOLLOW adds that: it follows the left side somewhere, but not in this context.");
    bool is_weaker = Registry_index(registry, c->method) < Registry_index(registry, other->method);
    return is_weaker && !Ll_of(other)->contexts ? _(c->method->surplus) : NULL;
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
        const char *why = why_surplus(v, comparison->c[side], comparison->c[1 - side]);
        if (why)
            Line_list(v, &line, " ", Line_prose(v, why));
    }
    return line;
}

static View view_of_parse(const View *v, const Parse *parse) {
    View of_parse = View_of(*v, parse->c);
    of_parse.parse = parse;
    return of_parse;
}

static Line parses_result(const View *v, const Comparison *comparison, const ParsePair *pair) {
    const Parse *const *parses = pair->parses;
    if (parses[0]->outcome != OUTCOME_REJECTED || parses[1]->outcome != OUTCOME_REJECTED)
        return SAY(v, "*{1}:* {2} {3}: {4}", method_of(v, comparison, 0),
                   Reason_outcome(v, parses[0]), Line_as(method_of(v, comparison, 1), ROLE_STRONG),
                   Reason_outcome(v, parses[1]));
    uint32_t sooner = LAST(pair->moves).moves[0] == NONE ? 0 : 1;
    if (LAST(pair->moves).moves[sooner] != NONE)
        return Line_prose(v, _("*Both find the error at the same move.*"));
    uint32_t more = 0;
    while (more < pair->moves.count &&
           pair->moves.at[pair->moves.count - 1 - more].moves[sooner] == NONE)
        more++;
    Line line = SAY(v,
                    PLURAL("*{1} finds the error sooner:* {2} first makes {3} more move.",
                           "*{1} finds the error sooner:* {2} first makes {3} more moves.", more),
                    method_of(v, comparison, sooner), method_of(v, comparison, 1 - sooner),
                    Show_number(v, more));
    if (LAST(parses[0]->moves).position == LAST(parses[1]->moves).position)
        Line_list(v, &line, " ", Line_prose(v, _("Neither reads the terminal that is wrong.")));
    return line;
}

/* A row has, for each side, a configuration and the move that is made from it. */
typedef struct {
    Sheet sheet;
    const ParsePair *parses;
    Indices sides;
} ParsesSheet;

static void make_parses_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const ParsesSheet *self = (const ParsesSheet *)sheet;
    uint32_t width = LONGEST_CELL;
    FOR_EACH (const uint32_t, side, self->sides) {
        View of_parse = view_of_parse(v, self->parses->parses[*side]);
        uint32_t move = self->parses->moves.at[row].moves[*side];
        Light light = row == sheet->focus_row ? LIGHT_NEW : LIGHT_NONE;
        if (move != NONE) {
            cells[0] =
                CAT(v, Show_light(v, light), Configuration_stack(&of_parse, move - 1, width));
            cells[1] = Configuration_input(&of_parse, move - 1, width * 3 / 4);
            cells[2] = Line_about(Line_head(v, Configuration_move(&of_parse, move), width),
                                  (Fact){0}, light);
        }
        cells += 3;
    }
}

static Sheet *parses_sheet(const View *v, const Comparison *comparison, const ParsePair *parses,
                           Range sides) {
    ParsesSheet *self = SHEET_NEW(ParsesSheet, v, method_of(v, comparison, sides.first),
                                  3 * (sides.end - sides.first));
    Sheet *sheet = &self->sheet;
    Lines head = {0};
    FOR_RANGE (side, sides) {
        PUSH(v->arena, self->sides, side);
        PUSH(v->arena, head,
             CAT(v, Show_light(v, LIGHT_NONE),
                 v->is_screen ? Line_prose(v, _("Stack"))
                              : SAY(v, _("{1} stack"), method_of(v, comparison, side))));
        PUSH(v->arena, head, Line_prose(v, _("Input")));
        PUSH(v->arena, head, Line_prose(v, _("Action")));
    }
    Sheet_set_head(sheet, head.at, head.count);
    self->parses = parses;
    sheet->make = make_parses_row;
    sheet->row_count = parses->moves.count;
    sheet->flush_right = 1 << 1 | 1 << 4;
    sheet->divider = 3;
    sheet->gap = v->is_screen ? 1 : 2;
    sheet->follows_end = true;
    Sheet_allow_cuts(sheet);
    Sheet_steady(sheet, 0);
    return sheet;
}

Scene ComparisonReport_scene(const View *v, const Comparison *comparison, uint32_t step) {
    ComparisonStep at = step_at(comparison, step);
    Scene scene = {.main = 0, .is_even = true};
    for (uint32_t side = 0; side < 2; side++) {
        Sheet *sheet = at.parses ? parses_sheet(v, comparison, at.parses, (Range){side, side + 1})
                                 : table_of(v, comparison, side);
        if (at.parses) {
            sheet->row_count = at.index + 1;
            sheet->focus_row = at.index;
        } else if (at.index > 0) {
            uint32_t pair = comparison->differing.at[at.index - 1];
            Indices surplus = Comparison_surplus(v->arena, comparison, pair, side);
            TableSheet_focus(
                sheet,
                (Cell){comparison->rows[side].at[pair],
                       surplus.count > 0
                           ? comparison->c[side]->table->entries.at[surplus.at[0]].column
                           : NONE},
                false);
            sheet->focus_row = !TableSheet_is_turned(&sheet->v) ? pair : sheet->focus_row;
        }
        scene.columns[side].upper = sheet;
    }
    return scene;
}

Line ComparisonReport_reason(const View *v, const Comparison *comparison, uint32_t step) {
    ComparisonStep at = step_at(comparison, step);
    if (!at.parses)
        return step == 0 ? overview(v, comparison)
                         : pair_reason(v, comparison, comparison->differing.at[step - 1]);
    if (at.index + 1 == at.parses->moves.count)
        return parses_result(v, comparison, at.parses);
    Line line = SAY(v, _("*Parse {1}.* Both read each terminal together."),
                    Line_head(v, Show_sentence(v, at.parses->parses[0]->request.sentence), 50));
    for (uint32_t side = 0; side < 2; side++) {
        View of_parse = view_of_parse(v, at.parses->parses[side]);
        uint32_t move = at.parses->moves.at[at.index].moves[side];
        Line_list(v, &line, " ",
                  move == NONE ? SAY(v, _("{1} makes no move."), method_of(v, comparison, side))
                               : SAY(v, "{1}: {2}.", method_of(v, comparison, side),
                                     Configuration_move(&of_parse, move)));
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

void ComparisonReport_write(Document *d, const View *v, const Comparison *comparison) {
    enum { MOST_REASONS = 30 };
    Document_line(d, v, BLOCK_HEADING, ComparisonReport_title(v, comparison));
    Document_text(d, v, overview(v, comparison));
    if (comparison->lined_up)
        Document_titled_sheet(d, v, pairs_sheet(v, comparison));
    for (uint32_t i = 0; i < MIN(comparison->differing.count, MOST_REASONS); i++)
        Document_line(d, v, BLOCK_ITEM, pair_reason(v, comparison, comparison->differing.at[i]));
    for (uint32_t side = 0; side < 2; side++)
        Document_titled_sheet(d, v, table_of(v, comparison, side));
    FOR_EACH (const ParsePair, parses, comparison->pairs) {
        Document_line(d, v, BLOCK_SUBHEADING, Show_parse_title(v, parses->parses[0]));
        Document_sheet(d, v, parses_sheet(v, comparison, parses, (Range){0, 2}));
        Document_text(d, v, parses_result(v, comparison, parses));
    }
}
