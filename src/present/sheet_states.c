#include "present/sheet_states.h"

#include "present/show.h"
#include "present/show_lr.h"

enum { MOST_EDGES_LISTED = 12, MOST_MEMBERS_LISTED = 6 };

static Line members_of(const View *v, StateId state) {
    Line line = {0};
    Indices members = Groups_at(v->c->merge->members, state);
    for (uint32_t i = 0; i < members.count && v->c->merge->joined[members.at[i]] <= v->at.step;
         i++) {
        if (i == MOST_MEMBERS_LISTED && View_is_screen(v))
            return CAT(v, line, Show_sign(v, " …"));
        Line_list(v, &line, " ∪ ", Show_state(v, v->c->collection, members.at[i]));
    }
    return line;
}

Line Sheets_state_title(const View *v, const Automaton *a, StateId id) {
    const State *state = &a->states.at[id];
    Line name = Show_state(v, a, id);
    if (a != v->c->collection && !v->c->merge->named_after_members)
        return SAY(v, _("{1} = {2} of LR(1)"), name, members_of(v, id));
    if (a != v->c->collection)
        return Groups_at(v->c->merge->members, id).count > 1
                   ? CAT(v, name, Show_sign(v, " = "), members_of(v, id))
                   : name;
    if (v->c->merge && v->at.phase >= PHASE_MERGE && View_is_screen(v))
        return SAY(v, _("{1} of LR(1)"), name);
    return state->parent == NONE
               ? name
               : CAT(v, name, Show_sign(v, " = "), Show_goto(v, a, state->parent, state->symbol));
}

static Line marked_edge(const View *v, const Automaton *a, EdgeId edge, Line line) {
    Fact fact = Fact_in(v->c, a, FACT_EDGE, edge, 0);
    return Line_about(
        line, fact,
        View_mark(v, fact,
                  View_is_news(v, a->edges.at[edge].born) && View_step(v).kind != STEP_OPEN));
}

static Line edge_of_item(const View *v, const Automaton *a, StateId state, ItemId item) {
    EdgeId edge = Automaton_find_edge(a, state, Item_next(a, item));
    if (edge == NONE || a->edges.at[edge].born > v->at.step)
        return (Line){0};
    return marked_edge(v, a, edge,
                       CAT(v, Show_sign(v, "→ "), Show_state(v, a, a->edges.at[edge].target)));
}

static Line item_cell(const View *v, const Automaton *a, ItemId item) {
    return CAT(v, Show_mark(v, Show_item_mark(v, a, item)), Show_item(v, a, item));
}

/* `subjects` holds the first item, and `columns` the style. */
static void make_state_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const Automaton *a = sheet->automaton;
    ItemId item = sheet->subjects.at[0] + row;
    StateId state = Automaton_state_of_item(a, item);
    cells[0] = item_cell(v, a, item);
    if (sheet->columns.at[0] == STATE_WITH_EDGES)
        cells[1] = edge_of_item(v, a, state, item);
    else if (item < a->states.at[state].kernel_end)
        cells[1] = Line_of(v, ROLE_QUIET, _("kernel"));
}

static uint32_t largest_state(const Automaton *a) {
    uint32_t largest = 0;
    FOR_EACH (const State, state, a->states)
        largest = MAX(largest, state->items.end - state->items.first);
    return largest;
}

/* What is new, or else the first premise. */
static uint32_t focus_in_state(const View *v, const Automaton *a, Range items) {
    uint32_t focus = NONE;
    FOR_EACH (const Fact, premise, v->premises)
        if (focus == NONE && (premise->kind == FACT_ITEM || premise->kind == FACT_LOOKAHEAD) &&
            Fact_automaton(v->c, *premise) == a && premise->id >= items.first &&
            premise->id < items.end)
            focus = premise->id - items.first;
    Facts added = v->asked || v->parse ? (Facts){0} : Why_added(v->arena, v->c, v->at.step);
    Fact news = added.count > 0 ? added.at[0] : (Fact){0};
    if (v->asked && v->asked->skill == SKILL_LOOKAHEADS)
        news = Fact_of(FACT_ITEM, v->asked->subject, 0);
    if ((news.kind == FACT_ITEM || news.kind == FACT_LOOKAHEAD) &&
        Fact_automaton(v->c, news) == a && news.id >= items.first && news.id < items.end)
        return news.id - items.first;
    return focus;
}

Sheet *Sheets_state(const View *v, const Automaton *a, StateId state, StateStyle style) {
    Sheet *sheet = Sheet_new(v, Sheets_state_title(v, a, state), 2);
    Range items = a->states.at[state].items;
    sheet->automaton = a;
    sheet->make = make_state_row;
    PUSH(v->arena, sheet->columns, style);
    PUSH(v->arena, sheet->subjects, 0);
    /* It is as large as any state needs, so that the panes stay put from one to the next. */
    sheet->row_count = a->items.count;
    Sheet_steady(sheet, v->at.phase == PHASE_PARSE
                            ? v->at.step
                            : v->c->history.phases[MAX(v->at.phase, PHASE_ITEMS)].end - 1);
    sheet->full_height = largest_state(a);
    sheet->subjects.at[0] = items.first;
    sheet->row_count = 0;
    while (items.first + sheet->row_count < items.end &&
           a->items.at[items.first + sheet->row_count].born <= v->at.step)
        sheet->row_count++;
    sheet->focus_row = focus_in_state(v, a, items);
    return sheet;
}

static Line edges_of_state(const View *v, const Automaton *a, StateId state) {
    Range edges = a->states.at[state].edges;
    while (edges.end > edges.first && a->edges.at[edges.end - 1].born > v->at.step)
        edges.end--;
    Line line = {0};
    if (edges.end - edges.first > MOST_EDGES_LISTED) {
        edges.first = edges.end - MOST_EDGES_LISTED;
        line = Show_sign(v, "…");
    }
    FOR_RANGE (edge, edges)
        Line_list(v, &line, " ",
                  marked_edge(v, a, edge,
                              CAT(v, Show_symbol(v, a->edges.at[edge].symbol), Show_sign(v, ":"),
                                  Show_number(v, Show_label(v, a, a->edges.at[edge].target)))));
    return line;
}

/* With `subjects`, by state, the row of its first kernel item; without, a row is an item. */
static void make_collection_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const Automaton *a = sheet->automaton;
    bool whole = sheet->subjects.count == 0;
    StateId state =
        whole ? Automaton_state_of_item(a, row) : Indices_rank(&sheet->subjects, row + 1) - 1;
    ItemId first = a->states.at[state].items.first;
    ItemId item = whole ? row : first + row - sheet->subjects.at[state];
    Mark mark = sheet->columns.at[0] == state && !v->asked ? MARK_NEW : MARK_NONE;
    if (item == first)
        cells[0] = View_is_screen(v) ? CAT(v, Show_mark(v, mark),
                                           Line_about(Show_state(v, a, state), (Fact){0}, mark))
                                     : Sheets_state_title(v, a, state);
    cells[1] = Show_item(v, a, item);
    if (whole)
        cells[2] = edge_of_item(v, a, state, item);
    else if (item == first)
        cells[2] = edges_of_state(v, a, state);
}

/* The states that are found, and whose gotos are still to be taken. */
static Line waiting_line(const View *v, const Automaton *a, uint32_t found) {
    StateId first = 0;
    while (first < found && (a->states.at[first].edges.first == a->states.at[first].edges.end ||
                             a->edges.at[a->states.at[first].edges.end - 1].born <= v->at.step))
        first++;
    Line line = {0};
    for (StateId state = first; state < found && line.count < 2 * MOST_EDGES_LISTED; state++)
        if (a->states.at[state].edges.first < a->states.at[state].edges.end)
            Line_list(v, &line, " ", Show_state(v, a, state));
    return line.count == 0 ? line : Line_as(SAY(v, _(" gotos to do: {1}"), line), ROLE_QUIET);
}

Sheet *Sheets_collection(const View *v, const Automaton *a, StateId focus, bool whole) {
    bool is_lr1 =
        v->c->merge && a == v->c->collection && (v->at.phase > PHASE_ITEMS || !View_is_screen(v));
    Sheet *sheet = Sheet_new(
        v,
        Line_prose(v, is_lr1 ? _("LR(1) states") : (whole ? _("States") : _("States, by kernel"))),
        3);
    sheet->automaton = a;
    sheet->make = make_collection_row;
    sheet->fixed = 1;
    PUSH(v->arena, sheet->columns, focus);
    uint32_t found = 0;
    uint32_t rows = 0;
    FOR_EACH (const State, state, a->states) {
        if (!whole)
            PUSH(v->arena, sheet->subjects, sheet->row_count);
        sheet->row_count += (whole ? state->items.end : state->kernel_end) - state->items.first;
        found += state->born <= v->at.step;
        rows = state->born <= v->at.step ? sheet->row_count : rows;
    }
    Sheet_steady(sheet,
                 v->c->history.phases[MIN(MAX(v->at.phase, PHASE_ITEMS), PHASE_TABLE)].end - 1);
    while (whole && rows > 0 && a->items.at[rows - 1].born > v->at.step)
        rows--;
    sheet->row_count = rows;
    if (focus != NONE)
        sheet->focus_row =
            MIN(rows, whole ? a->states.at[focus].items.end
                            : sheet->subjects.at[focus] + a->states.at[focus].kernel_end -
                                  a->states.at[focus].items.first) -
            1;
    if (!View_is_screen(v))
        SHEET_HEAD(sheet, Line_prose(v, _("State")), Line_prose(v, _("Items")),
                   Line_of(v, ROLE_WORD, "goto"));
    else if (v->at.phase == PHASE_ITEMS && View_step(v).kind != STEP_CLOSE)
        PUSH(v->arena, sheet->footer, waiting_line(v, a, found));
    return sheet;
}

static void make_transitions_row(const Sheet *sheet, const View *v, uint32_t state, Line *cells) {
    const Automaton *a = sheet->automaton;
    cells[0] = Show_state(v, a, state);
    FOR_RANGE (id, a->states.at[state].edges) {
        const Edge *edge = &a->edges.at[id];
        if (edge->born <= v->at.step)
            cells[edge->symbol + (edge->symbol < v->g->end)] =
                marked_edge(v, a, id, Show_number(v, edge->target));
    }
}

Sheet *Sheets_transitions(const View *v) {
    const Automaton *a = v->c->collection;
    Sheet *sheet = Sheet_new(v, Line_of(v, ROLE_WORD, "goto"), v->g->goal);
    Lines head = {0};
    PUSH(v->arena, head, {0});
    for (SymbolId symbol = 0; symbol < v->g->goal; symbol++)
        if (symbol != v->g->end)
            PUSH(v->arena, head, Show_symbol(v, symbol));
    Sheet_set_head(sheet, head.at, head.count);
    sheet->automaton = a;
    sheet->make = make_transitions_row;
    sheet->fixed = 1;
    sheet->is_grid = true;
    sheet->row_count = a->states.count;
    Sheet_steady(sheet, View_phase_end(v, PHASE_ITEMS));
    while (sheet->row_count > 0 && a->states.at[sheet->row_count - 1].born > v->at.step)
        sheet->row_count--;
    for (StateId state = 0; state < sheet->row_count && v->at.phase == PHASE_ITEMS; state++)
        if (a->states.at[state].edges.first < a->states.at[state].edges.end &&
            a->edges.at[a->states.at[state].edges.first].born <= v->at.step)
            sheet->focus_row = state;
    return sheet;
}

static void make_merges_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    StateId state = sheet->subjects.at[row];
    cells[0] =
        CAT(v, Show_mark(v, state == sheet->columns.at[0] ? MARK_NEW : MARK_NONE),
            Show_state(v, v->c->automaton, state), Show_sign(v, " = "), members_of(v, state));
}

Sheet *Sheets_merges(const View *v, StateId focus) {
    const Merge *merge = v->c->merge;
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Merged")), 1);
    sheet->make = make_merges_row;
    PUSH(v->arena, sheet->columns, focus);
    uint32_t rows = 0;
    for (StateId state = 0; state < merge->automaton->states.count; state++) {
        Indices members = Groups_at(merge->members, state);
        if (members.count < 2)
            continue;
        sheet->focus_row = state == focus ? sheet->subjects.count : sheet->focus_row;
        PUSH(v->arena, sheet->subjects, state);
        rows += merge->joined[members.at[1]] <= v->at.step;
    }
    sheet->row_count = sheet->subjects.count;
    Sheet_steady(sheet, v->c->history.phases[PHASE_MERGE].end - 1);
    sheet->row_count = rows;
    return sheet;
}
