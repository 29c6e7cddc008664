#include "present/lesson/solution.h"

#include "present/lesson/reason.h"
#include "present/show.h"

static void write_steps(Document *d, const View *v, Range steps) {
    FOR_RANGE (step, steps) {
        View now = View_at(View_in(*v, Arena_new(v->arena)), v->task, step);
        d->put(d, &now,
               &(Block){.kind = BLOCK_ITEM, .line = Reason_of_step(&now), .number = step + 1});
        Arena_free(now.arena);
    }
}

/* Writes the phase that begins at this step. */
static void write_phase(Document *d, const View *v, TaskStep first, bool with_steps) {
    Range steps = Task_moment(v->task, first).steps;
    View done = View_at(View_in(*v, Arena_new(v->arena)), v->task, steps.end - 1);
    const Phase *phase = done.at.phase;
    if (phase->print)
        Document_line(d, v, BLOCK_SUBHEADING,
                      phase->title ? phase->title(&done) : phase->name(&done));
    if (with_steps)
        write_steps(d, v, (Range){steps.first, steps.end - phase->prints_last_step});
    if (phase->print)
        phase->print(d, &done);
    Arena_free(done.arena);
}

static void write_notes(Document *d, const View *v, const Task *task) {
    if (task->notes.count > 0)
        Document_text(d, v, Show_text(v, Text_join(v->arena, task->notes, " ")));
}

void Solution_write(Document *d, const View *v, const Task *task, bool steps) {
    write_notes(d, v, task);
    Indices starts = Task_phase_starts(v->arena, task);
    FOR_EACH (const TaskStep, start, starts)
        write_phase(d, v, *start, steps);
}

Sheet *Solution_blank_sheet(const View *v, const Line *head, uint32_t columns, uint32_t width) {
    Sheet *sheet = Sheet_new(v, (Line){0}, columns);
    Sheet_set_head(sheet, head, columns);
    for (uint32_t column = 0; column < columns; column++)
        sheet->widths[column] = MAX(sheet->widths[column], head[column].count > 0 ? width : 0);
    sheet->is_blank = true;
    return sheet;
}

void Solution_write_blank(Document *d, const View *v, const Task *task) {
    Document_text(d, v, task->method->assignment(v, task));
    write_notes(d, v, task);
    Indices starts = Task_phase_starts(v->arena, task);
    FOR_EACH (const TaskStep, start, starts) {
        View done = View_at(*v, task, Task_moment(task, *start).steps.end - 1);
        if (done.at.phase->print_blank)
            done.at.phase->print_blank(d, &done);
    }
}
