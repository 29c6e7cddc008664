/* Finding a symbol, a state or a production. */
#include "tui/tools/openers.h"

#include "topics/tools.h"
#include "tui/widgets/menu.h"
#include "tui/widgets/prompt.h"

typedef struct {
    Menu menu;
    Finds finds;
} Search;

static Sheet *found_sheet(App *app, const Menu *menu, const View *v) {
    (void)app;
    Sheet *sheet = Sheet_new(
        v, Line_prose(v, menu->count == MOST_FINDS ? _("The first that were found") : _("Found")),
        2);
    FOR_EACH (const Find, find, ((const Search *)menu)->finds)
        SHEET_ADD(sheet, find->name, find->text);
    return sheet;
}

static void go_to(App *app, Find find) {
    App_pop_all(app);
    App_jump(app, (Position){app->at.task, find.step});
    if (find.asked.kind)
        Why_open_on(app, find.asked, NONE);
}

static void choose_found(App *app, const Menu *menu) {
    go_to(app, ((const Search *)menu)->finds.at[menu->chosen]);
}

static const MenuKind FINDS = {.heading = N_("Find"), .sheet = found_sheet, .choose = choose_found};

static bool accept_search(App *app, const char *text) {
    text = Text_trim(app->frame, text);
    if (!*text)
        return true;
    Search *search = (Search *)Menu_new(app, &FINDS, sizeof(Search));
    View v = View_in(App_view(app), search->menu.layer.arena);
    search->finds = Search_all(&v, text);
    uint32_t count = search->finds.count;
    if (count == 0)
        App_notice(app, _("No symbol, state or production matches \"%s\"."), text);
    if (count == 1)
        go_to(app, search->finds.at[0]);
    search->menu.count = count;
    if (count > 1)
        App_push(app, &search->menu.layer);
    else
        Arena_free(search->menu.layer.arena);
    return count > 0;
}

void Searching_open(App *app) {
    Prompt_open(
        app,
        (Prompt){
            _("Find:"),
            _("Type a symbol, a state such as I3, the number of a production, or any part of one."),
            accept_search});
}
