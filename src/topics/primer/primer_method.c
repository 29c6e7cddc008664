#include "topics/primer/primer_method.h"

#include "model/derive/derive.h"
#include "present/document.h"
#include "present/show.h"
#include "topics/derive/derivation_sheet.h"
#include "topics/derive/tree_report.h"
#include "topics/grammar/grammar_phase.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/primer/by_hand.h"

/* The fact of each is the number of its production or its move. */
static const StepKind STEP_REPLACE = {"replace"};
static const StepKind STEP_BY_HAND = {"by hand"};
static const StepKind STEP_TRAP = {"trap"};

/* A longer sentence is only told whether it has a tree. */
enum { MOST_NODES = 200 };

static const Parse *parse_by_hand(Arena *arena, const Construction *c, ParseRequest request) {
    Parse *parse = Derive_find(arena, c->g, request.sentence, 1);
    parse->c = c;
    History *history = &parse->history;
    History_open(history);
    if (parse->outcome != OUTCOME_ACCEPTED || parse->tree.nodes.count > MOST_NODES) {
        History_end(history);
        return parse;
    }
    History_record_all(history, &STEP_REPLACE,
                       (Range){0, Tree_derivation(arena, &parse->tree, RIGHTMOST).count}, 0);
    History_end_group(history);
    History_record_all(history, &STEP_BY_HAND, (Range){0, parse->tree.nodes.count + 1}, 0);
    History_end_group(history);
    ProductionId tempting = NONE;
    uint32_t trap = ByHand_find_trap(arena, &parse->tree, &tempting);
    if (trap != NONE)
        History_record(history, &STEP_TRAP, trap, tempting);
    History_close(history);
    return parse;
}

static Line name(const View *v) {
    return Line_prose(v, _("By hand"));
}

static Line assignment(const View *v, const Task *task) {
    (void)task;
    return SAY(v,
               _("*A grammar* is a list of productions. {1} says that {2}, a nonterminal, may be "
                 "replaced by the right side. Symbols that are never replaced are terminals: the "
                 "words of the language."),
               Show_production(v, 1), Show_symbol(v, Grammar_lhs(v->g, 1)));
}

static Line opening(const View *v, Step step) {
    (void)step;
    Line line =
        SAY(v,
            _("*A parser* gets a string of terminals, such as {1}. It must say whether the "
              "productions can make that from the start symbol {2}, and how. Such a string is a "
              "sentence, and the how is its tree."),
            TreeReport_sentence(v, v->parse->request.sentence), Show_symbol(v, v->g->start));
    if (v->parse->outcome != OUTCOME_ACCEPTED)
        Line_list(v, &line, " ", TreeReport_failure(v, v->parse));
    return line;
}

static Line replacing(const View *v, Step step) {
    Indices derivation = Tree_derivation(v->arena, &v->parse->tree, RIGHTMOST);
    const char *format = _("Each string on the way is a sentential form. Here we always replace "
                           "its rightmost nonterminal: now by {1}.");
    if (step.fact == 0)
        format = _("*A derivation* begins with the start symbol, and replaces one nonterminal at a "
                   "time. First it uses {1}.");
    else if (step.fact + 1 == derivation.count)
        format = _("After {1} only terminals are left, and they are our sentence. But we knew "
                   "which productions to take; a parser has only the sentence.");
    return SAY(v, format, Show_production(v, derivation.at[step.fact]));
}

static Line moving(const View *v, Step step) {
    const Tree *tree = &v->parse->tree;
    if (step.fact == 0)
        return SAY(v,
                   _("*So it works backwards,* from the sentence up to the start symbol. What it "
                     "has read lies on a stack, which is empty at first. The end marker {1} shows "
                     "where the input ends."),
                   Show_symbol(v, v->g->end));
    const Node *node = &tree->nodes.at[ByHand_moves(v->arena, tree).at[step.fact - 1]];
    if (node->production == NONE)
        return SAY(v,
                   _("*Shift* means: move the next terminal, {1}, from the input to the top of the "
                     "stack, which is its right end."),
                   Show_symbol(v, node->symbol));
    Line line =
        SAY(v,
            _("*Reduce* means: undo a production. The right side of {1} is on top of the stack, "
              "and gives way to {2}. The right side that is to be reduced is called the handle."),
            Show_production(v, node->production), Show_symbol(v, node->symbol));
    if (step.fact == tree->nodes.count)
        Line_list(v, &line, " ",
                  Line_prose(v, _("Only the start symbol is left, so the parser accepts.")));
    return line;
}

static Line trap(const View *v, Step step) {
    return SAY(v,
               _("*But which move is right?* Back here, the right side of {1} is on top of the "
                 "stack too. Yet it is no handle, and reducing it would not give this tree. The "
                 "top of the stack alone does not tell what to do."),
               Show_production(v, step.cause));
}

static Line closing(const View *v, Step step) {
    (void)step;
    return Line_prose(v,
                      _("*That is what states are for.* A state sums the whole stack up: it says "
                        "which productions we may be in the middle of, and how far each has come. "
                        "A table then gives the move for each state and next terminal."));
}

static Line verdict(const View *v) {
    return Line_prose(v, _("The exercises that follow build such states and tables. Press h at any "
                           "step for the meaning of its terms."));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL}, {&STEP_REPLACE, replacing, NULL}, {&STEP_BY_HAND, moving, NULL},
    {&STEP_TRAP, trap, NULL},    {&STEP_CLOSE, closing, NULL},     {0},
};

static Scene scene(const View *v) {
    const Tree *tree = &v->parse->tree;
    Step step = View_own_step(v);
    Scene scene = {.columns = {{GrammarSheet_make(v), NULL}}};
    if (v->parse->outcome != OUTCOME_ACCEPTED)
        return scene;
    TreePicture picture = TreePicture_whole(v, tree);
    Sheet *middle = NULL;
    if (step.kind == &STEP_REPLACE) {
        middle = DerivationSheet_make(v, tree, RIGHTMOST, (Derived){.productions = step.fact + 1});
        TreePicture_point_at(v, &picture,
                             Tree_inner_nodes(v->arena, tree, RIGHTMOST).at[step.fact]);
    } else if (step.kind != &STEP_OPEN) {
        middle = ByHand_sheet(v, tree, step.kind == &STEP_CLOSE ? tree->nodes.count : step.fact);
    }
    if (step.kind == &STEP_BY_HAND && step.fact > 0)
        TreePicture_point_at(v, &picture, ByHand_moves(v->arena, tree).at[step.fact - 1]);
    scene.main = 1;
    scene.columns[1].upper = middle;
    scene.columns[middle ? 2 : 1].upper = TreePicture_sheet(v, &picture, NULL);
    return scene;
}

static void print(Document *d, const View *v) {
    if (View_own_step(v).kind == &STEP_OPEN)
        return;
    TreeReport_write_derivations(d, v, &v->parse->tree, RIGHTMOST);
    TreeReport_write_tree(d, v, &v->parse->tree);
    Document_sheet(d, v, ByHand_sheet(v, &v->parse->tree, v->parse->tree.nodes.count));
}

static const Phase BY_HAND_PHASE = {
    .piece = "trace", .name = name, .steps = STEPS, .scene = scene, .print = print};

const Method PRIMER_METHOD = {
    .key = "primer",
    .name = "Primer",
    .title = N_("Primer"),
    .k = 1,
    .lacks_zero = true,
    .phases = {&GRAMMAR_PHASE},
    .parse = parse_by_hand,
    .parse_phases = {&BY_HAND_PHASE},
    .assignment = assignment,
    .verdict = verdict,
};
