#include "read/grammar/fit.h"

#include <stdlib.h>
#include <string.h>

#include "grammar/flaws.h"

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

int32_t Fit_misfit(const Reading *r) {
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
