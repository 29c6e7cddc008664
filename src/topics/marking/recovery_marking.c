#include "topics/marking/recovery_marking.h"

#include "present/marking/marking.h"
#include "topics/marking/move_list.h"
#include "topics/trace/configuration.h"
#include "topics/trace/recovery_steps.h"

static const char *plain_move(Scanner s, const Construction *c, const char *text) {
    static const char *const VERBS[] = {
        [VERB_SHIFT] = "shift", [VERB_REDUCE] = "reduce",   [VERB_ACCEPT] = "stop",
        [VERB_GOTO] = "goto",   [VERB_PREDICT] = "predict", [VERB_MATCH] = "match",
        [VERB_ERROR] = "error"};
    s.at = text;
    if (Scanner_take_word(&s, (const char *const[]){"error", NULL}) && !Scanner_take(&s, ",") &&
        !Scanner_take(&s, ":"))
        s.at = Scanner_at_end(&s) ? text : s.at;
    const char *word = RecoverySteps_word(&s);
    WrittenAction action = {.production = NONE};
    if (word ||
        !(c->top_down ? Scanner_ll_action(&s, NONE, &action) : Scanner_lr_action(&s, &action)))
        return word ? word : text;
    bool has_production =
        (action.verb == VERB_REDUCE || action.verb == VERB_PREDICT) && action.production != NONE;
    return has_production ? Text_format(s.arena, "%s %u", VERBS[action.verb],
                                        action.production + s.notation->first_number)
                          : VERBS[action.verb];
}

static Strings moves_of(const Marking *m, const View *v, const WrittenTrace *trace) {
    Strings moves = {0};
    FOR_EACH (const WrittenMove, move, trace->moves)
        if (move->action)
            PUSH(v->arena, moves, plain_move(m->scanner, v->c, move->action));
    return moves;
}

void RecoveryMarking_mark(Marking *m, const View *whole, uint32_t parse) {
    View v = View_of_parse(*whole, parse, 0);
    Strings right = {0};
    Indices steps = {0};
    for (uint32_t move = 1; move < v.parse->moves.count; move++) {
        if (!Move_changes_configuration(&v.parse->moves.at[move]) &&
            move + 1 < v.parse->moves.count)
            continue;
        PUSH(v.arena, right,
             plain_move(m->scanner, v.c, Line_text(v.arena, Configuration_move(&v, move))));
        PUSH(v.arena, steps, move);
    }
    WrittenTrace *best = NULL;
    double best_share = 0;
    FOR_EACH (WrittenTrace, trace, m->traces) {
        Strings moves = moves_of(m, &v, trace);
        double share =
            (double)MoveList_agreement(v.arena, right, moves) / MAX(right.count, moves.count);
        if (!trace->is_taken && Marking_covers(m, trace->line) && share > best_share) {
            best = trace;
            best_share = share;
        }
    }
    if (best)
        best->is_taken = true;
    MoveList_score(m, &v, right, steps, best ? moves_of(m, &v, best) : (Strings){0});
}
