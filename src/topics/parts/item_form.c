/* A student's own item sets as a grid: a row for each item, with its state, its lookaheads and the
 * state that its goto leads to. */
#include "model/lr/lr_construction.h"
#include "present/figure/diagram.h"
#include "present/figure_sheet.h"
#include "present/show.h"
#include "read/answer/typed.h"
#include "read/work/written_table.h"
#include "topics/parts/forms.h"

#include <string.h>

enum { STATE, ITEM, LOOKAHEADS };

static uint32_t goto_column(const AnswerGrid *grid) {
    return grid->head.count - 1;
}

static const char *help(const View *v) {
    return Construction_has_lookaheads(v->c)
               ? _("Give each item a row: its state, X -> x . Y, its lookaheads as in a/b, and the "
                   "state that its goto leads to.")
               : _("Give each item a row: its state, X -> x . Y, and the state that its goto leads "
                   "to.");
}

static const char *keys(const View *v) {
    (void)v;
    return _("Type an item such as x.Y, or a nonterminal for all its productions; Tab leads on to "
             "its goto. Enter on an empty item begins the next state.");
}

static bool has_lookaheads(const View *v) {
    return Construction_has_lookaheads(v->c);
}

static const char *scope(const View *v) {
    return Construction_has_lookaheads(v->c) ? v->c->method->key : "lr0";
}

static void blank(GridWork *w) {
    GridWork_add_column(w, Line_prose(w->v, _("State")));
    GridWork_add_column(w, Line_prose(w->v, _("Item")));
    if (Construction_has_lookaheads(w->v->c))
        GridWork_add_column(w, Line_prose(w->v, _("Lookaheads")));
    GridWork_add_column(w, Show_text(w->v, "goto"));
    w->grid->row_kind = ROWS_FREE;
}

static void solve(GridWork *w) {
    const View *v = w->v;
    const Automaton *a = Lr_of(v->c)->automaton;
    for (uint32_t place = 0; place < a->states.count; place++) {
        StateId state = Automaton_listed(a, place);
        FOR_RANGE (item, a->states.at[state].items) {
            GRID_ADD(w, Show_number(v, Automaton_label(a, state)),
                     Show_core(v, a->items.at[item].core));
            uint32_t row = w->grid->rows.count - 1;
            StateId target =
                Item_next(a, item) == NONE ? NONE : Automaton_goto(a, state, Item_next(a, item));
            if (Construction_has_lookaheads(v->c))
                GridWork_set(w, (Spot){row, LOOKAHEADS},
                             Show_members(v, (ShownSet){.members = Item_lookaheads(a, item)},
                                          Show_lookahead_separator(v)));
            if (target != NONE)
                GridWork_set(w, (Spot){row, goto_column(w->grid)},
                             Show_number(v, Automaton_label(a, target)));
        }
    }
}

/* Gives the plain name of the state in a text, or NULL. */
static const char *state_in(Writing s) {
    s.joins_numbers = true;
    const char *name = Writing_state(&s);
    return Writing_at_end(&s) ? name : NULL;
}

/* Gives the state that a row is of. Only the first of its rows needs to name it. */
static const char *state_of_row(const GridWork *w, uint32_t row) {
    while (row > 0 && !*AnswerGrid_cell(w->grid, (Spot){row, STATE}))
        row--;
    return state_in(GridWork_cell(w, (Spot){row, STATE}));
}

/* Reads the item of a row with each of its lookaheads. They may also stand behind it in its cell.
 */
static Parts items_of_row(const GridWork *w, uint32_t row) {
    Writing s = GridWork_cell(w, (Spot){row, ITEM});
    bool has_lookaheads = goto_column(w->grid) > LOOKAHEADS;
    const char *lookaheads = has_lookaheads ? GridWork_cell(w, (Spot){row, LOOKAHEADS}).at : "";
    s.at = *lookaheads ? Text_format(s.arena, "%s, %s", s.at, lookaheads) : s.at;
    Typed typed = Typed_readings(s, (Form){.shape = SHAPE_ITEMS, .with_lookaheads = has_lookaheads},
                                 (Parts){0})
                      .at[0];
    if (typed.trouble && !*lookaheads)
        typed = Typed_readings(s, (Form){.shape = SHAPE_ITEMS}, (Parts){0}).at[0];
    return typed.trouble ? (Parts){0} : typed.parts;
}

static void read_goto(GridWork *w, WorkPart *part, Spot at, uint32_t state, CoreId core) {
    WrittenCollection *list = part->collections.at;
    const char *target = state_in(GridWork_cell(w, at));
    SymbolId symbol = Core_next(w->v->g, core);
    if (!target || symbol == NONE) {
        GridWork_garbled(w, part, at);
        return;
    }
    PUSH(w->v->arena, list->edges, {list->states.at[state].name, symbol, target});
    GridWork_note(w, part, state, WrittenEdge_detail(w->v->g, symbol), at);
}

static void read_row(GridWork *w, WorkPart *part, uint32_t row, uint32_t state) {
    Arena *arena = w->v->arena;
    WrittenState *written = &part->collections.at->states.at[state];
    Parts items = items_of_row(w, row);
    Spot target = {row, goto_column(w->grid)};
    FOR_EACH (const Part, item, items)
        PUSH(arena, written->items, *item);
    Parts_sort(&written->items);
    if (items.count == 0)
        PUSH(arena, written->unreadable, AnswerGrid_cell(w->grid, (Spot){row, ITEM}));
    for (uint32_t column = ITEM; column < target.column; column++)
        GridWork_note(w, part, state, items.count > 0 ? items.at[0].id : UNREADABLE_ITEM,
                      (Spot){row, column});
    if (items.count > 0 && !WrittenTable_is_blank(AnswerGrid_cell(w->grid, target)))
        read_goto(w, part, target, state, items.at[0].id);
}

static void read(GridWork *w, WorkPart *part) {
    const View *v = w->v;
    WrittenCollection *list = NEW(v->arena, WrittenCollection);
    Pool names = Pool_make(v->arena);
    list->has_lookaheads = Construction_has_lookaheads(v->c);
    part->collections = (WrittenCollections){list, 1, 0};
    for (uint32_t row = 0; row < w->grid->rows.count; row++) {
        const char *name = state_of_row(w, row);
        if (Cells_are_blank(w->grid->rows.at[row], ITEM))
            continue;
        if (!name) {
            GridWork_garbled(
                w, part, (Spot){row, *AnswerGrid_cell(w->grid, (Spot){row, STATE}) ? STATE : ITEM});
            continue;
        }
        uint32_t state = Pool_intern_text(&names, name);
        if (state == list->states.count) {
            PUSH(v->arena, list->states,
                 {.name = name, .title = Text_format(v->arena, "%s%s", v->notation->state, name)});
            GridWork_note(w, part, state, NONE, (Spot){row, STATE});
        }
        read_row(w, part, row, state);
    }
}

void ItemForm_name_row(GridWork *w, uint32_t row) {
    const char *name = GridWork_row_name(w, row);
    AnswerGrid_set(w->arena, w->grid, (Spot){row, STATE}, name);
}

void ItemForm_add_state(GridWork *w, uint32_t row, uint32_t first_number) {
    uint32_t next = first_number;
    for (uint32_t other = 0, number = 0; other < w->grid->rows.count; other++)
        if (!Cells_are_blank(w->grid->rows.at[other], ITEM) &&
            Text_to_number(GridWork_row_name(w, other), &number))
            next = MAX(next, number + 1);
    GridWork_set(w, (Spot){row, STATE}, Show_number(w->v, next));
}

/* Reads an item, or a right side with a dot that only one production has. */
static CoreId item_in(Writing s) {
    Writing whole = s;
    CoreId found = Writing_item(&whole);
    if (found != NONE && Writing_at_end(&whole))
        return found;
    found = NONE;
    for (SymbolId lhs = s.g->nonterminals.first; lhs < s.g->symbols.count; lhs++) {
        Writing side = s;
        CoreId core = Writing_dotted_alternative(&side, lhs);
        if (core != NONE && Writing_at_end(&side) && found != NONE)
            return NONE;
        found = core != NONE && Writing_at_end(&side) ? core : found;
    }
    return found;
}

/* Gives the productions that a cell names: one by its number, or all of a nonterminal. */
static Indices productions_in(Writing s) {
    Writing symbol = s;
    SymbolId lhs = Writing_symbol(&symbol);
    if (Grammar_is_nonterminal(s.g, lhs) && Writing_at_end(&symbol))
        return Grammar_alternatives(s.g, lhs);
    ProductionId *p = NEW(s.arena, ProductionId);
    return (Indices){p, Writing_numbered_production(&s, p) && Writing_at_end(&s) && *p != NONE, 0};
}

uint32_t ItemForm_spell_out(GridWork *w, uint32_t row) {
    Writing s = GridWork_cell(w, (Spot){row, ITEM});
    CoreId core = item_in(s);
    Indices productions = core == NONE ? productions_in(s) : (Indices){0};
    ItemForm_name_row(w, row);
    if (core != NONE)
        GridWork_set(w, (Spot){row, ITEM}, Show_core(w->v, core));
    for (uint32_t i = 0; i < productions.count; i++) {
        if (i > 0) {
            AnswerGrid_insert_row(w->arena, w->grid, row + i);
            w->grid->rows.at[row + i] = w->grid->rows.at[row];
        }
        GridWork_set(w, (Spot){row + i, ITEM},
                     Show_core(w->v, s.g->productions.at[productions.at[i]].first));
    }
    return row + MAX(productions.count, 1) - 1;
}

static void prepare(GridWork *w) {
    if (w->grid->rows.count == 0)
        ItemForm_add_state(w, 0, w->v->notation->first_state);
}

/* The closure items of one nonterminal have the same lookaheads, so those are typed once. */
static uint32_t share_lookaheads(GridWork *w, uint32_t row) {
    const Grammar *g = w->v->g;
    const char *lookaheads = AnswerGrid_cell(w->grid, (Spot){row, LOOKAHEADS});
    CoreId core = item_in(GridWork_cell(w, (Spot){row, ITEM}));
    for (; core != NONE && Core_dot(g, core) == 0 && row + 1 < w->grid->rows.count; row++) {
        CoreId next = item_in(GridWork_cell(w, (Spot){row + 1, ITEM}));
        if (next == NONE || Core_dot(g, next) > 0 || Core_lhs(g, next) != Core_lhs(g, core) ||
            !Text_equal(GridWork_row_name(w, row), GridWork_row_name(w, row + 1)) ||
            *AnswerGrid_cell(w->grid, (Spot){row + 1, LOOKAHEADS}))
            break;
        AnswerGrid_set(w->arena, w->grid, (Spot){row + 1, LOOKAHEADS}, lookaheads);
    }
    return row;
}

/* An empty item at the end begins the next state. */
static uint32_t complete(GridWork *w, Spot at) {
    if (at.column == ITEM && *AnswerGrid_cell(w->grid, at))
        return ItemForm_spell_out(w, at.row);
    if (at.column == ITEM && at.row + 1 >= w->grid->rows.count) {
        ItemForm_add_state(w, at.row, w->v->notation->first_state);
        return at.row - 1;
    }
    return at.column == LOOKAHEADS && at.column < goto_column(w->grid) ? share_lookaheads(w, at.row)
                                                                       : at.row;
}

GridChoices ItemForm_choices(GridWork *w, Spot at) {
    const View *v = w->v;
    GridChoices choices = {0};
    for (ProductionId p = !v->c->is_augmented; at.column == ITEM && p < v->g->productions.count;
         p++) {
        Line item = Show_core(v, v->g->productions.at[p].first);
        PUSH(v->arena, choices, {item, Line_text(v->arena, item)});
    }
    return choices;
}

void ItemForm_move_dot(GridWork *w, Spot at, bool to_right) {
    const Grammar *g = w->v->g;
    at.column = ITEM;
    CoreId core = item_in(GridWork_cell(w, at));
    if (core != NONE && (to_right ? Core_next(g, core) != NONE : Core_dot(g, core) > 0))
        GridWork_set(w, at, Show_core(w->v, to_right ? core + 1 : core - 1));
}

/* The student's states, while they are put into a diagram. */
typedef struct {
    GridWork *w;
    Pool states;   /* by name, in the order of their rows */
    Groups rows;   /* by state */
    Indices drawn; /* the state of each node */
    Diagram diagram;
} Sketch;

/* Gives the word after the dot of an item that has been spelt out, or NULL. Reading each item in
 * full would be too slow for a picture that follows every key. */
static const char *after_dot(const View *v, const char *item) {
    const char *dot = Text_format(v->arena, " %s ", v->notation->dot);
    const char *next = strstr(item, dot);
    next = next ? next + strlen(dot) : NULL;
    return next ? Text_copy(v->arena, next, strcspn(next, " ")) : NULL;
}

static void add_edge(Sketch *s, DiagramNode *node, uint32_t row) {
    enum { MOST_NODES = 16 };
    const View *v = s->w->v;
    const char *name = state_in(GridWork_cell(s->w, (Spot){row, goto_column(s->w->grid)}));
    const char *symbol = name ? after_dot(v, AnswerGrid_cell(s->w->grid, (Spot){row, ITEM})) : NULL;
    if (!symbol || !*symbol)
        return;
    uint32_t state = Pool_find_text(&s->states, name);
    DiagramEdge edge = {
        .target = Indices_find(&s->drawn, state),
        .label = Line_of(v, ROLE_TERMINAL, symbol),
        .name = Line_of(v, ROLE_STATE, Text_format(v->arena, "%s%s", v->notation->state, name))};
    FOR_EACH (const DiagramEdge, known, node->edges)
        if (Text_equal(known->label.at->text, edge.label.at->text))
            return;
    edge.finds_target = state != NONE && edge.target == NONE && s->drawn.count < MOST_NODES;
    if (edge.finds_target) {
        edge.target = s->drawn.count;
        PUSH(v->arena, s->drawn, state);
    }
    PUSH(v->arena, node->edges, edge);
}

/* A box shows the first item of its state, which is enough to know it by. */
static void draw_from(Sketch *s, uint32_t root, uint32_t focus) {
    const View *v = s->w->v;
    s->drawn = (Indices){0};
    s->diagram = (Diagram){0};
    PUSH(v->arena, s->drawn, root);
    for (uint32_t i = 0; i < s->drawn.count; i++) {
        uint32_t state = s->drawn.at[i];
        Indices rows = Groups_at(s->rows, state);
        DiagramNode node = {.title = Line_of(v, ROLE_STATE,
                                             Text_format(v->arena, "%s%s", v->notation->state,
                                                         Pool_text(&s->states, state))),
                            .lower_part = NONE,
                            .height = 1,
                            .light = state == focus ? LIGHT_NEW : LIGHT_NONE};
        PUSH(v->arena, node.rows,
             Show_text(v, AnswerGrid_cell(s->w->grid, (Spot){rows.at[0], ITEM})));
        node.width = MAX(Line_width(node.title), Line_width(node.rows.at[0]));
        FOR_EACH (const uint32_t, row, rows)
            add_edge(s, &node, *row);
        PUSH(v->arena, s->diagram, node);
    }
}

/* It is drawn from the first state; or from the one at hand, if that would not be in the picture.
 */
static Sheet *picture(GridWork *w, Spot at) {
    const View *v = w->v;
    Sketch s = {.w = w, .states = Pool_make(v->arena)};
    uint32_t count = w->grid->rows.count;
    uint32_t *state_of = NEW_ARRAY(v->arena, uint32_t, count);
    for (uint32_t row = 0; row < count; row++) {
        const char *written = AnswerGrid_cell(w->grid, (Spot){row, STATE});
        bool is_same =
            row > 0 &&
            (!*written || Text_equal(written, AnswerGrid_cell(w->grid, (Spot){row - 1, STATE})));
        const char *name = is_same ? NULL : state_of_row(w, row);
        state_of[row] =
            is_same ? state_of[row - 1] : Pool_intern_text(&s.states, name ? name : "?");
    }
    if (count == 0)
        return NULL;
    s.rows = Groups_make(v->arena, state_of, count, s.states.entries.count);
    uint32_t focus = state_of[MIN(at.row, count - 1)];
    draw_from(&s, 0, focus);
    if (Indices_find(&s.drawn, focus) == NONE)
        draw_from(&s, focus, focus);
    return FigureSheet_make(v, Line_prose(v, _("Your automaton")),
                            Diagram_draw(v, s.diagram, Indices_find(&s.drawn, focus)));
}

const PartForm ITEM_FORM = {help,
                            blank,
                            solve,
                            read,
                            .keys = keys,
                            .scope = scope,
                            .consults = "first",
                            .needs_earlier = has_lookaheads,

                            .prepare = prepare,
                            .complete = complete,
                            .choices = ItemForm_choices,
                            .move_dot = ItemForm_move_dot,
                            .picture = picture};
