#include "read/dialects/dialect.h"

#include <ctype.h>
#include <string.h>

#include "read/dialects/readers.h"
#include "read/text/spellings.h"

typedef struct {
    const char *key; /* for --dialect; NULL for one that is only refused */
    const char *name;
    const char *endings[4];
    const char *mark; /* that the file must hold as well, for its ending to count */
    bool (*is_evident)(const char *text);
    void (*read)(Reading *r, const char *text);
    const char *way_out; /* of a refusal */
} Dialect;

/* Gives what follows the words where they begin a line, or NULL. */
static const char *after_line_start(const char *text, const char *words) {
    for (const char *at = strstr(text, words); at; at = strstr(at + 1, words)) {
        const char *start = at;
        while (start > text && (start[-1] == ' ' || start[-1] == '\t'))
            start--;
        if (start == text || start[-1] == '\n')
            return at + strlen(words);
    }
    return NULL;
}

static bool is_jflap(const char *text) {
    return *Text_skip_spaces(text) == '<' && strstr(text, "<structure") && strstr(text, "<type>");
}

static bool is_cup(const char *text) {
    const char *list = after_line_start(text, "terminal ");
    return list && !strchr(":=-", *Text_skip_spaces(list)) && strstr(text, "::=") &&
           (after_line_start(text, "non terminal") || after_line_start(text, "nonterminal"));
}

static bool is_happy(const char *text) {
    return strstr(text, "%%") &&
           (after_line_start(text, "%tokentype") || after_line_start(text, "> %tokentype"));
}

static bool is_menhir(const char *text) {
    return strstr(text, "%%") &&
           (after_line_start(text, "%start <") || after_line_start(text, "%start<") ||
            after_line_start(text, "%inline ") || strstr(text, "%{\nopen ") ||
            strstr(text, "%{ open "));
}

static bool is_ply(const char *text) {
    return after_line_start(text, "def p_");
}

static bool is_antlr(const char *text) {
    static const char *const HEADS[] = {"grammar ", "parser grammar ", "lexer grammar ", NULL};
    for (const char *const *head = HEADS; *head; head++) {
        const char *name = after_line_start(text, *head);
        name = name ? Text_skip_spaces(name) : "";
        if (Spelling_word_end(name) > name && *Text_skip_spaces(Spelling_word_end(name)) == ';')
            return true;
    }
    return false;
}

static bool is_lark(const char *text) {
    return !strstr(text, "%%") &&
           (after_line_start(text, "%import ") || after_line_start(text, "%ignore ") ||
            after_line_start(text, "?start:"));
}

static bool is_ml_yacc(const char *text) {
    return after_line_start(text, "%nonterm") && after_line_start(text, "%pos") &&
           strstr(text, "%%");
}

/* Tells whether the rules have BNFC's labels, as in: EAdd. Exp ::= Exp "+" Term ; */
static bool is_bnfc(const char *text) {
    uint32_t labelled = 0;
    for (const char *line = text; line; line = strchr(line + 1, '\n')) {
        const char *label = Text_skip_spaces(line + (*line == '\n'));
        const char *dot = Text_skip_spaces(Spelling_word_end(label));
        const char *name = *dot == '.' ? Text_skip_spaces(dot + 1) : "";
        labelled += isupper((unsigned char)*label) && isalpha((unsigned char)label[1]) && *name &&
                    Text_starts(Text_skip_spaces(Spelling_word_end(name)), "::=");
    }
    return labelled > 1 && strchr(text, ';');
}

static bool is_peg(const char *text) {
    uint32_t rules = 0;
    for (const char *line = text; line; line = strchr(line + 1, '\n')) {
        const char *name = Text_skip_spaces(line + (*line == '\n'));
        const char *arrow = Text_skip_spaces(Spelling_word_end(name));
        rules += arrow > name && (Text_starts(arrow, "<-") || Text_starts(arrow, "←"));
    }
    return rules > 0 && !strstr(text, "%%") && !strchr(text, '|') &&
           (strstr(text, " / ") || strstr(text, " !") || strstr(text, "-9]"));
}

static bool is_sly(const char *text) {
    return after_line_start(text, "@_(") && strstr(text, "(Parser)");
}

/* Those that would pass for yacc come before it. */
static const Dialect DIALECTS[] = {
    {"jflap", "JFLAP", {".jff"}, "<structure", is_jflap, Jflap_read, NULL},
    {"ply", "PLY", {".py"}, "def p_", is_ply, Ply_read, NULL},
    {"menhir", "Menhir", {".mly"}, "%%", is_menhir, Menhir_read, NULL},
    {"happy", "Happy", {".ly"}, "%%", is_happy, Happy_read, NULL},
    {"cup", "CUP", {".cup"}, "terminal", is_cup, Cup_read, NULL},
    {"antlr", "ANTLR", {".g4"}, "grammar", is_antlr, Antlr_read, NULL},
    {NULL,
     "ML-Yacc",
     {".grm"},
     "%nonterm",
     is_ml_yacc,
     NULL,
     N_("Copy the rules into a new file, without the actions in round brackets.")},
    {"yacc", "yacc", {NULL}, NULL, Yacc_is_file, Yacc_read, NULL},
    {NULL,
     "Lark",
     {".lark"},
     "start",
     is_lark,
     NULL,
     N_("Copy the rules into a new file, without patterns, directives and -> aliases, and use "
        "--ebnf.")},
    {NULL,
     "BNFC",
     {".cf"},
     "::=",
     is_bnfc,
     NULL,
     N_("Let bnfc write a file for Bison, CUP, Happy or Menhir, and give that.")},
    {NULL,
     "PEG",
     {".peg", ".pegjs", ".peggy", ".pest"},
     "",
     is_peg,
     NULL,
     N_("Its choice is ordered, so it means something else. If any order would do, write -> and | "
        "instead.")},
    {NULL, "SLY", {NULL}, NULL, is_sly, NULL, N_("Copy the rules into a new file, as A -> x y.")},
};

static const Dialect *find_named(Reading *r) {
    Strings keys = {0};
    const char *key = r->options.dialect;
    for (uint32_t i = 0; i < COUNT_OF(DIALECTS); i++) {
        if (DIALECTS[i].key && Text_equal(DIALECTS[i].key, key))
            return &DIALECTS[i];
        if (DIALECTS[i].key)
            PUSH(r->arena, keys, DIALECTS[i].key);
    }
    Diagnostics_error(r->diagnostics, (Place){"--dialect", 1, key, 0},
                      Text_format(r->arena, _("Name one of: %s."), Text_join(r->arena, keys, ", ")),
                      _("there is no dialect \"%s\""), key);
    return NULL;
}

static bool has_ending(const Dialect *dialect, const char *path) {
    for (uint32_t i = 0; i < COUNT_OF(dialect->endings) && dialect->endings[i]; i++)
        if (Text_ends(path, dialect->endings[i]))
            return true;
    return false;
}

static const Dialect *recognise(const Reading *r) {
    if (after_line_start(r->text, "%symbols spaced") && !Yacc_is_file(r->text))
        return NULL;
    for (const Dialect *d = DIALECTS; d < DIALECTS + COUNT_OF(DIALECTS); d++)
        if (has_ending(d, r->file) && strstr(r->text, d->mark))
            return d;
    for (const Dialect *d = DIALECTS; d < DIALECTS + COUNT_OF(DIALECTS); d++)
        if (d->is_evident(r->text))
            return d;
    return NULL;
}

static bool is_sound(const Reading *r, const Dialect *dialect, const char *text) {
    Reading trial = Reading_make(Arena_new(r->arena), r->file, r->options);
    dialect->read(&trial, text);
    bool has_no_errors = trial.diagnostics->errors == 0;
    Arena_free(trial.arena);
    return has_no_errors;
}

bool Dialect_read(Reading *r, Decoded decoded) {
    const Dialect *dialect = r->options.dialect ? find_named(r) : recognise(r);
    if (!dialect)
        return r->options.dialect != NULL;
    if (!dialect->read) {
        Diagnostics_error(r->diagnostics, (Place){.file = r->file}, _(dialect->way_out),
                          _("this file is for %s, whose syntax lrtutor does not read"),
                          dialect->name);
        return true;
    }
    bool needs_tidying = !Text_equal(decoded.text, decoded.untidied) &&
                         !is_sound(r, dialect, decoded.untidied) &&
                         is_sound(r, dialect, decoded.text);
    if (needs_tidying)
        Reading_guess(r, _("Type them again, since the tool does not take them."),
                      _("Curly quotes, odd spaces and the like are taken for the plain ones."));
    if (dialect->read != Yacc_read)
        Reading_guess(r, _("Name another dialect with --dialect."),
                      _("This file is for %s: only its grammar is read."), dialect->name);
    dialect->read(r, needs_tidying ? decoded.text : decoded.untidied);
    return true;
}

bool Dialect_knows_ending(const char *path) {
    for (uint32_t i = 0; i < COUNT_OF(DIALECTS); i++)
        if (DIALECTS[i].read && has_ending(&DIALECTS[i], path))
            return true;
    return false;
}
