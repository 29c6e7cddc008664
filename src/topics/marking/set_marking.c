/* Marks the FIRST, FOLLOW and SELECT sets of an answer, and its contexts. */
#include "topics/marking/markers.h"

#include "model/ll/ll_construction.h"
#include "present/show.h"
#include "topics/marking/own_work.h"
#include "tutor/practice/judgement.h"

static Line members_of(const View *v, Parts parts) {
    Line line = {0};
    FOR_EACH (const Part, part, parts)
        Line_list(v, &line, ", ", Show_member(v, part->string, ","));
    return line;
}

static Mistake describe(const View *v, Line name, const WrittenSet *given, Parts right) {
    Mistake mistake = {.row = name,
                       .expected =
                           CAT(v, Show_sign(v, "{"), members_of(v, right), Show_sign(v, "}")),
                       .kind = _("a set is missing")};
    if (!given->is_readable) {
        mistake.why = SAY(v,
                          given->text ? _("{1} cannot be read as a set of terminals; it is {2}.")
                                      : _("{1} is not given; it is {2}."),
                          name, mistake.expected);
        return mistake;
    }
    Parts missing = Parts_filter(v->arena, right, given->members, false);
    Parts extra = Parts_filter(v->arena, given->members, right, false);
    mistake.found = Show_text(v, given->text);
    if (missing.count > 0)
        mistake.why =
            SAY(v, PLURAL("{1} is missing from {2}.", "{1} are missing from {2}.", missing.count),
                members_of(v, missing), name);
    if (extra.count > 0)
        Line_list(
            v, &mistake.why, " ",
            SAY(v, PLURAL("{1} does not belong in {2}.", "{1} do not belong in {2}.", extra.count),
                members_of(v, extra), name));
    mistake.kind = missing.count > 0 ? _("a member is missing") : _("a member too many");
    return mistake;
}

typedef struct {
    const View *v;
    OwnWork *own;
    SetKind kind;
    const WrittenSet *written; /* by subject */
    const Parts *right;
} SetMarker;

/* Asks practice which misconception would give this set. */
static void add_misconception(const SetMarker *s, uint32_t subject, Mistake *mistake) {
    static const char *const SKILLS[] = {
        [SET_FIRST] = "first", [SET_FOLLOW] = "follow", [SET_SELECT] = "select"};
    const View *v = s->v;
    Task bare = *v->task;
    bare.parses.count = 0;
    Questions questions = Questions_list(v->arena, &bare);
    FOR_EACH (const Question, q, questions) {
        if (!Text_equal(q->skill->key, SKILLS[s->kind]) || q->subject != subject)
            continue;
        const Misconception *found =
            Judgement_of_parts(v->arena, v->notation, v->task, q, s->written[subject].members)
                .misconception;
        mistake->kind = found ? _(found->sentence) : mistake->kind;
        if (found)
            Line_list(v, &mistake->why, " ", Line_prose(v, mistake->kind));
        return;
    }
}

static bool is_right(const SetMarker *s, uint32_t subject) {
    return s->written[subject].is_readable &&
           Parts_equal(s->written[subject].members, s->right[subject]);
}

/* A set follows if each of its members is right, or is what the student's other sets give. */
static bool follows(const SetMarker *s, uint32_t subject) {
    Arena *arena = s->v->arena;
    Parts given = s->written[subject].members;
    Parts implied = OwnSets_implied(&s->own->sets, s->kind, subject);
    Parts missing = Parts_filter(arena, s->right[subject], given, false);
    Parts extra = Parts_filter(arena, given, s->right[subject], false);
    return s->written[subject].is_readable && given.count > 0 &&
           Parts_filter(arena, missing, implied, true).count == 0 &&
           Parts_filter(arena, extra, implied, false).count == 0;
}

/* Gives the step that adds the first member which is missing, or else the last of all. */
static TaskStep step_of_set(const View *v, SetKind kind, uint32_t subject, Parts given) {
    if (kind == SET_SELECT)
        return Task_phase_start(v->arena, v->task, "select") + subject;
    const GrowingSets *sets = kind == SET_FIRST ? &v->c->first->passes.sets : &v->c->follow->sets;
    AdditionId latest = sets->latest.at[subject];
    TaskStep step = latest == NONE ? 0 : sets->additions.at[latest].born;
    for (AdditionId id = latest; id != NONE; id = sets->additions.at[id].previous) {
        Parts added = Parts_of_set(v->arena, v->c, GrowingSets_added_by(sets, id));
        Parts_sort(&added);
        step = Parts_filter(v->arena, added, given, false).count > 0 ? sets->additions.at[id].born
                                                                     : step;
    }
    return step;
}

/* Sets that only bear each other out have no cause among them, so the first is taken for it. */
static void mark_wrong_set(Marking *m, const SetMarker *s, uint32_t subject, Credit *credit) {
    const View *v = s->v;
    const WrittenSet *given = &s->written[subject];
    Mistake mistake = describe(v, OwnSets_name(v, s->kind, subject), given, s->right[subject]);
    if (given->is_readable) {
        double share = Parts_likeness(v->arena, given->members, s->right[subject]);
        add_misconception(s, subject, &mistake);
        mistake.follows = s->own->slipped_sets > 0 && follows(s, subject);
        s->own->slipped_sets = MAX(s->own->slipped_sets, 1);
        credit->right += share;
        credit->followed += mistake.follows ? 1 - share : 0;
    }
    mistake.where =
        Whereabouts_of(v->arena, subject, NONE, step_of_set(v, s->kind, subject, given->members));
    if (mistake.follows)
        mistake.cause = Line_prose(v, _("The rules are rightly applied to a wrong set."));
    Marking_add(m, v, mistake);
}

Credit SetMarking_mark(Marking *m, const View *v, SetKind kind, const WrittenSet *sets) {
    OwnWork *own = OwnWork_of(m, v, kind);
    Range subjects = OwnSets_subjects(v->c, kind);
    SetMarker s = {v, own, kind, sets,
                   Arena_copy(v->arena, own->sets.sets[kind], subjects.end * sizeof(Parts))};
    own->is_written[kind] = true;
    own->sets.has_follow |= kind == SET_FOLLOW;
    FOR_RANGE (subject, subjects)
        if (sets[subject].is_readable)
            own->sets.sets[kind][subject] = sets[subject].members;
    FOR_RANGE (subject, subjects) {
        own->right_sets += is_right(&s, subject);
        own->slipped_sets +=
            sets[subject].is_readable && !is_right(&s, subject) && !follows(&s, subject);
    }
    Credit credit = {.total = subjects.end - subjects.first};
    FOR_RANGE (subject, subjects) {
        if (is_right(&s, subject))
            credit.right++;
        else
            mark_wrong_set(m, &s, subject, &credit);
    }
    credit.trust = OwnWork_trust_in_sets(own);
    return credit;
}

Credit SetMarking_mark_contexts(Marking *m, const View *v, const WorkPart *part) {
    const Contexts *contexts = Ll_of(v->c)->contexts;
    Credit credit = {.total = contexts->list.count};
    for (ContextId id = 0; id < contexts->list.count; id++) {
        const WrittenSet *given = &part->sets[id];
        Parts right = Parts_of_set(v->arena, v->c, contexts->list.at[id].follow);
        Parts_sort(&right);
        double share = given->is_readable ? Parts_likeness(v->arena, given->members, right) : 0;
        credit.right += share;
        Mistake mistake =
            describe(v, SAY(v, _("CONTEXT({1})"), Show_symbol(v, contexts->list.at[id].symbol)),
                     given, right);
        mistake.where = Whereabouts_of(v->arena, id, NONE, contexts->list.at[id].born);
        if (share < 1)
            Marking_add(m, v, mistake);
    }
    return credit;
}
