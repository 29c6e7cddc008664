/* The conflicts of a table, a line each. */
#include "topics/table/entry_reason.h"
#include "topics/table/show_action.h"
#include "topics/table/table_kind.h"
#include "topics/table/verdict.h"
#include "topics/tools.h"

static void make_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    (void)sheet;
    const Table *table = v->c->table;
    cells[0] = table->conflicts.count > 0 ? Show_conflict(v, table->conflicts.at[row])
                                          : Show_cell(v, table->settlements.at[row].cell);
}

Sheet *ConflictList_sheet(const View *v) {
    uint32_t conflicts = v->c->table->conflicts.count;
    Sheet *sheet = Sheet_new(
        v,
        conflicts > 0 ? Verdict_conflict_count(v, conflicts)
                      : Line_prose(v, _("None is left; these were settled by precedence")),
        1);
    sheet->make = make_row;
    sheet->row_count = conflicts > 0 ? conflicts : v->c->table->settlements.count;
    return sheet;
}

Line ConflictList_note(const View *v, uint32_t row) {
    const Table *table = v->c->table;
    if (table->conflicts.count > 0)
        return TableKind_of(v)->conflict_note(v, table->conflicts.at[row]);
    return EntryReason_of_settlement(v,
                                     History_at(&v->c->history, table->settlements.at[row].born));
}
