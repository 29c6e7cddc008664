#include "fuzz/targets.h"

#include <stdlib.h>
#include <string.h>

#include "model/regular/scan.h"
#include "present/lesson/feedback.h"
#include "present/marking/marking.h"
#include "present/plain.h"
#include "read/course/roster.h"
#include "read/exercise_reader.h"
#include "read/language/set_reader.h"
#include "read/markup/flow.h"
#include "read/markup/office.h"
#include "read/markup/open_document.h"
#include "read/markup/word.h"
#include "read/markup/worksheet.h"
#include "read/regular/token_rules.h"
#include "topics/methods.h"
#include "topics/report.h"
#include "topics/table/table_check.h"

static Lesson *lesson_in_dialect(Arena *arena, const char *file, const char *dialect, Bytes bytes) {
    Diagnostics diagnostics = Diagnostics_make(arena);
    LessonRequest request = {.registry = &METHODS,
                             .library = {SOURCE_FOLDER "/data", ""},
                             .file = file,
                             .read.dialect = dialect};
    const Exercise *exercise = Exercise_read(arena, file, bytes, request.read, &diagnostics);
    Lesson *lesson = Lesson_of_exercise(arena, &request, exercise, &diagnostics);
    Diagnostics_lines(arena, &diagnostics);
    /* Nothing is refused in silence. */
    if (!lesson && diagnostics.errors == 0)
        abort();
    return lesson;
}

static Lesson *lesson_of(Arena *arena, const char *file, Bytes bytes) {
    return lesson_in_dialect(arena, file, NULL, bytes);
}

static Lesson *fixed_lesson(Arena *arena) {
    const char *text = "S -> a S B | id A c\nA -> ( A c | ε\nB -> c\n%task slr1 parse id c\n"
                       "%task lalr1\n%task lr0\n%task ll2 parse id c\n";
    return lesson_of(arena, "fixed.g", (Bytes){text, strlen(text)});
}

static void expect_printable(Plain *plain, Line line) {
    (void)plain;
    FOR_EACH (const Span, span, line)
        for (const char *at = span->text; *at;)
            if (Rune_is_control(Text_next(&at)))
                abort();
}

static void report(Arena *arena, const Report *wanted) {
    Plain plain = Plain_make(expect_printable, 79, true);
    View v = View_make(arena, wanted->lesson, CHARSET_UNICODE);
    Report_write(&plain.document, &v, wanted);
}

static bool solve(Arena *arena, Lesson *lesson) {
    enum { MOST_CORES = 40 };
    if (lesson && lesson->g->after_dot.count < MOST_CORES && lesson->tasks.at[0]->method->k < 3 &&
        Task_build(lesson->tasks.at[0], lesson->catalog) == STOP_NONE)
        report(arena, &(Report){.lesson = lesson, .tasks = {0, 1}});
    return lesson != NULL;
}

static bool feed_grammar(Arena *arena, Bytes bytes) {
    return solve(arena, lesson_of(arena, "fuzz.g", bytes));
}

static bool feed_yacc(Arena *arena, Bytes bytes) {
    return solve(arena, lesson_of(arena, "fuzz.y", bytes));
}

static bool feed_jflap(Arena *arena, Bytes bytes) {
    return solve(arena, lesson_in_dialect(arena, "fuzz", "jflap", bytes));
}

static bool feed_cup(Arena *arena, Bytes bytes) {
    return solve(arena, lesson_in_dialect(arena, "fuzz", "cup", bytes));
}

static bool feed_menhir(Arena *arena, Bytes bytes) {
    return solve(arena, lesson_in_dialect(arena, "fuzz", "menhir", bytes));
}

static bool feed_happy(Arena *arena, Bytes bytes) {
    return solve(arena, lesson_in_dialect(arena, "fuzz", "happy", bytes));
}

static bool feed_ply(Arena *arena, Bytes bytes) {
    return solve(arena, lesson_in_dialect(arena, "fuzz", "ply", bytes));
}

static bool feed_antlr(Arena *arena, Bytes bytes) {
    return solve(arena, lesson_in_dialect(arena, "fuzz", "antlr", bytes));
}

static bool feed_notation(Arena *arena, Bytes bytes) {
    Lesson *lesson = fixed_lesson(arena);
    Diagnostics diagnostics = Diagnostics_make(arena);
    Notation_read(arena, &lesson->wanted, "fuzz", bytes, &diagnostics);
    Diagnostics_lines(arena, &diagnostics);
    lesson->notation = Notation_fit(arena, lesson->wanted, lesson->g);
    return diagnostics.errors == 0 && solve(arena, lesson);
}

static bool feed_sentence(Arena *arena, Bytes bytes) {
    Lesson *lesson = fixed_lesson(arena);
    Diagnostics diagnostics = Diagnostics_make(arena);
    Phrase phrase = {bytes.at, {"--input", 1, bytes.at, 0}};
    bool is_read = Lesson_read_sentence(lesson, lesson->tasks.at[0]->method, phrase,
                                        &lesson->tasks.at[0]->requests.at[0], &diagnostics);
    Diagnostics_lines(arena, &diagnostics);
    return is_read && solve(arena, lesson);
}

static bool feed_answer(Arena *arena, Bytes bytes) {
    Lesson *lesson = fixed_lesson(arena);
    FOR_EACH (Task *const, task, lesson->tasks)
        Task_build(*task, lesson->catalog);
    Submission submission = {.name = "fuzz", .is_whole = bytes.size % 2 == 0};
    PUSH(arena, submission.files, {"fuzz", bytes});
    View v = View_make(arena, lesson, CHARSET_UNICODE);
    Diagnostics said = Diagnostics_make(arena);
    Marks marks = Marking_run(&v, &submission, &said);
    Diagnostics_lines(arena, &said);
    if (Marks_score(&marks) > 100)
        abort();
    report(arena, &(Report){.lesson = lesson, .marks = {&marks, 1, 0}});
    return marks.standing == ANSWER_MARKED;
}

/* As the XML inside an office file, where the fuzzer would hardly get past the checksums. */
static bool feed_office(Arena *arena, Bytes bytes) {
    XmlEvents events;
    const char *text = NULL;
    if (Xml_read(arena, bytes, &events))
        return !Office_read(arena, bytes, &text);
    FlatText flat = FlatText_make(arena);
    Workbook book = Workbook_read(arena, events, events);
    Worksheet_add(&flat, events, &book);
    Flow_add(&flat, Word_spell_out(arena, events, events), false);
    Flow_add(&flat, OpenDocument_spell_out(arena, events), false);
    return *FlatText_finish(&flat);
}

static bool feed_roster(Arena *arena, Bytes bytes) {
    Diagnostics diagnostics = Diagnostics_make(arena);
    Roster roster = Roster_read(arena, "fuzz", bytes, NULL, &diagnostics).students;
    FOR_EACH (const Student, student, roster)
        if (strchr(student->id, '/') || *student->id == '.')
            abort();
    return diagnostics.errors == 0;
}

/* As the answer to one question of each skill; the length picks which. */
static bool feed_typed(Arena *arena, Bytes bytes) {
    Lesson *lesson = fixed_lesson(arena);
    bool is_read = false;
    FOR_EACH (Task *const, task, lesson->tasks) {
        Task_build(*task, lesson->catalog);
        Questions questions = Questions_list(arena, *task);
        Pool asked = Pool_make(arena);
        for (uint32_t i = 0; i < questions.count; i++) {
            const Question *q = &questions.at[(i + bytes.size) % questions.count];
            if (!Pool_add(&asked, q->skill->key, strlen(q->skill->key)))
                continue;
            Judgement judgement = Judgement_make(arena, &lesson->notation, *task, q, bytes.at);
            View v = View_at(View_make(arena, lesson, CHARSET_UNICODE), *task, q->asked_at);
            if (!judgement.is_right)
                expect_printable(NULL, Feedback_on_answer(&v, q, &judgement));
            is_read = is_read || !judgement.trouble;
        }
    }
    return is_read;
}

static bool feed_language(Arena *arena, Bytes bytes) {
    Diagnostics diagnostics = Diagnostics_make(arena);
    const SetNotation *language =
        SetReader_read(arena, (Phrase){bytes.at, {"fuzz", 1, bytes.at, 0}}, &diagnostics);
    Diagnostics_lines(arena, &diagnostics);
    if (language)
        ShortSentences_first(arena, LanguageSource_described(language), 20, 20000);
    return language;
}

static bool feed_flex(Arena *arena, Bytes bytes) {
    Diagnostics diagnostics = Diagnostics_make(arena);
    const TokenRules *tokens = TokenRules_of_flex(arena, "fuzz", bytes.at, &diagnostics);
    Diagnostics_lines(arena, &diagnostics);
    if (tokens)
        Scan_text(arena, tokens, Subset_of(arena, tokens->nfa), bytes.at);
    return tokens;
}

static bool feed_regular(Arena *arena, Bytes bytes) {
    Diagnostics diagnostics = Diagnostics_make(arena);
    LessonRequest request = {
        .registry = &METHODS, .library = {"/nowhere", ""}, .file = "fuzz", .text = bytes.at};
    Lesson *lesson = Lesson_open(arena, &request, &diagnostics);
    Diagnostics_lines(arena, &diagnostics);
    return lesson && lesson->exercise->subjects.machine && solve(arena, lesson);
}

static bool feed_attributes(Arena *arena, Bytes bytes) {
    const char *text = Text_format(arena, "%%attributes\n%s", bytes.at);
    return solve(arena, lesson_of(arena, "fuzz", (Bytes){text, strlen(text)}));
}

static bool feed_progress(Arena *arena, Bytes bytes) {
    Progress progress;
    return Progress_parse(arena, bytes, &progress) == PROGRESS_SOUND;
}

const FuzzTarget FUZZ_TARGETS[FUZZ_TARGET_COUNT] = {
    {"grammar", feed_grammar},
    {"yacc", feed_yacc},
    {"jflap", feed_jflap},
    {"cup", feed_cup},
    {"menhir", feed_menhir},
    {"happy", feed_happy},
    {"ply", feed_ply},
    {"antlr", feed_antlr},
    {"notation", feed_notation},
    {"sentence", feed_sentence},
    {"answer", feed_answer},
    {"office", feed_office},
    {"roster", feed_roster},
    {"typed", feed_typed},
    {"progress", feed_progress},
    {"language", feed_language},
    {"flex", feed_flex},
    {"regular", feed_regular},
    {"attributes", feed_attributes},
};
