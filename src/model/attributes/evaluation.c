#include "model/attributes/evaluation.h"

#include "base/text.h"

typedef struct {
    Arena *arena;
    const Definition *d;
    Evaluation *e;
    Pool slots;           /* of a node and an attribute */
    Indices definers;     /* by slot */
    const char **lexemes; /* by node; NULL for a nonterminal */
    uint32_t temporaries;
    uint32_t labels;
} Evaluator;

static NodeId node_at(const Tree *tree, NodeId parent, uint32_t occurrence) {
    NodeId node = occurrence == 0 ? parent : tree->nodes.at[parent].first_child;
    for (uint32_t i = 1; i < occurrence; i++)
        node = tree->nodes.at[node].next_sibling;
    return node;
}

/* Adds the rules that stand at this position. One for an inherited attribute comes before its
 * symbol. */
static void add_instances(Evaluator *w, NodeId node, uint32_t position) {
    FOR_EACH (const SemanticRuleId, id,
              Groups_at(w->d->rules_of, w->e->tree->nodes.at[node].production)) {
        const SemanticRule *rule = &w->d->rules.at[*id];
        if (MIN(rule->position, rule->target.occurrence - 1) != position)
            continue;
        NodeId target = rule->target.occurrence == NONE
                            ? NONE
                            : node_at(w->e->tree, node, rule->target.occurrence);
        if (target != NONE &&
            Pool_add(&w->slots, (uint32_t[]){target, rule->target.attribute}, 2 * sizeof(uint32_t)))
            PUSH(w->arena, w->definers, w->e->instances.count);
        PUSH(w->arena, w->e->instances,
             {.rule = *id, .node = node, .target = target, .turn = NONE});
    }
}

typedef struct {
    NodeId node;
    NodeId child; /* the next to be visited */
    uint32_t position;
} Visit;

static void walk(Evaluator *w, ParseRequest request) {
    const Tree *tree = w->e->tree;
    VEC(Visit) path = {0};
    PUSH(w->arena, path, {tree->root, tree->nodes.at[tree->root].first_child, 0});
    for (uint32_t token = 0; path.count > 0;) {
        Visit visit = POP(path);
        const Node *node = &tree->nodes.at[visit.node];
        if (node->production == NONE) {
            const Range *place =
                request.places && token < request.sentence.count ? &request.places[token] : NULL;
            w->lexemes[visit.node] =
                place ? Text_copy(w->arena, request.text + place->first, place->end - place->first)
                      : Grammar_name(tree->g, node->symbol);
            token++;
            continue;
        }
        add_instances(w, visit.node, visit.position);
        if (visit.child == NONE)
            continue;
        PUSH(w->arena, path,
             {visit.node, tree->nodes.at[visit.child].next_sibling, visit.position + 1});
        PUSH(w->arena, path, {visit.child, tree->nodes.at[visit.child].first_child, 0});
    }
}

/* Gives NONE if no rule defines the attribute. */
static InstanceId definer_of(const Evaluator *w, const Instance *user, AttributeUse reference) {
    const uint32_t key[] = {node_at(w->e->tree, user->node, reference.occurrence),
                            reference.attribute};
    uint32_t slot = Pool_find(&w->slots, key, sizeof key);
    return slot < w->definers.count ? w->definers.at[slot] : NONE;
}

static void link_instances(Evaluator *w) {
    Indices targets = {0};
    FOR_EACH (Instance, instance, w->e->instances) {
        PUSH(w->arena, targets, instance->target);
        FOR_RANGE (id, w->d->rules.at[instance->rule].formulas) {
            const Formula *formula = &w->d->formulas.at[id];
            InstanceId needed = formula->kind == FORMULA_REFERENCE
                                    ? definer_of(w, instance, formula->reference)
                                    : NONE;
            if (needed != NONE && Indices_find(&instance->needs, needed) == NONE)
                PUSH(w->arena, instance->needs, needed);
            Budget_spend(Arena_budget(w->arena), 2);
        }
    }
    w->e->of_node = Groups_make(w->arena, targets.at, targets.count, w->e->tree->nodes.count);
}

static Fault look_up(Evaluator *w, Instance *user, const Formula *formula, Value *value) {
    static const char *const TEXTS[] = {"lexeme", "name", "text", "entry", NULL};
    static const char *const NUMBERS[] = {"lexval", "val", "value", NULL};
    InstanceId definer = definer_of(w, user, formula->reference);
    const char *lexeme = w->lexemes[node_at(w->e->tree, user->node, formula->reference.occurrence)];
    const char *name = Pool_text(&w->d->names, formula->reference.attribute);
    if (definer == NONE && !(lexeme && (Text_among(name, TEXTS) || Text_among(name, NUMBERS)))) {
        w->e->undefined = formula->text;
        return FAULT_UNDEFINED;
    }
    if (definer != NONE)
        *value = w->e->instances.at[definer].value;
    else
        *value = Text_among(name, NUMBERS) ? Value_of_lexeme(w->arena, lexeme)
                                           : (Value){VALUE_STRING, 0, lexeme};
    PUSH(w->arena, user->put_in, Text_format(w->arena, "%s = %.120s", formula->text, value->text));
    return FAULT_NONE;
}

/* Of the two branches of "if", only the one that is chosen is worked out. */
// NOLINTNEXTLINE(misc-no-recursion): the reader limits the size of a rule.
static Fault compute(Evaluator *w, Instance *user, FormulaId id, Value *value) {
    const Formula *formula = &w->d->formulas.at[id];
    if (formula->kind == FORMULA_REFERENCE)
        return look_up(w, user, formula, value);
    if (formula->kind == FORMULA_NUMBER || formula->kind == FORMULA_STRING) {
        *value = formula->kind == FORMULA_NUMBER ? Value_of_lexeme(w->arena, formula->text)
                                                 : (Value){VALUE_STRING, 0, formula->text};
        return formula->kind == FORMULA_NUMBER && value->kind != VALUE_NUMBER ? FAULT_OVERFLOW
                                                                              : FAULT_NONE;
    }
    bool is_temporary = Text_among(formula->text, (const char *const[]){"newtemp", NULL});
    if (is_temporary || Text_among(formula->text, (const char *const[]){"newlabel", NULL})) {
        *value = (Value){VALUE_STRING, 0,
                         is_temporary ? Text_format(w->arena, "t%u", ++w->temporaries)
                                      : Text_format(w->arena, "L%u", ++w->labels)};
        return FAULT_NONE;
    }
    Values operands = {0};
    FOR_EACH (const FormulaId, operand, formula->operands) {
        Fault fault = compute(w, user, *operand, value);
        if (fault != FAULT_NONE)
            return fault;
        if (formula->kind == FORMULA_OPERATOR && formula->operands.count == 3)
            return value->kind == VALUE_TRUTH
                       ? compute(w, user, operand[value->number > 0 ? 1 : 2], value)
                       : FAULT_TYPE;
        PUSH(w->arena, operands, *value);
    }
    return Value_apply(w->arena, formula->text, formula->kind == FORMULA_OPERATOR, operands, value);
}

/* Evaluates the instance, after all that it needs. Gives false at a cycle or a fault. */
static bool demand(Evaluator *w, InstanceId first, bool *is_waiting) {
    Evaluation *e = w->e;
    Indices waiting = {0};
    PUSH(w->arena, waiting, first);
    while (waiting.count > 0) {
        Instance *own = &e->instances.at[LAST(waiting)];
        is_waiting[LAST(waiting)] = true;
        InstanceId needed = NONE;
        FOR_EACH (const InstanceId, other, own->needs)
            needed = needed == NONE && e->instances.at[*other].turn == NONE ? *other : needed;
        if (needed != NONE && is_waiting[needed]) {
            uint32_t place = Indices_find(&waiting, needed);
            e->cycle = (Indices){waiting.at + place, waiting.count - place, 0};
            return false;
        }
        if (needed != NONE) {
            PUSH(w->arena, waiting, needed);
            continue;
        }
        e->failed = POP(waiting);
        e->fault = compute(w, own, w->d->rules.at[own->rule].formulas.end - 1, &own->value);
        if (e->fault != FAULT_NONE)
            return false;
        own->turn = e->order.count;
        PUSH(w->arena, e->order, e->failed);
    }
    return true;
}

const Evaluation *Evaluation_run(Arena *arena, const Definition *d, const Tree *tree,
                                 ParseRequest request) {
    Evaluator w = {.arena = arena,
                   .d = d,
                   .e = NEW(arena, Evaluation),
                   .slots = Pool_make(arena),
                   .lexemes = NEW_ARRAY(arena, const char *, tree->nodes.count)};
    w.e->tree = tree;
    walk(&w, request);
    link_instances(&w);
    bool *is_waiting = NEW_ARRAY(arena, bool, w.e->instances.count + 1);
    for (InstanceId id = 0; id < w.e->instances.count; id++)
        if (w.e->instances.at[id].turn == NONE && !demand(&w, id, is_waiting))
            break;
    return w.e;
}
