#include "model/construction.h"

uint32_t Construction_cause(const Construction *c, EntryId entry) {
    return History_at(&c->history, c->table->entries.at[entry].born).cause;
}

bool Construction_has_match(const Construction *c, EntryId entry, const Construction *other,
                            RowId other_row) {
    Action action = Table_action(c->table, entry);
    if (action.kind == ACTION_GOTO || c->table->entries.at[entry].struck)
        return true;
    const Lookahead *column = Lookaheads_at(c->la, c->table->entries.at[entry].column);
    FOR_RANGE (id, Table_row(other->table, other_row)) {
        if (other->table->entries.at[id].struck ||
            !Action_equal(action, Table_action(other->table, id)))
            continue;
        const Lookahead *its = Lookaheads_at(other->la, other->table->entries.at[id].column);
        if (Lookahead_starts(its, column) || Lookahead_starts(column, its))
            return true;
    }
    return false;
}
