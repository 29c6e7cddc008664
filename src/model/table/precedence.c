#include "model/table/precedence.h"

const StepKind STEP_PRECEDENCE = {"precedence"};

/* Tells whether precedence decides between a shift of the terminal and the reduction, and how. */
static bool choose(Settling settling, Precedence terminal, uint32_t production_level,
                   Winner *winner) {
    uint32_t deciding = settling == SETTLE_AS_CUP ? MAX(terminal.level, production_level)
                                                  : MIN(terminal.level, production_level);
    if (deciding == 0)
        return false;
    if (terminal.level != production_level)
        *winner = terminal.level > production_level ? WINNER_SHIFT : WINNER_REDUCE;
    else if (terminal.assoc == ASSOC_NONASSOC)
        *winner = WINNER_NEITHER;
    else
        *winner = terminal.assoc == ASSOC_LEFT ? WINNER_REDUCE : WINNER_SHIFT;
    return terminal.level != production_level || terminal.assoc != ASSOC_PRECEDENCE;
}

/* Where neither wins, the cell is an error. But as in Bison, two or more other reductions remain,
 * since their conflict is not settled. */
static void strike_losers(Table *table, const Settlement *settlement, Indices entries) {
    if (settlement->winner != WINNER_REDUCE)
        table->entries.at[settlement->reduce].struck = true;
    if (settlement->winner != WINNER_SHIFT)
        table->entries.at[settlement->shift].struck = true;
    uint32_t standing = 0;
    FOR_EACH (const EntryId, entry, entries)
        standing += !table->entries.at[*entry].struck;
    if (settlement->winner == WINNER_NEITHER && standing == 1)
        FOR_EACH (const EntryId, entry, entries)
            table->entries.at[*entry].struck = true;
}

static void record(TableBuilder *b, Settlement settlement, Indices entries) {
    Table *table = b->table;
    settlement.born = History_record(b->history, &STEP_PRECEDENCE, table->settlements.count, 0);
    PUSH(b->history->arena, table->settlements, settlement);
    PUSH(b->history->arena, table->settlement_rows, settlement.cell.row);
    strike_losers(table, &settlement, entries);
}

static uint32_t level_of(const TableBuilder *b, EntryId reduction) {
    return b->g->productions.at[Table_action(b->table, reduction).target].level;
}

void Precedence_settle(TableBuilder *b, Cell cell, Indices entries) {
    Precedence terminal = b->g->symbols.at[Lookaheads_at(b->la, cell.column)->at[0]].precedence;
    EntryId shift = entries.at[0];
    for (uint32_t i = 1; i < entries.count && !b->table->entries.at[shift].struck; i++) {
        Settlement settlement = {.cell = cell, .shift = shift, .reduce = entries.at[i]};
        if (choose(b->g->draft->settling, terminal, level_of(b, entries.at[i]), &settlement.winner))
            record(b, settlement, entries);
    }
}

void Precedence_settle_reductions(TableBuilder *b, Cell cell, Indices entries) {
    EntryId earlier = NONE;
    FOR_EACH (const EntryId, later, entries) {
        if (b->table->entries.at[*later].struck ||
            Table_action(b->table, *later).kind != ACTION_REDUCE)
            continue;
        bool wins = earlier != NONE && level_of(b, earlier) > 0 &&
                    level_of(b, *later) > level_of(b, earlier);
        if (wins)
            record(b, (Settlement){cell, earlier, *later, WINNER_REDUCE, NONE}, entries);
        earlier = wins || earlier == NONE ? *later : earlier;
    }
}
