#include "topics/descent/program_phase.h"

#include "present/document.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/descent/left_recursion.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/table/show_action.h"
#include "topics/table/table_facts.h"
#include "topics/table/table_sheet.h"

const Statement *ProgramPhase_statement(const View *v, StatementId id) {
    return &Program_of(v->c)->statements.at[id];
}

Line ProgramPhase_call(const View *v, SymbolId symbol) {
    return CAT(v, Show_symbol(v, symbol), Show_sign(v, "()"));
}

Line ProgramPhase_obstacle(const View *v) {
    Line recursion = LeftRecursion_told(v);
    if (recursion.count > 0)
        return recursion;
    return SAY(
        v,
        _("*No procedures.* {1} has more than one production, so the next terminal does not tell "
          "which case to take. Left-factor the grammar, or let --resolve take the first."),
        Show_cell(v, v->c->table->conflicts.at[0]));
}

static TaskStep birth(const View *v, Fact fact) {
    return ProgramPhase_statement(v, fact.id)->born;
}

static Facts premises(const View *v, Fact fact) {
    const Statement *s = ProgramPhase_statement(v, fact.id);
    Facts facts = {0};
    FOR_RANGE (entry, Table_row(v->c->table, s->symbol - v->g->nonterminals.first))
        if (Table_action(v->c->table, entry).target == s->production &&
            Program_follows(v->c->table, entry))
            Facts_add(v->arena, &facts, Fact_of(&ENTRY_FACT, entry, 0));
    return facts;
}

static Line statement(const View *v, Fact fact) {
    return SAY(v, _("the case for {1}"),
               Show_production(v, ProgramPhase_statement(v, fact.id)->production));
}

const FactKind CASE_FACT = {"case", birth, premises, statement, NULL};

static Line text_of(const View *v, const Statement *s) {
    switch (s->kind) {
    case STATEMENT_HEAD:
        return CAT(v, ProgramPhase_call(v, s->symbol), Show_sign(v, ":"));
    case STATEMENT_CASE:
        return CAT(v, Show_text(v, s[-1].kind == STATEMENT_HEAD ? "  if next" : "  else if next"),
                   Show_sign(v, " ∈ "), Show_set(v, s->lookaheads),
                   Show_text(v, Grammar_rhs(v->g, s->production).count == 0 ? ": return" : ":"));
    case STATEMENT_CALL:
        return CAT(v, Show_text(v, "    "), ProgramPhase_call(v, s->symbol));
    case STATEMENT_MATCH:
        return CAT(v, Show_text(v, "    match "), Show_symbol(v, s->symbol));
    case STATEMENT_ERROR:
        break;
    }
    return Show_text(v, s[-1].kind == STATEMENT_HEAD ? "  error()" : "  else: error()");
}

static void make_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const Statement *s = ProgramPhase_statement(v, row);
    bool is_new =
        v->parse ? row == sheet->focus_row : View_is_news(v, s->born) && s->kind != STATEMENT_ERROR;
    Fact fact = s->kind == STATEMENT_CASE ? Fact_of(&CASE_FACT, row, 0) : (Fact){0};
    Light light = View_light(v, fact, is_new);
    cells[0] = CAT(v, Show_light(v, light), Line_about(text_of(v, s), fact, light));
    if (s->kind == STATEMENT_CASE && sheet->column_count > 1)
        cells[1] =
            Line_as(Show_production(v, s->production), v->is_screen ? ROLE_QUIET : ROLE_SIGN);
}

Sheet *ProgramPhase_sheet(const View *v, StatementId focus, bool with_productions) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Procedures")), 1 + with_productions);
    sheet->make = make_row;
    sheet->row_count = Program_of(v->c)->statements.count;
    Sheet_steady(sheet, v->at.step);
    while (sheet->row_count > 0 &&
           ProgramPhase_statement(v, sheet->row_count - 1)->born > v->at.step)
        sheet->row_count--;
    sheet->focus_row = focus;
    return sheet;
}

static Line name(const View *v) {
    return Line_prose(v, _("Procedures"));
}

static Line opening(const View *v, Step step) {
    (void)step;
    if (Program_of(v->c)->statements.count == 0)
        return ProgramPhase_obstacle(v);
    return Line_prose(
        v, _("*Procedures.* Each row of the table becomes a procedure, which reads one whole "
             "nonterminal from the input. The calls take the place of the parser's stack."));
}

static Line heading(const View *v, Step step) {
    SymbolId symbol = ProgramPhase_statement(v, step.fact)->symbol;
    return SAY(v,
               _("{1} looks at the next terminal to choose a production of {2}. Where the row of "
                 "the table is empty, it reports an error."),
               ProgramPhase_call(v, symbol), Show_symbol(v, symbol));
}

static Line adding_case(const View *v, Step step) {
    const Statement *s = ProgramPhase_statement(v, step.fact);
    return SAY(v,
               Grammar_rhs(v->g, s->production).count == 0
                   ? _("The table has {1} under {2}. Its right side is empty, so in that case "
                       "there is nothing to read.")
                   : _("The table has {1} under {2}. In that case go through its right side: match "
                       "each terminal, and call the procedure of each nonterminal."),
               Show_production(v, s->production), Show_list(v, s->lookaheads));
}

static Line closing(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Done.* The parser calls {1}, and then checks that the input is used up. With "
                 "--format c it is printed as a program."),
               ProgramPhase_call(v, v->g->start));
}

static Facts added(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&CASE_FACT, step.fact, 0));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_PROCEDURE, heading, NULL},
    {&STEP_CASE, adding_case, added},
    {&STEP_CLOSE, closing, NULL},
    {0},
};

static Scene scene(const View *v) {
    Step step = View_step(v);
    bool is_writing = step.kind == &STEP_PROCEDURE || step.kind == &STEP_CASE;
    Sheet *program = ProgramPhase_sheet(v, NONE, true);
    Sheet *table = TableSheet_make(v, (Indices){0});
    if (Program_of(v->c)->statements.count == 0)
        return (Scene){.columns = {{GrammarSheet_make(v), NULL}, {table, NULL}}, .main = 1};
    if (is_writing) {
        program->focus_row = program->row_count - 1;
        program->follows_end = true;
        table->focus_row = TableSheet_is_turned(v) ? NONE
                                                   : ProgramPhase_statement(v, step.fact)->symbol -
                                                         v->g->nonterminals.first;
    }
    return (Scene){.columns = {{program, NULL}, {table, NULL}}};
}

static void print(Document *d, const View *v) {
    if (Program_of(v->c)->statements.count == 0)
        Document_text(d, v, ProgramPhase_obstacle(v));
    else
        Document_sheet(d, v, ProgramPhase_sheet(v, NONE, true));
}

static void print_blank(Document *d, const View *v) {
    enum { LEAST_ROOM = 8, MOST_ROOM = 40 };
    Document_line(d, v, BLOCK_SUBHEADING, name(v));
    d->put(
        d, v,
        &(Block){.kind = BLOCK_ROOM, .number = MIN(LEAST_ROOM + v->g->after_dot.count, MOST_ROOM)});
}

const Phase PROGRAM_PHASE = {.piece = "procedures",
                             .name = name,
                             .build = Program_write,
                             .steps = STEPS,
                             .scene = scene,
                             .print = print,
                             .print_blank = print_blank};
