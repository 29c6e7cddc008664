#include "topics/marking/trace_marking.h"

#include <strings.h>

#include "present/show.h"
#include "topics/marking/replay.h"

typedef struct {
    Replay replay;
    Scanner scanner;
    VEC(Mistake) mistakes;
    uint32_t right;
    uint32_t wrong;
    bool may_loop;
    bool has_ended;
} TraceMarker;

static bool shows_configuration(const TraceMarker *t, const Replay *r, const WrittenMove *row) {
    bool shows_stack = row->stacks.count == 0;
    FOR_EACH (const char *, stack, row->stacks)
        shows_stack = shows_stack || Replay_shows_stack(r, Scanner_at(t->scanner, *stack));
    return shows_stack && Replay_shows_input(r, Scanner_at(t->scanner, row->input));
}

/* Gives false where the row names no move, or none that can be read. */
static bool read_action(const TraceMarker *t, const WrittenMove *row, WrittenAction *action) {
    static const char *const STOPS[] = {"conflict", "loop", "buclă", NULL};
    Scanner s = Scanner_at(t->scanner, row->action ? row->action : "");
    *action = (WrittenAction){VERB_ERROR, "", 0};
    if (Scanner_take_word(&s, STOPS))
        return true;
    if (!t->replay.marks->c->top_down)
        return Scanner_lr_action(&s, action) && action->verb != VERB_GOTO;
    Scanner_take_word(&s, (const char *const[]){"output", "apply", NULL});
    return Scanner_ll_action(
        &s, LAST(t->replay.stack).symbol > s.g->end ? LAST(t->replay.stack).symbol : NONE, action);
}

static bool is_that_move(const Replay *r, WrittenAction action, Claim move) {
    const char *name = move.verb == VERB_SHIFT ? Replay_name(r, move.target) : NULL;
    if (move.verb == VERB_REDUCE || move.verb == VERB_PREDICT)
        return action.verb == move.verb && action.production == move.target;
    return action.verb == move.verb &&
           (!name || !Rune_is_digit((Rune)*action.state) || Text_equal(name, action.state));
}

static Line move_text(const Replay *r, Claims moves) {
    const View *v = r->v;
    if (moves.count == 0 || (moves.at[0].verb != VERB_SHIFT && moves.at[0].target == NONE))
        return Show_verb(v, VERB_ERROR, (Line){0}, 0);
    const char *name = moves.at[0].verb == VERB_SHIFT ? Replay_name(r, moves.at[0].target) : NULL;
    if (moves.at[0].verb == VERB_REDUCE)
        return SAY(v, _("a reduction by {1}"), Show_production(v, moves.at[0].target));
    return Show_verb(v, moves.at[0].verb, name ? Line_of(v, ROLE_WORD, name) : (Line){0},
                     moves.at[0].target);
}

static void add_mistake(TraceMarker *t, uint32_t number, const char *kind, const char *format,
                        Line found, Line expected) {
    const View *v = t->replay.v;
    Line row = SAY(v, _("Move {1}"), Show_number(v, number + 1));
    PUSH(v->arena, t->mistakes,
         {.row = row,
          .found = found,
          .expected = expected,
          .why = SAY(v, format, row, found, expected),
          .kind = kind});
    t->wrong++;
}

/* Makes the moves that the student has left out, if a few lead to this row. */
static bool catch_up(TraceMarker *t, const WrittenMove *row, uint32_t number) {
    enum { MOST_LEFT_OUT = 3 };
    Replay ahead = Replay_copy(&t->replay);
    Line first = move_text(&ahead, Replay_moves(&ahead));
    for (uint32_t i = 0; i < MOST_LEFT_OUT; i++) {
        Claims moves = Replay_moves(&ahead);
        if (moves.count == 0 || !Replay_make(&ahead, moves.at[0]))
            return false;
        if (shows_configuration(t, &ahead, row)) {
            add_mistake(t, number, _("a move is left out"), _("*{1}:* before it, {3} is left out."),
                        (Line){0}, first);
            t->replay = ahead;
            return true;
        }
    }
    return false;
}

/* Makes the written move if the next row bears it out, and else one that the table allows. */
static void move_on(TraceMarker *t, Claims moves, const WrittenAction *action,
                    const WrittenMove *next) {
    Claims tried = {0};
    FOR_EACH (const Claim, move, moves)
        PUSH(t->scanner.arena, tried, *move);
    if (action)
        PUSH(t->scanner.arena, tried,
             {0, action->verb, action->verb == VERB_SHIFT ? NONE : action->production});
    for (RowId row = 0; action && action->verb == VERB_SHIFT && row < t->replay.marks->states.count;
         row++)
        if (Replay_name(&t->replay, row) && Text_equal(Replay_name(&t->replay, row), action->state))
            LAST(tried).target = row;
    for (uint32_t i = 0; i < tried.count && next && tried.count > 1; i++) {
        Replay after = Replay_copy(&t->replay);
        if (Replay_make(&after, tried.at[i]) && shows_configuration(t, &after, next)) {
            t->replay = after;
            return;
        }
    }
    t->has_ended =
        moves.count == 0 || (moves.count > 1 && !next) || !Replay_make(&t->replay, moves.at[0]);
}

static void mark_move(TraceMarker *t, const WrittenMove *row, const WrittenMove *next,
                      uint32_t number, bool *is_astray) {
    const View *v = t->replay.v;
    bool is_shown = shows_configuration(t, &t->replay, row) || catch_up(t, row, number);
    Claims moves = Replay_moves(&t->replay);
    WrittenAction action;
    bool has_action = read_action(t, row, &action);
    bool is_right = !has_action || (action.verb == VERB_ERROR && (moves.count != 1 || t->may_loop));
    FOR_EACH (const Claim, move, moves)
        is_right = is_right || is_that_move(&t->replay, action, *move) ||
                   (move->verb == VERB_ACCEPT && action.verb == VERB_SHIFT && next);
    if (!is_right)
        add_mistake(t, number, _("a wrong move"), _("*{1}:* {2} should be {3}."),
                    Show_text(v, row->action), move_text(&t->replay, moves));
    else if (!is_shown && !*is_astray)
        add_mistake(t, number, _("a wrong configuration"),
                    _("*{1}:* the stack and the input should be {3}."), (Line){0},
                    Replay_configuration(&t->replay));
    else if (is_shown || has_action)
        t->right++;
    else
        t->wrong++;
    *is_astray = !is_shown;
    move_on(t, moves, has_action ? &action : NULL, next);
    t->has_ended = t->has_ended || (is_right && has_action && action.verb == VERB_ERROR);
}

/* Leaves out the rows for a goto, and moves each action up a row where it names the move before. */
static WrittenTrace tidied(const TraceMarker *t, const WrittenTrace *trace) {
    WrittenTrace rows = {0};
    WrittenAction action;
    bool is_late = trace->moves.count > 1 && !trace->moves.at[0].action &&
                   read_action(t, &trace->moves.at[1], &action) && action.verb != VERB_ERROR &&
                   !Rune_is_digit((Rune)*trace->moves.at[1].action);
    FOR_EACH (const WrittenMove, move, trace->moves) {
        if (move->action && strncasecmp(move->action, "goto", strlen("goto")) == 0)
            continue;
        PUSH(t->scanner.arena, rows.moves, *move);
        if (is_late)
            LAST(rows.moves).action = move < &LAST(trace->moves) ? move[1].action : NULL;
    }
    return rows;
}

/* Counts the moves that the table still has to make, up to a bound for one that loops. */
static uint32_t moves_left(Replay r, uint32_t most) {
    uint32_t count = 1;
    for (Claims moves = Replay_moves(&r);
         count < most && moves.count == 1 && Replay_make(&r, moves.at[0]); moves = Replay_moves(&r))
        count++;
    return count;
}

static TraceMarker mark_trace(Replay replay, Scanner scanner, const WrittenTrace *trace,
                              const Parse *parse) {
    TraceMarker t = {
        .replay = replay, .scanner = scanner, .may_loop = parse->outcome == OUTCOME_LOOP};
    Replay_start(&t.replay);
    WrittenTrace rows = tidied(&t, trace);
    bool is_astray = false;
    uint32_t number = 0;
    for (; number < rows.moves.count && !t.has_ended; number++)
        mark_move(&t, &rows.moves.at[number],
                  number + 1 < rows.moves.count ? &rows.moves.at[number + 1] : NULL, number,
                  &is_astray);
    if (!t.has_ended && !t.may_loop) {
        add_mistake(&t, number, _("the trace stops too soon"),
                    _("*{1}:* the trace stops too soon; next comes {3}."), (Line){0},
                    move_text(&t.replay, Replay_moves(&t.replay)));
        t.wrong += moves_left(t.replay, parse->moves.count) - 1;
    } else if (number + 1 < rows.moves.count) {
        add_mistake(&t, number, _("the trace goes on too long"),
                    _("*{1}:* the parse has ended before this."), (Line){0}, (Line){0});
    }
    return t;
}

static double share_of(const TraceMarker *t) {
    return (double)t->right / MAX(t->right + t->wrong, 1);
}

/* The states go by their names in the student's table, or else in their item sets. */
static Replay replay_of(const View *v, const OwnTable *table, const OwnStates *states,
                        const Parse *parse, bool is_own) {
    const TableMarks *marks = &table->marks;
    Replay r = {.v = v, .marks = marks, .is_own = is_own, .sentence = parse->request.sentence};
    r.names = NEW_ARRAY(v->arena, const char *, marks->rows.count + marks->states.count);
    for (RowId row = 0; is_own && !v->c->top_down && row < marks->rows.count; row++)
        r.names[row] = marks->answer->rows.at[row].state;
    for (RowId row = 0; !is_own && !v->c->top_down && row < marks->states.count; row++) {
        bool is_listed = states->list && states->a == marks->c->automaton && states->written[row];
        r.names[row] =
            is_listed && !table->is_written ? states->written[row]->name : marks->names[row];
    }
    return r;
}

typedef struct {
    WrittenTrace *trace;
    TraceMarker marker;
    int shift; /* of the numbers of the productions */
} BestTrace;

/* Without a table, only the trace itself can show how the productions are numbered. */
static void try_trace(const Marking *m, const OwnTable *table, Replay replay, WrittenTrace *trace,
                      const Parse *parse, BestTrace *best) {
    static const int SHIFTS[] = {0, 1, -1};
    for (uint32_t i = 0; i < (table->is_written || m->own_numbers.count > 0 ? 1 : COUNT_OF(SHIFTS));
         i++) {
        Scanner scanner = m->scanner;
        scanner.numbers =
            i > 0 ? TableMarking_shifted_numbers(replay.v, SHIFTS[i]) : scanner.numbers;
        TraceMarker marker = mark_trace(replay, scanner, trace, parse);
        if (!best->trace || (share_of(&marker) > share_of(&best->marker) &&
                             (i == 0 || marker.wrong + 2 <= best->marker.wrong)))
            *best = (BestTrace){trace, marker, SHIFTS[i]};
    }
}

/* Takes the trace of this sentence; or where there is none, the next that fits no other. */
static BestTrace find_trace(Marking *m, const View *v, const OwnTable *table,
                            const OwnStates *states, const Parse *parse) {
    BestTrace best = {0};
    Replay replay = replay_of(v, table, states, parse, false);
    for (int pass = 0; pass < 2 && !best.trace; pass++) {
        FOR_EACH (WrittenTrace, trace, m->traces) {
            if (trace->is_taken || trace->moves.count == 0 || !Marking_covers(m, trace->line))
                continue;
            Scanner input = Scanner_at(m->scanner, trace->moves.at[0].input);
            bool fits = pass == 0 ? Replay_shows_input(&replay, input) : v->task->parses.count == 1;
            if (fits)
                try_trace(m, table, replay, trace, parse, &best);
        }
    }
    return best.trace && (Marking_is_sure(m) || table->is_written || share_of(&best.marker) >= 0.5)
               ? best
               : (BestTrace){0};
}

void TraceMarking_mark(Marking *m, const View *v, const OwnTable *table, const OwnStates *states,
                       const Parse *parse) {
    Line name = Show_parse_title(v, parse);
    BestTrace best = find_trace(m, v, table, states, parse);
    if (!best.trace) {
        Marking_lack(m, v, "trace", name);
        return;
    }
    best.trace->is_taken = true;
    if (best.shift != 0)
        TableMarking_adopt_numbers(m, v, best.marker.scanner.numbers, false);
    double share = share_of(&best.marker);
    if (share < 1 && table->is_written && table->marks.mistakes.count > 0) {
        TraceMarker own =
            mark_trace(replay_of(v, table, states, parse, true), m->scanner, best.trace, parse);
        /* A table with little right in it makes the trace too easy. */
        double own_share = share_of(&own) * MIN(2 * table->share, 1);
        best.marker = own_share > share ? own : best.marker;
        if (own_share > share)
            Marking_assume(m, v, Line_prose(v, _("the trace is marked by the answer's own table")));
        share = MAX(share, own_share);
    }
    FOR_EACH (const Mistake, mistake, best.marker.mistakes)
        Marking_add(m, v, *mistake);
    Marking_end_part(m, v, "trace", name, share, 1);
}
