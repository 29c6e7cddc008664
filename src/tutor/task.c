#include "tutor/task.h"

#include "model/lr/lr_construction.h"

typedef struct {
    const Construction *c;
    ParseRequest request;
    const Parse *parse;
} ParseJob;

static void run_parse(Arena *arena, void *argument) {
    ParseJob *job = argument;
    job->parse = job->c->method->parse(arena, job->c, job->request);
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
        step += History_count(&task->parses.at[i]->history);
    return step;
}

uint32_t Task_step_count(const Task *task) {
    return Task_step_of_move(task, task->parses.count, task->parses.count > 0 ? 1 : 0);
}

/* A step of the task, as a step of one of its histories. The verdict counts as the last parse's. */
typedef struct {
    const History *history;
    uint32_t parse;  /* NONE for the construction */
    TaskStep offset; /* of the history's first step */
    StepId step;
} LocalStep;

static LocalStep locate(const Task *task, TaskStep step) {
    LocalStep at = {&task->c->history, NONE, 0, step};
    for (uint32_t parse = 0; parse < task->parses.count && at.step >= History_count(at.history);
         parse++) {
        at.offset += History_count(at.history);
        at = (LocalStep){&task->parses.at[parse]->history, parse, at.offset, step - at.offset};
    }
    at.step = MIN(at.step, History_count(at.history) - 1);
    return at;
}

Moment Task_moment(const Task *task, TaskStep step) {
    LocalStep at = locate(task, step);
    uint32_t phase = History_phase_of(at.history, at.step);
    Range steps = at.history->phases.at[phase];
    if (at.parse == NONE)
        return (Moment){
            .phase = task->c->phases.at[phase], .steps = steps, .step = step, .parse = NONE};
    return (Moment){.phase = task->method->parse_phases[phase],
                    .steps = {at.offset + steps.first, at.offset + steps.end},
                    .step = History_count(&task->c->history) - 1,
                    .parse = at.parse,
                    .move = at.step,
                    .is_verdict = step > at.offset + at.step,
                    .is_finished = true};
}

Indices Task_phase_starts(Arena *arena, const Task *task) {
    Indices starts = {0};
    TaskStep end = Task_step_of_move(task, task->parses.count, 0);
    for (TaskStep step = 0; step < end; step = Task_moment(task, step).steps.end)
        PUSH(arena, starts, step);
    return starts;
}

TaskStep Task_phase_start(Arena *arena, const Task *task, const char *key) {
    Indices starts = Task_phase_starts(arena, task);
    FOR_EACH (const TaskStep, start, starts)
        if (Phase_has_key(Task_moment(task, *start).phase, key))
            return *start;
    return NONE;
}

TaskStep Task_next_group(const Task *task, TaskStep step) {
    if (step + 1 >= Task_step_count(task))
        return NONE;
    LocalStep next = locate(task, step + 1);
    const Indices *ends = &next.history->group_ends;
    return MAX(step + 1, next.offset + ends->at[Indices_rank(ends, next.step)]);
}

TaskStep Task_previous_group(const Task *task, TaskStep step) {
    if (step == 0)
        return NONE;
    LocalStep previous = locate(task, step - 1);
    const Indices *ends = &previous.history->group_ends;
    return previous.offset + ends->at[Indices_rank(ends, previous.step + 1) - 1];
}

TaskStep Task_state_done(const Task *task, StateId state) {
    const Construction *c = task->c;
    if (!Lr_of(c)->merge)
        return Task_next_group(task, Lr_of(c)->automaton->states.at[state].born - 1);
    Indices members = Groups_at(Lr_of(c)->merge->members, state);
    if (members.count > 1)
        return Lr_of(c)->merge->joined[LAST(members)];
    return Task_next_group(task, Lr_of(c)->collection->states.at[members.at[0]].born - 1);
}

TaskStep Task_row_done(const Task *task, RowId row) {
    EntryId end = Table_row(task->c->table, row).end;
    if (end == 0)
        return LAST(task->c->history.phases).first;
    return Task_next_group(task, task->c->table->entries.at[end - 1].born - 1);
}
