#include "topics/conflicts/advice.h"

#include "grammar/flaws.h"
#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/table/verdict.h"
#include "topics/tools.h"

/* True if it is only useless symbols that call for all but one of the actions. */
bool Advice_blames_useless(const View *v, const Explanation *x) {
    bool is_exact = v->c->top_down || Lr_of(v->c)->reduces == REDUCE_UNDER_LOOKAHEADS;
    return Explanation_real_actions(x) < 2 && (is_exact || !x->cure) &&
           Flaws_find(v->arena, v->g, FLAW_UNREACHABLE).count > 0;
}

typedef struct {
    const Construction *c;
    const Transformation *kinds;
    uint32_t count;
    uint32_t conflicts;
} TrialJob;

static void try_out(Arena *arena, void *argument) {
    TrialJob *job = argument;
    const Grammar *g = job->c->g;
    Rewrites done = {0};
    for (uint32_t i = 0; i < job->count; i++)
        g = Transform_apply(arena, g, job->kinds[i], &done);
    job->conflicts = Method_build(arena, job->c->method, g,
                                  (BuildOptions){.lalr = job->c->options.lalr,
                                                 .lr0_by_state = job->c->options.lr0_by_state})
                         ->table->conflicts.count;
}

/* Gives NONE if it is not tried. */
static uint32_t conflicts_after(const View *v, const Transformation *kinds, uint32_t count) {
    enum { MOST_PRODUCTIONS = 60 };
    TrialJob job = {v->c, kinds, count, NONE};
    Arena *scratch = Arena_new(v->arena);
    if (v->g->productions.count <= MOST_PRODUCTIONS &&
        Transform_is_possible(scratch, v->g, kinds[0]))
        Arena_try(scratch, try_out, &job);
    Arena_free(scratch);
    return job.conflicts;
}

void Advice_to_transform(Document *d, const View *v, const char *advice,
                         const Transformation *kinds, uint32_t count) {
    Strings options = {0};
    for (uint32_t i = 0; i < count; i++)
        PUSH(v->arena, options,
             Text_format(v->arena, "--transform %s", Transformation_key(kinds[i])));
    Line line =
        SAY(v, advice, Show_key_or_option(v, "t", "Transform", Text_join(v->arena, options, " ")));
    uint32_t conflicts = conflicts_after(v, kinds, count);
    if (conflicts == 0)
        Line_list(v, &line, " ", Line_prose(v, _("That leaves no conflict.")));
    else if (conflicts != NONE)
        Line_list(v, &line, " ",
                  SAY(v, _("The new table has {1}, so more work is needed."),
                      Verdict_conflict_count(v, conflicts)));
    Document_item(d, v, line);
}

Indices Advice_helpful_transformations(const View *v) {
    static const Transformation KINDS[] = {TRANSFORM_USELESS, TRANSFORM_LEFT_RECURSION,
                                           TRANSFORM_LEFT_FACTOR, TRANSFORM_EPSILON,
                                           TRANSFORM_UNIT};
    Indices helpful = {0};
    for (uint32_t i = 0; i < COUNT_OF(KINDS); i++)
        if (conflicts_after(v, &KINDS[i], 1) < v->c->table->conflicts.count)
            PUSH(v->arena, helpful, KINDS[i]);
    if (v->c->top_down && conflicts_after(v, &(Transformation){TRANSFORM_LL1}, 1) == 0)
        PUSH(v->arena, helpful, TRANSFORM_LL1);
    return helpful;
}
