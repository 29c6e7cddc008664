/* A walk through the automaton. The symbols along the way are a viable prefix. */
#include "tui/tools/openers.h"

#include "model/lr/lr_construction.h"
#include "present/automaton_kind.h"
#include "present/show.h"
#include "tui/widgets/help.h"
#include "tui/widgets/pager.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/scrolling.h"

typedef struct {
    Layer layer;
    Symbols prefix;
    bool goes_back; /* the incoming edges have the choice */
    uint32_t chosen;
} Walk;

/* A prompt may lie on top of it. */
static Walk *walk_of(const App *app) {
    return (Walk *)(app->top->mode->keeps_panes ? app->top->below : app->top);
}

static const Automaton *automaton_of(const App *app) {
    return Lr_of(App_task(app)->c)->automaton;
}

static const AutomatonKind *kind_of(const View *v) {
    return v->c->method->automaton;
}

static StateId present_state(const App *app) {
    Indices path = Automaton_path(app->frame, automaton_of(app), walk_of(app)->prefix);
    return LAST(path);
}

static Indices edges_of(const App *app, bool incoming) {
    const Automaton *a = automaton_of(app);
    StateId state = present_state(app);
    Range range = incoming ? (Range){0, a->edges.count} : a->states.at[state].edges;
    Indices edges = {0};
    FOR_RANGE (edge, range)
        if (!incoming || a->edges.at[edge].target == state)
            PUSH(app->frame, edges, edge);
    return edges;
}

typedef struct {
    Sheet sheet;
    Indices edges;
    bool incoming;
} EdgeSheet;

static void make_edge_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const EdgeSheet *self = (const EdgeSheet *)sheet;
    const Automaton *a = Lr_of(v->c)->automaton;
    EdgeId edge = self->edges.at[row];
    Line arrow = kind_of(v)->edge(v, a->edges.at[edge].symbol);
    cells[0] = self->incoming
                   ? CAT(v, kind_of(v)->state(v, a, Automaton_state_of_edge(a, edge)), arrow)
                   : CAT(v, arrow, kind_of(v)->state(v, a, a->edges.at[edge].target));
}

static Sheet *edges_sheet(const App *app, const View *v, bool incoming) {
    EdgeSheet *self =
        SHEET_NEW(EdgeSheet, v, Line_prose(v, incoming ? _("Comes from") : _("Leads to")), 1);
    Sheet *sheet = &self->sheet;
    self->edges = edges_of(app, incoming);
    self->incoming = incoming;
    sheet->make = make_edge_row;
    sheet->row_count = self->edges.count;
    sheet->kind = SHEET_MENU;
    sheet->wanted_width = v->short_names ? 12 : app->size.width / 5;
    sheet->focus_row = incoming == walk_of(app)->goes_back ? walk_of(app)->chosen : NONE;
    return sheet;
}

static Page compose(App *app, Layer *layer, const View *screen) {
    View *v = NEW(screen->arena, View);
    *v = View_of(*screen, screen->c);
    const Automaton *a = Lr_of(v->c)->automaton;
    Symbols prefix = ((const Walk *)layer)->prefix;
    Page page = {.heading = Line_of(v, ROLE_KEY, _("The automaton")),
                 .scene = {.columns = {{edges_sheet(app, v, true), NULL},
                                       {kind_of(v)->sheet(v, present_state(app)), NULL},
                                       {edges_sheet(app, v, false), NULL}},
                           .main = 1},
                 .note_height = 4};
    PUSH(v->arena, page.notes,
         Line_tail(v, kind_of(v)->path(v, Automaton_path(v->arena, a, prefix), prefix),
                   2 * app->size.width - 20));
    PUSH(v->arena, page.notes,
         SAY(v,
             _("{1} is a viable prefix, and these items are valid for it. Press d for the "
               "derivations that show it."),
             Line_tail(v, Show_symbols(v, prefix), 40)));
    return page;
}

static void set_prefix(App *app, Symbols prefix) {
    walk_of(app)->prefix.count = 0;
    FOR_EACH (const SymbolId, symbol, prefix)
        PUSH(app->top->arena, walk_of(app)->prefix, *symbol);
    walk_of(app)->chosen = 0;
    App_unpin(app);
}

static void go_back(App *app) {
    walk_of(app)->prefix.count -= walk_of(app)->prefix.count > 0;
    walk_of(app)->chosen = 0;
    App_unpin(app);
}

static void follow_edge(App *app) {
    const Automaton *a = automaton_of(app);
    Indices edges = edges_of(app, walk_of(app)->goes_back);
    if (walk_of(app)->chosen >= edges.count)
        return;
    EdgeId edge = edges.at[walk_of(app)->chosen];
    if (walk_of(app)->goes_back) {
        set_prefix(app, Automaton_prefix(app->frame, a, Automaton_state_of_edge(a, edge)));
        return;
    }
    PUSH(app->top->arena, walk_of(app)->prefix, a->edges.at[edge].symbol);
    walk_of(app)->chosen = 0;
    App_unpin(app);
}

static void move_choice(App *app) {
    walk_of(app)->chosen = Key_moves_choice(app->event.key, walk_of(app)->chosen,
                                            edges_of(app, walk_of(app)->goes_back).count);
}

static void change_side(App *app) {
    walk_of(app)->goes_back = !walk_of(app)->goes_back;
    walk_of(app)->chosen = 0;
}

typedef struct {
    Pager pager;
    Symbols prefix;
} PrefixPager;

static void write_prefix(App *app, const Pager *pager, Document *document, const View *v) {
    Symbols prefix = ((const PrefixPager *)pager)->prefix;
    App_refuses(app, _("The explanation"), kind_of(v)->explain_prefix(document, v, prefix));
}

static void explain(App *app, Symbols prefix) {
    PrefixPager *self = LAYER_NEW(PrefixPager, app, &PAGER_MODE);
    FOR_EACH (const SymbolId, symbol, prefix)
        PUSH(self->pager.layer.arena, self->prefix, *symbol);
    self->pager.heading = _("Viable prefix");
    self->pager.write = write_prefix;
    App_push(app, &self->pager.layer);
}

static void explain_present(App *app) {
    explain(app, walk_of(app)->prefix);
}

/* The walk goes as far as the string is viable. */
static bool accept_prefix(App *app, const char *text) {
    Diagnostics diagnostics = Diagnostics_make(app->frame);
    Symbols symbols = {0};
    bool is_sound = Sentence_read(
        app->frame, Notation_syntax(&app->lesson->notation, app->lesson->g, SENTENCE_SYMBOLS),
        (Phrase){text, {_("prefix"), 1, text, 0}}, &symbols, &diagnostics);
    App_report(app, &diagnostics);
    if (is_sound) {
        set_prefix(app,
                   (Symbols){symbols.at,
                             Automaton_path(app->frame, automaton_of(app), symbols).count - 1, 0});
        explain(app, symbols);
    }
    return is_sound;
}

static void ask_for_prefix(App *app) {
    Prompt_open(app, (Prompt){_("Prefix:"),
                              _("Type a string of terminals and nonterminals, to see whether it "
                                "can be on the parser's stack."),
                              accept_prefix});
}

static void click(App *app, const Hit *hit, uint32_t row) {
    (void)hit;
    if (row == NONE)
        return;
    walk_of(app)->goes_back = app->focus == 0;
    walk_of(app)->chosen = row;
    follow_edge(app);
}

static const Command COMMANDS[] = {
    {{UP_KEY, DOWN_KEY}, N_("↑↓"), N_("choose"), N_("move the choice"), move_choice, NULL, NULL},
    {{ENTER, RIGHT_KEY, ' '},
     N_("→"),
     N_("follow"),
     N_("walk along the chosen edge"),
     follow_edge,
     NULL,
     NULL},
    {{LEFT_KEY, BACKSPACE_KEY},
     N_("←"),
     N_("undo"),
     N_("one edge back along the path"),
     go_back,
     NULL,
     N_("Undo")},
    {{TAB},
     "Tab",
     N_("side"),
     N_("choose among the edges on the other side"),
     change_side,
     NULL,
     NULL},
    {{'i'},
     "i",
     N_("prefix"),
     N_("type a string of symbols, and see its path"),
     ask_for_prefix,
     NULL,
     N_("Try a prefix…")},
    {{'d'},
     "d",
     NULL,
     N_("a rightmost derivation for each valid item"),
     explain_present,
     NULL,
     N_("Derivations")},
    {{PAGE_UP_KEY, PAGE_DOWN_KEY, '<', '>'},
     "PgUp PgDn",
     NULL,
     N_("scroll the state"),
     Scrolling_by_key,
     NULL,
     NULL},
    COMMAND_BACK,
    COMMANDS_END,
};

static const Mode WALKING_MODE = {
    .compose = compose, .commands = {COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS}, .click = click};

void Walking_open(App *app) {
    View v = App_view(app);
    if (!v.c->method->automaton) {
        App_notice(app, "%s",
                   _("An LL table has no automaton; viable prefixes belong to the LR methods."));
        return;
    }
    App_push(app, App_new_layer(app, &WALKING_MODE, sizeof(Walk)));
    if (v.at.phase->prefix)
        set_prefix(app, v.at.phase->prefix(&v));
}
