#include "tui/modes/picker.h"

#include <stdlib.h>

#include "present/show.h"
#include "read/dialects/dialect.h"
#include "tui/modes/doubting.h"
#include "tui/modes/own_grammar.h"
#include "tui/practice/practising.h"
#include "tui/solving/solving.h"
#include "tui/widgets/help.h"
#include "tutor/practice/preference.h"
#include "tutor/practice/progress.h"

typedef struct {
    const char *chapter; /* if this is a heading */
    const char *path;    /* NULL for a heading, and for the user's own grammar */
    const char *title;
    const char *progress;
} PickerEntry;

typedef struct {
    Layer layer;
    VEC(PickerEntry) entries;
    uint32_t chosen;
} Picker;

static Lesson *peek_at(const App *app, Arena *arena, const char *file, Diagnostics *diagnostics) {
    LessonRequest request = app->options.request;
    request.file = file;
    request.course_notation = Preference_notation(arena, &request.library);
    return Lesson_open(arena, &request, diagnostics);
}

static const char *progress_of(Arena *arena, const Lesson *lesson) {
    uint32_t percent = 0;
    bool has_begun = false;
    FOR_EACH (Task *const, task, lesson->tasks) {
        Progress progress;
        Progress_load(arena, Progress_path(arena, lesson, *task), &progress);
        percent +=
            100 *
            (Progress_count(&progress, RESULT_RIGHT) + Progress_count(&progress, RESULT_HELPED)) /
            MAX(progress.questions, 1);
        has_begun = has_begun || progress.records.count > 0;
    }
    return has_begun ? Text_format(arena, "%u%%", percent / lesson->tasks.count) : "";
}

static void add_exercise(const App *app, Picker *picker, const char *path) {
    Arena *arena = picker->layer.arena;
    Arena *scratch = Arena_new(arena);
    Diagnostics unheard = Diagnostics_make(scratch);
    const Lesson *lesson = peek_at(app, scratch, path, &unheard);
    PUSH(arena, picker->entries,
         {NULL, path, Text_format(arena, "%s", lesson ? lesson->title : File_name(path)),
          Text_format(arena, "%s", lesson ? progress_of(scratch, lesson) : "")});
    Arena_free(scratch);
}

static void add_course(const App *app, Picker *picker) {
    Course course = Library_course(picker->layer.arena, &app->options.request.library);
    FOR_EACH (const CourseEntry, entry, course) {
        if (entry->chapter)
            PUSH(picker->layer.arena, picker->entries, {.chapter = _(entry->chapter)});
        add_exercise(app, picker, entry->path);
    }
}

/* A lecturer's own exercises are named in the environment, with colons between them. */
static void add_lecturers(const App *app, Picker *picker) {
    const char *list = getenv("LRTUTOR_EXERCISES");
    if (!list || !*list)
        return;
    PUSH(picker->layer.arena, picker->entries, {.chapter = _("From your course")});
    Strings paths = Text_split(picker->layer.arena, list, ':');
    FOR_EACH (const char *, path, paths)
        add_exercise(app, picker, *path);
}

/* Most Python programs are no grammars. */
static bool is_grammar_file(const char *path) {
    return Text_ends(path, ".g") || Text_ends(path, ".y") || Text_ends(path, "bnf") ||
           (Dialect_knows_ending(path) && !Text_ends(path, ".py"));
}

/* A web page's folder holds only what its user has typed or opened. */
static void add_folder(const App *app, Picker *picker) {
    Strings paths = File_list(picker->layer.arena, ".");
    uint32_t before = picker->entries.count;
    FOR_EACH (const char *, path, paths) {
        if (App_is_page(app) ? Text_ends(*path, ".notation") : !is_grammar_file(*path))
            continue;
        if (picker->entries.count == before)
            PUSH(picker->layer.arena, picker->entries, {.chapter = _("In this folder")});
        PUSH(picker->layer.arena, picker->entries, {NULL, *path, File_name(*path), ""});
    }
}

static Sheet *list_sheet(const Picker *picker, const View *v, uint32_t width) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Exercises")), 2);
    FOR_EACH (const PickerEntry, entry, picker->entries) {
        if (entry->chapter)
            SHEET_ADD(sheet, Line_of(v, ROLE_KEY, entry->chapter));
        else
            SHEET_ADD(
                sheet,
                CAT(v, Show_text(v, " "), Line_head(v, Show_text(v, entry->title), width - 6)),
                Line_of(v, ROLE_GOOD, entry->progress));
    }
    sheet->kind = SHEET_MENU;
    sheet->gap = 1;
    sheet->flush_right = 2;
    sheet->wanted_width = width - 1;
    sheet->focus_row = picker->chosen;
    return sheet;
}

static void add_preview(Sheet *sheet, const View *screen, const Lesson *lesson) {
    enum { MOST_PRODUCTIONS = 60 };
    View v = View_on_screen(View_make(screen->arena, lesson, screen->charset));
    for (ProductionId p = 1; p < MIN(v.g->productions.count, MOST_PRODUCTIONS) &&
                             !Lesson_hides_grammar(lesson) && !v.g->draft->is_of_machine;
         p++)
        SHEET_ADD(sheet, Show_production(&v, p));
    Line methods = {0};
    FOR_EACH (Task *const, task, lesson->tasks)
        Line_list(&v, &methods, ", ", Show_method(&v, (*task)->method));
    SHEET_ADD(sheet, {0});
    SHEET_ADD(sheet, SAY(&v, _("*Tasks:* {1}"), methods));
    SHEET_ADD(sheet, {0});
    SHEET_ADD(sheet, Show_text(&v, Text_join(v.arena, lesson->tasks.at[0]->notes, " ")));
}

static Sheet *preview_sheet(const App *app, const Picker *picker, const View *v) {
    Sheet *sheet = Sheet_new(v, (Line){0}, 1);
    sheet->kind = SHEET_PROSE;
    const char *path = picker->entries.at[picker->chosen].path;
    if (!path) {
        SHEET_ADD(
            sheet,
            Line_prose(
                v,
                _("Type or paste a grammar from your course. No file and no editor is needed.")));
        return sheet;
    }
    Diagnostics diagnostics = Diagnostics_make(v->arena);
    const Lesson *lesson = peek_at(app, v->arena, path, &diagnostics);
    sheet->title = Show_text(v, File_name(path));
    if (lesson && lesson->is_in_course)
        sheet->title = SAY(v, _("{1}, notation {2}"), sheet->title,
                           Show_text(v, File_stem(v->arena, lesson->notation_path)));
    if (lesson)
        add_preview(sheet, v, lesson);
    Strings lines = lesson ? (Strings){0} : Diagnostics_lines(v->arena, &diagnostics);
    FOR_EACH (const char *, line, lines)
        SHEET_ADD(sheet, Show_text(v, *line));
    return sheet;
}

static Page compose(App *app, Layer *layer, const View *v) {
    const Picker *picker = (const Picker *)layer;
    if (App_is_page(app))
        return (Page){.heading =
                          Line_prose(v, _("*lrtutor* shows how parsers are made, step by step")),
                      .scene.columns = {{list_sheet(picker, v, app->size.width), NULL}},
                      .text = ""};
    return (Page){
        .heading =
            Line_of(v, ROLE_KEY, _("Pick an exercise and press Enter. The first is a good start.")),
        .scene.columns = {{list_sheet(picker, v, app->size.width / 2), NULL},
                          {preview_sheet(app, picker, v), NULL}}};
}

/* Every heading has an entry below it. */
static void move_choice(App *app) {
    Picker *picker = (Picker *)app->top;
    uint32_t next = Key_moves_choice(app->event.key, picker->chosen, picker->entries.count);
    if (picker->entries.at[next].chapter)
        next = next < picker->chosen && next > 0 ? next - 1 : next + 1;
    picker->chosen = next;
    App_unpin(app);
}

static void open_chosen(App *app) {
    const Picker *picker = (const Picker *)app->top;
    const char *path = picker->entries.at[picker->chosen].path;
    if (!path)
        OwnGrammar_open(app, "");
    if (!path || !App_open(app, path))
        return;
    if (app->event.key == 'p' || app->options.practice)
        Practising_resume(app, app->options.practice_phase);
    if (app->event.key == 'S' && app->lesson->exercise->doubts.count == 0)
        Solving_open(app);
    Doubting_open(app);
}

static void keep_notation(App *app, const char *name) {
    int failure = Preference_keep_notation(app->frame, &app->options.request.library, name);
    if (failure)
        App_notice(app, _("The notation cannot be remembered: %s."), strerror(failure));
    app->options.request.notation = Text_format(app->arena, "%s", name);
}

static void next_notation(App *app) {
    const LessonRequest *request = &app->options.request;
    Strings names = Library_notation_names(app->frame, &request->library);
    const char *present =
        request->notation ? request->notation : Preference_notation(app->frame, &request->library);
    uint32_t next = 0;
    for (uint32_t i = 0; i < names.count; i++)
        next = Text_equal(names.at[i], present) ? (i + 1) % names.count : next;
    if (names.count > 0)
        keep_notation(app, names.at[next]);
}

static bool has_progress(const App *app) {
    FOR_EACH (const PickerEntry, entry, ((const Picker *)app->top)->entries)
        if (entry->progress && *entry->progress)
            return true;
    return false;
}

static bool has_lesson(const App *app) {
    return app->lesson != NULL;
}

static void go_back(App *app) {
    if (has_lesson(app))
        App_pop(app);
}

static void click(App *app, const Hit *hit, uint32_t row) {
    (void)hit;
    Picker *picker = (Picker *)app->top;
    if (row == NONE || picker->entries.at[row].chapter)
        return;
    bool opens = row == picker->chosen || App_is_page(app);
    picker->chosen = row;
    if (opens)
        open_chosen(app);
}

static const Command COMMANDS[] = {
    COMMANDS_TO_CHOOSE(move_choice, open_chosen),
    {{'p'},
     "p",
     N_("practice"),
     N_("practise it; the list shows how much you have got right"),
     open_chosen,
     NULL,
     NULL},
    {{'S'}, "S", NULL, N_("solve it yourself, on a sheet"), open_chosen, NULL, NULL},
    {{'r'},
     "r",
     N_("review"),
     N_("practise your weakest skills, on fresh grammars"),
     Practising_review,
     has_progress,
     N_("Review")},
    {{'n'},
     "n",
     N_("notation"),
     N_("the next notation for the course; it is remembered"),
     next_notation,
     NULL,
     NULL},
    {{ESCAPE}, "Esc", N_("back"), N_("go back"), go_back, has_lesson, N_("Back")},
    COMMANDS_END,
};

static const Mode PICKER_MODE = {.compose = compose,
                                 .commands = {COMMANDS, [GENERAL_LIST] = GENERAL_COMMANDS},
                                 .click = click,
                                 .retype = OwnGrammar_open,
                                 .place = PLACE_START};

/* It opens on the present lesson, if that is in the list, and else on the first. */
void Picker_open(App *app) {
    Picker *picker = LAYER_NEW(Picker, app, &PICKER_MODE);
    if (app->options.request.notation && !app->lesson && !App_is_page(app))
        keep_notation(app, app->options.request.notation);
    if (App_is_page(app))
        add_folder(app, picker);
    else
        PUSH(picker->layer.arena, picker->entries, {.title = _("My own grammar"), .progress = ""});
    add_lecturers(app, picker);
    add_course(app, picker);
    if (!App_is_page(app))
        add_folder(app, picker);
    picker->chosen = App_is_page(app) ? 1 : (picker->entries.count > 2 ? 2 : 0);
    for (uint32_t i = 0; app->lesson && i < picker->entries.count; i++)
        if (picker->entries.at[i].path &&
            File_is_same(picker->entries.at[i].path, app->lesson->path))
            picker->chosen = i;
    App_push(app, &picker->layer);
}
