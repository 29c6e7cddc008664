/* What the LL methods make of a grammar. */
#ifndef LRTUTOR_MODEL_LL_LL_CONSTRUCTION_H
#define LRTUTOR_MODEL_LL_LL_CONSTRUCTION_H

#include "model/construction.h"
#include "model/ll/contexts.h"
#include "model/ll/select.h"

typedef struct {
    Construction c;
    const Selects *selects;
    const Contexts *contexts; /* the rows of a full LL(k) table */
} LlConstruction;

/* Of a method of another family, every part is empty. */
static inline const LlConstruction *Ll_of(const Construction *c) {
    static const LlConstruction EMPTY;
    return c->family == FAMILY_LL ? (const LlConstruction *)c : &EMPTY;
}

/* Gives the nonterminal of a row of an LL table. */
static inline SymbolId Construction_row_symbol(const Construction *c, RowId row) {
    return Ll_of(c)->contexts ? Ll_of(c)->contexts->list.at[row].symbol
                              : c->g->nonterminals.first + row;
}

/* Gives what follows that nonterminal, as far as the row is concerned. */
static inline SetId Construction_row_follow(const Construction *c, RowId row) {
    return Ll_of(c)->contexts
               ? Ll_of(c)->contexts->list.at[row].follow
               : GrowingSets_final(&c->follow->sets, Construction_row_symbol(c, row));
}

#endif
