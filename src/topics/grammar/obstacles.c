/* What keeps a transformation from being done, or from reaching its goal. */

#include "base/translation.h"
#include "grammar/layers.h"
#include "present/grammar_text.h"
#include "present/lesson/refusal.h"
#include "present/show.h"
#include "topics/tools.h"
#include "tutor/lesson.h"

const char *Rewriting_undeclared(const View *v) {
    Obstacle obstacle = Layers_obstacle(v->arena, v->g);
    if (obstacle.kind != OBSTACLE_UNDECLARED)
        return NULL;
    return Line_text(v->arena, Show_symbols(v, obstacle.undeclared));
}

bool Rewriting_is_possible(const View *v, Transformation kind, Diagnostics *diagnostics) {
    const Grammar *g = v->g;
    ProductionId p = kind == TRANSFORM_LAYERS ? Layers_obstacle(v->arena, g).production
                                              : Grammar_alternatives(g, g->start).at[0];
    if (!v->lesson->exercise->lacks_grammar && Transform_is_possible(v->arena, g, kind))
        return true;
    if (v->lesson->exercise->lacks_grammar)
        Diagnostics_error(diagnostics, (Place){.file = v->lesson->path},
                          _("Write one rule a line, such as: S -> a S b | c"),
                          _("there is no production in this file"));
    else if (kind != TRANSFORM_LAYERS)
        Diagnostics_error(diagnostics, g->productions.at[p].place,
                          _("Give the start symbol a way to derive a string of terminals."),
                          _("no sentence would be left in the language, and so no production"));
    else if (Rewriting_undeclared(v))
        Diagnostics_error(diagnostics, g->productions.at[p].place,
                          _("Give each level a line of %left, %right or %nonassoc with its "
                            "operators, the weakest first."),
                          _("it is not declared how these operators bind: %s"),
                          Rewriting_undeclared(v));
    else
        Diagnostics_error(
            diagnostics, g->productions.at[p].place,
            _("Let one terminal next to the operand settle how it binds, or rewrite it by hand."),
            _("%s is no plain prefix, postfix or binary operator"),
            Line_text(v->arena, Show_production(v, p)));
    return false;
}

typedef struct {
    const Method *method;
    const Grammar *g;
    uint32_t conflicts;
} TableJob;

static void count_conflicts(Arena *arena, void *argument) {
    TableJob *job = argument;
    job->conflicts =
        Method_build(arena, job->method, job->g, (BuildOptions){0})->table->conflicts.count;
}

Line Rewriting_shortfall(const View *v, const Rewrite *r) {
    if (r->kind != TRANSFORM_LL1)
        return (Line){0};
    TableJob job = {Registry_find(v->lesson->catalog->registry, "ll1"), r->after, NONE};
    Arena *scratch = Arena_new(v->arena);
    Stop stop = Arena_try(scratch, count_conflicts, &job);
    Arena_free(scratch);
    if (stop != STOP_NONE)
        return Show_text(v, Refusal_cause(v->arena, "LL(1)", stop));
    if (job.conflicts == 0)
        return (Line){0};
    return SAY(v,
               _("*This did not make it LL(1):* conflicts that are left: {1}. The grammar may be "
                 "ambiguous, or its language may have no LL(1) grammar, or it takes an idea."),
               Show_number(v, job.conflicts));
}
