#include "topics/ll/ll_conflict.h"

#include "grammar/derivers.h"
#include "model/ll/ll_construction.h"
#include "model/ll/ll_table.h"
#include "present/show.h"
#include "topics/conflicts/advice.h"
#include "topics/grammar/flaw_report.h"
#include "topics/ll/ll_entries.h"
#include "topics/sets/set_facts.h"
#include "topics/sets/set_reason.h"
#include "topics/table/show_action.h"

enum { MOST_PRODUCTIONS = 6 };

Line LlConflict_note(const View *v, Cell cell) {
    (void)cell;
    return Line_prose(v, _("Enter tells why it is there."));
}

void LlConflict_write_clash(Document *d, const View *v, const Explanation *x) {
    Document_text(d, v,
                  SAY(v,
                      _("With {1} on top of the stack and {2} next, the parser cannot choose "
                        "between these productions:"),
                      Show_row(v, x->cell.row), Show_lookahead(v, x->cell.column)));
    Sheet *sheet = Sheet_new(v, (Line){0}, 2);
    FOR_EACH (const Example, example, x->examples) {
        ProductionId p = Table_action(v->c->table, example->entry).target;
        SHEET_ADD(sheet, Show_production_number(v, p), Show_production(v, p));
    }
    Document_sheet(d, v, sheet);
}

static Line ll_source(const View *v, const Explanation *x, EntryId entry) {
    ProductionId p = Table_action(v->c->table, entry).target;

    Line column = Show_lookahead(v, x->cell.column);
    bool by_follow = LlTable_is_by_follow(v->arena, v->c, entry);
    if (by_follow && Ll_of(v->c)->contexts)
        return SAY(v, _("{1} goes under each member of {2}."), Show_production(v, p),
                   LlEntries_columns(v, x->cell.row, p));
    if (!by_follow)
        return SAY(v, _("{1} can begin with {2}: {3}."), Show_production(v, p), column,
                   SetReason_first_formula(v, Grammar_rhs(v->g, p), (Line){0}, EMPTY_SET));
    Facts premises = SetFacts_first_then_follow(v, x->cell.column, v->g->productions.at[p].first,
                                                v->c->table->entries.at[entry].born);
    Line line = SAY(
        v,
        LAST(premises).member == x->cell.column
            ? _("{1} can be empty, and then what follows {2} comes next.")
            : _("{1} can be shorter than the lookahead, and then what follows {2} completes it."),
        Show_production(v, p), Show_row(v, x->cell.row));
    Line_list(v, &line, " ", SetReason_follow_chain(v, LAST(premises).id, LAST(premises).member));
    return line;
}

void LlConflict_write_cause(Document *d, const View *v, const Explanation *x) {
    Line symbol = Show_symbol(v, Construction_row_symbol(v->c, x->cell.row));
    if (x->ll_cause == LL_LEFT_RECURSION)
        Document_text(d, v,
                      SAY(v,
                          _("*Left recursion.* {1} derives a string that begins with itself: {2}. "
                            "So the recursive alternative can begin with all that the others begin "
                            "with, and the next terminals cannot tell how often to use it."),
                          symbol, FlawReport_recursion(v, x->recursion)));
    else if (x->ll_cause == LL_FIRST_FOLLOW)
        Document_text(d, v,
                      SAY(v,
                          _("*FIRST/FOLLOW.* What comes next may be the beginning of {1}, or it "
                            "may be what follows {1}."),
                          symbol));
    else
        Document_text(d, v,
                      SAY(v, _("*FIRST/FIRST.* Alternatives of {1} can begin alike."), symbol));
    for (uint32_t i = 0; i < MIN(x->examples.count, MOST_PRODUCTIONS); i++)
        Document_line(d, v, BLOCK_ITEM, ll_source(v, x, x->examples.at[i].entry));
}

static bool has_common_prefix(const View *v, const Explanation *x) {
    Indices firsts = {0};
    FOR_EACH (const Example, example, x->examples) {
        SymbolId first = Core_next(
            v->g, v->g->productions.at[Table_action(v->c->table, example->entry).target].first);
        if (first != NONE && Indices_find(&firsts, first) != NONE)
            return true;
        PUSH(v->arena, firsts, first);
    }
    return false;
}

static void advise_rewriting(Document *d, const View *v, const Explanation *x) {
    static const Transformation WITHOUT_EMPTY[] = {TRANSFORM_EPSILON, TRANSFORM_LEFT_FACTOR};
    if (x->ll_cause == LL_LEFT_RECURSION)
        Advice_to_transform(d, v,
                            _("Remove the left recursion ({1}). No LL(k) "
                              "table can have it."),
                            &(Transformation){TRANSFORM_LEFT_RECURSION}, 1);
    else if (has_common_prefix(v, x))
        Advice_to_transform(d, v,
                            _("Left-factor ({1}), which puts the choice off "
                              "until after the common prefix."),
                            &(Transformation){TRANSFORM_LEFT_FACTOR}, 1);
    else if (x->ll_cause == LL_FIRST_FIRST && !x->ambiguous)
        Advice_to_transform(
            d, v,
            _("Replace the nonterminals at the front by their alternatives. Where a "
              "common prefix then shows, left-factor. \"Make it LL(1)\" does both ({1})."),
            &(Transformation){TRANSFORM_LL1}, 1);
    else if (!x->ambiguous && Derivers_nullable(v->arena, v->g).order.count > 0)
        Advice_to_transform(d, v, _("Remove the empty productions, and then left-factor ({1})."),
                            WITHOUT_EMPTY, COUNT_OF(WITHOUT_EMPTY));
}

void LlConflict_write_advice(Document *d, const View *v, const Explanation *x) {
    advise_rewriting(d, v, x);
    if (!x->ambiguous && !x->cure)
        Document_item(d, v,
                      SAY(v,
                          _("Or try an LR method, which decides only after it has read a whole "
                            "right side. The classes ({1}) tell whether one will do."),
                          Show_key_or_option(v, "k", "Classes", "--classify")));
}

Line LlConflict_place_of_row(const View *v, RowId row) {
    return SAY(v, _("where {1} is followed by {2}"),
               Show_symbol(v, Construction_row_symbol(v->c, row)),
               Show_set(v, Construction_row_follow(v->c, row)));
}
