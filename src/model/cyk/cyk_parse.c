#include "model/cyk/cyk_parse.h"

#include "grammar/normal_forms.h"

const StepKind STEP_NORMAL_FORM = {"normal form"};
const StepKind STEP_READ_BACK = {"read back"};

bool Cyk_needs_normal_form(const Construction *c) {
    return !NormalForm_is_chomsky(c->g) && Transform_is_possible(c->arena, c->g, TRANSFORM_CNF);
}

void Cyk_make_normal_form(Construction *c) {
    CykConstruction *self = (CykConstruction *)c;
    self->normal = Transform_apply(c->arena, c->g, TRANSFORM_CNF, &self->rewrites);
    History_open(&c->history);
    for (uint32_t i = 0; i < self->rewrites.count; i++) {
        History_record_all(&c->history, &STEP_NORMAL_FORM,
                           (Range){0, self->rewrites.at[i]->edits.count}, i);
        History_end_group(&c->history);
    }
    History_end(&c->history);
}

static ProductionId empty_production(const Grammar *g) {
    FOR_EACH (const ProductionId, p, Grammar_alternatives(g, g->start))
        if (Grammar_rhs(g, *p).count == 0)
            return *p;
    return NONE;
}

/* Goes down from the top cell, and gives each node the children that its entry came from. */
static void read_back(Parse *parse, const Triangle *t, CykEntryId top) {
    Indices waiting = {0}; /* a node and its entry in turn */
    parse->tree.root = Tree_add(&parse->tree, t->g->start);
    PUSH(parse->arena, waiting, parse->tree.root);
    PUSH(parse->arena, waiting, top);
    History_open(&parse->history);
    while (waiting.count > 0) {
        CykEntryId id = POP(waiting);
        NodeId node = POP(waiting);
        const CykEntry *entry = &t->entries.at[id];
        NodeId first = Tree_expand(&parse->tree, node, entry->production);
        parse->tree.nodes.at[node].born = History_record(&parse->history, &STEP_READ_BACK, id, 0);
        const uint32_t next[] = {first + 1, entry->right, first, entry->left};
        for (uint32_t i = 0; i < COUNT_OF(next) && entry->left != NONE; i++)
            PUSH(parse->arena, waiting, next[i]);
    }
    History_end(&parse->history);
}

const Parse *CykParse_run(Arena *arena, const Construction *c, ParseRequest request) {
    CykParse *self = PARSE_NEW(CykParse, arena, c, request);
    Parse *parse = &self->parse;
    const Grammar *g = Cyk_of(c)->normal;
    Symbols input = {0};
    FOR_EACH (const SymbolId, terminal, request.sentence)
        PUSH(arena, input, Grammar_find_terminal(g, Grammar_name(c->g, *terminal)));
    parse->tree = Tree_make(arena, g);
    History_open(&parse->history);
    self->triangle = Triangle_build(&parse->history, g, input);
    History_close(&parse->history);
    CykEntryId top =
        input.count > 0 ? Triangle_find(self->triangle, (Stretch){0, input.count}, g->start) : NONE;
    bool is_sentence = input.count > 0 ? top != NONE : empty_production(g) != NONE;
    parse->outcome = is_sentence ? OUTCOME_ACCEPTED : OUTCOME_REJECTED;
    if (top != NONE)
        read_back(parse, self->triangle, top);
    return parse;
}
