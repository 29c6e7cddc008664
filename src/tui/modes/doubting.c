#include "tui/modes/doubting.h"

#include "base/new_file.h"
#include "present/show.h"
#include "read/text/decode.h"
#include "tui/core/events.h"
#include "tui/practice/practising.h"
#include "tui/solving/solving.h"
#include "tui/widgets/help.h"
#include "tui/widgets/scrolling.h"

#include <errno.h>

typedef struct {
    Layer layer;
    const char *choice;
} Offer;

static const Doubt *doubt_of(const App *app) {
    return app->lesson->exercise->doubts.at;
}

static Sheet *side_sheet(const View *v, const Doubt *doubt, uint32_t side) {
    Sheet *sheet =
        Sheet_new(v, SAY(v, _("Reading {1}"), Show_text(v, Text_number(v->arena, side + 1))), 1);
    sheet->kind = SHEET_PROSE;
    FOR_EACH (const char *, rule, doubt->sides[side].rules)
        SHEET_ADD(sheet, Show_text(v, *rule));
    if (doubt->sides[side].rules.count == 0)
        SHEET_ADD(sheet, Line_as(Line_prose(v, _("(without those productions)")), ROLE_QUIET));
    return sheet;
}

static Page compose_doubt(App *app, Layer *layer, const View *v) {
    (void)layer;
    const Doubt *doubt = doubt_of(app);
    Page page = {
        .heading = Line_as(Line_prose(v, _("Which do you mean?")), ROLE_KEY),
        .scene = {.columns = {{side_sheet(v, doubt, 0), NULL}, {side_sheet(v, doubt, 1), NULL}}},
        .note_height = 4};
    Line line = Show_text(v, Text_number(v->arena, MAX(doubt->place.line, 1)));
    PUSH(v->arena, page.notes,
         SAY(v, _("Line {1} can be read in two ways. Above are the productions that differ."),
             line));
    for (uint32_t side = 0; side < 2; side++)
        PUSH(
            v->arena, page.notes,
            CAT(v, Line_of(v, ROLE_KEY, side == 0 ? "1  " : "2  "),
                Show_text(v, Text_format(v->arena, "%s.",
                                         Text_capitalised(v->arena, doubt->sides[side].reading)))));
    return page;
}

static Page compose_offer(App *app, Layer *layer, const View *v) {
    Page page = {.scene = App_scene(app, v), .note_height = 4};
    PUSH(v->arena, page.notes,
         SAY(v, _("Shall the line {1} be added to {2}? Then this is not asked again."),
             Line_as(
                 Show_text(v, Text_format(v->arena, "%%read %s", ((const Offer *)layer)->choice)),
                 ROLE_STRONG),
             Show_text(v, File_name(app->lesson->path))));
    return page;
}

/* Goes on to the next doubt, or to what the user came for. */
static void go_on(App *app) {
    App_pop_all(app);
    if (app->options.practice && app->lesson->exercise->doubts.count == 0)
        Practising_resume(app, app->options.practice_phase);
    if (app->options.solves && app->lesson->exercise->doubts.count == 0)
        Solving_open(app);
    Doubting_open(app);
}

/* Gives the file with the directive at its end, in the file's own line ends. */
static Bytes with_directive(Arena *arena, Bytes old, const char *choice) {
    const char *end = strstr(old.at, "\r\n") ? "\r\n" : "\n";
    const char *text = Text_format(arena, "%s%s%%read %s%s", old.at,
                                   Text_ends(old.at, "\n") ? "" : end, choice, end);
    return (Bytes){text, strlen(text)};
}

static void write_choice(App *app) {
    const char *path = app->lesson->path;
    const char *choice = ((const Offer *)app->top)->choice;
    Bytes bytes = {0};
    int failure = File_read(app->frame, path, &bytes);
    bool is_ascii = Text_length(choice) == strlen(choice);
    if (!failure && (strlen(bytes.at) < bytes.size || !(is_ascii || Decode_is_evident(bytes))))
        failure = EILSEQ;
    failure = failure ? failure
                      : NewFile_write(app->frame, path, with_directive(app->frame, bytes, choice));
    if (failure)
        App_notice(app, _("%s is left as it is: %s."), path, strerror(failure));
    else
        App_notice(app, _("The line is added to %s."), path);
    go_on(app);
}

static const Command OFFER_COMMANDS[] = {
    {{'y'},
     "y",
     N_("add it"),
     N_("add the line at the end of the file"),
     write_choice,
     NULL,
     N_("Add it")},
    {{'n', ENTER, ESCAPE, RIGHT_KEY},
     "n",
     N_("not now"),
     N_("leave the file as it is"),
     go_on,
     NULL,
     N_("Not now")},
    COMMANDS_END,
};

static const Mode OFFER_MODE = {.compose = compose_offer,
                                .commands = {OFFER_COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS}};

static void choose(App *app) {
    const Lesson *lesson = app->lesson;
    const char *choice =
        Text_format(app->arena, "%s", doubt_of(app)->sides[app->event.key == '2'].choice);
    bool has_file = !Text_equal(lesson->path, "-");
    Position at = app->at;
    LessonRequest request = app->options.request;
    request.file = lesson->path;
    request.text =
        has_file ? NULL : with_directive(app->frame, (Bytes){lesson->exercise->text, 0}, choice).at;
    if (has_file)
        PUSH(app->arena, app->choices, choice);
    if (!App_load(app, request)) {
        app->choices.count -= has_file;
        return;
    }
    App_go(app, (Position){MIN(at.task, app->lesson->tasks.count - 1), at.step});
    if (!has_file || app->lesson->is_bundled) {
        go_on(app);
        return;
    }
    Offer *offer = LAYER_NEW(Offer, app, &OFFER_MODE);
    offer->choice = choice;
    App_push(app, &offer->layer);
}

static const Command DOUBT_COMMANDS[] = {
    {{'1', '2'},
     "1 2",
     N_("choose"),
     N_("take this reading"),
     choose,
     NULL,
     N_("Reading 1|Reading 2")},
    {{ESCAPE},
     "Esc",
     N_("later"),
     N_("go on with the first reading for now"),
     App_pop,
     NULL,
     N_("Later")},
    COMMANDS_END,
};

/* Any other key is meant for the lesson, which goes on with the first reading. */
static void pass_key_on(App *app, Key key) {
    if (key == NO_KEY)
        return;
    App_pop(app);
    app->options.draw(app);
    Events_take(app, app->event);
}

static const Mode DOUBT_MODE = {
    .take = pass_key_on,
    .compose = compose_doubt,
    .commands = {DOUBT_COMMANDS, PANE_COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS}};

void Doubting_open(App *app) {
    if (app->lesson->exercise && app->lesson->exercise->doubts.count > 0 &&
        !Lesson_hides_grammar(app->lesson))
        App_push_mode(app, &DOUBT_MODE);
}
