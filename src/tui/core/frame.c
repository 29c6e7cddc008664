#include "tui/core/frame.h"

#include "present/show.h"
#include "tui/core/composing.h"

enum { LEAST_WIDTH = 50, LEAST_HEIGHT = 14, TOP_LINES = 2, LEAST_PANE_HEIGHT = 6 };

static Box row_at(const App *app, uint32_t y) {
    return (Box){y, 1, 1, app->size.width - 2};
}

static void paint_top_line(App *app, const View *v, Line counter) {
    if (!app->lesson) {
        Canvas_line(&app->canvas, row_at(app, 0),
                    Line_prose(v, _("*lrtutor* shows how parsers are made, step by step")), 0);
        return;
    }
    const char *dot = v->charset == CHARSET_UNICODE ? " · " : " - ";
    Line rest = {0};
    if (app->lesson->rewrites.count > 0)
        rest = CAT(v, Show_text(v, " "), Line_prose(v, _("(rewritten)")));
    if (app->lesson->tasks.count > 1)
        rest = CAT(v, rest, Line_of(v, ROLE_QUIET, dot),
                   SAY(v, _("task {1}/{2}"), Show_number(v, app->at.task + 1),
                       Show_number(v, app->lesson->tasks.count)));
    /* A title such as "Any grammar: Earley" names the method already. */
    if (!Text_ends(app->lesson->title, Text_format(v->arena, ": %s", Method_title(v->c->method))))
        rest = CAT(v, rest, Line_of(v, ROLE_QUIET, dot),
                   Line_as(Show_method(v, v->c->method), ROLE_STRONG));
    uint32_t room = app->size.width - 4 - Line_width(counter);
    Line title = Line_head(v, Line_of(v, ROLE_STRONG, app->lesson->title),
                           room - MIN(room, Line_width(rest)));
    Canvas_line(&app->canvas, (Box){0, 1, 1, room}, Line_tail(v, CAT(v, title, rest), room), 0);
    Canvas_line(&app->canvas,
                (Box){0, app->size.width - 1 - Line_width(counter), 1, Line_width(counter)},
                counter, 0);
}

static void paint_tabs(App *app, const View *v, Page page) {
    Line line = {0};
    uint32_t skip = 0;
    for (uint32_t i = 0; i < page.tabs.count; i++) {
        bool is_current = i == page.tab;
        Line name = page.tabs.at[i];
        Line tab = Line_as(CAT(v, Show_text(v, is_current ? "[" : " "), name,
                               Show_text(v, is_current ? "]" : " ")),
                           is_current ? ROLE_KEY : ROLE_QUIET);
        PUSH(v->arena, app->tabs, {1, Line_width(line), 1, Line_width(tab)});
        Line_add(v, &line, tab);
        if (is_current)
            skip = Line_width(line) + 1 - MIN(Line_width(line) + 1, app->size.width);
    }
    FOR_EACH (Box, tab, app->tabs)
        tab->left -= MIN(tab->left, skip);
    Canvas_line(&app->canvas, (Box){1, 0, 1, app->size.width}, line, skip);
}

static Line bar_entry(const View *v, const Command *command) {
    return CAT(v, Line_of(v, ROLE_KEY, _(command->label)), Show_text(v, " "),
               Line_of(v, ROLE_QUIET, _(command->bar)), Show_text(v, "  "));
}

static bool is_in_bar(const App *app, const Command *command) {
    return command->bar && (!command->is_in_bar || command->is_in_bar(app));
}

/* Gives as many of the entries as there is room for. */
static Line bar_entries(const App *app, const View *v, const Command *command, uint32_t room) {
    Line entries = {0};
    for (; command && command->run; command++) {
        Line entry = is_in_bar(app, command) ? bar_entry(v, command) : (Line){0};
        if (Line_width(entries) + Line_width(entry) <= room)
            Line_add(v, &entries, entry);
    }
    return entries;
}

/* Help and quit are always there, then the keys that show what is hidden, then the others. */
static void paint_bar(App *app, const View *v) {
    Line bar = {0};
    for (uint32_t list = COMMAND_LISTS; list-- > 0;)
        bar = CAT(
            v,
            bar_entries(app, v, app->top->mode->commands[list], app->size.width - Line_width(bar)),
            bar);
    Canvas_line(&app->canvas, row_at(app, app->size.height - 1), bar, 0);
}

static void paint_input(App *app, const View *v, const Page *page, uint32_t y) {
    const Input *input = page->input;
    Line prompt = CAT(v, Line_as(CAT(v, page->prompt), ROLE_KEY), Show_text(v, " "));
    Box box = {y, 1 + Line_width(prompt), 1,
               app->size.width - 2 - MIN(Line_width(prompt), app->size.width - 4)};
    uint32_t cursor =
        Line_width(Line_of(v, ROLE_TERMINAL, Input_text(v->arena, input, input->cursor)));
    uint32_t skip = cursor + 4 - MIN(cursor + 4, box.width);
    Canvas_line(&app->canvas, row_at(app, y), prompt, 0);
    Canvas_line(&app->canvas, box,
                Line_as(Line_of(v, ROLE_TERMINAL, Input_text(v->arena, input, NONE)), ROLE_PROSE),
                skip);
    app->canvas.grid.has_cursor = true;
    app->canvas.grid.cursor_y = y;
    app->canvas.grid.cursor_x = box.left + cursor - MIN(cursor, skip);
}

static Lines wrapped_notes(const App *app, const View *v, Lines notes) {
    Lines lines = {0};
    FOR_EACH (const Line, note, notes) {
        Lines wrapped = Line_wrap(v, *note, app->size.width - 2);
        FOR_EACH (const Line, line, wrapped)
            PUSH(v->arena, lines, *line);
    }
    return lines;
}

/* Unless the user has chosen one, it is the main pane that scrolls, or one that needs to. */
static void settle_focus(App *app, const Scene *scene) {
    if (app->focus_is_chosen && app->panes[app->focus].sheet)
        return;
    app->focus = 2 * scene->main;
    for (uint32_t pane = 0; pane < PANE_COUNT && !app->panes[app->focus].overflows; pane++)
        if (app->panes[pane].sheet && app->panes[pane].overflows)
            app->focus = pane;
}

/* Fits the scene into what its spare pane leaves of the screen. A pane that is zoomed has it all.
 */
static Scene fitted(const App *app, const Scene *whole) {
    Size rest = {app->size.width - whole->spare_width,
                 app->size.height - (whole->spare_width > 0 ? 0 : whole->spare_height)};
    Scene scene = Fitting_scene(*whole, rest, app->zooms);
    scene.spare = whole->spare;
    scene.spare_width = whole->spare_width;
    scene.spare_height = whole->spare_height;
    return scene;
}

static void paint_panes(App *app, const Scene *scene, Box box) {
    Layout_scene(scene, box, app->zooms ? app->focus : NONE, app->panes);
    settle_focus(app, scene);
    for (uint32_t pane = 0; pane < PANE_COUNT; pane++) {
        app->canvas.pane = pane;
        if (app->panes[pane].sheet)
            Pane_paint(&app->canvas, &app->panes[pane], &app->scrolls[pane],
                       pane == app->focus && (app->focus_is_chosen || app->panes[pane].overflows));
    }
    app->canvas.pane = NONE;
}

static void paint_page(App *app, const View *v, const Page *page) {
    Lines notes = wrapped_notes(app, v, page->notes);
    uint32_t has_input = page->input != NULL;
    uint32_t below = app->size.height - TOP_LINES - 1 - has_input;
    uint32_t note_height =
        MIN(MAX(page->note_height - MIN(page->note_height, has_input), notes.count),
            below - LEAST_PANE_HEIGHT);
    Box panes = {TOP_LINES, 0, below - note_height, app->size.width};
    paint_top_line(app, v, page->status);
    if (page->heading.count > 0)
        Canvas_line(&app->canvas, row_at(app, 1), page->heading, 0);
    else
        paint_tabs(app, v, *page);
    Scene scene = fitted(app, &page->scene);
    uint32_t legend = panes.height >= 2 * LEAST_PANE_HEIGHT ? scene.legend_lines.count : 0;
    paint_panes(app, &scene, (Box){panes.top, panes.left, panes.height - legend, panes.width});
    for (uint32_t i = 0; i < legend; i++)
        Canvas_line(&app->canvas, (Box){panes.top + panes.height - legend + i, 0, 1, panes.width},
                    scene.legend_lines.at[i], 0);
    for (uint32_t i = 0; i < MIN(notes.count, note_height); i++)
        Canvas_line(&app->canvas, row_at(app, panes.top + panes.height + i),
                    i + 1 == note_height && i + 1 < notes.count
                        ? CAT(v, notes.at[i], Show_text(v, "…"))
                        : notes.at[i],
                    0);
    paint_bar(app, v);
    if (has_input)
        paint_input(app, v, page, app->size.height - 2);
}

static void paint_too_small(App *app, const View *v) {
    Lines lines = Line_wrap(
        v,
        SAY(v, _("The terminal is too small. lrtutor needs {1} columns and {2} lines; q quits."),
            Show_number(v, LEAST_WIDTH), Show_number(v, LEAST_HEIGHT)),
        app->size.width);
    for (uint32_t i = 0; i < MIN(lines.count, app->size.height); i++)
        Canvas_line(&app->canvas, (Box){i, 0, 1, app->size.width}, lines.at[i], 0);
}

void Frame_draw(App *app) {
    const View *v = Composing_begin(app);
    app->canvas.grid = ScreenGrid_make(app->frame, app->size);
    app->tabs.at = NULL;
    app->tabs.count = 0;
    app->tabs.capacity = 0;

    if (app->size.width < LEAST_WIDTH || app->size.height < LEAST_HEIGHT) {
        paint_too_small(app, v);
        return;
    }
    Page page = Composing_page(app, v);
    paint_page(app, v, &page);
}
