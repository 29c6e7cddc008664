/* The attributes of a sentence, value by value. */

#include "model/attributes/evaluation.h"
#include "model/derive/derive.h"
#include "present/lesson/reason.h"
#include "present/scene.h"
#include "present/show.h"
#include "present/tree_picture.h"
#include "topics/attributes/attributes.h"
#include "topics/lalr/tables.h"
#include "topics/tools.h"
#include "tutor/lesson.h"

enum { LONGEST_IN_TREE = 16, LONGEST_IN_TEXT = 100 };

/* The fact is the instance. */
static const StepKind STEP_VALUE = {"value"};

typedef struct {
    Construction c;
    const Construction *settled; /* the parser that chooses among trees, or NULL */
} Evaluating;

typedef struct {
    Parse parse;
    const Parse *found;           /* by which the trees were looked for */
    const Evaluation *results[2]; /* NULL for a tree that there is not */
} Evaluated;

static void prepare(Construction *c) {
    if (c->g->draft->precedences.count > 0 || c->options.resolves)
        ((Evaluating *)c)->settled = Method_build(c->arena, &LALR1_METHOD, c->g, c->options);
}

static const Parse *run(Arena *arena, const Construction *c, ParseRequest request) {
    const Construction *settled = ((const Evaluating *)c)->settled;
    Evaluated *self = PARSE_NEW(Evaluated, arena, c, request);
    self->found = settled ? settled->method->parse(arena, settled, request) : NULL;
    if (!self->found || self->found->outcome > OUTCOME_REJECTED)
        self->found = Derive_find(arena, c->g, request.sentence, 2);
    self->parse.outcome = self->found->outcome;
    if (self->found->outcome == OUTCOME_ACCEPTED) {
        self->parse.tree = self->found->tree;
        self->results[0] = Evaluation_run(arena, Definition_of(c), &self->parse.tree, request);
    }
    if (self->found->trees.list.count > 1)
        self->results[1] =
            Evaluation_run(arena, Definition_of(c), &self->found->trees.list.at[1], request);
    History_open(&self->parse.history);
    for (uint32_t turn = 0; self->results[0] && turn < self->results[0]->order.count; turn++)
        History_record(&self->parse.history, &STEP_VALUE, self->results[0]->order.at[turn], 0);
    History_close(&self->parse.history);
    return &self->parse;
}

static const Evaluation *evaluation_of(const View *v, uint32_t parse) {
    return ((const Evaluated *)v->task->parses.at[parse])->results[0];
}

static const char *attribute_of(const View *v, const Instance *instance) {
    return Pool_text(&Definition_of(v->c)->names,
                     Definition_of(v->c)->rules.at[instance->rule].target.attribute);
}

static Line value_of(const View *v, const Instance *instance, uint32_t width) {
    return Line_of(v, ROLE_TERMINAL,
                   width == NONE ? instance->value.text
                                 : Text_shorten(v->arena, instance->value.text, width));
}

static Line slot_of(const View *v, const Evaluation *e, const Instance *instance) {
    if (instance->target == NONE)
        return Line_of(v, ROLE_WORD, "print");
    return CAT(v, Show_symbol(v, e->tree->nodes.at[instance->target].symbol), Show_sign(v, "."),
               Line_of(v, ROLE_WORD, attribute_of(v, instance)));
}

static TaskStep birth(const View *v, Fact fact) {
    return Task_step_of_move(v->task, fact.member,
                             evaluation_of(v, fact.member)->instances.at[fact.id].turn + 1);
}

static Facts premises(const View *v, Fact fact) {
    Facts facts = {0};
    FOR_EACH (const InstanceId, needed, evaluation_of(v, fact.member)->instances.at[fact.id].needs)
        Facts_add(v->arena, &facts, Fact_of(fact.kind, *needed, fact.member));
    return facts;
}

static Line statement(const View *v, Fact fact) {
    const Evaluation *e = evaluation_of(v, fact.member);
    const Instance *instance = &e->instances.at[fact.id];
    return CAT(v, slot_of(v, e, instance), Show_sign(v, instance->target == NONE ? " " : " = "),
               value_of(v, instance, LONGEST_IN_TEXT));
}

static const FactKind VALUE_FACT = {"value of an attribute", birth, premises, statement, NULL};

static Line name(const View *v) {
    return Line_prose(v, _("Values"));
}

static Line title(const View *v) {
    const char *text = v->parse->request.text;
    return SAY(v, _("Values for {1}"),
               text ? Show_scanned(v, text, (Range){0, (uint32_t)strlen(text)})
                    : Show_sentence(v, v->parse->request.sentence));
}

static Line opening(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*{1}.* We walk the tree from left to right. A rule is used as soon as it is met "
                 "and the values that it needs are there."),
               Line_head(v, title(v), 50));
}

static Line rule_at(const View *v, const Instance *instance) {
    const SemanticRule *rule = &Definition_of(v->c)->rules.at[instance->rule];
    Line line = SAY(v, _("At {1} the rule is  {2}"), Show_production(v, rule->production),
                    Line_of(v, ROLE_TERMINAL, rule->text));
    if (instance->put_in.count == 0)
        return line;
    return SAY(v, _("{1}  with {2}"), line,
               Line_of(v, ROLE_TERMINAL,
                       Text_shorten(v->arena, Text_join(v->arena, instance->put_in, ", "),
                                    LONGEST_IN_TEXT)));
}

static Line computing(const View *v, Step step) {
    return SAY(v, _("{1}. So: {2}"),
               rule_at(v, &evaluation_of(v, v->at.parse)->instances.at[step.fact]),
               statement(v, Fact_of(&VALUE_FACT, step.fact, v->at.parse)));
}

/* Gives the node of the start symbol. */
static NodeId root_of(const Tree *tree) {
    return tree->nodes.at[tree->root].symbol == tree->g->goal
               ? tree->nodes.at[tree->root].first_child
               : tree->root;
}

static Line trouble_of(const View *v, const Evaluation *e) {
    static const char *const FAULTS[] = {
        [FAULT_ZERO] = N_("*Division by zero.* {1}."),
        [FAULT_OVERFLOW] = N_("*A number is too large,* past 2^53. {1}."),
        [FAULT_TYPE] = N_("*A value has the wrong type.* {1}."),
        [FAULT_SIZE] = N_("*A value is past the limit* of 1 MiB. {1}."),
        [FAULT_UNDEFINED] = N_("*No rule gives {2} here.* {1}.")};
    Line cycle = {0};
    for (uint32_t i = 0; e->cycle.count > 0 && i <= e->cycle.count; i++)
        Line_list(v, &cycle, " ← ",
                  slot_of(v, e, &e->instances.at[e->cycle.at[i % e->cycle.count]]));
    if (cycle.count > 0)
        return SAY(v, _("*There is a cycle,* in which each value needs the next: {1}."),
                   Line_head(v, cycle, LONGEST_IN_TEXT));
    if (e->fault == FAULT_NONE)
        return (Line){0};
    return SAY(v, _(FAULTS[e->fault]), rule_at(v, &e->instances.at[e->failed]),
               Line_of(v, ROLE_TERMINAL, e->undefined ? e->undefined : ""));
}

static Line result_of(const View *v, const Evaluation *e) {
    uint32_t width = v->is_screen ? LONGEST_IN_TEXT : NONE;
    Line line = trouble_of(v, e);
    if (line.count > 0)
        return line;
    FOR_EACH (const InstanceId, id, Groups_at(e->of_node, root_of(e->tree)))
        Line_list(v, &line, ", ",
                  SAY(v, "{1} = {2}", slot_of(v, e, &e->instances.at[*id]),
                      value_of(v, &e->instances.at[*id], width)));
    Line printed = {0};
    FOR_EACH (const InstanceId, id, e->order)
        if (e->instances.at[*id].target == NONE)
            Line_list(v, &printed, "  ", value_of(v, &e->instances.at[*id], width));
    if (printed.count > 0)
        Line_list(v, &line, "; ", SAY(v, _("it prints  {1}"), Line_head(v, printed, width)));
    return line.count > 0 ? line : Line_prose(v, _("none"));
}

static Line closing(const View *v, Step step) {
    (void)step;
    const Evaluated *self = (const Evaluated *)v->parse;
    if (!self->results[0])
        return Line_prose(v, _("*Reject.* The sentence has no tree, and so no values."));
    if (self->results[1])
        return SAY(v,
                   _("*The sentence has more than one tree.* The first gives:  {1}  The second "
                     "gives:  {2}"),
                   result_of(v, self->results[0]), result_of(v, self->results[1]));
    return trouble_of(v, self->results[0]).count > 0
               ? trouble_of(v, self->results[0])
               : SAY(v, _("*The result:* {1}"), result_of(v, self->results[0]));
}

static Facts added(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&VALUE_FACT, step.fact, v->at.parse));
}

static const StepRule STEPS[] = {{&STEP_OPEN, opening, NULL},
                                 {&STEP_VALUE, computing, added},
                                 {&STEP_CLOSE, closing, NULL},
                                 {0}};

/* A value that is still to come keeps its room, so that the tree stands still. */
static Line label(const View *v, NodeId node) {
    const Evaluation *e = evaluation_of(v, v->at.parse);
    Line line = Show_symbol(v, e->tree->nodes.at[node].symbol);
    FOR_EACH (const InstanceId, id, Groups_at(e->of_node, node)) {
        const Instance *instance = &e->instances.at[*id];
        bool is_known = instance->turn < v->at.move;
        Line value =
            instance->turn == NONE ? Show_sign(v, "?") : value_of(v, instance, LONGEST_IN_TREE);
        Fact fact = Fact_of(&VALUE_FACT, *id, v->at.parse);
        Line own =
            CAT(v, Line_of(v, ROLE_WORD, attribute_of(v, instance)), Show_sign(v, "="),
                is_known ? value : Show_sign(v, Text_repeat(v->arena, "?", Line_width(value))));
        line = CAT(
            v, line, Show_sign(v, id == Groups_at(e->of_node, node).at ? "." : ","),
            is_known ? Line_about(own, fact, View_light(v, fact, instance->turn + 1 == v->at.move))
                     : Line_as(own, ROLE_QUIET));
    }
    return line;
}

static TreePicture picture_of(const View *v) {
    Tree *tree = Arena_copy(v->arena, &v->parse->tree, sizeof *tree);
    tree->root = root_of(tree);
    return TreePicture_labelled(v, tree, label);
}

static Scene scene(const View *v) {
    const Evaluation *e = evaluation_of(v, v->at.parse);
    Step step = View_own_step(v);
    Sheet *rules =
        DefinitionSheet_make(v, step.kind == &STEP_VALUE ? e->instances.at[step.fact].rule : NONE);
    if (!e)
        return (Scene){.columns = {{rules, NULL}}};
    TreePicture picture = picture_of(v);
    Sheet *tree = TreePicture_sheet(v, &picture, NULL);
    FOR_EACH (const TreeSpot, spot, picture.spots) {
        if (step.kind == &STEP_VALUE && spot->node == e->instances.at[step.fact].node) {
            tree->focus_row = MIN(2 * spot->depth + 2, tree->row_count - 1);
            tree->focus_offset = spot->middle;
        }
    }
    return (Scene){.columns = {{rules, NULL}, {tree, NULL}}, .main = 1};
}

static void print(Document *d, const View *v) {
    TreePicture picture =
        evaluation_of(v, v->at.parse) ? picture_of(v) : (TreePicture){.is_cut = true};
    if (!picture.is_cut)
        d->put(d, v, &(Block){.kind = BLOCK_TREES, .trees = &picture, .number = 1});
    Document_text(d, v, closing(v, (Step){0}));
}

static void print_blank(Document *d, const View *v) {
    Document_line(d, v, BLOCK_SUBHEADING, title(v));
    d->put(d, v, &(Block){.kind = BLOCK_ROOM, .number = 14});
}

static const Phase VALUE_PHASE = {.piece = "tree",
                                  .name = name,
                                  .title = title,
                                  .steps = STEPS,
                                  .scene = scene,
                                  .print = print,
                                  .prints_last_step = true,
                                  .print_blank = print_blank};

static void write_evaluation(Json *j, const View *v, const Evaluated *self) {
    const Evaluation *e = self->results[0];
    const char *outcome = !e ? "rejected" : (self->results[1] ? "ambiguous" : "evaluated");
    if (e && !self->results[1] && (e->cycle.count > 0 || e->fault != FAULT_NONE))
        outcome = e->cycle.count > 0 ? "circular" : "error";
    bool has_values = e && Text_equal(outcome, "evaluated");
    Json_begin(Json_on_new_line(j), "{");
    Json_string(Json_key(j, "outcome"), outcome);
    Json_begin(Json_key(j, "root"), "{");
    Indices at_root = has_values ? Groups_at(e->of_node, root_of(e->tree)) : (Indices){0};
    FOR_EACH (const InstanceId, id, at_root) {
        const Instance *instance = &e->instances.at[*id];
        (instance->value.kind == VALUE_STRING ? Json_string : Json_raw)(
            Json_key(j, attribute_of(v, instance)), instance->value.text);
    }
    Json_end(j, "}");
    Json_begin(Json_key(j, "printed"), "[");
    for (uint32_t turn = 0; has_values && turn < e->order.count; turn++)
        if (e->instances.at[e->order.at[turn]].target == NONE)
            Json_string(j, e->instances.at[e->order.at[turn]].value.text);
    Json_end(j, "]}");
}

void Evaluation_json(Json *j, const View *v) {
    bool has_begun = false;
    FOR_EACH (Task *const, task, v->lesson->tasks) {
        if ((*task)->method != &EVALUATE_METHOD || !(*task)->c)
            continue;
        View own = View_of(*v, (*task)->c);
        if (!has_begun) {
            Json_begin(Json_key(Json_on_new_line(j), "definition"), "{");
            Json_raw(Json_key(j, "s_attributed"),
                     Definition_breaks_s(Definition_of(own.c), v->g) == NONE ? "true" : "false");
            Json_raw(Json_key(j, "l_attributed"),
                     Definition_breaks_l(Definition_of(own.c), v->g) == NONE ? "true" : "false");
            Json_end(j, "}");
            Json_begin(Json_key(j, "evaluations"), "[");
        }
        has_begun = true;
        FOR_EACH (const Parse *const, parse, (*task)->parses)
            write_evaluation(j, &own, (const Evaluated *)*parse);
    }
    if (has_begun)
        Json_end(j, "]");
}

static Line assignment(const View *v, const Task *task) {
    (void)task;
    return Line_prose(
        v, _("*Task.* Draw the tree of each sentence, with the value of each attribute."));
}

static Line verdict(const View *v) {
    return v->parse ? closing(v, (Step){0}) : Line_prose(v, _("*Done.*"));
}

const Method EVALUATE_METHOD = {.key = "evaluate",
                                .name = "Attributes",
                                .title = N_("Attributes"),
                                .group = N_("Translation"),
                                .about = N_("the values on a tree"),
                                .needs = NEEDS_DEFINITION,
                                .k = 1,
                                .lacks_zero = true,
                                .size = sizeof(Evaluating),
                                .prepare = prepare,
                                .phases = {&DEFINITION_PHASE},
                                .parse = run,
                                .parse_phases = {&VALUE_PHASE},
                                .assignment = assignment,
                                .verdict = verdict};
