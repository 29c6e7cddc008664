/* The practice question on all the transitions of a state at once. */
#include "topics/automaton/tables.h"

#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/automaton/item_skills.h"
#include "topics/automaton/show_state.h"

static Range edges_of(const Construction *c, const Question *q) {
    return Lr_of(c)->collection->states.at[q->subject].edges;
}

static bool is_new(const Automaton *a, EdgeId edge) {
    return a->states.at[a->edges.at[edge].target].born == a->edges.at[edge].born;
}

static Line question(const View *v, const Question *q) {
    return SAY(v, _("*Which transitions leave {1},* and where does each go?"),
               Show_state(v, Lr_of(v->c)->collection, q->subject));
}

static const char *example(const View *v) {
    (void)v;
    return _("write each symbol with new, or with the known state: X new, y 3");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    const Automaton *a = Lr_of(task->c)->collection;
    Parts parts = {0};
    FOR_RANGE (edge, edges_of(task->c, q))
        PUSH(arena, parts,
             {.id = a->edges.at[edge].symbol,
              .number = is_new(a, edge) ? NONE : Automaton_label(a, a->edges.at[edge].target)});
    return parts;
}

static Line rule(const View *v) {
    return Line_prose(v, _("Each symbol after a dot gives one. Move the dot over it: if a state "
                           "has just these items as its kernel, it goes there."));
}

static Line where(const View *v, const Question *q) {
    Symbols symbols = {0};
    FOR_RANGE (edge, edges_of(v->c, q))
        PUSH(v->arena, symbols, Lr_of(v->c)->collection->edges.at[edge].symbol);
    return SAY(v, _("After the dots stand {1}."), Show_symbol_list(v, symbols));
}

/* A number that no state has yet stands for a new state. */
static Parts normalize(Arena *arena, const Task *task, const Question *q, Parts given,
                       Parts right) {
    (void)arena;
    (void)right;
    const Automaton *a = Lr_of(task->c)->collection;
    FOR_EACH (Part, part, given) {
        StateId named = Automaton_state_labelled(a, part->number);
        if (named == NONE || a->states.at[named].born > q->asked_at)
            part->number = NONE;
    }
    return given;
}

static void diagnose(Diagnosis *d) {
    Parts taken_for_new = Diagnosis_copy_right(d);
    FOR_EACH (Part, part, taken_for_new)
        if (Parts_filter(d->arena, (Parts){part, 1, 0}, d->given, true).count == 0)
            part->number = NONE;
    Diagnosis_try(d, &KNOWN_STATE_MISSED, taken_for_new);
}

const Skill GOTOS_SKILL = {
    .key = "gotos",
    .name = N_("transitions"),
    .is_since_format_2 = true,
    .subject = SUBJECT_STATE,
    .question = question,
    .shape = SHAPE_EDGES,
    .example = example,
    .answer = answer,
    .rule = rule,
    .where = where,
    .normalize = normalize,
    .diagnose = diagnose,
};
