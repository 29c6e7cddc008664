#include "model/descent/program.h"

#include "grammar/recursion.h"

const StepKind STEP_PROCEDURE = {"procedure"};
const StepKind STEP_CASE = {"case"};

bool Program_follows(const Table *table, EntryId entry) {
    return !Table_resolution_against(table, entry);
}

static SetId lookaheads_of(const Construction *c, ProductionId p) {
    SetId set = EMPTY_SET;
    FOR_RANGE (entry, Table_row(c->table, Grammar_lhs(c->g, p) - c->g->nonterminals.first))
        if (Table_action(c->table, entry).target == p && Program_follows(c->table, entry))
            set = Sets_union(c->la->sets, set,
                             Sets_single(c->la->sets, c->table->entries.at[entry].column));
    return set;
}

static void write_case(Program *program, ProductionId p) {
    Construction *c = &program->ll.c;
    SetId lookaheads = lookaheads_of(c, p);
    if (lookaheads == EMPTY_SET)
        return;
    StepId born = History_record(&c->history, &STEP_CASE, program->statements.count, 0);
    PUSH(c->arena, program->statements,
         {STATEMENT_CASE, Grammar_lhs(c->g, p), p, lookaheads, born});
    FOR_EACH (const SymbolId, symbol, Grammar_rhs(c->g, p))
        PUSH(c->arena, program->statements,
             {Grammar_is_terminal(c->g, *symbol) ? STATEMENT_MATCH : STATEMENT_CALL, *symbol, p,
              EMPTY_SET, born});
}

static void write_procedure(Program *program, SymbolId symbol) {
    Construction *c = &program->ll.c;
    StepId born = History_record(&c->history, &STEP_PROCEDURE, program->statements.count, 0);
    program->heads[symbol] = program->statements.count;
    PUSH(c->arena, program->statements, {STATEMENT_HEAD, symbol, NONE, EMPTY_SET, born});
    FOR_EACH (const ProductionId, p, Grammar_alternatives(c->g, symbol))
        write_case(program, *p);
    PUSH(c->arena, program->statements,
         {STATEMENT_ERROR, symbol, NONE, EMPTY_SET, History_count(&c->history) - 1});
    History_end_group(&c->history);
}

/* A conflict leaves the choice open. Settling it does not help against left recursion. */
static bool is_possible(const Construction *c) {
    return c->table->conflicts.count == 0 ||
           (c->options.resolves && Recursion_first_reachable(c->arena, c->g).count == 0);
}

void Program_write(Construction *c) {
    Program *program = (Program *)c;
    History_open(&c->history);
    if (!is_possible(c))
        return;
    program->heads = Arena_nones(c->arena, c->g->symbols.count);
    FOR_RANGE (symbol, c->g->nonterminals)
        write_procedure(program, symbol);
    History_close(&c->history);
}
