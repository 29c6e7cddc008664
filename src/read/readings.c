#include "read/readings.h"

#include <stdlib.h>

#include "base/text.h"
#include "grammar/flaws.h"
#include "read/grammar/fit.h"
#include "read/grammar/notes.h"
#include <string.h>

static int32_t misfit_of_flaw(FlawKind kind) {
    if (kind == FLAW_UNREACHABLE)
        return MISFIT_UNREACHABLE;
    return kind == FLAW_UNPRODUCTIVE ? MISFIT_UNPRODUCTIVE : MISFIT_REPEATED;
}

static bool is_balanced(const Grammar *g, ProductionId p) {
    int32_t depth = 0;
    Symbols rhs = Grammar_rhs(g, p);
    FOR_EACH (const SymbolId, symbol, rhs) {
        const char *name = Grammar_name(g, *symbol);
        if (*name && !name[1])
            depth += (strchr("([{", *name) != NULL) - (strchr(")]}", *name) != NULL);
    }
    return depth == 0;
}

static int32_t misfit_of_reading(const Reading *r) {
    enum { MOST = MISFIT_ERROR / 2 };
    const Grammar *g = r->exercise->g;
    int32_t answers = 0;
    FOR_EACH (const Choice, choice, r->asked)
        if (choice->is_taken != (choice->lean > 0))
            answers += abs(choice->lean);
    if (!g)
        return MISFIT_ERROR + answers;
    int32_t misfit = r->misfit;
    Flaws flaws = Flaws_find(r->arena, g, FLAW_REPEATED);
    FOR_EACH (const Flaw, flaw, flaws)
        misfit += misfit_of_flaw(flaw->kind);
    for (ProductionId p = 0; p < g->productions.count; p++)
        misfit += is_balanced(g, p) ? 0 : MISFIT_UNBALANCED;
    /* However bad a grammar is, it is better than none. */
    return MIN(misfit, MOST) + answers;
}

/* The search reads no more than this in all, so a huge file is read as it leans. */
enum { MOST_TRIALS = 100, MOST_BYTES = 4 * MEBIBYTE };

typedef struct {
    const Reading *inputs;
    Bytes bytes;
    ReadStages *stages;
    size_t trials_left;
    Indices skipped; /* the lines that all readings do without */
} Search;

static Reading *read_with(Search *s, Choices answers) {
    Arena *arena = Arena_new(s->inputs->arena);
    Reading *r = NEW(arena, Reading);
    *r = Reading_make(arena, s->inputs->file, s->inputs->options);
    r->skipped = s->skipped;
    FOR_EACH (const Choice, answer, answers) {
        PUSH(arena, r->answers, *answer);
        LAST(r->answers).subject = Text_format(arena, "%s", answer->subject);
    }
    s->stages(r, s->bytes);
    r->misfit = r->asked.count > 0 ? misfit_of_reading(r) : 0;
    s->trials_left -= s->trials_left > 0;
    return r;
}

static Choice opposite(const Choice *choice) {
    Choice other = *choice;
    other.is_taken = !other.is_taken;
    return other;
}

/* Reads again with one answer changed. The first answer to a question is the one that counts. */
static Reading *read_rival(Search *s, const Reading *r, const Choice *choice) {
    Choices answers = {0};
    PUSH(r->arena, answers, opposite(choice));
    FOR_EACH (const Choice, answer, r->answers)
        PUSH(r->arena, answers, *answer);
    return read_with(s, answers);
}

/* Gives the best reading that differs from `r` in one answer, if that is better, and else NULL. */
static Reading *improve(Search *s, const Reading *r) {
    Reading *best = NULL;
    for (uint32_t i = 0; i < r->asked.count && s->trials_left > 0; i++) {
        Reading *rival = read_rival(s, r, &r->asked.at[i]);
        bool is_better = rival->misfit < (best ? best : r)->misfit;
        Reading *loser = is_better ? best : rival;
        best = is_better ? rival : best;
        if (loser)
            Arena_free(loser->arena);
    }
    return best;
}

static const char *spell_rule(Arena *arena, const Grammar *g, ProductionId p) {
    Strings words = {0};
    Symbols rhs = Grammar_rhs(g, p);
    FOR_EACH (const SymbolId, symbol, rhs)
        PUSH(arena, words, Grammar_name(g, *symbol));
    return Text_format(arena, "%s → %s", Grammar_name(g, Grammar_lhs(g, p)),
                       rhs.count > 0 ? Text_join(arena, words, " ") : "ε");
}

/* Lists the productions of `g` that `other` lacks, or has fewer times. */
static Strings rules_only_in(Arena *arena, const Grammar *g, const Grammar *other) {
    Pool known = Pool_make(arena);
    uint32_t *counts = NEW_ARRAY(arena, uint32_t, other->productions.count);
    for (ProductionId p = !other->came_augmented; p < other->productions.count; p++)
        counts[Pool_intern_text(&known, spell_rule(arena, other, p))]++;
    Strings rules = {0};
    for (ProductionId p = !g->came_augmented; p < g->productions.count; p++) {
        const char *rule = spell_rule(arena, g, p);
        uint32_t id = Pool_find_text(&known, rule);
        if (id != NONE && counts[id] > 0)
            counts[id]--;
        else
            PUSH(arena, rules, rule);
    }
    return rules;
}

static DoubtSide side_of(Arena *arena, Choice choice, const Grammar *g, const Grammar *other) {
    return (DoubtSide){Choice_sentence(arena, &choice), Choice_words(arena, &choice),
                       other ? rules_only_in(arena, g, other) : (Strings){0}};
}

/* Makes a choice known: as a question, as a warning, or only among the guesses. */
static void tell_of(Reading *r, const Choice *choice, const Reading *rival) {
    const Grammar *g = r->exercise->g;
    const Grammar *other = rival ? rival->exercise->g : NULL;
    int32_t margin = rival ? rival->misfit - r->misfit : abs(choice->lean);
    Doubt doubt = {choice->place,
                   {side_of(r->arena, *choice, g, other),
                    side_of(r->arena, opposite(choice), other ? other : g, g)}};
    bool differs = !other || doubt.sides[0].rules.count + doubt.sides[1].rules.count > 0;
    bool is_usual = choice->is_taken == (choice->kind == CHOICE_BAR && *choice->subject == '|');
    const char *way_out =
        Text_format(r->arena, _("If that is wrong, use --read '%s'; if it is right, --read '%s'."),
                    doubt.sides[1].choice, doubt.sides[0].choice);
    /* A flaw may be the very point of an exercise, so it does not make a slight lean certain. */
    if (differs && (margin <= MARGIN_OF_WARNING || ((other || choice->kind == CHOICE_EBNF) &&
                                                    abs(choice->lean) < MARGIN_OF_WARNING)))
        Diagnostics_warn(r->diagnostics, choice->place, way_out, "%s", doubt.sides[0].reading);
    else if (differs && !is_usual)
        Reading_guess(
            r, Text_format(r->arena, _("Use --read '%s' if it is not so."), doubt.sides[1].choice),
            "%s.", Text_capitalised(r->arena, doubt.sides[0].reading));
    if (other && differs && margin <= MARGIN_OF_QUESTION)
        PUSH(r->arena, r->exercise->doubts, doubt);
}

static void tell_of_choices(Search *s, Reading *r) {
    bool has_header_doubt = false;
    for (uint32_t i = 0; i < r->asked.count; i++) {
        const Choice *choice = &r->asked.at[i];
        /* Where the rules begin is one doubt, however many lines are in question. */
        if (choice->kind == CHOICE_HEADER && has_header_doubt)
            continue;
        uint32_t warnings = r->diagnostics->warnings;
        Reading *rival = s->trials_left > 0 ? read_rival(s, r, choice) : NULL;
        tell_of(r, choice, rival);
        has_header_doubt |= choice->kind == CHOICE_HEADER && r->diagnostics->warnings > warnings;
        if (rival)
            Arena_free(rival->arena);
    }
}

/* Changes one answer after another, as long as that makes the reading better. */
static Reading *search(Search *s) {
    Reading *best = read_with(s, (Choices){0});
    for (Reading *better = improve(s, best); better; better = improve(s, best)) {
        Arena_free(best->arena);
        best = better;
    }
    return best;
}

/* Gives the place of the first error that lies in a line of the file, or NULL. */
static const Place *first_fault(const Reading *r) {
    FOR_EACH (const Diagnostic, said, r->diagnostics->list)
        if (said->severity == SEVERITY_ERROR && said->place.text && said->place.file == r->file)
            return &said->place;
    return NULL;
}

/* One bad line must not sink a reading. This does without each line at which it fails, and gives
 * the result if none of them proves to be a part of the grammar that is left; and else NULL. */
static Reading *search_without_faults(Search *s, const Reading *failed) {
    Strings lines = {0};
    for (Reading *r = NULL; first_fault(failed) && s->trials_left > 0; failed = r) {
        const Place *fault = first_fault(failed);
        if (failed->strict || failed->lines.count == 0 || *Text_skip_spaces(fault->text) == '%' ||
            Indices_find(&s->skipped, fault->line) != NONE)
            return NULL;
        PUSH(s->inputs->arena, s->skipped, fault->line);
        PUSH(s->inputs->arena, lines, Text_skip_spaces(fault->text));
        r = search(s);
        if (!r->exercise->g)
            continue;
        FOR_EACH (const char *, line, lines)
            if (Notes_is_part_of_grammar(r, *line))
                return NULL;
        return r;
    }
    return NULL;
}

Reading *Readings_best(const Reading *inputs, Bytes bytes, ReadStages *stages) {
    const size_t trials = MIN(MOST_TRIALS, MOST_BYTES / (bytes.size + 1));
    Search s = {inputs, bytes, stages, trials, {0}};
    Reading *best = search(&s);
    s.trials_left = trials;
    Reading *rescued = best->exercise->g ? NULL : search_without_faults(&s, best);
    best = rescued ? rescued : best;
    s.trials_left = trials;
    if (best->exercise->g)
        tell_of_choices(&s, best);
    return best;
}
