/* Finds the sets of a task among those on the paper: by their name, or else by their members. */
#include "topics/finding/finders.h"

#include "model/ll/ll_construction.h"
#include "present/show.h"
#include "tutor/practice/question.h"

/* Sets without a name are taken for those that they share this much with. */
static const double LEAST_LIKENESS = 0.4;

/* A part is left to a person if more than one in so many of its sets cannot be read. */
enum { SETS_FOR_A_SLIP = 4 };

/* The task's own sets count, or else those of any task with the same k. */
static bool is_at_hand(const Finder *f, const SetStatement *set, WantedSets wanted) {
    bool is_own = Finder_covers(f, set->lines.first);
    bool fits =
        set->k == f->writing.k || (set->k == 0 && (f->writing.k == 1 || (is_own && f->is_sure)));
    return fits && *set->text && set->is_of_production == (wanted.kind == SET_SELECT) &&
           set->subject >= wanted.subjects.first && set->subject < wanted.subjects.end &&
           (is_own || f->submission->is_whole);
}

static WrittenSet read_as(const Finder *f, const SetStatement *set, WantedSets wanted) {
    SetStatement named = *set;
    named.kind = wanted.kind;
    return WrittenSet_read(f->writing, f->sets, &named, wanted.right[set->subject]);
}

static double likeness(const Finder *f, uint32_t group, WantedSets wanted) {
    double sum = 0;
    FOR_EACH (const SetStatement, set, f->sets) {
        if (set->kind != SET_UNNAMED || set->group != group || !is_at_hand(f, set, wanted))
            continue;
        WrittenSet read = read_as(f, set, wanted);
        sum += read.is_readable
                   ? Parts_likeness(f->writing.arena, read.members, wanted.right[set->subject])
                   : 0;
    }
    return sum / (wanted.subjects.end - wanted.subjects.first);
}

/* Gives the group of unnamed sets that is most like the wanted ones, or NONE. */
static uint32_t likest_group(const Finder *f, WantedSets wanted, const WantedSets *rival) {
    Indices seen = {0};
    uint32_t best = NONE;
    double most = LEAST_LIKENESS;
    FOR_EACH (const SetStatement, set, f->sets) {
        if (set->kind != SET_UNNAMED || Indices_find(&seen, set->group) != NONE)
            continue;
        PUSH(f->writing.arena, seen, set->group);
        double alike = likeness(f, set->group, wanted);
        if (alike > most && (!rival || alike >= likeness(f, set->group, *rival))) {
            best = set->group;
            most = alike;
        }
    }
    return best;
}

/* Of several statements of one set the last stands, but one in the task's lines and in its own
 * right comes first. */
static uint32_t rank_of(const Finder *f, const SetStatement *set) {
    return set ? 1U + 2U * Finder_covers(f, set->lines.first) + !set->is_in_passing : 0;
}

/* Tells whether the sets are answered: one in its own right, or all of them in passing. */
static bool choose(const Finder *f, WantedSets wanted, uint32_t group,
                   const SetStatement **chosen) {
    bool has_any = false;
    FOR_EACH (const SetStatement, set, f->sets) {
        bool is_meant = group == NONE ? set->kind == wanted.kind
                                      : set->kind == SET_UNNAMED && set->group == group;
        if (!is_meant || !is_at_hand(f, set, wanted))
            continue;
        has_any = has_any || !set->is_in_passing;
        const SetStatement *rival = chosen[set->subject];
        if (rank_of(f, set) >= rank_of(f, rival) &&
            !(rival && !read_as(f, set, wanted).is_readable &&
              read_as(f, rival, wanted).is_readable))
            chosen[set->subject] = set;
    }
    bool has_all = true;
    FOR_RANGE (subject, wanted.subjects)
        has_all = has_all && chosen[subject];
    return has_any || has_all;
}

/* Where nullability has a column of its own, that may stand for the empty string. */
static bool is_called_nullable(const Finder *f, uint32_t subject) {
    static const char *const YES[] = {"yes", "y", "true", "t", "da", "x", "✓", "1", NULL};
    FOR_EACH (const SetStatement, set, f->sets)
        if (set->kind == SET_NULLABLE && set->subject == subject && Text_among(set->text, YES))
            return true;
    return false;
}

static void take_lines(Finder *f, WorkPart *part, const SetStatement *set) {
    FOR_RANGE (line, set->lines)
        Finder_take(f, part, (Indices){&line, 1, 0});
}

WrittenSet SetFinding_read(const View *v, Writing s, SetStatements all, const SetStatement *set,
                           Parts right) {
    WrittenSet read = WrittenSet_read(s, all, set, right);
    if (set->kind == SET_FIRST && v->notation->nullable_apart && right.count > 0 &&
        LAST(right).string.length == 0)
        PUSH(v->arena, read.members, {0});
    Parts_sort(&read.members);
    return read;
}

static WrittenSet take_set(Finder *f, const View *v, WorkPart *part, const SetStatement *set,
                           WantedSets wanted) {
    SetStatement named = *set;
    named.kind = wanted.kind;
    WrittenSet read = SetFinding_read(v, f->writing, f->sets, &named, wanted.right[set->subject]);
    if (wanted.kind == SET_FIRST && is_called_nullable(f, set->subject))
        PUSH(v->arena, read.members, {0});
    Parts_sort(&read.members);
    if (read.odd_sign)
        Work_assume(v, &f->work->assumed,
                    SAY(v, _("{1} stands for {2}"), Show_text(v, read.odd_sign),
                        wanted.kind == SET_FIRST ? Show_empty(v) : Show_symbol(v, v->g->end)));
    take_lines(f, part, set);
    return read;
}

/* A column without a name beside one that is read may be the missing sets, unless it only shows a
 * pass on the way to that one. */
static void doubt_other_columns(Finder *f, WorkPart *part, WantedSets wanted) {
    FOR_EACH (const SetStatement, set, f->sets) {
        bool is_pass = set->kind != SET_UNNAMED || !is_at_hand(f, set, wanted) ||
                       f->paper.at[set->lines.first].content != CONTENT_WORKING;
        FOR_EACH (const SetStatement, other, f->sets)
            is_pass = is_pass || (other != set && other->lines.first == set->lines.first &&
                                  other->kind < SET_NULLABLE && is_at_hand(f, other, wanted) &&
                                  Parts_filter(f->writing.arena, read_as(f, set, wanted).members,
                                               read_as(f, other, wanted).members, false)
                                          .count == 0);
        if (!is_pass)
            take_lines(f, part, set);
    }
    part->status = part->lines.count > 0 ? PART_UNREAD : PART_ABSENT;
}

void SetFinding_find(Finder *f, const View *v, WorkPart *part, WantedSets wanted,
                     const WantedSets *rival) {
    const SetStatement **chosen = NEW_ARRAY(v->arena, const SetStatement *, wanted.subjects.end);
    FOR_EACH (const SetStatement, set, f->sets)
        f->work->is_blank |= !*set->text;
    uint32_t group = choose(f, wanted, NONE, chosen) ? NONE : likest_group(f, wanted, rival);
    if (!choose(f, wanted, group, chosen)) {
        doubt_other_columns(f, part, wanted);
        return;
    }
    WrittenSet *sets = NEW_ARRAY(v->arena, WrittenSet, wanted.subjects.end);
    uint32_t unreadable = 0;
    FOR_RANGE (subject, wanted.subjects) {
        sets[subject] =
            chosen[subject] ? take_set(f, v, part, chosen[subject], wanted) : (WrittenSet){0};
        unreadable += chosen[subject] && !sets[subject].is_readable;
    }
    FOR_EACH (SetStatement, set, f->sets) {
        if (set->kind != SET_UNNAMED || set->group != group)
            continue;
        set->kind = wanted.kind;
        FOR_RANGE (line, set->lines)
            f->paper.at[line].content = CONTENT_WORKING;
    }
    part->sets = sets;
    uint32_t count = wanted.subjects.end - wanted.subjects.first;
    if (unreadable == count || unreadable > MAX(1, count / SETS_FOR_A_SLIP))
        part->status = PART_UNREAD;
}

/* Those that are just right are paired first. */
Indices SetFinding_pair_contexts(const View *v, Writing s, SetStatements written, WorkPart *part) {
    const Contexts *contexts = Ll_of(v->c)->contexts;
    WrittenSet *sets = NEW_ARRAY(v->arena, WrittenSet, contexts->list.count);
    Indices paired = {Arena_nones(v->arena, contexts->list.count), contexts->list.count, 0};
    for (int pass = 0; pass < 2; pass++) {
        for (ContextId id = 0; id < contexts->list.count; id++) {
            Parts right = Parts_of_set(v->arena, v->c, contexts->list.at[id].follow);
            Parts_sort(&right);
            for (uint32_t i = 0; i < written.count && paired.at[id] == NONE; i++) {
                if (written.at[i].subject != contexts->list.at[id].symbol ||
                    Indices_find(&paired, i) != NONE)
                    continue;
                WrittenSet read = WrittenSet_read(s, written, &written.at[i], right);
                paired.at[id] = pass > 0 || Parts_equal(read.members, right) ? i : NONE;
                sets[id] = paired.at[id] != NONE ? read : sets[id];
            }
        }
    }
    part->sets = sets;
    return paired;
}

void SetFinding_find_contexts(Finder *f, const View *v, WorkPart *part) {
    SetStatements written = {0};
    FOR_EACH (const SetStatement, set, f->sets) {
        if (set->kind != SET_CONTEXT || !Finder_covers(f, set->lines.first))
            continue;
        PUSH(v->arena, written, *set);
        take_lines(f, part, set);
    }
    SetFinding_pair_contexts(v, f->writing, written, part);
}
