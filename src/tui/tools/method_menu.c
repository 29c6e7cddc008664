#include "tui/tools/method_menu.h"

#include "present/show.h"
#include "topics/tools.h"

bool MethodMenu_switch(App *app, const Method *method, const char *phase) {
    if (Lesson_lack(app->lesson, method)) {
        App_notice(app, "%s: %s.", Method_title(method), Lesson_lack(app->lesson, method));
        return false;
    }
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

/* Gives the method in this row of a menu, or NULL past the last. After those for any grammar come
 * the others that suit the lesson. */
static const Method *method_at(const App *app, uint32_t row) {
    const Registry *registry = registry_of(app);
    for (uint32_t i = 0; i < Registry_size(registry); i++) {
        const Method *method = registry->methods[i];
        if ((i < registry->count ||
             (method->needs != NEEDS_GRAMMAR && !Lesson_lack(app->lesson, method))) &&
            row-- == 0)
            return method;
    }
    return NULL;
}

Sheet *MethodMenu_sheet(App *app, const Menu *menu, const View *v) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Methods")), 3);
    for (uint32_t i = 0; i < menu->count; i++) {
        const Method *method = method_at(app, i);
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
    MethodMenu_switch(app, method_at(app, menu->chosen), NULL);
}

static bool begins_group(const App *app, uint32_t index) {
    return method_at(app, index)->group != NULL;
}

static const MenuKind PICK = {.heading = N_("Pick a method"),
                              .sheet = MethodMenu_sheet,
                              .choose = choose_method,
                              .has_heading = begins_group};

void MethodMenu_open(App *app) {
    uint32_t count = 0;
    uint32_t present = 0;
    for (; method_at(app, count); count++)
        present = method_at(app, count) == App_task(app)->method ? count : present;
    Menu_open(app, &PICK, count, present);
}
