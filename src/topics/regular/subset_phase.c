/* The subset construction, a cell of the table at a time. */

#include "present/figure_sheet.h"
#include "topics/automaton/show_state.h"
#include "topics/regular/regular.h"
#include "topics/regular/show_machine.h"
#include "tutor/practice/diagnosis.h"

static const StepKind STEP_START_SET = {"start set"};
/* The fact is the cell. */
static const StepKind STEP_MOVE = {"move"};

static const Subset *subset_of(const Construction *c) {
    return Regular_of(c)->subset;
}

static uint32_t width_of(const Subset *s) {
    return MAX(s->dfa.letters.count, 1);
}

/* The cell NONE stands for the start set. */
static StepId step_of(const Construction *c, CellId cell) {
    return Regular_of(c)->subset_begins + (cell == NONE ? 1 : cell + 2);
}

static Indices move_of(Arena *arena, const Subset *s, CellId cell) {
    return Machine_move(arena, s->nfa, Subset_members(s, cell / width_of(s)), cell % width_of(s));
}

static Indices set_at(const Subset *s, CellId cell) {
    MachineStateId state = cell == NONE ? 0 : s->targets.at[cell];
    return state == NONE ? (Indices){0} : Subset_members(s, state);
}

static TaskStep birth(const View *v, Fact fact) {
    return step_of(v->c, fact.id);
}

static Facts premises(const View *v, Fact fact) {
    const Subset *s = subset_of(v->c);
    return fact.id == NONE
               ? (Facts){0}
               : Facts_of(v->arena, Fact_of(fact.kind, s->found_by.at[fact.id / width_of(s)], 0));
}

static Line statement(const View *v, Fact fact) {
    const Subset *s = subset_of(v->c);
    if (fact.id == NONE)
        return SAY(v, "{1} = {2}", Show_machine_state(v, &s->dfa, 0),
                   Show_machine_states(v, s->nfa, set_at(s, NONE)));
    return SAY(v, _("{1} goes to {3} on {2}"),
               Show_machine_state(v, &s->dfa, fact.id / width_of(s)),
               Show_letter(v, &s->dfa, fact.id % width_of(s)),
               Show_machine_state(v, &s->dfa, s->targets.at[fact.id]));
}

static const FactKind CELL_FACT = {"cell of the DFA", birth, premises, statement, NULL};

static Line name(const View *v) {
    return Line_prose(v, _("DFA"));
}

/* A DFA is put through it only if that is the very task. */
static bool is_needed(const Construction *c) {
    const Phase *const *phases = c->method->phases;
    while (*phases != &SUBSET_PHASE)
        phases++;
    return !phases[1] || Regular_expression(c) || !Machine_is_deterministic(Regular_of(c)->latest);
}

static void build(Construction *c) {
    RegularConstruction *self = (RegularConstruction *)c;
    const Positions *p = self->positions;
    const Subset *s = p ? Subset_build(c->arena, &p->machine, p->first[p->regex.count - 1])
                        : Subset_of(c->arena, self->latest);
    self->subset = s;
    self->latest = &s->dfa;
    self->subset_begins = History_count(&c->history);
    History_open(&c->history);
    History_record(&c->history, &STEP_START_SET, NONE, 0);
    for (CellId cell = 0; cell < s->targets.count; cell += width_of(s)) {
        History_record_all(&c->history, &STEP_MOVE, (Range){cell, cell + width_of(s)}, 0);
        History_end_group(&c->history);
    }
    History_close(&c->history);
}

static Line opening(const View *v, Step step) {
    (void)step;
    return Line_prose(v, Regular_of(v->c)->positions
                             ? _("*DFA.* A state is the set of the positions that can come next. "
                                 "It accepts if the end marker is among them.")
                             : _("*Subsets.* A state of the DFA is the set of all states that the "
                                 "NFA could be in. It accepts if any of them does."));
}

static Line starting(const View *v, Step step) {
    Line set = statement(v, Fact_of(&CELL_FACT, step.fact, 0));
    if (Regular_of(v->c)->positions)
        return SAY(v, _("The start is firstpos of the root: {1}."), set);
    return SAY(v,
               _("The start is the {2}-closure of the NFA's start, which is all that it reaches "
                 "without reading: {1}."),
               set, Show_empty(v));
}

static Line moving(const View *v, Step step) {
    const Subset *s = subset_of(v->c);
    MachineStateId target = s->targets.at[step.fact];
    Line from = Show_machine_state(v, &s->dfa, step.fact / width_of(s));
    Line letter = Show_letter(v, &s->dfa, step.fact % width_of(s));
    if (target == NONE)
        return SAY(v, _("No member of {1} can go on with {2}, so the cell stays empty."), from,
                   letter);
    Indices move = move_of(v->arena, s, step.fact);
    Line line = SAY(v,
                    Regular_of(v->c)->positions
                        ? _("The positions of {1} that have {2} are followed by {3}.")
                        : _("On {2} the members of {1} move to {3}."),
                    from, letter, Show_machine_states(v, s->nfa, move));
    if (move.count < set_at(s, step.fact).count)
        Line_list(v, &line, " ",
                  SAY(v, _("The {1}-closure of that is {2}."), Show_empty(v),
                      Show_machine_states(v, s->nfa, set_at(s, step.fact))));
    const char *news = Machine_accepts(&s->dfa, target)
                           ? _("This set is new: {1}. It accepts, since a member does.")
                           : _("This set is new: {1}.");
    Line_list(v, &line, " ",
              SAY(v, s->found_by.at[target] == step.fact ? news : _("That set is {1} already."),
                  Show_machine_state(v, &s->dfa, target)));
    return line;
}

static Line closing(const View *v, Step step) {
    (void)step;
    return SAY(v, _("*Done.* No new set has turned up, so the DFA has {1}."),
               Show_state_count(v, subset_of(v->c)->found_by.count));
}

static Facts added(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&CELL_FACT, step.fact, 0));
}

static const StepRule STEPS[] = {{&STEP_OPEN, opening, NULL},
                                 {&STEP_START_SET, starting, added},
                                 {&STEP_MOVE, moving, added},
                                 {&STEP_CLOSE, closing, NULL},
                                 {0}};

static Line lit(const View *v, CellId cell, Line line) {
    Fact fact = Fact_of(&CELL_FACT, cell, 0);
    Light light = View_light(v, fact, View_is_news(v, step_of(v->c, cell)));
    return CAT(v, Show_light(v, light), Line_about(line, fact, light));
}

static void make_row(const Sheet *sheet, const View *v, uint32_t state, Line *cells) {
    const Subset *s = subset_of(v->c);
    const TokenRules *tokens = v->c->method->reads_text ? v->c->options.subjects.tokens : NULL;
    cells[0] = lit(v, s->found_by.at[state], Show_marked_state(v, &s->dfa, state));
    for (Letter letter = 0; letter < s->dfa.letters.count; letter++)
        if (step_of(v->c, state * width_of(s) + letter) <= v->at.step)
            cells[letter + 1] =
                lit(v, state * width_of(s) + letter, Show_targets(v, &s->dfa, state, letter));
    if (!tokens)
        cells[sheet->column_count - 1] = Show_machine_states(v, s->nfa, Subset_members(s, state));
    else if (Machine_accepts(&s->dfa, state))
        cells[sheet->column_count - 1] = Show_token_rule(v, s->dfa.accepts.at[state]);
}

/* Gives how many cells are filled. */
static uint32_t cells_so_far(const View *v) {
    return MIN(v->at.step + 1 - MIN(step_of(v->c, 0), v->at.step + 1),
               subset_of(v->c)->targets.count);
}

static Sheet *table(const View *v) {
    const Subset *s = subset_of(v->c);
    Sheet *sheet = Sheet_new(v, name(v), s->dfa.letters.count + 2);
    Lines head = {0};
    PUSH(v->arena, head, CAT(v, Show_light(v, LIGHT_NONE), Line_prose(v, _("State"))));
    for (Letter letter = 0; letter < s->dfa.letters.count; letter++)
        PUSH(v->arena, head, CAT(v, Show_light(v, LIGHT_NONE), Show_letter(v, &s->dfa, letter)));
    PUSH(v->arena, head,
         Line_prose(v, v->c->method->reads_text ? _("Its token") : _("Its members")));
    Sheet_set_head(sheet, head.at, head.count);
    uint32_t cells = cells_so_far(v);
    sheet->kind = SHEET_GRID;
    sheet->make = make_row;
    sheet->fixed = 1;
    sheet->full_height = s->found_by.count;
    if (v->at.step >= step_of(v->c, NONE))
        sheet->row_count =
            1 + Indices_rank(&(Indices){s->found_by.at + 1, s->found_by.count - 1, 0}, cells);
    sheet->focus_row = cells > 0 ? (cells - 1) / width_of(s) : NONE;
    sheet->focus_column = cells > 0 ? (cells - 1) % width_of(s) + 1 : NONE;
    return sheet;
}

static Scene scene(const View *v) {
    const Subset *s = subset_of(v->c);
    Step step = View_step(v);
    bool has_set = !v->asked && (step.kind == &STEP_MOVE || step.kind == &STEP_START_SET);
    if (v->c->method->reads_text)
        return (Scene){.columns = {{table(v), NULL}}};
    Sheet *source =
        Regular_of(v->c)->positions
            ? PositionSheet_make(v)
            : MachineSheet_any(v, s->nfa, has_set ? set_at(s, step.fact) : (Indices){0});
    if (source->figure)
        return (Scene){.columns = {{source, table(v)}}, .favours_lower = true};
    return (Scene){.columns = {{source, NULL}, {table(v), NULL}}, .main = 1};
}

static Figure figure(const View *v, Drawing drawing) {
    (void)drawing;
    const Subset *s = subset_of(v->c);
    uint32_t arcs = 0;
    for (CellId cell = 0; cell < cells_so_far(v); cell++)
        arcs += s->targets.at[cell] != NONE;
    return MachineFigure_draw(v, &s->dfa, arcs);
}

static Sheet *diagram(const View *v) {
    return FigureSheet_make(v, name(v), figure(v, (Drawing){0}));
}

static Line question(const View *v, const Question *q) {
    const Subset *s = subset_of(v->c);
    if (q->subject == NONE)
        return Line_prose(v, _("*Which set is the start state?*"));
    return SAY(v, _("*Which set does {1} lead to on {2}?*"),
               Show_machine_state(v, &s->dfa, q->subject / width_of(s)),
               Show_letter(v, &s->dfa, q->subject % width_of(s)));
}

static const char *example(const View *v) {
    (void)v;
    return _("write its members, or none");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of_indices(arena, set_at(subset_of(task->c), q->subject));
}

static Line rule(const View *v) {
    return Line_prose(v, _("From each member, go where the letter leads. Then add all that can be "
                           "reached without reading."));
}

static Line where(const View *v, const Question *q) {
    const Subset *s = subset_of(v->c);
    if (q->subject == NONE)
        return Line_prose(v, _("Nothing has been read yet."));
    return SAY(v, _("The letter leads to {1}."),
               Show_machine_states(v, s->nfa, move_of(v->arena, s, q->subject)));
}

static void read(Typing *t, const Task *task, const Question *q) {
    (void)q;
    Typing_read_machine_states(t, subset_of(task->c)->nfa);
}

static Line show(const View *v, Part part) {
    return Show_machine_state(v, subset_of(v->c)->nfa, part.id);
}

static void diagnose(Diagnosis *d) {
    static const Misconception NO_CLOSURE = {
        N_("You have not taken the closure: add all that can be reached without reading.")};
    const Subset *s = subset_of(d->c);
    CellId cell = d->question->subject;
    Diagnosis_try(d, &NO_CLOSURE,
                  cell == NONE ? Parts_of(d->arena, (Part){.id = s->nfa->start})
                               : Parts_of_indices(d->arena, move_of(d->arena, s, cell)));
}

static const Skill SKILL = {.key = "subset",
                            .name = N_("sets of the DFA"),
                            .question = question,
                            .shape = SHAPE_OWN,
                            .example = example,
                            .answer = answer,
                            .rule = rule,
                            .where = where,
                            .read = read,
                            .show = show,
                            .diagnose = diagnose};

/* A scanner's NFA is not shown, so nothing is asked of it. */
static void ask(Quiz *quiz) {
    const Subset *s = subset_of(quiz->c);
    if (quiz->c->method->reads_text)
        return;
    if (!Regular_of(quiz->c)->positions)
        Quiz_ask(quiz, &SKILL, NONE, step_of(quiz->c, NONE) - 1, step_of(quiz->c, NONE));
    for (CellId cell = 0; cell < s->targets.count; cell++) {
        Quiz_ask(quiz, &SKILL, cell, step_of(quiz->c, cell) - 1, step_of(quiz->c, cell));
        Quiz_spare(quiz, s->targets.at[cell] == NONE, NONE);
    }
}

static void print(Document *d, const View *v) {
    Document_sheet(d, v, table(v));
    d->put(d, v, &(Block){.kind = BLOCK_DIAGRAM, .draw = figure, .piece = "automaton"});
}

static void print_blank(Document *d, const View *v) {
    MachineResult_print_blank(d, v, &subset_of(v->c)->dfa);
}

static void json(Json *j, const View *v) {
    MachineResult_json(j, v, &subset_of(v->c)->dfa);
}

const Phase SUBSET_PHASE = {.key = "subsets",
                            .piece = "table",
                            .name = name,
                            .is_needed = is_needed,
                            .build = build,
                            .steps = STEPS,
                            .scene = scene,
                            .diagram = diagram,
                            .ask = ask,
                            .print = print,
                            .print_blank = print_blank,
                            .json = json};
