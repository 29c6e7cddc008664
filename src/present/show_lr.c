#include "present/show_lr.h"

#include "base/text.h"
#include "present/show.h"

Line Show_with_lookaheads(const View *v, Line core, Line lookaheads) {
    if (lookaheads.count == 0)
        return core;
    return CAT(v, core, Show_sign(v, v->notation->lookaheads == LOOKAHEADS_COMMA ? ", " : "; "),
               lookaheads);
}

const char *Show_lookahead_separator(const View *v) {
    if (v->notation->lookaheads == LOOKAHEADS_SEMICOLON)
        return " | ";
    bool needs_room =
        Grammar_find_terminal(v->g, "/") != NONE || (!v->short_names && v->c->la->k > 1);
    return needs_room ? " / " : "/";
}

static SetId fresh_lookaheads(const View *v, const Automaton *a, ItemId item) {
    SetId now = Item_lookaheads_at(a, item, v->at.step);
    if (!View_is_screen(v) || !View_is_news(v, v->at.step) || View_step(v).kind == STEP_OPEN)
        return EMPTY_SET;
    SetId before = a->items.at[item].born == v->at.step
                       ? EMPTY_SET
                       : Item_lookaheads_at(a, item, v->at.step - 1);
    return now == before ? EMPTY_SET : Sets_minus(v->c->la->sets, now, before);
}

static bool is_new_item(const View *v, const Automaton *a, ItemId item) {
    return View_is_news(v, a->items.at[item].born) && View_step(v).kind != STEP_OPEN;
}

Line Show_item(const View *v, const Automaton *a, ItemId item) {
    Fact fact = Fact_in(v->c, a, FACT_ITEM, item, 0);
    Line core = Line_about(Show_core(v, a->items.at[item].core), fact,
                           View_mark(v, fact, is_new_item(v, a, item)));
    bool was_asked = v->asked && v->asked->skill == SKILL_LOOKAHEADS && item < v->asked->subject &&
                     Item_next(a, item) == NONE;
    ShownSet set = {was_asked ? Item_lookaheads(a, item) : Item_lookaheads_at(a, item, v->at.step),
                    fresh_lookaheads(v, a, item), Fact_in(v->c, a, FACT_LOOKAHEAD, item, 0), false};
    return set.members == EMPTY_SET
               ? core
               : Show_with_lookaheads(v, core, Show_members(v, set, Show_lookahead_separator(v)));
}

Line Show_plain_item(const View *v, const Automaton *a, ItemId item) {
    View brief = *v;
    brief.most = v->short_names ? 8 : 4;
    ShownSet set = {.members = Item_lookaheads_at(a, item, v->at.step)};
    Line line = Show_with_lookaheads(v, Show_core(v, a->items.at[item].core),
                                     Show_members(&brief, set, Show_lookahead_separator(v)));
    return CAT(v, Show_sign(v, "["), line, Show_sign(v, "]"));
}

static bool is_about_item(const View *v, Fact fact, const Automaton *a, ItemId item) {
    return (fact.kind == FACT_ITEM || fact.kind == FACT_LOOKAHEAD) && fact.id == item &&
           Fact_automaton(v->c, fact) == a;
}

Mark Show_item_mark(const View *v, const Automaton *a, ItemId item) {
    if (v->cursor.kind != FACT_NONE
            ? is_about_item(v, v->cursor, a, item)
            : is_new_item(v, a, item) || fresh_lookaheads(v, a, item) != EMPTY_SET)
        return MARK_NEW;
    FOR_EACH (const Fact, premise, v->premises)
        if (is_about_item(v, *premise, a, item))
            return MARK_PREMISE;
    return MARK_NONE;
}

uint32_t Show_label(const View *v, const Automaton *a, StateId state) {
    return a == v->c->automaton ? Construction_label(v->c, state) : state;
}

Line Show_state_labelled(const View *v, uint32_t label) {
    return Line_of(v, ROLE_STATE, Text_format(v->arena, "%s%u", v->notation->state, label));
}

Line Show_state(const View *v, const Automaton *a, StateId state) {
    return Show_state_labelled(v, Show_label(v, a, state));
}

Line Show_edge(const View *v, SymbolId symbol) {
    return CAT(v, Show_text(v, " "), Show_sign(v, "─"), Show_symbol(v, symbol),
               Show_sign(v, v->charset == CHARSET_UNICODE ? "→ " : "-> "));
}

Line Show_goto(const View *v, const Automaton *a, StateId state, SymbolId symbol) {
    return CAT(v, Line_of(v, ROLE_WORD, "goto"), Show_sign(v, "("), Show_state(v, a, state),
               Show_sign(v, ", "), Show_symbol(v, symbol), Show_sign(v, ")"));
}

static Line show_prediction(const View *v, ProductionId p) {
    if (v->notation->ll_by_lookahead)
        return CAT(v, Show_sign(v, "("), Show_tight(v, Grammar_rhs(v->g, p)), Show_sign(v, ", "),
                   Show_production_number(v, p), Show_sign(v, ")"));
    return Show_production(v, p);
}

Line Show_verb(const View *v, Verb verb, Line target, ProductionId p) {
    static const char *const WORDS[][2] = {[VERB_SHIFT] = {"s", "shift "},
                                           [VERB_REDUCE] = {"r", "reduce "},
                                           [VERB_ACCEPT] = {"acc", "accept"},
                                           [VERB_MATCH] = {"match", "match"},
                                           [VERB_ERROR] = {"error", "error"}};
    if (verb == VERB_GOTO)
        return target;
    if (verb == VERB_PREDICT)
        return p == NONE ? Show_sign(v, "?") : show_prediction(v, p);
    if (verb == VERB_SHIFT && target.count == 0)
        return Line_of(v, ROLE_WORD, "shift");
    Line word = Line_of(v, ROLE_WORD, WORDS[verb][v->notation->long_actions]);
    if (verb == VERB_REDUCE)
        target = p == NONE ? Show_sign(v, "?") : Show_production_number(v, p);
    return verb == VERB_SHIFT || verb == VERB_REDUCE ? CAT(v, word, target) : word;
}

Line Show_action(const View *v, Action action) {
    bool has_state =
        action.kind == ACTION_GOTO || (action.kind == ACTION_SHIFT && !v->c->table->by_state);
    return Show_verb(v, Verb_of(action.kind),
                     has_state ? Show_number(v, Construction_label(v->c, action.target))
                               : (Line){0},
                     action.target);
}

Line Show_row(const View *v, RowId row) {
    return Construction_is_ll(v->c) ? Show_symbol(v, Construction_row_symbol(v->c, row))
                                    : Show_number(v, Construction_label(v->c, row));
}

static Line indexed(const View *v, const char *name, Line first, Line second) {
    Line_list(v, &first, ", ", second);
    return CAT(v, Line_of(v, ROLE_WORD, name), Show_sign(v, "["), first, Show_sign(v, "]"));
}

Line Show_cell(const View *v, Cell cell) {
    Line row = Show_row(v, cell.row);
    if (v->c->table->by_state)
        return indexed(v, "ACTION", (Line){0}, row);
    Line column = Show_lookahead(v, cell.column);
    if (!Construction_is_ll(v->c))
        return indexed(v, "ACTION", row, column);
    return v->notation->ll_by_lookahead ? indexed(v, "M", column, row)
                                        : indexed(v, "M", row, column);
}

Line Show_cell_of(const View *v, EntryId entry) {
    Cell cell = Table_cell_of(v->c->table, entry);
    if (Table_action(v->c->table, entry).kind != ACTION_GOTO)
        return Show_cell(v, cell);
    return indexed(v, "GOTO", Show_row(v, cell.row), Show_symbol(v, cell.column));
}

Line Show_actions(const View *v, Indices entries) {
    enum { MOST = 6 };
    Line line = {0};
    uint32_t shown = MIN(entries.count, MOST);
    for (uint32_t i = 0; i < shown; i++) {
        Line action = Show_action(v, Table_action(v->c->table, entries.at[i]));
        if (i > 0 && i + 1 == entries.count)
            line = SAY(v, _("{1} and {2}"), line, action);
        else
            Line_list(v, &line, ", ", action);
    }
    if (shown < entries.count)
        Line_put(v, &line, ROLE_SIGN, ", …");
    return line;
}
