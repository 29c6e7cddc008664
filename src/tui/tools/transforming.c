/* Transformations: the menu, and one of them step by step. */
#include "tui/tools/openers.h"

#include "present/grammar_text.h"
#include "present/show.h"
#include "read/exercise_reader.h"
#include "topics/tools.h"
#include "tui/tools/saving.h"
#include "tui/widgets/help.h"
#include "tui/widgets/menu.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/scrolling.h"

typedef struct {
    Layer layer;
    Lesson *transformed;
    uint32_t step;
} Transforming;

static Transforming *state_of(const App *app) {
    return (Transforming *)app->top;
}

static uint32_t count_steps(const App *app) {
    const Rewrites *all = &state_of(app)->transformed->rewrites;
    uint32_t count = 0;
    for (uint32_t i = app->lesson->rewrites.count; i < all->count; i++)
        count += all->at[i]->edits.count;
    return count;
}

/* The edits of the preparing transformations come first. */
static Page compose(App *app, Layer *layer, const View *v) {
    const Transforming *self = (const Transforming *)layer;
    const Rewrite *const *rewrite = self->transformed->rewrites.at + app->lesson->rewrites.count;
    uint32_t edit = self->step;
    while (edit >= (*rewrite)->edits.count)
        edit -= (*rewrite++)->edits.count;
    Line count = Show_text(v, Text_format(v->arena, "  %u/%u", self->step + 1, count_steps(app)));
    Page page = {.heading = CAT(v, Line_as(Rewriting_name(v, (*rewrite)->kind), ROLE_KEY), count),
                 .scene = Rewriting_scene(v, *rewrite, edit),
                 .note_height = 4};
    PUSH(v->arena, page.notes, Rewriting_reason(v, *rewrite, edit));
    return page;
}

static void step(App *app) {
    state_of(app)->step = Key_moves_step(app->event.key, state_of(app)->step, count_steps(app));
    App_unpin(app);
}

static void explore(App *app) {
    uint32_t task = MIN(app->at.task, state_of(app)->transformed->tasks.count - 1);
    if (App_show_lesson(app, state_of(app)->transformed, (Position){task, 0}))
        App_report(app, &app->lesson->left_out);
}

static void save(App *app) {
    Saving_grammar(app, state_of(app)->transformed);
}

static const Command COMMANDS[] = {
    {KEYS_ON, N_("←→"), N_("step"), N_("one step back or on; End shows the result"), step, NULL,
     N_("Next")},
    {KEYS_BACK, NULL, NULL, NULL, step, App_is_page, N_("Previous")},
    {{HOME_KEY, END_KEY}, NULL, NULL, NULL, step, App_is_page, N_("|The result")},
    {{ENTER},
     "Enter",
     N_("explore"),
     N_("go on with the new grammar"),
     explore,
     NULL,
     N_("Use this grammar")},
    {{'s'}, "s", N_("save"), N_("save the new grammar in a new file"), save, NULL, N_("Download")},
    COMMAND_BACK,
    COMMANDS_END,
};

static const Mode TRANSFORMING_MODE = {
    .compose = compose, .commands = {COMMANDS, PANE_COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS}};

static Sheet *menu_sheet(App *app, const Menu *menu, const View *v) {
    (void)app;
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Transformations")), 1);
    for (Transformation kind = 0; kind < TRANSFORM_COUNT; kind++)
        SHEET_ADD(sheet, Rewriting_name(v, kind));
    if (menu->count > TRANSFORM_COUNT)
        SHEET_ADD(sheet, Line_prose(v, _("Back to the grammar of the file")));
    return sheet;
}

static Line menu_note(App *app, const Menu *menu, const View *v) {
    (void)app;
    if (menu->chosen == TRANSFORM_LAYERS)
        return Line_prose(v, _("This puts the precedence of the operators into the productions. "
                               "Your file is never changed."));
    return Line_prose(
        v, menu->chosen == TRANSFORM_DROP_EPSILON
               ? _("This takes the empty sentence out of the language. Your file is never changed.")
               : _("This keeps the language. Your file is never changed."));
}

static void choose(App *app, const Menu *menu) {
    if (menu->chosen == TRANSFORM_COUNT) {
        App_show_lesson(app, app->original, (Position){0, 0});
        return;
    }
    Transforming_begin(app, (Transformation)menu->chosen);
}

static void show(App *app, const Lesson *lesson, Transformation kind) {
    Stop stop = STOP_NONE;
    Lesson *transformed = Lesson_transform(lesson, kind, &stop);
    if (App_refuses(app, _("The transformed grammar"), stop))
        return;
    Transforming *self = LAYER_NEW(Transforming, app, &TRANSFORMING_MODE);
    self->transformed = transformed;
    App_push(app, &self->layer);
}

/* Gives the grammar's text under the declarations, which a semicolon and a space part. */
static Bytes declared_text(const View *v, const char *typed) {
    Buffer text = Buffer_make(v->arena);
    for (const char *at = typed; *at;) {
        const char *end = strstr(at, "; ");
        size_t size = end ? (size_t)(end - at) : strlen(at);
        const char *line = Text_trim(v->arena, Text_copy(v->arena, at, size));
        Buffer_add(&text, Text_format(v->arena, "%s%s\n", *line && *line != '%' ? "%" : "", line));
        at += size + (end != NULL);
    }
    const Grammar *g = v->lesson->plain;
    Buffer_add(&text,
               g->came_augmented
                   ? "%augmented"
                   : Text_format(v->arena, "%%start %s",
                                 GrammarText_nonterminal(v->arena, Grammar_name(g, g->start))));
    Buffer_add(&text,
               Text_format(v->arena, "\n%%symbols spaced\n%s", GrammarText_productions(v, g)));
    return (Bytes){Buffer_text(&text), text.bytes.count};
}

static bool accept_declarations(App *app, const char *typed) {
    View v = App_view(app);
    Diagnostics diagnostics = Diagnostics_make(app->frame);
    Lesson declared = *app->lesson;
    v.g = Exercise_read(declared.arena, _("declarations"), declared_text(&v, typed),
                        (ReadOptions){0}, &diagnostics)
              ->g;
    if (!v.g || !Rewriting_is_possible(&v, TRANSFORM_LAYERS, &diagnostics)) {
        App_notice(app, "%s.", Text_capitalised(app->frame, Diagnostics_first_error(&diagnostics)));
        return false;
    }
    declared.plain = v.g;
    App_pop_all(app);
    show(app, &declared, TRANSFORM_LAYERS);
    return true;
}

void Transforming_begin(App *app, Transformation kind) {
    View v = App_view(app);
    Diagnostics diagnostics = Diagnostics_make(app->frame);
    if (Rewriting_is_possible(&v, kind, &diagnostics))
        show(app, app->lesson, kind);
    else if (kind == TRANSFORM_LAYERS && Rewriting_undeclared(&v))
        Prompt_open(app,
                    (Prompt){_("Levels:"),
                             Text_format(app->lesson->arena,
                                         _("How do these operators bind: %s? Give all levels, the "
                                           "weakest first, as in: left + -; left * /; right ^"),
                                         Rewriting_undeclared(&v)),
                             accept_declarations});
    else
        App_notice(app, "%s.", Text_capitalised(app->frame, Diagnostics_first_error(&diagnostics)));
}

void Transforming_open(App *app) {
    static const MenuKind KINDS = {.heading = N_("Transform the grammar"),
                                   .sheet = menu_sheet,
                                   .note = menu_note,
                                   .choose = choose};
    Menu_open(app, &KINDS, TRANSFORM_COUNT + (app->lesson != app->original), 0);
}
