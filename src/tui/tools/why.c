/* A cursor on any fact, with its reason, and a trail through the facts that it came from. */
#include "tui/tools/openers.h"

#include "present/lesson/reason.h"
#include "present/show.h"
#include "tui/widgets/help.h"
#include "tui/widgets/scrolling.h"

enum { NOTE_HEIGHT = 6, MOST_PREMISES = 9 };

/* A fact that was asked about, with the step that was shown then. */
typedef struct {
    TaskStep step;
    Fact fact;
} Visit;

typedef struct {
    Layer layer;
    TaskStep origin;
    Fact cursor;
    uint32_t pane; /* in which the cursor is, if the fact is shown twice */
    uint32_t column;
    VEC(Visit) trail;
} Why;

static Why *why_of(const App *app) {
    return (Why *)app->top;
}

static uint32_t gap(uint32_t a, uint32_t b) {
    return MAX(a, b) - MIN(a, b);
}

static Line premises_line(const View *v) {
    Line line = Line_prose(v, _("From:"));
    for (uint32_t i = 0; i < MIN(v->premises.count, MOST_PREMISES); i++)
        line = CAT(v, line, Show_text(v, "  "),
                   Line_of(v, ROLE_KEY, Text_format(v->arena, "[%u]", i + 1)), Show_sign(v, " "),
                   Reason_statement(v, v->premises.at[i]));
    return v->premises.count > MOST_PREMISES ? CAT(v, line, Show_text(v, "  …")) : line;
}

static Page compose(App *app, Layer *layer, const View *screen) {
    View *v = NEW(screen->arena, View);
    *v = *screen;
    Fact cursor = ((const Why *)layer)->cursor;
    View_set_cursor(v, cursor);
    Page page = {.scene = App_scene(app, v), .note_height = NOTE_HEIGHT};
    Line statement = Line_about(Reason_statement(v, cursor), (Fact){0}, LIGHT_NEW);
    PUSH(v->arena, page.notes,
         SAY(v, _("*Why* {1}? It came at step {2}."), statement,
             Show_number(v, View_birth(v, cursor) + 1)));
    PUSH(v->arena, page.notes, Reason_of_fact(v, cursor));
    if (v->premises.count > 0)
        PUSH(v->arena, page.notes, premises_line(v));
    return page;
}

/* Where the cursor is on the screen; NULL if it is out of view. */
static const Hit *cursor_hit(const App *app) {
    const Hit *best = NULL;
    uint32_t least = NONE;
    FOR_EACH (const Hit, hit, app->canvas.hits) {
        uint32_t distance =
            (hit->pane == why_of(app)->pane ? 0U : 1000U) + gap(hit->box.left, why_of(app)->column);
        if (Fact_equal(hit->fact, why_of(app)->cursor) && distance < least) {
            best = hit;
            least = distance;
        }
    }
    return best;
}

/* The pane that the cursor is in must hold still under it. */
static void put_cursor(App *app, const Hit *hit) {
    why_of(app)->cursor = hit->fact;
    why_of(app)->pane = hit->pane;
    why_of(app)->column = hit->box.left;
    app->focus = hit->pane;
    app->focus_is_chosen = true;
    app->scrolls[hit->pane].pinned = true;
}

static const Hit *nearest_beyond(const App *app, Hit from, bool downwards) {
    const Hit *best = NULL;
    uint32_t least = NONE;
    FOR_EACH (const Hit, hit, app->canvas.hits) {
        bool is_beyond = downwards ? hit->box.top > from.box.top : hit->box.top < from.box.top;
        uint32_t distance =
            gap(hit->box.top, from.box.top) * 1000 + gap(hit->box.left, from.box.left);
        if (hit->pane == from.pane && is_beyond && distance < least) {
            best = hit;
            least = distance;
        }
    }
    return best;
}

static void move_vertically(App *app) {
    const Hit *here = cursor_hit(app);
    if (!here) {
        if (app->canvas.hits.count > 0)
            put_cursor(app, app->canvas.hits.at);
        return;
    }
    Hit from = *here;
    bool downwards = app->event.key == DOWN_KEY;
    const Hit *next = nearest_beyond(app, from, downwards);
    if (!next) {
        uint32_t top = app->scrolls[from.pane].top;
        Scroll_by(&app->scrolls[from.pane], downwards ? 1 : -1, 0);
        app->options.draw(app);
        from.box.top += top - app->scrolls[from.pane].top;
        next = nearest_beyond(app, from, downwards);
    }
    if (next)
        put_cursor(app, next);
}

/* Sideways it goes through the facts in reading order; Tab goes on to the next pane. */
static void move_along(App *app) {
    uint32_t count = app->canvas.hits.count;
    const Hit *here = cursor_hit(app);
    if (count == 0)
        return;
    uint32_t index = here ? (uint32_t)(here - app->canvas.hits.at) : count - 1;
    uint32_t by = app->event.key == LEFT_KEY ? count - 1 : 1;
    for (uint32_t tries = 0; tries < count; tries++) {
        index = (index + by) % count;
        if (app->event.key != TAB || !here || app->canvas.hits.at[index].pane != here->pane)
            break;
    }
    put_cursor(app, &app->canvas.hits.at[index]);
}

static void visit(App *app, Visit to) {
    App_go(app, (Position){app->at.task, to.step});
    why_of(app)->cursor = to.fact;
    app->focus_is_chosen = app->zooms;
}

static void follow_premise(App *app, Key key) {
    View v = App_view(app);
    View_set_cursor(&v, why_of(app)->cursor);
    if (key - '1' >= MIN(v.premises.count, MOST_PREMISES))
        return;
    Fact premise = v.premises.at[key - '1'];
    PUSH(app->top->arena, why_of(app)->trail, {app->at.step, why_of(app)->cursor});
    visit(app, (Visit){View_birth(&v, premise), premise});
}

static void leave(App *app) {
    App_go(app, (Position){app->at.task, why_of(app)->origin});
    app->focus_is_chosen = app->zooms;
    App_pop(app);
}

static void retrace(App *app) {
    if (why_of(app)->trail.count > 0)
        visit(app, POP(why_of(app)->trail));
    else
        leave(app);
}

static void jump_to_birth(App *app) {
    View v = App_view(app);
    TaskStep birth = View_birth(&v, why_of(app)->cursor);
    leave(app);
    App_jump(app, (Position){app->at.task, birth});
}

static void click(App *app, const Hit *hit, uint32_t row) {
    (void)row;
    if (hit)
        put_cursor(app, hit);
}

static bool has_trail(const App *app) {
    return why_of(app)->trail.count > 0;
}

static void follow_first(App *app) {
    follow_premise(app, '1');
}

static const Command COMMANDS[] = {
    {{LEFT_KEY, RIGHT_KEY, TAB},
     N_("arrows"),
     N_("move"),
     N_("move the cursor from fact to fact; Tab goes to the next pane"),
     move_along,
     NULL,
     N_("Previous fact|Next fact")},
    {{UP_KEY, DOWN_KEY}, NULL, NULL, NULL, move_vertically, NULL, NULL},
    {{'1'},
     "1-9",
     N_("follow"),
     N_("follow that fact to where it came from, and ask why of it"),
     follow_first,
     NULL,
     NULL},
    {{BACKSPACE_KEY},
     "Bksp",
     N_("undo"),
     N_("one fact back along your trail"),
     retrace,
     has_trail,
     N_("Undo")},
    {{ENTER},
     "Enter",
     N_("go there"),
     N_("stay at the step that made the fact; b then leads back"),
     jump_to_birth,
     NULL,
     N_("Go to its step")},
    {{ESCAPE, 'w'}, "Esc", N_("back"), N_("return to where you were"), leave, NULL, N_("Back")},
    {{'<', '>'}, "< >", NULL, N_("scroll it sideways"), Scrolling_by_key, NULL, NULL},
    COMMANDS_END,
};

static const Mode WHY_MODE = {.compose = compose,
                              .commands = {COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS},
                              .take = follow_premise,
                              .click = click,
                              .keeps_panes = true};

void Why_open_on(App *app, Fact fact, uint32_t pane) {
    Why *why = LAYER_NEW(Why, app, &WHY_MODE);
    why->origin = app->at.step;
    why->cursor = fact;
    why->pane = pane;
    App_push(app, &why->layer);
}

void Why_open(App *app) {
    View v = App_view(app);
    Facts added = v.at.is_verdict ? (Facts){0} : View_added(&v);
    if (added.count > 0) {
        Why_open_on(app, added.at[0], app->focus);
        return;
    }
    const Hit *best = NULL;
    FOR_EACH (const Hit, hit, app->canvas.hits) {
        bool is_better =
            !best ||
            (best->light != LIGHT_NEW &&
             (hit->light == LIGHT_NEW || (hit->pane == app->focus && best->pane != app->focus)));
        best = is_better ? hit : best;
    }
    if (best)
        Why_open_on(app, best->fact, best->pane);
    else
        App_notice(app, "%s", _("Nothing on this screen can be asked about."));
}
