#include "present/lesson/solution.h"

#include "present/lesson/reason.h"
#include "present/marking/answer_sheet.h"
#include "present/show.h"

/* Gives the words of a sentence without its formulas. */
static const char *wording_of(Arena *arena, Line line) {
    Buffer words = Buffer_make(arena);
    FOR_EACH (const Span, span, line)
        if (span->role < ROLE_SIGN)
            Buffer_add(&words, span->text);
    return Buffer_text(&words);
}

/* Adds what the step makes. Of an item with lookaheads, those say it all. */
static void list_results(const View *v, Line *line) {
    Facts added = View_added(v);
    FOR_EACH (const Fact, fact, added)
        if (fact->kind == LAST(added).kind)
            Line_list(v, line, "; ", Reason_statement(v, *fact));
}

/* Writes the step, and with it those that follow for the same reason. Gives the next step.
 * Steps in the same words but with other causes are joined only from the second on. */
static TaskStep write_run(Document *d, const View *v, Range steps, const char **last_wording) {
    enum { LONGEST_RUN = 24 };
    View first = View_at(View_in(*v, Arena_new(v->arena)), v->task, steps.first);
    Line reason = Reason_of_step(&first);
    const char *wording = wording_of(first.arena, reason);
    Line alike = {0};
    TaskStep step = steps.first + 1;
    for (; !first.parse && step < MIN(steps.end, steps.first + LONGEST_RUN); step++) {
        View next = View_at(first, v->task, step);
        bool is_akin =
            View_step(&next).cause == View_step(&first).cause || Text_equal(wording, *last_wording);
        if (!is_akin || View_added(&next).count == 0 ||
            !Text_equal(wording, wording_of(first.arena, Reason_of_step(&next))))
            break;
        list_results(&next, &alike);
    }
    if (alike.count > 0)
        Line_list(&first, &reason, " ", SAY(&first, _("Likewise {1}."), alike));
    d->put(d, &first, &(Block){.kind = BLOCK_ITEM, .line = reason, .number = steps.first + 1});
    *last_wording = Text_format(v->arena, "%s", wording);
    Arena_free(first.arena);
    return step;
}

static void write_steps(Document *d, const View *v, Range steps) {
    const char *wording = "";
    while (steps.first < steps.end)
        steps.first = write_run(d, v, steps, &wording);
}

/* Writes the phase that begins at this step. */
static void write_phase(Document *d, const View *v, TaskStep first, bool with_steps) {
    Range steps = Task_moment(v->task, first).steps;
    View done = View_at(View_in(*v, Arena_new(v->arena)), v->task, steps.end - 1);
    const Phase *phase = done.at.phase;
    if (phase->print)
        Document_line(d, &done, BLOCK_SUBHEADING,
                      phase->title ? phase->title(&done) : phase->name(&done));
    if (with_steps)
        write_steps(d, &done, (Range){steps.first, steps.end - phase->prints_last_step});
    if (phase->print)
        phase->print(d, &done);
    Arena_free(done.arena);
}

static void write_notes(Document *d, const View *v, Strings notes) {
    if (notes.count > 0)
        d->put(d, v,
               &(Block){.kind = BLOCK_TEXT,
                        .line = Show_text(v, Text_join(v->arena, notes, " ")),
                        .piece = "notes"});
}

void Solution_write(Document *d, const View *v, const Task *task, bool steps) {
    write_notes(d, v, task->asks);
    write_notes(d, v, task->notes);
    Indices starts = Task_phase_starts(v->arena, task);
    bool has_result = steps;
    FOR_EACH (const TaskStep, start, starts) {
        write_phase(d, v, *start, steps);
        has_result |= Task_moment(task, *start).phase->print != NULL;
    }
    FOR_EACH (const Parse *const, parse, task->parses)
        if ((*parse)->request.places && (*parse)->expected.count > 0)
            Document_text(d, v, Reason_outcome(v, *parse));
    /* A method that has no sentence to work on says what it needs. */
    if (!has_result)
        Document_text(d, v, task->method->assignment(v, task));
}

Sheet *Solution_blank_sheet(const View *v, const Line *head, uint32_t columns, uint32_t width) {
    Sheet *sheet = Sheet_new(v, (Line){0}, columns);
    Sheet_set_head(sheet, head, columns);
    for (uint32_t column = 0; column < columns; column++)
        sheet->widths[column] = MAX(sheet->widths[column], head[column].count > 0 ? width : 0);
    sheet->is_blank = true;
    return sheet;
}

/* A part that several tasks share counts for each of them. */
static uint32_t points_of(const View *v, const AnswerSheet *sheet, const AnswerGrid *grid) {
    uint32_t uses = 0;
    for (uint32_t index = 0; index < v->lesson->tasks.count; index++) {
        const Task *task = v->lesson->tasks.at[index];
        for (const PartKind *const *kind = task->c ? task->method->parts : NULL; kind && *kind;
             kind++) {
            if (!Text_equal((*kind)->key, grid->kind->key) || (*kind)->is_of_parse)
                continue;
            View of_part = WorkPart_view(&(WorkPart){.task = index, .parse = NONE}, v);
            if (!(*kind)->is_asked || (*kind)->is_asked(&of_part))
                uses += AnswerSheet_find(sheet, &of_part, *kind) == grid;
        }
    }
    return grid->kind->is_optional ? 0 : MAX(uses, 1) * PartKind_weight(grid->kind, v->lesson);
}

uint32_t Solution_points(const View *v) {
    AnswerSheet sheet = AnswerSheet_blank(v->arena, v);
    uint32_t total = 0;
    FOR_EACH (const AnswerGrid, grid, sheet.grids)
        total += points_of(v, &sheet, grid);
    return total;
}

static void write_points(Document *d, const View *v, const AnswerSheet *sheet) {
    Line points = {0};
    FOR_EACH (const AnswerGrid, grid, sheet->grids) {
        uint32_t own = v->lesson->tasks.at[grid->task] == v->task ? points_of(v, sheet, grid) : 0;
        if (own > 0)
            Line_list(v, &points, "; ",
                      SAY(v, "{1}: {2}", Show_text(v, grid->title), Show_number(v, own)));
    }
    if (points.count > 0)
        d->put(d, v,
               &(Block){.kind = BLOCK_TEXT,
                        .line = SAY(v, _("*Points.* {1}."), points),
                        .piece = "notes"});
}

bool Solution_is_asked_before(const View *v, const char *key) {
    AnswerSheet sheet = AnswerSheet_blank(v->arena, v);
    for (const PartKind *const *kind = v->task->method->parts; kind && *kind; kind++) {
        const AnswerGrid *grid = Text_equal((*kind)->key, key) && !(*kind)->is_of_parse
                                     ? AnswerSheet_find(&sheet, v, *kind)
                                     : NULL;
        if (grid)
            return v->lesson->tasks.at[grid->task] != v->task;
    }
    return false;
}

void Solution_write_blank(Document *d, const View *v, const Task *task) {
    d->put(
        d, v,
        &(Block){.kind = BLOCK_TEXT, .line = task->method->assignment(v, task), .piece = "notes"});
    write_notes(d, v, task->asks);
    /* A note may tell the result, unless it is the very task. */
    if (task->method->hides_grammar)
        write_notes(d, v, task->notes);
    AnswerSheet sheet = AnswerSheet_blank(v->arena, v);
    write_points(d, v, &sheet);
    Indices starts = Task_phase_starts(v->arena, task);
    FOR_EACH (const TaskStep, start, starts) {
        View done = View_at(*v, task, Task_moment(task, *start).steps.end - 1);
        if (done.at.phase->print_blank)
            done.at.phase->print_blank(d, &done);
    }
}
