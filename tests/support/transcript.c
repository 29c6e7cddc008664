#include "support/transcript.h"

#include <string.h>

#include "cli/arguments.h"
#include "present/lesson/feedback.h"
#include "present/lesson/reason.h"
#include "present/show.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/offscreen.h"
#include "support/shell.h"
#include "topics/grammar/production_fact.h"
#include "topics/trace/move_fact.h"
#include "tui/core/frame.h"

static App *app;
static Buffer written;

static void write_output(const char *text) {
    Strings lines = Text_split(Harness_arena(), text, '\n');
    while (lines.count > 0 && !*Text_skip_spaces(LAST(lines)))
        lines.count--;
    FOR_EACH (const char *, line, lines) {
        Buffer_add(&written, TEXT("| %s", *line));
        while (LAST(written.bytes) == ' ')
            written.bytes.count--;
        Buffer_add(&written, "\n");
    }
}

static void write_line(const View *v, uint32_t indent, Line line) {
    enum { WIDTH = 96 };
    Lines lines = Line_wrap(v, line, WIDTH - indent);
    for (uint32_t i = 0; i < lines.count; i++)
        write_output(
            TEXT("%*s%s", (int)indent + (i > 0 ? 2 : 0), "", Line_text(v->arena, lines.at[i])));
}

static void run_shell(const char *command) {
    Ran ran = Shell_run("%s", command);
    write_output(ran.out);
    write_output(ran.err);
    if (ran.status != 0)
        write_output(TEXT("[status %d]", ran.status));
}

static void open_screen(const char *arguments) {
    Arena *arena = Harness_arena();
    Strings words = Text_split(arena, TEXT("lrtutor %s", arguments), ' ');
    Diagnostics diagnostics = Diagnostics_make(arena);
    Arguments given = Arguments_read(arena, (int)words.count, (char **)words.at, &diagnostics);
    given.lesson.library = Fixture_request(NULL).library;
    Lesson *lesson = Lesson_open(arena, &given.lesson, &diagnostics);
    EXPECT(lesson && diagnostics.errors == 0);
    app = Offscreen_open(lesson);
    App_go(app, given.start);
    Frame_draw(app);
}

static Key next_key(const char **keys) {
    static const struct {
        const char *name;
        Key key;
    } NAMED[] = {{"<Tab>", TAB},          {"<Enter>", ENTER},    {"<Esc>", ESCAPE},
                 {"<Up>", UP_KEY},        {"<Down>", DOWN_KEY},  {"<Left>", LEFT_KEY},
                 {"<Right>", RIGHT_KEY},  {"<End>", END_KEY},    {"<PgDn>", PAGE_DOWN_KEY},
                 {"<PgUp>", PAGE_UP_KEY}, {"<Del>", DELETE_KEY}, {"<ShiftRight>", SHIFT_RIGHT_KEY}};
    if (Text_starts(*keys, "<^")) {
        *keys += strlen("<^N>");
        return CONTROL((*keys)[-2]);
    }
    for (uint32_t i = 0; i < COUNT_OF(NAMED); i++) {
        if (Text_starts(*keys, NAMED[i].name)) {
            *keys += strlen(NAMED[i].name);
            return NAMED[i].key;
        }
    }
    return Text_next(keys);
}

static const char *screen_after(const char *keys) {
    while (*keys)
        Offscreen_press(app, next_key(&keys));
    return Offscreen_text();
}

static void show_screen(const char *keys) {
    write_output(screen_after(keys));
}

static void show_notes(const char *keys) {
    Strings lines = Text_split(Harness_arena(), screen_after(keys), '\n');
    uint32_t bar = lines.count - 2;
    uint32_t first = bar;
    while (first > 0 && !Text_starts(lines.at[first - 1], "└"))
        first--;
    write_output(Text_join(Harness_arena(), (Strings){lines.at + first, bar - first, 0}, "\n"));
}

static View view_of_question(const Question *question) {
    View v = View_in(App_view(app), Harness_arena());
    v.asked = question;
    return View_at(v, v.task, question->asked_at);
}

static const Question *find_question(const char *wanted) {
    Arena *arena = Harness_arena();
    const char *hash = strstr(wanted, " #");
    const char *words = hash ? Text_copy(arena, wanted, (size_t)(hash - wanted)) : wanted;
    uint32_t number = 1;
    EXPECT(!hash || Text_to_number(hash + strlen(" #"), &number));
    Questions questions = Questions_list(arena, App_task(app));
    FOR_EACH (const Question, question, questions) {
        View v = view_of_question(question);
        if (strstr(Line_text(arena, question->skill->question(&v, question)), words) &&
            --number == 0)
            return question;
    }
    Harness_fail(HERE, TEXT("there is no question with \"%s\"", wanted));
}

static void show_hints(const char *wanted) {
    const Question *question = find_question(wanted);
    View v = view_of_question(question);
    write_line(&v, 0, question->skill->question(&v, question));
    write_line(&v, 2, Show_text(&v, question->skill->example(&v)));
    write_line(&v, 2, question->skill->rule(&v));
    write_line(&v, 2, question->skill->where(&v, question));
    write_line(&v, 2, Feedback_parts(&v, question, Question_answer(v.arena, v.task, question)));
}

static void show_feedback(const char *argument) {
    const char *sign = strstr(argument, " = ");
    EXPECT(sign);
    const Question *question =
        find_question(Text_copy(Harness_arena(), argument, (size_t)(sign - argument)));
    View v = view_of_question(question);
    Judgement judgement =
        Judgement_make(v.arena, v.notation, v.task, question, sign + strlen(" = "));
    write_line(&v, 0,
               judgement.is_right ? Show_text(&v, "(right)")
                                  : Feedback_on_answer(&v, question, &judgement));
}

/* A fact is explained where it first turns up, and after that only stated. */
// NOLINTNEXTLINE(misc-no-recursion): the chains of the transcripts are short
static void show_reasons(View v, Fact fact, uint32_t depth, Facts *explained) {
    Line line = Reason_statement(&v, fact);
    bool is_explained =
        Facts_have(explained, fact) || (fact.kind == &PRODUCTION_FACT && fact.id > 0 && depth > 1);
    if (!is_explained)
        line = CAT(&v, line, Show_text(&v, ": "), Reason_of_fact(&v, fact));
    write_line(&v, 2 * depth, line);
    if (is_explained)
        return;
    PUSH(v.arena, *explained, fact);
    View_set_cursor(&v, fact);
    FOR_EACH (const Fact, premise, v.premises)
        show_reasons(v, *premise, depth + 1, explained);
}

static void show_chain(const char *nothing) {
    EXPECT(!*nothing);
    View v = View_in(App_view(app), Harness_arena());
    Fact fact = Fact_of(&MOVE_FACT, v.at.move, v.at.parse);
    if (!v.parse || v.parse->moves.count == 0) {
        Facts added = View_added(&v);
        EXPECT(added.count > 0);
        fact = LAST(added);
    }
    show_reasons(v, fact, 0, &(Facts){0});
}

static void run_command(const char *line) {
    static const struct {
        const char *name;
        void (*run)(const char *argument);
    } COMMANDS[] = {{"$", run_shell},      {"open", open_screen}, {"press", show_screen},
                    {"notes", show_notes}, {"hints", show_hints}, {"answer", show_feedback},
                    {"why", show_chain}};
    Harness_trying(line);
    const char *name = Text_copy(Harness_arena(), line, strcspn(line, " "));
    for (uint32_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (Text_equal(name, COMMANDS[i].name)) {
            COMMANDS[i].run(Text_skip_spaces(line + strlen(name)));
            return;
        }
    }
    Harness_fail(HERE, "there is no such command");
}

const char *Transcript_run(const char *transcript) {
    written = Buffer_make(Harness_arena());
    Strings lines = Text_split(Harness_arena(), transcript, '\n');
    lines.count--;
    FOR_EACH (const char *, line, lines) {
        if (**line != '|')
            Buffer_add(&written, TEXT("%s\n", *line));
        if (**line && !strchr("|#", **line))
            run_command(*line);
    }

    app = NULL;
    Harness_trying(NULL);
    return Buffer_text(&written);
}
