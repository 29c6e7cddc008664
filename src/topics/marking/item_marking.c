/* Marks the item sets of an answer, with the gotos that it gives. */
#include "topics/marking/markers.h"

#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/automaton/item_skills.h"
#include "topics/marking/own_work.h"

typedef struct {
    const View *v;
    const OwnSets *sets;
    OwnStates own;
    OwnStates other; /* the same list against the states before or after merging */
    VEC(Mistake) mistakes;
    bool *is_excused;     /* by state: it is wrong or missing only since an earlier one is */
    Indices misconceived; /* the mistakes that show a misconception */
    double right;
    double followed;
} ItemMarker;

static Line items_text(const View *v, Parts items) {
    enum { MOST = 6 };
    Line line = {0};
    for (uint32_t i = 0; i < MIN(items.count, MOST); i++) {
        Line lookahead =
            items.at[i].string.length > 0 ? Show_terminals(v, items.at[i].string) : (Line){0};
        Line_list(v, &line, ", ",
                  CAT(v, Show_sign(v, "["),
                      Show_with_lookaheads(v, Show_core(v, items.at[i].id), lookahead),
                      Show_sign(v, "]")));
    }
    if (items.count > MOST)
        Line_list(v, &line, " ", Show_more(v, items.count - MOST));
    return line;
}

static const Misconception *misconception_of(const View *v, Parts given, Parts right) {
    Parts missing = Parts_filter(v->arena, OwnStates_cores(v, right, false),
                                 OwnStates_cores(v, given, false), false);
    bool are_empty = true;
    FOR_EACH (const Part, item, missing)
        are_empty = are_empty && Core_next(v->g, item->id) == NONE;
    if (missing.count == 0 || OwnStates_cores(v, missing, true).count > 0)
        return NULL;
    return are_empty ? &EMPTY_ITEM_FORGOTTEN : &CLOSURE_STOPPED;
}

static Mistake wrong_state(const View *v, const WrittenState *written, Parts right) {
    Parts missing = Parts_filter(v->arena, right, written->items, false);
    Parts extra = Parts_filter(v->arena, written->items, right, false);
    Mistake mistake = {.row = Show_text(v, written->title),
                       .found = items_text(v, extra),
                       .expected = items_text(v, missing),
                       .kind = _("a wrong item")};
    const Parts differing[] = {extra, missing};
    for (uint32_t i = 0; i < COUNT_OF(differing); i++)
        FOR_EACH (const Part, item, differing[i])
            PUSH(v->arena, mistake.where.details, item->id);
    if (written->unreadable.count > 0)
        PUSH(v->arena, mistake.where.details, UNREADABLE_ITEM);
    if (missing.count > 0)
        mistake.why = SAY(v, _("{1} lacks {2}."), mistake.row, mistake.expected);
    if (extra.count > 0)
        Line_list(v, &mistake.why, " ",
                  SAY(v, _("{1} should not hold {2}."), mistake.row, mistake.found));
    FOR_EACH (const char *, text, written->unreadable)
        Line_list(v, &mistake.why, " ",
                  SAY(v, _("In {1}, this cannot be read as items of the grammar: {2}"), mistake.row,
                      Show_text(v, *text)));
    const Misconception *misconception =
        written->unreadable.count == 0 ? misconception_of(v, written->items, right) : NULL;
    if (misconception) {
        mistake.kind = _(misconception->sentence);
        Line_list(v, &mistake.why, " ", Line_prose(v, mistake.kind));
    }
    return mistake;
}

/* True if some state before this one leads to just what the student has, which may be nothing. */
static bool follows(const ItemMarker *m, StateId state, Groups before) {
    const OwnStates *own = &m->own;
    const WrittenState *written = own->written[state];
    FOR_EACH (const StateId, from, Groups_at(before, state)) {
        if (*from == state || (!own->written[*from] && !m->is_excused[*from]))
            continue;
        Parts implied =
            OwnStates_implied(m->v, own, m->sets, *from, own->a->states.at[state].symbol);
        bool is_known = implied.count == 0;
        FOR_EACH (const WrittenState, any, own->list->states)
            is_known = is_known || Parts_equal(any->items, implied);
        if (written ? Parts_equal(implied, written->items) && written->unreadable.count == 0
                    : is_known)
            return true;
    }
    return false;
}

static void add_mistake(ItemMarker *m, Mistake mistake, bool is_following) {
    mistake.follows = is_following;
    if (is_following)
        mistake.cause = Line_prose(m->v, _("Closure and goto are rightly applied to a wrong set."));
    PUSH(m->v->arena, m->mistakes, mistake);
}

/* Tells whether an earlier state shows the misconception of the latest, and makes it their cause.
 */
static bool shares_cause(ItemMarker *m) {
    Mistake *latest = &LAST(m->mistakes);
    FOR_EACH (const uint32_t, index, m->misconceived) {
        Mistake *earlier = &m->mistakes.at[*index];
        if (Text_equal(earlier->kind, latest->kind)) {
            earlier->cause = latest->cause = Line_prose(m->v, latest->kind);
            return true;
        }
    }
    PUSH(m->v->arena, m->misconceived, m->mistakes.count - 1);
    return false;
}

static void mark_state(ItemMarker *m, StateId state, Groups before) {
    const View *v = m->v;
    const WrittenState *written = m->own.written[state];
    Parts right = m->own.right[state];
    if (written && Parts_equal(written->items, right) && written->unreadable.count == 0) {
        m->right++;
        return;
    }
    Mistake mistake = {.row = SAY(v, _("after {1}"),
                                  Show_sentence(v, Automaton_prefix(v->arena, m->own.a, state))),
                       .kind = _("a state is missing")};
    mistake.why =
        SAY(v, _("The state {1} is missing; it holds {2}."), mistake.row, items_text(v, right));
    m->is_excused[state] = follows(m, state, before);
    if (m->is_excused[state])
        m->followed++;
    mistake = written ? wrong_state(v, written, right) : mistake;
    mistake.where.has_element = written != NULL;
    mistake.where.element = written ? (uint32_t)(written - m->own.list->states.at) : 0;
    mistake.where.step = m->own.a == Lr_of(v->c)->automaton ? Task_state_done(v->task, state) : 0;
    add_mistake(m, mistake, m->is_excused[state]);
    if (!written || m->is_excused[state])
        return;
    double share = Parts_likeness(v->arena, written->items, right) * right.count /
                   (right.count + written->unreadable.count);
    m->right += share;
    if (written->unreadable.count == 0 &&
        Parts_filter(v->arena, written->items, right, false).count == 0 &&
        misconception_of(v, written->items, right) && shares_cause(m))
        m->followed += 1 - share;
}

static bool is_implied(const ItemMarker *m, const WrittenState *extra) {
    const OwnStates *own = &m->own;
    SymbolId symbol = NONE;
    FOR_EACH (const Part, item, extra->items)
        symbol = Core_dot(m->v->g, item->id) > 0 ? Core_next(m->v->g, item->id - 1) : symbol;
    for (StateId from = 0; from < own->a->states.count && symbol != NONE; from++)
        if (own->written[from] && !Parts_equal(own->written[from]->items, own->right[from]) &&
            Parts_equal(OwnStates_implied(m->v, own, m->sets, from, symbol), extra->items))
            return true;
    return false;
}

/* A right state of the other collection is work on the way, and no mistake. */
static void mark_extra_states(ItemMarker *m) {
    const View *v = m->v;
    const WrittenCollection *list = m->own.list;
    for (uint32_t i = 0; i < list->states.count; i++) {
        const WrittenState *extra = &list->states.at[i];
        StateId other = m->other.state_of[i];
        if (m->own.state_of[i] != NONE ||
            (other != NONE && Parts_equal(extra->items, m->other.right[other])))
            continue;
        Mistake mistake = {.row = Show_text(v, extra->title),
                           .kind = _("a state too many"),
                           .where = Whereabouts_of(v->arena, i, NONE, 0)};
        mistake.why = SAY(v, _("{1} is a state too many."), mistake.row);
        bool is_repeated = false;
        FOR_EACH (const WrittenState, same, list->states)
            is_repeated = is_repeated || (same != extra && same->items.count > 0 &&
                                          Parts_equal(same->items, extra->items));
        if (is_repeated)
            Line_list(v, &mistake.why, " ", Line_prose(v, _(KNOWN_STATE_MISSED.sentence)));
        bool is_following = !is_repeated && is_implied(m, extra);
        m->right -= is_following ? 0 : 0.5;
        add_mistake(m, mistake, is_following);
    }
}

/* An edge to or from a state that has no match is left to the mistake in that state. */
static void mark_edges(ItemMarker *m) {
    const View *v = m->v;
    const OwnStates *own = &m->own;
    Pool seen = Pool_make(v->arena);
    FOR_EACH (const WrittenEdge, edge, own->list->edges) {
        StateId ends[] = {OwnStates_named(own, edge->from), OwnStates_named(own, edge->to),
                          edge->symbol};
        if (ends[0] == NONE || ends[1] == NONE || !Pool_add(&seen, ends, sizeof ends))
            continue;
        StateId right = Automaton_goto(own->a, ends[0], edge->symbol);
        if (right == ends[1] ||
            Parts_equal(OwnStates_implied(v, own, m->sets, ends[0], edge->symbol),
                        own->written[ends[1]]->items))
            continue;
        Mistake mistake = {.row = Show_text(v, own->written[ends[0]]->title),
                           .column = Show_symbol(v, edge->symbol),
                           .found = Show_text(v, own->written[ends[1]]->title),
                           .kind = _("a wrong goto")};
        if (right != NONE && own->written[right])
            mistake.expected = Show_text(v, own->written[right]->title);
        mistake.why =
            SAY(v,
                mistake.expected.count > 0 ? _("From {1}, {2} leads to {4}, and not to {3}.")
                                           : _("From {1}, {2} does not lead to {3}."),
                mistake.row, mistake.column, mistake.found, mistake.expected);
        EdgeId edge_id = Automaton_find_edge(own->a, ends[0], edge->symbol);
        mistake.where =
            Whereabouts_of(v->arena, (uint32_t)(own->written[ends[0]] - own->list->states.at),
                           WrittenEdge_detail(v->g, edge->symbol),
                           edge_id == NONE ? 0 : own->a->edges.at[edge_id].born);
        m->right -= 0.25;
        add_mistake(m, mistake, false);
    }
}

static ItemMarker mark_against(const View *v, const OwnSets *sets, OwnStates own, OwnStates other) {
    ItemMarker m = {.v = v,
                    .sets = sets,
                    .own = own,
                    .other = other,
                    .is_excused = NEW_ARRAY(v->arena, bool, own.a->states.count)};
    if (other.a == own.a)
        m.other.state_of = Arena_nones(v->arena, own.list->states.count);
    Groups before = Automaton_predecessors(v->arena, own.a);
    for (StateId state = 0; state < own.a->states.count; state++)
        mark_state(&m, state, before);
    mark_extra_states(&m);
    mark_edges(&m);
    return m;
}

/* LALR(1) may be written as the LR(1) states, the merged ones, or the LR(0) states before those. */
static ItemMarker mark_list(const View *v, const OwnSets *sets, const WrittenCollection *list,
                            bool is_last) {
    bool with_lookaheads = list->has_lookaheads || is_last;
    OwnStates merged = OwnStates_match(v, list, Lr_of(v->c)->automaton, with_lookaheads);
    if (Lr_of(v->c)->collection == Lr_of(v->c)->automaton)
        return mark_against(v, sets, merged, merged);
    OwnStates unmerged = OwnStates_match(v, list, Lr_of(v->c)->collection, with_lookaheads);
    ItemMarker after = mark_against(v, sets, merged, unmerged);
    ItemMarker before = mark_against(v, sets, unmerged, merged);
    return before.right / before.own.a->states.count > after.right / after.own.a->states.count
               ? before
               : after;
}

Credit ItemMarking_mark(Marking *m, const View *v, const WorkPart *part) {
    OwnWork *own = OwnWork_of(m, v, SET_NULLABLE);
    Credit credit = {.total = part->collections.count,
                     .trust = Construction_has_lookaheads(v->c) ? OwnWork_trust_in_sets(own) : 1};
    FOR_EACH (const WrittenCollection, list, part->collections) {
        ItemMarker marker = mark_list(v, &own->sets, list, list == &LAST(part->collections));
        FOR_EACH (const Mistake, mistake, marker.mistakes)
            Marking_add(m, v, *mistake);
        credit.right += MAX(marker.right, 0) / marker.own.a->states.count;
        credit.followed += marker.followed / marker.own.a->states.count;
        own->states = marker.own.a == Lr_of(v->c)->automaton ? marker.own : own->states;
    }
    own->states_share = credit.right / credit.total;
    return credit;
}
