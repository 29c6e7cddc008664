/* The practice questions on merging and on propagated lookaheads. */
#include "topics/lalr/tables.h"

#include "model/lr/lr_construction.h"
#include "present/lesson/feedback.h"
#include "present/show.h"
#include "topics/automaton/item_skills.h"
#include "topics/automaton/show_state.h"
#include "topics/sets/mistaken_sets.h"
#include "topics/sets/set_skills.h"

static StateId first_member(const Construction *c, const Question *q) {
    return Groups_at(Lr_of(c)->merge->members, q->subject).at[0];
}

static Line merge_question(const View *v, const Question *q) {
    return SAY(v, _("*Which LR(1) states merge with {1}?*"),
               Show_state(v, Lr_of(v->c)->collection, first_member(v->c, q)));
}

static Parts merge_answer(Arena *arena, const Task *task, const Question *q) {
    Indices members = Groups_at(Lr_of(task->c)->merge->members, q->subject);
    Parts parts = {0};
    for (uint32_t i = 1; i < members.count; i++)
        PUSH(arena, parts, {.id = Automaton_label(Lr_of(task->c)->collection, members.at[i])});
    return parts;
}

static Line merge_rule(const View *v) {
    return Line_prose(
        v, _("States merge if their items are the same once the lookaheads are left out."));
}

static Line merge_where(const View *v, const Question *q) {
    return ItemSkills_look_at_kernels(v, Lr_of(v->c)->automaton->states.at[q->subject].symbol);
}

/* The state that is asked about may be listed too, and a merge may be called by its name. */
static Parts merge_normalize(Arena *arena, const Task *task, const Question *q, Parts given,
                             Parts right) {
    const Merge *merge = Lr_of(task->c)->merge;
    given = Parts_filter(arena, given,
                         Parts_of(arena, (Part){.id = Automaton_label(Lr_of(task->c)->collection,
                                                                      first_member(task->c, q))}),
                         false);
    bool is_name = given.count == 1 && merge->named_after_members &&
                   given.at[0].id == Construction_label(task->c, q->subject);
    return is_name ? right : given;
}

const Skill MERGE_SKILL = {
    .key = "merge",
    .name = N_("merges"),
    .subject = SUBJECT_STATE,
    .question = merge_question,
    .shape = SHAPE_STATES,
    .example = ItemSkills_example_of_state,
    .answer = merge_answer,
    .rule = merge_rule,
    .where = merge_where,
    .normalize = merge_normalize,
    .reason = Feedback_reason_of_answer,
};

static SymbolId lhs_of(const Construction *c, const Question *q) {
    return Core_lhs(c->g, Lr_of(c)->automaton->items.at[q->subject].core);
}

static Line lookaheads_question(const View *v, const Question *q) {
    const Automaton *a = Lr_of(v->c)->automaton;
    return SAY(v, _("*Which lookaheads does {1} get in {2}?*"),
               Show_core(v, a->items.at[q->subject].core),
               Show_state(v, a, Automaton_state_of_item(a, q->subject)));
}

static Parts lookaheads_answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of_set(arena, task->c, Item_lookaheads(Lr_of(task->c)->automaton, q->subject));
}

static Line lookaheads_rule(const View *v) {
    return Line_prose(
        v, _("Follow the item back along the gotos to where closure added it. Its lookaheads are "
             "what can come after its left side there."));
}

static Line lookaheads_where(const View *v, const Question *q) {
    return SAY(v, _("Look at the states that lead here, for items with the dot before {1}."),
               Show_symbol(v, lhs_of(v->c, q)));
}

static void lookaheads_diagnose(Diagnosis *d) {
    SetId follow = GrowingSets_final(&MistakenSets_follow(d)->sets, lhs_of(d->c, d->question));
    Diagnosis_try_set(d, &LOOKAHEAD_FROM_FOLLOW, follow);
    MistakenSets_try_without_end(d);
}

const Skill LOOKAHEADS_SKILL = {
    .key = "lookaheads",
    .name = N_("lookaheads"),
    .subject = SUBJECT_ITEM,
    .question = lookaheads_question,
    .shape = SHAPE_SET,
    .example = SetSkills_example_with_end,
    .answer = lookaheads_answer,
    .rule = lookaheads_rule,
    .where = lookaheads_where,
    .diagnose = lookaheads_diagnose,
};

static Line merges_question(const View *v, const Question *q) {
    (void)q;
    return Line_prose(v, _("*Which LR(1) states merge,* if any?"));
}

static const char *merges_example(const View *v) {
    (void)v;
    return _("write the groups, like: 2 5, 4 8 9; or none");
}

static Parts merges_answer(Arena *arena, const Task *task, const Question *q) {
    (void)q;
    Parts parts = {0};
    for (StateId state = 0; state < Lr_of(task->c)->automaton->states.count; state++) {
        Indices labels = {0};
        FOR_EACH (const StateId, member, Groups_at(Lr_of(task->c)->merge->members, state))
            PUSH(arena, labels, Automaton_label(Lr_of(task->c)->collection, *member));
        Indices_sort(&labels);
        for (uint32_t i = 1; i < labels.count; i++)
            PUSH(arena, parts, {.id = labels.at[0], .number = labels.at[i]});
    }
    return parts;
}

static Line merges_where(const View *v, const Question *q) {
    (void)q;
    return Line_prose(
        v,
        _("In the list of states, compare the kernels that have the same symbol before the dot."));
}

const Skill MERGES_SKILL = {
    .key = "merges",
    .name = N_("which states merge"),
    .is_since_format_2 = true,
    .subject = SUBJECT_NOTHING,
    .question = merges_question,
    .shape = SHAPE_GROUPS,
    .example = merges_example,
    .answer = merges_answer,
    .rule = merge_rule,
    .where = merges_where,
};
