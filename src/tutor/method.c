#include "tutor/method.h"

#include "tutor/phase.h"

Construction *Method_prepare(Arena *arena, const Method *method, const Grammar *g,
                             BuildOptions options) {
    Construction *c = Arena_alloc(arena, MAX(method->size, sizeof *c));
    *c = (Construction){.arena = arena,
                        .g = g,
                        .method = method,
                        .family = method->family,
                        .options = options,
                        .k = method->k,
                        .top_down = method->top_down,
                        .is_augmented = !method->lacks_zero && !g->lacks_zero,
                        .history.arena = arena,
                        .la = Lookaheads_new(arena, g, method->k)};
    c->options.recovers = options.recovers && method->recovers;
    if (method->prepare)
        method->prepare(c);
    return c;
}

/* Runs the method's phases on the grammar. */
const Construction *Method_build(Arena *arena, const Method *method, const Grammar *g,
                                 BuildOptions options) {
    Construction *c = Method_prepare(arena, method, g, options);
    for (const Phase *const *phase = method->phases; *phase; phase++) {
        if ((*phase)->is_needed && !(*phase)->is_needed(c))
            continue;
        (*phase)->build(c);
        PUSH(arena, c->phases, *phase);
        assert(c->phases.count == c->history.phases.count);
    }
    return c;
}

const char *Method_class(const Method *method) {
    return method->class_name ? _(method->class_name) : method->name;
}

const char *Method_title(const Method *method) {
    return method->title ? _(method->title) : method->name;
}

bool Method_has_grids(const Method *method) {
    return method->parts && !method->asks_for_grammar;
}
