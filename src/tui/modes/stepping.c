#include "tui/modes/stepping.h"

#include "present/lesson/reason.h"
#include "present/show.h"
#include "topics/tools.h"
#include "tui/modes/answering.h"
#include "tui/modes/editing.h"
#include "tui/modes/lecturing.h"
#include "tui/modes/own_grammar.h"
#include "tui/modes/picker.h"
#include "tui/practice/practising.h"
#include "tui/solving/solving.h"
#include "tui/tools/jumping.h"
#include "tui/tools/method_menu.h"
#include "tui/tools/openers.h"
#include "tui/tools/saving.h"
#include "tui/widgets/help.h"
#include "tui/widgets/scrolling.h"

enum { NOTE_HEIGHT = 4 };

static const int DELAYS[] = {4000, 2500, 1500, 800, 400, 150, 40};

static void go_to(App *app, TaskStep step) {
    App_go(app, (Position){app->at.task, step});
}

static void next_task(App *app) {
    if (app->at.task + 1 < app->lesson->tasks.count)
        App_go(app, (Position){app->at.task + 1, 0});
}

/* NONE is past the end of this task, and so in the next. */
static void go_on_to(App *app, TaskStep step) {
    if (step < Task_step_count(App_task(app)))
        go_to(app, step);
    else
        next_task(app);
}

static void go_back_to(App *app, TaskStep step) {
    if (step != NONE)
        go_to(app, step);
    else if (app->at.task > 0)
        App_go(app, (Position){app->at.task - 1, NONE});
}

/* A clicker's keys are PageDown and PageUp. */
static void step_on(App *app) {
    if (!app->is_veiled && app->event.key == PAGE_DOWN_KEY && Lecturing_go_to_stop(app, true))
        return;
    if (!Lecturing_asks_first(app))
        go_on_to(app, app->at.step + 1);
}

static void step_back(App *app) {
    if (app->is_veiled)
        app->is_veiled = false;
    else if (app->event.key != PAGE_UP_KEY || !Lecturing_go_to_stop(app, false))
        go_back_to(app, app->at.step - 1);
}

static void group_on(App *app) {
    go_on_to(app, Task_next_group(App_task(app), app->at.step));
}

static void group_back(App *app) {
    go_back_to(app, Task_previous_group(App_task(app), app->at.step));
}

static void phase_on(App *app) {
    Indices starts = Task_phase_starts(app->frame, App_task(app));
    uint32_t next = Indices_rank(&starts, app->at.step + 1);
    TaskStep last = Task_step_count(App_task(app)) - 1;
    go_on_to(app, next < starts.count ? starts.at[next] : (app->at.step < last ? last : NONE));
}

static void phase_back(App *app) {
    Indices starts = Task_phase_starts(app->frame, App_task(app));
    uint32_t current = Indices_rank(&starts, app->at.step + 1) - 1;
    go_back_to(app, app->at.step == 0 ? NONE : starts.at[current - (current > 0)]);
}

static void go_to_an_end(App *app) {
    App_jump(app, (Position){app->at.task, app->event.key == HOME_KEY ? 0 : NONE});
}

static void previous_task(App *app) {
    App_go(app, (Position){app->at.task - (app->at.task > 0), 0});
}

static void jump_back(App *app) {
    App_jump(app, app->before_jump);
}

/* The actions that the user can pick from; none unless the step is a conflict in a parse. */
static Indices choices(const View *v) {
    Indices entries = {0};
    if (v->parse && View_own_step(v).kind == &MOVE_CONFLICT)
        Table_find(v->arena, v->c->table, Parse_cell(v->parse, v->at.move), true, &entries);
    return entries;
}

/* At the last step of a bundled exercise, gives the one after it in the course; and else NULL. */
static const char *next_exercise(const App *app) {
    if (!app->lesson->is_bundled || app->at.task + 1 < app->lesson->tasks.count ||
        app->at.step + 1 < Task_step_count(App_task(app)))
        return NULL;
    Course course = Library_course(app->frame, &app->lesson->library);
    for (uint32_t i = 1; i < course.count; i++)
        if (File_is_same(course.at[i - 1].path, app->lesson->path))
            return course.at[i].path;
    return NULL;
}

static bool has_begun(const App *app) {
    return app->at.step > 0;
}

static void pick(App *app, Key key) {
    View v = App_view(app);
    Indices entries = choices(&v);
    uint32_t index = key == ENTER && !v.at.is_verdict ? 0 : key - '1';
    if (index < MIN(entries.count, 9) &&
        !App_refuses(app, _("The parse"),
                     Task_choose(App_task(app), v.at.parse, v.at.move, entries.at[index])))
        go_to(app, Task_step_of_move(v.task, v.at.parse, v.at.move + 1));
    else if (key == ENTER && v.c->method->asks_for_grammar)
        Answering_type(app);
    else if (key == ENTER && next_exercise(app))
        App_open(app, next_exercise(app));
    else if (key == ENTER)
        step_on(app);
}

static void enter(App *app) {
    pick(app, ENTER);
}

static void play_if(App *app, bool plays) {
    app->delay = plays ? DELAYS[app->speed] : -1;
}

/* Autoplay pauses at the end of a task, and where there is something to pick. */
static void take(App *app, Key key) {
    if (key != NO_KEY) {
        pick(app, key);
        return;
    }
    step_on(app);
    View v = App_view(app);
    play_if(app, app->at.step + 1 < Task_step_count(App_task(app)) && choices(&v).count == 0);
}

static void toggle_play(App *app) {
    play_if(app, !app->had_delay);
}

static void change_speed(App *app) {
    app->speed = app->event.key == '-' ? app->speed - (app->speed > 0)
                                       : MIN(app->speed + 1, COUNT_OF(DELAYS) - 1);
    play_if(app, app->had_delay);
}

static bool is_playing(const App *app) {
    return app->delay >= 0;
}

static bool has_conflicts(const App *app) {
    const Construction *c = App_task(app)->c;
    return c->method->table && c->table->conflicts.count > 0 &&
           app->at.step >= LAST(c->history.phases).first;
}

static bool shows_grammar(const App *app) {
    return !App_task(app)->method->hides_grammar;
}

static bool asks_for_grammar(const App *app) {
    return App_task(app)->method->asks_for_grammar;
}

static bool offers_editor(const App *app) {
    return asks_for_grammar(app) && app->options.edit;
}

static bool has_sheet(const App *app) {
    return app->desk != NULL || App_is_page(app);
}

static bool has_next_exercise(const App *app) {
    return next_exercise(app) != NULL;
}

static bool has_steps(const App *app) {
    return !asks_for_grammar(app);
}

static bool is_in_parse(const App *app) {
    return Task_moment(App_task(app), app->at.step).parse != NONE &&
           App_task(app)->method->needs == NEEDS_GRAMMAR && !App_task(app)->method->takes_forms;
}

static bool wants_sentence(const App *app) {
    return App_task(app)->method->parse &&
           app->at.step + 1 >= History_count(&App_task(app)->c->history);
}

static bool is_building(const App *app) {
    return !wants_sentence(app) && app->at.step >= App_task(app)->c->history.phases.at[0].end;
}

static bool has_diagram(const App *app) {
    return Task_moment(App_task(app), app->at.step).phase->diagram != NULL;
}

static bool offers_drawing(const App *app) {
    return has_diagram(app) && !app->draws;
}

static bool is_drawing(const App *app) {
    return has_diagram(app) && app->draws;
}

/* The bar has room for one of the two. */
static bool offers_groups(const App *app) {
    return is_building(app) && !has_diagram(app);
}

/* From a phase without a diagram, it goes on to the first that has one. */
static void toggle_drawing(App *app) {
    app->draws = !is_drawing(app);
    App_forget_panes(app);
    Indices starts = Task_phase_starts(app->frame, App_task(app));
    FOR_EACH (const TaskStep, start, starts)
        if (!has_diagram(app) && Task_moment(App_task(app), *start).phase->diagram)
            App_jump(app, (Position){app->at.task, *start});
    app->draws = app->draws && has_diagram(app);
    if (!has_diagram(app))
        App_notice(app, "%s", _("This method has no automaton to draw."));
}

static Line choice_line(const View *v, Indices entries) {
    Line line = Line_prose(v, _("Pick one: press"));
    for (uint32_t i = 0; i < MIN(entries.count, 9); i++)
        line = CAT(v, line, Show_text(v, "  "),
                   Line_of(v, ROLE_KEY, Text_format(v->arena, "[%u]", i + 1)), Show_sign(v, " "),
                   Show_action_in_words(v, entries.at[i]));
    return line;
}

/* What a newcomer can do next, at the ends of a task. */
static const char *invitation(const App *app, const View *v) {
    if (v->c->method->asks_for_grammar)
        return _("Press Enter to type your grammar here, or e to write it in your editor.");
    if (app->at.step == 0)
        return app->at.task == 0
                   ? _("Press → for the next step. ▶ marks what is new, ▷ what it follows from.")
                   : NULL;
    if (app->at.step + 1 < Task_step_count(v->task))
        return NULL;
    if (has_conflicts(app))
        return next_exercise(app)
                   ? _("Press c to see why each conflict is there, or Enter for the next exercise.")
                   : _("Press c to see why each conflict is there.");
    if (next_exercise(app))
        return _("Press Enter for the next exercise, or i to parse a sentence of your own.");
    return app->at.task + 1 < app->lesson->tasks.count
               ? _("Press → for the next task.")
               : _("That was the last step. Press i to parse a sentence, or m for another method.");
}

static Page compose(App *app, Layer *layer, const View *v) {
    (void)layer;
    if (app->is_veiled)
        return Lecturing_question(app, v);
    Page page = {.scene = App_scene(app, v), .note_height = NOTE_HEIGHT};
    PUSH(v->arena, page.notes, Reason_of_step(v));
    Indices entries = choices(v);
    if (entries.count > 0)
        PUSH(v->arena, page.notes, choice_line(v, entries));
    else if (invitation(app, v))
        PUSH(v->arena, page.notes, Line_of(v, ROLE_QUIET, invitation(app, v)));
    return page;
}

static void click(App *app, const Hit *hit, uint32_t row) {
    (void)row;
    if (hit)
        Why_open_on(app, hit->fact, hit->pane);
}

/* These would give the grammar of a design task away. */
static bool refuses(App *app, const Command *command) {
    bool is_refused = !shows_grammar(app) && command->keys[0] < FIRST_NAMED_KEY &&
                      strchr("/kmrstuL", (int)command->keys[0]);
    if (is_refused)
        App_notice(app, "%s", _("In this task the grammar is yours to find, so that key is off."));
    bool lacks_grammar = !is_refused && app->lesson->exercise->lacks_grammar &&
                         command->keys[0] < FIRST_NAMED_KEY &&
                         strchr("krtuL", (int)command->keys[0]);
    if (lacks_grammar)
        App_notice(app, "%s.",
                   Text_capitalised(app->frame, _("this needs a grammar, and the file has none")));
    return is_refused || lacks_grammar;
}

static void practise(App *app) {
    if (App_task(app)->method->asks_for_grammar)
        Answering_type(app);
    else
        Practising_open(app);
}

static void paste(App *app, const char *text) {
    if (app->lesson && App_task(app)->method->asks_for_grammar)
        Answering_paste(app, text);
    else
        OwnGrammar_open(app, text);
}

static const Command COMMANDS[] = {
    {{ENTER},
     "Enter",
     N_("type your grammar"),
     NULL,
     enter,
     asks_for_grammar,
     N_("Write your grammar")},
    {{ENTER}, NULL, NULL, NULL, enter, has_next_exercise, N_("Next exercise")},
    {{'+', '=', '-'}, "+ -", N_("speed"), NULL, change_speed, is_playing, N_("Faster||Slower")},
    {KEYS_ON, N_("←→"), N_("step"),
     N_("one step back or on; so do Backspace and Space, PageUp and PageDown"), step_on, has_steps,
     N_("Next")},
    {KEYS_BACK, NULL, NULL, NULL, step_back, has_steps, N_("Previous")},
    {{'S'},
     "S",
     N_("sheet"),
     N_("solve the tasks yourself, on a sheet"),
     Solving_open,
     has_sheet,
     N_("Solve")},
    {{']'},
     "[ ]",
     N_("group"),
     N_("back or on by a whole state, pass or row"),
     group_on,
     offers_groups,
     N_("Next group")},
    {{'['}, NULL, NULL, NULL, group_back, NULL, N_("Previous group")},
    {{TAB},
     "Tab",
     N_("phase"),
     N_("the next phase; with Shift, the one before"),
     phase_on,
     has_steps,
     NULL},
    {{SHIFT_TAB_KEY}, NULL, NULL, NULL, phase_back, NULL, NULL},
    {{HOME_KEY, END_KEY},
     "Home End",
     NULL,
     N_("the first or the last step of the task"),
     go_to_an_end,
     NULL,
     NULL},
    {{'n'}, "n N", NULL, N_("the next task, or the one before"), next_task, NULL, NULL},
    {{'N'}, NULL, NULL, NULL, previous_task, NULL, NULL},
    {{'g'}, "g", NULL, N_("go to a step or a state"), Jumping_to_step, NULL, N_("Go to…")},
    {{'/'},
     "/",
     NULL,
     N_("find a symbol, a state or a production"),
     Searching_open,
     NULL,
     N_("Find…")},
    {{'b'},
     "b",
     NULL,
     N_("back to where you were before a jump"),
     jump_back,
     NULL,
     N_("Undo the jump")},
    {{'a'},
     "a",
     NULL,
     N_("autoplay; + and - change its speed"),
     toggle_play,
     NULL,
     N_("Play or pause")},
    {{'x'},
     "x",
     NULL,
     N_("ask the room before each step is shown; and no more"),
     Lecturing_toggle,
     NULL,
     N_("Ask the room")},
    {{'c'},
     "c",
     N_("conflicts"),
     N_("the conflicts, each with its cause"),
     Conflicts_open,
     has_conflicts,
     N_("Conflicts")},
    {{'f'},
     "f",
     N_("figure"),
     N_("the automaton, drawn; and back"),
     toggle_drawing,
     offers_drawing,
     N_("Figure")},
    {{'f'}, "f", N_("lists"), NULL, toggle_drawing, is_drawing, N_("Lists")},
    {{'w'},
     "w",
     N_("why"),
     N_("ask why of anything on the screen; so does a click"),
     Why_open,
     has_steps,
     N_("Why?")},
    {{'h'},
     "h",
     N_("terms"),
     N_("the meaning of this step's terms, and of all others"),
     TermList_open,
     has_begun,
     N_("Terms")},
    {{'i'},
     "i",
     N_("sentence"),
     N_("type a sentence to parse"),
     Jumping_to_sentence,
     wants_sentence,
     N_("Parse…")},
    {{'p'},
     "p",
     N_("practice"),
     N_("practice: be asked before a step is shown"),
     practise,
     has_steps,
     N_("Practice")},
    {{'r'},
     "r",
     N_("trees"),
     N_("the trees of a sentence, with both derivations of each"),
     Jumping_to_trees,
     is_in_parse,
     N_("Trees")},
    {{'m'}, "m", N_("method"), N_("pick a method"), MethodMenu_open, has_steps, N_("Method")},
    {{'k'}, "k", NULL, N_("which classes the grammar is in"), ClassList_open, NULL, N_("Classes")},
    {{'v'},
     "v",
     NULL,
     N_("walk the automaton, and try viable prefixes"),
     Walking_open,
     NULL,
     N_("Walk the automaton")},
    {{'d'},
     "d",
     NULL,
     N_("set this method beside another, to see the differences"),
     Comparing_open,
     NULL,
     N_("Compare")},
    {{'L'},
     "L",
     NULL,
     N_("the shortest sentences of the grammar"),
     SentenceList_open,
     NULL,
     N_("Sentences")},
    {{'u'},
     "u",
     NULL,
     N_("hold the grammar against a language in set notation"),
     LanguageCheck_open,
     NULL,
     N_("Language…")},
    {{'t'}, "t", NULL, N_("transform the grammar"), Transforming_open, NULL, N_("Transform")},
    {{'s'},
     "s",
     NULL,
     N_("save the task as text, Markdown, LaTeX and more"),
     Saving_open,
     NULL,
     N_("Download")},
    {{'e'},
     "e",
     N_("editor"),
     N_("edit the file, and read it again"),
     Editing_run,
     offers_editor,
     N_("Edit the grammar")},
    {{'l'}, "l", N_("exercises"), N_("the list of exercises"), Picker_open, asks_for_grammar, NULL},
    COMMANDS_END,
};

const Mode LESSON_MODE = {.compose = compose,
                          .commands = {COMMANDS, PANE_COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS},
                          .take = take,
                          .click = click,
                          .refuses = refuses,
                          .paste = paste,
                          .place = PLACE_LESSON};
