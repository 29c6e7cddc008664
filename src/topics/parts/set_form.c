/* FIRST, FOLLOW and SELECT, the contexts of full LL(k) and the verdict, each as a grid. */
#include "model/ll/ll_construction.h"
#include "present/show.h"
#include "read/answer/typed.h"
#include "topics/finding/finders.h"
#include "topics/marking/own_sets.h"
#include "topics/parts/forms.h"
#include "topics/table/show_action.h"

SetKind SetForm_kind(const PartKind *kind) {
    if (Text_equal(kind->key, "select"))
        return SET_SELECT;
    return Text_equal(kind->key, "first") ? SET_FIRST : SET_FOLLOW;
}

static const char *help_with_sets(const View *v) {
    return v->c->k > 1 ? _("Write the members with commas, as in: x y, z $, eps")
                       : _("Write the members with commas, as in: x, $, eps");
}

/* All tasks with the same lookahead have the same sets. */
static const char *scope_of_sets(const View *v) {
    return Text_number(v->arena, MAX(v->c->k, 1));
}

static void blank_sets(GridWork *w) {
    const View *v = w->v;
    SetKind kind = SetForm_kind(w->grid->kind);
    GridWork_add_column(w, Line_prose(v, kind == SET_SELECT ? _("Production") : _("Of")));
    GridWork_add_column(w, OwnSets_name(v, kind, NONE));
    FOR_RANGE (subject, OwnSets_subjects(v->c, kind))
        GRID_ADD(w, kind == SET_SELECT ? Show_production(v, subject) : Show_symbol(v, subject));
}

Line SetForm_members(const View *v, Parts members) {
    Line line = {0};
    FOR_EACH (const Part, member, members)
        Line_list(v, &line, ", ", Show_member(v, member->string, ","));
    return members.count > 0 ? line : Show_sign(v, "{}");
}

static void solve_sets(GridWork *w) {
    SetKind kind = SetForm_kind(w->grid->kind);
    Range subjects = OwnSets_subjects(w->v->c, kind);
    FOR_RANGE (subject, subjects)
        GridWork_set(w, (Spot){subject - subjects.first, 1},
                     SetForm_members(w->v, OwnSets_right(w->v->arena, w->v->c, kind, subject)));
}

static void read_sets(GridWork *w, WorkPart *part) {
    const View *v = w->v;
    SetKind kind = SetForm_kind(part->kind);
    Range subjects = OwnSets_subjects(v->c, kind);
    WrittenSet *sets = NEW_ARRAY(v->arena, WrittenSet, subjects.end);
    FOR_RANGE (subject, subjects) {
        Spot at = {subject - subjects.first, 1};
        SetStatement set = {.kind = kind, .subject = subject, .text = GridWork_cell(w, at).at};
        GridWork_note(w, part, subject, NONE, at);
        if (*set.text)
            sets[subject] = SetFinding_read(v, w->s, (SetStatements){0}, &set,
                                            OwnSets_right(v->arena, v->c, kind, subject));
    }
    part->sets = sets;
}

static const char *same_row(GridWork *w, Spot at) {
    return GridWork_row_name(w, at.row);
}

const PartForm SET_FORM = {help_with_sets,
                           blank_sets,
                           solve_sets,
                           read_sets,
                           .scope = scope_of_sets,
                           .consults = "first follow",
                           .consulted_row = same_row};

static const char *help_with_contexts(const View *v) {
    (void)v;
    return _("Number the contexts of each nonterminal, as in X1 and X2, and write what follows "
             "each: x y, z $");
}

static void blank_contexts(GridWork *w) {
    GridWork_add_column(w, Line_prose(w->v, _("Context")));
    GridWork_add_column(w, Line_prose(w->v, _("followed by")));
    w->grid->row_kind = ROWS_FREE;
}

static void solve_contexts(GridWork *w) {
    const View *v = w->v;
    const Contexts *contexts = Ll_of(v->c)->contexts;
    for (ContextId id = 0; id < contexts->list.count; id++)
        GRID_ADD(w, Show_row(v, id),
                 SetForm_members(v, Parts_of_set(v->arena, v->c, contexts->list.at[id].follow)));
}

static void read_contexts(GridWork *w, WorkPart *part) {
    SetStatements written = {0};
    for (uint32_t row = 0; row < w->grid->rows.count; row++) {
        Writing name = GridWork_cell(w, (Spot){row, 0});
        SetStatement set = {.kind = SET_CONTEXT,
                            .subject = Writing_symbol(&name),
                            .text = GridWork_cell(w, (Spot){row, 1}).at,
                            .lines = {row, row + 1}};
        if (Grammar_is_nonterminal(w->v->g, set.subject))
            PUSH(w->v->arena, written, set);
        else if (*set.text)
            GridWork_garbled(w, part, (Spot){row, 0});
    }
    Indices used = SetFinding_pair_contexts(w->v, w->s, written, part);
    for (ContextId id = 0; id < used.count; id++)
        if (used.at[id] < written.count)
            GridWork_note(w, part, id, NONE, (Spot){written.at[used.at[id]].lines.first, 1});
}

const PartForm CONTEXT_FORM = {help_with_contexts, blank_contexts, solve_contexts, read_contexts,
                               .consults = "first"};

static const char *help_with_verdict(const View *v) {
    (void)v;
    return _("Write yes or no.");
}

static void blank_verdict(GridWork *w) {
    const View *v = w->v;
    GridWork_add_column(w, Line_prose(v, _("Question")));
    GridWork_add_column(w, Line_prose(v, _("Answer")));
    GRID_ADD(w, SAY(v, _("Is the grammar {1}?"), Show_text(v, Method_class(v->c->method))));
}

static void solve_verdict(GridWork *w) {
    GridWork_set(w, (Spot){0, 1},
                 Line_prose(w->v, Construction_is_in_class(w->v->c) ? _("yes") : _("no")));
}

static void read_verdict(GridWork *w, WorkPart *part) {
    Spot at = {0, 1};
    Typed typed =
        Typed_readings(GridWork_cell(w, at), (Form){.shape = SHAPE_VERDICT}, (Parts){0}).at[0];
    GridWork_note(w, part, 0, NONE, at);
    if (typed.trouble || typed.parts.count != 1)
        part->verdict = SAYS_UNCLEAR;
    else
        part->verdict = typed.parts.at[0].id ? SAYS_YES : SAYS_NO;
}

static GridChoices verdicts(GridWork *w, Spot at) {
    (void)at;
    GridChoices choices = {0};
    PUSH(w->v->arena, choices, {Line_prose(w->v, _("yes")), _("yes")});
    PUSH(w->v->arena, choices, {Line_prose(w->v, _("no")), _("no")});
    return choices;
}

const PartForm VERDICT_FORM = {help_with_verdict, blank_verdict,       solve_verdict,
                               read_verdict,      .choices = verdicts, .consults = "table"};
