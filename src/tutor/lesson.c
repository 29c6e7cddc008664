#include "tutor/lesson.h"

#include "grammar/conventions.h"
#include "grammar/regular/right_linear.h"
#include "model/derive/derive.h"
#include "read/exercise_reader.h"
#include "read/text/decode.h"
#include "tutor/fixed_states.h"
#include "tutor/scanning.h"

static Phrase option_phrase(const char *option, const char *text) {
    return (Phrase){text, {option, 1, text, 0}};
}

/* A bundled name, or else a file. One that the exercise names lies beside the exercise. */
static void read_notation(Lesson *lesson, const Library *library, Phrase name, const char *folder,
                          Diagnostics *diagnostics) {
    Arena *arena = lesson->arena;
    const char *path = Library_notation(arena, library, name.text);
    if (!path && folder && *name.text != '/')
        path = Text_format(arena, "%s/%s", folder, name.text);
    if (!path || !File_exists(path))
        path = name.text;
    lesson->notation_path = path;
    Bytes bytes = {0};
    if (!File_exists(path))
        Diagnostics_error(
            diagnostics, name.place,
            Text_format(arena, _("Name a notation file, or one of: %s."),
                        Text_join(arena, Library_notation_names(arena, library), ", ")),
            _("there is no notation \"%s\""), name.text);
    else if (Decode_read(arena, path, &bytes, diagnostics))
        Notation_read(arena, &lesson->wanted, path, bytes, diagnostics);
}

/* The file's settings adjust the file's notation, so --notation replaces both. */
static void choose_notation(Lesson *lesson, const LessonRequest *request,
                            Diagnostics *diagnostics) {
    const Exercise *exercise = lesson->exercise;
    lesson->wanted = Notation_default();
    if (exercise->notation.text && !request->notation)
        read_notation(lesson, &request->library, exercise->notation,
                      File_folder(lesson->arena, lesson->path), diagnostics);
    FOR_EACH (const Phrase, setting, exercise->settings)
        Notation_set(lesson->arena, &lesson->wanted, *setting, diagnostics);
    const char *users =
        request->notation || !lesson->is_in_course ? request->notation : request->course_notation;
    Notation own = lesson->wanted;
    if (users) {
        lesson->wanted = Notation_default();
        read_notation(lesson, &request->library, option_phrase("--notation", users), NULL,
                      diagnostics);
    }
    /* The form of an LR(0) table decides the questions, and so belongs to the exercise. */
    if (lesson->is_in_course && !request->notation)
        lesson->wanted.lr0_by_state = own.lr0_by_state;
    FOR_EACH (const char *, setting, request->settings)
        Notation_set(lesson->arena, &lesson->wanted, option_phrase("--set", *setting), diagnostics);
}

static const Grammar *set_up(const Lesson *lesson, const Grammar *g) {
    const Notation *n = &lesson->wanted;
    if (n->augment == AUGMENT_SHIFTED)
        g = Conventions_shift_marker(lesson->arena, g);
    if (n->augment == AUGMENT_NONE)
        g = Conventions_drop_zero(lesson->arena, g);
    if (n->columns == COLUMNS_DECLARED && lesson->exercise)
        return Conventions_order(lesson->arena, g, lesson->exercise->declared);
    return n->columns == COLUMNS_ALPHABETICAL ? Conventions_order_by_name(lesson->arena, g) : g;
}

static void set_grammar(Lesson *lesson, const Grammar *g, const Registry *registry,
                        BuildOptions options) {
    const Notation *n = &lesson->wanted;
    bool has_marker = n->augment == AUGMENT_MARKED || n->augment == AUGMENT_SHIFTED;
    lesson->plain = has_marker ? Conventions_name_marker(lesson->arena, g, n->end) : g;
    lesson->g = set_up(lesson, lesson->plain);
    lesson->notation = Notation_fit(lesson->arena, *n, lesson->g);
    options.lr0_by_state = n->lr0_by_state;
    options.nullable_apart = n->nullable_apart;
    options.numbering = (Numbering){.first = n->first_state, .is_depth_first = n->depth_first};
    options.max_trees = options.max_trees > 0 ? options.max_trees : DEFAULT_MAX_TREES;
    lesson->left_out = Diagnostics_make(lesson->arena);
    lesson->catalog = Catalog_new(lesson->arena, registry, lesson->g, options);
}

/* Consecutive tasks with one method are one task. */
static Task *add_task(Lesson *lesson, const Method *method) {
    if (lesson->tasks.count == 0 || LAST(lesson->tasks)->method != method ||
        method->asks_for_grammar) {
        PUSH(lesson->arena, lesson->tasks, NEW(lesson->arena, Task));
        *LAST(lesson->tasks) = (Task){.arena = lesson->arena, .method = method};
    }
    return LAST(lesson->tasks);
}

static void add_request(Task *task, ParseRequest request) {
    PUSH(task->arena, task->requests, request);
    task->written++;
}

/* The titles and notes of the bundled exercises are in the message catalogue. */
static const char *translated(const Lesson *lesson, const char *text) {
    return lesson->is_bundled && *text ? _(text) : text;
}

static void add_notes(const Lesson *lesson, Task *task, Strings notes, Strings asks) {
    FOR_EACH (const char *, ask, asks)
        PUSH(task->arena, task->asks, translated(lesson, *ask));
    FOR_EACH (const char *, note, notes)
        PUSH(task->arena, task->notes, translated(lesson, *note));
}

bool Lesson_read_sentence(const Lesson *lesson, const Method *method, Phrase phrase,
                          ParseRequest *request, Diagnostics *diagnostics) {
    *request = (ParseRequest){.separate_goto = lesson->notation.separate_goto};
    if (method->reads_text) {
        request->text = Text_format(lesson->arena, "%s", phrase.text);
        return true;
    }
    SentenceSyntax syntax = Notation_syntax(
        &lesson->notation, lesson->g, method->takes_forms ? SENTENCE_SYMBOLS : SENTENCE_TERMINALS);
    if (!lesson->scanner)
        return Sentence_read(lesson->arena, syntax, phrase, &request->sentence, diagnostics);
    /* A form is made of symbols. Anything else is text; or if it is none, the names of terminals.
     */
    const TokenRules *tokens = lesson->exercise->subjects.tokens;
    Diagnostics unheard = Diagnostics_make(lesson->arena);
    if (!method->takes_forms &&
        Scanner_read(lesson->arena, tokens, lesson->scanner, lesson->g, phrase, request, &unheard))
        return true;
    return Sentence_read(lesson->arena, syntax, phrase, &request->sentence, &unheard) ||
           Scanner_read(lesson->arena, tokens, lesson->scanner, lesson->g, phrase, request,
                        diagnostics);
}

/* Gives NULL after reporting a name that is no method. */
static const Method *method_of(const Registry *registry, const WrittenTask *written,
                               Diagnostics *diagnostics) {
    return written->is_no_method ? Registry_find(registry, written->method.text)
                                 : Registry_read(registry, written->method, diagnostics);
}

static const Method *target_of(const Registry *registry, const WrittenTask *written,
                               Diagnostics *diagnostics) {
    const Method *target =
        written->target.text ? Registry_read(registry, written->target, diagnostics) : NULL;
    if (target && !target->table)
        Diagnostics_error(diagnostics, written->target.place, _("Name an LL or an LR method."),
                          _("%s has no LL or LR table of its own, which this needs"),
                          Method_title(target));
    return target;
}

/* Tasks that the user's own choice of methods replaces are only checked. */
static void add_written_tasks(Lesson *lesson, bool are_replaced, Diagnostics *diagnostics) {
    FOR_EACH (const WrittenTask, written, lesson->exercise->tasks) {
        const Method *method = method_of(lesson->catalog->registry, written, diagnostics);
        const Method *target = target_of(lesson->catalog->registry, written, diagnostics);
        if (!method || are_replaced)
            continue;
        Task *task = add_task(lesson, method);
        task->target = target;
        add_notes(lesson, task, written->notes, written->asks);
        ParseRequest request;
        if (written->sentence.text &&
            Lesson_read_sentence(lesson, method, written->sentence, &request, diagnostics))
            add_request(task, request);
    }
}

static void add_inputs(Lesson *lesson, Strings inputs, Diagnostics *diagnostics) {
    const Registry *registry = lesson->catalog->registry;
    bool needs_sentence = false;
    FOR_EACH (Task *const, task, lesson->tasks)
        needs_sentence |= !(*task)->method->reads_text;
    FOR_EACH (const char *, input, inputs) {
        ParseRequest parse = {0};
        if (needs_sentence &&
            !Lesson_read_sentence(lesson, Registry_find(registry, registry->usual),
                                  option_phrase("--input", *input), &parse, diagnostics))
            continue;
        FOR_EACH (Task *const, task, lesson->tasks)
            if ((*task)->method->parse)
                add_request(*task,
                            (*task)->method->reads_text
                                ? (ParseRequest){.text = Text_format(lesson->arena, "%s", *input)}
                                : parse);
    }
}

/* Adds a task for the sentences of the option that is named like the method. */
static void add_sentences(Lesson *lesson, const char *key, Strings texts,
                          Diagnostics *diagnostics) {
    const Method *method = Registry_find(lesson->catalog->registry, key);
    const char *option = Text_format(lesson->arena, "--%s", key);
    FOR_EACH (const char *, text, texts) {
        ParseRequest parse;
        if (Lesson_read_sentence(lesson, method, option_phrase(option, *text), &parse, diagnostics))
            add_request(add_task(lesson, method), parse);
    }
}

/* Gives the key of the method for a file that names none. */
static const char *usual_method(const Lesson *lesson) {
    const Exercise *exercise = lesson->exercise;
    if (exercise->subjects.machine)
        return "minimal";
    if (exercise->language)
        return "design";
    if (exercise->subjects.definition)
        return "evaluate";
    return exercise->lacks_grammar ? "scan" : lesson->catalog->registry->usual;
}

static void add_tasks(Lesson *lesson, const LessonRequest *request, Diagnostics *diagnostics) {
    uint32_t sentences = request->derived.count + request->evaluated.count;
    bool only_derives = sentences > 0 && request->inputs.count == 0 && !request->keeps_tasks;
    FOR_EACH (const Method *, method, request->methods)
        add_task(lesson, *method);
    add_written_tasks(lesson, lesson->tasks.count > 0 || only_derives, diagnostics);
    lesson->has_tasks = lesson->tasks.count > 0 || request->inputs.count > 0 || sentences > 0;
    if (lesson->tasks.count == 0 && !only_derives)
        add_task(lesson, Registry_find(request->registry, usual_method(lesson)));
    if (lesson->tasks.count > 0)
        add_notes(lesson, LAST(lesson->tasks), lesson->exercise->notes, lesson->exercise->asks);
    add_inputs(lesson, request->inputs, diagnostics);
    add_sentences(lesson, "derive", request->derived, diagnostics);
    add_sentences(lesson, "evaluate", request->evaluated, diagnostics);
}

/* A file with errors has its methods checked too, so that one run reports all that is wrong. */
static void check_methods(const Registry *registry, const Exercise *exercise,
                          Diagnostics *diagnostics) {
    FOR_EACH (const WrittenTask, written, exercise->tasks)
        method_of(registry, written, diagnostics);
    Diagnostics_sort(diagnostics);
}

/* An option that no task has a use for must not seem to have had its effect. */
static void warn_of_idle_options(const Lesson *lesson, const LessonRequest *request,
                                 Diagnostics *diagnostics) {
    bool recovers = false;
    bool has_nfa = false;
    FOR_EACH (Task *const, task, lesson->tasks) {
        recovers |= (*task)->method->recovers;
        for (const Phase *const *phase = (*task)->method->phases; *phase; phase++)
            has_nfa |= Phase_has_key(*phase, "nfa");
    }
    if (request->options.recovers && !recovers)
        Diagnostics_warn(diagnostics, (Place){.file = "--recover"},
                         _("Name LL(1), or an LR method with at most one symbol of lookahead."),
                         _("none of the methods has a use for this"));
    if (request->options.items_by_nfa && !has_nfa)
        Diagnostics_warn(diagnostics, (Place){.file = "--items"},
                         _("Name LR(0), SLR(1) or LALR(1)."),
                         _("none of the methods has a use for this"));
}

const char *Lesson_lack(const Lesson *lesson, const Method *method) {
    const Exercise *exercise = lesson->exercise;
    switch (method->needs) {
    case NEEDS_EXPRESSION:
        return exercise->subjects.expression ? NULL : _("this needs a regular expression");
    case NEEDS_MACHINE:
        return exercise->subjects.machine ||
                       (!exercise->lacks_grammar && RightLinear_holds(lesson->g))
                   ? NULL
                   : _("this needs an expression, an automaton or a right-linear grammar");
    case NEEDS_TOKENS:
        return exercise->subjects.tokens ? NULL : _("this needs token rules");
    case NEEDS_DEFINITION:
        return exercise->subjects.definition && lesson->rewrites.count == 0
                   ? NULL
                   : _("this needs semantic rules, which a line with %attributes turns on");
    case NEEDS_GRAMMAR:
        break;
    }
    return exercise->lacks_grammar && !(method->hides_grammar && exercise->language)
               ? _("this needs a grammar, and the file has none")
               : NULL;
}

static void check_subject(const Lesson *lesson, Diagnostics *diagnostics) {
    FOR_EACH (Task *const, task, lesson->tasks)
        if (Lesson_lack(lesson, (*task)->method))
            Diagnostics_error(
                diagnostics,
                (Place){.file = lesson->is_bundled ? File_name(lesson->path) : lesson->path},
                _("Name another method, or see \"man 5 lrtutor\" for the format."), "%s: %s",
                Method_title((*task)->method), Lesson_lack(lesson, (*task)->method));
}

static Lesson *make_lesson(Arena *arena, const LessonRequest *request, const char *path,
                           const Exercise *exercise, Diagnostics *diagnostics) {
    if (!exercise->g) {
        check_methods(request->registry, exercise, diagnostics);
        return NULL;
    }
    Lesson *lesson = NEW(arena, Lesson);
    *lesson = (Lesson){.arena = arena,
                       .path = path,
                       .text = request->text,
                       .library = request->library,
                       .is_bundled = Text_starts(path, request->library.data) &&
                                     Library_exercise(arena, &request->library, File_name(path)),
                       .exercise = exercise};
    lesson->title = exercise->title ? translated(lesson, exercise->title) : NULL;
    if (!lesson->title && request->text && exercise->subjects.expression)
        lesson->title = exercise->subjects.expression->text;
    if (!lesson->title && request->text)
        lesson->title = _("My grammar");
    if (!lesson->title)
        lesson->title = Text_equal(path, "-") ? _("Standard input") : File_name(path);
    lesson->is_in_course = lesson->is_bundled && request->course_notation;
    choose_notation(lesson, request, diagnostics);
    BuildOptions options = request->options;
    options.resolves = options.resolves || exercise->resolves;
    options.recovers = options.recovers || exercise->recovers;
    options.items_by_nfa = options.items_by_nfa || exercise->items_by_nfa;
    options.subjects = exercise->subjects;
    set_grammar(lesson, exercise->g, request->registry, options);
    if (exercise->subjects.tokens) {
        lesson->scanner = Subset_of(arena, exercise->subjects.tokens->nfa);
        Scanner_check(arena, exercise->subjects.tokens, lesson->scanner, diagnostics);
    }
    if (!request->notation && !lesson->is_in_course)
        FixedStates_read(arena, request->registry,
                         Notation_syntax(&lesson->notation, lesson->g, SENTENCE_SYMBOLS),
                         exercise->states, &lesson->catalog->options.numbering, diagnostics);
    add_tasks(lesson, request, diagnostics);
    check_subject(lesson, diagnostics);
    warn_of_idle_options(lesson, request, diagnostics);
    lesson->warnings = *diagnostics;
    return diagnostics->errors == 0 ? lesson : NULL;
}

Lesson *Lesson_of_exercise(Arena *arena, const LessonRequest *request, const Exercise *exercise,
                           Diagnostics *diagnostics) {
    return make_lesson(arena, request, request->file, exercise, diagnostics);
}

Lesson *Lesson_open(Arena *arena, const LessonRequest *request, Diagnostics *diagnostics) {
    if (request->text) {
        Bytes typed = {request->text, strlen(request->text)};
        const Exercise *exercise =
            Exercise_read(arena, request->text_name ? request->text_name : _("My grammar"), typed,
                          request->read, diagnostics);
        return make_lesson(arena, request, "-", exercise, diagnostics);
    }
    const char *path = request->file;
    if (!Text_equal(path, "-") && !File_exists(path))
        path = Library_exercise(arena, &request->library, path);
    if (!path) {
        Diagnostics_error(diagnostics, (Place){.file = request->file},
                          _("Check the name; \"lrtutor --list\" shows the bundled exercises."),
                          _("there is no such file, and no bundled exercise of this name"));
        return NULL;
    }
    Bytes bytes = {0};
    if (!Decode_read(arena, path, &bytes, diagnostics))
        return NULL;
    ReadOptions options = request->read;
    if ((request->has_answers || path != request->file) && Decode_is_evident(bytes))
        options.encoding = NULL;
    const Exercise *exercise = Exercise_read(arena, request->file, bytes, options, diagnostics);
    return make_lesson(arena, request, path, exercise, diagnostics);
}

/* Gives the symbol of that name and kind in another grammar, or NONE. */
static SymbolId namesake(const Grammar *to, const Grammar *from, SymbolId symbol) {
    if (Grammar_is_terminal(from, symbol))
        return Grammar_find_terminal(to, Grammar_name(from, symbol));
    SymbolId found = Grammar_find(to, Grammar_name(from, symbol));
    return found != to->goal && Grammar_is_nonterminal(to, found) ? found : NONE;
}

static void note_left_out(Lesson *lesson, const Grammar *from, Symbols sentence, SymbolId gone) {
    enum { LONGEST_QUOTED = 60 };
    Arena *arena = lesson->arena;
    Strings names = {0};
    FOR_EACH (const SymbolId, symbol, sentence)
        PUSH(arena, names, Grammar_name(from, *symbol));
    Diagnostics_warn(&lesson->left_out, (Place){.file = lesson->path}, NULL,
                     _("%s is left out, since the transformed grammar has no %s"),
                     Text_shorten(arena, Text_join(arena, names, " "), LONGEST_QUOTED),
                     Grammar_name(from, gone));
}

/* Gives the task those sentences of the model that its method and the lesson's grammar can take. */
static void copy_sentences(Lesson *lesson, Task *task, const Task *model, const Grammar *from) {
    FOR_EACH (const ParseRequest, old, model->requests) {
        if (!task->method->parse || old->guide.count > 0 ||
            (task->method->reads_text ? !old->text : model->method->reads_text) ||
            (!task->method->takes_forms && Derive_has_nonterminal(from, old->sentence)))
            continue;
        ParseRequest request = {
            .separate_goto = old->separate_goto, .text = old->text, .places = old->places};
        FOR_EACH (const SymbolId, symbol, old->sentence)
            PUSH(task->arena, request.sentence, namesake(lesson->g, from, *symbol));
        uint32_t gone = Indices_find(&request.sentence, NONE);
        if (gone == NONE)
            add_request(task, request);
        else
            note_left_out(lesson, from, old->sentence, old->sentence.at[gone]);
    }
}

bool Lesson_hides_grammar(const Lesson *lesson) {
    FOR_EACH (Task *const, task, lesson->tasks)
        if ((*task)->method->hides_grammar)
            return true;
    return false;
}

LanguageSource Lesson_language(const Lesson *lesson) {
    const SetNotation *described = lesson->exercise ? lesson->exercise->language : NULL;
    return described ? LanguageSource_described(described) : (LanguageSource){lesson->g, NULL};
}

uint32_t Lesson_task_for(Lesson *lesson, const Method *method, const Task *model) {
    for (uint32_t i = 0; i < lesson->tasks.count; i++)
        if (lesson->tasks.at[i]->method == method)
            return i;
    copy_sentences(lesson, add_task(lesson, method), model, lesson->g);
    return lesson->tasks.count - 1;
}

typedef struct {
    const Lesson *old;
    Transformation kind;
    Lesson *lesson;
} TransformJob;

static void transform(Arena *arena, void *argument) {
    TransformJob *job = argument;
    const Lesson *old = job->old;
    Lesson *lesson = NEW(arena, Lesson);
    *lesson = (Lesson){.arena = arena,
                       .path = old->path,
                       .notation_path = old->notation_path,
                       .library = old->library,
                       .is_bundled = old->is_bundled,
                       .title = old->title,
                       .exercise = old->exercise,
                       .scanner = old->scanner,
                       .warnings = old->warnings,

                       .wanted = old->wanted,
                       .has_tasks = old->has_tasks};
    FOR_EACH (const Rewrite *, rewrite, old->rewrites)
        PUSH(arena, lesson->rewrites, *rewrite);
    set_grammar(lesson, Transform_apply(arena, old->plain, job->kind, &lesson->rewrites),
                old->catalog->registry, old->catalog->options);
    FOR_EACH (Task *const, task, old->tasks) {
        /* Semantic rules belong to the productions as they were written. */
        bool is_void = (*task)->method->needs == NEEDS_DEFINITION;
        const Registry *registry = old->catalog->registry;
        copy_sentences(
            lesson,
            add_task(lesson, is_void ? Registry_find(registry, registry->usual) : (*task)->method),
            *task, old->g);
        LAST(lesson->tasks)->target = (*task)->target;
    }
    job->lesson = lesson;
}

Lesson *Lesson_transform(const Lesson *lesson, Transformation kind, Stop *stop) {
    TransformJob job = {lesson, kind, NULL};
    *stop = Arena_try(lesson->arena, transform, &job);
    return job.lesson;
}

Lesson *Lesson_plain(Arena *arena, Lesson *lesson, Stop *stop) {
    *stop = STOP_NONE;
    if (!lesson->notation.lr0_by_state && lesson->g == lesson->plain)
        return lesson;
    Lesson *copy = NEW(arena, Lesson);
    *copy = (Lesson){.arena = arena,
                     .path = lesson->path,
                     .warnings = lesson->warnings,
                     .wanted = Notation_default()};
    set_grammar(copy, lesson->plain, lesson->catalog->registry, lesson->catalog->options);
    for (uint32_t i = 0; i < lesson->tasks.count && *stop == STOP_NONE; i++) {
        const Task *old = lesson->tasks.at[i];
        PUSH(arena, copy->tasks, NEW(arena, Task));
        *LAST(copy->tasks) =
            (Task){.arena = arena, .method = old->method, .requests = old->requests};
        if (old->c)
            *stop = Task_build(LAST(copy->tasks), copy->catalog);
    }

    return *stop == STOP_NONE ? copy : NULL;
}
