#include "topics/descent/descent_trace.h"

#include "model/descent/descent.h"
#include "present/show.h"
#include "topics/descent/program_phase.h"
#include "topics/finding/finders.h"
#include "topics/grammar/production_fact.h"
#include "topics/marking/trace_marking.h"
#include "topics/parts/forms.h"
#include "topics/parts/usual_parts.h"
#include "topics/trace/move_fact.h"

static const RunPoint *point_of(const Parse *parse, uint32_t step) {
    return &Descent_of(parse)->points.at[step];
}

static void configuration(const View *v, uint32_t step, uint32_t room, Line *cells) {
    const Descent *d = Descent_of(v->parse);
    Symbols calls = {0};
    for (CallId id = d->points.at[step].call; id != NONE && calls.count <= room;
         id = d->calls.at[id].caller)
        PUSH(v->arena, calls, d->calls.at[id].symbol);
    Indices_reverse(&calls);
    cells[0] = calls.count > 0 ? Line_tail(v, Show_symbols(v, calls), room / 2) : (Line){0};
    cells[1] = RunSheet_input(v, d->points.at[step].position, room / 2);
}

static Line move(const View *v, uint32_t step) {
    const StepKind *kind = History_at(&v->parse->history, step).kind;
    if (kind == &MOVE_RETURN)
        return Line_of(v, ROLE_WORD, "return");
    if (kind == &MOVE_ACCEPT || kind == &MOVE_REJECT)
        return Show_verb(v, kind == &MOVE_ACCEPT ? VERB_ACCEPT : VERB_ERROR, (Line){0}, 0);
    const Statement *s = ProgramPhase_statement(v, point_of(v->parse, step)->statement);
    if (kind == &MOVE_PREDICT)
        return Show_production(v, s->production);
    return CAT(v, Line_of(v, ROLE_WORD, kind == &MOVE_CALL ? "call " : "match "),
               Show_symbol(v, s->symbol));
}

static Facts premises(const View *v, Fact fact) {
    const Parse *parse = v->task->parses.at[fact.member];
    if (History_at(&parse->history, fact.id).kind == &MOVE_PREDICT)
        return Facts_of(v->arena, Fact_of(&CASE_FACT, point_of(parse, fact.id)->statement, 0));
    return Facts_of(v->arena, fact.id > 1 ? Fact_of(fact.kind, fact.id - 1, fact.member)
                                          : ProductionFact_of(0));
}

static const FactKind FACT = {"descent", MoveFact_birth, premises, MoveFact_statement, NULL};

const RunKind DESCENT_RUN = {.heads = {N_("Calls"), N_("Input"), N_("Action")},
                             .flush_right = 2,
                             .configuration = configuration,
                             .move = move,
                             .fact = &FACT};

Sheet *DescentTrace_sheet(const View *v) {
    return RunSheet_make(v, &DESCENT_RUN, Descent_of(v->parse)->points.count - 1);
}

static SymbolId procedure_of(const Task *task, const Question *q) {
    const Parse *parse = task->parses.at[q->parse];
    return Descent_of(parse)->calls.at[point_of(parse, q->subject)->call].symbol;
}

static Line question(const View *v, const Question *q) {
    return SAY(v, _("*Which production does {1} take?*"),
               ProgramPhase_call(v, procedure_of(v->task, q)));
}

static const char *example(const View *v) {
    (void)v;
    return _("write a production or its number; or error");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    ProductionId p = Program_of(task->c)
                         ->statements.at[point_of(task->parses.at[q->parse], q->subject)->statement]
                         .production;
    return Parts_of(arena, p == NONE ? (Part){.verb = VERB_ERROR}
                                     : (Part){.verb = VERB_PREDICT, .number = p});
}

static Line rule(const View *v) {
    return Line_prose(v, _("A procedure takes the case that has the next terminal. If none has it, "
                           "that is an error."));
}

static Line where(const View *v, const Question *q) {
    const Parse *parse = v->task->parses.at[q->parse];
    return SAY(v, _("The next terminal is {1}."),
               Show_symbol(v, Parse_terminal_at(parse, point_of(parse, q->subject)->position)));
}

static void form(Form *form, const Task *task, const Question *q) {
    form->top_down = true;
    form->lhs = procedure_of(task, q);
}

static const Skill SKILL = {.key = "case",
                            .name = N_("cases"),
                            .subject = SUBJECT_MOVE,
                            .question = question,
                            .shape = SHAPE_MOVE,
                            .example = example,
                            .answer = answer,
                            .rule = rule,
                            .where = where,
                            .form = form,
                            .reason = where};

void DescentTrace_ask(Quiz *quiz) {
    const Parse *parse = quiz->task->parses.at[quiz->at.parse];
    for (uint32_t step = 1; step < Descent_of(parse)->points.count; step++)
        if (History_at(&parse->history, step - 1).kind == &MOVE_CALL)
            Quiz_ask(quiz, &SKILL, step, quiz->at.steps.first + step - 1,
                     quiz->at.steps.first + step);
}

/* Gives the A of a line that ends in "call A", or NONE. */
static SymbolId called_in(Writing s) {
    static const char *const CALL[] = {"call", "apel", NULL};
    for (const char *at = s.at; at && *at; at = strchr(at + 1, ' ')) {
        Writing word = Writing_at(s, at);
        SymbolId symbol = Writing_take_word(&word, CALL) ? Writing_symbol(&word) : NONE;
        Writing_take(&word, "()");
        if (Grammar_is_nonterminal(s.g, symbol) && Writing_at_end(&word))
            return symbol;
    }
    return NONE;
}

/* The calls tell all the rest. They stand in a trace of the sentence, or else in lines of their
 * own. */
static void find_calls(Finder *f, const View *v, WorkPart *part) {
    const TraceBlock *block = TraceFinding_block(f, v);
    Indices lines = block ? block->lines : (Indices){0};
    for (uint32_t line = f->lines.first; !block && line < f->lines.end; line++) {
        const PaperLine *at = &f->paper.at[line];
        if (PaperLine_is_free(at) && called_in(Writing_at(f->writing, at->plain)) != NONE)
            PUSH(v->arena, lines, line);
        else if (lines.count > 0 && !*at->plain)
            break;
    }
    part->trace = (WrittenTrace){0};
    FOR_EACH (const uint32_t, line, lines) {
        SymbolId symbol = called_in(Writing_at(f->writing, f->paper.at[*line].plain));
        if (symbol != NONE)
            PUSH(v->arena, part->trace.rows,
                 {.move = {FIRST_OWN_VERB, symbol, NULL},
                  .text = Text_format(v->arena, "call %s", Grammar_name(v->g, symbol))});
    }
    if (part->trace.rows.count > 0)
        Finder_take(f, part, lines);
}

static Credit mark_calls(Marking *m, const View *v, const WorkPart *part) {
    Reference r = {.move = move};
    for (uint32_t step = 1; step < Descent_of(v->parse)->points.count; step++)
        if (History_at(&v->parse->history, step).kind == &MOVE_CALL)
            Reference_add(
                &r, v->arena, (ReferenceRow){NONE, .step = step},
                (TraceMove){FIRST_OWN_VERB,
                            ProgramPhase_statement(v, point_of(v->parse, step)->statement)->symbol,
                            NULL});
    return TraceMarking_add(m, v, TraceMarking_compare(v, &r, &part->trace));
}

static const char *help(const View *v) {
    (void)v;
    return _("Give each call a row, with the nonterminal whose procedure is called.");
}

static void blank(GridWork *w) {
    GridWork_add_column(w, Line_prose(w->v, _("Step")));
    GridWork_add_column(w, Line_prose(w->v, _("Calls")));
    w->grid->row_kind = ROWS_NUMBERED;
}

static void solve(GridWork *w) {
    const View *v = w->v;
    for (uint32_t step = 1; step < Descent_of(v->parse)->points.count; step++)
        if (History_at(&v->parse->history, step).kind == &MOVE_CALL)
            GRID_ADD(
                w, {0},
                Show_symbol(
                    v, ProgramPhase_statement(v, point_of(v->parse, step)->statement)->symbol));
}

static void read_calls(GridWork *w, WorkPart *part) {
    part->trace = (WrittenTrace){0};
    for (Spot at = {0, 1}; at.row < w->grid->rows.count; at.row++) {
        Writing s = GridWork_cell(w, at);
        const char *text =
            Text_starts(s.at, "call ") ? s.at : Text_format(s.arena, "call %s", s.at);
        SymbolId symbol = called_in(Writing_at(s, text));
        if (!*s.at)
            continue;
        GridWork_note(w, part, part->trace.rows.count, NONE, (Spot){at.row, 0});
        GridWork_note(w, part, part->trace.rows.count, ROW_MOVE, at);
        PUSH(
            s.arena, part->trace.rows,
            {.move = {symbol == NONE ? VERB_UNKNOWN : FIRST_OWN_VERB, symbol, NULL}, .text = text});
    }
}

static const PartForm CALLS_FORM = {help, blank, solve, read_calls, .consults = "table"};

static void pass_procedures(Finder *f, const View *v, WorkPart *part) {
    (void)v;
    (void)part;
    Finder_pass_section(f, N_("Procedures"));
}

static const PartKind PROCEDURES_PART = {.find = pass_procedures};
static const PartKind CALLS_PART = {TRACE_SLOTS, .find = find_calls, .mark = mark_calls,
                                    .form = &CALLS_FORM};

const PartKind *const DESCENT_PARTS[] = {&FIRST_PART, &FOLLOW_PART,     &SELECT_PART,
                                         &TABLE_PART, &VERDICT_PART,    &PROCEDURES_PART,
                                         &CALLS_PART, &DERIVATION_PART, NULL};
