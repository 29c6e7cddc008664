#include "topics/table/marking.h"

#include "read/text/decode.h"
#include "tutor/matching/matching.h"
#include "tutor/question.h"

typedef struct {
    Arena *arena;
    const Construction *c;
    const AnswerTable *answer;
    Marks marks;
    Pool headings;     /* number the columns of both tables; the student's come first */
    Pool state_names;  /* the rows' names, then those that are only pointed at */
    Indices named_row; /* by name */
    Pool places;       /* of the student's cells, as row and column of the right table's shape */
    Indices place_cells;
    ClaimTable rows;
    ClaimTable states;
    Matching matching;
} Marker;

static Heading heading_of_entry(const Construction *c, EntryId entry) {
    uint32_t column = c->table->entries.at[entry].column;
    if (Table_action(c->table, entry).kind != ACTION_GOTO)
        return (Heading){NONE, Terminals_of(c, column)};
    return Grammar_is_terminal(c->g, column) ? (Heading){NONE, {1, {column}}}
                                             : (Heading){.symbol = column};
}

static uint32_t column_for(Marker *m, Heading heading) {
    return Pool_intern(&m->headings, &heading, sizeof heading);
}

static void collect_right_claims(Marker *m) {
    const Table *table = m->c->table;
    for (RowId row = 0; row < Table_row_count(table); row++) {
        Claims claims = {0};
        FOR_RANGE (entry, Table_row(table, row)) {
            Action action = Table_action(table, entry);
            bool is_bare = action.kind == ACTION_SHIFT && table->by_state;
            action.target = action.kind == ACTION_ACCEPT ? 0 : action.target;
            if (!table->entries.at[entry].struck)
                PUSH(m->arena, claims,
                     {column_for(m, heading_of_entry(m->c, entry)), Verb_of(action.kind),
                      is_bare ? NONE : action.target});
        }
        Claims_sort(&claims);
        for (uint32_t i = 0; i < claims.count; i++)
            m->marks.cells += i == 0 || claims.at[i].column != claims.at[i - 1].column;
        PUSH(m->arena, m->states, claims);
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
        Scanner s = Scanner_make(m->arena, m->c->g, &(Notation){.state = "I", .end = "$"}, 1,
                                 action.state + 1);
        s.joins_numbers = true;
        const char *rest = Scanner_state(&s);
        action = (WrittenAction){VERB_SHIFT, rest ? rest : "", 0};
    }
    bool is_bare = !*action.state || (m->answer->by_state && !is_goto_column);
    return (Claim){column, is_goto_column ? VERB_GOTO : action.verb,
                   is_bare ? NONE : row_named(m, action.state)};
}

static void collect_cell(Marker *m, uint32_t index) {
    const AnswerTable *answer = m->answer;
    const AnswerCell *cell = &answer->cells.at[index];
    Heading heading = answer->columns.at[cell->column].heading;
    Heading side = answer->rows.at[cell->row].heading;
    uint32_t place[2] = {cell->row, column_for(m, answer->by_lookahead ? side : heading)};
    if (m->c->top_down)
        place[0] = (answer->by_lookahead ? heading : side).symbol - m->c->g->nonterminals.first;
    if (place[0] >= m->rows.count)
        return;
    if (Pool_add(&m->places, place, sizeof place))
        PUSH(m->arena, m->place_cells, index);
    Claims *claims = &m->rows.at[place[0]];
    FOR_EACH (const WrittenAction, action, cell->actions)
        PUSH(m->arena, *claims, lr_claim(m, place[1], heading, *action));
    if (cell->unreadable)
        PUSH(m->arena, *claims, {place[1], VERB_ERROR, 0});
}

static void collect_written_claims(Marker *m) {
    bool is_ll = m->c->top_down;
    for (uint32_t row = 0; row < (is_ll ? m->states.count : m->answer->rows.count); row++) {
        PUSH(m->arena, m->rows, {0});
        if (!is_ll &&
            Pool_intern_text(&m->state_names, m->answer->rows.at[row].state) == m->named_row.count)
            PUSH(m->arena, m->named_row, row);
    }
    for (uint32_t cell = 0; cell < m->answer->cells.count; cell++)
        collect_cell(m, cell);
    FOR_EACH (Claims, claims, m->rows)
        Claims_sort(claims);
}

static bool is_same_heading(Heading a, Heading b) {
    return Parts_equal((Parts){&(Part){.id = a.symbol, .string = a.string}, 1, 0},
                       (Parts){&(Part){.id = b.symbol, .string = b.string}, 1, 0});
}

static void locate(const Marker *m, uint32_t row, Mistake *mistake) {
    const AnswerTable *answer = m->answer;
    Heading across = mistake->heading;
    if (m->c->top_down) {
        Heading nonterminal = {.symbol = Construction_row_symbol(m->c, row)};
        across = answer->by_lookahead ? nonterminal : mistake->heading;
        FOR_EACH (const AnswerRow, each, answer->rows)
            if (is_same_heading(each->heading,
                                answer->by_lookahead ? mistake->heading : nonterminal))
                mistake->row = each;
    } else {
        mistake->row = &answer->rows.at[row];
    }
    FOR_EACH (const AnswerColumn, each, answer->columns)
        if (is_same_heading(each->heading, across))
            mistake->column = each;
}

static void add_cell_mistake(Marker *m, uint32_t row, RowId right_row, uint32_t column) {
    Mistake mistake = {.kind = MISTAKE_CELL,
                       .right_row = right_row,
                       .heading = *(const Heading *)m->headings.entries.at[column].bytes};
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
    if (written.count > 0 && Claim_has_edge(written.at[0]) && written.at[0].target >= m->rows.count)
        m->marks.names[right.at[0].target] =
            Pool_text(&m->state_names, written.at[0].target - m->rows.count);
}

static void check_row(Marker *m, uint32_t row, RowId right_row) {
    Sides sides = {.written = m->rows.at[row], .right = m->states.at[right_row]};
    for (Sides cell; Sides_take_cell(&sides, &cell);)
        if (Matching_agrees(&m->matching, m->rows.count, cell))
            learn_name(m, cell.written, cell.right);
        else
            add_cell_mistake(m, row, right_row, cell.column);
}

static ClaimTable renumbered(const Marker *m, int shift) {
    ClaimTable table = {0};
    FOR_EACH (const Claims, claims, m->states) {
        PUSH(m->arena, table, {0});
        FOR_EACH (const Claim, claim, *claims) {
            uint32_t p = claim->target + (uint32_t)shift;
            PUSH(m->arena, LAST(table), *claim);
            if (claim->verb == VERB_REDUCE)
                LAST(LAST(table)).target = p < m->c->g->productions.count ? p : NONE;
        }
    }
    return table;
}

/* If all productions are counted from another number, each row looks like some other state's. */
static void match_states(Marker *m) {
    enum { MANY = 4 };
    m->matching = Matching_find(m->arena, m->rows, m->states);
    for (int shift = -1; shift <= 1 && m->matching.mistakes >= MANY; shift += 2) {
        Matching other = Matching_find(m->arena, m->rows, renumbered(m, shift));
        if (other.mistakes * 2 <= m->matching.mistakes) {
            m->matching = other;
            m->marks.number_shift = shift;
        }
    }
}

static void check_states(Marker *m) {
    match_states(m);
    for (uint32_t row = 0; row < m->rows.count; row++) {
        StateId state = m->matching.state_of[row];
        if (state != NONE && m->matching.row_of[state] == row)
            m->marks.names[state] = m->answer->rows.at[row].state;
        else if (state != NONE || m->rows.at[row].count > 0)
            PUSH(m->arena, m->marks.mistakes,
                 {.kind = state == NONE ? MISTAKE_EXTRA_STATE : MISTAKE_REPEATED_STATE,
                  .row = &m->answer->rows.at[row],
                  .right_row = state});
        if (state != NONE)
            check_row(m, row, state);
    }
    for (StateId state = 0; state < m->states.count; state++)
        if (m->matching.row_of[state] == NONE)
            PUSH(m->arena, m->marks.mistakes, {.kind = MISTAKE_MISSING_STATE, .right_row = state});
}

Marks Marking_check_table(Arena *arena, const Construction *c, const AnswerTable *answer) {
    /* An LR(0) table is marked in the form that it has, whichever the notation prefers. */
    if (answer->by_state != c->table->by_state)
        c = Method_build(
            arena, c->method, c->g,
            (BuildOptions){.lr0_by_state = answer->by_state, .numbering = c->options.numbering});
    Marker m = {.arena = arena,
                .c = c,
                .answer = answer,
                .headings = Pool_make(arena),
                .state_names = Pool_make(arena),
                .places = Pool_make(arena)};
    m.marks = (Marks){.phase = Marks_phase(c->method),
                      .is_read = true,
                      .answer = answer,
                      .c = c,
                      .names = NEW_ARRAY(arena, const char *, Table_row_count(c->table))};
    FOR_EACH (const AnswerColumn, column, answer->columns)
        column_for(&m, column->heading);
    collect_right_claims(&m);
    collect_written_claims(&m);
    if (c->top_down)
        for (RowId row = 0; row < m.states.count; row++)
            check_row(&m, row, row);
    else
        check_states(&m);
    return m.marks;
}

Marks Marking_check(Arena *arena, const Lesson *lesson, const Task *task, const char *file,
                    const char *encoding) {
    const Construction *c = task->c;
    Diagnostics diagnostics = Diagnostics_make(arena);
    Bytes bytes = {0};
    const AnswerTable *answer = NULL;
    if (Decode_read(arena, file, &bytes, &diagnostics)) {
        /* A class hands in files of many encodings. */
        AnswerSyntax syntax = {lesson->g, &lesson->notation, c->top_down, c->k,
                               Decode_is_evident(bytes) ? NULL : encoding};
        answer = Answer_read(arena, syntax, file, bytes, &diagnostics);
    }
    Marks marks = answer ? Marking_check_table(arena, c, answer) : (Marks){.c = c};
    if (marks.number_shift != 0)
        Diagnostics_warn(&diagnostics, (Place){.file = file},
                         _("If the course counts so, change first-number with --set."),
                         marks.number_shift > 0
                             ? _("the numbers of the productions seem to be one too high")
                             : _("the numbers of the productions seem to be one too low"));
    marks.file = file;
    marks.diagnostics = diagnostics;
    return marks;
}
