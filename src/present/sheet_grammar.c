#include "present/sheet_grammar.h"

#include "base/text.h"
#include "present/show.h"

enum { MOST_SYMBOLS_LISTED = 60, MOST_LEVELS_BELOW = 4 };

static bool is_augmented_yet(const View *v) {
    return !v->c || v->g->came_augmented ||
           v->at.step + 1 >= v->c->history.phases[PHASE_GRAMMAR].end;
}

static bool is_new_production(const View *v, ProductionId p) {
    if (!v->c || !View_is_news(v, v->at.step))
        return false;
    Step step = View_step(v);
    if (step.kind == STEP_EBNF)
        return v->g->nonterminal_named[v->g->draft->expansions.at[step.fact].name] ==
               Grammar_lhs(v->g, p);
    return step.kind == STEP_AUGMENT && p == 0;
}

static ProductionId production_in_use(const View *v) {
    if (!v->parse || v->asked || v->parse->moves.at[v->at.move].entry == NONE)
        return NONE;
    Action action = Table_action(v->parse->c->table, v->parse->moves.at[v->at.move].entry);
    return action.kind == ACTION_SHIFT ? NONE : action.target;
}

static Mark production_mark(const View *v, ProductionId p) {
    Mark mark = View_mark(v, Fact_of(FACT_PRODUCTION, p, 0), is_new_production(v, p));
    return mark == MARK_NONE && View_is_screen(v) && v->cursor.kind == FACT_NONE &&
                   p == production_in_use(v)
               ? MARK_PREMISE
               : mark;
}

static void make_production_row(const Sheet *sheet, const View *v, uint32_t p, Line *cells) {
    if (p == 0 && !is_augmented_yet(v))
        return;
    Mark mark = production_mark(v, p);
    Line number = Line_as(Show_production_number(v, p), View_is_screen(v) ? ROLE_QUIET : ROLE_WORD);
    uint32_t digits = Line_width(Show_production_number(v, sheet->row_count - 1));
    Line padding = Show_text(v, Text_repeat(v->arena, " ", digits - Line_width(number)));
    cells[0] = View_is_screen(v) ? CAT(v, Show_mark(v, mark), padding, number) : number;
    cells[1] = Line_about(Show_production(v, p), Fact_of(FACT_PRODUCTION, p, 0), mark);
}

static ProductionId focus_production(const View *v) {
    if (v->cursor.kind == FACT_PRODUCTION)
        return v->cursor.id;
    FOR_EACH (const Fact, premise, v->premises)
        if (premise->kind == FACT_PRODUCTION)
            return premise->id;
    if (v->c && View_step(v).kind == STEP_EBNF)
        return Grammar_alternatives(
                   v->g,
                   v->g->nonterminal_named[v->g->draft->expansions.at[View_step(v).fact].name])
            .at[0];
    return production_in_use(v);
}

static Lines precedence_levels(const View *v) {
    const Draft *draft = v->g->draft;
    Lines levels = {0};
    uint32_t level = 0;
    FOR_EACH (const PrecedenceDeclaration, declared, draft->precedences) {
        if (levels.count == 0 || declared->precedence.level != level)
            PUSH(v->arena, levels,
                 Line_of(v, ROLE_WORD, Assoc_directive(declared->precedence.assoc)));
        level = declared->precedence.level;
        Line_list(v, &LAST(levels), " ",
                  Line_of(v, ROLE_TERMINAL, Pool_text(&draft->names, declared->name)));
    }
    return levels;
}

Sheet *Sheets_grammar(const View *v) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Grammar")), 2);
    sheet->row_count = v->g->productions.count;
    sheet->make = make_production_row;
    sheet->gap = View_is_screen(v) ? 1 : 2;
    sheet->flush_right = 1;
    sheet->fixed = 1;
    sheet->focus_row = focus_production(v);
    Lines levels = View_is_screen(v) ? precedence_levels(v) : (Lines){0};
    for (uint32_t i = 0; i < levels.count && levels.count <= MOST_LEVELS_BELOW; i++)
        PUSH(v->arena, sheet->footer, CAT(v, Show_mark(v, MARK_NONE), levels.at[i]));
    Sheet_steady(sheet, v->c ? v->c->history.phases[PHASE_GRAMMAR].end - 1 : 0);
    return sheet;
}

Line Sheets_task_line(const View *v, const Task *task) {
    enum { MOST = 3 };
    Line method = Show_text(v, Method_class(v->arena, task->method));
    Line sentences = {0};
    for (uint32_t i = 0; i < MIN(task->requests.count, MOST); i++) {
        Line sentence = Line_head(v, Show_sentence(v, task->requests.at[i].sentence),
                                  View_is_screen(v) ? 40 : NONE);
        sentences = i == 0 ? sentence : SAY(v, _("{1} and {2}"), sentences, sentence);
    }
    if (task->requests.count > MOST)
        Line_put(v, &sentences, ROLE_PROSE, " …");
    if (sentences.count == 0)
        return SAY(v, _("*Task.* Build the {1} table of this grammar."), method);
    return SAY(v, _("*Task.* Build the {1} table of this grammar, and parse {2} with it."), method,
               sentences);
}

static Line symbol_list(const View *v, Range symbols) {
    Line line = {0};
    for (SymbolId symbol = symbols.first;
         symbol < MIN(symbols.end, symbols.first + MOST_SYMBOLS_LISTED); symbol++)
        Line_list(v, &line, " ", Show_symbol(v, symbol));
    if (symbols.end - symbols.first > MOST_SYMBOLS_LISTED)
        Line_put(v, &line, ROLE_QUIET,
                 Text_format(v->arena, " …+%u", symbols.end - symbols.first - MOST_SYMBOLS_LISTED));
    return line;
}

static void add_signs(const View *v, Sheet *sheet) {
    const Notation *wanted = &v->lesson->wanted;
    SHEET_ADD(sheet, SAY(v, _("*Start symbol:* {1}   End marker: {2}   Empty string: {3}"),
                         Show_symbol(v, v->g->start), Show_symbol(v, v->g->end), Show_empty(v)));
    const char *const pairs[][2] = {{wanted->end, v->notation->end},
                                    {wanted->empty, v->notation->empty},
                                    {wanted->dot, v->notation->dot}};
    for (uint32_t i = 0; i < COUNT_OF(pairs); i++)
        if (!Text_equal(pairs[i][0], pairs[i][1]))
            SHEET_ADD(
                sheet,
                SAY(v, _("{1} is a symbol of this grammar, so the notation uses {2} in its place."),
                    Show_sign(v, pairs[i][0]), Show_sign(v, pairs[i][1])));
}

Line Sheets_precedence_line(const View *v) {
    Lines levels = precedence_levels(v);
    Line line = {0};
    FOR_EACH (const Line, level, levels)
        Line_list(v, &line, "   ", *level);
    return SAY(v, _("*Precedence,* from weak to strong: {1}"), line);
}

static void add_doubt(const View *v, Sheet *sheet, Line what, const char *way_out) {
    Line_list(v, &what, " ", Line_of(v, ROLE_QUIET, way_out ? way_out : ""));
    SHEET_ADD(sheet, what);
}

static void add_guesses(const View *v, Sheet *sheet) {
    const Lesson *lesson = v->lesson;
    if (lesson->rewrites.count > 0)
        return;
    SHEET_ADD(sheet, {0});
    FOR_EACH (const Diagnostic, warning, lesson->warnings.list)
        add_doubt(
            v, sheet,
            CAT(v, Line_as(Show_count(v, _("Warning, line {1}: "), warning->place.line), ROLE_BAD),
                Show_text(v, warning->message), Show_text(v, ".")),
            warning->way_out);
    FOR_EACH (const Guess, guess, lesson->exercise->guesses)
        add_doubt(v, sheet, Show_text(v, guess->reading),
                  Text_format(v->arena, _("Not so? %s"), guess->overrule));
}

Sheet *Sheets_reading(const View *v) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("About this grammar")), 1);
    sheet->is_prose = true;
    if (View_is_screen(v) && v->task->notes.count > 0) {
        SHEET_ADD(sheet, Show_text(v, Text_join(v->arena, v->task->notes, " ")));
        SHEET_ADD(sheet, {0});
    }
    SHEET_ADD(sheet, SAY(v, _("*Nonterminals:* {1}"), symbol_list(v, v->g->nonterminals)));
    SHEET_ADD(sheet, SAY(v, _("*Terminals:* {1}"), symbol_list(v, (Range){0, v->g->end})));
    add_signs(v, sheet);
    if (v->g->draft->precedences.count > 0)
        SHEET_ADD(sheet, Sheets_precedence_line(v));
    if (View_is_screen(v))
        add_guesses(v, sheet);
    return sheet;
}
