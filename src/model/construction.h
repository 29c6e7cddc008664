/* Everything that one method makes of one grammar, with its history. */
#ifndef LRTUTOR_MODEL_CONSTRUCTION_H
#define LRTUTOR_MODEL_CONSTRUCTION_H

#include "grammar/regular/subject.h"
#include "model/lr/numbering.h"
#include "model/sets/first.h"
#include "model/table/table.h"

typedef enum { LALR_BY_SIZE, LALR_MERGE, LALR_PROPAGATE } LalrWay;

typedef struct {
    LalrWay lalr;
    bool lr0_by_state;   /* one action a state */
    bool nullable_apart; /* FIRST is shown without the empty string */
    Numbering numbering;
    bool resolves;      /* the usual rule settles conflicts */
    bool recovers;      /* a parser goes on after an error */
    bool items_by_nfa;  /* the LR(0) states are reached by the subset construction */
    uint32_t max_trees; /* that are listed for one sentence */
    Subjects subjects;  /* that the file has beside its grammar */
} BuildOptions;

/* These are tables of functions, which the layers above define. No algorithm looks into them. */
typedef struct Method Method;
typedef struct Phase Phase;

/* The methods of a family share more, in a struct whose first member is the Construction. */
typedef enum { FAMILY_OF_ONE, FAMILY_LR, FAMILY_LL } MethodFamily;

/* What all methods share. Each phase fills in its own part, and one that no phase makes stays NULL.
 */
typedef struct {
    Arena *arena;
    const Grammar *g;
    const Method *method;
    MethodFamily family;
    BuildOptions options;
    uint32_t k;        /* the number of symbols of lookahead */
    bool top_down;     /* its parser builds the tree from the root */
    bool is_augmented; /* the method makes use of production 0 */

    History history;
    VEC(const Phase *) phases; /* one for each of the history's phases */
    Lookaheads *la;
    const First *first;
    const Passes *follow;
    const Table *table;
} Construction;

/* A grammar that needs precedence is not in the class, though its table can be used. */
static inline bool Construction_is_in_class(const Construction *c) {
    return !c->table || (c->table->conflicts.count == 0 && c->table->settlements.count == 0);
}

/* Gives what called for the entry: an item, or in an LL table a production. */
uint32_t Construction_cause(const Construction *c, EntryId entry);

/* True if that row of the other table has the same action under a lookahead that begins alike. */
bool Construction_has_match(const Construction *c, EntryId entry, const Construction *other,
                            RowId other_row);

#endif
