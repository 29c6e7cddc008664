/* The phase that brings a grammar into Chomsky normal form, edit by edit. */
#include "topics/cyk/tables.h"

#include "model/cyk/cyk_parse.h"
#include "present/json.h"
#include "present/show.h"
#include "topics/tools.h"

static Line name(const View *v) {
    return Line_prose(v, _("Normal form"));
}

static Line opening(const View *v, Step step) {
    (void)step;
    return Line_prose(
        v, _("*Normal form.* CYK needs each right side to be one terminal, or two nonterminals. "
             "This grammar is not like that, so it is first rewritten, with the same language."));
}

static Line editing(const View *v, Step step) {
    return Rewriting_reason(v, Cyk_of(v->c)->rewrites.at[step.cause], step.fact);
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_NORMAL_FORM, editing, NULL},
    {0},
};

static Scene scene(const View *v) {
    Step step = View_step(v);
    return Rewriting_scene(v, Cyk_of(v->c)->rewrites.at[step.cause], step.fact);
}

static void print(Document *d, const View *v) {
    View normal = View_of_grammar(*v, Cyk_of(v->c)->normal);
    normal.c = NULL;
    Sheet *sheet = Sheet_new(v, name(v), 1);
    sheet->flows = true;
    for (ProductionId p = 1; p < normal.g->productions.count; p++)
        SHEET_ADD(sheet, Show_production(&normal, p));
    Document_sheet(d, v, sheet);
}

/* A worksheet gives the normal form, since a triangle can only be marked if the names are agreed.
 */
static void print_blank(Document *d, const View *v) {
    Document_line(d, v, BLOCK_SUBHEADING, name(v));
    print(d, v);
}

static void json(Json *j, const View *v) {
    Json normal = *Json_key(Json_on_new_line(j), "normal_form");
    normal.g = Cyk_of(v->c)->normal;
    Json_grammar(&normal);
    j->after_value = true;
}

const Phase NORMAL_FORM_PHASE = {.piece = "grammar",
                                 .name = name,
                                 .is_needed = Cyk_needs_normal_form,
                                 .build = Cyk_make_normal_form,
                                 .steps = STEPS,
                                 .scene = scene,
                                 .print = print,
                                 .print_blank = print_blank,
                                 .json = json};
