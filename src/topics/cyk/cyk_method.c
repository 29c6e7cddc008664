/* The method of Cocke, Younger and Kasami, with the two phases of its parse. */
#include "topics/cyk/tables.h"

#include "model/cyk/cyk_parse.h"
#include "present/document.h"
#include "present/json.h"
#include "present/lesson/reason.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/cyk/cyk_answers.h"
#include "topics/cyk/triangle_sheet.h"
#include "topics/grammar/grammar_phase.h"

static const Triangle *triangle_of(const View *v) {
    return CykParse_triangle(v->parse);
}

static Line words_of(const View *v, Stretch stretch) {
    Symbols words = {v->parse->request.sentence.at + stretch.from, stretch.length, 0};
    return Line_head(v, Show_sentence(v, words), 24);
}

static Line name(const View *v) {
    return Line_prose(v, _("Triangle"));
}

static Line title(const View *v) {
    return SAY(v, _("Triangle for {1}"), Show_sentence(v, v->parse->request.sentence));
}

static Line opening(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Triangle for {1}.* The cell X[i,j] gets the nonterminals that derive the "
                 "terminals from number i to number j. It stands under terminal i, in the row of "
                 "its length. Short stretches come first, since the longer are made of them."),
               Line_head(v, Show_sentence(v, v->parse->request.sentence), 30));
}

static Line entering(const View *v, Step step) {
    const Triangle *t = triangle_of(v);
    const CykEntry *entry = &t->entries.at[step.fact];
    View normal = TriangleSheet_view(v);
    Line cell = TriangleSheet_cell_name(v, entry->stretch);
    Line production = Show_production(&normal, entry->production);
    Line symbol = Show_symbol(&normal, Triangle_symbol(t, step.fact));
    if (entry->left == NONE)
        return SAY(v, _("{1} is for the terminal {2}. By {3} it gets {4}."), cell,
                   words_of(v, entry->stretch), production, symbol);
    Stretch left = t->entries.at[entry->left].stretch;
    Stretch right = t->entries.at[entry->right].stretch;
    return SAY(
        v,
        _("{1} splits into {2} and {3}. {4} is in {5} and {6} is in {7}, so by {8} it gets {9}."),
        cell, words_of(v, left), words_of(v, right),
        Show_symbol(&normal, Triangle_symbol(t, entry->left)), TriangleSheet_cell_name(v, left),
        Show_symbol(&normal, Triangle_symbol(t, entry->right)), TriangleSheet_cell_name(v, right),
        production, symbol);
}

static Line leaving_empty(const View *v, Step step) {
    Stretch stretch = Triangle_stretch(triangle_of(v), step.fact);
    return SAY(v,
               stretch.length == 1 ? _("{1} stays empty: no right side is just {2}.")
                                   : _("{1} stays empty: however {2} is split in two, no right "
                                       "side has one nonterminal from each part."),
               TriangleSheet_cell_name(v, stretch), words_of(v, stretch));
}

static Line closing(const View *v, Step step) {
    (void)step;
    View normal = TriangleSheet_view(v);
    bool is_accepted = v->parse->outcome == OUTCOME_ACCEPTED;
    uint32_t length = v->parse->request.sentence.count;
    Line start = Show_symbol(&normal, normal.g->start);
    if (length == 0)
        return SAY(
            v,
            is_accepted
                ? _("*Accept.* The empty input has no cells, and {1} has an empty production.")
                : _("*Reject.* The empty input has no cells, and {1} has no empty production."),
            start);
    return SAY(
        v,
        is_accepted
            ? _("*Accept.* The start symbol {1} is in {2}, the cell for the whole input.")
            : _("*Reject.* The start symbol {1} is not in {2}, the cell for the whole input."),
        start, TriangleSheet_cell_name(v, (Stretch){0, length}));
}

static Facts added(const View *v, Step step) {
    (void)step;
    return Facts_of(v->arena, Fact_of(&CYK_FACT, v->at.move, v->at.parse));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_CYK_ENTRY, entering, added},
    {&STEP_CYK_EMPTY, leaving_empty, NULL},
    {&STEP_CLOSE, closing, NULL},
    {0},
};

static Scene scene(const View *v) {
    return (Scene){.columns = {{TriangleSheet_grammar(v), NULL}, {TriangleSheet_make(v), NULL}},
                   .main = 1};
}

static void print(Document *d, const View *v) {
    if (v->parse->request.sentence.count > 0)
        Document_sheet(d, v, TriangleSheet_make(v));
    Document_text(d, v, Reason_of_step(v));
}

static void print_blank(Document *d, const View *v) {
    Document_line(d, v, BLOCK_SUBHEADING, title(v));
    Document_sheet(d, v, TriangleSheet_blank(v));
}

static void json(Json *j, const View *v) {
    const Triangle *t = triangle_of(v);
    Json_begin(Json_key(j, "cells"), "[");
    for (uint32_t cell = 0; cell + 1 < t->cell_starts.count; cell++) {
        Range entries = Triangle_entries(t, cell);
        if (entries.first == entries.end)
            continue;
        Json_begin(Json_on_new_line(j), "{");
        Json_number(Json_key(j, "from"), t->entries.at[entries.first].stretch.from);
        Json_number(Json_key(j, "length"), t->entries.at[entries.first].stretch.length);
        Json_begin(Json_key(j, "symbols"), "[");
        FOR_RANGE (entry, entries)
            Json_string(j, Grammar_name(t->g, Triangle_symbol(t, entry)));
        Json_end(j, "]}");
    }
    Json_end(j, "]");
}

static const Phase TRIANGLE_PHASE = {.key = "triangle",
                                     .piece = "table",
                                     .name = name,
                                     .title = title,
                                     .steps = STEPS,
                                     .scene = scene,
                                     .ask = CykAnswers_ask,
                                     .print = print,
                                     .prints_last_step = true,
                                     .print_blank = print_blank,
                                     .json = json};

static Line tree_name(const View *v) {
    return Line_prose(v, _("Tree"));
}

static Line opening_tree(const View *v, Step step) {
    (void)step;
    return Line_prose(v, _("*Tree.* Each entry remembers the production and the split that first "
                           "gave it. Following those back from the start symbol gives a tree; "
                           "other splits, if any, would give others."));
}

static Line reading_back(const View *v, Step step) {
    const Triangle *t = triangle_of(v);
    const CykEntry *entry = &t->entries.at[step.fact];
    View normal = TriangleSheet_view(v);
    Line line = SAY(v, _("{1} came into {2} by {3}, which gives the node its children."),
                    Show_symbol(&normal, Triangle_symbol(t, step.fact)),
                    TriangleSheet_cell_name(v, entry->stretch),
                    Show_production(&normal, entry->production));
    if (entry->left != NONE)
        Line_list(v, &line, " ",
                  SAY(v, _("They are in {1} and {2}."),
                      TriangleSheet_cell_name(v, t->entries.at[entry->left].stretch),
                      TriangleSheet_cell_name(v, t->entries.at[entry->right].stretch)));
    return line;
}

static const StepRule TREE_STEPS[] = {
    {&STEP_OPEN, opening_tree, NULL},
    {&STEP_READ_BACK, reading_back, added},
    {0},
};

static Scene tree_scene(const View *v) {
    View normal = TriangleSheet_view(v);
    TreePicture picture = TreePicture_whole(&normal, &v->parse->tree);
    picture.grows_down = true;
    return (Scene){.columns = {{TriangleSheet_make(v), NULL},
                               {TreePicture_sheet(&normal, &picture, &CYK_FACT), NULL}}};
}

static void print_tree(Document *d, const View *v) {
    View normal = TriangleSheet_view(v);
    TreePicture picture = TreePicture_whole(&normal, &v->parse->tree);
    d->put(d, &normal, &(Block){.kind = BLOCK_TREES, .trees = &picture, .number = 1});
}

static const Phase READ_BACK_PHASE = {.piece = "tree",
                                      .name = tree_name,
                                      .steps = TREE_STEPS,
                                      .scene = tree_scene,
                                      .print = print_tree};

static void prepare(Construction *c) {
    ((CykConstruction *)c)->normal = c->g;
}

static Line assignment(const View *v, const Task *task) {
    if (task->requests.count == 0)
        return Line_prose(v, _("*Task.* CYK takes any grammar, once that is in Chomsky normal "
                               "form. Give it a sentence to parse."));
    return SAY(v, _("*Task.* Fill the CYK triangle for {1}."), Show_requests(v, task));
}

static Line verdict(const View *v) {
    return Line_prose(
        v, _("*Done.* CYK tries every split of every stretch, so it takes any grammar."));
}

const Method CYK_METHOD = {.key = "cyk",
                           .aliases = {"cky"},
                           .name = "CYK",
                           .about = N_("a triangle of what derives each stretch"),
                           .k = 1,
                           .lacks_zero = true,
                           .size = sizeof(CykConstruction),
                           .prepare = prepare,
                           .phases = {&GRAMMAR_PHASE, &NORMAL_FORM_PHASE},
                           .parse = CykParse_run,
                           .parse_phases = {&TRIANGLE_PHASE, &READ_BACK_PHASE},
                           .assignment = assignment,
                           .verdict = verdict,
                           .parts = CYK_PARTS};
