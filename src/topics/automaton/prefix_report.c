/* A string of symbols: its path, whether it is a viable prefix, and the items valid for it. */
#include "topics/automaton/tables.h"

#include "model/conflicts/viable_prefix.h"
#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/automaton/show_item.h"
#include "topics/automaton/show_state.h"
#include "topics/automaton/state_sheet.h"

enum { MOST_ITEMS = 30, MOST_LEVELS = 12, LONGEST_PATH = 200 };

static void append(const View *v, Symbols *to, Symbols more) {
    FOR_EACH (const SymbolId, symbol, more)
        PUSH(v->arena, *to, *symbol);
}

static Line form_of(const View *v, Symbols front, Symbols back, uint32_t dot) {
    Symbols form = {0};
    append(v, &form, front);
    append(v, &form, back);
    Line line = {0};
    for (uint32_t i = 0; i <= form.count; i++) {
        if (i == dot)
            Line_list(v, &line, " ", Show_sign(v, v->notation->dot));
        if (i < form.count)
            Line_list(v, &line, " ", Show_symbol(v, form.at[i]));
    }
    return line;
}

/* From the start item down: each production is applied, and what it leaves to the right of the
 * next nonterminal is derived down to terminals, as a rightmost derivation must. */
static Line derivation_of(const View *v, const Validity *validity) {
    Line line = Show_symbol(v, Core_lhs(v->g, LAST(validity->ancestors).core));
    Symbols prefix = {0};
    Symbols tail = {0};
    for (uint32_t level = validity->ancestors.count; level-- > 0;) {
        CoreId core = validity->ancestors.at[level].core;
        Symbols rhs = Grammar_rhs(v->g, Core_production(v->g, core));
        uint32_t dot = prefix.count + Core_dot(v->g, core);
        bool is_shown = level < MOST_LEVELS;
        append(v, &prefix, rhs);
        if (is_shown)
            Line_add(
                v, &line,
                CAT(v,
                    Show_sign(v, level + 1 == MOST_LEVELS && validity->ancestors.count > MOST_LEVELS
                                     ? " ⇒*"
                                     : " ⇒"),
                    Show_text(v, " "), form_of(v, prefix, tail, level == 0 ? dot : NONE)));
        if (level == 0)
            break;
        Symbols rest = Validity_rest(v->arena, validity, level);
        bool was_terminal = true;
        FOR_EACH (const SymbolId, symbol, Core_rest(v->g, core + 1))
            was_terminal = was_terminal && Grammar_is_terminal(v->g, *symbol);
        append(v, &rest, tail);
        tail = rest;
        prefix.count = dot + 1;
        if (is_shown && !was_terminal)
            Line_add(
                v, &line,
                CAT(v, Show_sign(v, " ⇒*"), Show_text(v, " "), form_of(v, prefix, tail, NONE)));
        prefix.count = dot;
    }
    return line;
}

typedef struct {
    const Construction *c;
    Indices path;
    VEC(Validity) found;
} ValidityJob;

static void find_validities(Arena *arena, void *argument) {
    ValidityJob *job = argument;
    Range items = Lr_of(job->c)->automaton->states.at[LAST(job->path)].items;
    for (ItemId item = items.first; item < MIN(items.end, items.first + MOST_ITEMS); item++)
        PUSH(arena, job->found, Prefix_validity(arena, job->c, job->path, item));
}

static Line path_text(const View *v, Indices path, Symbols prefix) {
    uint32_t first = path.count - MIN(path.count, LONGEST_PATH);
    Line line = first > 0 ? Show_sign(v, "… ") : (Line){0};
    for (uint32_t i = first; i < path.count; i++) {
        if (i > first)
            Line_add(v, &line, Show_edge(v, prefix.at[i - 1]));
        Line_add(v, &line, Show_state(v, Lr_of(v->c)->automaton, path.at[i]));
    }
    return SAY(v, _("Path: {1}"), line);
}

static void write_dead_end(Document *d, const View *v, Indices path, Symbols prefix) {
    const Automaton *a = Lr_of(v->c)->automaton;
    Line ways = {0};
    FOR_RANGE (edge, a->states.at[LAST(path)].edges)
        Line_list(v, &ways, ", ", Show_symbol(v, a->edges.at[edge].symbol));
    Line line = SAY(v,
                    _("*{1} is not a viable prefix:* {2} has no edge on {3}, so this can never be "
                      "on the parser's stack."),
                    Show_sentence(v, prefix), Show_state(v, a, LAST(path)),
                    Show_symbol(v, prefix.at[path.count - 1]));
    Line_list(
        v, &line, " ",
        ways.count > 0
            ? SAY(v, _("Its edges are on {1}."), Line_head(v, ways, 200))
            : Line_prose(
                  v, _("It has no edges at all: the handle is complete, and must be reduced.")));
    Document_text(d, v, line);
}

static void write_validity(Document *d, const View *v, const Validity *validity) {
    Line item = Show_plain_item(v, Lr_of(v->c)->automaton, validity->item);
    if (validity->ancestors.count == 0)
        Document_line(
            d, v, BLOCK_ITEM,
            SAY(v, _("{1} is in the state, but a useless symbol leaves no derivation for it."),
                item));
    else
        Document_line(d, v, BLOCK_ITEM,
                      SAY(v, _("{1} because {2}"), item, derivation_of(v, validity)));
}

static Stop explain_prefix(Document *d, const View *v, Symbols prefix) {
    const Automaton *a = Lr_of(v->c)->automaton;
    ValidityJob job = {.c = v->c, .path = Automaton_path(v->arena, a, prefix)};
    Document_text(d, v, path_text(v, job.path, prefix));
    if (job.path.count <= prefix.count) {
        write_dead_end(d, v, job.path, prefix);
        return STOP_NONE;
    }
    Stop stop = Arena_try(v->arena, find_validities, &job);
    if (stop != STOP_NONE)
        return stop;
    Document_text(d, v,
                  SAY(v,
                      _("*{1} is a viable prefix:* it can be on the parser's stack. The items of "
                        "{2} are valid for it. For each there is a rightmost derivation whose last "
                        "step uses its production, with the prefix before the dot:"),
                      Show_sentence(v, prefix), Show_state(v, a, LAST(job.path))));
    FOR_EACH (const Validity, validity, job.found)
        write_validity(d, v, validity);
    Range items = a->states.at[LAST(job.path)].items;
    if (items.end - items.first > job.found.count)
        Document_line(d, v, BLOCK_ITEM, Show_more(v, items.end - items.first - job.found.count));
    return STOP_NONE;
}

static Sheet *state_sheet(const View *v, StateId state) {
    return StateSheet_one(v, Lr_of(v->c)->automaton, state, STATE_WITH_EDGES);
}

const AutomatonKind ITEM_AUTOMATON = {Show_state,  Show_item, Show_edge,
                                      state_sheet, path_text, explain_prefix};
