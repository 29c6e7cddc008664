/* The program as the page's script calls it: a message goes in, and the page comes out. */
#include <stdlib.h>
#include <sys/stat.h>

#include "cli/jobs.h"
#include "cli/output.h"
#include "topics/methods.h"
#include "tui/core/events.h"
#include "tui/core/waiting.h"
#include "tui/start.h"
#include "web/address.h"
#include "web/browser.h"
#include "web/elements.h"
#include "web/files.h"
#include "web/keys.h"
#include "web/wording.h"

static struct {
    Budget budget;
    Arena *root;
    App *app;
    Size window; /* in pixels */
    char *reply;
} page;

static bool show_progress(const Budget *budget) {
    const char *status = Waiting_status(budget, CHARSET_UNICODE);
    if (status)
        Browser_show_status(status);
    return true;
}

/* A command that needs to know what is where gets a page that nobody sees. */
static void draw_unseen(App *app) {
    Json nowhere = {.out = fopen("/dev/null", "w"), .arena = app->arena};
    if (!nowhere.out)
        return;
    Elements_write(&nowhere, app, page.window);
    fclose(nowhere.out);
}

static void start(Json *j, Query message) {
    const Size roomy = {100, 30};
    Library library = {PKGDATADIR, LOCALEDIR};
    Diagnostics unheard = Diagnostics_make(page.root);
    /* With Emscripten's own mask nobody could read a new file. */
    umask(S_IWGRP | S_IWOTH);
    Language_set_up(page.root, &library, Query_value(message, "language"));
    Translation_reword(Wording_for_page);
    TuiOptions options = {.request = {.registry = &METHODS, .library = library},
                          .save = Output_save,
                          .deliver = Browser_download,
                          .draw = draw_unseen,
                          .is_page = true};
    page.app = Start_app(page.root, &options, roomy, &unheard);
    page.budget.keep_going = show_progress;

    Wording_write(Json_key(j, "words"));
    Strings notations = Library_notation_names(j->arena, &library);
    Json_begin(Json_key(j, "notations"), "[");
    FOR_EACH (const char *, name, notations)
        Json_string(j, *name);
    Json_end(j, "]");
}

/* A clicker's key, which steps on in a lesson, must not give an answer away. */
static void take_key(App *app, const char *name) {
    Key key = Keys_read(name);
    if (key != PAGE_DOWN_KEY || app->top->mode->place != PLACE_PRACTICE)
        Events_take(app, (Event){.key = key});
}

static void take_click(App *app, Query message) {
    uint32_t pane = Query_number(message, "pane");
    uint32_t hit = Query_number(message, "hit");
    if (pane < PANE_COUNT && app->panes[pane].sheet)
        Events_click(app, pane, hit < app->canvas.hits.count ? &app->canvas.hits.at[hit] : NULL,
                     Query_number(message, "row"));
}

static void take_scroll(App *app, Query message) {
    uint32_t pane = Query_number(message, "pane");
    if (pane < PANE_COUNT)
        app->scrolls[pane] =
            (Scroll){true, Query_number(message, "row"), Query_number(message, "column")};
}

static void go_to(App *app, Query message) {
    uint32_t task = Query_number(message, "task");
    if (!app->lesson || task >= app->lesson->tasks.count)
        return;
    App_pop_all(app);
    app->notice.count = 0;
    app->delay = -1;
    App_go(app, (Position){task, Query_number(message, "step")});
}

static void set_theme(App *app, const char *name) {
    for (ThemeId theme = 0; theme < THEME_COUNT; theme++)
        app->options.theme = Text_equal(Theme_name(theme), name) ? theme : app->options.theme;
}

static void adopt(Json *j, Query message) {
    Bytes bytes = {0};
    if (File_read(j->arena, Query_value(message, "from"), &bytes) == 0)
        Json_string(Json_key(j, "adopted"),
                    Files_adopt(j->arena, Query_value(message, "value"), bytes));
}

/* Takes a message that changes where one is, or what the page is set to. */
static void take_order(Json *j, App *app, Query message) {
    const char *order = Query_value(message, "do");
    const char *value = Query_value(message, "value");
    app->notice.count =
        Text_equal(order, "open") || Text_equal(order, "check") ? 0 : app->notice.count;
    if (Text_equal(order, "open"))
        Address_open(app, Query_read(j->arena, value), Query_value(message, "notation"));
    else if (Text_equal(order, "go"))
        go_to(app, message);
    else if (Text_equal(order, "scroll"))
        take_scroll(app, message);
    else if (Text_equal(order, "theme"))
        set_theme(app, value);
    else if (Text_equal(order, "adopt"))
        adopt(j, message);
    else if (Text_equal(order, "check") && app->lesson)
        Files_check(app, value, Query_value(message, "all") != NULL);
    else if (Text_equal(order, "link") && app->lesson)
        Json_string(Json_key(j, "link"), Address_to_share(app));
}

static void take(Json *j, App *app, Query message) {
    const char *order = Query_value(message, "do");
    const char *value = Query_value(message, "value");
    if (Text_equal(order, "key"))
        take_key(app, value);
    else if (Text_equal(order, "text") || Text_equal(order, "paste"))
        Events_take(app, (Event){.key = *order == 't' ? RETYPE : PASTE, .text = value});
    else if (Text_equal(order, "click"))
        take_click(app, message);
    else if (Text_equal(order, "tab"))
        Events_choose_tab(app, Query_number(message, "value"));
    else
        take_order(j, app, message);
    if (app->quits)
        Address_open(app, (Query){0}, Query_value(message, "notation"));
    app->quits = false;
}

static void answer(Arena *root, void *text) {
    size_t size = 0;
    free(page.reply);
    page.reply = NULL;
    Json j = {.out = open_memstream(&page.reply, &size), .arena = Arena_new(root)};
    if (!j.out)
        Budget_stop(&page.budget, STOP_NO_MEMORY);
    Query message = Query_read(j.arena, text);
    page.window = (Size){Query_number(message, "width"), Query_number(message, "height")};
    Waiting_begin();
    Json_begin(&j, "{");
    if (!page.app)
        start(&j, message);
    take(&j, page.app, message);
    Elements_write(&j, page.app, page.window);
    Json_end(&j, "}");
    fclose(j.out);
    Arena_free(j.arena);
}

const char *Web_answer(char *message);

/* Gives the page after this message, which lasts until the next; or NULL if memory has run out. */
const char *Web_answer(char *message) {
    if (!page.root) {
        page.budget = Budget_default();
        page.root = Arena_root(&page.budget);
    }
    return page.root && Arena_run_in(page.root, answer, message) == STOP_NONE ? page.reply : NULL;
}
