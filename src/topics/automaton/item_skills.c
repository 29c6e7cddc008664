#include "topics/automaton/item_skills.h"

#include "model/lr/lr_construction.h"
#include "present/lesson/feedback.h"
#include "present/show.h"
#include "topics/automaton/item_facts.h"
#include "topics/automaton/show_state.h"
#include "topics/sets/mistaken_sets.h"

const Misconception CLOSURE_STOPPED = {
    N_("The closure seems to have stopped early: a new item with its dot before a nonterminal "
       "calls for more.")};

const Misconception EMPTY_ITEM_FORGOTTEN = {
    N_("An empty production joins too. Its item has only the dot, and is complete at once.")};

const Misconception DOT_NOT_MOVED = {
    N_("That is where to start from, but the dot must move over the symbol.")};

const Misconception KNOWN_STATE_MISSED = {
    N_("You seem to have made a new state for a known one: compare the kernel with those in "
       "the list.")};

const Misconception LOOKAHEAD_COPIED = {
    N_("The lookahead seems to be copied from the item that called for these. It begins with "
       "FIRST of what stands after the nonterminal.")};

const Misconception LOOKAHEAD_FROM_FOLLOW = {
    N_("The lookaheads seem to be taken from FOLLOW, as in SLR(1). Here they are only what can "
       "follow in this state.")};

/* Gives the items with the lookaheads that they have at that step. */
static Parts parts_of_items(Arena *arena, const Construction *c, Range items, StepId step) {
    Parts parts = {0};
    FOR_RANGE (item, items) {
        SetId lookaheads = Item_lookaheads_at(Lr_of(c)->collection, item, step);
        Parts_add_set(arena, &parts, c, (Part){.id = Lr_of(c)->collection->items.at[item].core},
                      lookaheads == EMPTY_SET ? c->la->only_empty : lookaheads);
    }
    Parts_sort(&parts);
    return parts;
}

static Parts kernel_parts(Arena *arena, const Construction *c, StateId id) {
    const State *state = &Lr_of(c)->collection->states.at[id];
    return parts_of_items(arena, c, (Range){state->items.first, state->kernel_end},
                          ItemFacts_steps(c).end);
}

static Parts closure_parts(Arena *arena, const Construction *c, StateId id) {
    const State *state = &Lr_of(c)->collection->states.at[id];
    return parts_of_items(arena, c, (Range){state->kernel_end, state->items.end},
                          ItemFacts_steps(c).end);
}

static void items_form(Form *form, const Task *task, const Question *q) {
    (void)q;
    form->with_lookaheads = Lr_of(task->c)->is_canonical;
}

static const char *items_example(const View *v) {
    return Text_format(v->arena, _("write like: %s"),
                       Lr_of(v->c)->is_canonical ? "X -> x.Y, y/z; Y -> .z, y"
                                                 : "X -> x.Y, Y -> .z");
}

/* The items of a state whose dot stands before that symbol, or with NONE before a nonterminal. */
static Line items_to_see(const View *v, StateId state, SymbolId symbol) {
    const Automaton *a = Lr_of(v->c)->collection;
    Line line = {0};
    FOR_RANGE (item, a->states.at[state].items) {
        bool fits = symbol == NONE ? Grammar_is_nonterminal(v->g, Item_next(a, item))
                                   : Item_next(a, item) == symbol;
        if (fits && a->items.at[item].born <= v->at.step && line.count < 200)
            Line_list(v, &line, ", ", Show_plain_item(v, a, item));
    }
    if (line.count == 0)
        return Line_prose(v, _("See whether any dot stands before a nonterminal."));
    return SAY(v, _("Look at {1}."), Line_head(v, line, 140));
}

static Line closure_question(const View *v, const Question *q) {
    return SAY(v,
               Lr_of(v->c)->is_canonical
                   ? _("*Which items does closure add to {1},* if any, and with which lookaheads?")
                   : _("*Which items does closure add to {1},* if any?"),
               Show_state(v, Lr_of(v->c)->collection, q->subject));
}

static Parts closure_answer(Arena *arena, const Task *task, const Question *q) {
    return closure_parts(arena, task->c, q->subject);
}

static Line closure_rule(const View *v) {
    Line rule = Line_prose(
        v,
        _("For each dot before a nonterminal, add its productions with the dot at the front, and "
          "go on with the new items."));
    if (Lr_of(v->c)->is_canonical)
        Line_list(v, &rule, " ",
                  Line_prose(v, _("Their lookaheads are FIRST of what stands after that "
                                  "nonterminal, followed by the item's own lookahead.")));
    return rule;
}

static Line closure_where(const View *v, const Question *q) {
    return items_to_see(v, q->subject, NONE);
}

/* It is no mistake to write the kernel down as well. */
static Parts closure_normalize(Arena *arena, const Task *task, const Question *q, Parts given,
                               Parts right) {
    (void)right;
    return Parts_filter(arena, given, kernel_parts(arena, task->c, q->subject), false);
}

/* Closure over a state's items, with the lookaheads that the rule hands down. */
static Parts mistaken_closure(const Diagnosis *d, const State *state, const Misconception *rule) {
    const Automaton *a = Lr_of(d->c)->collection;
    const Passes *follow = MistakenSets_follow(d);
    SetId *of_symbol = NEW_ARRAY(d->arena, SetId, a->g->symbols.count);
    for (bool grew = true; grew;) {
        grew = false;
        FOR_RANGE (item, state->items) {
            SymbolId next = Item_next(a, item);
            if (!Grammar_is_nonterminal(a->g, next))
                continue;
            SetId own = item < state->kernel_end
                            ? Item_lookaheads(a, item)
                            : of_symbol[Core_lhs(a->g, a->items.at[item].core)];
            SetId after = Sets_union(
                d->c->la->sets, of_symbol[next],
                rule == &LOOKAHEAD_COPIED ? own : GrowingSets_final(&follow->sets, next));
            grew = grew || after != of_symbol[next];
            of_symbol[next] = after;
        }
    }
    Parts parts = {0};
    for (ItemId item = state->kernel_end; item < state->items.end; item++)
        Parts_add_set(d->arena, &parts, d->c, (Part){.id = a->items.at[item].core},
                      of_symbol[Core_lhs(a->g, a->items.at[item].core)]);
    return parts;
}

static Parts cores_of(const Diagnosis *d, Parts items) {
    Parts cores = {0};
    FOR_EACH (const Part, item, items)
        PUSH(d->arena, cores, {.id = item->id});
    Parts_sort(&cores);
    return cores;
}

/* The worklist adds the items of one nonterminal after another, so stopping leaves a front part. */
static void try_stopping_early(Diagnosis *d, const State *state) {
    const Automaton *a = Lr_of(d->c)->collection;
    Diagnosis by_cores = *d;
    by_cores.given = cores_of(d, d->given);
    for (ItemId end = state->kernel_end + 1; end < state->items.end; end++)
        if (Core_lhs(a->g, a->items.at[end].core) != Core_lhs(a->g, a->items.at[end - 1].core))
            Diagnosis_try(
                &by_cores, &CLOSURE_STOPPED,
                cores_of(d, parts_of_items(d->arena, d->c, (Range){state->kernel_end, end}, 0)));
    d->found = by_cores.found;
}

static void closure_diagnose(Diagnosis *d) {
    const State *state = &Lr_of(d->c)->collection->states.at[d->question->subject];
    try_stopping_early(d, state);
    Parts without_empty = {0};
    FOR_EACH (const Part, item, d->right)
        if (Core_next(d->c->g, item->id) != NONE)
            PUSH(d->arena, without_empty, *item);
    Diagnosis_try(d, &EMPTY_ITEM_FORGOTTEN, without_empty);
    if (!Lr_of(d->c)->is_canonical)
        return;
    Diagnosis_try(d, &LOOKAHEAD_COPIED, mistaken_closure(d, state, &LOOKAHEAD_COPIED));
    Diagnosis_try(d, &LOOKAHEAD_FROM_FOLLOW, mistaken_closure(d, state, &LOOKAHEAD_FROM_FOLLOW));
}

#define CLOSURE_SLOTS                                                                              \
    .subject = SUBJECT_STATE, .question = closure_question, .shape = SHAPE_ITEMS,                  \
    .example = items_example, .answer = closure_answer, .rule = closure_rule,                      \
    .where = closure_where, .form = items_form, .normalize = closure_normalize,                    \
    .diagnose = closure_diagnose

const Skill CLOSURE_SKILL = {CLOSURE_SLOTS, .key = "closure", .name = N_("closures")};

const Skill CLOSED_SKILL = {CLOSURE_SLOTS, .key = "closed", .name = N_("closures that add nothing"),
                            .is_since_format_2 = true};

static const Edge *edge_of(const Construction *c, const Question *q) {
    return &Lr_of(c)->collection->edges.at[q->subject];
}

static Line goto_of(const View *v, EdgeId edge) {
    const Automaton *a = Lr_of(v->c)->collection;
    return Show_goto(v, a, Automaton_state_of_edge(a, edge), a->edges.at[edge].symbol);
}

static Line kernel_question(const View *v, const Question *q) {
    return SAY(v, _("*What is the kernel of {1}?*"), goto_of(v, q->subject));
}

static Parts kernel_answer(Arena *arena, const Task *task, const Question *q) {
    return kernel_parts(arena, task->c, edge_of(task->c, q)->target);
}

static Line kernel_rule(const View *v) {
    return Line_prose(
        v, _("Take the items whose dot stands before that symbol, and move the dot over it. "
             "Lookaheads stay as they are."));
}

static Line kernel_where(const View *v, const Question *q) {
    return items_to_see(v, Automaton_state_of_edge(Lr_of(v->c)->collection, q->subject),
                        edge_of(v->c, q)->symbol);
}

/* It is no mistake to write the closure down as well. */
static Parts kernel_normalize(Arena *arena, const Task *task, const Question *q, Parts given,
                              Parts right) {
    if (Parts_filter(arena, given, right, true).count == 0)
        return given;
    return Parts_filter(arena, given, closure_parts(arena, task->c, edge_of(task->c, q)->target),
                        false);
}

static void kernel_diagnose(Diagnosis *d) {
    Parts unmoved = Diagnosis_copy_right(d);
    FOR_EACH (Part, item, unmoved)
        item->id--;
    Parts cores = cores_of(d, d->given);
    if (cores.count > 0 && Parts_filter(d->arena, cores, cores_of(d, unmoved), false).count == 0 &&
        Parts_filter(d->arena, cores, cores_of(d, d->right), true).count == 0)
        d->found = &DOT_NOT_MOVED;
}

const Skill KERNEL_SKILL = {
    .key = "kernel",
    .name = N_("kernels of gotos"),
    .subject = SUBJECT_EDGE,
    .question = kernel_question,
    .shape = SHAPE_ITEMS,
    .example = items_example,
    .answer = kernel_answer,
    .rule = kernel_rule,
    .where = kernel_where,
    .form = items_form,
    .normalize = kernel_normalize,
    .diagnose = kernel_diagnose,
    .reason = kernel_where,
};

static Line kernel_of(const View *v, const Question *question) {
    Question of_kernel = *question;
    of_kernel.skill = &KERNEL_SKILL;
    return Line_head(
        v, Feedback_parts(v, &of_kernel, Question_answer(v->arena, v->task, &of_kernel)), 120);
}

static Line target_question(const View *v, const Question *q) {
    return SAY(v, _("*Is {1} a new state, or which known one?* Its kernel is {2}"),
               goto_of(v, q->subject), kernel_of(v, q));
}

static const char *target_example(const View *v) {
    (void)v;
    return _("write new, or the number of the known state");
}

static Parts target_answer(Arena *arena, const Task *task, const Question *q) {
    const Edge *edge = edge_of(task->c, q);
    bool is_new = Lr_of(task->c)->collection->states.at[edge->target].born == edge->born;
    return Parts_of(
        arena,
        (Part){.id = is_new ? NONE : Automaton_label(Lr_of(task->c)->collection, edge->target)});
}

static Line target_rule(const View *v) {
    return Line_prose(v, _("Two states are the same if their kernels are, lookaheads included."));
}

Line ItemSkills_look_at_kernels(const View *v, SymbolId symbol) {
    return SAY(v,
               _("In the list of states, look at the kernels that have {1} just before the dot."),
               Show_symbol(v, symbol));
}

static Line target_where(const View *v, const Question *q) {
    return ItemSkills_look_at_kernels(v, edge_of(v->c, q)->symbol);
}

/* A new state may be called by the number that it gets. */
static Parts target_normalize(Arena *arena, const Task *task, const Question *q, Parts given,
                              Parts right) {
    (void)arena;
    FOR_EACH (Part, part, given)
        if (right.at[0].id == NONE &&
            part->id == Automaton_label(Lr_of(task->c)->collection, edge_of(task->c, q)->target))
            part->id = NONE;
    return given;
}

static void target_diagnose(Diagnosis *d) {
    const Automaton *a = Lr_of(d->c)->collection;
    if (d->given.count != 1 || d->right.at[0].id == NONE)
        return;
    StateId named = Automaton_state_labelled(a, d->given.at[0].id);
    if (named == NONE || a->states.at[named].born > d->question->asked_at)
        d->found = &KNOWN_STATE_MISSED;
}

const Skill TARGET_SKILL = {
    .key = "target",
    .name = N_("new or known states"),
    .subject = SUBJECT_EDGE,
    .question = target_question,
    .shape = SHAPE_STATES,
    .example = target_example,
    .answer = target_answer,
    .rule = target_rule,
    .where = target_where,
    .normalize = target_normalize,
    .diagnose = target_diagnose,
    .reason = Feedback_reason_of_answer,
};

const char *ItemSkills_example_of_state(const View *v) {
    (void)v;
    return _("write a state by its number");
}
