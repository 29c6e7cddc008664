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

static View view_for_paper(const App *app, Arena *arena) {
    View v = View_make(arena, app->lesson, app->options.charset);
    v.has_keys = true;
    v.task = app->lesson ? App_task(app) : NULL;
    return v.task ? View_of(v, v.task->c) : v;
}

static void write_whole(App *app, Document *document) {
    const Pager *pager = (const Pager *)app->top;
    View v = view_for_paper(app, app->frame);
    pager->write(app, pager, document, &v);
}

static void lay_out(App *app, Pager *pager) {
    enum { WIDEST = 110 };

    Arena_free(pager->lines_arena);
    pager->lines_arena = Arena_new(pager->layer.arena);
    View v = view_for_paper(app, pager->lines_arena);
    Collector collector = {Plain_make(collect, MIN(app->size.width - 4, WIDEST), false),
                           Sheet_new(&v, (Line){0}, 1)};
    pager->write(app, pager, &collector.plain.document, &v);
    pager->lines = collector.sheet;
    pager->lines->has_margin = true;
    pager->width = app->size.width;
}

Page Pager_page(App *app, Layer *layer, const View *v) {
    Pager *pager = (Pager *)layer;
    if (App_is_page(app))
        return (Page){.heading = Line_of(v, ROLE_KEY, pager->heading), .write = write_whole};
    if (pager->width != app->size.width)
        lay_out(app, pager);
    return (Page){.heading = Line_of(v, ROLE_KEY, pager->heading),
                  .scene.columns = {{pager->lines, NULL}}};
}

const Mode PAGER_MODE = {.compose = Pager_page,
                         .commands = {PAGER_COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS}};
