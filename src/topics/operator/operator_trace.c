#include "topics/operator/operator_trace.h"

#include "model/operator/operator_parser.h"
#include "present/lesson/reason.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/finding/finders.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/grammar/production_fact.h"
#include "topics/marking/trace_marking.h"
#include "topics/operator/matrix.h"
#include "topics/parts/forms.h"
#include "topics/parts/usual_parts.h"
#include "topics/trace/move_fact.h"
#include "topics/trace/move_skill.h"
#include "topics/trace/run_sheet.h"
#include "topics/trace/trace_phase.h"

static const OperatorMove *move_of(const View *v, uint32_t step) {
    return &OperatorParse_of(v->parse)->moves.at[step];
}

/* Any nonterminal is written N, with as many primes as keep it apart from the terminals. */
static Line any_nonterminal(const View *v) {
    const char *name = "N";
    while (Grammar_find_terminal(v->g, name) != NONE)
        name = Text_format(v->arena, "%s'", name);
    return Line_of(v, ROLE_NONTERMINAL, name);
}

/* Writes the entries from `top` down to just above `bottom`. Those above `phrase` are marked. */
static Line entries_of(const View *v, StackId top, StackId bottom, StackId phrase, uint32_t width) {
    const OperatorParse *o = OperatorParse_of(v->parse);
    Lines symbols = {0};
    bool is_marked = phrase != NONE && v->is_screen;
    for (StackId id = top; id != bottom && symbols.count <= width; id = o->stack.at[id].below) {
        is_marked = is_marked && id != phrase;
        Line symbol = o->stack.at[id].symbol == NONE ? any_nonterminal(v)
                                                     : Show_symbol(v, o->stack.at[id].symbol);
        PUSH(v->arena, symbols,
             Line_about(symbol, (Fact){0}, is_marked ? LIGHT_PREMISE : LIGHT_NONE));
    }
    Line line = {0};
    while (symbols.count > 0)
        Line_list(v, &line, " ", POP(symbols));
    return Line_tail(v, line, width);
}

static Line prime_phrase(const View *v, uint32_t step) {
    return entries_of(v, move_of(v, step - 1)->stack, move_of(v, step)->below_phrase, NONE,
                      v->is_screen ? 14 : 60);
}

/* Lists the relations by which this step is made. */
static Indices relations_of(const View *v, uint32_t step) {
    return OperatorParse_relations(v->arena, OperatorParse_of(v->parse), move_of(v, step - 1));
}

static void configuration(const View *v, uint32_t step, uint32_t room, Line *cells) {
    StackId phrase =
        step + 1 == v->at.move && !v->asked ? move_of(v, step + 1)->below_phrase : NONE;
    cells[0] = entries_of(v, move_of(v, step)->stack, NONE, phrase, room / 2);
    cells[2] = RunSheet_input(v, MIN(move_of(v, step)->position, v->parse->request.sentence.count),
                              room / 2);
    Indices relations = step < v->at.move ? relations_of(v, step + 1) : (Indices){0};
    FOR_EACH (const RelationId, id, relations)
        Line_list(v, &cells[1], "/",
                  Matrix_sign(v, PrecedenceTable_of(v->c)->entries.at[*id].relation));
}

static const StepKind *const KINDS[] = {&MOVE_SHIFT, &MOVE_REDUCE, &MOVE_ACCEPT, &MOVE_REJECT,
                                        &MOVE_UNDECIDED};

static const MoveWords WORDS[] = {
    (const char *const[]){"shift", "push", "deplasare", "移进", "s", NULL},
    (const char *const[]){"reduce", "pop", "reducere", "归约", "r", NULL},
    (const char *const[]){"accept", "acc", "acceptare", "接受", NULL},
    (const char *const[]){"error", "reject", "eroare", "err", NULL},
    (const char *const[]){"conflict", NULL},
    NULL,
};

static Part move_answer(const Parse *parse, uint32_t step) {
    Part part = {0};
    while (KINDS[part.id] != History_at(&parse->history, step).kind)
        part.id++;
    return part;
}

static Line show(const View *v, Part part) {
    return Line_of(v, ROLE_WORD, WORDS[part.id][0]);
}

static Line move(const View *v, uint32_t step) {
    Line word = show(v, move_answer(v->parse, step));
    return move_of(v, step)->production == NONE
               ? word
               : CAT(v, word, Show_sign(v, " "), prime_phrase(v, step));
}

static Facts premises(const View *v, Fact fact) {
    const OperatorParse *o = OperatorParse_of(v->task->parses.at[fact.member]);
    Indices relations = OperatorParse_relations(v->arena, o, &o->moves.at[fact.id - 1]);
    Facts facts = {0};
    FOR_EACH (const RelationId, id, relations)
        Facts_add(v->arena, &facts, Fact_of(&RELATION_FACT, *id, 0));
    if (o->moves.at[fact.id].production != NONE)
        Facts_add(v->arena, &facts, ProductionFact_of(o->moves.at[fact.id].production));
    if (facts.count == 0)
        Facts_add(v->arena, &facts,
                  fact.id > 1 ? Fact_of(fact.kind, fact.id - 1, fact.member)
                              : ProductionFact_of(Grammar_alternatives(v->g, v->g->start).at[0]));
    return facts;
}

static const FactKind FACT = {"operator move", MoveFact_birth, premises, MoveFact_statement, NULL};

static const RunKind RUN = {.heads = {N_("Stack"), "", N_("Input"), N_("Action")},
                            .flush_right = 4,
                            .configuration = configuration,
                            .move = move,
                            .fact = &FACT};

static Sheet *trace_sheet(const View *v) {
    return RunSheet_make(v, &RUN, OperatorParse_of(v->parse)->moves.count - 1);
}

Line OperatorTrace_obstacle(const View *v) {
    CoreId core = PrecedenceTable_of(v->c)->obstacle;
    Line production = Show_production(v, Core_production(v->g, core));
    if (Core_next(v->g, core) == NONE)
        return SAY(v,
                   _("*This is no operator grammar:* {1} is empty, and the method finds a phrase "
                     "only by its terminals."),
                   production);
    return SAY(v,
               _("*This is no operator grammar:* in {1} the nonterminals {2} and {3} are "
                 "neighbours, with no terminal to tell where one ends."),
               production, Show_symbol(v, Core_next(v->g, core)),
               Show_symbol(v, Core_next(v->g, core + 1)));
}

static Line opening(const View *v, Step step) {
    (void)step;
    if (v->parse->is_refused)
        return OperatorTrace_obstacle(v);
    return SAY(v,
               _("*Parse {1}.* Compare the topmost terminal of the stack with the next of the "
                 "input. At {2} or {3}, shift; at {4}, reduce. Only terminals count, so every "
                 "nonterminal is just {5}."),
               Line_head(v, TracePhase_sentence(v), 30), Matrix_sign(v, RELATION_YIELDS),
               Matrix_sign(v, RELATION_EQUALS), Matrix_sign(v, RELATION_TAKES), any_nonterminal(v));
}

static Line shifting(const View *v, Step step) {
    RelationId id = relations_of(v, step.fact).at[0];
    return SAY(v,
               PrecedenceTable_of(v->c)->entries.at[id].relation == RELATION_YIELDS
                   ? _("*Shift.* {1}, so a new phrase begins on the stack.")
                   : _("*Shift.* {1}, so the phrase on the stack goes on."),
               Matrix_relation(v, id));
}

static Line reducing(const View *v, Step step) {
    return SAY(v,
               _("*Reduce.* {1}, so a phrase ends here. It began at the nearest {2} below: the "
                 "prime phrase is {3}. It has the shape of {4}, and becomes {5}."),
               Matrix_relation(v, relations_of(v, step.fact).at[0]),
               Matrix_sign(v, RELATION_YIELDS), prime_phrase(v, step.fact),
               Show_production(v, move_of(v, step.fact)->production), any_nonterminal(v));
}

static Line accepting(const View *v, Step step) {
    (void)step;
    Line line = Line_prose(v, _("*Accept.* One nonterminal is left between the two end markers."));
    if (OperatorParse_of(v->parse)->is_no_sentence)
        Line_list(v, &line, " ",
                  Line_prose(v, _("*But the input is no sentence.* The method has taken one "
                                  "nonterminal for another, since it cannot tell them apart.")));
    return line;
}

static SymbolId top_terminal(const View *v, uint32_t step) {
    const OperatorParse *o = OperatorParse_of(v->parse);
    return o->stack.at[OperatorParse_top_terminal(o, move_of(v, step)->stack)].symbol;
}

static Line rejecting(const View *v, Step step) {
    const OperatorMove *now = move_of(v, step.fact);
    if (now->below_phrase != NONE)
        return SAY(v, _("*Reject.* {1}, but no right side has the shape of the prime phrase {2}."),
                   Matrix_relation(v, relations_of(v, step.fact).at[0]),
                   prime_phrase(v, step.fact));
    if (relations_of(v, step.fact).count > 0)
        return Line_prose(v, _("*Reject.* The input has ended, and no phrase has been read."));
    return SAY(v, _("*Reject.* The matrix has no relation between {1} and {2}."),
               Show_symbol(v, top_terminal(v, step.fact)),
               Show_symbol(v, Parse_terminal_at(v->parse, now->position)));
}

static Line undecided(const View *v, Step step) {
    Indices relations = relations_of(v, step.fact);
    return SAY(v, _("*Conflict.* Both {1} and {2} hold, so the matrix does not say what to do."),
               Matrix_relation(v, relations.at[0]), Matrix_relation(v, relations.at[1]));
}

static Facts added(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&FACT, step.fact, v->at.parse));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&MOVE_SHIFT, shifting, added},
    {&MOVE_REDUCE, reducing, added},
    {&MOVE_ACCEPT, accepting, added},
    {&MOVE_REJECT, rejecting, added},
    {&MOVE_UNDECIDED, undecided, added},
    {0},
};

static Scene scene(const View *v) {

    if (v->parse->is_refused)
        return (Scene){.columns = {{GrammarSheet_make(v), NULL}}};
    uint32_t compared = v->at.move - (v->at.move > 0 && !v->asked);
    Sheet *matrix = Matrix_sheet(v, top_terminal(v, compared),
                                 Parse_terminal_at(v->parse, move_of(v, compared)->position));
    return (Scene){.columns = {{trace_sheet(v), NULL}, {matrix, GrammarSheet_make(v)}}};
}

static const char *example(const View *v) {
    (void)v;
    return _("write shift, reduce, accept or error");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of(arena, move_answer(task->parses.at[q->parse], q->subject));
}

static Line rule(const View *v) {
    return SAY(v,
               _("At {1} or {2}, shift; at {3}, reduce, if a right side has that shape. An empty "
                 "cell is an error."),
               Matrix_sign(v, RELATION_YIELDS), Matrix_sign(v, RELATION_EQUALS),
               Matrix_sign(v, RELATION_TAKES));
}

static Line where(const View *v, const Question *q) {
    View before = View_at(*v, v->task, q->asked_at);
    return SAY(v, _("Look at the row of {1} and the column of {2}."),
               Show_symbol(v, top_terminal(&before, q->subject - 1)),
               Show_symbol(
                   v, Parse_terminal_at(before.parse, move_of(&before, q->subject - 1)->position)));
}

static void read(Typing *t, const Task *task, const Question *q) {
    (void)task;
    (void)q;
    MoveWords_read(t, WORDS);
}

static const Skill SKILL = {.key = "operator-move",
                            .name = N_("moves"),
                            .subject = SUBJECT_MOVE,
                            .question = MoveSkill_question,
                            .shape = SHAPE_OWN,
                            .example = example,
                            .answer = answer,
                            .rule = rule,
                            .where = where,
                            .read = read,
                            .show = show,
                            .reason = where};

static void ask(Quiz *quiz) {
    const Parse *parse = quiz->task->parses.at[quiz->at.parse];
    for (uint32_t step = 1; step < OperatorParse_of(parse)->moves.count; step++)
        if (History_at(&parse->history, step).kind != &MOVE_UNDECIDED)
            Quiz_ask(quiz, &SKILL, step, quiz->at.steps.first + step - 1,
                     quiz->at.steps.first + step);
}

/* A row of a trace has the end marker at the bottom of its stack, and its move after the input. */
static void find_trace(Finder *f, const View *v, WorkPart *part) {
    TraceFinding_find(f, v, part, WORDS);
}

static Credit mark_trace(Marking *m, const View *v, const WorkPart *part) {
    const OperatorParse *o = OperatorParse_of(v->parse);
    Reference r = {.has_only_terminals = true, .move = move};
    FOR_EACH (const OperatorEntry, entry, o->stack)
        PUSH(v->arena, r.stack, {entry->symbol, NULL, entry->below});
    for (uint32_t step = 1; step < o->moves.count; step++)
        Reference_add(
            &r, v->arena,
            (ReferenceRow){o->moves.at[step - 1].stack, o->moves.at[step - 1].position,
                           .step = step},
            (TraceMove){FIRST_OWN_VERB + move_answer(v->parse, step).id, ANY_TARGET, NULL});
    return TraceMarking_add(m, v, TraceMarking_compare(v, &r, &part->trace));
}

static const char *help(const View *v) {
    (void)v;
    return _("Write shift, reduce with its phrase, accept or error. The stack and the input may be "
             "left out.");
}

static void add_row(GridWork *w, uint32_t step, Line action) {
    const View *v = w->v;
    Symbols sentence = v->parse->request.sentence;
    GRID_ADD(
        w, {0}, entries_of(v, move_of(v, step)->stack, NONE, NONE, NONE),
        TraceForm_input(v, Symbols_from(sentence, MIN(move_of(v, step)->position, sentence.count))),
        action);
}

static void solve(GridWork *w) {
    for (uint32_t step = 1; step < OperatorParse_of(w->v->parse)->moves.count; step++)
        add_row(w, step - 1, move(w->v, step));
}

static void read_grid(GridWork *w, WorkPart *part) {
    TraceForm_read(w, part, WORDS);
}

static void prepare(GridWork *w) {
    if (w->grid->rows.count == 0)
        add_row(w, 0, (Line){0});
}

/* A reduction takes as many symbols off the stack as its phrase has. */
static uint32_t complete(GridWork *w, Spot at) {
    const View *v = w->v;
    Strings stack = TraceForm_stack(w, at.row);
    WrittenInput input = WrittenInput_read(GridWork_cell(w, (Spot){at.row, TRACE_INPUT}));
    Writing s = GridWork_cell(w, (Spot){at.row, TRACE_ACTION});
    uint32_t kind =
        at.column == TRACE_ACTION && input.is_readable ? MoveWords_take(&s, WORDS) : NONE;
    uint32_t phrase = Grid_split(v->arena, s.at, GRID_SPACES).count;
    bool shifts = kind != NONE && KINDS[kind] == &MOVE_SHIFT && input.symbols.count > 0;
    if (!shifts &&
        (kind == NONE || KINDS[kind] != &MOVE_REDUCE || phrase == 0 || phrase >= stack.count))
        return at.row;
    stack.count -= shifts ? 0 : phrase;
    PUSH(v->arena, stack,
         Line_text(v->arena, shifts ? Show_symbol(v, input.symbols.at[0]) : any_nonterminal(v)));
    TraceForm_follow(w, at.row, stack, Symbols_from(input.symbols, shifts));
    return at.row;
}

static const PartForm FORM = {help,
                              TraceForm_blank,
                              solve,
                              read_grid,
                              .prepare = prepare,
                              .complete = complete,
                              .consults = "table"};

const PartKind OPERATOR_TRACE_PART = {TRACE_SLOTS, .form = &FORM, .find = find_trace,
                                      .mark = mark_trace};

static void print(Document *d, const View *v) {
    if (!v->parse->is_refused)
        Document_sheet(d, v, trace_sheet(v));
    Line outcome = Reason_outcome(v, v->parse);
    Line_list(v, &outcome, " ", Reason_of_step(v));
    Document_text(d, v, outcome);
}

static void print_blank(Document *d, const View *v) {
    RunSheet_print_blank(d, v, &RUN, OperatorParse_of(v->parse)->moves.count);
}

static void json(Json *j, const View *v) {
    if (v->parse->outcome == OUTCOME_ACCEPTED)
        Json_raw(Json_key(j, "sentence"),
                 OperatorParse_of(v->parse)->is_no_sentence ? "false" : "true");
}

const Phase OPERATOR_PARSE_PHASE = {.key = "parse",
                                    .piece = "trace",
                                    .name = TracePhase_name,
                                    .title = TracePhase_title,
                                    .steps = STEPS,
                                    .scene = scene,
                                    .ask = ask,
                                    .print = print,
                                    .prints_last_step = true,
                                    .print_blank = print_blank,
                                    .json = json};
