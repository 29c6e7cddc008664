#include "topics/operator/relation_phase.h"

#include "model/operator/relations.h"
#include "present/document.h"
#include "present/json.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/operator/edge_phases.h"
#include "topics/operator/matrix.h"
#include "topics/table/verdict.h"

static Line name(const View *v) {
    return Line_prose(v, _("Relations"));
}

static Line opening(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Relations.* The row is a terminal, and the column the next terminal after it. "
                 "{1} says that a phrase begins between them, {3} that one ends there, and {2} "
                 "that both are in the same phrase. We read them off the right sides."),
               Matrix_sign(v, RELATION_YIELDS), Matrix_sign(v, RELATION_EQUALS),
               Matrix_sign(v, RELATION_TAKES));
}

static Line striking(const View *v, Step step) {
    return SAY(v,
               _("*Precedence.* This cell has two relations, and both its terminals have a "
                 "declared precedence. By that, {1} goes."),
               Matrix_relation(v, step.fact));
}

Line RelationPhase_verdict(const View *v) {
    const PrecedenceTable *t = PrecedenceTable_of(v->c);
    bool is_settled = false;
    FOR_EACH (const RelationEntry, entry, t->entries)
        is_settled |= entry->struck != NONE;
    if (t->conflicts.count == 0)
        return Line_prose(
            v, is_settled
                   ? _("*With its declared precedence* the matrix can be used: no cell keeps two "
                       "relations.")
                   : _("*It is an operator-precedence grammar:* no cell has two relations."));
    const RelationEntry *first = &t->entries.at[t->conflicts.at[0]];
    Indices both = PrecedenceTable_standing(v->arena, t, first->left, first->right);
    return SAY(v, _("*It is no operator-precedence grammar:* {1}, such as {2} with {3}."),
               Verdict_conflict_count(v, t->conflicts.count), Matrix_relation(v, both.at[0]),
               Matrix_relation(v, both.at[1]));
}

static Line closing(const View *v, Step step) {
    (void)step;
    return RelationPhase_verdict(v);
}

static Facts added(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&RELATION_FACT, step.fact, 0));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_RELATION, Matrix_reason, added},
    {&STEP_STRIKE_RELATION, striking, NULL},
    {&STEP_CLOSE, closing, NULL},
    {0},
};

static Scene scene(const View *v) {
    Step step = View_step(v);
    RelationEntry at = {.left = v->asked ? v->asked->subject : NONE, .right = NONE};
    if (step.kind == &STEP_RELATION || step.kind == &STEP_STRIKE_RELATION)
        at = PrecedenceTable_of(v->c)->entries.at[step.fact];
    return (Scene){.columns = {{GrammarSheet_make(v), NULL},
                               {Matrix_sheet(v, at.left, at.right), EdgePhases_sheet(v)}},
                   .main = 1};
}

static Line question(const View *v, const Question *q) {
    return SAY(v, _("*Which relations does the row of {1} have?*"), Show_symbol(v, q->subject));
}

static const char *example(const View *v) {
    (void)v;
    return _("write each relation and its column: < x, = y, > z");
}

/* As a part of an answer, a relation has its column for the id, and its kind for the number. */
static Parts answer(Arena *arena, const Task *task, const Question *q) {
    Parts parts = {0};
    FOR_EACH (const RelationEntry, entry, PrecedenceTable_of(task->c)->entries)
        if (entry->left == q->subject && entry->struck == NONE)
            PUSH(arena, parts, {.id = entry->right, .number = entry->relation});
    return parts;
}

static Line show(const View *v, Part part) {
    return CAT(v, Matrix_sign(v, part.number), Show_sign(v, " "), Show_symbol(v, part.id));
}

static void read(Typing *t, const Task *task, const Question *q) {
    (void)task;
    (void)q;
    while (Typing_goes_on(t)) {
        Part part = {.number = Matrix_read_sign(&t->s)};
        part.id = part.number < RELATION_COUNT ? Writing_symbol(&t->s) : NONE;
        if (Grammar_is_terminal(t->s.g, part.id))
            Typing_add(t, part);
        else
            Typing_stumble(t, _("a relation and a terminal"));
        if (!Writing_take(&t->s, ","))
            Writing_take(&t->s, ";");
    }
}

static Line rule(const View *v) {
    return SAY(
        v,
        _("Before a nonterminal, a terminal is {1} all of its {4}. It is {2} the next terminal of "
          "its right side. If it is in {5} of a nonterminal, it is {3} what follows that."),
        Matrix_sign(v, RELATION_YIELDS), Matrix_sign(v, RELATION_EQUALS),
        Matrix_sign(v, RELATION_TAKES), EdgePhases_set_name(v, LEFTMOST, NONE),
        EdgePhases_set_name(v, RIGHTMOST, NONE));
}

static Line where(const View *v, const Question *q) {
    return SAY(v,
               _("Look for {1} in the right sides and in {2}. The end marker stands on both sides "
                 "of the start symbol."),
               Show_symbol(v, q->subject), EdgePhases_set_name(v, RIGHTMOST, NONE));
}

/* Many courses leave the cell of the two end markers empty. */
static Parts with_markers(Arena *arena, const Task *task, const Question *q, Parts given,
                          Parts right) {
    (void)right;
    if (q->subject == task->c->g->end)
        PUSH(arena, given, {.id = q->subject, .number = RELATION_EQUALS});
    return given;
}

static const Skill SKILL = {.key = "relations",
                            .name = N_("rows of relations"),
                            .subject = SUBJECT_ROW,
                            .question = question,
                            .shape = SHAPE_OWN,
                            .example = example,
                            .answer = answer,
                            .rule = rule,
                            .where = where,
                            .read = read,
                            .show = show,
                            .normalize = with_markers};

static void ask(Quiz *quiz) {
    Indices rows = {0};
    for (SymbolId terminal = 0; terminal <= quiz->c->g->end; terminal++)
        PUSH(quiz->arena, rows, terminal);
    Quiz_ask_together(quiz, &SKILL, rows);
}

static void print(Document *d, const View *v) {
    Document_sheet(d, v, Matrix_sheet(v, NONE, NONE));
    Document_text(d, v, RelationPhase_verdict(v));
}

static void print_blank(Document *d, const View *v) {
    enum { CELL_WIDTH = 4 };
    Sheet *sheet = Matrix_sheet(v, NONE, NONE);
    sheet->is_blank = true;
    for (uint32_t column = 1; column < sheet->column_count; column++)
        sheet->widths[column] = MAX(sheet->widths[column], CELL_WIDTH);
    Document_titled_sheet(d, v, sheet);
}

static void json(Json *j, const View *v) {
    static const char *const SIGNS[] = {
        [RELATION_YIELDS] = "<", [RELATION_EQUALS] = "=", [RELATION_TAKES] = ">"};
    const PrecedenceTable *t = PrecedenceTable_of(v->c);
    Json_begin(Json_key(Json_on_new_line(j), "cells"), "[");
    for (RelationId id = 0; id < t->entries.count; id++) {
        const RelationEntry *entry = &t->entries.at[id];
        Indices cell = PrecedenceTable_standing(j->arena, t, entry->left, entry->right);
        if (cell.count == 0 || cell.at[0] != id)
            continue;
        Json_begin(Json_on_new_line(j), "{");
        Json_string(Json_key(j, "row"), Grammar_name(j->g, entry->left));
        Json_names(Json_key(j, "on"), &entry->right, 1);
        Json_begin(Json_key(j, "actions"), "[");
        FOR_EACH (const RelationId, standing, cell)
            Json_string(j, SIGNS[t->entries.at[*standing].relation]);
        Json_end(j, "]}");
    }
    Json_end(j, "]");
    Json_number(Json_key(Json_on_new_line(j), "conflicts"), t->conflicts.count);
}

const Phase RELATION_PHASE = {.key = "table",
                              .piece = "table",
                              .name = name,
                              .is_needed = EdgePhases_are_possible,
                              .build = Relations_build,
                              .steps = STEPS,
                              .scene = scene,
                              .ask = ask,
                              .print = print,
                              .prints_last_step = true,
                              .print_blank = print_blank,
                              .json = json};
