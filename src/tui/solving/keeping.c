/* Keeps the sheet in its file. What another copy of lrtutor, or anybody else, has put there is
 * never overwritten. */
#include "base/new_file.h"
#include "present/marking/sheet_text.h"
#include "present/show.h"
#include "tui/core/typed.h"
#include "tui/solving/desk.h"
#include "tutor/practice/progress.h"

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* A file's sheet is found by its path, so that it is still found when the grammar has changed. */
static const char *own_path(const App *app, const View *v) {
    const Lesson *lesson = app->lesson;
    Arena *arena = app->desk->arena;
    const char *state = Progress_folder(arena);
    char whole[PATH_MAX] = "";
    bool has_file = !lesson->text && lesson->rewrites.count == 0 && realpath(lesson->path, whole);
    const char *key =
        !has_file ? AnswerSheet_grammar_hash(v) : (lesson->is_bundled ? File_name(whole) : whole);
    return state ? Text_format(arena, "%s/sheets/%.100s-%08" PRIx64 ".md", state,
                               has_file ? File_stem(arena, whole) : "grammar",
                               Text_hash(TEXT_HASH_START, key) >> 32)
                 : NULL;
}

static const char *path_beside(Arena *arena, const char *path, const char *suffix) {
    return File_free_name(
        arena,
        Text_format(arena, "%s/%s%s", File_folder(arena, path), File_stem(arena, path), suffix),
        "md");
}

static void note_saved(Desk *desk, const char *text) {
    Arena_free(desk->saved_arena);
    desk->saved_arena = Arena_new(desk->arena);
    desk->saved = text ? Text_format(desk->saved_arena, "%s", text) : NULL;
}

/* Leaves the file as it is, and goes on in a new one. The format has places for the two names. */
static void turn_aside(App *app, const char *format) {
    Desk *desk = app->desk;
    View v = App_view(app);
    const char *other = path_beside(desk->arena, desk->path, "");
    Desk_say(app, SAY(&v, format, Show_text(&v, desk->path), Show_text(&v, other)));
    desk->path = other;
    note_saved(desk, NULL);
}

/* The old work gets a file of its own, and what still fits stays on the sheet. */
static void keep_old_work(App *app, Bytes bytes) {
    Desk *desk = app->desk;
    View v = App_view(app);
    const char *old = path_beside(app->frame, desk->path, "-old");
    desk->sheet.strays.count = 0;
    desk->sheet.foreign.count = 0;
    if (NewFile_write(app->frame, old, bytes) != 0) {
        turn_aside(app, _("*The grammar has changed* since {1} was written. That stays as it is, "
                          "and your work goes on in {2}."));
        return;
    }
    Desk_say(app, SAY(&v,
                      _("*The grammar has changed* since you wrote this. What still fits is here, "
                        "and all of your old work is in {1}."),
                      Show_text(&v, old)));
    desk->is_changed = true;
}

void Desk_load(App *app, const char *file) {
    Desk *desk = app->desk;
    View v = App_view(app);
    bool is_named = app->options.sheet &&
                    Text_equal(app->lesson->path, app->options.lesson->path) &&
                    app->lesson->rewrites.count == 0;
    desk->path = is_named ? app->options.sheet : own_path(app, &v);
    desk->path = file ? Text_format(desk->arena, "%s", file) : desk->path;
    Bytes bytes = {"", 0};
    int failure = desk->path ? File_read(desk->arena, desk->path, &bytes) : ENOENT;
    if (failure == ENOENT || failure == ENOTDIR)
        return;
    note_saved(desk, failure ? NULL : bytes.at);
    FormFile form = failure || strlen(bytes.at) < bytes.size
                        ? (FormFile){0}
                        : FormFile_read(desk->arena, bytes.at, false);
    if (!failure && bytes.size == 0)
        return;
    if (form.version != FORM_VERSION) {
        turn_aside(app, _("{1} is no sheet that this lrtutor can open. It stays as it is, and your "
                          "work goes into {2}."));
        return;
    }
    AnswerSheet_load(&desk->sheet, &v, &form);
    if (desk->sheet.is_for_other_grammar)
        keep_old_work(app, bytes);
    desk->sheet.is_for_other_grammar = false;
}

static bool is_as_it_was_left(const App *app) {
    Bytes bytes = {0};
    int failure = File_read(app->frame, app->desk->path, &bytes);
    return failure != 0 || (app->desk->saved && Text_equal(bytes.at, app->desk->saved));
}

static const char *text_of(const App *app) {
    View v = App_view(app);
    return SheetText_markdown(&v, &app->desk->sheet, NULL, false);
}

void Desk_save(App *app) {
    Desk *desk = app->desk;
    if (!desk->is_changed)
        return;
    if (desk->path && !is_as_it_was_left(app))
        turn_aside(app, _("*{1} has been changed elsewhere,* perhaps by another lrtutor. That "
                          "stays as it is, and this copy goes on in {2}."));
    const char *text = text_of(app);
    if (desk->path && desk->path != app->options.sheet)
        File_make_folders(app->frame, File_folder(app->frame, desk->path));
    int failure =
        desk->path ? NewFile_write(app->frame, desk->path, (Bytes){text, strlen(text)}) : ENOENT;
    desk->trouble = failure ? strerror(failure) : NULL;
    desk->is_changed = failure != 0;
    if (!failure)
        note_saved(desk, text);
}

void Desk_close(App *app) {
    Desk_save(app);
    if (app->desk->is_changed)
        Typed_keep(app, text_of(app));
    else if (app->desk->undo.count > 0)
        Typed_say_where(app, app->desk->path);
}
