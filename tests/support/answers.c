#include "support/answers.h"

#include "present/marking/feedback_page.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/shell.h"
#include "support/spell.h"

static const char *const NOTATIONS[] = {"dragon",   "triples", "two-stacks",
                                        "from-one", "appel",   "chinese"};

const char *Answers_print(Report report, Format format) {
    Arena *arena = Harness_arena();
    Diagnostics diagnostics = Diagnostics_make(arena);
    report.tasks.end = report.lesson->tasks.count;
    FILE *out = fopen("printed", "w");
    Export_write(format, &(Export){out, View_make(arena, report.lesson, CHARSET_UNICODE), &report,
                                   false, &diagnostics});
    fclose(out);
    return Shell_read("printed");
}

Marks Answers_mark(const Lesson *lesson, const char *text) {
    Submission submission = {.name = "answer", .is_whole = true};
    PUSH(Harness_arena(), submission.files, {"answer", {text, strlen(text)}});
    View v = View_make(Harness_arena(), lesson, CHARSET_UNICODE);
    Diagnostics diagnostics = Diagnostics_make(v.arena);
    Marks marks = Marking_run(&v, &submission, &diagnostics);
    Strings said = {0};
    FOR_EACH (const Mistake, mistake, marks.mistakes)
        PUSH(v.arena, said, Line_text(v.arena, CAT(&v, mistake->row, mistake->sentence)));
    PUSH(v.arena, said, Line_text(v.arena, FeedbackPage_unread(&v, &marks)));
    Harness_trying(TEXT("%s %s\n%s", Diagnostics_first_error(&diagnostics),
                        Text_join(v.arena, said, "\n"), text));
    EXPECT_NUMBER(marks.standing, ANSWER_MARKED);
    return marks;
}

/* Gives a sentence of the grammar, or for every third seed any string. */
static const char *sentence_of(const Grammar *g, uint32_t seed) {
    Language language = Oracle_language(g);
    Symbols sentence = {0};
    for (uint32_t code = ORACLE_CODES / 4; code-- > 0;)
        if ((language.has[code] || seed % 3 == 0) && Oracle_sentence(g, code, &sentence))
            return Spell_symbols(g, sentence);
    return "";
}

Lesson *Answers_lesson(uint32_t seed, const char *method) {
    const char *grammar = Oracle_grammar(seed);
    Lesson *lesson = Fixture_lesson(TEXT("%%notation %s\n%s%s\n%%task %s parse %s\n",
                                         NOTATIONS[seed % COUNT_OF(NOTATIONS)],
                                         seed % 5 == 0 ? "%resolve\n" : "", grammar, method,
                                         sentence_of(Fixture_grammar(grammar), seed)));
    Task_build(lesson->tasks.at[0], lesson->catalog);
    return lesson;
}
