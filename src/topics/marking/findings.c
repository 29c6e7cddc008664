#include "topics/marking/findings.h"

#include "present/lesson/reason.h"

static bool intern(Pool *pool, const Finding *finding) {
    const uint32_t key[] = {finding->place, finding->part.id, finding->part.number};
    return Pool_add(pool, key, sizeof key);
}

static bool is_among(const Pool *pool, const Finding *finding) {
    const uint32_t key[] = {finding->place, finding->part.id, finding->part.number};
    return Pool_find(pool, key, sizeof key) != NONE;
}

static Pool pool_of(Arena *arena, Findings findings) {
    Pool pool = Pool_make(arena);
    FOR_EACH (const Finding, finding, findings)
        intern(&pool, finding);
    return pool;
}

void WrittenFindings_answer(Arena *arena, WrittenFindings *written, uint32_t place, uint32_t line) {
    if (written->lines.count == 0 || LAST(written->lines) != line)
        PUSH(arena, written->lines, line);
    if (Indices_find(&written->places, place) == NONE)
        PUSH(arena, written->places, place);
}

void WrittenFindings_prefer(Arena *arena, WrittenFindings *best, WrittenFindings other,
                            Findings right) {
    Pool wanted = pool_of(arena, right);
    int64_t lead = 0;
    FOR_EACH (const Finding, finding, other.findings)
        lead += is_among(&wanted, finding) ? 1 : -1;
    FOR_EACH (const Finding, finding, best->findings)
        lead -= is_among(&wanted, finding) ? 1 : -1;
    if (other.places.count > 0 && (best->places.count == 0 || lead > 0))
        *best = other;
}

void WrittenFindings_take(Finder *f, WorkPart *part, WrittenFindings written) {
    part->findings = written;
    if (written.places.count > 0)
        Finder_take(f, part, written.lines);
}

/* What is wrong in one place. */
typedef struct {
    Line found;
    Line expected;
    Line missing;
    Line extra;
    Fact first_lost; /* that does not follow from another mistake */
    bool is_blank;
    Whereabouts where;
} Difference;

static bool lacks_premise(const View *v, Fact fact, const Facts *lost) {
    Facts premises = fact.kind->premises(v, fact);
    FOR_EACH (const Fact, premise, premises)
        if (Facts_have(lost, *premise))
            return true;
    return false;
}

static void report(Marking *m, const View *v, Line name, Line place, const Difference *d) {
    Line why = {0};
    if (d->missing.count > 0)
        Line_list(v, &why, " ", SAY(v, _("Missing: {1}."), d->missing));
    if (d->extra.count > 0)
        Line_list(v, &why, " ", SAY(v, _("Too much: {1}."), d->extra));
    bool follows = !d->first_lost.kind && d->extra.count == 0;
    if (d->first_lost.kind && !d->is_blank)
        Line_list(v, &why, " ", Reason_of_fact(v, d->first_lost));
    Marking_add(
        m, v,
        (Mistake){.row = name,
                  .column = place,
                  .found = d->found,
                  .expected = d->expected,
                  .why = why,
                  .sentence = SAY(v, "{1}: {2}", place, why),
                  .kind = d->is_blank ? _("not answered") : _("a wrong set"),
                  .follows = follows,
                  .where = d->where,
                  .cause = follows ? Line_prose(v, _("This follows from what is missing earlier."))
                                   : (Line){0}});
}

Credit Findings_mark(Marking *m, const View *v, const FindingKind *kind, Findings right,
                     const WorkPart *part) {
    WrittenFindings written = part->findings;
    Pool wanted = pool_of(v->arena, right);
    Pool given = Pool_make(v->arena);
    Pool places = Pool_make(v->arena);
    Difference *differences = NEW_ARRAY(v->arena, Difference, right.count + written.findings.count);
    Credit credit = {.total = right.count, .trust = 1};
    FOR_EACH (const Finding, finding, right)
        Pool_intern(&places, &finding->place, sizeof finding->place);
    FOR_EACH (const Finding, finding, written.findings) {
        Difference *d = &differences[Pool_intern(&places, &finding->place, sizeof finding->place)];
        if (!intern(&given, finding))
            continue;
        Line_list(v, &d->found, ", ", kind->show(v, finding->part));
        d->where.has_element = true;
        d->where.element = finding->place;
        if (!is_among(&wanted, finding)) {
            Line_list(v, &d->extra, ", ", kind->show(v, finding->part));
            PUSH(v->arena, d->where.details, Finding_detail(finding));
        }
        credit.right += is_among(&wanted, finding) ? 1 : -0.5;
    }

    FOR_EACH (const Finding, finding, right) {
        Difference *d = &differences[Pool_find(&places, &finding->place, sizeof finding->place)];
        Line_list(v, &d->expected, ", ", kind->show(v, finding->part));
        if (is_among(&given, finding))
            continue;
        d->is_blank = Indices_find(&written.places, finding->place) == NONE;
        bool follows = !d->is_blank && lacks_premise(v, finding->fact, &m->lost);
        /* With most of the work left out, what follows from that has not been done either. */
        credit.followed += follows && 2 * written.findings.count >= right.count;
        d->first_lost = follows || d->first_lost.kind ? d->first_lost : finding->fact;
        d->where = (Whereabouts){true, finding->place, d->where.details,
                                 d->where.step > 0 ? d->where.step : View_birth(v, finding->fact)};
        PUSH(v->arena, d->where.details, Finding_detail(finding));
        Line_list(v, &d->missing, ", ", kind->show(v, finding->part));
        Facts_add(v->arena, &m->lost, finding->fact);
    }
    for (uint32_t i = 0; i < places.entries.count; i++)
        if (differences[i].missing.count + differences[i].extra.count > 0)
            report(m, v, part->kind->name(v),
                   kind->place(v, *(const uint32_t *)places.entries.at[i].bytes), &differences[i]);
    return credit;
}
