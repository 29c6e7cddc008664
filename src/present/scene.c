#include "present/scene.h"

#include "model/parse/parser.h"
#include "present/sheet_grammar.h"
#include "present/sheet_sets.h"
#include "present/sheet_states.h"
#include "present/sheet_table.h"
#include "present/sheet_trace.h"
#include "present/show_lr.h"
#include "present/tree_picture.h"

/* From these sizes on, there is room for more beside the focus. */
enum { WIDE = 110, TALL = 40, MOST_SYMBOLS = 30 };

/* The state that the step changes, and the one that it takes from. Either may be NONE. */
typedef struct {
    StateId changed;
    StateId source;
} Places;

static Places places_asked(const View *v) {
    const Question *asked = v->asked;
    const Automaton *a = v->c->collection;
    if (asked->skill == SKILL_KERNEL || asked->skill == SKILL_TARGET)
        return (Places){Automaton_state_of_edge(a, asked->subject), NONE};
    if (asked->skill == SKILL_MERGE)
        return (Places){Groups_at(v->c->merge->members, asked->subject).at[0], NONE};
    return (Places){asked->skill == SKILL_LOOKAHEADS ? Automaton_state_of_item(a, asked->subject)
                                                     : asked->subject,
                    NONE};
}

static Places places_of_step(const View *v) {
    const Automaton *a = v->c->collection;
    Step step = View_step(v);
    if (v->asked)
        return places_asked(v);
    if (step.kind == STEP_GOTO_NEW || step.kind == STEP_GOTO_KNOWN)
        return (Places){a->edges.at[step.fact].target, step.cause};
    if (step.kind == STEP_PROPAGATE_GOTO)
        return (Places){Automaton_state_of_item(
                            a, a->slot_items.at[a->lookaheads.additions.at[step.fact].owner]),
                        Automaton_state_of_item(a, step.cause)};
    if (step.kind == STEP_CLOSURE_ITEM || step.kind == STEP_CLOSURE_LOOKAHEAD ||
        step.kind == STEP_PROPAGATE_CLOSURE) {
        StateId state = Automaton_state_of_item(a, step.cause);
        return (Places){state,
                        step.kind == STEP_PROPAGATE_CLOSURE ? NONE : a->states.at[state].parent};
    }
    return (Places){0, NONE};
}

static Sheet *source_sheet(const View *v, StateId source) {
    const Automaton *a = v->c->collection;
    Sheet *sheet = Sheets_state(v, a, source == NONE ? 0 : source, STATE_WITH_EDGES);
    sheet->title = source == NONE ? (Line){0} : SAY(v, _("from {1}"), Show_state(v, a, source));
    if (source == NONE)
        sheet->row_count = 0;
    return sheet;
}

static Scene items_scene(const View *v) {
    const Automaton *a = v->c->collection;
    Places places = places_of_step(v);
    bool needs_first =
        v->c->first && !v->c->follow &&
        (v->at.phase == PHASE_LOOKAHEADS || !History_has_phase(&v->c->history, PHASE_LOOKAHEADS));
    Stack left = {Sheets_grammar(v), needs_first ? Sheets_sets(v, true, false) : NULL};
    if (View_step(v).kind == STEP_CLOSE && !v->asked)
        return (Scene){.columns = {left, {Sheets_collection(v, a, NONE, true), NULL}}, .main = 1};
    if (v->asked && v->asked->skill == SKILL_LOOKAHEADS)
        return (Scene){.columns = {left, {Sheets_collection(v, a, places.changed, true), NULL}},
                       .main = 1};
    bool is_opening = View_step(v).kind == STEP_OPEN;
    Stack middle = {Sheets_state(v, a, places.changed, STATE_KERNEL_NOTE),
                    source_sheet(v, places.source)};
    bool whole = v->width >= WIDE && v->height >= TALL && a->items.count < 400;
    return (Scene){
        .columns = {left,
                    middle,
                    {Sheets_collection(v, a, is_opening ? NONE : places.changed, whole), NULL},
                    {v->width >= WIDE && v->g->goal <= MOST_SYMBOLS ? Sheets_transitions(v) : NULL,
                     NULL}},
        .main = 1};
}

static Scene merge_scene(const View *v) {
    const Construction *c = v->c;
    Step step = View_step(v);
    if (step.kind == STEP_CLOSE && !v->asked)
        return (Scene){.columns = {{Sheets_merges(v, NONE), NULL},
                                   {Sheets_collection(v, c->automaton, NONE, true), NULL}},
                       .main = 1};
    bool merges = step.kind == STEP_MERGE && !v->asked;
    StateId member = merges ? step.fact : places_of_step(v).changed;
    Stack middle = {Sheets_state(v, merges ? c->automaton : c->collection,
                                 merges ? step.cause : member, STATE_KERNEL_NOTE),
                    source_sheet(v, merges ? member : NONE)};
    const Sheet *merged = Sheets_state(v, c->automaton, 0, STATE_KERNEL_NOTE);
    middle.upper->wanted_width = Sheet_width(merged, merged->widths);
    if (merges)
        middle.lower->title = Sheets_state_title(v, c->collection, member);
    return (Scene){
        .columns = {{Sheets_merges(v, merges ? step.cause : NONE), NULL},
                    middle,
                    {Sheets_collection(v, c->collection, merges ? member : NONE, false), NULL}},
        .main = 1};
}

/* The row that is being filled; the focus goes to its cell. */
static RowId focus_filling(const View *v, Sheet *table) {
    Step step = View_step(v);
    Cell cell = {v->asked && v->asked->skill == SKILL_ROW ? v->asked->subject : 0, NONE};
    bool is_goto = false;
    if (step.kind == STEP_ENTRY && !v->asked) {
        cell = Table_cell_of(v->c->table, step.fact);
        is_goto = Table_action(v->c->table, step.fact).kind == ACTION_GOTO;
    } else if (step.kind == STEP_PRECEDENCE && !v->asked) {
        cell = v->c->table->settlements.at[step.fact].cell;
    } else if (step.kind == STEP_CLOSE && v->c->table->conflicts.count > 0) {
        cell = v->c->table->conflicts.at[0];
    }
    table->points = v->asked && v->asked->skill == SKILL_ROW;
    if (cell.column != NONE || table->points)
        Sheets_focus_table(table, cell, is_goto);
    return cell.row;
}

static Scene table_scene(const View *v) {
    const Construction *c = v->c;
    Sheet *table = Sheets_table(v, (Indices){0});
    RowId row = focus_filling(v, table);
    if (Construction_is_ll(c))
        return (Scene){.columns = {{Sheets_grammar(v), Sheets_sets(v, true, true)}, {table, NULL}},
                       .main = 1};
    Sheet *state = Sheets_state(v, c->automaton, row, STATE_WITH_EDGES);
    if (c->follow)
        Sheets_add_follow_sets(state, row);
    bool has_room = v->width >= WIDE && Sheet_width(table, table->widths) < v->width / 2;
    return (Scene){
        .columns = {{state, Sheets_grammar(v)},
                    {table, NULL},
                    {has_room ? Sheets_collection(v, c->automaton, row, false) : NULL, NULL}},
        .main = 1};
}

static void add_row(const View *v, Indices *rows, RowId row) {
    if (row != NONE && Indices_find(rows, row) == NONE)
        PUSH(v->arena, *rows, row);
}

/* The rows that this move read, and the one that the next will read. */
static Indices rows_in_use(const View *v, const Move *move) {
    const StackEntry *top = &v->parse->stack.at[move->stack];
    Indices rows = {0};
    add_row(v, &rows, move->row);
    if (move->goto_entry != NONE)
        add_row(v, &rows, Table_cell_of(v->c->table, move->goto_entry).row);
    if (Construction_is_ll(v->c))
        add_row(v, &rows,
                Grammar_is_nonterminal(v->g, top->symbol) ? top->symbol - v->g->nonterminals.first
                                                          : NONE);
    else
        add_row(v, &rows, top->state != NONE ? top->state : v->parse->stack.at[top->below].state);
    Indices_sort(&rows);
    return rows;
}

static Sheet *consulted_table(const View *v) {
    enum { ROWS_IN_USE = 3 };
    const Move *move = &v->parse->moves.at[v->at.move];
    bool is_turned = Construction_is_ll(v->c) && v->notation->ll_by_lookahead;
    bool in_full = is_turned || Table_row_count(v->c->table) + 6 <= v->height * 2 / 5;
    Indices rows = rows_in_use(v, move);
    Sheet *table = Sheets_table(v, in_full ? (Indices){0} : rows);
    if (!in_full) {
        table->row_count = rows.count;
        table->full_height = ROWS_IN_USE;
        table->title = Line_prose(v, _("Rows in use"));
    }
    if (move->row != NONE)
        Sheets_focus_table(table, Parse_cell(v->parse, v->at.move), false);
    else if (move->goto_entry != NONE)
        Sheets_focus_table(table, Table_cell_of(v->c->table, move->goto_entry), true);
    return table;
}

/* The rows of the states on the stack, scrolled to the column that the question needs. */
static Sheet *table_to_consult(const View *v) {
    enum { MOST_ROWS = 6 };
    const Parse *parse = v->parse;
    const Move *move = &parse->moves.at[v->asked->subject];
    Indices rows = {0};
    for (StackId id = move[-1].stack; id != NONE && rows.count < MOST_ROWS;
         id = parse->stack.at[id].below)
        add_row(v, &rows, parse->stack.at[id].state);
    bool is_goto = v->asked->skill == SKILL_UNCOVER;
    Cell cell = is_goto ? Table_cell_of(v->c->table, move[parse->request.separate_goto].goto_entry)
                        : Parse_cell(parse, v->asked->subject);
    if (is_goto)
        add_row(v, &rows, cell.row);
    Indices_sort(&rows);
    Sheet *table = Sheets_table(v, rows);
    table->full_height = MAX(table->full_height, MOST_ROWS);
    if (move->row != NONE)
        Sheets_focus_table(table, (Cell){move->row, cell.column}, is_goto);
    return table;
}

static Scene parse_scene(const View *v) {
    if (v->asked)
        return (Scene){.columns = {{Sheets_trace(v, v->width), table_to_consult(v)}},
                       .favours_lower = true};
    Stack tree = {TreePicture_growing(v), NULL};
    Sheet *derivation =
        v->parse->moves.at[v->at.move].kind == MOVE_DERIVATION ? Sheets_derivation(v) : NULL;
    uint32_t tree_width = MAX(tree.upper->wanted_width, 12) + 3;
    uint32_t room = v->most == NONE ? v->width : v->width - MIN(tree_width, v->width / 3);
    Scene scene = {.columns = {{Sheets_trace(v, room), consulted_table(v)},
                               tree,
                               {v->width >= WIDE ? Sheets_grammar(v) : NULL, NULL}},
                   .main = 0};
    if (derivation) {
        derivation->wanted_width =
            MAX(Sheet_width(derivation, derivation->widths),
                Sheet_width(scene.columns[0].upper, scene.columns[0].upper->widths));
        scene.columns[0] = (Stack){derivation, NULL};
    }
    return scene;
}

Scene Scene_of_step(const View *v) {
    switch (v->at.phase) {
    case PHASE_GRAMMAR:
        return (Scene){.columns = {{Sheets_grammar(v), NULL}, {Sheets_reading(v), NULL}},
                       .main = 0};
    case PHASE_FIRST:
        return (Scene){
            .columns = {{Sheets_grammar(v), NULL}, {Sheets_passes(v, PHASE_FIRST), NULL}},
            .main = 1};
    case PHASE_FOLLOW:
        return (Scene){.columns = {{Sheets_grammar(v), Sheets_sets(v, true, false)},
                                   {Sheets_passes(v, PHASE_FOLLOW), NULL}},
                       .main = 1};
    case PHASE_ITEMS:
    case PHASE_LOOKAHEADS:
        return items_scene(v);
    case PHASE_MERGE:
        return merge_scene(v);
    case PHASE_TABLE:
        return table_scene(v);
    default:
        return parse_scene(v);
    }
}
