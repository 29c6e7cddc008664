/* Checks the sheet when asked, by the marking that --check uses, and gives help by degrees. */
#include "present/marking/feedback_page.h"
#include "present/marking/marking.h"
#include "present/show.h"
#include "tui/solving/desk.h"
#include "tui/widgets/menu.h"
#include "tutor/practice/practice.h"
#include "tutor/skill.h"

typedef enum { DEGREE_STATE, DEGREE_HINT, DEGREE_REASON, DEGREE_LESSON } Degree;

typedef struct {
    const App *app;
    Marks marks;
} MarkJob;

static void run_marking(Arena *arena, void *argument) {
    MarkJob *job = argument;
    View v = View_make(arena, job->app->lesson, job->app->options.charset);
    Diagnostics unheard = Diagnostics_make(arena);
    v.has_keys = true;
    job->marks = Marking_run(
        &v, &(Submission){.name = "", .is_whole = true, .sheet = &job->app->desk->sheet}, &unheard);
}

/* Gives false, after saying why, if a limit is met. */
static bool mark(App *app, Marks *marks) {
    MarkJob job = {.app = app};
    bool is_refused = App_refuses(app, _("The marking"), Arena_try(app->frame, run_marking, &job));
    *marks = job.marks;
    return !is_refused;
}

/* Gives the first of the marked parts that is read from this grid, or NONE. */
static uint32_t part_of(const Marks *marks, const AnswerGrid *grid) {
    for (uint32_t part = 0; part < marks->parts.count; part++)
        if (marks->parts.at[part].tag && Text_equal(marks->parts.at[part].tag, grid->tag))
            return part;
    return NONE;
}

static void blame(CheckedCell *cell, CellState state, uint32_t mistake) {
    if (state > cell->state)
        *cell = (CheckedCell){cell->at, state, mistake};
}

/* Blames the cells that the mistake lies in, and tells whether there are any. What no cell holds is
 * missing from its element. */
static bool blame_sources(const AnswerGrid *grid, Sources sources, const Mistake *mistake,
                          uint32_t index, CheckedCell *cells) {
    const Indices *details = &mistake->where.details;
    uint32_t whole = NONE;

    bool has_all = true;
    bool has_any = false;
    for (uint32_t i = 0; i < sources.count && mistake->where.has_element; i++) {
        if (sources.at[i].element != mistake->where.element)
            continue;
        whole = sources.at[i].detail == NONE ? i : whole;
        if (details->count > 0 && Indices_find(details, sources.at[i].detail) == NONE)
            continue;
        blame(&cells[i],
              mistake->follows ? CELL_FOLLOWS
                               : (*AnswerGrid_cell(grid, cells[i].at) ? CELL_WRONG : CELL_MISSING),
              index);
        has_any = true;
    }
    FOR_EACH (const uint32_t, detail, *details) {
        bool is_held = false;
        FOR_EACH (const Source, source, sources)
            is_held =
                is_held || (source->element == mistake->where.element && source->detail == *detail);
        has_all = has_all && is_held;
    }

    if (whole == NONE || has_all)
        return has_any;
    bool is_a_name = cells[whole].at.column == 0 || !*AnswerGrid_cell(grid, cells[whole].at);
    blame(&cells[whole], mistake->follows ? CELL_FOLLOWS : (is_a_name ? CELL_MISSING : CELL_WRONG),
          index);
    return true;
}

/* Gives the state of each cell that the part was read from. What belongs to none of them is missing
 * from the spare row. */
static CheckedCells judge_cells(Arena *arena, const Marks *marks, const AnswerGrid *grid) {
    uint32_t index = part_of(marks, grid);
    const MarkedPart *part =
        index == NONE || AnswerGrid_is_blank(grid) ? &(MarkedPart){0} : &marks->parts.at[index];
    CheckedCells cells = {0};
    FOR_EACH (const Source, source, part->sources)
        PUSH(arena, cells,
             {source->at,
              Indices_find(&part->astray, source->element) != NONE ? CELL_FOLLOWS : CELL_RIGHT,
              NONE});
    CheckedCell spare = {{grid->rows.count, grid->given}, CELL_RIGHT, NONE};
    while (spare.at.row > 0 && grid->row_kind != ROWS_NAMED &&
           Cells_are_blank(grid->rows.at[spare.at.row - 1], grid->given))
        spare.at.row--;
    for (uint32_t i = 0; i < marks->mistakes.count && part->tag; i++)
        if (marks->mistakes.at[i].part == index &&
            !blame_sources(grid, part->sources, &marks->mistakes.at[i], i, cells.at))
            blame(&spare, marks->mistakes.at[i].follows ? CELL_FOLLOWS : CELL_MISSING, i);
    if (spare.state != CELL_RIGHT)
        PUSH(arena, cells, spare);
    return cells;
}

/* An empty cell that is rightly so gets no sign, and neither does the name of a row. */
static void show_cells(Desk *desk, uint32_t index, CheckedCells cells) {
    desk->checked[index].count = 0;
    FOR_EACH (const CheckedCell, cell, cells)
        if (cell->state != CELL_RIGHT ||
            (cell->at.column > 0 && *AnswerGrid_cell(&desk->sheet.grids.at[index], cell->at)))
            PUSH(desk->arena, desk->checked[index], *cell);
}

Line CellState_sign(const View *v, CellState state) {
    static const char *const SIGNS[] = {
        [CELL_RIGHT] = "✓", [CELL_FOLLOWS] = "≈", [CELL_MISSING] = "?", [CELL_WRONG] = "✗"};
    return Line_of(v,
                   state == CELL_RIGHT ? ROLE_GOOD : (state == CELL_FOLLOWS ? ROLE_KEY : ROLE_BAD),
                   SIGNS[state]);
}

/* Tells whether practice asks this question about what the grid holds. */
static bool is_about(const Task *task, const AnswerGrid *grid, const Question *q) {
    if (q->parse != NONE || grid->parse != NONE)
        return q->parse == grid->parse && !grid->kind->is_optional;
    if (q->skill->shape == SHAPE_VERDICT)
        return grid->kind->content == CONTENT_VERDICT;
    return Phase_has_key(Task_moment(task, q->asked_at).phase, grid->kind->key);
}

/* Sets are asked for together, so there the subject tells. */
static bool asks_for(const AnswerGrid *grid, const Question *q, const Mistake *mistake) {
    if (grid->row_kind == ROWS_NAMED && grid->kind->content == CONTENT_SETS &&
        q->skill->subject != SUBJECT_NOTHING)
        return q->subject == mistake->where.element;
    return q->skill->shape == SHAPE_VERDICT ||
           (mistake->where.step > q->asked_at && mistake->where.step <= q->shown_at);
}

/* A part without a mistake answers all its questions. Otherwise only what is written and wrong is
 * recorded. */
static void learn(App *app, const Marks *marks, const AnswerGrid *grid, CheckedCells cells) {
    uint32_t part = part_of(marks, grid);
    if (part == NONE || marks->parts.at[part].status != PART_READ)
        return;
    bool is_right = true;
    FOR_EACH (const Mistake, mistake, marks->mistakes)
        is_right = is_right && mistake->part != part;
    Practice *practice = Practice_open(app->frame, app->lesson, app->lesson->tasks.at[grid->task]);
    for (uint32_t i = 0; i < practice->questions.count; i++) {
        const Question *q = &practice->questions.at[i];
        Result before = practice->results[i];
        if (!Practice_counts(practice, i) || !is_about(practice->task, grid, q))
            continue;
        bool is_helped = grid->helps > 0 || before == RESULT_WRONG || before == RESULT_HELPED;
        Result result = !is_right
                            ? before
                            : (is_helped && before != RESULT_RIGHT ? RESULT_HELPED : RESULT_RIGHT);
        FOR_EACH (const CheckedCell, cell, cells)
            result =
                cell->state == CELL_WRONG && asks_for(grid, q, &marks->mistakes.at[cell->mistake])
                    ? RESULT_WRONG
                    : result;
        if (result != before)
            Practice_record(practice, i, result);
    }
}

/* Names the mistakes that are the student's own, in this task up to this part. */
static Line follows_from(const View *v, const Marks *marks, uint32_t part) {
    enum { MOST_NAMED = 3 };
    Line names = {0};
    uint32_t count = 0;
    FOR_EACH (const Mistake, mistake, marks->mistakes) {
        const MarkedPart *own = &marks->parts.at[mistake->part];
        if (mistake->follows || mistake->part > part || own->task != marks->parts.at[part].task ||
            own->status != PART_READ || count++ >= MOST_NAMED)
            continue;
        Line_list(v, &names, ", ",
                  mistake->column.count > 0 ? FeedbackPage_place(v, mistake) : mistake->row);
    }
    if (count == 0)
        return Line_prose(v, _("This follows from an earlier slip."));
    return SAY(v,
               count == 1 ? _("This follows from your slip in {1}.")
                          : _("This follows from an earlier slip. Look at {1}."),
               names);
}

static Line hint_for(const View *v, const AnswerGrid *grid, const Mistake *mistake) {
    Questions questions = Questions_list(v->arena, v->task);
    const Question *best = NULL;
    FOR_EACH (const Question, q, questions)
        if (is_about(v->task, grid, q) &&
            (!best || (asks_for(grid, q, mistake) && !asks_for(grid, best, mistake))))
            best = q;
    if (!best)
        return (Line){0};
    View then = View_at(*v, v->task, best->asked_at);
    return SAY(v, _("*The rule.* {1}"), best->skill->rule(&then));
}

static void show_in_lesson(App *app, TaskStep step) {
    app->desk->lesson_at = (Position){Desk_grid(app->desk)->task, step};
    App_pop(app);
    app->desk->degree = 0;
}

static void give_help(App *app, const View *v, const Mistake *mistake) {
    Desk *desk = app->desk;
    Line hint = desk->degree == DEGREE_HINT ? hint_for(v, Desk_grid(desk), mistake) : (Line){0};
    desk->degree += desk->degree == DEGREE_HINT && hint.count == 0;
    if (desk->degree == DEGREE_LESSON && mistake->where.step > 0) {
        show_in_lesson(app, mistake->where.step);
        return;
    }
    Desk_grid(desk)->helps += desk->degree < DEGREE_LESSON;
    desk->is_changed = true;
    Desk_say(app, hint.count > 0 ? hint : mistake->why);
    if (hint.count > 0 || mistake->where.step > 0)
        Desk_say(
            app,
            Line_of(
                v, ROLE_QUIET,
                hint.count > 0
                    ? _("Ctrl-K again says what is wrong.")
                    : _("Ctrl-K again shows this step in the lesson, and S there leads back.")));
    desk->degree = MIN(desk->degree + 1, DEGREE_LESSON);
}

static Line state_in_words(const View *v, const Marks *marks, const AnswerGrid *grid,
                           CheckedCell cell) {
    if (cell.state == CELL_FOLLOWS)
        return follows_from(v, marks, part_of(marks, grid));
    if (cell.state == CELL_RIGHT)
        return Line_prose(v, *AnswerGrid_cell(grid, cell.at) ? _("*Right.*")
                                                             : _("*Right:* nothing belongs here."));
    return Line_prose(v,
                      cell.state == CELL_WRONG ? _("*Wrong.*") : _("*Something is missing here.*"));
}

/* Tells whether there is anything to judge, and otherwise says why not. */
static bool can_judge(App *app, const View *v, const Marks *marks) {
    const AnswerGrid *grid = Desk_grid(app->desk);
    uint32_t part = part_of(marks, grid);
    if (AnswerGrid_is_blank(grid))
        Desk_say(app, Line_prose(v, _("Nothing is written in this part yet.")));
    else if (marks->parts.at[part].status == PART_UNREAD)
        Desk_say(app, SAY(v, _("*This cannot be read:* {1}."), marks->parts.at[part].unread));
    return app->desk->notes.count == 0;
}

/* The number of a step is no cell to go to, so what is said of it counts for its whole row. A
 * grammar is judged as a whole. */
static const CheckedCell *cell_at_hand(const Desk *desk, const Marks *marks, CheckedCells cells) {
    const AnswerGrid *grid = Desk_grid(desk);
    Spot at = desk->editor.at;
    const CheckedCell *found = NULL;
    FOR_EACH (const CheckedCell, cell, cells) {
        bool is_of_row = (cell->at.column == 0 && grid->row_kind == ROWS_NUMBERED &&
                          cell->state != CELL_RIGHT) ||
                         cell->at.row >= grid->rows.count;
        bool is_here = cell->at.row == at.row && (cell->at.column == at.column || is_of_row);
        if ((is_here || marks->parts.at[part_of(marks, grid)].sources.count == 0) &&
            (!found || cell->state > found->state))
            found = cell;
    }
    return found;
}

void Desk_check_cell(App *app) {
    Desk *desk = app->desk;
    const AnswerGrid *grid = Desk_grid(desk);
    View v = View_in(*Desk_work(app).v, app->frame);
    Marks marks;
    v.charset = app->options.charset;
    if (!mark(app, &marks) || !can_judge(app, &v, &marks))
        return;
    CheckedCells cells = judge_cells(app->frame, &marks, grid);
    const CheckedCell *cell = cell_at_hand(desk, &marks, cells);
    if (!cell) {
        Desk_say(
            app,
            Line_prose(
                &v,
                cells.count == 0
                    ? _("*Right.*")
                    : _("There is nothing to check in this cell. Ctrl-P checks the whole part.")));
        return;
    }
    if (desk->degree > DEGREE_STATE && cell->mistake != NONE) {
        give_help(app, &v, &marks.mistakes.at[cell->mistake]);
        return;
    }
    bool is_whole = marks.parts.at[part_of(&marks, grid)].sources.count == 0;
    if (!is_whole)
        PUSH(desk->arena, desk->checked[desk->index], *cell);
    Desk_say(app,
             state_in_words(&v, &marks, grid,
                            (CheckedCell){cell->at, is_whole ? CELL_WRONG : cell->state, NONE}));
    if (cell->mistake != NONE)
        Desk_say(app, Line_of(&v, ROLE_QUIET, _("Ctrl-K again gives a hint.")));
    if (cell->state == CELL_WRONG)
        learn(app, &marks, grid, (CheckedCells){Arena_copy(app->frame, cell, sizeof *cell), 1, 0});
    desk->degree = DEGREE_HINT;
}

static CheckedCells check_grid(App *app, const Marks *marks, uint32_t index) {
    const AnswerGrid *grid = &app->desk->sheet.grids.at[index];
    CheckedCells cells = judge_cells(app->frame, marks, grid);
    uint32_t part = part_of(marks, grid);
    show_cells(app->desk, index,
               part != NONE && marks->parts.at[part].sources.count > 0 ? cells : (CheckedCells){0});
    learn(app, marks, grid, cells);
    return cells;
}

static Line legend(const View *v, CheckedCells cells) {
    static const char *const WORDS[] = {[CELL_RIGHT] = N_("right"),
                                        [CELL_FOLLOWS] = N_("follows from a slip"),
                                        [CELL_MISSING] = N_("missing"),
                                        [CELL_WRONG] = N_("wrong")};
    Line line = {0};
    for (CellState state = CELL_STATE_COUNT; state-- > 0;) {
        bool is_used = false;
        FOR_EACH (const CheckedCell, cell, cells)
            is_used = is_used || cell->state == state;
        if (is_used)
            Line_list(v, &line, "   ",
                      CAT(v, CellState_sign(v, state), Show_text(v, " "),
                          Line_prose(v, _(WORDS[state]))));
    }
    return line;
}

/* The cursor goes to the worst of the cells, where Ctrl-K says more. */
void Desk_check_part(App *app) {
    Desk *desk = app->desk;
    View v = App_view(app);
    Marks marks;
    if (!mark(app, &marks) || !can_judge(app, &v, &marks))
        return;
    CheckedCells cells = check_grid(app, &marks, desk->index);
    const MarkedPart *part = &marks.parts.at[part_of(&marks, Desk_grid(desk))];
    const CheckedCell *worst = &(CheckedCell){.state = CELL_RIGHT};
    FOR_EACH (const CheckedCell, cell, cells)
        worst = cell->state > worst->state ? cell : worst;
    Desk_say(app, SAY(&v,
                      worst->state == CELL_RIGHT
                          ? _("*{1}: all right.*")
                          : _("*{1}: {2} of 100.* Ctrl-K helps with the cell at hand."),
                      part->name, Show_number(&v, Marks_percent(part->share))));
    if (worst->state == CELL_RIGHT)
        return;
    Desk_say(app, legend(&v, desk->checked[desk->index]));
    Desk_go(desk, worst->at);
}

typedef struct {
    Menu menu;
    Strings scores; /* by grid */
    uint32_t least;
    uint32_t most;
} Scores;

static Sheet *scores_sheet(App *app, const Menu *menu, const View *v) {
    const Scores *self = (const Scores *)menu;
    Sheet *sheet =
        Sheet_new(v,
                  SAY(v, self->least == self->most ? _("Score: {1}") : _("Score: {1} to {2}"),
                      Show_number(v, self->least), Show_number(v, self->most)),
                  3);
    for (uint32_t i = 0; i < self->scores.count; i++) {
        const AnswerGrid *grid = &app->desk->sheet.grids.at[i];
        bool is_first = i == 0 || grid[-1].task != grid->task;
        SHEET_ADD(sheet,
                  is_first ? Show_method(v, app->lesson->tasks.at[grid->task]->method) : (Line){0},
                  Show_text(v, grid->title), Show_text(v, self->scores.at[i]));
    }
    sheet->flush_right = 1U << 2;
    return sheet;
}

static Line where_it_is_kept(App *app, const Menu *menu, const View *v) {
    (void)menu;
    return app->desk->saved
               ? SAY(v, _("Your work is in {1}, to which --check gives the same score."),
                     Show_text(v, app->desk->path))
               : (Line){0};
}

static void choose_part(App *app, const Menu *menu) {
    App_pop(app);
    Desk_turn(app, menu->chosen);
}

void Desk_check_all(App *app) {
    static const MenuKind SCORES = {.heading = N_("Your sheet"),
                                    .sheet = scores_sheet,
                                    .note = where_it_is_kept,
                                    .choose = choose_part};
    Desk *desk = app->desk;
    Marks marks;
    if (!mark(app, &marks))
        return;
    Scores *self = (Scores *)Menu_new(app, &SCORES, sizeof(Scores));
    Arena *arena = self->menu.layer.arena;
    for (uint32_t i = 0; i < desk->sheet.grids.count; i++) {
        const AnswerGrid *grid = &desk->sheet.grids.at[i];
        const MarkedPart *part =
            AnswerGrid_is_blank(grid) ? NULL : &marks.parts.at[part_of(&marks, grid)];
        check_grid(app, &marks, i);
        PUSH(arena, self->scores,
             !part
                 ? _("blank")
                 : (part->status == PART_UNREAD ? _("not read")
                                                : Text_number(arena, Marks_percent(part->share))));
    }
    self->least = Marks_score(&marks);
    self->most = Marks_score_at_most(&marks);
    self->menu.count = self->scores.count;
    self->menu.chosen = desk->index;
    App_push(app, &self->menu.layer);
}
