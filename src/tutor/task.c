#include "tutor/task.h"

#include "model/parse/parser.h"

typedef struct {
    const Construction *c;
    ParseRequest request;
    const Parse *parse;
} ParseJob;

static void run_parse(Arena *arena, void *argument) {
    ParseJob *job = argument;
    job->parse = Parse_run(arena, job->c, job->request);
}

Stop Task_build(Task *task, Catalog *catalog) {
    Stop stop = STOP_NONE;
    const Construction *c = Catalog_get(catalog, task->method, &stop);
    while (stop == STOP_NONE && task->parses.count < task->requests.count) {
        ParseJob job = {c, task->requests.at[task->parses.count], NULL};
        stop = Arena_try(task->arena, run_parse, &job);
        if (stop == STOP_NONE)
            PUSH(task->arena, task->parses, job.parse);
    }
    task->c = stop == STOP_NONE ? c : NULL;
    return stop;
}

Stop Task_add_parse(Task *task, ParseRequest request) {
    ParseJob job = {task->c, request, NULL};
    Stop stop = Arena_try(task->arena, run_parse, &job);
    if (stop == STOP_NONE) {
        PUSH(task->arena, task->requests, request);
        PUSH(task->arena, task->parses, job.parse);
    }
    return stop;
}

Stop Task_choose(Task *task, uint32_t parse, uint32_t move, EntryId entry) {
    const Parse *old = task->parses.at[parse];
    if (move + 1 < old->moves.count && old->moves.at[move + 1].entry == entry)
        return STOP_NONE;
    ParseJob job = {task->c, old->request, NULL};
    job.request.guide = Parse_actions_before(task->arena, old, move);
    PUSH(task->arena, job.request.guide, Table_action(task->c->table, entry));
    Stop stop = Arena_try(task->arena, run_parse, &job);
    if (stop == STOP_NONE) {
        task->parses.at[parse] = job.parse;
        Arena_free(old->arena);
    }
    return stop;
}

TaskStep Task_step_of_move(const Task *task, uint32_t parse, uint32_t move) {
    TaskStep step = History_count(&task->c->history) + move;
    for (uint32_t i = 0; i < parse; i++)
        step += task->parses.at[i]->moves.count;
    return step;
}

uint32_t Task_step_count(const Task *task) {
    return Task_step_of_move(task, task->parses.count, task->parses.count > 0 ? 1 : 0);
}

Moment Task_moment(const Task *task, TaskStep step) {
    uint32_t built = History_count(&task->c->history);
    if (step < built)
        return (Moment){History_phase_of(&task->c->history, step), step, NONE, 0, false};
    Moment moment = {PHASE_PARSE, built - 1, 0, step - built, false};
    while (moment.parse + 1 < task->parses.count &&
           moment.move >= task->parses.at[moment.parse]->moves.count)
        moment.move -= task->parses.at[moment.parse++]->moves.count;
    moment.is_verdict = moment.move == task->parses.at[moment.parse]->moves.count;
    moment.move -= moment.is_verdict;
    return moment;
}

Indices Task_phase_starts(Arena *arena, const Task *task) {
    Indices starts = {0};
    for (Phase phase = 0; phase < PHASE_PARSE; phase++)
        if (History_has_phase(&task->c->history, phase))
            PUSH(arena, starts, task->c->history.phases[phase].first);
    for (uint32_t parse = 0; parse < task->parses.count; parse++)
        PUSH(arena, starts, Task_step_of_move(task, parse, 0));
    return starts;
}

/* In a parse, a group ends with each use of a production, and at each conflict. */
static bool ends_group(const Task *task, TaskStep step) {
    Moment moment = Task_moment(task, step);
    MoveKind kind = task->parses.at[moment.parse]->moves.at[moment.move].kind;
    return kind != MOVE_SHIFT && kind != MOVE_MATCH && kind != MOVE_GOTO;
}

TaskStep Task_next_group(const Task *task, TaskStep step) {
    const Indices *ends = &task->c->history.group_ends;
    if (step < LAST(*ends))
        return ends->at[Indices_rank(ends, step + 1)];
    while (++step < Task_step_count(task))
        if (ends_group(task, step))
            return step;
    return NONE;
}

TaskStep Task_previous_group(const Task *task, TaskStep step) {
    const Indices *ends = &task->c->history.group_ends;
    for (; step > LAST(*ends) + 1; step--)
        if (ends_group(task, step - 1))
            return step - 1;
    return step == 0 ? NONE : ends->at[Indices_rank(ends, step) - 1];
}

TaskStep Task_state_done(const Task *task, StateId state) {
    const Construction *c = task->c;
    if (!c->merge)
        return Task_next_group(task, c->automaton->states.at[state].born - 1);
    Indices members = Groups_at(c->merge->members, state);
    if (members.count > 1)
        return c->merge->joined[LAST(members)];
    return Task_next_group(task, c->collection->states.at[members.at[0]].born - 1);
}

TaskStep Task_row_done(const Task *task, RowId row) {
    EntryId end = Table_row(task->c->table, row).end;
    if (end == 0)
        return task->c->history.phases[PHASE_TABLE].first;
    return Task_next_group(task, task->c->table->entries.at[end - 1].born - 1);
}
