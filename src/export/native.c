#include "export/native.h"

#include <string.h>

#include "read/text/spellings.h"
#include "topics/grammar/rewriting.h"

static void write_terminal(const Export *export, const char *name, bool in_quotes) {
    fprintf(export->out, " %s", Spelling_of_terminal(export->v.arena, name, in_quotes));
}

/* Angle brackets are read as such only around a name that begins like a word, unlike $@1. */
static void write_nonterminal(FILE *out, const char *before, const char *name) {
    bool is_bare = !Rune_is_wordy(Text_peek(name)) ||
                   (Spelling_is_plain_word(name) && !Rune_is_digit((Rune)*name));
    fprintf(out, is_bare ? "%s%s" : "%s<%s>", before, name);
}

static void write_symbols(const Export *export, const Grammar *g, Symbols symbols) {
    FOR_EACH (const SymbolId, symbol, symbols) {
        const char *name = Grammar_name(g, *symbol);
        bool may_seem_empty = symbols.count == 1 && Text_among(name, EMPTY_MAYBES);
        if (Grammar_is_terminal(g, *symbol))
            write_terminal(export, name, g->symbols.at[*symbol].has_namesake || may_seem_empty);
        else
            write_nonterminal(export->out, " ", name);
    }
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
    fputs(draft->no_default_prec ? "%no-default-prec\n" : "", out);
}

static void write_productions(const Export *export, const Grammar *g) {
    FILE *out = export->out;
    for (ProductionId p = g->came_augmented ? 0 : 1, first = p; p < g->productions.count; p++) {
        const char *lhs = Grammar_name(g, Grammar_lhs(g, p));
        if (p > first && Grammar_lhs(g, p) == Grammar_lhs(g, p - 1)) {
            fprintf(out, "%*s|", (int)MIN(Text_width(lhs) + 2, 8), "");
        } else {
            write_nonterminal(out, "", lhs);
            fputs(" ->", out);
        }
        write_symbols(export, g, Grammar_rhs(g, p));
        if (Grammar_rhs(g, p).count == 0)
            fputs(export->v.charset == CHARSET_UNICODE ? " ε" : " %empty", out);
        if (g->productions.at[p].has_prec) {
            fputs(" %prec", out);
            write_terminal(export, g->productions.at[p].prec_name, false);
        }
        fputc('\n', out);
    }
}

/* The keys are written out, since a notation file need not lie beside the copy. */
static void write_notation(const Export *export, const Notation *notation) {
    Strings settings = Notation_settings(export->v.arena, notation);
    FOR_EACH (const char *, setting, settings)
        fprintf(export->out, "%%set %s\n", Text_printable(export->v.arena, *setting));
}

static void write_task(const Export *export, const Task *task) {
    FOR_EACH (const char *, note, task->notes)
        fprintf(export->out, "%%note %s\n", Text_printable(export->v.arena, *note));
    for (uint32_t i = 0; i < MAX(task->requests.count, 1); i++) {
        fprintf(export->out, "%%task %s%s", task->method->key,
                task->requests.count > 0 ? " parse" : "");
        if (task->requests.count > 0)
            write_symbols(export, export->v.g, task->requests.at[i].sentence);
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

Stop Native_export(const Export *export) {
    const View *v = &export->v;
    const Lesson *lesson = export->report->lesson;
    Grammar g = *lesson->g;
    g.came_augmented = g.came_augmented || looks_augmented(&g);
    FOR_EACH (const Rewrite *, rewrite, lesson->rewrites)
        fprintf(export->out, "# %s%s\n", Line_text(v->arena, Rewriting_name(v, (*rewrite)->kind)),
                (*rewrite)->preparation == PREPARE_NOTHING ? "" : _(", as a preparing step"));
    if (lesson->exercise->title)
        fprintf(export->out, "%%title %s\n", Text_printable(v->arena, lesson->title));
    write_notation(export, &lesson->wanted);
    fputs(g.came_augmented ? "%symbols spaced\n%augmented\n" : "%symbols spaced\n", export->out);
    if (!g.came_augmented && g.start != g.nonterminals.first) {
        write_nonterminal(export->out, "%start ", Grammar_name(&g, g.start));
        fputc('\n', export->out);
    }
    if (Grammar_uses(&g, g.end).count > 0)
        fprintf(export->out, "%%end %s\n", Grammar_name(&g, g.end));
    write_precedences(export, g.draft);
    fputc('\n', export->out);
    write_productions(export, &g);
    if (lesson->has_tasks) {
        fputc('\n', export->out);
        FOR_EACH (Task *const, task, lesson->tasks)
            write_task(export, *task);
    }
    return STOP_NONE;
}
