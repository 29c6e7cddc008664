#include "topics/table/table_check.h"

#include "model/ll/ll_construction.h"
#include "tutor/matching/matching.h"
#include "tutor/practice/question.h"

/* An action that the usual rule passes over may be written or not. */
typedef struct {
    RowId row; /* NONE in an LR table, whose rows are yet to be matched */
    Claim claim;
} Loser;

typedef struct {
    Arena *arena;
    const Construction *c;
    const WrittenTable *answer;
    TableMarks marks;

    Pool state_names;  /* the rows' names, then those that are only pointed at */
    Indices named_row; /* by name */
    Pool places;       /* of the student's cells, as row and column of the right table's shape */
    Indices place_cells;
    Pool losers;
    Matching matching;
} Marker;

static Heading heading_of_entry(const Construction *c, EntryId entry) {
    uint32_t column = c->table->entries.at[entry].column;
    if (Table_action(c->table, entry).kind != ACTION_GOTO)
        return (Heading){.symbol = NONE, .string = Terminals_of(c, column)};
    return Grammar_is_terminal(c->g, column) ? (Heading){.symbol = NONE, .string = {1, {column}}}
                                             : (Heading){.symbol = column};
}

static uint32_t column_for(Marker *m, Heading heading) {
    return Pool_intern(&m->marks.headings, &heading, sizeof heading);
}

static void collect_right_claims(Marker *m) {
    const Table *table = m->c->table;
    for (RowId row = 0; row < Table_row_count(table); row++) {
        Claims claims = {0};
        FOR_RANGE (entry, Table_row(table, row)) {
            Action action = Table_action(table, entry);
            bool is_bare = action.kind == ACTION_SHIFT && table->by_state;
            action.target = action.kind == ACTION_ACCEPT ? 0 : action.target;
            Claim claim = {column_for(m, heading_of_entry(m->c, entry)), Verb_of(action.kind),
                           is_bare ? NONE : action.target};
            if (Table_resolution_against(table, entry))
                Pool_intern(&m->losers, &(Loser){m->c->top_down ? row : NONE, claim},
                            sizeof(Loser));
            else if (!table->entries.at[entry].struck)
                PUSH(m->arena, claims, claim);
        }
        Claims_sort(&claims);
        for (uint32_t i = 0; i < claims.count; i++)
            m->marks.cells += i == 0 || claims.at[i].column != claims.at[i - 1].column;
        PUSH(m->arena, m->marks.states, claims);
    }
}

static uint32_t row_named(Marker *m, const char *state) {
    uint32_t name = Pool_intern_text(&m->state_names, state);
    if (name == m->named_row.count)
        PUSH(m->arena, m->named_row, m->answer->rows.count + name);
    return m->named_row.at[name];
}

/* Where a name may be "s5" or "sA", the rows' names tell whether the s is a shift. */
static Claim lr_claim(Marker *m, uint32_t column, Heading heading, WrittenAction action) {
    bool is_goto_column =
        heading.symbol != NONE || (m->answer->by_state && heading.string.length > 0);
    if (action.verb != VERB_SHIFT && action.verb != VERB_GOTO)
        return (Claim){column, action.verb, action.production};
    if (action.verb == VERB_GOTO && !is_goto_column && (*action.state | ' ') == 's' &&
        Pool_find_text(&m->state_names, action.state) == NONE) {
        Writing s = Writing_make(m->arena, m->c->g, &(Notation){.state = "I", .end = "$"}, 1,
                                 action.state + 1);
        s.joins_numbers = true;
        const char *rest = Writing_state(&s);
        action = (WrittenAction){VERB_SHIFT, rest ? rest : "", 0};
    }
    if (m->marks.has_bare_shifts && !is_goto_column)
        action.verb = VERB_SHIFT;
    bool is_bare = !*action.state || (m->answer->by_state && !is_goto_column);
    return (Claim){column, is_goto_column ? VERB_GOTO : action.verb,
                   is_bare ? NONE : row_named(m, action.state)};
}

/* The contexts of a nonterminal are counted in the order in which they are found. */
static RowId row_of_heading(const Construction *c, Heading heading) {
    for (RowId row = 0; Ll_of(c)->contexts && row < Ll_of(c)->contexts->list.count; row++)
        if (Ll_of(c)->contexts->list.at[row].symbol == heading.symbol &&
            Ll_of(c)->contexts->list.at[row].number == MAX(heading.context, 1))
            return row;
    return Ll_of(c)->contexts ? NONE : heading.symbol - c->g->nonterminals.first;
}

static void collect_cell(Marker *m, uint32_t index) {
    const WrittenTable *answer = m->answer;
    const WrittenCell *cell = &answer->cells.at[index];
    Heading heading = answer->columns.at[cell->column].heading;
    Heading side = answer->rows.at[cell->row].heading;
    uint32_t place[2] = {cell->row, column_for(m, answer->by_lookahead ? side : heading)};
    if (m->c->top_down)
        place[0] = row_of_heading(m->c, answer->by_lookahead ? heading : side);
    if (place[0] >= m->marks.rows.count)
        return;
    if (Pool_add(&m->places, place, sizeof place))
        PUSH(m->arena, m->place_cells, index);
    Claims *claims = &m->marks.rows.at[place[0]];
    uint32_t before = claims->count;
    FOR_EACH (const WrittenAction, action, cell->actions) {
        Claim claim = lr_claim(m, place[1], heading, *action);
        bool is_loser = Pool_find(&m->losers, &(Loser){m->c->top_down ? place[0] : NONE, claim},
                                  sizeof(Loser)) != NONE;
        if (!is_loser || (action == &LAST(cell->actions) && claims->count == before))
            PUSH(m->arena, *claims, claim);
    }
    if (cell->unreadable)
        PUSH(m->arena, *claims, {place[1], VERB_ERROR, 0});
}

/* True if most shifts are just the number of a state. */
static bool has_bare_shifts(const WrittenTable *answer) {
    int balance = 0;
    FOR_EACH (const WrittenCell, cell, answer->cells)
        FOR_EACH (const WrittenAction, action, cell->actions)
            if (answer->columns.at[cell->column].heading.symbol == NONE && !answer->by_state)
                balance += (action->verb == VERB_GOTO && Rune_is_digit((Rune)*action->state)) -
                           (action->verb == VERB_SHIFT);
    return balance > 0;
}

static bool only_accepts(Claims claims) {
    FOR_EACH (const Claim, claim, claims)
        if (claim->verb != VERB_ACCEPT)
            return false;
    return claims.count > 0;
}

/* A shift of the end marker, to a state that only accepts, is the same as accepting at once. */
static void fold_shifted_end(Marker *m) {
    ClaimTable rows = m->marks.rows;
    uint32_t end = column_for(m, (Heading){.symbol = NONE, .string = {1, {m->c->g->end}}});
    if (Grammar_shifts_end(m->c->g) || rows.count <= m->marks.states.count)
        return;
    FOR_EACH (Claims, claims, rows) {
        FOR_EACH (Claim, claim, *claims) {
            if (claim->column != end || claim->verb != VERB_SHIFT || claim->target >= rows.count ||
                !only_accepts(rows.at[claim->target]))
                continue;
            rows.at[claim->target].count = 0;
            *claim = (Claim){end, VERB_ACCEPT, 0};
            m->marks.shifts_end = true;
        }
    }
}

static void collect_written_claims(Marker *m) {
    m->marks.has_bare_shifts = has_bare_shifts(m->answer);
    bool is_ll = m->c->top_down;
    for (uint32_t row = 0; row < (is_ll ? m->marks.states.count : m->answer->rows.count); row++) {
        PUSH(m->arena, m->marks.rows, {0});
        if (!is_ll &&
            Pool_intern_text(&m->state_names, m->answer->rows.at[row].state) == m->named_row.count)
            PUSH(m->arena, m->named_row, row);
    }
    for (uint32_t cell = 0; cell < m->answer->cells.count; cell++)
        collect_cell(m, cell);
    fold_shifted_end(m);
    FOR_EACH (Claims, claims, m->marks.rows)
        Claims_sort(claims);
}

static bool is_same_heading(Heading a, Heading b) {
    return a.symbol == b.symbol && a.context == b.context &&
           memcmp(&a.string, &b.string, sizeof a.string) == 0;
}

static void locate(const Marker *m, uint32_t row, TableMistake *mistake) {
    const WrittenTable *answer = m->answer;
    Heading across = mistake->heading;
    if (m->c->top_down) {
        Heading nonterminal = {
            .symbol = Construction_row_symbol(m->c, row),
            .context = Ll_of(m->c)->contexts ? Ll_of(m->c)->contexts->list.at[row].number : 0};
        across = answer->by_lookahead ? nonterminal : mistake->heading;
        FOR_EACH (const WrittenRow, each, answer->rows)
            if (is_same_heading(each->heading,
                                answer->by_lookahead ? mistake->heading : nonterminal))
                mistake->row = each;
    } else {
        mistake->row = &answer->rows.at[row];
    }
    FOR_EACH (const WrittenColumn, each, answer->columns)
        if (is_same_heading(each->heading, across))
            mistake->column = each;
}

static void add_cell_mistake(Marker *m, uint32_t row, RowId right_row, Sides cell) {
    uint32_t column = cell.column;
    TableMistake mistake = {.sides = cell,
                            .kind = MISTAKE_CELL,
                            .right_row = right_row,
                            .heading =
                                *(const Heading *)m->marks.headings.entries.at[column].bytes};
    uint32_t place = Pool_find(&m->places, (uint32_t[]){row, column}, 2 * sizeof(uint32_t));
    if (place != NONE)
        mistake.cell = &m->answer->cells.at[m->place_cells.at[place]];
    if (mistake.cell && mistake.cell->unreadable)
        mistake.kind = MISTAKE_UNREADABLE;
    FOR_RANGE (entry, Table_row(m->c->table, right_row))
        if (!m->c->table->entries.at[entry].struck &&
            is_same_heading(heading_of_entry(m->c, entry), mistake.heading))
            PUSH(m->arena, mistake.entries, entry);
    Table_sort(m->c->table, &mistake.entries);
    locate(m, row, &mistake);
    PUSH(m->arena, m->marks.mistakes, mistake);
}

/* A state without a row goes by the name that points at it. */
static void learn_name(Marker *m, Claims written, Claims right) {
    if (written.count > 0 && Claim_has_edge(written.at[0]) &&
        written.at[0].target >= m->marks.rows.count)
        m->marks.names[right.at[0].target] =
            Pool_text(&m->state_names, written.at[0].target - m->marks.rows.count);
}

static void check_row(Marker *m, uint32_t row, RowId right_row) {
    Sides sides = {.written = m->marks.rows.at[row], .right = m->marks.states.at[right_row]};
    for (Sides cell; Sides_take_cell(&sides, &cell);)
        if (Matching_agrees(&m->matching, m->marks.rows.count, cell))
            learn_name(m, cell.written, cell.right);
        else
            add_cell_mistake(m, row, right_row, cell);
}

static void check_states(Marker *m) {
    m->matching = Matching_find(m->arena, m->marks.rows, m->marks.states);
    m->marks.start = m->matching.row_of[0];
    for (uint32_t row = 0; row < m->marks.rows.count; row++) {
        StateId state = m->matching.state_of[row];
        if (state != NONE && m->matching.row_of[state] == row)
            m->marks.names[state] = m->answer->rows.at[row].state;
        else if (state != NONE || m->marks.rows.at[row].count > 0)
            PUSH(m->arena, m->marks.mistakes,
                 {.kind = state == NONE ? MISTAKE_EXTRA_STATE : MISTAKE_REPEATED_STATE,
                  .row = &m->answer->rows.at[row],
                  .right_row = state});
        if (state != NONE)
            check_row(m, row, state);
    }
    for (StateId state = 0; state < m->marks.states.count; state++)
        if (m->matching.row_of[state] == NONE)
            PUSH(m->arena, m->marks.mistakes, {.kind = MISTAKE_MISSING_STATE, .right_row = state});
}

TableMarks TableCheck_make(Arena *arena, const Construction *c, const WrittenTable *answer) {
    /* An LR(0) table is marked in the form that it has, whichever the notation prefers. */
    if (answer->by_state != c->table->by_state)
        c = Method_build(
            arena, c->method, c->g,
            (BuildOptions){.lr0_by_state = answer->by_state, .numbering = c->options.numbering});
    Marker m = {.arena = arena,
                .c = c,
                .answer = answer,
                .losers = Pool_make(arena),
                .state_names = Pool_make(arena),
                .places = Pool_make(arena)};
    m.marks = (TableMarks){.headings = Pool_make(arena),
                           .answer = answer,
                           .c = c,
                           .names = NEW_ARRAY(arena, const char *, Table_row_count(c->table))};
    FOR_EACH (const WrittenColumn, column, answer->columns)
        column_for(&m, column->heading);
    collect_right_claims(&m);
    collect_written_claims(&m);
    if (c->top_down)
        for (RowId row = 0; row < m.marks.states.count; row++)
            check_row(&m, row, row);
    else
        check_states(&m);
    return m.marks;
}
