#include "topics/marking/trace_marking.h"

#include "model/lr/lr_construction.h"
#include "present/lesson/reason.h"
#include "present/show.h"
#include "topics/marking/own_work.h"
#include "topics/marking/replay.h"
#include "topics/table/table_check.h"

/* What an alignment pays for a pair of rows, or for a row that has no partner. */
enum { COST_OF_SLIP = 4, COST_OF_FURTHER_SLIP = 1, COST_OF_GAP = 4 };

/* Between the rows that agree at both ends, at most so many are aligned, and the rest are paired in
 * turn. */
enum { MOST_ALIGNED = 300 };

typedef struct {
    const View *v;
    const Reference *reference;
    const WrittenTrace *trace;
    TraceMarks marks;
    bool is_slipping; /* the stack of the row before was wrong */
    bool is_skipping; /* the row before was left out */
    uint32_t right_inputs;
    uint32_t right_stacks;
} TraceMarker;

typedef struct {
    bool stack;
    bool input;
    bool move;
} Agreement;

/* Some courses shift or match the end marker before they accept. A row may leave out a move that
 * names no production. */
static bool has_move(const TraceMarker *t, const TraceRow *row, const ReferenceRow *right) {
    bool reads_end = (row->move.verb == VERB_SHIFT || row->move.verb == VERB_MATCH) &&
                     row != &LAST(t->trace->rows);
    FOR_EACH (const TraceMove, move, right->moves) {
        bool may_be_blank =
            !t->trace->has_productions || (move->verb != VERB_REDUCE && move->verb != VERB_PREDICT);
        if (row->move.verb == VERB_BLANK
                ? may_be_blank
                : TraceMove_is(row->move, *move) || (move->verb == VERB_ACCEPT && reads_end))
            return true;
    }
    return false;
}

static Agreement agreement(const TraceMarker *t, uint32_t written, uint32_t expected) {
    const TraceRow *row = &t->trace->rows.at[written];
    const ReferenceRow *right = &t->reference->rows.at[expected];
    return (Agreement){
        !t->trace->has_stack || Reference_has_stack(t->reference, t->v, right->top, row->stack),
        !t->trace->has_input || Reference_has_input(t->v, right->position, row->input),
        has_move(t, row, right)};
}

static uint32_t cost_of_pair(const TraceMarker *t, uint32_t written, uint32_t expected) {
    Agreement a = agreement(t, written, expected);
    uint32_t slips = (uint32_t)(!a.stack + !a.input + !a.move);
    return slips == 0 ? 0 : COST_OF_SLIP + (slips - 1) * COST_OF_FURTHER_SLIP;
}

static Line move_text(const TraceMarker *t, const ReferenceRow *row) {
    const View *v = t->v;
    TraceMove move = row->moves.at[0];
    if (row->step != NONE)
        return t->reference->move(v, row->step);
    if (move.target == NONE)
        return Show_verb(v, VERB_ERROR, (Line){0}, 0);
    if (move.verb == VERB_REDUCE)
        return SAY(v, _("a reduction by {1}"), Show_production(v, move.target));
    return Show_verb(v, move.verb, move.state ? Line_of(v, ROLE_WORD, move.state) : (Line){0},
                     move.target);
}

static Line configuration_text(const TraceMarker *t, const ReferenceRow *row) {
    const View *v = t->v;
    Line stack = {0};
    for (StackId id = row->top; id != NONE; id = t->reference->stack.at[id].below) {
        const ReferenceEntry *entry = &t->reference->stack.at[id];
        Line shown = entry->symbol != NONE ? Show_symbol(v, entry->symbol) : (Line){0};
        if (entry->state && *entry->state)
            Line_list(v, &shown, " ", Line_of(v, ROLE_WORD, entry->state));
        bool is_top_first = v->c->top_down && !t->reference->numbers_alternatives;
        Line front = is_top_first ? stack : shown;
        if ((is_top_first ? shown : stack).count > 0)
            Line_list(v, &front, " ", is_top_first ? shown : stack);
        stack = front;
    }
    Symbols sentence = v->parse->request.sentence;
    Line input = row->position < sentence.count
                     ? Show_sentence(v, Symbols_from(sentence, row->position))
                     : (Line){0};
    Line_list(v, &input, " ", Show_symbol(v, v->g->end));
    return CAT(v, Show_sign(v, "("), stack.count > 0 ? stack : Show_empty(v), Show_sign(v, ", "),
               input, Show_sign(v, ")"));
}

static void add_mistake(TraceMarker *t, uint32_t number, const char *kind, const char *format,
                        Line found, Line expected) {
    const View *v = t->v;
    Line row = SAY(v, _("Move {1}"), Show_number(v, number + 1));
    PUSH(v->arena, t->marks.mistakes,
         {.row = row,
          .found = found,
          .expected = expected,
          .why = SAY(v, format, row, found, expected),
          .kind = kind});
}

/* Says where the latest mistake lies. A run by a table has no steps, but has a row for each move of
 * the lesson's as long as the two agree. */
static void place_mistake(TraceMarker *t, uint32_t written, uint32_t detail,
                          const ReferenceRow *right) {
    const View *v = t->v;
    uint32_t step = right ? right->step : NONE;
    for (uint32_t move = 1, row = 0; right && step == NONE && move < v->parse->moves.count;
         move++) {
        const Move *made = &v->parse->moves.at[move];
        if (made->kind != &MOVE_GOTO && &t->reference->rows.at[0] + row++ == right)
            step = made[-1].position == right->position && !right->is_astray ? move : 0;
        if (row == t->reference->rows.count)
            break;
    }
    LAST(t->marks.mistakes).where =
        Whereabouts_of(v->arena, written < t->trace->rows.count ? written : NONE, detail,
                       step == NONE ? 0 : Task_step_of_move(v->task, v->at.parse, step));
}

static void add_wrong_move(TraceMarker *t, uint32_t written, const ReferenceRow *right) {
    const View *v = t->v;
    const TraceRow *row = &t->trace->rows.at[written];
    add_mistake(
        t, written, _("a wrong move"),
        row->move.verb == VERB_UNKNOWN ? _("*{1}:* {2} cannot be read as an action; it is {3}.")
                                       : _("*{1}:* {2} should be {3}."),
        row->move.verb == VERB_BLANK ? Line_prose(v, _("nothing")) : Show_text(v, row->text),
        move_text(t, right));
    place_mistake(t, written, ROW_MOVE, right);
    if (right->step == NONE || t->marks.mistakes.count > 1)
        return;
    View then = View_at(*v, v->task, Task_step_of_move(v->task, v->at.parse, right->step));
    Line_list(v, &LAST(t->marks.mistakes).why, " ", Reason_of_step(&then));
}

static void add_wrong_configuration(TraceMarker *t, uint32_t written, const ReferenceRow *right,
                                    RowDetail detail) {
    add_mistake(t, written, _("a wrong configuration"),
                _("*{1}:* the stack and the input should be {3}."), (Line){0},
                configuration_text(t, right));
    place_mistake(t, written, detail, right);
}

/* A slip in the stack that is carried on from row to row is told once. */
static void mark_pair(TraceMarker *t, uint32_t written, uint32_t expected) {
    const ReferenceRow *right = &t->reference->rows.at[expected];
    Agreement a = agreement(t, written, expected);
    double followed = t->marks.credit.followed;
    uint32_t mistakes = t->marks.mistakes.count;
    bool is_carried = a.move && a.input && !a.stack && t->is_slipping;
    if (!a.move &&
        (a.stack || !t->trace->has_stack || t->trace->rows.at[written].move.verb != VERB_BLANK))
        add_wrong_move(t, written, right);
    else if (!(a.stack && a.input) && !is_carried)
        add_wrong_configuration(t, written, right, a.stack ? ROW_INPUT : ROW_STACK);
    else if (is_carried || right->is_astray)
        t->marks.credit.followed++;
    else
        t->marks.credit.right++;
    if (t->marks.credit.followed > followed)
        PUSH(t->v->arena, t->marks.astray, written);
    /* A row is told of once, but more of it may be wrong. */
    const bool agrees[] = {[ROW_STACK] = a.stack, [ROW_INPUT] = a.input};
    for (RowDetail detail = 0; detail < ROW_MOVE && t->marks.mistakes.count > mistakes; detail++)
        if (!agrees[detail])
            PUSH(t->v->arena, LAST(t->marks.mistakes).where.details, detail);
    t->right_inputs += a.input;
    t->right_stacks += a.stack;
    t->is_slipping = !a.stack;
    t->is_skipping = false;
}

static void mark_left_out(TraceMarker *t, uint32_t written, uint32_t expected) {
    bool is_at_end = written == t->trace->rows.count;
    if (t->is_skipping)
        return;
    const ReferenceRow *right = &t->reference->rows.at[expected];
    add_mistake(t, written, is_at_end ? _("the trace stops too soon") : _("a move is left out"),
                is_at_end ? _("*{1}:* the trace stops too soon; next comes {3}.")
                          : _("*{1}:* before it, {3} is left out."),
                (Line){0}, move_text(t, right));
    /* No cell holds such a detail. */
    place_mistake(t, written, ROW_MOVE + 1, right);
    t->is_skipping = true;
}

/* A row may show the stack before the start or after the end, and one may announce an error that is
 * then mended. */
static void mark_surplus(TraceMarker *t, uint32_t written, uint32_t expected) {
    const TraceRow *row = &t->trace->rows.at[written];
    bool is_at_end = expected == t->reference->rows.count;
    bool is_idle = row->move.verb == VERB_BLANK || row->move.verb == VERB_END ||
                   TraceMove_is(row->move, LAST(t->reference->rows).moves.at[0]);
    if ((written + 1 == t->trace->rows.count && is_idle) ||
        (written == 0 && t->trace->has_stack && row->stack.symbols.count == 0 &&
         t->v->c->top_down) ||
        (row->move.verb == VERB_ERROR && t->v->parse->errors.count > 0))
        return;
    t->marks.credit.total++;
    if (is_at_end && t->is_skipping)
        return;
    add_mistake(t, written, is_at_end ? _("the trace goes on too long") : _("a row too many"),
                is_at_end ? _("*{1}:* the parse has ended before this.")
                          : _("*{1}:* this row is one too many."),
                (Line){0}, (Line){0});
    place_mistake(t, written, NONE, NULL);
    t->is_skipping = is_at_end;
}

/* Marks the rows in the cheapest alignment. costs[i][j] is that of the rows from i and from j on.
 */
static void mark_aligned(TraceMarker *t, Range written, Range expected) {
    uint32_t height = written.end - written.first;
    uint32_t width = expected.end - expected.first;
    uint32_t *costs = NEW_ARRAY(t->v->arena, uint32_t, (size_t)(height + 1) * (width + 1));
    for (uint32_t i = height + 1; i-- > 0;) {
        for (uint32_t j = width + 1; j-- > 0;) {
            uint32_t *cost = &costs[i * (width + 1) + j];
            *cost = (height - i + width - j) * COST_OF_GAP;
            if (i < height && j < width)
                *cost =
                    MIN(cost[width + 2] + cost_of_pair(t, written.first + i, expected.first + j),
                        MIN(cost[1], cost[width + 1]) + COST_OF_GAP);
        }
    }
    for (uint32_t i = 0, j = 0; i < height || j < width;) {
        const uint32_t *cost = &costs[i * (width + 1) + j];
        if (i < height && j < width &&
            *cost == cost[width + 2] + cost_of_pair(t, written.first + i, expected.first + j))
            mark_pair(t, written.first + i++, expected.first + j++);
        else if (j < width && (i == height || *cost == cost[1] + COST_OF_GAP))
            mark_left_out(t, written.first + i, expected.first + j++);
        else
            mark_surplus(t, written.first + i++, expected.first + j);
    }
}

/* The output counts as one more row. Courses list it from either end. */
static void mark_output(TraceMarker *t) {
    const View *v = t->v;
    Indices right = t->reference->output;
    Indices turned = {Arena_copy(v->arena, right.at, right.count * sizeof(uint32_t)), right.count,
                      0};
    Indices_reverse(&turned);
    t->marks.credit.total++;
    if (Indices_equal(t->trace->output, right) || Indices_equal(t->trace->output, turned)) {
        t->marks.credit.right++;
        return;
    }
    Line productions = {0};
    FOR_EACH (const ProductionId, p, (v->c->top_down ? right : turned))
        Line_list(v, &productions, " ", Show_production_number(v, *p));
    add_mistake(t, t->trace->rows.count - 1, _("a wrong output"),
                _("*{1}:* the output {2} should be {3}."), Show_text(v, t->trace->output_text),
                productions.count > 0 ? productions : Show_empty(v));
}

TraceMarks TraceMarking_compare(const View *v, const Reference *reference,
                                const WrittenTrace *trace) {
    enum { LEAST_ROWS_TO_DOUBT = 4 };
    TraceMarker t = {v, reference, trace,
                     .marks.credit = {.total = reference->rows.count, .trust = 1}};
    Range written = {0, trace->rows.count};
    Range expected = {0, reference->rows.count};
    while (written.first < written.end && expected.first < expected.end &&
           cost_of_pair(&t, written.first, expected.first) == 0)
        mark_pair(&t, written.first++, expected.first++);
    while (written.first < written.end && expected.first < expected.end &&
           cost_of_pair(&t, written.end - 1, expected.end - 1) == 0 &&
           written.end - written.first > MOST_ALIGNED) {
        written.end--;
        expected.end--;
    }
    while (MIN(written.end - written.first, expected.end - expected.first) > MOST_ALIGNED)
        mark_pair(&t, written.first++, expected.first++);
    mark_aligned(&t, written, expected);
    while (written.end < trace->rows.count)
        mark_pair(&t, written.end++, expected.end++);
    bool is_finished = t.marks.mistakes.count == 0 || !t.is_skipping;
    if (trace->output_text && is_finished && !reference->is_endless)
        mark_output(&t);
    /* Right inputs beside stacks that are nearly all wrong are more likely a layout that is not
     * known. */
    t.marks.credit.is_unsure =
        t.right_inputs >= LEAST_ROWS_TO_DOUBT && 3 * t.right_stacks <= t.right_inputs;
    return t.marks;
}

Credit TraceMarking_add(Marking *m, const View *v, TraceMarks marks) {
    FOR_EACH (const Mistake, mistake, marks.mistakes)
        Marking_add(m, v, *mistake);
    m->astray = marks.astray;
    return marks.credit;
}

/* The states go by their names in the student's table, or else in their item sets. */
static ReplayRules rules_of(const View *v, const OwnWork *own, bool is_own) {
    ReplayRules rules = {own->table, is_own, NULL, false};
    if (!own->table) {
        WrittenTable *empty = Arena_copy(
            v->arena, &(WrittenTable){.by_state = v->c->table->by_state}, sizeof(WrittenTable));
        TableMarks *marks = NEW(v->arena, TableMarks);
        *marks = TableCheck_make(v->arena, v->c, empty);
        rules.marks = marks;
    }
    const TableMarks *marks = rules.marks;
    rules.names = NEW_ARRAY(v->arena, const char *, marks->rows.count + marks->states.count);
    for (RowId row = 0; is_own && !v->c->top_down && row < marks->rows.count; row++)
        rules.names[row] = marks->answer->rows.at[row].state;
    for (RowId row = 0; !is_own && !v->c->top_down && row < marks->states.count; row++) {
        bool is_listed = !own->table && own->states.list &&
                         own->states.a == Lr_of(marks->c)->automaton && own->states.written[row];
        rules.names[row] = is_listed ? own->states.written[row]->name : marks->names[row];
    }
    return rules;
}

/* A run that ends early must not make the trace any cheaper than the right one. */
static TraceMarks compare_with_run(const View *v, ReplayRules rules, const WrittenTrace *trace,
                                   double least_total) {
    Reference run = Replay_run(v, rules, trace);
    TraceMarks marks = TraceMarking_compare(v, &run, trace);
    marks.credit.total = MAX(marks.credit.total, least_total);
    return marks;
}

Credit TraceMarking_mark(Marking *m, const View *v, const WorkPart *part) {
    const OwnWork *own = OwnWork_of(m, v, SET_NULLABLE);
    ReplayRules rules = rules_of(v, own, false);
    if (v->parse->errors.count > 0) {
        Reference parse =
            Replay_of_recovery(v, rules.marks->c == v->c ? rules.names
                                                         : NEW_ARRAY(v->arena, const char *,
                                                                     Table_row_count(v->c->table)));
        return TraceMarking_add(m, v, TraceMarking_compare(v, &parse, &part->trace));
    }
    TraceMarks best = compare_with_run(v, rules, &part->trace, 0);
    rules.goes_astray = true;
    TraceMarks astray = best.mistakes.count > 0
                            ? compare_with_run(v, rules, &part->trace, v->parse->moves.count - 2)
                            : best;
    best = Credit_share(astray.credit) > Credit_share(best.credit) ||
                   (Credit_share(astray.credit) == Credit_share(best.credit) &&
                    astray.mistakes.count < best.mistakes.count)
               ? astray
               : best;
    if (best.mistakes.count == 0 || !own->table || own->table->mistakes.count == 0)
        return TraceMarking_add(m, v, best);
    TraceMarks by_own = compare_with_run(v, rules_of(v, own, true), &part->trace, 0);
    /* A table with little right in it makes the trace too easy. */
    by_own.credit.right *= Credit_trust(own->table_share);
    by_own.credit.trust = Credit_trust(own->table_share);
    if (Credit_share(by_own.credit) <= Credit_share(best.credit))
        return TraceMarking_add(m, v, best);
    Work_assume(v, &m->marks->assumed,
                Line_prose(v, by_own.credit.trust < 1
                                  ? _("the trace is marked by the answer's own table, and earns "
                                      "less since most of that is wrong")
                                  : _("the trace is marked by the answer's own table")));
    return TraceMarking_add(m, v, by_own);
}
