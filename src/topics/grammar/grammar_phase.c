#include "topics/grammar/grammar_phase.h"

#include "grammar/conventions.h"
#include "model/augment.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/grammar/grammar_sheet.h"
#include "tutor/glossary.h"

enum { MOST_SYMBOLS_LISTED = 60 };

static Line name(const View *v) {
    return Line_prose(v, _("Grammar"));
}

static void build(Construction *c) {
    Augment_record(&c->history, c->g, c->is_augmented);
}

static Line opening(const View *v, Step step) {
    (void)step;
    return v->c->method->assignment(v, v->task);
}

static Line expanding(const View *v, Step step) {
    const Expansion *expansion = &v->g->draft->expansions.at[step.fact];
    static const char *const SENTENCES[] = {
        [EBNF_GROUP] = N_("*EBNF.* The group {1} becomes the new nonterminal {2}, with one "
                          "production for each of "
                          "its alternatives."),
        [EBNF_OPTION] = N_(
            "*EBNF.* The option {1} becomes the new nonterminal {2}, which derives it once or is "
            "empty."),
        [EBNF_STAR] = N_("*EBNF.* The repetition {1} becomes the new nonterminal {2}, which "
                         "derives it again and "
                         "again or is empty."),
    };
    return SAY(v, _(SENTENCES[expansion->kind]),
               Line_head(v, Line_of(v, ROLE_TERMINAL, expansion->written), 60),
               Show_symbol(v, v->g->nonterminal_named[expansion->name]));
}

static const char *place_to_stop(const View *v) {
    if (v->notation->augment == AUGMENT_SHIFTED)
        return _("It gives the parser one place to stop: when it has read a whole {1} and then "
                 "{2}, it accepts.");
    if (!v->c->table)
        return _(
            "It gives the parser one place to stop: if the whole input is one {1}, it accepts.");
    return _("It gives the parser one place to stop: when it has read a whole {1} and only {2} is "
             "left, it accepts.");
}

static Line augmenting(const View *v, Step step) {
    (void)step;
    Line zero = Show_production(v, 0);
    if (v->c->top_down)
        return SAY(
            v,
            _("*Augment.* {1} stands for the whole input: one {2}, and then the end marker {3}. It "
              "gets no place in an LL table, since the parser starts with both on its stack."),
            zero, Show_symbol(v, v->g->start), Show_symbol(v, v->g->end));
    Line line = SAY(v,
                    v->g->came_augmented ? _("*Augmented already.* The grammar brings {1} with it.")
                                         : _("*Augment.* Add {1}, with a new start symbol."),
                    zero);
    if (v->notation->augment == AUGMENT_NONE && !v->g->came_augmented)
        Line_list(v, &line, " ",
                  SAY(v, _("The course does without that, but here {1} stands on a right side."),
                      Show_symbol(v, v->g->start)));
    Line_list(v, &line, " ",
              SAY(v, place_to_stop(v), Show_symbol(v, v->g->start), Show_symbol(v, v->g->end)));
    return line;
}

static Line symbol_list(const View *v, Range symbols) {
    Line line = {0};
    Symbols columns = Conventions_columns(v->arena, v->g, symbols.first);
    for (uint32_t i = 0; i < MIN(symbols.end - symbols.first, MOST_SYMBOLS_LISTED); i++)
        Line_list(v, &line, " ", Show_symbol(v, columns.at[i]));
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

/* Explains the name of the method, if the glossary has it. */
static void add_method(const View *v, Sheet *sheet) {
    Glossary glossary = Glossary_read(v->arena, &v->lesson->library);
    FOR_EACH (const Term, term, glossary) {
        if (!Text_equal(term->key, v->c->method->key) || !v->lesson->is_bundled)
            continue;
        SHEET_ADD(sheet,
                  SAY(v, "*{1}:* {2}", Show_text(v, term->words.at[0]), Show_text(v, term->text)));
        SHEET_ADD(sheet, {0});
    }
}

/* The task's notes, and how the file was understood. */
static Sheet *about_grammar(const View *v) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("About this grammar")), 1);
    sheet->kind = SHEET_PROSE;
    if (v->is_screen && v->task->notes.count > 0) {
        SHEET_ADD(sheet, Show_text(v, Text_join(v->arena, v->task->notes, " ")));
        SHEET_ADD(sheet, {0});
    }
    if (v->is_screen && v->task->asks.count > 0) {
        SHEET_ADD(sheet, Show_text(v, Text_join(v->arena, v->task->asks, " ")));
        SHEET_ADD(sheet, {0});
    }
    add_method(v, sheet);
    SHEET_ADD(sheet, SAY(v, _("*Nonterminals:* {1}"), symbol_list(v, v->g->nonterminals)));
    SHEET_ADD(sheet, SAY(v, _("*Terminals:* {1}"), symbol_list(v, (Range){0, v->g->end})));
    add_signs(v, sheet);
    if (v->g->draft->precedences.count > 0)
        SHEET_ADD(sheet, GrammarSheet_precedence(v));
    if (v->is_screen && !v->is_slide && !v->lesson->is_bundled)
        add_guesses(v, sheet);
    return sheet;
}

Scene GrammarPhase_scene(const View *v) {
    return (Scene){.columns = {{GrammarSheet_make(v), NULL}, {about_grammar(v), NULL}}, .main = 0};
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_EBNF, expanding, NULL},
    {&STEP_AUGMENT, augmenting, NULL},
    {0},
};

const Phase GRAMMAR_PHASE = {
    .name = name, .build = build, .steps = STEPS, .scene = GrammarPhase_scene};
