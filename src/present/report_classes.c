#include "present/report_classes.h"

#include "grammar/flaws.h"
#include "present/reason.h"
#include "present/show.h"
#include "present/show_lr.h"

enum { MOST_FLAWS_OF_A_KIND = 12, MOST_LINKS = 8 };

Line Report_class_name(const View *v, const ClassVerdict *verdict) {
    return Show_text(v, verdict->full_ll ? Method_name(verdict->method)
                                         : Method_class(v->arena, verdict->method));
}

static Line verdict_action(const View *v, Action action) {
    if (action.kind == ACTION_PREDICT)
        return Show_production_number(v, action.target);
    bool has_state = action.kind == ACTION_SHIFT && action.target > 0;
    return Show_verb(v, Verb_of(action.kind), has_state ? Show_number(v, action.target) : (Line){0},
                     action.target);
}

static Line first_conflict(const View *v, const ClassVerdict *verdict) {
    bool is_ll = verdict->method.family == FAMILY_LL;
    Lookahead lookahead = verdict->lookahead;
    Line row = is_ll ? Show_symbol(v, verdict->row) : Show_state_labelled(v, verdict->row);
    if (lookahead.length > 0)
        row = SAY(v, _("{1} on {2}"), row,
                  Show_tight(v, (Symbols){lookahead.at, lookahead.length, 0}));
    return SAY(v, is_ll ? _("{1}: productions {2}, {3}") : "{1}: {2}/{3}", row,
               verdict_action(v, verdict->actions[0]), verdict_action(v, verdict->actions[1]));
}

static Line conflicts_of(const View *v, const ClassVerdict *verdict) {
    if (verdict->full_ll || verdict->answer == ANSWER_YES)
        return (Line){0};
    if (verdict->settled == 0)
        return Show_number(v, verdict->conflicts);
    return SAY(v, _("{1} (+{2} settled)"), Show_number(v, verdict->conflicts),
               Show_number(v, verdict->settled));
}

Sheet *Report_classes(const View *v, const Classes *classes) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Classes")), 5);
    SHEET_HEAD(sheet, Line_prose(v, _("Class")), {0}, Line_prose(v, _("Size")),
               Line_prose(v, _("Conflicts")), Line_prose(v, _("The first")));
    for (uint32_t i = 0; i < CLASS_COUNT; i++) {
        const ClassVerdict *verdict = &classes->verdicts[i];
        Line name = Report_class_name(v, verdict);
        if (verdict->answer == ANSWER_UNDECIDED) {
            SHEET_ADD(sheet, name, Line_of(v, ROLE_QUIET, _("not decided")),
                      Line_prose(v, _("past a limit")));
            continue;
        }
        bool is_in = verdict->answer == ANSWER_YES;
        Line size = Reason_size(v, verdict->method, verdict->size);
        SHEET_ADD(sheet, name, Line_of(v, is_in ? ROLE_GOOD : ROLE_BAD, is_in ? _("yes") : _("no")),
                  verdict->is_larger ? SAY(v, _("{1} or more"), size) : size,
                  conflicts_of(v, verdict), is_in ? (Line){0} : first_conflict(v, verdict));
    }
    return sheet;
}

Line Report_recursion(const View *v, Indices witness) {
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
               is_hidden ? _("{1} is left recursive, hidden behind symbols that can vanish: {2}.")
                         : format,
               Show_symbol(v, flaw->symbol), Report_recursion(v, flaw->witness));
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
        return SAY(v, _("{1} lies on a cycle, as all else here can vanish: {2}."), symbol,
                   Report_recursion(v, flaw->witness));
    case FLAW_REPEATED:
        return SAY(v, _("{1} is written twice."), Show_production(v, flaw->witness.at[0]));
    case FLAW_LEFT_RECURSION:
        return left_recursion(v, flaw);
    default:
        return SAY(v, _("{1} and {2} have a common prefix."),
                   Show_production(v, flaw->witness.at[0]),
                   Show_production(v, flaw->witness.at[1]));
    }
}

Lines Report_flaws(const View *v) {
    Flaws flaws = Flaws_find(v->arena, v->g, FLAW_COMMON_PREFIX);
    uint32_t counts[FLAW_COMMON_PREFIX + 1] = {0};
    uint32_t left_out = 0;
    Lines lines = {0};
    FOR_EACH (const Flaw, flaw, flaws) {
        if (counts[flaw->kind]++ < MOST_FLAWS_OF_A_KIND)
            PUSH(v->arena, lines, flaw_line(v, flaw));
        else
            left_out++;
    }
    if (left_out > 0)
        PUSH(v->arena, lines, Show_count(v, _("and {1} more"), left_out));
    if (flaws.count == 0)
        PUSH(v->arena, lines,
             Line_prose(v, _("There is no useless symbol, no cycle, no left recursion and no "
                             "common prefix.")));
    return lines;
}
