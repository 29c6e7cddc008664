#include "web/elements.h"

#include "present/show.h"
#include "topics/tools.h"
#include "tui/core/composing.h"
#include "tui/widgets/scrolling.h"
#include "web/address.h"
#include "web/keys.h"
#include "web/pictures.h"

static void write_line(Pictures *p, const char *key, Line line) {
    Json_key(&p->j, key);
    Pictures_line(p, line);
}

static bool is_grammar(const Sheet *sheet) {
    return sheet && Text_equal(Line_text(sheet->v.arena, sheet->title), _("Grammar"));
}

static bool has_grammar(const Scene *scene) {
    for (uint32_t i = 0; i < SCENE_COLUMNS; i++)
        if (is_grammar(scene->columns[i].upper) || is_grammar(scene->columns[i].lower))
            return true;
    return false;
}

/* Where the steps of a lesson are shown, the grammar is always among the panes. */
static void fill_panes(App *app, const View *v, Scene scene, bool is_wide) {
    for (uint32_t column = 0; column < SCENE_COLUMNS; column++) {
        Pane *pair = app->panes + 2 * (size_t)column;
        Sheet *lower = scene.columns[column].lower;
        pair[0].sheet = scene.columns[column].upper;
        pair[1].sheet = lower && lower->excerpt && !is_wide ? lower->excerpt : lower;
    }
    const Mode *mode = app->top->mode;
    bool shows_steps = mode->place == PLACE_LESSON || mode->place == PLACE_PRACTICE ||
                       (mode->keeps_panes && app->top->below->mode->place == PLACE_LESSON);
    if (shows_steps && !has_grammar(&scene) && !v->task->method->asks_for_grammar)
        app->panes[SPARE_PANE].sheet = GrammarSheet_make(v);
    if (!app->focus_is_chosen || !app->panes[app->focus].sheet)
        app->focus = 2 * scene.main;
}

static void write_panes(Pictures *p, const Scene *scene) {
    const App *app = p->app;
    Json_begin(Json_key(&p->j, "panes"), "[");
    for (p->pane = 0; p->pane < PANE_COUNT; p->pane++) {
        Sheet *sheet = app->panes[p->pane].sheet;
        if (!sheet || (app->zooms && p->pane != app->focus) ||
            (p->pane % 2 && sheet->row_count == 0 && sheet->title.count == 0))
            continue;
        Json_begin(&p->j, "{");
        Json_number(Json_key(&p->j, "id"), p->pane);
        Json_number(Json_key(&p->j, "isMain"), p->pane == 2 * scene->main);
        Json_number(Json_key(&p->j, "isGrammar"),
                    is_grammar(sheet) && scene->columns[1].upper != NULL ? 1
                                                                         : p->pane == SPARE_PANE);
        Pictures_sheet(p, sheet, app->scrolls[p->pane]);
        Json_end(&p->j, "}");
    }
    p->pane = NONE;
    Json_end(&p->j, "]");
    Json_number(Json_key(&p->j, "focus"), app->focus);
}

static bool is_at_hand(const App *app, const Command *command) {
    return command->is_in_bar ? command->is_in_bar(app) : command->bar != NULL;
}

typedef VEC(const Command *) Commands;

static Commands commands_of(const App *app) {
    Commands all = {0};
    for (uint32_t list = 0; list < COMMAND_LISTS; list++)
        for (const Command *command = app->top->mode->commands[list]; command && command->run;
             command++)
            PUSH(app->frame, all, command);
    return all;
}

/* A command that is not at hand is in a menu, unless it is only there at times, or its key does
 * something else now. */
static bool has_buttons(const App *app, Commands all, const Command *command) {
    if (!command->buttons || is_at_hand(app, command))
        return command->buttons != NULL;
    FOR_EACH (const Command *, other, all)
        if ((*other)->keys[0] == command->keys[0] && is_at_hand(app, *other))
            return false;
    return (command->help || !command->is_in_bar) && command->keys[0] < FIRST_NAMED_KEY;
}

static void write_buttons(Json *j, const App *app, const Command *command) {
    Strings names = Text_split(j->arena, _(command->buttons), '|');
    for (uint32_t i = 0; i < names.count; i++) {
        if (!*names.at[i])
            continue;
        Json_begin(j, "{");
        Json_string(Json_key(j, "name"), names.at[i]);
        Json_string(Json_key(j, "key"), Keys_name(j->arena, command->keys[i]));
        Json_number(Json_key(j, "isAtHand"), is_at_hand(app, command));
        Json_end(j, "}");
    }
}

static void write_keys(Json *j, Commands all, bool scroll) {
    Json_begin(j, "[");
    FOR_EACH (const Command *, command, all)
        for (uint32_t i = 0; i < COUNT_OF((*command)->keys) && (*command)->keys[i]; i++)
            if (((*command)->run == Scrolling_by_key) == scroll)
                Json_string(j, Keys_name(j->arena, (*command)->keys[i]));
    Json_end(j, "]");
}

static void write_commands(Json *j, const App *app) {
    Commands all = commands_of(app);
    Json_begin(Json_key(j, "buttons"), "[");
    FOR_EACH (const Command *, command, all)
        if (has_buttons(app, all, *command))
            write_buttons(j, app, *command);
    Json_end(j, "]");
    write_keys(Json_key(j, "keys"), all, false);
    write_keys(Json_key(j, "scrollKeys"), all, true);
}

static void write_lesson(Json *j, const App *app) {
    const Lesson *lesson = app->lesson;
    Json_begin(Json_key(j, "lesson"), "{");
    Json_string(Json_key(j, "title"), lesson->title);
    Json_string(Json_key(j, "file"), lesson->path);
    Json_begin(Json_key(j, "tasks"), "[");
    FOR_EACH (Task *const, task, lesson->tasks)
        Json_string(j, Method_title((*task)->method));
    Json_end(j, "]");
    Json_number(Json_key(j, "task"), app->at.task);
    Json_number(Json_key(j, "step"), app->at.step);
    Json_number(Json_key(j, "stepCount"), Task_step_count(App_task(app)));
    Json_end(j, "}");
}

static void write_input(Pictures *p, const Page *page) {
    if (page->text)
        Json_string(Json_key(&p->j, "text"), page->text);
    if (!page->input)
        return;
    Json_string(Json_key(&p->j, "input"), Input_text(p->j.arena, page->input, NONE));
    write_line(p, "prompt", page->prompt);
}

static void write_place(Json *j, const App *app) {
    static const char *const PLACES[] = {
        [PLACE_BETWEEN] = "between",   [PLACE_START] = "start", [PLACE_LESSON] = "lesson",
        [PLACE_PRACTICE] = "practice", [PLACE_SHEET] = "sheet", [PLACE_EDITOR] = "editor"};
    Json_string(Json_key(j, "place"), PLACES[app->top->mode->place]);
    Json_string(Json_key(j, "address"), Address_of(app));
    Json_string(Json_key(j, "theme"), Theme_name(app->options.theme));
    Json_string(Json_key(j, "notation"),
                app->options.request.notation ? app->options.request.notation : "");
    if (app->delay >= 0)
        Json_number(Json_key(j, "delay"), (uint32_t)app->delay);
    if (app->lesson && app->top->mode->place != PLACE_START)
        write_lesson(j, app);
}

void Elements_write(Json *j, App *app, Size window) {
    enum { WIDE = 1600, PIXELS_A_COLUMN = 70, PIXELS_A_ROW = 30, FEWEST = 12, MOST = 90 };
    bool is_wide = window.width >= WIDE;
    const View *v = Composing_begin(app);
    Page page = Composing_page(app, v);
    Pictures p = {.j = {j->out, app->frame, NULL, j->after_value},
                  .app = app,
                  .pane = NONE,
                  .most = {MIN(MAX(window.width / PIXELS_A_COLUMN, FEWEST), MOST),
                           MIN(MAX(window.height / PIXELS_A_ROW, FEWEST), MOST)}};
    Scene scene = is_wide && page.scene.roomier ? *page.scene.roomier : page.scene;
    fill_panes(app, v, scene, is_wide);
    write_place(&p.j, app);
    write_line(&p, "heading", page.heading);
    write_line(&p, "status", page.status);
    Json_key(&p.j, "tabs");
    Pictures_lines(&p, page.tabs.at, page.tabs.count);
    Json_number(Json_key(&p.j, "tab"), page.tab);
    Json_key(&p.j, "notes");
    Pictures_lines(&p, page.notes.at, page.notes.count);
    if (page.write) {
        Json_key(&p.j, "document");
        Pictures_document(&p, &page);
    }
    write_panes(&p, &scene);
    write_input(&p, &page);
    write_commands(&p.j, app);
    j->after_value = true;
}
