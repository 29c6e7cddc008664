#include "topics/derive/tree_phase.h"

#include "model/derive/derive.h"
#include "present/document.h"
#include "present/json.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/derive/derivation_sheet.h"
#include "topics/derive/derived_step.h"
#include "topics/derive/phrase_sheet.h"
#include "topics/derive/tree_report.h"
#include "topics/grammar/grammar_sheet.h"

/* On paper, further trees are drawn without their derivations. */
enum { MOST_IN_FULL = 4 };

static Line name(const View *v) {
    return Line_prose(v, _("Trees"));
}

static const Tree *tree_of(const View *v, Step step) {
    return &v->parse->trees.list.at[step.cause];
}

static const char *kind_of_form(const Trees *trees) {
    if (trees->lack_derivation[LEFTMOST] && trees->lack_derivation[RIGHTMOST])
        return _("*{1} is a sentential form,* but neither a leftmost nor a rightmost derivation "
                 "leads to it. {2}");
    if (trees->lack_derivation[LEFTMOST])
        return _("*{1} is a right-sentential form:* a rightmost derivation leads to it, but no "
                 "leftmost one. {2}");
    if (trees->lack_derivation[RIGHTMOST])
        return _("*{1} is a left-sentential form:* a leftmost derivation leads to it, but no "
                 "rightmost one. {2}");
    return _("*{1} is a left- and a right-sentential form:* both a leftmost and a rightmost "
             "derivation lead to it. {2}");
}

static Line opening(const View *v, Step step) {
    (void)step;
    const Trees *trees = &v->parse->trees;
    Line sentence = TreeReport_sentence(v, v->parse->request.sentence);
    bool is_form = Derive_has_nonterminal(v->g, v->parse->request.sentence);
    if (v->parse->outcome != OUTCOME_ACCEPTED)
        return SAY(v,
                   is_form ? _("*{1} is no sentential form.* {2}") : _("*{1} is no sentence.* {2}"),
                   sentence, TreeReport_failure(v, v->parse));
    Line line = SAY(v, is_form ? kind_of_form(trees) : _("*{1} is a sentence.* {2}"), sentence,
                    TreeReport_count(v, trees));
    if (!trees->count)
        Line_list(v, &line, " ", TreeReport_cycle(v, trees));
    if (!trees->count || !Text_equal(trees->count, Text_number(v->arena, trees->list.count)))
        Line_list(v, &line, " ",
                  Show_count(v, _("Trees shown, those with the fewest productions: {1}."),
                             trees->list.count));
    return line;
}

static Line at_root(const View *v, Step step) {
    return SAY(v,
               _("*Tree {1}.* Its root is the start symbol {2}. Each production of a derivation "
                 "gives one nonterminal its children."),
               Show_number(v, step.cause + 1), Show_symbol(v, v->g->start));
}

static Line deriving(const View *v, Step step) {
    ProductionId p = DerivedStep_production(v->arena, v->parse, step);
    Line line =
        SAY(v,
            step.kind == &STEP_LEFTMOST ? _("*Leftmost.* The first nonterminal that is still to be "
                                            "replaced is {1}. By {2} it becomes {3}.")
                                        : _("*Rightmost.* The last nonterminal that is still to be "
                                            "replaced is {1}. By {2} it becomes {3}."),
            Show_symbol(v, Grammar_lhs(v->g, p)), Show_production(v, p),
            Show_symbols(v, Grammar_rhs(v->g, p)));
    if (step.kind == &STEP_RIGHTMOST && step.fact == 0 &&
        Tree_has_derivation(v->arena, tree_of(v, step), LEFTMOST))
        Line_list(v, &line, " ",
                  Line_prose(v, _("The same tree grows again, now from the right.")));
    return line;
}

static Line in_any_order(const View *v, Step step) {
    ProductionId p = DerivedStep_production(v->arena, v->parse, step);
    return SAY(v,
               _("*Derive.* By {1}, {2} becomes {3}. This tree has no leftmost and no rightmost "
                 "derivation, since each would have to pass over a nonterminal that stays."),
               Show_production(v, p), Show_symbol(v, Grammar_lhs(v->g, p)),
               Show_symbols(v, Grammar_rhs(v->g, p)));
}

static Line at_phrases(const View *v, Step step) {
    return PhraseSheet_reason(v, tree_of(v, step));
}

static Line parting(const View *v, Step step) {
    return TreeReport_parting(v, tree_of(v, step) - 1);
}

static Facts added(const View *v, Step step) {
    (void)step;
    return Facts_of(v->arena, Fact_of(&DERIVED_FACT, v->at.move, v->at.parse));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_ROOT, at_root, NULL},
    {&STEP_LEFTMOST, deriving, added},
    {&STEP_RIGHTMOST, deriving, added},
    {&STEP_ANY_ORDER, in_any_order, added},
    {&STEP_PHRASES, at_phrases, NULL},
    {&STEP_PARTING, parting, NULL},
    {0},
};

static Sheet *tree_sheet(const View *v, const TreePicture *picture, uint32_t number,
                         const FactKind *made_by) {
    Sheet *sheet = TreePicture_sheet(v, picture, made_by);
    if (v->parse->trees.list.count > 1)
        sheet->title = SAY(v, _("{1} {2} of {3}"), sheet->title, Show_number(v, number + 1),
                           Show_number(v, v->parse->trees.list.count));
    return sheet;
}

static Scene growing_scene(const View *v, Step step) {
    Derived shown = {step.kind == &STEP_ROOT ? 0 : step.fact + 1, &DERIVED_FACT, 0};
    shown.first_step = v->at.move + 1 - shown.productions;
    Tree *tree = Arena_copy(v->arena, tree_of(v, step), sizeof(Tree));
    tree->nodes.at = Arena_copy(v->arena, tree->nodes.at, tree->nodes.count * sizeof(Node));
    Indices order = Tree_inner_nodes(v->arena, tree, DerivedStep_side(step));
    for (uint32_t i = 0; i < order.count; i++)
        tree->nodes.at[order.at[i]].born = shown.first_step + i;
    TreePicture picture = TreePicture_whole(v, tree);
    picture.grows_down = true;
    Sheet *derivation = DerivationSheet_make(v, tree, DerivedStep_side(step), shown);
    SheetPair left = derivation && !v->asked ? (SheetPair){derivation, NULL}
                                             : (SheetPair){GrammarSheet_make(v), NULL};
    if (v->asked && derivation)
        return (Scene){.columns = {left, {derivation, NULL}}, .main = 1};
    return (Scene){.columns = {left, {tree_sheet(v, &picture, step.cause, &DERIVED_FACT), NULL}}};
}

static Scene scene(const View *v) {
    Step step = View_own_step(v);
    TreePicture pictures[2];
    if (v->parse->trees.list.count == 0)
        return (Scene){.columns = {{GrammarSheet_make(v), NULL}}};
    if (step.kind == &STEP_PARTING) {
        TreeReport_pictures(v, tree_of(v, step) - 1, pictures);
        return (Scene){.columns = {{tree_sheet(v, &pictures[0], step.cause - 1, NULL), NULL},
                                   {tree_sheet(v, &pictures[1], step.cause, NULL), NULL}},
                       .is_even = true};
    }
    if (step.kind != &STEP_OPEN && step.kind != &STEP_PHRASES)
        return growing_scene(v, step);
    pictures[0] = TreePicture_whole(v, tree_of(v, step));
    NodeId handle = step.kind == &STEP_PHRASES ? PhraseSheet_handle(v, tree_of(v, step)) : NONE;
    if (handle != NONE)
        TreePicture_point_at(v, &pictures[0], handle);
    Sheet *left =
        step.kind == &STEP_OPEN ? GrammarSheet_make(v) : PhraseSheet_make(v, tree_of(v, step));
    return (Scene){
        .columns = {{left, NULL}, {tree_sheet(v, &pictures[0], step.cause, NULL), NULL}}};
}

static void ask_for(Quiz *quiz, const StepKind *kind, bool is_extra) {
    const Parse *parse = quiz->task->parses.at[quiz->at.parse];
    for (uint32_t i = 0; i < quiz->at.steps.end - quiz->at.steps.first; i++) {
        if (History_at(&parse->history, quiz->at.move + i).kind != kind)
            continue;
        Quiz_ask(quiz, &DERIVATION_SKILL, quiz->at.move + i, quiz->at.steps.first + i - 1,
                 quiz->at.steps.first + i);
        Quiz_spare(quiz, is_extra, NONE);
    }
}

/* With several trees there would be several right answers. Progress numbers the questions of both
 * derivations, so where one does not exist, the other stands in for it as extra questions. */
static void ask(Quiz *quiz) {
    const Trees *trees = &quiz->task->parses.at[quiz->at.parse]->trees;
    for (Side side = LEFTMOST; side <= RIGHTMOST && !Trees_are_several(trees); side++) {
        bool stands_in = trees->lack_derivation[side];
        ask_for(quiz, (side == LEFTMOST) != stands_in ? &STEP_LEFTMOST : &STEP_RIGHTMOST,
                stands_in);
    }
}

static void print_tree(Document *d, const View *v, uint32_t number) {
    const Tree *tree = &v->parse->trees.list.at[number];
    if (v->parse->trees.list.count > 1)
        Document_line(d, v, BLOCK_SUBHEADING, Show_count(v, _("Tree {1}"), number + 1));
    TreeReport_write_tree(d, v, tree);
    if (number >= MOST_IN_FULL || tree->nodes.count > MOST_SPOTS)
        return;
    TreeReport_write_derivations(d, v, tree, LEFTMOST);
    if (Derive_has_nonterminal(v->g, v->parse->request.sentence) && tree->nodes.count > 1)
        Document_titled_sheet(d, v, PhraseSheet_make(v, tree));
}

static void print_productions(Document *d, const View *v, const Tree *tree) {
    Line lists[2] = {{0}, {0}};
    for (Side side = LEFTMOST; side <= RIGHTMOST; side++) {
        if (!Tree_has_derivation(v->arena, tree, side)) {
            lists[side] = Line_prose(v, _("none"));
            continue;
        }
        Indices derivation = Tree_derivation(v->arena, tree, side);
        FOR_EACH (const ProductionId, p, derivation)
            Line_list(v, &lists[side], " ", Show_production_number(v, *p));
    }
    Document_text(d, v,
                  SAY(v, _("Its productions, leftmost: {1}; rightmost: {2}."), lists[0], lists[1]));
}

static void print(Document *d, const View *v) {
    const Trees *trees = &v->parse->trees;
    Document_text(d, v, opening(v, (Step){0}));
    if (trees->list.count > 1)
        TreeReport_write_two(d, v, trees->list.at);
    for (uint32_t i = 0; i < trees->list.count; i++) {
        View scratch = View_in(*v, Arena_new(v->arena));
        print_tree(d, &scratch, i);
        if (i >= MOST_IN_FULL || trees->list.at[i].nodes.count > MOST_SPOTS)
            print_productions(d, &scratch, &trees->list.at[i]);
        Arena_free(scratch.arena);
    }
}

static void print_blank(Document *d, const View *v) {
    enum { ROOM = 14 };
    Document_line(d, v, BLOCK_SUBHEADING, TreePhase_title(v));
    d->put(d, v, &(Block){.kind = BLOCK_ROOM, .number = ROOM});
}

Line TreePhase_title(const View *v) {
    return SAY(v, _("Trees of {1}"), Show_sentence(v, v->parse->request.sentence));
}

/* Writes the members "count" and "trees". */
static void write_json(Json *j, const View *v) {
    const Trees *trees = &v->parse->trees;
    Json_string(Json_key(j, "count"), trees->count ? trees->count : "infinite");
    Json_begin(Json_key(j, "trees"), "[");
    FOR_EACH (const Tree, tree, trees->list) {
        Json_begin(Json_on_new_line(j), "{");
        Json_numbers(Json_key(j, "leftmost"), Tree_derivation(j->arena, tree, LEFTMOST));
        Json_numbers(Json_key(j, "rightmost"), Tree_derivation(j->arena, tree, RIGHTMOST));
        Json_end(j, "}");
    }
    Json_end(j, "]");
}

const Phase TREE_PHASE = {
    .key = "trees",
    .piece = "tree",
    .name = name,
    .title = TreePhase_title,
    .steps = STEPS,
    .scene = scene,
    .ask = ask,
    .print = print,
    .print_blank = print_blank,
    .json = write_json,
};
