#include "topics/regular/show_machine.h"

#include "present/figure/diagram.h"
#include "present/figure_sheet.h"
#include "topics/regular/regular.h"

enum { MOST_DRAWN = 300 };

Line Show_letter(const View *v, const Machine *m, Letter letter) {
    return letter == NONE ? Show_empty(v) : Line_of(v, ROLE_TERMINAL, m->letters.at[letter]);
}

Line Show_word(const View *v, const Machine *m, Indices word) {
    Line line = {0};
    FOR_EACH (const Letter, letter, word)
        Line_list(v, &line, " ", Show_letter(v, m, *letter));
    return word.count > 0 ? line : Show_empty(v);
}

Line Show_machine_state(const View *v, const Machine *m, MachineStateId state) {
    return Line_of(v, ROLE_STATE, state == NONE ? "∅" : m->names.at[state]);
}

Line Show_machine_states(const View *v, const Machine *m, Indices states) {
    enum { MOST_ON_SCREEN = 24 };
    Line line = {0};
    uint32_t shown = v->is_screen ? MIN(states.count, MOST_ON_SCREEN) : states.count;
    for (uint32_t i = 0; i < shown; i++) {
        Line_put(v, &line, ROLE_SIGN, i > 0 ? "," : "");
        Line_add(v, &line, Show_machine_state(v, m, states.at[i]));
    }
    return CAT(v, Show_sign(v, "{"), line, Show_sign(v, shown < states.count ? ",…}" : "}"));
}

Line Show_marked_state(const View *v, const Machine *m, MachineStateId state) {
    return CAT(v, Show_sign(v, state == m->start ? "→" : ""),
               Show_sign(v, Machine_accepts(m, state) ? "*" : ""), Show_machine_state(v, m, state));
}

Line Show_targets(const View *v, const Machine *m, MachineStateId state, Letter letter) {
    Indices targets = Machine_move(v->arena, m, (Indices){&state, 1, 0}, letter);
    if (targets.count == 0)
        return Show_sign(v, "-");
    return targets.count == 1 ? Show_machine_state(v, m, targets.at[0])
                              : Show_machine_states(v, m, targets);
}

Indices Machine_columns(Arena *arena, const Machine *m) {
    Indices columns = {0};
    for (Letter letter = 0; letter < m->letters.count; letter++)
        PUSH(arena, columns, letter);
    FOR_EACH (const Arc, arc, m->arcs)
        if (arc->on == NONE && columns.count == m->letters.count)
            PUSH(arena, columns, NONE);
    return columns;
}

typedef struct {
    Sheet sheet;
    const Machine *m;
    Indices columns;
    Indices lit;
} TableSheet;

static void make_row(const Sheet *sheet, const View *v, uint32_t state, Line *cells) {
    const TableSheet *self = (const TableSheet *)sheet;
    Light light =
        v->is_screen && Indices_find(&self->lit, state) != NONE ? LIGHT_PREMISE : LIGHT_NONE;
    cells[0] = CAT(v, Show_light(v, light),
                   Line_about(Show_marked_state(v, self->m, state), (Fact){0}, light));
    for (uint32_t i = 0; i < self->columns.count; i++)
        cells[i + 1] = Show_targets(v, self->m, state, self->columns.at[i]);
}

Sheet *MachineSheet_table(const View *v, Line title, const Machine *m, Indices lit) {
    Indices columns = Machine_columns(v->arena, m);
    TableSheet *self = SHEET_NEW(TableSheet, v, title, columns.count + 1);
    Lines head = {0};
    PUSH(v->arena, head, CAT(v, Show_light(v, LIGHT_NONE), Line_prose(v, _("State"))));
    FOR_EACH (const Letter, letter, columns)
        PUSH(v->arena, head, Show_letter(v, m, *letter));
    *self = (TableSheet){self->sheet, m, columns, lit};
    Sheet_set_head(&self->sheet, head.at, head.count);
    self->sheet.kind = SHEET_GRID;
    self->sheet.make = make_row;
    self->sheet.row_count = m->names.count;
    self->sheet.fixed = 1;
    self->sheet.focus_row = lit.count > 0 ? lit.at[0] : NONE;
    return &self->sheet;
}

Sheet *MachineSheet_any(const View *v, const Machine *m, Indices lit) {
    const Expression *expression = Regular_expression(v->c);
    Line title = Line_prose(v, Machine_is_deterministic(m) ? _("DFA") : _("NFA"));
    if (expression && m == &expression->thompson->nfa && m->names.count <= MOST_DRAWN)
        return FigureSheet_make(v, Line_prose(v, _("NFA")),
                                ThompsonFigure_draw(v, expression->regex.count, lit));
    return MachineSheet_table(v, title, m, lit);
}

/* The arcs between two states are one edge, with all their letters. */
static void add_edge(const View *v, DiagramNode *node, DiagramEdge edge) {
    FOR_EACH (DiagramEdge, known, node->edges) {
        if (known->target != edge.target)
            continue;
        if (!edge.is_hidden)
            Line_list(v, &known->label, ",", edge.label);
        return;
    }
    PUSH(v->arena, node->edges, edge);
}

Figure MachineFigure_draw(const View *v, const Machine *m, uint32_t arc_count) {
    if (m->names.count > MOST_DRAWN)
        return (Figure){0};
    Indices states = {0};
    Diagram diagram = {0};
    PUSH(v->arena, states, m->start);
    PUSH(v->arena, diagram, {.lower_part = NONE});
    for (uint32_t node = 0; node < states.count; node++) {
        diagram.at[node].title = Show_marked_state(v, m, states.at[node]);
        diagram.at[node].width = Line_width(diagram.at[node].title);
        Indices arcs = Groups_at(m->out, states.at[node]);
        FOR_EACH (const ArcId, id, arcs) {
            const Arc *arc = &m->arcs.at[*id];
            bool is_new = Indices_find(&states, arc->to) == NONE;
            if (is_new) {
                PUSH(v->arena, states, arc->to);
                PUSH(v->arena, diagram, {.lower_part = NONE, .is_hidden = *id >= arc_count});
            }
            add_edge(v, &diagram.at[node],
                     (DiagramEdge){Indices_find(&states, arc->to), is_new,
                                   Show_letter(v, m, arc->on), Show_machine_state(v, m, arc->to),
                                   LIGHT_NONE, *id >= arc_count});
        }
    }
    return Diagram_draw(v, diagram, NONE);
}

static bool is_result(const View *v, const Machine *m) {
    return m == Regular_of(v->c)->latest && !Regular_of(v->c)->elimination;
}

void MachineResult_json(Json *j, const View *v, const Machine *m) {
    if (!is_result(v, m))
        return;
    Json_begin(Json_key(Json_on_new_line(j), "automaton"), "{");
    Json_number(Json_key(j, "states"), m->names.count);
    Json_number(Json_key(j, "start"), m->start);
    Json_begin(Json_key(j, "accepting"), "[");
    for (MachineStateId state = 0; state < m->names.count; state++)
        if (Machine_accepts(m, state))
            Json_number(j, state);
    Json_end(j, "]");
    Json_begin(Json_key(j, "edges"), "[");
    FOR_EACH (const Arc, arc, m->arcs) {
        Json_begin(Json_on_new_line(j), "{");
        Json_number(Json_key(j, "from"), arc->from);
        if (arc->on == NONE)
            Json_raw(Json_key(j, "on"), "null");
        else
            Json_string(Json_key(j, "on"), m->letters.at[arc->on]);
        Json_number(Json_key(j, "to"), arc->to);
        Json_end(j, "}");
    }
    Json_end(j, "]}");
}

void MachineResult_print_blank(Document *d, const View *v, const Machine *m) {
    enum { ROOM = 14 };
    if (is_result(v, m) && !v->c->method->reads_text)
        d->put(d, v, &(Block){.kind = BLOCK_ROOM, .number = ROOM});
}

void Typing_read_machine_states(Typing *t, const Machine *m) {
    static const char *const SEPARATORS = "{}, \t";
    for (t->s.at += strspn(t->s.at, SEPARATORS); *t->s.at; t->s.at += strspn(t->s.at, SEPARATORS)) {
        const char *name = Text_copy(t->s.arena, t->s.at, strcspn(t->s.at, SEPARATORS));
        MachineStateId state = 0;
        while (state < m->names.count && !Text_equal(m->names.at[state], name))
            state++;
        if (state == m->names.count) {
            Typing_stumble(t, _("the name of a state"));
            return;
        }
        Typing_add(t, (Part){.id = state});
        t->s.at += strlen(name);
    }
}

Parts Parts_of_indices(Arena *arena, Indices ids) {
    Parts parts = {0};
    FOR_EACH (const uint32_t, id, ids)
        PUSH(arena, parts, {.id = *id});
    return parts;
}
