#include "tui/pager.h"

#include "present/plain.h"
#include "tui/modes.h"
#include "tui/panes.h"

typedef struct {
    Plain plain;
    Sheet *sheet;
} Collector;

static void collect(Plain *plain, Line line) {
    Sheet *sheet = ((Collector *)plain)->sheet;
    Line kept = CAT(&sheet->v, line);
    FOR_EACH (Span, span, kept)
        span->text = Text_format(sheet->v.arena, "%s", span->text);
    SHEET_ADD(sheet, kept);
}

static void lay_out(App *app, const View *screen) {
    enum { WIDEST = 110 };
    Pager *pager = &app->pager;
    Arena_free(pager->arena);
    pager->arena = Arena_new(app->arena);
    View v = View_make(pager->arena, app->lesson, screen->charset);
    v.task = screen->task;
    if (screen->c)
        v = View_of(v, screen->c);
    Collector collector = {Plain_make(collect, MIN(screen->width - 4, WIDEST), false),
                           Sheet_new(&v, (Line){0}, 1)};
    pager->write(app, &collector.plain.document, &v);
    pager->lines = collector.sheet;
    pager->lines->has_margin = true;
    pager->width = screen->width;
}

Page Pager_page(App *app, const View *v) {
    if (app->pager.width != v->width)
        lay_out(app, v);
    return (Page){.heading = Line_of(v, ROLE_KEY, app->pager.heading),
                  .scene.columns = {{app->pager.lines, NULL}}};
}

void Pager_open(App *app, const Mode *mode, const char *heading,
                void (*write)(App *app, Document *document, const View *v)) {
    app->pager = (Pager){.arena = app->pager.arena, .heading = heading, .write = write};
    App_push(app, mode);
}

Arena *Side_renew(App *app) {
    Arena_free(app->side.arena);
    app->side = (SideState){.arena = Arena_new(app->arena)};
    return app->side.arena;
}

static bool has_more(const App *app) {
    return app->panes[0].overflows;
}

const Command PAGER_COMMANDS[] = {
    {{SPECIAL(KEY_UP), SPECIAL(KEY_DOWN)},
     N_("↑↓"),
     N_("scroll"),
     N_("scroll; Space, PageDown and PageUp by pages"),
     Panes_scroll_by_key,
     has_more},
    {{' ', SPECIAL(KEY_NPAGE), SPECIAL(KEY_PPAGE)}, NULL, NULL, NULL, Panes_scroll_by_key, NULL},
    {{'<', '>'}, "< >", NULL, N_("scroll it sideways"), Panes_scroll_by_key, NULL},
    COMMAND_BACK,
    COMMANDS_END,
};

const Mode PAGER_MODE = {Pager_page, {PAGER_COMMANDS, GENERAL_COMMANDS}, NULL, NULL};
