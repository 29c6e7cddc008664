#include "topics/descent/c_program.h"

#include <ctype.h>

#include "present/show.h"
#include "topics/descent/program_phase.h"

static bool is_plain(char c) {
    return c >= ' ' && c <= '~';
}

/* Writes a terminal as a string of C. The end of the input is the empty string. */
static const char *literal_of(const View *v, SymbolId terminal) {
    Buffer text = Buffer_make(v->arena);
    const char *name = terminal == v->g->end ? "" : Grammar_name(v->g, terminal);
    for (const char *at = name; *at; at++) {
        /* Two question marks would begin a trigraph. */
        bool needs_backslash =
            *at == '"' || *at == '\\' || (*at == '?' && at > name && at[-1] == '?');
        Buffer_add(&text, is_plain(*at)
                              ? Text_format(v->arena, "%s%c", needs_backslash ? "\\" : "", *at)
                              : Text_format(v->arena, "\\%03o", (unsigned char)*at));
    }
    return Text_format(v->arena, "\"%s\"", Buffer_text(&text));
}

/* Writes a production so that nothing in it ends the comment, begins one, or is a trigraph. */
static const char *comment_of(const View *v, ProductionId p) {
    View ascii = *v;
    ascii.charset = CHARSET_ASCII;
    Buffer text = Buffer_make(v->arena);
    for (const char *at = Line_text(v->arena, Show_production(&ascii, p)); *at; at++) {
        Buffer_add_bytes(&text, is_plain(*at) ? at : "_", 1);
        if (Text_starts(at, "*/") || Text_starts(at, "/*") || Text_starts(at, "??") ||
            (!is_plain(at[1]) && at[1] && *at == '?'))
            Buffer_add(&text, " ");
    }
    return Text_format(v->arena, "/* %s */", Buffer_text(&text));
}

/* Gives each nonterminal a function whose name differs from all others. */
static const char **name_functions(const View *v) {
    const char **names = NEW_ARRAY(v->arena, const char *, v->g->symbols.count);
    Pool taken = Pool_make(v->arena);
    FOR_RANGE (symbol, v->g->nonterminals) {
        Buffer name = Buffer_make(v->arena);
        Buffer_add(&name, "parse_");
        for (const char *at = Grammar_name(v->g, symbol); *at; at++) {
            if (*at == '\'')
                Buffer_add(&name, "_prime");
            else
                Buffer_add_bytes(&name, is_plain(*at) && isalnum((unsigned char)*at) ? at : "_", 1);
        }
        names[symbol] = Buffer_text(&name);
        while (!Pool_add(&taken, names[symbol], strlen(names[symbol])))
            names[symbol] = Text_format(v->arena, "%s_%u", names[symbol], symbol);
    }
    return names;
}

static void write_scanner(FILE *out, const View *v) {
    size_t longest = 0;
    for (SymbolId terminal = 0; terminal < v->g->end; terminal++)
        longest = MAX(longest, strlen(Grammar_name(v->g, terminal)));
    fprintf(
        out,
        "/* A recursive-descent parser. It reads terminals with spaces between them from standard\n"
        " * input, and exits with 0 if they are a sentence and with 1 if they are not. */\n"
        "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n\n"
        "/* The next terminal, which is empty at the end of the input. */\n"
        "static char next[%zu];\nstatic int position;\n\n"
        "static void advance(void) {\n    position++;\n"
        "    if (scanf(\"%%%zus\", next) != 1)\n        next[0] = '\\0';\n}\n\n"
        "static int next_is(const char *terminal) {\n    return strcmp(next, terminal) == 0;\n}\n\n"
        "static void syntax_error(void) {\n"
        "    fprintf(stderr, \"syntax error at terminal %%d\\n\", position);\n    exit(1);\n}\n\n"
        "static void match(const char *terminal) {\n"
        "    if (!next_is(terminal))\n        syntax_error();\n    advance();\n}\n\n",
        longest + 2, longest + 1);
}

static void write_case(FILE *out, const View *v, const Statement *s) {
    enum { TESTS_IN_A_LINE = 4 };
    Indices terminals = Lookaheads_sorted(v->arena, v->c->la, s->lookaheads);
    fputs(s[-1].kind == STATEMENT_HEAD ? "    if (" : "    } else if (", out);
    for (uint32_t i = 0; i < terminals.count; i++) {
        if (i > 0)
            fputs(i % TESTS_IN_A_LINE == 0 ? " ||\n        " : " || ", out);
        fprintf(out, "next_is(%s)", literal_of(v, terminals.at[i]));
    }
    fprintf(out, ") {\n        %s\n", comment_of(v, s->production));
}

static void write_statement(FILE *out, const View *v, const Statement *s,
                            const char *const *names) {
    switch (s->kind) {
    case STATEMENT_HEAD:
        fprintf(out, "\nvoid %s(void) {\n", names[s->symbol]);
        break;
    case STATEMENT_CASE:
        write_case(out, v, s);
        break;
    case STATEMENT_CALL:
        fprintf(out, "        %s();\n", names[s->symbol]);
        break;
    case STATEMENT_MATCH:
        fprintf(out, "        match(%s);\n", literal_of(v, s->symbol));
        break;
    case STATEMENT_ERROR:
        fputs(s[-1].kind == STATEMENT_HEAD ? "    syntax_error();\n}\n"
                                           : "    } else {\n        syntax_error();\n    }\n}\n",
              out);
        break;
    }
}

const char *CProgram_write(FILE *out, const View *v) {
    const Program *program = Program_of(v->c);
    if (program->statements.count == 0)
        return Line_text(v->arena, ProgramPhase_obstacle(v));
    const char **names = name_functions(v);
    write_scanner(out, v);
    FOR_RANGE (symbol, v->g->nonterminals)
        fprintf(out, "void %s(void);\n", names[symbol]);
    FOR_EACH (const Statement, s, program->statements)
        write_statement(out, v, s, names);
    fprintf(out,
            "\nint main(void) {\n    advance();\n    %s();\n    match(\"\");\n    return 0;\n}\n",
            names[v->g->start]);
    return NULL;
}
