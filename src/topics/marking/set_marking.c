#include "topics/marking/set_marking.h"

#include "present/show.h"
#include "read/answer/typed.h"
#include "tutor/judgement.h"

static const char *const KEYS[] = {
    [SET_FIRST] = "first", [SET_FOLLOW] = "follow", [SET_SELECT] = "select"};

typedef struct {
    Marking *m;
    const View *v;
    OwnSets *own;
    SetKind kind;
    const WrittenSet **written; /* by subject, or NULL */
    Parts *right;
    bool *is_unreadable;
} SetMarker;

/* The task's own sets count, or else those of any task with the same k. The last one stands. */
static const WrittenSet *find_set(const Marking *m, const View *v, SetKind kind, uint32_t subject) {
    const WrittenSet *found = NULL;
    uint32_t k = v->c->la->k;
    FOR_EACH (const WrittenSet, set, m->sets) {
        bool is_own = Marking_covers(m, set->line);
        bool fits = set->k == k || (set->k == 0 && (k == 1 || (is_own && Marking_is_sure(m))));
        if (set->kind == kind && set->subject == subject && fits && *set->text &&
            (is_own || (m->submission->is_whole && (!found || !Marking_covers(m, found->line)))))
            found = set;
    }
    return found;
}

/* Where nullability has a column of its own, that may stand for the empty string. */
static bool is_called_nullable(const Marking *m, uint32_t subject) {
    static const char *const YES[] = {"yes", "y", "true", "t", "da", "x", "✓", "1", NULL};
    FOR_EACH (const WrittenSet, set, m->sets)
        if (set->kind == SET_NULLABLE && set->subject == subject && Text_among(set->text, YES))
            return true;
    return false;
}

static void read_set(SetMarker *s, uint32_t subject) {
    Arena *arena = s->v->arena;
    Readings readings = Typed_readings(Scanner_at(s->m->scanner, s->written[subject]->text),
                                       (Form){.shape = SHAPE_SET}, s->right[subject]);
    Parts given = Parts_equal(LAST(readings).parts, s->right[subject]) ? LAST(readings).parts
                                                                       : readings.at[0].parts;
    s->is_unreadable[subject] = readings.at[0].trouble != NULL;
    if (s->is_unreadable[subject])
        return;
    bool is_apart = s->v->notation->nullable_apart && Parts_have(s->right[subject], (Part){0});
    if (s->kind == SET_FIRST && (is_apart || is_called_nullable(s->m, subject)))
        PUSH(arena, given, {0});
    Parts_sort(&given);
    s->own->sets[s->kind][subject] = given;
}

static Line members_of(const View *v, Parts parts) {
    Line line = {0};
    FOR_EACH (const Part, part, parts)
        Line_list(v, &line, ", ", Show_member(v, part->string, ","));
    return line;
}

static Line braced(const View *v, Parts parts) {
    return CAT(v, Show_sign(v, "{"), members_of(v, parts), Show_sign(v, "}"));
}

/* Asks practice which misconception would give this set. */
static const Misconception *misconception_of(const SetMarker *s, uint32_t subject) {
    const View *v = s->v;
    Task bare = *v->task;
    bare.parses.count = 0;
    Questions questions = Questions_list(v->arena, &bare);
    FOR_EACH (const Question, q, questions)
        if (Text_equal(q->skill->key, KEYS[s->kind]) && q->subject == subject)
            return Judgement_make(v->arena, v->notation, v->task, q, s->written[subject]->text)
                .misconception;
    return NULL;
}

static Mistake describe(const SetMarker *s, uint32_t subject) {
    const View *v = s->v;
    Parts given = s->own->sets[s->kind][subject];
    Line name = OwnSets_name(v, s->kind, subject);
    Mistake mistake = {
        .row = name, .expected = braced(v, s->right[subject]), .kind = _("a set is missing")};
    if (!s->written[subject] || s->is_unreadable[subject]) {
        mistake.why =
            SAY(v,
                s->written[subject] ? _("{1} cannot be read as a set of terminals; it is {2}.")
                                    : _("{1} is not given; it is {2}."),
                name, mistake.expected);
        return mistake;
    }
    Parts missing = Parts_filter(v->arena, s->right[subject], given, false);
    Parts extra = Parts_filter(v->arena, given, s->right[subject], false);
    mistake.found = Show_text(v, s->written[subject]->text);
    if (missing.count > 0)
        mistake.why =
            SAY(v, PLURAL("{1} is missing from {2}.", "{1} are missing from {2}.", missing.count),
                members_of(v, missing), name);
    if (extra.count > 0)
        Line_list(
            v, &mistake.why, " ",
            SAY(v, PLURAL("{1} does not belong in {2}.", "{1} do not belong in {2}.", extra.count),
                members_of(v, extra), name));
    const Misconception *misconception = misconception_of(s, subject);
    mistake.kind = missing.count > 0 ? _("a member is missing") : _("a member too many");
    if (misconception) {
        mistake.kind = _(misconception->sentence);
        Line_list(v, &mistake.why, " ", Line_prose(v, mistake.kind));
    }
    return mistake;
}

static bool is_given(const SetMarker *s, uint32_t subject) {
    return s->written[subject] && !s->is_unreadable[subject];
}

/* A set follows if each of its members is right, or is what the student's other sets give. */
static bool follows(const SetMarker *s, uint32_t subject) {
    Arena *arena = s->v->arena;
    Parts given = s->own->sets[s->kind][subject];
    Parts implied = OwnSets_implied(s->own, s->kind, subject);
    Parts missing = Parts_filter(arena, s->right[subject], given, false);
    Parts extra = Parts_filter(arena, given, s->right[subject], false);
    return is_given(s, subject) && given.count > 0 &&
           Parts_filter(arena, missing, implied, true).count == 0 &&
           Parts_filter(arena, extra, implied, false).count == 0;
}

double SetMarking_share(Arena *arena, Parts given, Parts right) {
    uint32_t common = Parts_filter(arena, given, right, true).count;
    return given.count + right.count == 0 ? 1
                                          : (double)common / (given.count + right.count - common);
}

/* Sets that only bear each other out have no cause among them, so the first is taken for it. */
static void mark_sets(SetMarker *s, bool *has_cause) {
    const View *v = s->v;
    Range subjects = OwnSets_subjects(v->c, s->kind);
    FOR_RANGE (subject, subjects)
        *has_cause =
            *has_cause || (is_given(s, subject) &&
                           !Parts_equal(s->own->sets[s->kind][subject], s->right[subject]) &&
                           !follows(s, subject));
    double earned = 0;
    FOR_RANGE (subject, subjects) {
        Parts given = s->own->sets[s->kind][subject];
        if (is_given(s, subject) && Parts_equal(given, s->right[subject])) {
            earned++;
            continue;
        }
        Mistake mistake = describe(s, subject);
        mistake.follows = *has_cause && follows(s, subject);
        if (mistake.follows)
            mistake.cause = Line_prose(v, _("The rules are rightly applied to a wrong set."));
        if (is_given(s, subject))
            earned += mistake.follows ? 1 : SetMarking_share(v->arena, given, s->right[subject]);
        *has_cause = *has_cause || is_given(s, subject);
        Marking_add(s->m, v, mistake);
    }
    Marking_end_part(s->m, v, KEYS[s->kind], OwnSets_name(v, s->kind, NONE), earned,
                     subjects.end - subjects.first);
}

/* Sets that are not written down are taken to be what the earlier ones give. */
static void imply_sets(SetMarker *s) {
    enum { MOST_PASSES = 20 };
    Range subjects = OwnSets_subjects(s->v->c, s->kind);
    FOR_RANGE (subject, subjects)
        s->own->sets[s->kind][subject] = (Parts){0};
    for (uint32_t pass = 0; pass < MIN(subjects.end - subjects.first + 1, MOST_PASSES); pass++)
        FOR_RANGE (subject, subjects)
            s->own->sets[s->kind][subject] = OwnSets_implied(s->own, s->kind, subject);
}

OwnSets SetMarking_mark(Marking *m, const View *v) {
    OwnSets own = OwnSets_make(v->arena, v->c);
    bool has_cause = false;
    m->is_recognized = m->is_recognized || m->sets.count > 0;
    for (SetKind kind = 0; kind < SET_NULLABLE; kind++) {
        if (!OwnSets_are_used(v->c, kind))
            continue;
        Range subjects = OwnSets_subjects(v->c, kind);
        SetMarker s = {m,
                       v,
                       &own,
                       kind,
                       NEW_ARRAY(v->arena, const WrittenSet *, subjects.end),
                       Arena_copy(v->arena, own.sets[kind], subjects.end * sizeof(Parts)),
                       NEW_ARRAY(v->arena, bool, subjects.end)};
        bool is_answered = false;
        FOR_RANGE (subject, subjects) {
            s.written[subject] = find_set(m, v, kind, subject);
            is_answered = is_answered || s.written[subject];
            if (s.written[subject])
                read_set(&s, subject);
        }
        own.has_follow = own.has_follow || (is_answered && kind == SET_FOLLOW);
        if (is_answered)
            mark_sets(&s, &has_cause);
        else
            Marking_lack(m, v, KEYS[kind], OwnSets_name(v, kind, NONE));
        if (!is_answered && has_cause)
            imply_sets(&s);
    }
    return own;
}
