#include "model/operator/relations.h"

#include "model/operator/precedence_table.h"
#include "model/parse/tree.h"

const StepKind STEP_RELATION = {"relation"};
const StepKind STEP_STRIKE_RELATION = {"strike relation"};

static void relate(PrecedenceTable *t, SymbolId left, Relation relation, SymbolId right,
                   CoreId cause) {
    RelationId *place = &PrecedenceTable_cell(t, left, right)[relation];
    Budget_spend(Arena_budget(t->c.arena), 1);
    if (*place != NONE)
        return;
    *place = t->entries.count;
    PUSH(t->c.arena, t->entries,
         {left, right, relation, cause,
          History_record(&t->c.history, &STEP_RELATION, *place, cause), NONE});
}

/* Relates what three symbols in a row give from the first one on. The third may be NONE. */
static void relate_neighbours(PrecedenceTable *t, const SymbolId *symbols, CoreId cause) {
    const Grammar *g = t->c.g;
    const Sets *sets = t->c.la->sets;
    if (Grammar_is_nonterminal(g, symbols[0])) {
        FOR_EACH_MEMBER (last, sets, GrowingSets_final(&t->edges[RIGHTMOST].sets, symbols[0]))
            relate(t, last, RELATION_TAKES, symbols[1], cause);
    } else if (Grammar_is_terminal(g, symbols[1])) {
        relate(t, symbols[0], RELATION_EQUALS, symbols[1], cause);
    } else {
        FOR_EACH_MEMBER (first, sets, GrowingSets_final(&t->edges[LEFTMOST].sets, symbols[1]))
            relate(t, symbols[0], RELATION_YIELDS, first, cause);
        if (symbols[2] != NONE)
            relate(t, symbols[0], RELATION_EQUALS, symbols[2], cause);
    }
}

static void strike(PrecedenceTable *t, RelationId id) {
    t->entries.at[id].struck = History_record(&t->c.history, &STEP_STRIKE_RELATION, id, 0);
}

/* Where < and > both hold, the declared precedence of the two terminals decides, as in yacc. */
static void settle(PrecedenceTable *t, SymbolId left, SymbolId right) {
    const RelationId *cell = PrecedenceTable_cell(t, left, right);
    Precedence a = t->c.g->symbols.at[left].precedence;
    Precedence b = t->c.g->symbols.at[right].precedence;
    if (cell[RELATION_YIELDS] == NONE || cell[RELATION_TAKES] == NONE || a.level == 0 ||
        b.level == 0 || (a.level == b.level && a.assoc == ASSOC_PRECEDENCE))
        return;
    if (a.level > b.level || (a.level == b.level && a.assoc != ASSOC_RIGHT))
        strike(t, cell[RELATION_YIELDS]);
    if (a.level < b.level || (a.level == b.level && a.assoc != ASSOC_LEFT))
        strike(t, cell[RELATION_TAKES]);
}

static void find_conflicts(PrecedenceTable *t) {
    Arena *scratch = Arena_new(t->c.arena);
    for (RelationId id = 0; id < t->entries.count; id++)
        if (t->entries.at[id].relation == RELATION_YIELDS)
            settle(t, t->entries.at[id].left, t->entries.at[id].right);
    for (RelationId id = 0; id < t->entries.count; id++) {
        Indices standing =
            PrecedenceTable_standing(scratch, t, t->entries.at[id].left, t->entries.at[id].right);
        if (standing.count > 1 && standing.at[0] == id)
            PUSH(t->c.arena, t->conflicts, id);
    }
    Arena_free(scratch);
}

void Relations_build(Construction *c) {
    PrecedenceTable *t = (PrecedenceTable *)c;
    const Grammar *g = c->g;
    t->cells = Arena_nones(c->arena, (size_t)(g->end + 1) * (g->end + 1) * RELATION_COUNT);
    History_open(&c->history);
    for (CoreId core = g->productions.at[1].first; core < g->after_dot.count; core++) {
        if (Core_next(g, core) == NONE)
            History_end_group(&c->history);
        else if (Core_next(g, core + 1) != NONE)
            relate_neighbours(t, &g->after_dot.at[core], core);
    }
    const SymbolId whole[] = {g->end, g->start, g->end, NONE};
    relate_neighbours(t, whole, NONE);
    relate_neighbours(t, whole + 1, NONE);
    find_conflicts(t);
    History_close(&c->history);
}
