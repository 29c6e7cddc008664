#include "tui/core/composing.h"

#include "present/show.h"

const View *Composing_begin(App *app) {
    App_new_frame(app);
    View *v = NEW(app->frame, View);
    *v = App_view(app);
    app->canvas = (Canvas){.v = v, .pane = NONE};
    for (uint32_t pane = 0; pane < PANE_COUNT; pane++)
        app->panes[pane] = (Pane){0};
    return v;
}

/* All parses share the last tab. */
static void add_phases_as_tabs(const View *v, Page *page) {
    uint32_t parses = v->task->parses.count;
    for (uint32_t i = 0; i < v->c->phases.count + (parses > 0); i++) {
        bool is_parse = i == v->c->phases.count;
        const Phase *phase = is_parse ? v->c->method->parse_phases[0] : v->c->phases.at[i];
        bool is_current = is_parse ? v->parse != NULL : phase == v->at.phase;
        Line name = phase->name(v);
        if (is_parse && is_current && parses > 1)
            Line_put(v, &name, ROLE_PROSE,
                     Text_format(v->arena, " %u/%u", v->at.parse + 1, parses));
        page->tab = is_current ? i : page->tab;
        PUSH(v->arena, page->tabs, name);
    }
}

Page Composing_page(App *app, const View *v) {
    Page page = app->top->mode->compose(app, app->top, v);
    if (page.heading.count == 0 && page.tabs.count == 0)
        add_phases_as_tabs(v, &page);
    if (page.status.count == 0 && app->lesson)
        page.status = SAY(v, _("step {1}/{2}"), Show_number(v, app->at.step + 1),
                          Show_number(v, Task_step_count(v->task)));
    if (app->notice.count > 0)
        page.notes = (Lines){0};
    for (uint32_t i = 0; i < app->notice.count; i++)
        PUSH(v->arena, page.notes,
             Line_of(v, i == 0 ? ROLE_STRONG : ROLE_PROSE, app->notice.at[i]));
    return page;
}
