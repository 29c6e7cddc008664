#include "support/fixture.h"

#include <string.h>

#include "read/exercise_reader.h"
#include "support/harness.h"
#include "topics/methods.h"

static const char *messages_of(const Diagnostics *diagnostics) {
    return Text_join(Harness_arena(), Diagnostics_lines(Harness_arena(), diagnostics), "\n");
}

Read Fixture_read(const char *file, const char *text, ReadOptions options) {
    Diagnostics diagnostics = Diagnostics_make(Harness_arena());
    const Exercise *exercise =
        Exercise_read(Harness_arena(), file, (Bytes){text, strlen(text)}, options, &diagnostics);
    return (Read){exercise->g ? exercise : NULL, messages_of(&diagnostics)};
}

static const Exercise *exercise_of(const char *text) {
    Read read = Fixture_read("test.g", text, (ReadOptions){0});
    if (!read.exercise)
        Harness_fail(HERE, TEXT("cannot read:\n%s\n%s", text, read.messages));
    return read.exercise;
}

const Method *Fixture_method(const char *name) {
    Diagnostics diagnostics = Diagnostics_make(Harness_arena());
    const Method *method =
        Registry_read(&METHODS, (Phrase){name, {"test", 1, name, 0}}, &diagnostics);
    EXPECT(method);
    return method;
}

LessonRequest Fixture_request(const char *file) {
    return (LessonRequest){.registry = &METHODS,
                           .library = {SOURCE_FOLDER "/data", BUILD_FOLDER "/data/locale"},
                           .file = file};
}

const Grammar *Fixture_grammar(const char *text) {
    return exercise_of(text)->g;
}

Lesson *Fixture_lesson(const char *text) {
    Diagnostics diagnostics = Diagnostics_make(Harness_arena());
    LessonRequest request = Fixture_request("test.g");
    Lesson *lesson = Lesson_of_exercise(Harness_arena(), &request, exercise_of(text), &diagnostics);
    if (!lesson)
        Harness_fail(HERE, messages_of(&diagnostics));
    return lesson;
}

Lesson *Fixture_open(const char *file) {
    Diagnostics diagnostics = Diagnostics_make(Harness_arena());
    LessonRequest request = Fixture_request(file);
    Lesson *lesson = Lesson_open(Harness_arena(), &request, &diagnostics);
    if (!lesson)
        Harness_fail(HERE, messages_of(&diagnostics));
    return lesson;
}

const Construction *Fixture_build(const char *text, const char *method) {
    return Method_build(Harness_arena(), Fixture_method(method), Fixture_grammar(text),
                        (BuildOptions){0});
}

Task *Fixture_task(Lesson *lesson, const char *method, const char *sentence) {
    uint32_t index = Lesson_task_for(lesson, Fixture_method(method), lesson->tasks.at[0]);
    Task *task = lesson->tasks.at[index];
    EXPECT_NUMBER(Task_build(task, lesson->catalog), STOP_NONE);
    if (sentence) {
        ParseRequest request = {.sentence = Fixture_symbols(lesson->g, sentence),
                                .separate_goto = lesson->notation.separate_goto};
        EXPECT_NUMBER(Task_add_parse(task, request), STOP_NONE);
    }
    return task;
}

Symbols Fixture_symbols(const Grammar *g, const char *names) {
    Symbols symbols = {0};
    Strings words = *names ? Text_split(Harness_arena(), names, ' ') : (Strings){0};
    FOR_EACH (const char *, word, words) {
        PUSH(Harness_arena(), symbols, Grammar_find(g, *word));
        EXPECT(LAST(symbols) != NONE);
    }
    return symbols;
}
