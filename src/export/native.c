/* The lesson as a .g file. Reading it back gives the same grammar, with no guess needed. */
#include "export/writers.h"

#include "grammar/conventions.h"
#include "present/grammar_text.h"
#include "read/text/spellings.h"
#include "topics/tools.h"

static void write_terminal(const Export *export, const char *name, bool in_quotes) {
    fprintf(export->out, " %s", Spelling_of_terminal(export->v.arena, name, in_quotes));
}

static void write_precedences(const Export *export, const Draft *draft) {
    FILE *out = export->out;
    uint32_t level = 0;
    FOR_EACH (const PrecedenceDeclaration, declaration, draft->precedences) {
        if (declaration->precedence.level != level)
            fprintf(out, "%s%s", level > 0 ? "\n" : "",
                    Assoc_directive(declaration->precedence.assoc));
        level = declaration->precedence.level;
        write_terminal(export, Pool_text(&draft->names, declaration->name), false);
    }
    fputs(level > 0 ? "\n" : "", out);
    if (level > 0 && draft->settling != SETTLE_AS_YACC)
        fprintf(out, "%%settle-as %s\n", Settling_name(draft->settling));
    fputs(draft->no_default_prec ? "%no-default-prec\n" : "", out);
}

/* The keys are written out, since a notation file need not lie beside the copy. */
static void write_notation(const Export *export, const Notation *notation) {
    Strings settings = Notation_settings(export->v.arena, notation);
    FOR_EACH (const char *, setting, settings)
        fprintf(export->out, "%%set %s\n", Text_printable(export->v.arena, *setting));
}

static void write_order(const Export *export, const Lesson *lesson) {
    if (lesson->notation.columns == COLUMNS_DECLARED) {
        fputs("%order", export->out);
        Symbols columns = Conventions_columns(export->v.arena, lesson->g, 0);
        FOR_EACH (const SymbolId, symbol, columns)
            if (*symbol != lesson->g->end)
                write_terminal(export, Grammar_name(lesson->g, *symbol), false);
        fputc('\n', export->out);
    }
    for (uint32_t i = 0; i < lesson->catalog->options.numbering.fixed.count; i++)
        fprintf(export->out, "%%state %s\n",
                Text_printable(export->v.arena, lesson->exercise->states.at[i].text));
}

static void write_task(const Export *export, const Task *task) {
    Arena *arena = export->v.arena;
    FOR_EACH (const char *, note, task->notes)
        fprintf(export->out, "%%note %s\n", Text_printable(arena, *note));
    FOR_EACH (const char *, ask, task->asks)
        fprintf(export->out, "%%ask %s\n", Text_printable(arena, *ask));
    for (uint32_t i = 0; i < MAX(task->requests.count, 1); i++) {
        fprintf(export->out, "%%task %s", task->method->key);
        if (task->target)
            fprintf(export->out, " %s", task->target->key);
        if (task->requests.count > 0)
            fprintf(
                export->out, "%s%s",
                Registry_is_listed(export->v.lesson->catalog->registry, task->method) ? " parse"
                                                                                      : "",
                task->requests.at[i].text
                    ? Text_format(arena, " %s", Text_printable(arena, task->requests.at[i].text))
                    : GrammarText_symbols(arena, export->v.g, task->requests.at[i].sentence));
        fputc('\n', export->out);
    }
}

/* One rule of this shape would be read as the augmenting one, unless there is one before it. */
static bool looks_augmented(const Grammar *g) {
    Indices alternatives = Grammar_alternatives(g, g->start);
    Symbols rhs = Grammar_rhs(g, alternatives.at[0]);
    return alternatives.count == 1 && rhs.count == 1 && Grammar_is_nonterminal(g, rhs.at[0]) &&
           Text_starts(Grammar_name(g, g->start), Grammar_name(g, rhs.at[0])) &&
           Text_ends(Grammar_name(g, g->start), "'");
}

/* The grammar's own terminals have rules too, which stand in no line of the file. */
static void write_token_rules(const Export *export, const TokenRules *tokens) {
    FOR_EACH (const TokenRule, rule, tokens->rules)
        if (rule->place.line > 0)
            fprintf(export->out, "%s%s %s\n", rule->name ? "%lex " : "%skip",
                    rule->name ? rule->name : "", Text_printable(export->v.arena, rule->pattern));
}

/* Semantic rules belong to the productions as they were written, so such a file is copied. */
static void write_as_read(const Export *export, const char *text) {
    Strings lines = Text_split(export->v.arena, text, '\n');
    FOR_EACH (const char *, line, lines)
        fprintf(export->out, "%s\n", Text_printable(export->v.arena, *line));
}

Stop Native_export(const Export *export) {
    const View *v = &export->v;
    const Lesson *lesson = export->report->lesson;
    if (lesson->exercise->subjects.definition && lesson->rewrites.count == 0) {
        write_as_read(export, lesson->exercise->text);
        return STOP_NONE;
    }
    Grammar g = *lesson->plain;
    g.came_augmented = g.came_augmented || looks_augmented(&g);
    FOR_EACH (const Rewrite *, rewrite, lesson->rewrites)
        fprintf(export->out, "# %s%s\n", Line_text(v->arena, Rewriting_name(v, (*rewrite)->kind)),
                (*rewrite)->preparation == PREPARE_NOTHING ? "" : _(", as a preparing step"));
    if (lesson->exercise->title)
        fprintf(export->out, "%%title %s\n", Text_printable(v->arena, lesson->title));
    write_notation(export, &lesson->wanted);
    const Subjects *subjects = &lesson->exercise->subjects;
    bool is_expression = subjects->expression && lesson->rewrites.count == 0 && lesson->has_tasks;
    if (is_expression)
        fprintf(export->out, "%%regex %s\n", subjects->expression->text);
    if (subjects->tokens)
        write_token_rules(export, subjects->tokens);
    if (lesson->exercise->language)
        fprintf(export->out, "%%language %s\n",
                Text_printable(v->arena, lesson->exercise->language->text));
    fputs(g.came_augmented ? "%symbols spaced\n%augmented\n" : "%symbols spaced\n", export->out);
    if (!g.came_augmented && g.start != g.nonterminals.first)
        fprintf(export->out, "%%start %s\n",
                GrammarText_nonterminal(v->arena, Grammar_name(&g, g.start)));
    FOR_EACH (const Weight, weight, lesson->exercise->weights)
        fprintf(export->out, "%%weight %s %u\n", weight->part, weight->weight);
    FOR_EACH (const LectureStop, stop, lesson->exercise->stops)
        fprintf(export->out, "%%stop %u:%u\n", stop->task, stop->step);
    fputs(lesson->catalog->options.resolves ? "%resolve\n" : "", export->out);
    fputs(lesson->catalog->options.recovers ? "%recover\n" : "", export->out);
    fputs(lesson->catalog->options.items_by_nfa ? "%items nfa\n" : "", export->out);
    write_order(export, lesson);
    if (Grammar_shifts_end(&g))
        fprintf(export->out, "%%end %s\n", Grammar_name(&g, g.end));
    write_precedences(export, g.draft);
    fputc('\n', export->out);
    if (!lesson->exercise->lacks_grammar && !is_expression)
        fputs(GrammarText_productions(v, &g), export->out);
    if (lesson->has_tasks) {
        fputc('\n', export->out);
        FOR_EACH (Task *const, task, lesson->tasks)
            write_task(export, *task);
    }
    return STOP_NONE;
}
