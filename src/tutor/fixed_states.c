#include "tutor/fixed_states.h"

#include "model/lr/collection.h"
#include "model/lr/lr_construction.h"
#include "tutor/method.h"

typedef struct {
    Arena *arena;
    const Registry *registry;
    SentenceSyntax syntax;
    Diagnostics *diagnostics;
    Numbering *numbering;
    const Automaton *automata[MAX_K + 1]; /* by k, each built when it is first needed */
} StateReader;

static StateId state_of(StateReader *r, const FixedState *fixed) {
    if (!r->automata[fixed->k]) {
        History unshown = {.arena = r->arena};
        Lookaheads *la = Lookaheads_new(r->arena, r->syntax.g, fixed->k);
        const First *first = fixed->k > 0 ? First_compute(&unshown, r->syntax.g, la) : NULL;
        r->automata[fixed->k] = Collection_build(&unshown, r->syntax.g, la->sets, first, NONE);
    }
    return Numbering_state_of(r->arena, r->automata[fixed->k], fixed->prefix);
}

static void add_state(StateReader *r, FixedState fixed, Phrase prefix) {
    StateId state = state_of(r, &fixed);
    if (state == NONE)
        Diagnostics_error(r->diagnostics, prefix.place,
                          _("Name the symbols on a path from the start state."),
                          _("no state is reached on this prefix"));
    FOR_EACH (const FixedState, other, r->numbering->fixed)
        if (other->k == fixed.k && (other->label == fixed.label) != (state_of(r, other) == state))
            Diagnostics_error(r->diagnostics, prefix.place,
                              _("Give each state one number of its own."),
                              _("this disagrees with the line for state %u"), other->label);
    PUSH(r->arena, r->numbering->fixed, fixed);
}

static void read_line(StateReader *r, Phrase line) {
    enum { LARGEST = 99999 };
    Phrase prefix;
    const Method *method =
        Registry_read(r->registry, Phrase_first_word(r->arena, line, &prefix), r->diagnostics);
    Phrase number = Phrase_first_word(r->arena, prefix, &prefix);
    FixedState fixed = {0};
    if (!method)
        return;
    if (!method->automaton || !Text_to_number(number.text, &fixed.label) || fixed.label > LARGEST) {
        Diagnostics_error(r->diagnostics, line.place, _("Write, for example: %state slr1 4 E +"),
                          _("an LR method, a number and a viable prefix should stand here"));
        return;
    }
    const Construction *c =
        Method_prepare(r->arena, method, r->syntax.g, (BuildOptions){.lalr = LALR_PROPAGATE});
    fixed.k = Lr_of(c)->is_canonical ? c->k : 0;
    fixed.is_merged = !Lr_of(c)->is_canonical && Lr_of(c)->reduces == REDUCE_UNDER_LOOKAHEADS;
    if (Sentence_read(r->arena, r->syntax, prefix, &fixed.prefix, r->diagnostics))
        add_state(r, fixed, prefix);
}

void FixedStates_read(Arena *arena, const Registry *registry, SentenceSyntax syntax, Phrases lines,
                      Numbering *numbering, Diagnostics *diagnostics) {
    StateReader r = {arena, registry, syntax, diagnostics, numbering, {NULL}};
    FOR_EACH (const Phrase, line, lines)
        read_line(&r, *line);
}
