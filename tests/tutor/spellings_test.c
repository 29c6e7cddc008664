/* Types the right answer of every question in each spelling, on grammars with awkward terminals. */

#include "present/lesson/feedback.h"
#include "present/show.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"

static const char *const TERMINALS[][3] = {
    {"a", "b", "c"}, {"s", "r", "g"}, {"ac", "','", "on"}, {"'|'", "d", "acc"}};

static const char *with_terminals(const char *grammar, const char *const names[3]) {
    Buffer text = Buffer_make(Harness_arena());
    for (const char *at = grammar; *at; at++) {
        bool is_terminal = *at >= 'a' && *at <= 'c' && at[-1] == ' ' && strchr(" \n", at[1]);
        if (is_terminal)
            Buffer_add(&text, names[*at - 'a']);
        else
            Buffer_add_bytes(&text, at, 1);
    }
    return Buffer_text(&text);
}

static const char *text_of(const View *v, const Question *q, Part part) {
    return Line_text(v->arena, Feedback_parts(v, q, (Parts){&part, 1, 0}));
}

/* In a format, the first %s is the column or the symbol, and the second what goes with it. */
static const char *entries_spelt(const View *v, const Question *q, const char *between,
                                 const char *separator, bool is_turned) {
    Parts right = Question_answer(v->arena, v->task, q);
    Strings entries = {0};
    FOR_EACH (const Part, part, right) {
        Terminals column = part->string.length > 0 ? part->string : (Terminals){1, {part->id}};
        const char *name = Line_text(v->arena, Show_member(v, column, ","));
        const char *rest = text_of(v, q, *part) + strlen(name) + 1;
        PUSH(v->arena, entries,
             TEXT("%s%s%s", is_turned ? rest : name, between, is_turned ? name : rest));
    }
    return Text_join(v->arena, entries, separator);
}

static Strings spellings_of(const View *v, const Question *q) {
    Parts right = Question_answer(v->arena, v->task, q);
    Shape shape = Question_form(v->task, q).shape;
    Strings all = {0};
    PUSH(v->arena, all,
         right.count == 0 ? "none" : Line_text(v->arena, Feedback_parts(v, q, right)));
    Strings single = {0};
    for (uint32_t i = right.count; i-- > 0;)
        PUSH(v->arena, single, text_of(v, q, right.at[i]));
    if (right.count > 0 && shape != SHAPE_SET)
        PUSH(v->arena, all, Text_join(v->arena, single, "; "));
    if (shape == SHAPE_STATES && right.count == 1 && right.at[0].id != NONE)
        PUSH(v->arena, all, TEXT("same as %s", single.at[0]));
    if (shape == SHAPE_EDGES)
        PUSH(v->arena, all, entries_spelt(v, q, " -> ", ", ", false));
    if (shape == SHAPE_ROW && right.count > 0) {
        PUSH(v->arena, all, entries_spelt(v, q, ": ", "; ", false));
        PUSH(v->arena, all, entries_spelt(v, q, " on ", "; ", true));
        PUSH(v->arena, all, entries_spelt(v, q, ": ", "; ", true));
    }
    return all;
}

TEST_EACH(each_spelling_of_a_right_answer_is_right, TERMINALS) {
    const char *const methods[] = {"lr0", "slr1", "lalr1", "lr1", "ll1", "ll2"};
    uint32_t typed = 0;
    for (uint32_t seed = 0; seed < 36; seed++) {
        const char *grammar = with_terminals(Oracle_grammar(seed), TERMINALS[round]);
        Lesson *lesson = Fixture_lesson(grammar);
        const Task *task = Fixture_task(lesson, methods[seed % COUNT_OF(methods)],
                                        lesson->g->end > 0 ? Grammar_name(lesson->g, 0) : "");
        Questions questions = Questions_list(arena, task);
        for (uint32_t i = 0; i < questions.count; i += 1 + questions.count / 100) {
            View v = View_at(View_make(Arena_new(arena), lesson, CHARSET_UNICODE), task,
                             questions.at[i].asked_at);
            Strings spellings = spellings_of(&v, &questions.at[i]);
            FOR_EACH (const char *, spelling, spellings) {
                Harness_trying(TEXT("%s: %s\n%s", task->method->key, *spelling, grammar));
                EXPECT(Judgement_make(v.arena, v.notation, task, &questions.at[i], *spelling)
                           .is_right);
            }
            typed += spellings.count;
            Arena_free(v.arena);
        }
    }
    EXPECT(typed > 1000);
}
