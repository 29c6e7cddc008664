#include "topics/marking/own_work.h"

static void imply_sets(OwnSets *sets, SetKind kind) {
    enum { MOST_PASSES = 20 };
    Range subjects = OwnSets_subjects(sets->c, kind);
    FOR_RANGE (subject, subjects)
        sets->sets[kind][subject] = (Parts){0};
    for (uint32_t pass = 0; pass < MIN(subjects.end - subjects.first + 1, MOST_PASSES); pass++)
        FOR_RANGE (subject, subjects)
            sets->sets[kind][subject] = OwnSets_implied(sets, kind, subject);
}

OwnWork *OwnWork_of(Marking *m, const View *v, SetKind next) {
    if (!m->own) {
        m->own = NEW(v->arena, OwnWork);
        *m->own = (OwnWork){.sets = OwnSets_make(v->arena, v->c), .states_share = 1};
    }
    OwnWork *own = m->own;
    for (SetKind kind = SET_FOLLOW; kind < next; kind++) {
        if (!own->is_written[kind] && own->slipped_sets > 0 && OwnSets_are_used(v->c, kind))
            imply_sets(&own->sets, kind);
        own->is_written[kind] = true;
    }
    return own;
}

double OwnWork_trust_in_sets(const OwnWork *own) {
    return own->slipped_sets == 0
               ? 1
               : Credit_trust((double)own->right_sets / (own->right_sets + own->slipped_sets));
}
