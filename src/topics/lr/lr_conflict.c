#include "topics/lr/lr_conflict.h"

#include "model/lr/lr_construction.h"
#include "model/lr/lr_table.h"
#include "present/show.h"
#include "topics/automaton/show_item.h"
#include "topics/automaton/show_state.h"
#include "topics/table/show_action.h"
#include "topics/table/verdict.h"

enum { MOST_ITEMS = 5 };

Line LrConflict_note(const View *v, Cell cell) {
    Symbols prefix = Automaton_prefix(v->arena, Lr_of(v->c)->automaton, cell.row);
    return SAY(v, _("{1} is reached on {2}. Enter tells why the conflict is there."),
               Show_state(v, Lr_of(v->c)->automaton, cell.row),
               Line_head(v, Show_sentence(v, prefix), 100));
}

static void write_place(Document *d, const View *v, const Explanation *x, Indices entries) {
    Line column = Show_lookahead(v, x->cell.column);

    const Automaton *a = Lr_of(v->c)->automaton;
    Line kind = Verdict_conflict_kind(v, entries);
    Line state = Show_state(v, a, x->cell.row);
    Line where = x->cell.row == 0
                     ? SAY(v, _("The parser is in {1} at the start."), state)
                     : SAY(v, _("The viable prefix {1} leads to {2}."),
                           Show_sentence(v, Automaton_prefix(v->arena, a, x->cell.row)), state);
    Line_list(v, &where, " ",
              v->c->table->by_state
                  ? SAY(v, _("There, these items make {1}:"), kind)
                  : SAY(v, _("There, with {1} next, these items make {2}:"), column, kind));
    Document_text(d, v, where);
}

/* Many lookaheads would hide the item, and the one that matters is named above. */
static Line clashing_item(const View *v, ItemId item) {
    const Automaton *a = Lr_of(v->c)->automaton;
    uint32_t lookaheads = Sets_size(v->c->la->sets, Item_lookaheads(a, item));
    return lookaheads > (v->short_names ? 12 : 4) ? Show_core(v, a->items.at[item].core)
                                                  : Show_item(v, a, item);
}

static Sheet *clash_sheet(const View *v, Indices entries) {
    Sheet *sheet = Sheet_new(v, (Line){0}, 2);

    FOR_EACH (const EntryId, entry, entries) {
        Action action = Table_action(v->c->table, *entry);

        Indices items = LrTable_items_behind(v->arena, v->c, *entry);
        for (uint32_t i = 0; i < MIN(items.count, MOST_ITEMS + 1); i++)
            SHEET_ADD(sheet, i == 0 ? Show_action(v, action) : (Line){0},
                      i == MOST_ITEMS ? Show_sign(v, "…") : clashing_item(v, items.at[i]));
    }
    return sheet;
}

void LrConflict_write_clash(Document *d, const View *v, const Explanation *x) {
    Indices entries = {0};
    FOR_EACH (const Example, example, x->examples)
        PUSH(v->arena, entries, example->entry);
    write_place(d, v, x, entries);
    Document_sheet(d, v, clash_sheet(v, entries));
}

Line LrConflict_place_of_row(const View *v, RowId row) {
    return SAY(v, _("after {1}"),
               Show_sentence(v, Automaton_prefix(v->arena, Lr_of(v->c)->automaton, row)));
}
