#include "tui/tools/method_menu.h"

#include "present/show.h"
#include "topics/tools.h"

bool MethodMenu_switch(App *app, const Method *method, const char *phase) {
    Stop stop = STOP_NONE;
    Catalog_get(app->lesson->catalog, method, &stop);
    if (App_refuses(app, Method_title(method), stop) ||
        !App_jump(app, (Position){Lesson_task_for(app->lesson, method, App_task(app)), 0}))
        return false;
    TaskStep start = Task_phase_start(app->frame, App_task(app), phase);
    App_pop_all(app);
    return App_go(app, (Position){app->at.task, start == NONE ? 0 : start});
}

static const Registry *registry_of(const App *app) {
    return app->lesson->catalog->registry;
}

Sheet *MethodMenu_sheet(App *app, const Menu *menu, const View *v) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Methods")), 3);
    for (uint32_t i = 0; i < menu->count; i++) {
        const Method *method = registry_of(app)->methods[i];
        const Construction *c = Catalog_entry(app->lesson->catalog, method)->built;
        if (menu->kind->has_heading && method->group)
            SHEET_ADD(sheet, Line_of(v, ROLE_KEY, _(method->group)));
        Line size = c && method->table ? Verdict_size(v, c) : (Line){0};
        SHEET_ADD(sheet, Line_as(Show_method(v, method), ROLE_STRONG),
                  Show_text(v, _(method->about)), Line_as(size, ROLE_QUIET));
    }
    return sheet;
}

static void choose_method(App *app, const Menu *menu) {
    MethodMenu_switch(app, registry_of(app)->methods[menu->chosen], NULL);
}

static bool begins_group(const App *app, uint32_t index) {
    return registry_of(app)->methods[index]->group != NULL;
}

static const MenuKind PICK = {.heading = N_("Pick a method"),
                              .sheet = MethodMenu_sheet,
                              .choose = choose_method,
                              .has_heading = begins_group};

void MethodMenu_open(App *app) {
    const Registry *registry = registry_of(app);
    uint32_t present = Registry_index(registry, App_task(app)->method);
    Menu_open(app, &PICK, registry->count, present < registry->count ? present : 0);
}
