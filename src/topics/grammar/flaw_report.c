#include "topics/grammar/flaw_report.h"

#include "grammar/flaws.h"
#include "present/show.h"
#include "topics/tools.h"

enum { MOST_FLAWS_OF_A_KIND = 12, MOST_LINKS = 8 };

Line FlawReport_recursion(const View *v, Indices witness) {
    const Grammar *g = v->g;
    Line line = Show_symbol(v, Core_lhs(g, witness.at[0]));
    Symbols tail = {0}; /* backwards */
    for (uint32_t i = 0; i < witness.count; i++) {
        CoreId core = witness.at[i];
        Symbols rest = Core_rest(g, core + 1);
        while (rest.count > 0)
            PUSH(v->arena, tail, POP(rest));
        if (i == MOST_LINKS && i + 1 < witness.count)
            Line_add(v, &line, Show_sign(v, " ⇒ …"));
        if (i >= MOST_LINKS && i + 1 < witness.count)
            continue;
        Symbols form = {0};
        for (CoreId front = core - Core_dot(g, core); front <= core; front++)
            PUSH(v->arena, form, Core_next(g, front));
        for (uint32_t j = tail.count; j-- > 0;)
            PUSH(v->arena, form, tail.at[j]);
        Line_list(v, &line, " ⇒ ", Show_sentence(v, form));
        if (Core_dot(g, core) > 0)
            Line_list(v, &line, " ⇒* ", Show_sentence(v, Symbols_from(form, Core_dot(g, core))));
    }
    return line;
}

static Line left_recursion(const View *v, const Flaw *flaw) {
    bool is_hidden = false;
    FOR_EACH (const CoreId, core, flaw->witness)
        is_hidden = is_hidden || Core_dot(v->g, *core) > 0;
    const char *format = flaw->witness.count > 1 ? _("{1} is left recursive, indirectly: {2}.")
                                                 : _("{1} is left recursive: {2}.");
    return SAY(v,
               is_hidden ? _("{1} is left recursive, hidden behind symbols that can be empty: {2}.")
                         : format,
               Show_symbol(v, flaw->symbol), FlawReport_recursion(v, flaw->witness));
}

/* Where a symbol is used tells why it is out of reach. */
static Line unreachable(const View *v, SymbolId symbol) {
    Indices uses = Grammar_uses(v->g, symbol);
    if (uses.count == 0)
        return SAY(v, _("{1} is unreachable: it stands on no right side."), Show_symbol(v, symbol));
    return SAY(v, _("{1} is unreachable: it is used only by unreachable symbols, as in {2}."),
               Show_symbol(v, symbol), Show_production(v, Core_production(v->g, uses.at[0])));
}

static Line flaw_line(const View *v, const Flaw *flaw) {
    Line symbol = Show_symbol(v, flaw->symbol);
    switch (flaw->kind) {
    case FLAW_UNPRODUCTIVE:
        return SAY(v,
                   _("{1} is unproductive: each of its productions needs an unproductive symbol, "
                     "as {2} does."),
                   symbol, Show_production(v, Grammar_alternatives(v->g, flaw->symbol).at[0]));
    case FLAW_UNREACHABLE:
        return unreachable(v, flaw->symbol);
    case FLAW_CYCLE:
        return SAY(v, _("{1} lies on a cycle, as all else here can be empty: {2}."), symbol,
                   FlawReport_recursion(v, flaw->witness));
    case FLAW_REPEATED:
        return SAY(v, _("{1} is written twice."), Show_production(v, flaw->witness.at[0]));
    case FLAW_LEFT_RECURSION:
        return left_recursion(v, flaw);
    case FLAW_COMMON_PREFIX:
        break;
    }
    return SAY(v, _("{1} and {2} have a common prefix."), Show_production(v, flaw->witness.at[0]),
               Show_production(v, flaw->witness.at[1]));
}

/* That is a flaw of its own, and says more than a common prefix. */
static bool is_written_twice(const Grammar *g, Indices productions) {
    return Indices_equal(Grammar_rhs(g, productions.at[0]), Grammar_rhs(g, productions.at[1]));
}

Lines FlawReport_lines(const View *v) {
    Flaws flaws = Flaws_find(v->arena, v->g, FLAW_COMMON_PREFIX);
    uint32_t counts[FLAW_COMMON_PREFIX + 1] = {0};
    uint32_t left_out = 0;
    Lines lines = {0};
    FOR_EACH (const Flaw, flaw, flaws) {
        if (flaw->kind == FLAW_COMMON_PREFIX && is_written_twice(v->g, flaw->witness))
            continue;
        if (counts[flaw->kind]++ < MOST_FLAWS_OF_A_KIND)
            PUSH(v->arena, lines, flaw_line(v, flaw));
        else
            left_out++;
    }
    if (left_out > 0)
        PUSH(v->arena, lines, Show_more(v, left_out));
    if (flaws.count == 0)
        PUSH(v->arena, lines,
             Line_prose(v, _("There is no useless symbol, no cycle, no left recursion and no "
                             "common prefix.")));
    return lines;
}
