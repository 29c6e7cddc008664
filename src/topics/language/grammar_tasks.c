#include "topics/language/grammar_tasks.h"

#include "present/lesson/mistakes.h"
#include "present/scene.h"
#include "present/show.h"
#include "read/text/decode.h"
#include "topics/grammar/grammar_phase.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/language/own_answer.h"

static Line name(const View *v) {
    return Line_prose(v, _("Your grammar"));
}

static void build(Construction *c) {
    History_open(&c->history);
    History_end(&c->history);
}

static Line assignment(const View *v, const Task *task) {
    if (task->target)
        return SAY(v,
                   _("*Task.* Rewrite this grammar so that it is {1}, and has the same language."),
                   Show_text(v, Method_class(task->target)));
    return Line_prose(v, _("*Task.* Write a grammar for the language that is described."));
}

static Line opening(const View *v, Step step) {
    (void)step;
    return assignment(v, v->task);
}

static Line verdict(const View *v) {
    return assignment(v, v->task);
}

static const StepRule STEPS[] = {{&STEP_OPEN, opening, NULL}, {0}};

static Line terminals(const View *v) {
    Symbols all = {0};
    for (SymbolId terminal = 0; terminal < v->g->end; terminal++)
        PUSH(v->arena, all, terminal);
    View whole = *v;
    whole.most = NONE;
    return SAY(v, _("*Terminals:* {1}"), Show_symbol_list(&whole, all));
}

static Scene scene(const View *v) {
    if (!v->task->method->hides_grammar)
        return GrammarPhase_scene(v);
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("The language")), 1);
    sheet->is_prose = true;
    SHEET_ADD(sheet, Show_text(v, Text_join(v->arena, v->task->notes, " ")));
    SHEET_ADD(sheet, {0});
    SHEET_ADD(sheet, terminals(v));
    return (Scene){.columns = {{sheet, NULL}}};
}

typedef struct {
    const Grammar *g;
    const Method *target;
    const Grammar *solved;
} SolveJob;

static void try_transformations(Arena *arena, void *argument) {
    SolveJob *job = argument;
    Rewrites done = {0};
    const Grammar *g = Transform_apply(arena, job->g, TRANSFORM_LEFT_RECURSION, &done);
    g = Transform_apply(arena, g, TRANSFORM_LEFT_FACTOR, &done);
    if (Construction_is_in_class(Method_build(arena, job->target, g, (BuildOptions){0})))
        job->solved = g;
}

static void print(Document *d, const View *v) {
    SolveJob job = {v->g, v->task->target, v->task->target ? NULL : v->g};
    if (job.target && Transform_is_possible(v->arena, v->g, TRANSFORM_LEFT_RECURSION))
        Arena_try(v->arena, try_transformations, &job);
    Document_text(d, v, assignment(v, v->task));
    if (!job.solved) {
        Document_text(d, v,
                      Line_prose(v, _("Removing left recursion and left-factoring do not do it, so "
                                      "this one takes an idea.")));
        return;
    }
    View solved = View_of_grammar(*v, job.solved);
    Document_text(d, v, Line_prose(v, _("One answer of many:")));
    Document_sheet(d, &solved, GrammarSheet_make(&solved));
}

static void print_blank(Document *d, const View *v) {
    enum { ROOM = 10 };
    if (v->task->method->hides_grammar)
        Document_text(d, v, terminals(v));
    d->put(d, v, &(Block){.kind = BLOCK_ROOM, .number = ROOM});
}

static void add_mistake(const View *v, Marks *marks, Line why) {
    PUSH(v->arena, marks->mistakes, {.kind = MISTAKE_IN_GRAMMAR, .why = Line_text(v->arena, why)});
}

static Marks mark(Arena *arena, const Lesson *lesson, const Task *task, const char *file,
                  const char *encoding) {
    Marks marks = {.file = file,
                   .phase = Marks_phase(task->method),
                   .c = task->c,
                   .diagnostics = Diagnostics_make(arena)};
    Bytes bytes = {0};
    const OwnAnswer *answer =
        Decode_read(arena, file, &bytes, &marks.diagnostics)
            ? OwnAnswer_judge(arena, lesson, task, file, bytes, encoding, &marks.diagnostics)
            : NULL;
    marks.is_read = answer != NULL;
    if (!answer)
        return marks;
    View v = View_make(arena, lesson, CHARSET_UNICODE);
    Rivalry rivalry = OwnAnswer_rivalry(&v, answer);
    for (int side = 0; side < 2; side++)
        if (answer->language->only[side].own)
            add_mistake(&v, &marks, LanguageReport_witness(&v, answer->language, &rivalry, side));
    if (OwnAnswer_suits_method(answer))
        return marks;
    Line why = OwnAnswer_conflicts(&v, answer);
    if (answer->ambiguity)
        Line_list(&v, &why, " ", OwnAnswer_ambiguity(&v, answer));
    add_mistake(&v, &marks, why);
    return marks;
}

static MistakeText describe(const View *v, const Marks *marks, const Mistake *mistake) {
    (void)marks;
    return (MistakeText){.row = Line_prose(v, _("Grammar")), .why = Show_text(v, mistake->why)};
}

static const Phase OWN_GRAMMAR_PHASE = {
    .name = name,
    .build = build,
    .steps = STEPS,
    .scene = scene,
    .print = print,
    .prints_last_step = true,
    .print_blank = print_blank,
    .mark = mark,
    .describe = describe,
};

#define TASK_SLOTS                                                                                 \
    .k = 1, .lacks_zero = true, .asks_for_grammar = true, .phases = {&OWN_GRAMMAR_PHASE},          \
    .assignment = assignment, .verdict = verdict

const Method REWRITE_METHOD = {TASK_SLOTS, .key = "rewrite", .name = "Rewriting",
                               .title = N_("Rewriting")};

const Method DESIGN_METHOD = {TASK_SLOTS, .key = "design", .name = "Design", .title = N_("Design"),
                              .hides_grammar = true};
