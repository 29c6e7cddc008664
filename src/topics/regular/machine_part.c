/* A student's own machine: a table in a grid or on paper, marked up to the names of its states. */

#include "topics/regular/machine_part.h"
#include "model/regular/difference.h"
#include "present/marking/answer_sheet.h"
#include "present/marking/finder.h"
#include "present/marking/marking.h"
#include "read/regular/machine_text.h"
#include "topics/parts/usual_parts.h"
#include "topics/regular/regular.h"
#include "topics/regular/show_machine.h"

static const Machine *right_machine(const View *v) {
    return Regular_of(v->c)->latest;
}

static Line name(const View *v) {
    return Line_prose(v, Regular_of(v->c)->subset || Regular_of(v->c)->partition ? _("DFA")
                                                                                 : _("NFA"));
}

bool MachinePart_report_difference(Marking *m, const View *v, const Machine *own) {
    const Machine *machines[] = {Regular_of(v->c)->given, own};
    bool differs = false;
    for (int side = 0; side < 2; side++) {
        Indices word = {0};
        if (!Difference_find(v->arena, machines[side], machines[1 - side], &word))
            continue;
        Line why = SAY(v,
                       side == 0 ? _("Your answer lacks the word  {1}")
                                 : _("Your answer should not have the word  {1}"),
                       Show_word(v, machines[side], word));
        Marking_add(m, v,
                    (Mistake){.row = Line_prose(v, _("Language")),
                              .why = why,
                              .kind = _("another language")});
        differs = true;
    }
    return differs;
}

/* Pairs the student's states with the right ones, by walking both machines from their starts. */
typedef struct {
    const Machine *own;
    const Machine *right;
    const bool *is_live;     /* by state of the student's */
    MachineStateId *partner; /* by right state, or NONE */
    MachineStateId *meant;   /* by state of the student's, or NONE */
} Pairing;

static MachineStateId own_next(const Pairing *p, MachineStateId state, Letter letter) {
    Letter own = Machine_letter(p->own, p->right->letters.at[letter]);
    return own == NONE ? NONE : Machine_next(p->own, p->partner[state], own);
}

/* The walk does not trust the cell `doubted`, so that one slip does not pair all else wrongly. */
static Pairing pair_states(Arena *arena, Pairing p, CellId doubted) {
    p.partner = memset(NEW_ARRAY(arena, MachineStateId, p.right->names.count), 0xFF,
                       p.right->names.count * sizeof(MachineStateId));
    p.meant = memset(NEW_ARRAY(arena, MachineStateId, p.own->names.count), 0xFF,
                     p.own->names.count * sizeof(MachineStateId));
    Indices found = {0};
    PUSH(arena, found, p.right->start);
    p.partner[p.right->start] = p.own->start;
    p.meant[p.own->start] = p.right->start;
    for (uint32_t i = 0; i < found.count; i++) {
        for (Letter letter = 0; letter < p.right->letters.count; letter++) {
            MachineStateId next = Machine_next(p.right, found.at[i], letter);
            MachineStateId own = own_next(&p, found.at[i], letter);
            if (next == NONE || own == NONE || p.partner[next] != NONE || p.meant[own] != NONE ||
                found.at[i] * p.right->letters.count + letter == doubted)
                continue;
            p.partner[next] = own;
            p.meant[own] = next;
            PUSH(arena, found, next);
        }
    }
    return p;
}

/* The letter past the last stands for whether the state accepts. A dead state may be written out.
 */
static bool is_right(const Pairing *p, MachineStateId state, Letter letter) {
    if (p->partner[state] == NONE)
        return false;
    if (letter == p->right->letters.count)
        return Machine_accepts(p->right, state) == Machine_accepts(p->own, p->partner[state]);
    MachineStateId next = Machine_next(p->right, state, letter);
    MachineStateId own = own_next(p, state, letter);
    if (next == NONE)
        return own == NONE || (!p->is_live[own] && p->meant[own] == NONE);
    return own != NONE && own == p->partner[next];
}

static uint32_t count_right(const Pairing *p) {
    uint32_t count = 0;
    for (MachineStateId state = 0; state < p->right->names.count; state++)
        for (Letter letter = 0; letter <= p->right->letters.count; letter++)
            count += is_right(p, state, letter);
    return count;
}

static Pairing best_pairing(Arena *arena, const Machine *own, const Machine *right) {
    enum { MOST_DOUBTED = 400 };
    Pairing plain = {own, right, Machine_live_states(arena, own), NULL, NULL};
    Pairing best = pair_states(arena, plain, NONE);
    uint32_t cells = right->names.count * right->letters.count;
    for (CellId cell = 0; cell < cells && cells <= MOST_DOUBTED; cell++) {
        Pairing other = pair_states(arena, plain, cell);
        best = count_right(&other) > count_right(&best) ? other : best;
    }
    return best;
}

static void report_cell(Marking *m, const View *v, const Pairing *p, MachineStateId state,
                        Letter letter) {
    Line own = Show_machine_state(v, p->own, p->partner[state]);
    Mistake mistake = {.row = own,
                       .kind = _("a wrong edge"),
                       .where = Whereabouts_of(v->arena, p->partner[state], NONE, 0)};
    if (letter == p->right->letters.count) {
        mistake.kind = _("accepting or not");
        mistake.why = SAY(v,
                          Machine_accepts(p->right, state) ? _("Your state {1} should accept.")
                                                           : _("Your state {1} should not accept."),
                          own);
    } else {
        MachineStateId next = Machine_next(p->right, state, letter);
        Line target = next == NONE ? Line_prose(v, _("no state"))
                                   : (p->partner[next] == NONE
                                          ? Line_prose(v, _("a state of its own"))
                                          : Show_machine_state(v, p->own, p->partner[next]));
        mistake.column = Show_letter(v, p->right, letter);
        mistake.where = Whereabouts_of(v->arena, p->partner[state],
                                       Machine_letter(p->own, p->right->letters.at[letter]), 0);
        mistake.why =
            SAY(v, _("On {2}, your state {1} should lead to {3}."), own, mistake.column, target);
    }
    Marking_add(m, v, mistake);
}

static Credit mark_dfa(Marking *m, const View *v, const Machine *own) {
    const Machine *right = right_machine(v);
    Pairing p = best_pairing(v->arena, own, right);
    Credit credit = {.right = count_right(&p),
                     .total = right->names.count * (right->letters.count + 1.0)};
    for (MachineStateId state = 0; state < right->names.count; state++)
        for (Letter letter = 0; letter <= right->letters.count && p.partner[state] != NONE;
             letter++)
            if (!is_right(&p, state, letter))
                report_cell(m, v, &p, state, letter);
    for (MachineStateId state = 0, dead = 0; state < own->names.count; state++) {
        if (p.meant[state] != NONE || (!p.is_live[state] && dead++ == 0))
            continue;
        credit.total++;
        Marking_add(
            m, v,
            (Mistake){.row = Show_machine_state(v, own, state),
                      .kind = _("a state too many"),
                      .where = Whereabouts_of(v->arena, state, NONE, 0),
                      .why =
                          SAY(v, _("Your state {1} is none of those that the construction gives."),
                              Show_machine_state(v, own, state))});
    }
    return credit;
}

/* Books differ in the details of Thompson's NFA, so any will do that has its form. */
static bool has_thompson_form(const Machine *m) {
    uint32_t accepting = 0;
    for (MachineStateId state = 0; state < m->names.count; state++)
        accepting += Machine_accepts(m, state);
    FOR_EACH (const Arc, arc, m->arcs) {
        const Arc *first = &m->arcs.at[Groups_at(m->out, arc->from).at[0]];
        if (arc->to == m->start || Machine_accepts(m, arc->from) ||
            (first->to != arc->to && (arc->on != NONE || first->on != NONE)))
            return false;
    }
    return accepting == 1;
}

static Credit mark(Marking *m, const View *v, const WorkPart *part) {
    const Machine *own = part->machine;
    bool wants_dfa = right_machine(v) != Regular_of(v->c)->given;
    if (wants_dfa && Machine_is_deterministic(own)) {
        Credit credit = mark_dfa(m, v, own);
        credit.total += MachinePart_report_difference(m, v, own) && credit.right == credit.total;
        return credit;
    }
    bool has_form = !wants_dfa && has_thompson_form(own);
    if (!has_form)
        Marking_add(
            m, v,
            (Mistake){.row = name(v),
                      .kind = _("another construction"),
                      .why = Line_prose(
                          v, wants_dfa
                                 ? _("The automaton is not deterministic.")
                                 : _("In Thompson's NFA no edge enters the start, none leaves the "
                                     "one accepting state, and only empty edges branch."))});
    return (Credit){.right = MachinePart_report_difference(m, v, own) ? has_form : 2 + 2 * has_form,
                    .total = 4};
}

static void take_machine(const View *v, WorkPart *part, const Machine *machine,
                         const Diagnostics *said) {
    part->machine = machine;
    if (!machine) {
        part->status = PART_UNREAD;
        part->place = Show_text(v, Diagnostics_first_error(said));
    }
}

void MachinePart_pass_working(Finder *f) {
    FOR_RANGE (line, f->lines)
        if (!f->paper.at[line].is_taken && f->is_sure)
            Paper_recognise(&f->paper, (Indices){&line, 1, 0}, CONTENT_WORKING);
}

static Strings texts_of(Arena *arena, const PaperLine *line) {
    Strings cells = {0};
    FOR_EACH (const GridCell, cell, line->cells)
        PUSH(arena, cells, cell->text);
    return cells;
}

static bool is_row(const PaperLine *line) {
    return !line->is_taken && (line->cells.count > 1 || strchr(line->plain, ' '));
}

/* Gives the lines of the table that has its start state in this line. */
static Indices table_around(const Finder *f, Arena *arena, uint32_t start) {
    uint32_t width = f->paper.at[start].cells.count;
    Indices lines = {0};
    uint32_t first = start;
    for (uint32_t above = Paper_line_above(&f->paper, first);
         above != NONE && Finder_covers(f, above) && above + 2 >= first &&
         f->paper.at[above].cells.count + 1 >= width && f->paper.at[above].cells.count > 1;
         above = Paper_line_above(&f->paper, first))
        first = above;
    for (uint32_t line = first;
         line < f->lines.end && (line <= start || f->paper.at[line].cells.count > 1); line++)
        if (*f->paper.at[line].plain)
            PUSH(arena, lines, line);
    return lines;
}

/* The answer is the last table of the task, and the tables before it are the way there. */
static void find(Finder *f, const View *v, WorkPart *part) {
    Phrases all = {0};
    Indices lines = {0};
    uint32_t start = NONE;
    FOR_RANGE (line, f->lines) {
        const PaperLine *at = &f->paper.at[line];
        start = is_row(at) && at->cells.count > 1 && MachineText_marks_start(at->plain) &&
                        !strstr(at->plain, "─")
                    ? line
                    : start;
        if (*at->plain && !at->is_taken) {
            PUSH(v->arena, all, {at->plain, {at->file, at->number, NULL, 0}});
            PUSH(v->arena, lines, line);
        }
    }
    Diagnostics said = Diagnostics_make(v->arena);
    if (start != NONE) {
        lines = table_around(f, v->arena, start);
        MachineRows rows = {0};
        FOR_EACH (const uint32_t, line, lines)
            PUSH(v->arena, rows, {texts_of(v->arena, &f->paper.at[*line]), {0}});
        Finder_take(f, part, lines);
        take_machine(v, part, MachineText_read_table(v->arena, rows, &said), &said);
    } else if (MachineText_is_evident(v->arena, all)) {
        Finder_take(f, part, lines);
        take_machine(v, part, MachineText_read(v->arena, all, &said), &said);
    }
    if (part->status == PART_READ)
        MachinePart_pass_working(f);
}

static const char *help(const View *v) {
    (void)v;
    return _("Give each state a row and any name. Put -> before the start, and * before each state "
             "that accepts.");
}

static void blank(GridWork *w) {
    const Machine *m = right_machine(w->v);
    Indices columns = Machine_columns(w->v->arena, m);
    GridWork_add_column(w, Line_prose(w->v, _("State")));
    FOR_EACH (const Letter, letter, columns)
        GridWork_add_column(w, Show_letter(w->v, m, *letter));
    w->grid->row_kind = ROWS_FREE;
    w->grid->given = 0;
}

static void solve(GridWork *w) {
    const Machine *m = right_machine(w->v);
    Indices columns = Machine_columns(w->v->arena, m);
    for (MachineStateId state = 0; state < m->names.count; state++) {
        GRID_ADD(w, Show_marked_state(w->v, m, state));
        for (uint32_t i = 0; i < columns.count; i++)
            GridWork_set(w, (Spot){state, i + 1}, Show_targets(w->v, m, state, columns.at[i]));
    }
}

static void read_grid(GridWork *w, WorkPart *part) {
    MachineRows rows = {0};
    PUSH(w->v->arena, rows, {w->grid->head, {0}});
    for (uint32_t row = 0; row < w->grid->rows.count; row++) {
        if (Cells_are_blank(w->grid->rows.at[row], 0))
            continue;
        for (uint32_t column = 0; column < w->grid->head.count; column++)
            GridWork_note(w, part, rows.count - 1, column - 1, (Spot){row, column});
        PUSH(w->v->arena, rows, {w->grid->rows.at[row], {0}});
    }
    Diagnostics said = Diagnostics_make(w->v->arena);
    take_machine(w->v, part, MachineText_read_table(w->v->arena, rows, &said), &said);
}

Lines MachinePart_given(const View *v) {
    const Machine *m = Regular_of(v->c)->given;
    Lines lines = {0};
    if (Regular_expression(v->c)) {
        PUSH(v->arena, lines, Line_of(v, ROLE_TERMINAL, Regular_expression(v->c)->text));
        return lines;
    }
    Indices columns = Machine_columns(v->arena, m);
    for (MachineStateId state = 0; state < m->names.count; state++) {
        Line line = Show_marked_state(v, m, state);
        FOR_EACH (const Letter, letter, columns)
            if (Machine_next(m, state, *letter) != NONE)
                Line_list(v, &line, "  ",
                          SAY(v, "{1}: {2}", Show_letter(v, m, *letter),
                              Show_targets(v, m, state, *letter)));
        PUSH(v->arena, lines, line);
    }
    return lines;
}

static const PartForm FORM = {help, blank, solve, read_grid, .grammar = MachinePart_given};

const PartKind MACHINE_PART = {.form = &FORM,
                               .key = "table",
                               .weight = WEIGHT_OF_TABLE,
                               .content = CONTENT_TABLE,
                               .name = name,
                               .find = find,
                               .mark = mark};
