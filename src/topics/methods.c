#include "topics/methods.h"

#include "topics/attributes/attributes.h"
#include "topics/cyk/tables.h"
#include "topics/derive/derive_method.h"
#include "topics/descent/tables.h"
#include "topics/earley/earley_method.h"
#include "topics/lalr/tables.h"
#include "topics/language/grammar_tasks.h"
#include "topics/ll/tables.h"
#include "topics/lr/lr_methods.h"
#include "topics/operator/tables.h"
#include "topics/primer/primer_method.h"
#include "topics/regular/regular_methods.h"

static const Method *const LIST[] = {
    &LR0_METHOD,       &SLR1_METHOD,     &LALR1_METHOD,     &LR1_METHOD,      &LR2_METHOD,
    &LR3_METHOD,       &LR4_METHOD,      &LL1_METHOD,       &LL2_METHOD,      &LL3_METHOD,
    &LL4_METHOD,       &FULL_LL2_METHOD, &FULL_LL3_METHOD,  &FULL_LL4_METHOD, &DESCENT_METHOD,
    &BACKTRACK_METHOD, &OPERATOR_METHOD, &EARLEY_METHOD,    &CYK_METHOD,      &DERIVE_METHOD,
    &REWRITE_METHOD,   &DESIGN_METHOD,   &PRIMER_METHOD,    &THOMPSON_METHOD, &SUBSET_METHOD,
    &FOLLOWPOS_METHOD, &MINIMAL_METHOD,  &ELIMINATE_METHOD, &SCAN_METHOD,     &EVALUATE_METHOD,
};

enum { TASKS = 4, OTHERS = 7 };

const Registry METHODS = {
    LIST, COUNT_OF(LIST) - TASKS - OTHERS, TASKS, OTHERS, .usual = "slr1", .cheapest = "lr0"};
