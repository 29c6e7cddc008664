#include "tui/core/typed.h"

#include "base/new_file.h"
#include "tutor/practice/progress.h"

/* Gives the file that holds this text already, or else a free name. */
static const char *path_for(Arena *arena, const char *folder, const char *text) {
    Strings paths = File_list(arena, folder);
    FOR_EACH (const char *, path, paths) {
        Bytes bytes = {0};
        if (File_read(arena, *path, &bytes) == 0 && Text_equal(bytes.at, text))
            return *path;
    }
    return File_free_name(arena, Text_format(arena, "%s/grammar", folder), "g");
}

static const char *store(Arena *arena, const char *text) {
    const char *state = Progress_folder(arena);
    const char *folder = state ? Text_format(arena, "%s/typed", state) : NULL;
    if (!folder || File_make_folders(arena, folder) != 0)
        return NULL;
    const char *path = path_for(arena, folder, text);
    return NewFile_write(arena, path, (Bytes){text, strlen(text)}) == 0 ? path : NULL;
}

static void say_at_the_end(App *app, const char *words) {
    PUSH(app->arena, app->last_words, Text_format(app->arena, "%s", words));
}

void Typed_say_where(App *app, const char *path) {
    const char *words = Text_format(app->frame, _("What you typed is kept in %s."), path);
    if (app->last_words.count == 0 || !Text_equal(LAST(app->last_words), words))
        say_at_the_end(app, words);
}

const char *Typed_keep(App *app, const char *text) {
    if (!text[strspn(text, " \n")])
        return NULL;
    const char *path = store(app->frame, text);
    if (path) {
        Typed_say_where(app, path);
        return path;
    }
    say_at_the_end(app, _("What you typed could not be stored, so here it is:"));
    Strings lines = Text_split(app->frame, text, '\n');
    FOR_EACH (const char *, line, lines)
        if (**line)
            say_at_the_end(app, *line);
    return NULL;
}
