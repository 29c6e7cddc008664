/* nullable, firstpos and lastpos on the tree, and then followpos. */

#include "topics/regular/regular.h"
#include "topics/regular/show_machine.h"

/* In both the fact is a node. */
static const StepKind STEP_ANNOTATE = {"firstpos and lastpos"};
static const StepKind STEP_LINK = {"followpos"};

static const Positions *positions_of(const View *v) {
    return Regular_of(v->c)->positions;
}

static Line set_of(const View *v, Indices positions) {
    return Show_machine_states(v, &positions_of(v)->machine, positions);
}

static Line text_of(const View *v, RegexId id) {
    return Line_head(
        v, Line_of(v, ROLE_TERMINAL, Regex_text(v->arena, &positions_of(v)->regex, id)), 24);
}

static TaskStep birth(const View *v, Fact fact) {
    (void)v;
    return fact.id + 1;
}

static Facts premises(const View *v, Fact fact) {
    const RegexNode *node = &positions_of(v)->regex.at[fact.id];
    Facts facts = {0};
    if (node->left != NONE)
        Facts_add(v->arena, &facts, Fact_of(fact.kind, node->left, 0));
    if (node->right != NONE)
        Facts_add(v->arena, &facts, Fact_of(fact.kind, node->right, 0));
    return facts;
}

static Line statement(const View *v, Fact fact) {
    const Positions *p = positions_of(v);
    return SAY(v,
               p->nullable[fact.id] ? _("{1} is nullable, with firstpos {2} and lastpos {3}")
                                    : _("{1} is not nullable, with firstpos {2} and lastpos {3}"),
               text_of(v, fact.id), set_of(v, p->first[fact.id]), set_of(v, p->last[fact.id]));
}

static const FactKind NODE_FACT = {"node of an expression", birth, premises, statement, NULL};

static Line name(const View *v) {
    return Line_prose(v, _("Positions"));
}

static void build(Construction *c) {
    RegularConstruction *self = (RegularConstruction *)c;
    const Positions *p =
        Positions_find(c->arena, &Regular_expression(c)->regex, self->given->letters);
    self->positions = p;
    self->latest = &p->machine;
    History_open(&c->history);
    History_record_all(&c->history, &STEP_ANNOTATE, (Range){0, p->regex.count}, 0);
    History_end_group(&c->history);
    for (RegexId id = 0; id < p->regex.count; id++) {
        Indices before;
        Indices after;
        Positions_links(p, id, &before, &after);
        if (before.count > 0 && after.count > 0)
            History_record(&c->history, &STEP_LINK, id, 0);
    }
    History_close(&c->history);
}

static Line opening(const View *v, Step step) {
    (void)step;
    return Line_prose(v, _("*Positions.* An end marker # is added, and each letter gets a number. "
                           "Of each node we ask: is it nullable, so that it can be empty? Which "
                           "positions can come first in it, and which last?"));
}

static Line annotating(const View *v, Step step) {
    static const char *const RULES[] = {
        [REGEX_NOTHING] = N_("It has no position."),
        [REGEX_EMPTY] = N_("It has no position."),
        [REGEX_LETTERS] = N_("A letter is its own first and last position."),
        [REGEX_CONCAT] = (N_("It begins as its first part does, and if that is nullable, as the "
                             "second too. Its end is found likewise.")),
        [REGEX_UNION] = N_("It begins and ends as either part does."),
        [REGEX_STAR] = N_("It begins and ends as its one part does."),
        [REGEX_PLUS] = N_("It begins and ends as its one part does."),
        [REGEX_OPTION] = N_("It begins and ends as its one part does.")};
    return SAY(v, "{1}. {2}", statement(v, Fact_of(&NODE_FACT, step.fact, 0)),
               Line_prose(v, _(RULES[positions_of(v)->regex.at[step.fact].kind])));
}

static Line linking(const View *v, Step step) {
    Indices before;
    Indices after;
    Positions_links(positions_of(v), step.fact, &before, &after);
    return SAY(
        v,
        positions_of(v)->regex.at[step.fact].kind == REGEX_CONCAT
            ? _("In {1} the second part follows the first. So followpos of each of {2} gets {3}.")
            : _("In {1} the part can follow itself. So followpos of each of {2} gets {3}."),
        text_of(v, step.fact), set_of(v, before), set_of(v, after));
}

static Line closing(const View *v, Step step) {
    (void)step;
    return Line_prose(v, _("*Done.* followpos tells which positions can come right after each one. "
                           "No other node adds to it."));
}

static Facts added(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&NODE_FACT, step.fact, 0));
}

static const StepRule STEPS[] = {{&STEP_OPEN, opening, NULL},
                                 {&STEP_ANNOTATE, annotating, added},
                                 {&STEP_LINK, linking, NULL},
                                 {&STEP_CLOSE, closing, NULL},
                                 {0}};

static Line label(const View *v, RegexId id) {
    const Positions *p = positions_of(v);
    Line sign = CAT(v, RegexTree_sign(v, &p->regex.at[id]),
                    p->numbers[id] == NONE ? (Line){0} : Show_subscript(v, p->numbers[id] + 1));
    if (id >= v->at.step)
        return sign;
    Fact fact = Fact_of(&NODE_FACT, id, 0);
    Line whole = p->numbers[id] == NONE
                     ? CAT(v, set_of(v, p->first[id]), sign, set_of(v, p->last[id]))
                     : sign;
    return Line_about(whole, fact, View_light(v, fact, View_is_news(v, id + 1)));
}

/* Gives what the links so far have put into followpos. */
static Indices followers_so_far(const View *v, uint32_t position) {
    const Positions *p = positions_of(v);
    if (v->at.phase != &POSITION_PHASE || v->at.step + 1 == v->at.steps.end)
        return p->follow[position];
    Indices found = {0};
    for (StepId step = p->regex.count + 1; step <= v->at.step; step++) {
        Indices before;
        Indices after;
        Positions_links(p, History_at(&v->c->history, step).fact, &before, &after);
        FOR_EACH (const uint32_t, next, after)
            if (Indices_find(&before, position) != NONE && Indices_find(&found, *next) == NONE)
                PUSH(v->arena, found, *next);
    }
    Indices_sort(&found);
    return found;
}

static void make_row(const Sheet *sheet, const View *v, uint32_t position, Line *cells) {
    (void)sheet;
    const Positions *p = positions_of(v);
    cells[0] = Show_number(v, position + 1);
    cells[1] = RegexTree_sign(v, &p->regex.at[p->leaves.at[position]]);
    cells[2] = set_of(v, followers_so_far(v, position));
}

Sheet *PositionSheet_make(const View *v) {
    Sheet *sheet = Sheet_new(v, Show_text(v, "followpos"), 3);
    sheet->make = make_row;
    sheet->row_count = positions_of(v)->leaves.count;
    sheet->has_margin = true;
    return sheet;
}

static Scene scene(const View *v) {
    return (Scene){.columns = {{RegexTree_sheet(v, &positions_of(v)->regex, label), NULL},
                               {PositionSheet_make(v), NULL}}};
}

static Line question(const View *v, const Question *q) {
    return SAY(v, _("*What is followpos({1})?*"), Show_number(v, q->subject + 1));
}

static const char *example(const View *v) {
    (void)v;
    return _("write the positions, or none");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of_indices(arena, Regular_of(task->c)->positions->follow[q->subject]);
}

static Line rule(const View *v) {
    return Line_prose(v, _("After lastpos of a first part comes firstpos of the second. After "
                           "lastpos of a repeated part comes its own firstpos."));
}

static Line where(const View *v, const Question *q) {
    return SAY(v, _("Look at the nodes with {1} in their lastpos."),
               Show_number(v, q->subject + 1));
}

static void read(Typing *t, const Task *task, const Question *q) {
    (void)q;
    Typing_read_machine_states(t, &Regular_of(task->c)->positions->machine);
}

static Line show(const View *v, Part part) {
    return Show_number(v, part.id + 1);
}

static const Skill SKILL = {.key = "followpos",
                            .name = N_("followpos"),
                            .question = question,
                            .shape = SHAPE_OWN,
                            .example = example,
                            .answer = answer,
                            .rule = rule,
                            .where = where,
                            .read = read,
                            .show = show};

static void ask(Quiz *quiz) {
    const Positions *p = Regular_of(quiz->c)->positions;
    for (uint32_t position = 0; position + 1 < p->leaves.count; position++)
        Quiz_ask(quiz, &SKILL, position, p->regex.count,
                 position + 2 == p->leaves.count ? quiz->at.steps.end - 1 : p->regex.count);
}

static void print(Document *d, const View *v) {
    TreePicture picture = RegexTree_picture(v, &positions_of(v)->regex, label);
    if (!picture.is_cut)
        d->put(d, v, &(Block){.kind = BLOCK_TREES, .trees = &picture, .number = 1});
    Document_titled_sheet(d, v, PositionSheet_make(v));
}

const Phase POSITION_PHASE = {.key = "followpos",
                              .piece = "tree",
                              .name = name,
                              .build = build,
                              .steps = STEPS,
                              .scene = scene,
                              .ask = ask,
                              .print = print};
