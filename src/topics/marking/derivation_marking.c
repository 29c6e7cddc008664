/* Marks the derivations of a sentence, step by step. */
#include "topics/marking/markers.h"

#include "present/show.h"

static Symbols slice(Symbols symbols, uint32_t first, uint32_t count) {
    return (Symbols){count > 0 ? symbols.at + first : NULL, count, 0};
}

/* Tells whether one production, used in one place, turns the one form into the other. */
static bool is_step(const Grammar *g, Symbols from, Symbols to) {
    for (uint32_t at = 0; at < from.count && at <= to.count && to.count + 1 >= from.count; at++) {
        uint32_t length = to.count + 1 - from.count;
        uint32_t rest = from.count - at - 1;
        if (Grammar_is_nonterminal(g, from.at[at]) &&
            Indices_equal(slice(from, at + 1, rest), slice(to, at + length, rest)))
            FOR_EACH (const ProductionId, p, Grammar_alternatives(g, from.at[at]))
                if (Indices_equal(Grammar_rhs(g, *p), slice(to, at, length)))
                    return true;
        if (at == to.count || from.at[at] != to.at[at])
            break;
    }
    return false;
}

static Line form_text(const View *v, Symbols form) {
    return form.count > 0 ? Show_symbols(v, form) : Show_empty(v);
}

static void mark_derivation(Marking *m, const View *v, const WrittenDerivation *d, Credit *credit) {
    for (uint32_t step = 1; step < d->forms.count; step++) {
        const WrittenForm *to = &d->forms.at[step];
        if (to->is_cut || to[-1].is_cut || to->follows_leap)
            continue;
        credit->total++;
        if (is_step(v->g, to[-1].symbols, to->symbols)) {
            credit->right++;
            continue;
        }
        Line row = Show_count(v, _("Step {1}"), step);
        Marking_add(
            m, v,
            (Mistake){.row = row,
                      .found = form_text(v, to->symbols),
                      .why = SAY(v, _("*{1}:* no single production turns {2} into {3}."), row,
                                 form_text(v, to[-1].symbols), form_text(v, to->symbols)),
                      .kind = _("a wrong step"),
                      .where = Whereabouts_of(v->arena, step, NONE, 0)});
    }
    WrittenForm last = LAST(d->forms);
    if (last.is_cut || Indices_equal(last.symbols, v->parse->request.sentence))
        return;
    credit->total = MAX(credit->total + 1, v->parse->used.count);
    Marking_add(
        m, v,
        (Mistake){.row = Show_count(v, _("Step {1}"), d->forms.count),
                  .why = SAY(v, _("The derivation stops at {1}, which is not yet the sentence."),
                             form_text(v, last.symbols)),
                  .kind = _("the derivation stops too soon")});
}

Credit DerivationMarking_mark(Marking *m, const View *v, const WorkPart *part) {
    Credit credit = {0};
    FOR_EACH (const WrittenDerivation, d, part->derivations)
        mark_derivation(m, v, d, &credit);
    credit.is_unsure = credit.total == 0;
    return credit;
}
