#include "tui/widgets/pager.h"

#include "present/plain.h"
#include "tui/widgets/help.h"
#include "tui/widgets/scrolling.h"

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

static void lay_out(App *app, Pager *pager, const View *screen) {
    enum { WIDEST = 110 };

    Arena_free(pager->lines_arena);
    pager->lines_arena = Arena_new(pager->layer.arena);
    View v = View_make(pager->lines_arena, app->lesson, screen->charset);
    v.has_keys = true;
    v.task = screen->task;
    if (screen->c)
        v = View_of(v, screen->c);
    Collector collector = {Plain_make(collect, MIN(app->size.width - 4, WIDEST), false),
                           Sheet_new(&v, (Line){0}, 1)};
    pager->write(app, pager, &collector.plain.document, &v);
    pager->lines = collector.sheet;
    pager->lines->has_margin = true;
    pager->width = app->size.width;
}

Page Pager_page(App *app, Layer *layer, const View *v) {
    Pager *pager = (Pager *)layer;
    if (pager->width != app->size.width)
        lay_out(app, pager, v);
    return (Page){.heading = Line_of(v, ROLE_KEY, pager->heading),
                  .scene.columns = {{pager->lines, NULL}}};
}

const Mode PAGER_MODE = {.compose = Pager_page,
                         .commands = {PAGER_COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS}};
