#include "topics/descent/backtrack_trace.h"

#include "present/show.h"
#include "topics/grammar/production_fact.h"
#include "topics/marking/trace_marking.h"
#include "topics/parts/forms.h"
#include "topics/parts/usual_parts.h"
#include "topics/trace/move_fact.h"
#include "topics/trace/move_skill.h"

static const StepKind *const KINDS[] = {&MOVE_EXPAND, &MOVE_ADVANCE,     &MOVE_INSUCCESS,
                                        &MOVE_BACK,   &MOVE_ANOTHER_TRY, &MOVE_SUCCESS};

static const MoveWords WORDS[] = {
    (const char *const[]){N_("expand"), "expandare", "exp", NULL},
    (const char *const[]){N_("advance"), "avans", "adv", NULL},
    (const char *const[]){N_("insuccess"), "momentary insuccess", "insucces de moment", "insucces",
                          "failure", "fail", "mi", NULL},
    (const char *const[]){N_("step back"), "back", "go back", "revenire", NULL},
    (const char *const[]){N_("another try"), "altă încercare", "alta incercare", "at", NULL},
    (const char *const[]){N_("success"), "succes", NULL},
    NULL,
};

static const char *const STATES[] = {[BACKTRACK_NORMAL] = "q",
                                     [BACKTRACK_BACK] = "b",
                                     [BACKTRACK_FINAL] = "f",
                                     [BACKTRACK_ERROR] = "e"};

Line BacktrackTrace_link(const View *v, const StackLink *link) {
    Line symbol = Show_symbol(v, link->symbol);
    return link->alternative == NONE ? symbol
                                     : CAT(v, symbol, Show_subscript(v, link->alternative + 1));
}

static Line stack_of(const View *v, LinkId top, uint32_t width, bool is_top_first) {
    const Backtrack *b = Backtrack_of(v->parse);
    Indices links = {0};
    for (LinkId id = top; id != NONE && links.count <= width; id = b->links.at[id].below)
        PUSH(v->arena, links, id);
    if (!is_top_first)
        Indices_reverse(&links);
    Line line = {0};
    FOR_EACH (const LinkId, id, links)
        Line_list(v, &line, " ", BacktrackTrace_link(v, &b->links.at[*id]));
    if (line.count == 0)
        return Show_empty(v);
    return is_top_first ? Line_head(v, line, width) : Line_tail(v, line, width);
}

static void configuration(const View *v, uint32_t step, uint32_t room, Line *cells) {
    const Situation *now = &Backtrack_of(v->parse)->situations.at[step];
    Line comma = Show_sign(v, ", ");
    cells[0] =
        CAT(v, Show_sign(v, "("), Line_of(v, ROLE_WORD, STATES[now->state]), comma,
            Show_number(v, now->position + 1), comma, stack_of(v, now->work, room * 3 / 5, false),
            comma, stack_of(v, now->input, room * 2 / 5, true), Show_sign(v, ")"));
}

static Part move_of(const Parse *parse, uint32_t step) {
    Part part = {0};
    while (KINDS[part.id] != History_at(&parse->history, step).kind)
        part.id++;
    return part;
}

static Line show(const View *v, Part part) {
    return Line_of(v, ROLE_PROSE, _(WORDS[part.id][0]));
}

static Line move(const View *v, uint32_t step) {
    return show(v, move_of(v->parse, step));
}

static Facts premises(const View *v, Fact fact) {
    const Parse *parse = v->task->parses.at[fact.member];
    const Situation *now = &Backtrack_of(parse)->situations.at[fact.id];
    const StepKind *kind = History_at(&parse->history, fact.id).kind;
    Facts facts = {0};
    if (kind == &MOVE_EXPAND || (kind == &MOVE_ANOTHER_TRY && now->state == BACKTRACK_NORMAL))
        Facts_add(v->arena, &facts,
                  ProductionFact_of(
                      StackLink_production(v->g, &Backtrack_of(parse)->links.at[now->work])));
    if (fact.id > 1)
        Facts_add(v->arena, &facts, Fact_of(fact.kind, fact.id - 1, fact.member));
    return facts;
}

static const FactKind FACT = {"backtrack", MoveFact_birth, premises, MoveFact_statement, NULL};

const RunKind BACKTRACK_RUN = {
    .heads = {N_("(state, position, work stack, input stack)"), N_("Move")},
    .configuration = configuration,
    .move = move,
    .fact = &FACT};

Sheet *BacktrackTrace_sheet(const View *v) {
    return RunSheet_make(v, &BACKTRACK_RUN, Backtrack_of(v->parse)->situations.count);
}

static const char *example(const View *v) {
    (void)v;
    return _("write expand, advance, insuccess, back, another try or success");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of(arena, move_of(task->parses.at[q->parse], q->subject));
}

static Line rule(const View *v) {
    return Line_prose(
        v,
        _("In state q the top of the input stack decides: a nonterminal is expanded, and a "
          "terminal is compared with the input. In state b the top of the work stack is undone."));
}

static Line where(const View *v, const Question *q) {
    bool is_back =
        Backtrack_of(v->task->parses.at[q->parse])->situations.at[q->subject - 1].state ==
        BACKTRACK_BACK;
    return Line_prose(v, is_back ? _("Look at the last entry of the work stack.")
                                 : _("Look at the first symbol of the input stack."));
}

static void read(Typing *t, const Task *task, const Question *q) {
    (void)task;
    (void)q;
    MoveWords_read(t, WORDS);
}

static const Skill SKILL = {.key = "backtrack",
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

void BacktrackTrace_ask(Quiz *quiz) {
    enum { TIMES = 3, MOST_QUESTIONS = 2000 };
    const Parse *parse = quiz->task->parses.at[quiz->at.parse];
    uint32_t asked[COUNT_OF(KINDS)] = {0};
    for (uint32_t step = 1; step < MIN(Backtrack_of(parse)->situations.count, MOST_QUESTIONS);
         step++) {
        Quiz_ask(quiz, &SKILL, step, quiz->at.steps.first + step - 1, quiz->at.steps.first + step);
        Quiz_spare(quiz, asked[move_of(parse, step).id]++ >= TIMES, NONE);
    }
}

/* Reads "(q, 2, S₁ a, S b)". The input stack follows from the rest, so it is not marked. */
static bool read_configuration(Writing s, Symbols sentence, TraceRow *row) {
    static const char LETTERS[] = "qbfert"; /* r and t are b and f in Romanian */
    static const BacktrackState MEANT[] = {BACKTRACK_NORMAL, BACKTRACK_BACK, BACKTRACK_FINAL,
                                           BACKTRACK_ERROR,  BACKTRACK_BACK, BACKTRACK_FINAL};
    uint32_t position = 0;
    s.at += strspn(s.at, " 0123456789.)|-");
    Writing_take(&s, "⊢");
    if (!Writing_take(&s, "(") || Writing_at_end(&s))
        return false;
    const char *letter = strchr(LETTERS, *s.at++);
    if (!letter || !Writing_take(&s, ",") || !Writing_number(&s, &position) ||
        !Writing_take(&s, ","))
        return false;
    const char *comma = Grammar_find(s.g, ",") == NONE ? strchr(s.at, ',') : strstr(s.at, ", ");
    bool is_within = position > 0 && position <= sentence.count + 1;
    *row = (TraceRow){
        WrittenStack_read(
            Writing_at(s, comma ? Text_copy(s.arena, s.at, (size_t)(comma - s.at)) : s.at), 0),
        {is_within ? Symbols_from(sentence, position - 1) : sentence, is_within, false, false},
        {FIRST_OWN_VERB + MEANT[letter - LETTERS], ANY_TARGET, NULL},
        Text_copy(s.arena, letter, 1)};
    return true;
}

/* A trace ends in the state f or e, or where the next begins. */
static void find_trace(Finder *f, const View *v, WorkPart *part) {
    part->trace = (WrittenTrace){.has_stack = true, .has_input = true};
    FOR_RANGE (line, f->lines) {
        TraceRow row;
        if (f->paper.at[line].is_taken ||
            !read_configuration(Writing_at(f->writing, f->paper.at[line].plain),
                                v->parse->request.sentence, &row))
            continue;
        if (part->trace.rows.count > 0 && row.stack.symbols.count == 0 &&
            row.move.verb == FIRST_OWN_VERB + BACKTRACK_NORMAL)
            return;
        PUSH(v->arena, part->trace.rows, row);
        Finder_take(f, part, (Indices){&line, 1, 0});
        if (row.move.verb >= FIRST_OWN_VERB + BACKTRACK_FINAL)
            return;
    }
}

static Line state_after(const View *v, uint32_t step) {
    return Line_of(v, ROLE_WORD, STATES[Backtrack_of(v->parse)->situations.at[step].state]);
}

static Credit mark_trace(Marking *m, const View *v, const WorkPart *part) {
    const Backtrack *b = Backtrack_of(v->parse);
    Reference r = {.numbers_alternatives = true, .move = state_after};
    FOR_EACH (const StackLink, link, b->links)
        PUSH(v->arena, r.stack,
             {link->symbol,
              link->alternative == NONE ? NULL : Text_number(v->arena, link->alternative + 1),
              link->below});
    for (uint32_t step = 0; step < b->situations.count; step++) {
        const Situation *now = &b->situations.at[step];
        Reference_add(&r, v->arena, (ReferenceRow){now->work, now->position, .step = step},
                      (TraceMove){FIRST_OWN_VERB + now->state, ANY_TARGET, NULL});
    }
    return TraceMarking_add(m, v, TraceMarking_compare(v, &r, &part->trace));
}

enum { STATE_COLUMN = 1, POSITION_COLUMN, STACK_COLUMN };

static const char *help(const View *v) {
    (void)v;
    return _("Give each configuration a row: q, b, f or e, the position, and the work stack, as in "
             "X1 x Y2.");
}

static void blank(GridWork *w) {
    static const char *const HEADS[] = {N_("Step"), N_("State"), N_("Position"),
                                        N_("Working stack")};
    for (uint32_t i = 0; i < COUNT_OF(HEADS); i++)
        GridWork_add_column(w, Line_prose(w->v, _(HEADS[i])));
    w->grid->row_kind = ROWS_NUMBERED;
}

static void solve(GridWork *w) {
    const View *v = w->v;
    FOR_EACH (const Situation, now, Backtrack_of(v->parse)->situations)
        GRID_ADD(w, {0}, Show_text(v, STATES[now->state]), Show_number(v, now->position + 1),
                 stack_of(v, now->work, NONE, false));
}

static void read_grid(GridWork *w, WorkPart *part) {
    static const RowDetail DETAILS[] = {
        [STATE_COLUMN] = ROW_MOVE, [POSITION_COLUMN] = ROW_INPUT, [STACK_COLUMN] = ROW_STACK};
    part->trace = (WrittenTrace){.has_stack = true, .has_input = true};
    for (uint32_t row = 0; row < w->grid->rows.count; row++) {
        Strings cells = w->grid->rows.at[row];
        const char *text =
            Text_format(w->v->arena, "(%s, %s, %s, )", cells.at[STATE_COLUMN],
                        cells.at[POSITION_COLUMN], GridWork_cell(w, (Spot){row, STACK_COLUMN}).at);
        TraceRow read = {.move = {VERB_UNKNOWN, ANY_TARGET, NULL}, .text = cells.at[STATE_COLUMN]};
        if (!*cells.at[STATE_COLUMN] && Cells_are_blank(cells, STACK_COLUMN))
            continue;
        read_configuration(Writing_at(w->s, text), w->v->parse->request.sentence, &read);
        GridWork_note(w, part, part->trace.rows.count, NONE, (Spot){row, 0});
        for (uint32_t column = STATE_COLUMN; column <= STACK_COLUMN; column++)
            GridWork_note(w, part, part->trace.rows.count, DETAILS[column], (Spot){row, column});
        PUSH(w->v->arena, part->trace.rows, read);
    }
}

/* A configuration is much like the one before, so it begins as a copy of that. */
static uint32_t complete(GridWork *w, Spot at) {
    for (uint32_t column = POSITION_COLUMN;
         at.column == STATE_COLUMN && at.row > 0 && column <= STACK_COLUMN; column++)
        if (*AnswerGrid_cell(w->grid, at) && !*AnswerGrid_cell(w->grid, (Spot){at.row, column}))
            AnswerGrid_set(w->arena, w->grid, (Spot){at.row, column},
                           AnswerGrid_cell(w->grid, (Spot){at.row - 1, column}));
    return at.row;
}

static const PartForm FORM = {help, blank, solve, read_grid, .complete = complete};

static const PartKind TRACE_PART = {TRACE_SLOTS, .form = &FORM, .find = find_trace,
                                    .mark = mark_trace};

const PartKind *const BACKTRACK_PARTS[] = {&TRACE_PART, &DERIVATION_PART, NULL};
