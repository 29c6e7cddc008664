#include "topics/automaton/state_sheet.h"

#include "grammar/conventions.h"
#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/automaton/item_facts.h"
#include "topics/automaton/show_item.h"
#include "topics/automaton/show_state.h"

enum { MOST_EDGES_LISTED = 12, MOST_MEMBERS_LISTED = 6 };

static bool is_past_collection(const View *v) {
    return v->at.step >= ItemFacts_steps(v->c).end;
}

/* Gives the step whose picture the columns must have room for: the last of the phase at hand. */
static StepId last_of_phase(const View *v) {
    return History_phase_around(&v->c->history, v->at.step).end - 1;
}

Line StateSheet_members(const View *v, StateId state) {
    Line line = {0};
    Indices members = Groups_at(Lr_of(v->c)->merge->members, state);
    for (uint32_t i = 0;
         i < members.count && Lr_of(v->c)->merge->joined[members.at[i]] <= v->at.step; i++) {
        if (i == MOST_MEMBERS_LISTED && v->is_screen)
            return CAT(v, line, Show_sign(v, " …"));
        Line_list(v, &line, " ∪ ", Show_state(v, Lr_of(v->c)->collection, members.at[i]));
    }
    return line;
}

Line StateSheet_title(const View *v, const Automaton *a, StateId id) {
    const State *state = &a->states.at[id];
    Line name = Show_state(v, a, id);
    if (a != Lr_of(v->c)->collection && !Lr_of(v->c)->merge->named_after_members)
        return SAY(v, _("{1} = {2} of LR(1)"), name, StateSheet_members(v, id));
    if (a != Lr_of(v->c)->collection)
        return Groups_at(Lr_of(v->c)->merge->members, id).count > 1
                   ? CAT(v, name, Show_sign(v, " = "), StateSheet_members(v, id))
                   : name;
    if (Lr_of(v->c)->merge && is_past_collection(v) && v->is_screen)
        return SAY(v, _("{1} of LR(1)"), name);
    return state->parent == NONE
               ? name
               : CAT(v, name, Show_sign(v, " = "), Show_goto(v, a, state->parent, state->symbol));
}

static Line marked_edge(const View *v, const Automaton *a, EdgeId edge, Line line) {
    Fact fact = Fact_in(v->c, a, &EDGE_FACT, edge, 0);
    return Line_about(
        line, fact,
        View_light(v, fact,
                   View_is_news(v, a->edges.at[edge].born) && View_step(v).kind != &STEP_OPEN));
}

static Line edge_of_item(const View *v, const Automaton *a, StateId state, ItemId item) {
    EdgeId edge = Automaton_find_edge(a, state, Item_next(a, item));
    if (edge == NONE || a->edges.at[edge].born > v->at.step)
        return (Line){0};
    return marked_edge(v, a, edge,
                       CAT(v, Show_sign(v, "→ "), Show_state(v, a, a->edges.at[edge].target)));
}

static Line item_cell(const View *v, const Automaton *a, ItemId item) {
    return CAT(v, Show_light(v, Show_item_light(v, a, item)), Show_item(v, a, item));
}

typedef struct {
    Sheet sheet;
    const Automaton *a;
    ItemId first; /* in the top row */
    StateStyle style;
} OneState;

static void make_state_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const OneState *self = (const OneState *)sheet;
    const Automaton *a = self->a;
    ItemId item = self->first + row;
    StateId state = Automaton_state_of_item(a, item);
    cells[0] = item_cell(v, a, item);
    /* A question on a row needs the number of the production that a complete item reduces by. */
    ProductionId p = Core_production(v->g, a->items.at[item].core);
    if (self->style == STATE_WITH_EDGES && v->asked && Item_next(a, item) == NONE &&
        !Grammar_accepts(v->g, p))
        cells[1] = Line_as(
            CAT(v, Show_sign(v, "("), Show_production_number(v, p), Show_sign(v, ")")), ROLE_QUIET);
    else if (self->style == STATE_WITH_EDGES)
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
        if (focus == NONE && (premise->kind == &ITEM_FACT || premise->kind == &LOOKAHEAD_FACT) &&
            Fact_automaton(v->c, *premise) == a && premise->id >= items.first &&
            premise->id < items.end)
            focus = premise->id - items.first;
    Facts added = v->asked || v->parse ? (Facts){0} : View_added(v);
    Fact news = added.count > 0 ? added.at[0] : (Fact){0};
    if (v->asked && v->asked->skill->subject == SUBJECT_ITEM)
        news = Fact_of(&ITEM_FACT, v->asked->subject, 0);
    if ((news.kind == &ITEM_FACT || news.kind == &LOOKAHEAD_FACT) &&
        Fact_automaton(v->c, news) == a && news.id >= items.first && news.id < items.end)
        return news.id - items.first;
    return focus;
}

Sheet *StateSheet_one(const View *v, const Automaton *a, StateId state, StateStyle style) {
    OneState *self = SHEET_NEW(OneState, v, StateSheet_title(v, a, state), 2);
    Sheet *sheet = &self->sheet;
    Range items = a->states.at[state].items;
    self->a = a;
    self->style = style;
    sheet->make = make_state_row;
    /* It is as large as any state needs, so that the panes stay put from one to the next. */
    sheet->row_count = a->items.count;
    Sheet_steady(sheet, last_of_phase(v));
    sheet->full_height = largest_state(a);
    self->first = items.first;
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
                                  Show_number(v, Automaton_label(a, a->edges.at[edge].target)))));
    return line;
}

typedef struct {
    Sheet sheet;
    const Automaton *a;
    StateId focus;
    Indices listed;     /* on paper, the items by the numbers of their states; or empty */
    Indices first_rows; /* by state, if only the kernels are shown; otherwise a row is an item */
} AllStates;

static void make_collection_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const AllStates *self = (const AllStates *)sheet;
    const Automaton *a = self->a;
    bool whole = self->first_rows.count == 0;
    row = row < self->listed.count ? self->listed.at[row] : row;
    StateId state =
        whole ? Automaton_state_of_item(a, row) : Indices_rank(&self->first_rows, row + 1) - 1;
    ItemId first = a->states.at[state].items.first;
    ItemId item = whole ? row : first + row - self->first_rows.at[state];
    Light light = self->focus == state && !v->asked ? LIGHT_NEW : LIGHT_NONE;
    if (item == first)
        cells[0] = v->is_screen ? CAT(v, Show_light(v, light),
                                      Line_about(Show_state(v, a, state), (Fact){0}, light))
                                : StateSheet_title(v, a, state);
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

Sheet *StateSheet_all(const View *v, const Automaton *a, StateId focus, bool whole) {
    bool is_lr1 = Lr_of(v->c)->merge && a == Lr_of(v->c)->collection &&
                  (is_past_collection(v) || !v->is_screen);
    const char *title = whole ? _("States") : _("States, by kernel");
    AllStates *self = SHEET_NEW(AllStates, v, Line_prose(v, is_lr1 ? _("LR(1) states") : title), 3);
    Sheet *sheet = &self->sheet;
    self->a = a;
    self->focus = focus;
    sheet->make = make_collection_row;
    sheet->fixed = 1;

    sheet->is_boxed = whole;
    for (uint32_t place = 0; !v->is_screen && place < a->order.count; place++)
        FOR_RANGE (item, a->states.at[a->order.at[place]].items)
            PUSH(v->arena, self->listed, item);
    uint32_t found = 0;
    uint32_t rows = 0;
    FOR_EACH (const State, state, a->states) {
        if (!whole)
            PUSH(v->arena, self->first_rows, sheet->row_count);
        sheet->row_count += (whole ? state->items.end : state->kernel_end) - state->items.first;
        found += state->born <= v->at.step;
        rows = state->born <= v->at.step ? sheet->row_count : rows;
    }
    Sheet_steady(sheet, last_of_phase(v));
    while (whole && rows > 0 && a->items.at[rows - 1].born > v->at.step)
        rows--;
    sheet->row_count = rows;
    if (focus != NONE)
        sheet->focus_row =
            MIN(rows, whole ? a->states.at[focus].items.end
                            : self->first_rows.at[focus] + a->states.at[focus].kernel_end -
                                  a->states.at[focus].items.first) -
            1;
    if (!v->is_screen)
        SHEET_HEAD(sheet, Line_prose(v, _("State")), Line_prose(v, _("Items")),
                   Line_of(v, ROLE_WORD, "goto"));
    else if (!is_past_collection(v) && View_step(v).kind != &STEP_CLOSE && !v->asked)
        PUSH(v->arena, sheet->footer, waiting_line(v, a, found));
    return sheet;
}

static void make_transitions_row(const Sheet *sheet, const View *v, uint32_t state, Line *cells) {
    (void)sheet;
    const Automaton *a = Lr_of(v->c)->collection;
    cells[0] = Show_state(v, a, state);
    FOR_RANGE (id, a->states.at[state].edges) {
        const Edge *edge = &a->edges.at[id];
        if (edge->born <= v->at.step)
            cells[Grammar_rank(v->g, edge->symbol) + 1 -
                  (edge->symbol > v->g->end && !Grammar_shifts_end(v->g))] =
                marked_edge(v, a, id, Show_number(v, Automaton_label(a, edge->target)));
    }
}

Sheet *StateSheet_transitions(const View *v) {
    const Automaton *a = Lr_of(v->c)->collection;
    Sheet *sheet =
        Sheet_new(v, Line_of(v, ROLE_WORD, "goto"), v->g->goal + Grammar_shifts_end(v->g));
    Lines head = {0};
    PUSH(v->arena, head, {0});
    Symbols columns = Conventions_columns(v->arena, v->g, 0);
    FOR_EACH (const SymbolId, symbol, columns)
        PUSH(v->arena, head, Show_symbol(v, *symbol));
    Sheet_set_head(sheet, head.at, head.count);

    sheet->make = make_transitions_row;
    sheet->fixed = 1;
    sheet->kind = SHEET_GRID;
    sheet->row_count = a->states.count;
    Sheet_steady(sheet, View_end_of(v, ItemFacts_steps(v->c)));
    while (sheet->row_count > 0 && a->states.at[sheet->row_count - 1].born > v->at.step)
        sheet->row_count--;
    for (StateId state = 0; state < sheet->row_count && !is_past_collection(v); state++)
        if (a->states.at[state].edges.first < a->states.at[state].edges.end &&
            a->edges.at[a->states.at[state].edges.first].born <= v->at.step)
            sheet->focus_row = state;
    return sheet;
}

Sheet *StateSheet_source(const View *v, StateId source) {
    const Automaton *a = Lr_of(v->c)->collection;
    Sheet *sheet = StateSheet_one(v, a, source == NONE ? 0 : source, STATE_WITH_EDGES);
    sheet->title = source == NONE ? (Line){0} : SAY(v, _("from {1}"), Show_state(v, a, source));
    if (source == NONE)
        sheet->row_count = 0;
    return sheet;
}
