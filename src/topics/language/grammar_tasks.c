#include "topics/language/grammar_tasks.h"

#include "present/document.h"
#include "present/grammar_text.h"
#include "present/marking/answer_sheet.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/grammar/grammar_phase.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/language/grouping.h"
#include "topics/language/own_answer.h"
#include "topics/parts/usual_parts.h"
#include "topics/tools.h"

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
    View whole = View_of_grammar(*v, Lesson_language(v->lesson).g);
    whole.most = NONE;
    Symbols all = {0};
    for (SymbolId terminal = 0; terminal < whole.g->end; terminal++)
        PUSH(v->arena, all, terminal);
    return SAY(v, _("*Terminals:* {1}"), Show_symbol_list(&whole, all));
}

/* Gives what a design task tells of its language, beside its notes. */
static Lines description(const View *v) {
    LanguageSource language = Lesson_language(v->lesson);
    Lines lines = {0};
    if (language.described) {
        PUSH(v->arena, lines,
             Show_text(v, Text_format(v->arena, "L = %s", language.described->text)));
        PUSH(v->arena, lines, LanguageReport_first_words(v, language));
    }
    PUSH(v->arena, lines, terminals(v));
    return lines;
}

static Scene scene(const View *v) {
    if (!v->task->method->hides_grammar)
        return GrammarPhase_scene(v);
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("The language")), 1);
    sheet->kind = SHEET_PROSE;
    if (v->task->notes.count > 0)
        SHEET_ADD(sheet, Show_text(v, Text_join(v->arena, v->task->notes, " ")));
    Lines lines = description(v);
    FOR_EACH (const Line, line, lines) {
        if (sheet->row_count > 0)
            SHEET_ADD(sheet, {0});
        SHEET_ADD(sheet, *line);
    }
    return (Scene){.columns = {{sheet, NULL}}};
}

typedef struct {
    const Grammar *g;
    const Method *target;
    const Grammar *solved;
} SolveJob;

static void try_transformations(Arena *arena, void *argument) {
    SolveJob *job = argument;
    const Transformation cures[] = {TRANSFORM_LAYERS, TRANSFORM_LL1};
    const Grammar *g = job->g;
    for (uint32_t i = 0; i <= COUNT_OF(cures); i++) {
        if (Construction_is_in_class(Method_build(arena, job->target, g, (BuildOptions){0}))) {
            job->solved = g;
            return;
        }
        if (i < COUNT_OF(cures) && Transform_is_possible(arena, g, cures[i]))
            g = Transform_apply(arena, g, cures[i], &(Rewrites){0});
    }
}

/* Gives the task's grammar, mended by the usual transformations if the task asks for a method that
 * it does not suit. Gives NULL if there is no such answer. */
static const Grammar *model_answer(const View *v) {
    SolveJob job = {v->lesson->plain, v->task->target, NULL};
    if (!job.target)
        return v->lesson->exercise->lacks_grammar ? NULL : job.g;
    Arena_try(v->arena, try_transformations, &job);
    return job.solved;
}

static void print(Document *d, const View *v) {
    const Grammar *g = model_answer(v);
    Document_text(d, v, assignment(v, v->task));
    if (Lesson_language(v->lesson).described && v->task->method->hides_grammar)
        Document_text(d, v, description(v).at[0]);
    if (!g) {
        Document_text(
            d, v,
            Line_prose(v,
                       v->task->target
                           ? _("The usual transformations do not do it, so this one takes an idea.")
                           : _("The file has no model answer.")));
        return;
    }
    View solved = View_of_grammar(*v, g);
    Document_text(d, v, Line_prose(v, _("One answer of many:")));
    Document_sheet(d, &solved, GrammarSheet_make(&solved));
}

static void print_blank(Document *d, const View *v) {
    enum { ROOM = 10 };
    Lines lines = v->task->method->hides_grammar ? description(v) : (Lines){0};
    FOR_EACH (const Line, line, lines)
        Document_text(d, v, *line);
    d->put(d, v, &(Block){.kind = BLOCK_ROOM, .number = ROOM});
}

/* Under a heading, the answer is the rules that stand there. Without one, it is the whole file. */
static void find(Finder *f, const View *v, WorkPart *part) {
    Buffer rules = Buffer_make(v->arena);
    Indices lines = {0};
    FOR_RANGE (line, f->lines) {
        const char *text = f->paper.at[line].plain;
        if (Text_starts(text, "L = ") && strchr(text, '{') && !strstr(text, "→") &&
            !strstr(text, "->")) {
            Paper_recognise(&f->paper, (Indices){&line, 1, 0}, CONTENT_WORKING);
            continue;
        }
        bool is_rule =
            strstr(text, "→") || strstr(text, "->") || strstr(text, "::=") || *text == '|';
        if (f->has_heading ? is_rule : *text && (f->is_sure || !f->submission->is_whole)) {
            Buffer_add(&rules, Text_format(v->arena, "%s\n", text));
            PUSH(v->arena, lines, line);
        }
    }
    if (lines.count == 0)
        return;
    const AnswerFile *file = f->submission->files.at;
    Diagnostics said = Diagnostics_make(v->arena);
    part->grammar = OwnAnswer_read(v->arena, v->lesson, file->name,
                                   f->has_heading ? (Bytes){Buffer_text(&rules), rules.bytes.count}
                                                  : file->bytes,
                                   f->submission->encoding, &said);
    Finder_take(f, part, lines);
    Diagnostics_add_all(f->diagnostics, &said);
    if (!part->grammar) {
        part->status = PART_UNREAD;
        part->place = Show_text(v, Diagnostics_first_error(&said));
    }
}

/* A grammar that has either the right language or no conflict earns a quarter. */
static Credit mark(Marking *m, const View *v, const WorkPart *part) {
    const OwnAnswer *answer = OwnAnswer_of(v->arena, v->lesson, v->task, part->grammar);
    Rivalry rivalry = OwnAnswer_rivalry(v, answer);
    Mistake mistake = {.row = Line_prose(v, _("Grammar")), .kind = _("another language")};
    for (int side = 0; side < 2; side++) {
        if (!answer->language->only[side].own)
            continue;
        mistake.why = LanguageReport_witness(v, answer->language, &rivalry, side);
        Marking_add(m, v, mistake);
    }
    if (!OwnAnswer_suits_method(answer)) {
        mistake.why = OwnAnswer_conflicts(v, answer);
        mistake.kind = _("a conflict is left");
        if (answer->ambiguity)
            Line_list(v, &mistake.why, " ", OwnAnswer_ambiguity(v, answer));
        Marking_add(m, v, mistake);
    }
    if (answer->regrouping) {
        mistake.why = Regrouping_line(v, answer->regrouping, &rivalry);
        mistake.kind = _("another grouping");
        Marking_add(m, v, mistake);
    }
    bool is_half_right = answer->c && (answer->language->verdict != LANGUAGES_DIFFER ||
                                       OwnAnswer_suits_method(answer));
    return (Credit){.right = OwnAnswer_is_right(answer) ? 4 : is_half_right, .total = 4};
}

static const char *help(const View *v) {
    (void)v;
    return _("Give each rule a row, as in: X -> x Y | eps. The first is that of the start symbol.");
}

/* Two tasks of one kind ask for two grammars. */
static const char *scope(const View *v) {
    uint32_t index = 0;
    while (v->lesson->tasks.at[index] != v->task)
        index++;
    return Text_number(v->arena, index + 1);
}

static void blank(GridWork *w) {
    GridWork_add_column(w, Line_prose(w->v, _("Row")));
    GridWork_add_column(w, Line_prose(w->v, _("Rule")));
    w->grid->row_kind = ROWS_NUMBERED;
}

static void solve(GridWork *w) {
    const Grammar *g = model_answer(w->v);
    if (!g)
        return;
    if (!g->came_augmented && g->start != g->nonterminals.first)
        GRID_ADD(w, {0},
                 Show_text(w->v, Text_format(w->v->arena, "%%start %s",
                                             GrammarText_nonterminal(w->v->arena,
                                                                     Grammar_name(g, g->start)))));
    Strings rules = Text_split(w->v->arena, GrammarText_productions(w->v, g), '\n');
    FOR_EACH (const char *, rule, rules)
        if (**rule)
            GRID_ADD(w, {0}, Show_text(w->v, Text_trim(w->v->arena, *rule)));
}

/* A grammar that cannot be read is left to a person, as in any answer. */
static void read_grid(GridWork *w, WorkPart *part) {
    const View *v = w->v;
    Buffer rules = Buffer_make(v->arena);
    FOR_EACH (const Strings, row, w->grid->rows)
        Buffer_add(&rules, Text_format(v->arena, "%s\n", row->at[1]));
    Diagnostics said = Diagnostics_make(v->arena);
    part->grammar = OwnAnswer_read(v->arena, v->lesson, w->grid->tag,
                                   (Bytes){Buffer_text(&rules), rules.bytes.count}, NULL, &said);
    if (!part->grammar) {
        part->status = PART_UNREAD;
        part->place = Show_text(v, Diagnostics_first_error(&said));
    }
}

static Lines given(const View *v) {
    Lines lines = AnswerSheet_grammar(v, &(PartForm){0});
    Lines told = v->task->method->hides_grammar ? description(v) : (Lines){0};
    FOR_EACH (const Line, line, told)
        PUSH(v->arena, lines, *line);
    return lines;
}

static const PartForm FORM = {help, blank, solve, read_grid, .scope = scope, .grammar = given};

static const PartKind GRAMMAR_PART = {.form = &FORM,
                                      .key = "grammar",
                                      .weight = WEIGHT_OF_GRAMMAR,
                                      .content = CONTENT_OTHER,
                                      .name = name,
                                      .find = find,
                                      .mark = mark};

static const PartKind *const PARTS[] = {&GRAMMAR_PART, NULL};

static const Phase OWN_GRAMMAR_PHASE = {
    .name = name,
    .build = build,
    .steps = STEPS,
    .scene = scene,
    .print = print,
    .prints_last_step = true,
    .print_blank = print_blank,

};

#define TASK_SLOTS                                                                                 \
    .parts = PARTS, .k = 1, .lacks_zero = true, .asks_for_grammar = true,                          \
    .phases = {&OWN_GRAMMAR_PHASE}, .assignment = assignment, .verdict = verdict

const Method REWRITE_METHOD = {TASK_SLOTS, .key = "rewrite", .name = "Rewriting",
                               .title = N_("Rewriting")};

const Method DESIGN_METHOD = {TASK_SLOTS, .key = "design", .name = "Design", .title = N_("Design"),
                              .hides_grammar = true};
