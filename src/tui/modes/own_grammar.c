#include "tui/modes/own_grammar.h"

#include "base/new_file.h"
#include "present/show.h"
#include "read/text/decode.h"
#include "tui/core/typed.h"
#include "tui/modes/doubting.h"

/* Reading it again at every key would be slow. */
enum { LONGEST_TO_PREVIEW = 20000, MOST_PRODUCTIONS_SHOWN = 200 };

typedef struct {
    Layer layer;
    VEC(Input) lines;
    uint32_t current;
    TextTaker *take;
    const char *safe; /* the text as it is stored somewhere, or as the taker got it */
    const char *file; /* that has each change at once, or NULL */
    bool has_file;    /* which held `safe` when it was last seen */
} OwnGrammar;

static OwnGrammar *state_of(const App *app) {
    return (OwnGrammar *)app->top;
}

static const char *decoded(const App *app, Bytes bytes) {
    const char *text =
        Decode_bytes(app->frame, bytes, NULL, "", &(Diagnostics){.arena = app->frame}).untidied;
    return text ? text : "";
}

static const char *text_of(Arena *arena, const OwnGrammar *self) {
    if (self->file)
        return self->safe;
    Buffer text = Buffer_make(arena);
    FOR_EACH (const Input, line, self->lines) {
        Buffer_add(&text, Input_text(arena, line, NONE));
        Buffer_add(&text, "\n");
    }
    return Buffer_text(&text);
}

static LessonRequest request_for(const App *app, const OwnGrammar *self) {
    LessonRequest request = app->options.request;
    request.file = self->file ? self->file : "-";
    request.text = text_of(app->frame, self);
    request.inputs = (Strings){0};
    request.read = (ReadOptions){0};
    return request;
}

static Sheet *typed_sheet(const OwnGrammar *self, const View *v) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Your text")), 1);
    FOR_EACH (const Input, line, self->lines)
        SHEET_ADD(sheet,
                  Line_as(Line_of(v, ROLE_TERMINAL, Input_text(v->arena, line, NONE)), ROLE_PROSE));
    sheet->has_margin = true;
    sheet->points = true;
    sheet->focus_row = self->current;
    return sheet;
}

typedef struct {
    View v;
    const Lesson *lesson;
    const char *answer; /* the text, if it is to be judged against the view's task */
    Lines lines;
} GlanceJob;

static void glance(Arena *arena, void *argument) {
    GlanceJob *job = argument;
    View v = View_in(job->v, arena);
    Lines lines = {0};
    PUSH(arena, lines, LanguageReport_first_words(&v, Lesson_written_language(job->lesson)));
    if (job->answer)
        PUSH(arena, lines, OwnAnswer_at_a_glance(&v, job->answer));
    job->lines = lines;
}

/* Adds what the grammar makes so far, and for an answer how that compares. */
static void add_glance(Sheet *sheet, const OwnGrammar *self, const View *screen,
                       const Lesson *lesson) {
    bool is_answer =
        self->take != OwnGrammar_show && screen->task && screen->task->method->asks_for_grammar;
    GlanceJob job = {is_answer ? *screen : View_make(screen->arena, lesson, screen->charset),
                     lesson,
                     is_answer ? lesson->text : NULL,
                     {0}};
    Arena_try(screen->arena, glance, &job);
    FOR_EACH (const Line, line, job.lines) {
        SHEET_ADD(sheet, {0});
        SHEET_ADD(sheet, *line);
    }
}

static Sheet *reading_sheet(const OwnGrammar *self, const View *screen, LessonRequest request) {
    Sheet *sheet = Sheet_new(screen, Line_prose(screen, _("As it is read")), 1);
    sheet->kind = SHEET_PROSE;
    if (!request.text[strspn(request.text, " \n")] || strlen(request.text) > LONGEST_TO_PREVIEW)
        return sheet;
    Diagnostics diagnostics = Diagnostics_make(screen->arena);
    const Lesson *lesson = Lesson_open(screen->arena, &request, &diagnostics);
    View v = View_on_screen(View_make(screen->arena, lesson, screen->charset));
    for (ProductionId p = 1; lesson && !lesson->exercise->lacks_grammar &&
                             p < MIN(v.g->productions.count, MOST_PRODUCTIONS_SHOWN);
         p++)
        SHEET_ADD(sheet, Show_production(&v, p));
    FOR_EACH (const Diagnostic, diagnostic, diagnostics.list)
        SHEET_ADD(sheet,
                  CAT(&v,
                      Line_as(Show_count(&v, _("Line {1}: "), diagnostic->place.line), ROLE_BAD),
                      Show_text(&v, diagnostic->message), Show_text(&v, ".")));
    if (lesson)
        add_glance(sheet, self, screen, lesson);
    return sheet;
}

static Page compose(App *app, Layer *layer, const View *v) {
    const OwnGrammar *self = (const OwnGrammar *)layer;
    if (App_is_page(app)) {
        Page page = {.heading = Line_of(v, ROLE_KEY, self->file),
                     .scene.columns = {{reading_sheet(self, v, request_for(app, self)), NULL}},
                     .text = self->safe};
        PUSH(v->arena, page.notes,
             Line_prose(
                 v, _("Write one rule a line, such as S -> a S b | eps. It is kept as you type.")));
        return page;
    }
    Page page = {.heading = Line_of(v, ROLE_KEY, _("My own grammar")),
                 .scene = {.columns = {{typed_sheet(self, v), NULL},
                                       {reading_sheet(self, v, request_for(app, self)), NULL}},
                           .is_even = true},
                 .note_height = 3,
                 .input = &self->lines.at[self->current],
                 .prompt = Show_text(v, ">")};
    PUSH(v->arena, page.notes,
         Line_prose(v, _("Type or paste one rule a line, such as S -> a S b | eps. Enter on an "
                         "empty last line takes it as your grammar.")));
    return page;
}

/* The text behind the cursor goes to a new line below. */
static void break_line(OwnGrammar *self) {
    PUSH(self->layer.arena, self->lines, {0});
    Input *line = &self->lines.at[self->current++];
    memmove(line + 2, line + 1, (self->lines.count - self->current - 1) * sizeof *line);
    line[1] = (Input){.arena = self->layer.arena};
    for (uint32_t i = line->cursor; i < line->runes.count; i++)
        PUSH(self->layer.arena, line[1].runes, line->runes.at[i]);
    line->runes.count = line->cursor;
}

static void join_with_previous(OwnGrammar *self) {
    Input *line = &self->lines.at[self->current--];
    line[-1].cursor = line[-1].runes.count;
    FOR_EACH (const Rune, rune, line->runes)
        PUSH(self->layer.arena, line[-1].runes, *rune);
    memmove(line, line + 1, (--self->lines.count - self->current - 1) * sizeof *line);
}

static void insert_text(OwnGrammar *self, const char *text) {
    Strings lines = Text_split(self->layer.arena, text, '\n');
    for (uint32_t i = 0; i < lines.count; i++) {
        if (i > 0)
            break_line(self);
        Input_insert(&self->lines.at[self->current], lines.at[i]);
    }
}

/* A file that somebody else has written meanwhile is left to them. */
static void write_file(App *app, OwnGrammar *self, const char *text) {
    Arena *arena = self->layer.arena;
    Bytes now = {0};
    if (File_exists(self->file) &&
        Decode_read(app->frame, self->file, &now, &(Diagnostics){.arena = app->frame}) &&
        (!self->has_file || !Text_equal(decoded(app, now), self->safe))) {
        self->file = File_free_name(arena, File_stem(arena, self->file), "g");
        App_notice(app, _("That file has been changed elsewhere, so this text goes into %s."),
                   self->file);
    }
    int failure = NewFile_write(app->frame, self->file, (Bytes){text, strlen(text)});
    if (failure)
        App_notice(app, _("Your grammar cannot be saved as %s: %s."), self->file,
                   strerror(failure));
    self->safe = Text_format(arena, "%s", text);
    self->has_file = true;
}

static void retype(App *app, const char *text) {
    write_file(app, state_of(app), text);
}

static void paste(App *app, const char *text) {
    insert_text(state_of(app), text);
}

static void finish(App *app) {
    OwnGrammar *self = state_of(app);
    self->safe = text_of(self->layer.arena, self);
    self->take(app, request_for(app, self));
}

static void leave(App *app, Layer *layer) {
    const OwnGrammar *self = (const OwnGrammar *)layer;
    const char *text = text_of(app->frame, self);
    const char *path = Text_equal(text, self->safe) ? NULL : Typed_keep(app, text);
    if (path)
        App_notice(app, _("What you typed is kept in %s."), path);
}

static bool is_at_end(const App *app) {
    const OwnGrammar *self = state_of(app);
    return self->current > 0 && self->current + 1 == self->lines.count &&
           LAST(self->lines).runes.count == 0;
}

static bool is_within(const App *app) {
    return !is_at_end(app) || App_is_page(app);
}

static void enter(App *app) {
    if (is_at_end(app))
        finish(app);
    else
        break_line(state_of(app));
}

static void move(App *app) {
    OwnGrammar *self = state_of(app);
    self->current = Key_moves_choice(app->event.key, self->current, self->lines.count);
}

static void take(App *app, Key key) {
    OwnGrammar *self = state_of(app);
    if (key == BACKSPACE_KEY && self->current > 0 && self->lines.at[self->current].cursor == 0)
        join_with_previous(self);
    else
        Input_take(&self->lines.at[self->current], key);
}

static const Command COMMANDS[] = {
    {{ENTER}, "Enter", N_("done"), NULL, enter, is_at_end, NULL},
    {{ENTER}, "Enter", N_("new line"), NULL, enter, is_within, NULL},
    {{TAB}, "Tab", N_("done"), NULL, finish, is_within, N_("Done")},
    {{UP_KEY, DOWN_KEY, PAGE_UP_KEY, PAGE_DOWN_KEY}, N_("↑↓"), N_("line"), NULL, move, NULL, NULL},
    {{ESCAPE}, "Esc", N_("leave"), NULL, App_pop, NULL, N_("Leave")},
    COMMANDS_END,
};

static const Mode OWN_GRAMMAR_MODE = {.compose = compose,
                                      .commands = {COMMANDS},
                                      .take = take,
                                      .paste = paste,
                                      .leave = leave,
                                      .retype = retype,
                                      .place = PLACE_EDITOR};

void OwnGrammar_ask(App *app, const char *text, bool is_stored, const char *file,
                    TextTaker *taker) {
    OwnGrammar *self = LAYER_NEW(OwnGrammar, app, &OWN_GRAMMAR_MODE);
    self->take = taker;
    PUSH(self->layer.arena, self->lines, {.arena = self->layer.arena});
    insert_text(self, text);
    while (self->lines.count > 1 && LAST(self->lines).runes.count == 0)
        join_with_previous(self);
    if (*text)
        break_line(self);
    self->safe = is_stored ? text_of(self->layer.arena, self) : "";
    App_push(app, &self->layer);
    if (!file)
        return;
    self->file = Text_format(self->layer.arena, "%s", file);
    self->has_file = is_stored;
    self->safe = Text_format(self->layer.arena, "%s", text);
    if (!is_stored && *text)
        write_file(app, self, text);
}

void OwnGrammar_open_file(App *app, const char *file, TextTaker *taker) {
    Bytes bytes = {"", 0};
    File_read(app->frame, file, &bytes);
    OwnGrammar_ask(app, decoded(app, bytes), true, file, taker);
}

const char *OwnGrammar_file(const App *app) {
    return state_of(app)->file;
}

LessonRequest OwnGrammar_keep(App *app, LessonRequest request) {
    if (Text_equal(request.file, "-"))
        Typed_keep(app, request.text);
    else if (File_exists(request.file))
        request.text = NULL;
    return request;
}

void OwnGrammar_show(App *app, LessonRequest request) {
    request = OwnGrammar_keep(app, request);
    app->choices.count = 0;
    if (!App_load(app, request))
        return;
    app->sentences.count = 0;
    Doubting_open(app);
}

void OwnGrammar_open(App *app, const char *text) {
    OwnGrammar_ask(app, text, false,
                   App_is_page(app) ? File_free_name(app->frame, "grammar", "g") : NULL,
                   OwnGrammar_show);
}
