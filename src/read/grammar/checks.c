/* What is said of a grammar once it has been read: its flaws, its numbers and its start symbol. */
#include "read/grammar/stages.h"

#include "grammar/flaws.h"

static void warn_of_flaw(Reading *r, const Grammar *g, const Flaw *flaw) {
    const char *name = Grammar_name(g, flaw->symbol);
    Place place = g->productions.at[Grammar_alternatives(g, flaw->symbol).at[0]].place;
    const char *to_remove =
        _("It is kept as written; the key t, or --transform useless, takes it out.");
    if (flaw->kind == FLAW_UNPRODUCTIVE)
        Diagnostics_warn(r->diagnostics, place,
                         flaw->symbol == g->start ? _("Give it an alternative that ends the "
                                                      "recursion, unless this is only a fragment.")
                                                  : to_remove,
                         _("%s derives no string of terminals"), name);
    else if (flaw->kind == FLAW_UNREACHABLE)
        Diagnostics_warn(r->diagnostics, place, to_remove,
                         _("%s cannot be reached from the start symbol %s"), name,
                         Grammar_name(g, g->start));
    else if (flaw->kind == FLAW_CYCLE)
        Diagnostics_warn(r->diagnostics,
                         g->productions.at[Core_production(g, flaw->witness.at[0])].place,
                         _("It is kept as written; the key t, or --transform epsilon --transform "
                           "unit, takes it out."),
                         _("%s derives itself: the grammar has a cycle"), name);
    else
        Diagnostics_warn(r->diagnostics, g->productions.at[flaw->witness.at[1]].place,
                         _("Both are kept; take one out, or they will conflict."),
                         _("this production of %s is written twice"), name);
}

/* Warns once of all nonterminals that have this flaw, since it mostly has one cause. */
static bool warn_of_all(Reading *r, const Grammar *g, Flaws flaws, FlawKind kind) {
    enum { MOST_ONE_BY_ONE = 2 };
    Strings names = {0};
    Place place = {0};
    FOR_EACH (const Flaw, flaw, flaws) {
        if (flaw->kind == kind && names.count == 0)
            place = g->productions.at[Grammar_alternatives(g, flaw->symbol).at[0]].place;
        if (flaw->kind == kind)
            PUSH(r->arena, names, Grammar_name(g, flaw->symbol));
    }
    if (names.count <= MOST_ONE_BY_ONE)
        return false;
    if (kind == FLAW_UNREACHABLE)
        Diagnostics_warn(r->diagnostics, place,
                         _("If another is the start symbol, name it with --start or %start."),
                         _("these cannot be reached from the start symbol %s: %s"),
                         Grammar_name(g, g->start), Reading_list(r, names));
    else
        Diagnostics_warn(r->diagnostics, place,
                         _("Look for a recursion that has no alternative to end it."),
                         _("these derive no string of terminals: %s"), Reading_list(r, names));
    return true;
}

static void warn_of_flaws(Reading *r, const Grammar *g) {
    Arena *scratch = Arena_new(r->arena);
    Flaws flaws = Flaws_find(scratch, g, FLAW_REPEATED);
    bool is_told[FLAW_REPEATED + 1] = {false};
    is_told[FLAW_UNPRODUCTIVE] = warn_of_all(r, g, flaws, FLAW_UNPRODUCTIVE);
    is_told[FLAW_UNREACHABLE] = warn_of_all(r, g, flaws, FLAW_UNREACHABLE);
    FOR_EACH (const Flaw, flaw, flaws)
        if (!is_told[flaw->kind])
            warn_of_flaw(r, g, flaw);
    Arena_free(scratch);
}

/* Warns if the file numbers its rules otherwise than lrtutor does, since a student would copy the
 * wrong reductions. */
static void check_numbers(Reading *r, const Grammar *g) {
    uint32_t shift = NONE;
    if (r->rules.count != r->draft->rules.count)
        return;
    for (uint32_t i = 0; i < r->rules.count; i++) {
        const WrittenRule *rule = &r->rules.at[i];
        uint32_t ours = g->came_augmented ? i : i + 1;
        if (rule->number == NONE)
            continue;
        if (shift == NONE)
            shift = g->came_augmented && rule->number == ours + 1;
        if (rule->number != ours + shift) {
            Diagnostics_warn(
                r->diagnostics, rule->lhs.place,
                _("Reorder the rules; or, if the first one augments the grammar, add the line "
                  "%augmented."),
                _("productions are numbered in file order, so this is number %u, not %u"),
                ours + shift, rule->number);
            return;
        }
    }
}

void Checks_run(Reading *r, const Grammar *g) {
    warn_of_flaws(r, g);
    check_numbers(r, g);
    if (r->draft->augmented && !g->came_augmented)
        Diagnostics_error(r->diagnostics, r->augmented,
                          _("Begin with a rule Z -> S whose left side stands nowhere else, or take "
                            "this line out."),
                          _("the grammar is not augmented"));
    else if (g->came_augmented && !r->draft->augmented)
        Reading_guess(r, _("Give that nonterminal another name, and put any $ in quotes."),
                      _("The grammar comes augmented: the rule for %s is production 0."),
                      Grammar_name(g, g->goal));
    else if (!r->start.text)
        Reading_guess(r, _("Use --start or %start."),
                      _("The first left side, %s, is the start symbol."),
                      Grammar_name(g, g->start));
}
