/* The two phases with which a machine comes to be: from an expression, or as it was written. */

#include "present/figure_sheet.h"
#include "present/tree_picture.h"
#include "topics/automaton/show_state.h"
#include "topics/regular/regular.h"
#include "topics/regular/show_machine.h"

enum { MOST_DRAWN_NODES = 300 };

/* The piece of one node is made, which is the fact. */
static const StepKind STEP_PIECE = {"piece of the NFA"};

TreePicture RegexTree_picture(const View *v, const Regex *regex,
                              Line (*label)(const View *v, RegexId node)) {
    Tree *tree = NEW(v->arena, Tree);
    FOR_EACH (const RegexNode, node, *regex) {
        PUSH(v->arena, tree->nodes, {NONE, node->left == NONE ? NONE : 0, node->left, NONE, 0});
        if (node->left != NONE)
            tree->nodes.at[node->left].next_sibling = node->right;
    }
    tree->root = regex->count - 1;
    return TreePicture_labelled(v, tree, label);
}

Sheet *RegexTree_sheet(const View *v, const Regex *regex,
                       Line (*label)(const View *v, RegexId node)) {
    TreePicture picture = RegexTree_picture(v, regex, label);
    Sheet *sheet = TreePicture_sheet(v, &picture, NULL);
    FOR_EACH (const TreeSpot, spot, picture.spots) {
        if (spot->label.count > 0 && spot->label.at[0].light == LIGHT_NEW) {
            sheet->focus_row = MIN(2 * spot->depth + 2, sheet->row_count - 1);
            sheet->focus_offset = spot->middle;
        }
    }
    return sheet;
}

static Line text_of(const View *v, RegexId id) {
    return Line_head(
        v, Line_of(v, ROLE_TERMINAL, Regex_text(v->arena, &Regular_expression(v->c)->regex, id)),
        30);
}

static TaskStep birth(const View *v, Fact fact) {
    (void)v;
    return fact.id + 1;
}

static Facts premises(const View *v, Fact fact) {
    const RegexNode *node = &Regular_expression(v->c)->regex.at[fact.id];
    Facts facts = {0};
    if (node->left != NONE)
        Facts_add(v->arena, &facts, Fact_of(fact.kind, node->left, 0));
    if (node->right != NONE)
        Facts_add(v->arena, &facts, Fact_of(fact.kind, node->right, 0));
    return facts;
}

static Line statement(const View *v, Fact fact) {
    Range states = Regular_expression(v->c)->thompson->states[fact.id];
    return SAY(v, _("{1} leads from {2} to {3}"), text_of(v, fact.id), Show_number(v, states.first),
               Show_number(v, states.end - 1));
}

static const FactKind PIECE_FACT = {"piece of the NFA", birth, premises, statement, NULL};

static Line name(const View *v) {
    return Line_prose(v, _("NFA"));
}

static bool has_expression(const Construction *c) {
    return Regular_expression(c) != NULL;
}

static void build(Construction *c) {
    History_open(&c->history);
    History_record_all(&c->history, &STEP_PIECE, (Range){0, Regular_expression(c)->regex.count}, 0);
    History_close(&c->history);
}

static Line opening(const View *v, Step step) {
    (void)step;
    return SAY(
        v,
        _("*Thompson's construction.* Each node of the tree of {1} becomes a piece with one start "
          "and one end, from the leaves up. An {2} edge may be taken without reading."),
        text_of(v, Regular_expression(v->c)->regex.count - 1), Show_empty(v));
}

static Line making(const View *v, Step step) {
    /* {1} is the subexpression, {2} its start, {3} its end, {4} the empty string and {5} a shared
     * state. */
    static const char *const REASONS[] = {
        [REGEX_NOTHING] = N_("{1} has no word, so no edge leads from {2} to {3}."),
        [REGEX_EMPTY] = N_("{1} is a leaf: one edge leads from {2} to {3} on it."),
        [REGEX_LETTERS] = N_("{1} is a leaf: one edge leads from {2} to {3} on it."),
        [REGEX_CONCAT] = N_("{1} is one part after the other, so the end of the first is the start "
                            "of the second: both are {5}."),
        [REGEX_UNION] = N_("{1} is either part. {4} edges lead from the new start {2} into both, "
                           "and from both to the new end {3}."),
        [REGEX_STAR] = N_("{1} is its part any number of times. One {4} edge leads back to repeat "
                          "it, and one from the new start {2} to the new end {3} leaves it out."),
        [REGEX_PLUS] = N_("{1} is its part at least once. Between the new start {2} and the new "
                          "end {3}, an {4} edge leads back to repeat it."),
        [REGEX_OPTION] = N_("{1} is its part or nothing. An {4} edge from the new start {2} to the "
                            "new end {3} leaves it out.")};
    const Expression *e = Regular_expression(v->c);
    const RegexNode *node = &e->regex.at[step.fact];
    Range states = e->thompson->states[step.fact];
    return SAY(v, _(REASONS[node->kind]), text_of(v, step.fact), Show_number(v, states.first),
               Show_number(v, states.end - 1), Show_empty(v),
               Show_number(v, node->right == NONE ? 0 : e->thompson->states[node->right].first));
}

static Line closing(const View *v, Step step) {
    (void)step;
    uint32_t count = Regular_of(v->c)->given->names.count;
    return SAY(v, _("*Done.* The NFA has {1}. It starts in 0, and accepts in {2}."),
               Show_state_count(v, count), Show_number(v, count - 1));
}

static Facts added(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&PIECE_FACT, step.fact, 0));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL}, {&STEP_PIECE, making, added}, {&STEP_CLOSE, closing, NULL}, {0}};

static Line label(const View *v, RegexId id) {
    Line sign = RegexTree_sign(v, &Regular_expression(v->c)->regex.at[id]);
    Fact fact = Fact_of(&PIECE_FACT, id, 0);
    Light light = View_light(v, fact, View_is_news(v, id + 1));
    return id < v->at.step ? Line_about(sign, fact, light) : sign;
}

static Figure whole_figure(const View *v, Drawing drawing) {
    (void)drawing;
    uint32_t count = Regular_expression(v->c)->regex.count;
    return count > MOST_DRAWN_NODES ? (Figure){0} : ThompsonFigure_draw(v, count, (Indices){0});
}

static Scene scene(const View *v) {
    const Regex *regex = &Regular_expression(v->c)->regex;
    if (regex->count > MOST_DRAWN_NODES)
        return (Scene){
            .columns = {
                {MachineSheet_table(v, name(v), Regular_of(v->c)->given, (Indices){0}), NULL}}};
    Sheet *nfa = FigureSheet_make(
        v, name(v), ThompsonFigure_draw(v, MIN(v->at.step, regex->count), (Indices){0}));
    return (Scene){.columns = {{nfa, RegexTree_sheet(v, regex, label)}}};
}

static void print(Document *d, const View *v) {
    d->put(d, v, &(Block){.kind = BLOCK_DIAGRAM, .draw = whole_figure, .is_wanted = true});
    Document_sheet(d, v, MachineSheet_table(v, name(v), Regular_of(v->c)->given, (Indices){0}));
}

static void print_blank(Document *d, const View *v) {
    MachineResult_print_blank(d, v, Regular_of(v->c)->given);
}

static void json(Json *j, const View *v) {
    MachineResult_json(j, v, Regular_of(v->c)->given);
}

const Phase THOMPSON_PHASE = {.piece = "nfa",
                              .name = name,
                              .is_needed = has_expression,
                              .build = build,
                              .steps = STEPS,
                              .scene = scene,
                              .print = print,
                              .print_blank = print_blank,
                              .json = json};

static Line given_name(const View *v) {
    return Line_prose(v, _("Automaton"));
}

static bool lacks_expression(const Construction *c) {
    return !Regular_expression(c);
}

static void build_given(Construction *c) {
    History_open(&c->history);
    History_end(&c->history);
}

static Line given_opening(const View *v, Step step) {
    (void)step;
    const Machine *m = Regular_of(v->c)->given;
    return SAY(v,
               Machine_is_deterministic(m)
                   ? _("*The automaton* has {1}, and is deterministic. → marks its start, and a "
                       "star each state that accepts.")
                   : _("*The automaton* has {1}, and is not deterministic. → marks its start, and "
                       "a star each state that accepts."),
               Show_state_count(v, m->names.count));
}

static const StepRule GIVEN_STEPS[] = {{&STEP_OPEN, given_opening, NULL}, {0}};

static Figure given_figure(const View *v, Drawing drawing) {
    (void)drawing;
    return MachineFigure_draw(v, Regular_of(v->c)->given, NONE);
}

static Sheet *given_diagram(const View *v) {
    return FigureSheet_make(v, given_name(v), given_figure(v, (Drawing){0}));
}

static Scene given_scene(const View *v) {
    return (Scene){.columns = {{MachineSheet_any(v, Regular_of(v->c)->given, (Indices){0}), NULL}}};
}

static void print_given(Document *d, const View *v) {
    Document_sheet(d, v, MachineSheet_any(v, Regular_of(v->c)->given, (Indices){0}));
    d->put(d, v, &(Block){.kind = BLOCK_DIAGRAM, .draw = given_figure});
}

const Phase GIVEN_PHASE = {.piece = "nfa",
                           .name = given_name,
                           .is_needed = lacks_expression,
                           .build = build_given,
                           .steps = GIVEN_STEPS,
                           .scene = given_scene,
                           .diagram = given_diagram,
                           .print = print_given,
                           .print_blank = print_given};
