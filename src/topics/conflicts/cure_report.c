#include "topics/conflicts/cure_report.h"

#include "model/ll/ll_construction.h"
#include "present/show.h"
#include "topics/table/show_action.h"
#include "topics/table/table_kind.h"
#include "topics/tools.h"

enum { MOST_ROWS = 6 };

/* Gives the lookaheads that begin like the conflict's, under which these rows take the action. */
static SetId cure_columns(const View *v, const Explanation *x, Indices rows, EntryId ours) {
    const Construction *cure = x->cure;
    SetDraft draft = Sets_draft(cure->la->sets);
    FOR_EACH (const RowId, row, rows) {
        FOR_RANGE (entry, Table_row(cure->table, *row)) {
            uint32_t column = cure->table->entries.at[entry].column;
            if (!cure->table->entries.at[entry].struck &&
                Action_equal(Table_action(cure->table, entry), Table_action(v->c->table, ours)) &&
                Lookahead_starts(Lookaheads_at(cure->la, column),
                                 Lookaheads_at(v->c->la, x->cell.column)))
                SetDraft_add(draft, column);
        }
    }
    return SetDraft_finish(draft);
}

/* True if the lookaheads alone tell the actions apart, whichever row the parser is in. */
static bool are_apart_everywhere(const View *v, const Explanation *x) {
    Sets *sets = x->cure->la->sets;
    SetId taken = EMPTY_SET;
    FOR_EACH (const Example, example, x->examples) {
        SetId columns = cure_columns(v, x, x->cure_rows, example->entry);
        if (Sets_meet(sets, taken, columns))
            return false;
        taken = Sets_union(sets, taken, columns);
    }
    return true;
}

static Lines actions_in(const View *v, const Explanation *x, Indices rows) {
    View cure = View_of(*v, x->cure);
    Lines lines = {0};
    FOR_EACH (const Example, example, x->examples) {
        SetId columns = cure_columns(v, x, rows, example->entry);
        if (columns != EMPTY_SET)
            PUSH(v->arena, lines,
                 SAY(v, _("{1} goes under {2}"), Show_action_in_words(v, example->entry),
                     Show_set(&cure, columns)));
    }
    return lines;
}

static void write_by_place(Document *d, const View *v, const Explanation *x) {
    View cure = View_of(*v, x->cure);
    uint32_t count = 0;
    FOR_EACH (RowId, row, x->cure_rows) {
        Lines actions = actions_in(v, x, (Indices){row, 1, 0});
        Line all = {0};
        FOR_EACH (const Line, action, actions)
            Line_list(v, &all, "; ", *action);
        if (actions.count > 0 && count++ < MOST_ROWS)
            Document_item(d, v,
                          SAY(v, "{1}: {2}", TableKind_of(&cure)->place_of_row(&cure, *row), all));
    }
    if (count > MOST_ROWS)
        Document_item(d, v, Show_more(v, count - MOST_ROWS));
}

static void write_mixed_contexts(Document *d, const View *v, const Explanation *x) {
    Line symbol = Show_row(v, x->cell.row);
    Document_text(d, v,
                  SAY(v,
                      _("*{1} mixes contexts.* The strong table has one row for {2}, with all that "
                        "follows it anywhere. But in no one place can two of these productions go "
                        "on with {3}, so {4} symbols of lookahead are enough here:"),
                      Show_follow(v, symbol), symbol, Show_lookahead(v, x->cell.column),
                      Show_number(v, v->c->k)));
    write_by_place(d, v, x);
}

static void write_short_lookahead(Document *d, const View *v, const Explanation *x) {
    uint32_t k = v->c->la->k;
    bool by_place = !are_apart_everywhere(v, x);
    Line line = Show_count(v,
                           PLURAL("*One symbol of lookahead is too few.*",
                                  "*{1} symbols of lookahead are too few.*", k),
                           k);
    Line_list(
        v, &line, " ",
        SAY(v,
            by_place ? _("Which action is right shows only further on, and depends on the place "
                         "too. With {1} symbols in sight:")
                     : _("Which action is right shows only further on. With {1} symbols in sight:"),
            Show_number(v, x->cure->la->k)));
    Document_text(d, v, line);
    if (by_place) {
        write_by_place(d, v, x);
        return;
    }
    Lines actions = actions_in(v, x, x->cure_rows);
    FOR_EACH (const Line, action, actions)
        Document_item(d, v, *action);
}

void CureReport_write(Document *d, const View *v, const Explanation *x) {
    if (!x->cure || Explanation_real_actions(x) < 2)
        return;
    if (x->cure->k > v->c->la->k)
        write_short_lookahead(d, v, x);
    else if (Ll_of(x->cure)->contexts)
        write_mixed_contexts(d, v, x);
}
