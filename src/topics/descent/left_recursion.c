#include "topics/descent/left_recursion.h"

#include "grammar/recursion.h"
#include "present/show.h"

Line LeftRecursion_told(const View *v) {
    Indices witness = Recursion_first_reachable(v->arena, v->g);
    Line productions = {0};
    FOR_EACH (const CoreId, core, witness)
        Line_list(v, &productions, ", ", Show_production(v, Core_production(v->g, *core)));
    if (witness.count == 0)
        return productions;
    return SAY(v,
               _("*{1} is left recursive,* by {2}. A descent could expand it again and again "
                 "without reading anything. Remove the left recursion first."),
               Show_symbol(v, Core_lhs(v->g, witness.at[0])),
               Line_head(v, productions, v->is_screen ? 70 : NONE));
}
