#include "topics/conflicts/cure.h"

#include "topics/tools.h"

/* Gives the method to try after this one against a conflict, or NULL. */
const Method *Cure_stronger(const Catalog *catalog, const Method *method) {
    return Registry_find(catalog->registry, method->stronger);
}

typedef struct {
    Catalog *catalog;
    const Construction *c;
    Cell cell;
    const Explanation *explanation;
} ExplainJob;

static Explainer **explainer_of(const ExplainJob *job) {
    return &Catalog_entry(job->catalog, job->c->method)->explainer;
}

static void prepare_explainer(Arena *arena, void *argument) {
    const ExplainJob *job = argument;
    *explainer_of(job) = Explainer_new(arena, job->c);
}

/* Tries the methods from this one on, or only the cheap ones. Gives the first that is not tried. */
static const Method *try_methods(Arena *arena, const ExplainJob *job, Explanation *x,
                                 const Method *method, bool only_cheap) {
    for (; method && (method->is_cheap || !only_cheap) && !x->cure && !x->undecided;
         method = Cure_stronger(job->catalog, method)) {
        const Construction *other = Catalog_try(job->catalog, method);
        if (other)
            Explainer_try_cure(arena, *explainer_of(job), x, other);
        else
            x->undecided = method;
    }
    return method;
}

/* The cheap methods come first. An ambiguity then saves building the costly ones. */
static void explain(Arena *arena, void *argument) {
    ExplainJob *job = argument;
    Explanation *x = Explainer_begin(arena, *explainer_of(job), job->cell);
    const Method *costly =
        try_methods(arena, job, x, Cure_stronger(job->catalog, job->c->method), true);
    if (!x->cure)
        Explainer_find_ambiguity(arena, *explainer_of(job), x);
    if (!Explanation_is_incurable(x))
        try_methods(arena, job, x, costly, false);
    job->explanation = x;
}

const Explanation *Cure_explain(Arena *arena, Catalog *catalog, const Construction *c, Cell cell,
                                Stop *stop) {
    ExplainJob job = {catalog, c, cell, NULL};
    *stop = *explainer_of(&job) ? STOP_NONE : Arena_try(catalog->arena, prepare_explainer, &job);
    if (*stop == STOP_NONE)
        *stop = Arena_try(arena, explain, &job);
    return job.explanation;
}
