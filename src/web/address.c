#include "web/address.h"

#include <stdlib.h>

#include "present/grammar_text.h"
#include "tui/modes/answering.h"
#include "tui/modes/doubting.h"
#include "tui/modes/own_grammar.h"
#include "tui/modes/picker.h"
#include "tui/practice/practising.h"
#include "tui/solving/desk.h"
#include "tui/solving/solving.h"
#include "tui/tools/jumping.h"
#include "tutor/practice/progress.h"
#include "web/files.h"

#define COURSE_FOLDER "/course/"

static bool is_in_page(const Lesson *lesson) {
    return lesson->is_bundled || Text_starts(lesson->path, COURSE_FOLDER);
}

/* Gives the actions among which the user picks at this move; none unless it meets a conflict. */
static Indices choices_at(Arena *arena, const Parse *parse, uint32_t move) {
    Indices entries = {0};
    if (parse->moves.at[move].kind == &MOVE_CONFLICT)
        Table_find(arena, parse->c->table, Parse_cell(parse, move), true, &entries);
    return entries;
}

/* Gives a digit for each conflict: the key that was pressed there. */
static const char *picks_of(Arena *arena, const Parse *parse) {
    Buffer picks = Buffer_make(arena);
    for (uint32_t move = 0; move + 1 < parse->moves.count; move++) {
        Indices entries = choices_at(arena, parse, move);
        uint32_t pick = Indices_find(&entries, parse->moves.at[move + 1].entry);
        if (pick != NONE)
            Buffer_add(&picks, Text_number(arena, pick + 1));
    }
    return Buffer_text(&picks);
}

static void pick_again(App *app, uint32_t index, const char *picks) {
    Task *task = App_task(app);
    for (uint32_t move = 0; *picks && move < task->parses.at[index]->moves.count; move++) {
        Indices entries = choices_at(app->frame, task->parses.at[index], move);
        uint32_t pick = entries.count > 0 ? (uint32_t)(*picks++ - '1') : NONE;
        if (pick < entries.count)
            Task_choose(task, index, move, entries.at[pick]);
    }
}

static bool is_of_file(const App *app) {
    uint32_t earlier = 0;
    FOR_EACH (const WrittenTask, written, app->lesson->exercise->tasks)
        earlier += Registry_find(app->lesson->catalog->registry, written->method.text) ==
                   App_task(app)->method;
    return earlier > 0;
}

/* A task that the file lacks is named with all its sentences, and one that it has with those that
 * were added. */
static void add_task(Buffer *address, const App *app) {
    const Task *task = App_task(app);
    bool has_picks = false;
    Query_add(address, "m", is_of_file(app) ? NULL : task->method->key);
    for (uint32_t i = is_of_file(app) ? task->written : 0; i < task->requests.count; i++)
        Query_add(address, "i",
                  Text_skip_spaces(GrammarText_symbols(app->frame, app->lesson->g,
                                                       task->requests.at[i].sentence)));
    FOR_EACH (const Parse *, parse, task->parses)
        has_picks = has_picks || *picks_of(app->frame, *parse);
    for (uint32_t i = 0; has_picks && i < task->parses.count; i++)
        Query_add(address, "pick", picks_of(app->frame, task->parses.at[i]));
    Query_add(address, "at", Text_format(app->frame, "%u:%u", app->at.task + 1, app->at.step + 1));
}

static void add_lesson(Buffer *address, const App *app) {
    const Lesson *lesson = app->lesson;
    const char *notation = app->options.request.notation;
    Query_add(address, "notation", notation);
    if (lesson->is_in_course && !notation)
        Query_add(address, "course", File_stem(app->frame, lesson->notation_path));
    FOR_EACH (const char *, choice, app->choices)
        Query_add(address, "read", *choice);
    FOR_EACH (const Rewrite *, rewrite, lesson->rewrites)
        if ((*rewrite)->preparation == PREPARE_NOTHING)
            Query_add(address, "t", Transformation_key((*rewrite)->kind));
    add_task(address, app);
}

/* Gives the topmost layer that an address can name. */
static const Layer *named_layer(const App *app) {
    const Layer *layer = app->top;
    while (layer->mode->place == PLACE_BETWEEN && layer->below)
        layer = layer->below;
    return layer;
}

static void add_mode(Buffer *address, const App *app, bool is_shared) {
    ModePlace place = named_layer(app)->mode->place;
    if (place == PLACE_SHEET) {
        Query_add(address, "part", Text_number(app->frame, app->desk->index + 1));
        Query_add(address, "sheet",
                  is_shared || !app->desk->path ? NULL : File_name(app->desk->path));
    } else if (place == PLACE_PRACTICE && named_layer(app) == app->top) {
        Query_add(address, "question", Text_number(app->frame, Practising_question(app) + 1));
    } else if (place == PLACE_EDITOR && !is_shared) {
        Query_add(address, "in", "answer");
    } else if (app->draws) {
        Query_add(address, "in", "figure");
    }
}

const char *Address_of(const App *app) {
    Buffer address = Buffer_make(app->frame);
    ModePlace place = named_layer(app)->mode->place;
    if (place == PLACE_EDITOR && app->top->mode->place == place &&
        !strstr(OwnGrammar_file(app), "-answer-")) {
        Query_add(&address, "edit", File_name(OwnGrammar_file(app)));
    } else if (place != PLACE_START && app->lesson && !File_exists(app->lesson->path)) {
        Query_add(&address, "in", "review");
    } else if (place != PLACE_START && app->lesson) {
        Query_add(&address, is_in_page(app->lesson) ? "e" : "f", File_name(app->lesson->path));
        add_lesson(&address, app);
        add_mode(&address, app, false);
    }
    return Buffer_text(&address);
}

/* This keeps a solution out of plain sight, and no more. */
static const char *in_hexadecimal(Arena *arena, const char *text) {
    Buffer digits = Buffer_make(arena);
    for (; *text; text++)
        Buffer_add(&digits, Text_format(arena, "%02x", (unsigned char)*text));
    return Buffer_text(&digits);
}

static const char *from_hexadecimal(Arena *arena, const char *digits) {
    Buffer escaped = Buffer_make(arena);
    Buffer_add(&escaped, "x=");
    for (; digits[0] && digits[1]; digits += 2)
        Buffer_add(&escaped, Text_format(arena, "%%%.2s", digits));
    return Query_read(arena, Buffer_text(&escaped)).at[0].value;
}

static void add_text(Buffer *address, const Lesson *lesson) {
    const char *text = lesson->exercise->text;
    const char *notation = lesson->notation_path;
    Bytes bytes = {0};
    Query_add(address, "name", File_name(lesson->path));
    if (Lesson_hides_grammar(lesson))
        Query_add(address, "x", in_hexadecimal(address->arena, text));
    else
        Query_add(address, "g", text);
    if (notation && !Text_starts(notation, lesson->library.data) &&
        File_read(address->arena, notation, &bytes) == 0) {
        Query_add(address, "with", File_name(notation));
        Query_add(address, "with", bytes.at);
    }
}

const char *Address_to_share(const App *app) {
    Buffer address = Buffer_make(app->frame);
    if (is_in_page(app->lesson))
        Query_add(&address, "e", File_name(app->lesson->path));
    else
        add_text(&address, app->lesson);
    add_lesson(&address, app);
    add_mode(&address, app, true);
    return Buffer_text(&address);
}

/* A name from a link never leads out of its folder, and is no hidden file. */
static const char *plain_name(Arena *arena, const char *name) {
    name = Text_printable(arena, name ? File_name(name) : "");
    return *name && *name != '.' && *name != '-' && strlen(name) < 200 ? name : "link.g";
}

static const char *adopt_text(Arena *arena, const char *name, const char *text) {
    return Files_adopt(arena, plain_name(arena, name), (Bytes){text, strlen(text)});
}

/* Gives the file that the address names or holds, or NULL. */
static const char *file_of(App *app, Query address) {
    Arena *arena = app->frame;
    const char *hidden = Query_value(address, "x");
    const char *text = hidden ? from_hexadecimal(arena, hidden) : Query_value(address, "g");
    Strings notation = Query_values(arena, address, "with");
    if (notation.count == 2)
        adopt_text(arena, notation.at[0], notation.at[1]);
    if (text)
        return adopt_text(arena, Query_value(address, "name"), text);
    if (Query_value(address, "f"))
        return plain_name(arena, Query_value(address, "f"));
    const char *name = Query_value(address, "e");
    if (!name)
        return NULL;
    const char *lecturers = Text_format(arena, COURSE_FOLDER "%s", plain_name(arena, name));
    const char *bundled = Library_exercise(arena, &app->options.request.library, name);
    return File_exists(lecturers) || !bundled ? lecturers : bundled;
}

static const char *bundled_notation(App *app, const char *name) {
    return name && Library_notation(app->frame, &app->options.request.library, name)
               ? Text_format(app->arena, "%s", name)
               : NULL;
}

static bool open_lesson(App *app, Query address, const char *file) {
    Strings choices = Query_values(app->frame, address, "read");
    LessonRequest request = app->options.request;
    request.file = file;
    request.course_notation = bundled_notation(app, Query_value(address, "course"));
    app->choices.count = 0;
    app->sentences.count = 0;
    FOR_EACH (const char *, choice, choices)
        PUSH(app->arena, app->choices, Text_format(app->arena, "%s", *choice));
    return App_load(app, request);
}

static void transform(App *app, const char *key) {
    for (Transformation kind = 0; kind < TRANSFORM_COUNT; kind++) {
        Stop stop = STOP_NONE;
        Lesson *lesson = Text_equal(Transformation_key(kind), key) &&
                                 Transform_is_possible(app->frame, app->lesson->g, kind)
                             ? Lesson_transform(app->lesson, kind, &stop)
                             : NULL;
        if (lesson)
            App_show_lesson(app, lesson, (Position){0, 0});
    }
}

static Position position_of(const App *app, Query address) {
    const char *at = Query_value(address, "at");
    char *rest = NULL;
    uint32_t task = at ? (uint32_t)strtoul(at, &rest, 10) : 1;
    uint32_t step = rest && *rest == ':' ? (uint32_t)strtoul(rest + 1, NULL, 10) : 1;
    const char *key = Query_value(address, "m");
    const Method *method = key ? Registry_find(app->lesson->catalog->registry, key) : NULL;
    return (Position){method ? Lesson_task_for(app->lesson, method, &(Task){0})
                             : MIN(MAX(task, 1), app->lesson->tasks.count) - 1,
                      MAX(step, 1) - 1};
}

static void open_task(App *app, Query address) {
    Position at = position_of(app, address);
    if (!App_go(app, (Position){at.task, 0}))
        return;
    Strings sentences = Query_values(app->frame, address, "i");
    Strings picks = Query_values(app->frame, address, "pick");
    FOR_EACH (const char *, sentence, sentences)
        Jumping_add_sentence(app, *sentence);
    for (uint32_t i = 0; i < MIN(picks.count, App_task(app)->parses.count); i++)
        pick_again(app, i, picks.at[i]);
    App_go(app, at);
}

static void open_mode(App *app, Query address) {
    const char *in = Query_value(address, "in");
    const char *sheet = Query_value(address, "sheet");
    app->draws = in && Text_equal(in, "figure");
    if (Query_value(address, "part"))
        Solving_open_at(app,
                        sheet ? Text_format(app->frame, "%s/sheets/%s", Progress_folder(app->frame),
                                            plain_name(app->frame, sheet))
                              : NULL,
                        Query_number(address, "part") - 1);
    else if (Query_value(address, "question"))
        Practising_open_at(app, Query_number(address, "question") - 1);
    else if (in && Text_equal(in, "answer") && App_task(app)->method->asks_for_grammar)
        Answering_type(app);
    else if (app->lesson->rewrites.count == 0)
        Doubting_open(app);
}

static void open_start(App *app) {
    while (app->top)
        App_pop(app);
    app->lesson = NULL;
    Picker_open(app);
}

/* One of the user's files that is no grammar yet opens in the editor. */
void Address_open(App *app, Query address, const char *notation) {
    bool has_own = Query_value(address, "at") || Query_value(address, "notation");
    app->options.request.notation =
        bundled_notation(app, has_own ? Query_value(address, "notation") : notation);
    const char *file = file_of(app, address);
    const char *edited = Query_value(address, "edit");
    const char *in = Query_value(address, "in");
    if (!file || !open_lesson(app, address, file)) {
        open_start(app);
        if (edited || (file && *file != '/' && File_exists(file)))
            OwnGrammar_open_file(app, edited ? plain_name(app->frame, edited) : file,
                                 OwnGrammar_show);
        else if (in && Text_equal(in, "review"))
            Practising_review(app);
        return;
    }
    Strings transformations = Query_values(app->frame, address, "t");
    FOR_EACH (const char *, key, transformations)
        transform(app, *key);
    open_task(app, address);
    open_mode(app, address);
}
