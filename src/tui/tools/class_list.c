/* The classes that the grammar is in, from which a method can be opened. */
#include "tui/tools/openers.h"

#include "topics/tools.h"
#include "tui/tools/method_menu.h"
#include "tui/widgets/help.h"
#include "tui/widgets/scrolling.h"

typedef struct {
    Layer layer;
    uint32_t chosen;
    uint32_t count;
} ClassList;

static ClassList *list_of(const App *app) {
    return (ClassList *)app->top;
}

static Page classes_page(App *app, Layer *layer, const View *v) {
    Sheet *classes = ClassReport_sheet(v, app->lesson->classes);
    ((ClassList *)layer)->count = classes->row_count;
    classes->kind = SHEET_MENU;
    classes->focus_row = ((const ClassList *)layer)->chosen;
    Sheet *flaws = Sheet_new(v, Line_prose(v, _("Also of note")), 1);
    flaws->kind = SHEET_PROSE;
    SHEET_ADD(flaws, ClassReport_conclusion(v, app->lesson->classes));
    Lines lines = FlawReport_lines(v);
    FOR_EACH (const Line, line, lines)
        SHEET_ADD(flaws, *line);
    app->focus = 1;
    app->focus_is_chosen = true;
    return (Page){.heading = Line_of(v, ROLE_KEY, _("Which classes is the grammar in?")),
                  .scene.columns = {{classes, flaws}}};
}

static void move_among_classes(App *app) {
    list_of(app)->chosen =
        Key_moves_choice(app->event.key, list_of(app)->chosen, list_of(app)->count);
}

static void open_class(App *app) {
    MethodMenu_switch(app, ClassReport_method(app->lesson->classes, list_of(app)->chosen), NULL);
}

static void click_class(App *app, const Hit *hit, uint32_t row) {
    (void)hit;
    if (row < list_of(app)->count) {
        list_of(app)->chosen = row;
        open_class(app);
    }
}

static const Command CLASS_COMMANDS[] = {
    {{UP_KEY, DOWN_KEY},
     N_("↑↓"),
     N_("choose"),
     N_("move the choice"),
     move_among_classes,
     NULL,
     NULL},
    {{ENTER}, "Enter", N_("open"), N_("open that method"), open_class, NULL, NULL},
    {{PAGE_UP_KEY, PAGE_DOWN_KEY},
     "PgUp PgDn",
     N_("scroll"),
     N_("scroll the lower pane"),
     Scrolling_by_key,
     NULL,
     NULL},
    COMMAND_BACK,
    COMMANDS_END,
};

static const Mode CLASSES_MODE = {.compose = classes_page,
                                  .commands = {CLASS_COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS},
                                  .click = click_class};

void ClassList_open(App *app) {
    if (App_refuses(app, _("Classifying"), Classify_lesson(app->lesson)))
        return;
    App_push(app, App_new_layer(app, &CLASSES_MODE, sizeof(ClassList)));
}
