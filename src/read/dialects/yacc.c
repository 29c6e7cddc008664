/* The grammar of a yacc or Bison file. Whatever does not change the grammar is passed over. */
#include "read/dialects/readers.h"

#include "base/text.h"
#include "read/dialects/lexer.h"
#include "read/grammar/stages.h"
#include "read/text/spellings.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Reading *r;
    const Lexeme *next;
    Pool names; /* every name in the file */
    Pool aliases;
    Strings aliased; /* by alias: its token */
    uint32_t mid_rule_actions;
    Pool characters; /* every literal in single quotes */
} Yacc;

static const Lexicon LEXICON = {.line_comment = "//",
                                .comments = {{"/*", "*/", false}},
                                .code = {"{", "}", false},
                                .host = &HOST_C,
                                .name_signs = ".-",
                                .brackets = "<[",
                                .has_sections = true};

/* True if a rule such as "name :" begins here. */
static bool is_at_rule(const char *at) {
    at += strspn(at, " \t\n");
    const char *end = Spelling_word_end(at);
    const char *colon = Text_skip_spaces(end);
    return end > at && *colon == ':' && colon[1] != ':' && colon[1] != '=';
}

bool Yacc_is_file(const char *text) {
    const char *line = text;
    for (const char *at = text; *at; at++) {
        line = *at == '\n' ? at + 1 : line;
        if (!Text_starts(at, "%%") || at[2] == '%' || (at > text && at[-1] == '%'))
            continue;
        line = Text_skip_spaces(line);
        if (line == at || (*line == '%' && !Directive_is_about_lesson(line) && is_at_rule(at + 2)))
            return true;
    }
    return false;
}

static bool starts_rule(const Lexeme *token) {
    return token->kind == LEXEME_NAME &&
           Lexeme_is_sign(&token[token[1].kind == LEXEME_REFERENCE ? 2 : 1], ':');
}

static bool is_predefined(const char *name) {
    return Text_equal(name, "error") || Text_equal(name, "YYerror") || Text_equal(name, "YYEOF") ||
           Text_equal(name, "YYUNDEF");
}

static bool is_token_line(const Lexeme *token) {
    return Lexeme_is_directive(token, "%token") || Lexeme_is_directive(token, "%term");
}

/* An alias may be used before it is declared, so names and aliases are gathered first. */
static void gather_names(Yacc *y) {
    bool in_token_line = false;
    bool in_rules = false;
    const char *last_name = NULL;
    for (const Lexeme *token = y->next; token->kind != LEXEME_END; token++) {
        if (token->kind == LEXEME_DIRECTIVE || token->kind == LEXEME_SEPARATOR ||
            Lexeme_is_sign(token, ';')) {
            in_token_line = is_token_line(token);
            last_name = NULL;
        }
        if (token->kind == LEXEME_NAME && !Lexeme_is_sign(token + 1, '('))
            last_name = Pool_text(&y->names, Pool_intern_text(&y->names, token->text));
        if (token->kind == LEXEME_CHARACTER)
            last_name = Pool_text(&y->characters, Pool_intern_text(&y->characters, token->text));
        in_rules = in_rules || token->kind == LEXEME_SEPARATOR;
        if (in_rules && token->kind == LEXEME_NAME && starts_rule(token))
            Pool_intern_text(&y->r->left_sides, token->text);
        if (token->kind == LEXEME_STRING && in_token_line && last_name &&
            Pool_add(&y->aliases, token->text, strlen(token->text)))
            PUSH(y->r->arena, y->aliased, last_name);
    }
}

/* To yacc, a, 'a' and "a" are three tokens, so a literal keeps its quotes where that matters. */
static const char *name_of(const Yacc *y, const Lexeme *token) {
    const char *name = token->text;
    uint32_t alias = token->kind == LEXEME_STRING ? Pool_find_text(&y->aliases, name) : NONE;
    if (alias != NONE)
        return y->aliased.at[alias];
    if (token->kind == LEXEME_NAME)
        return Text_equal(name, "YYerror") ? "error" : name;
    if (token->kind == LEXEME_STRING && Pool_find_text(&y->characters, name) != NONE)
        return token->spelling;
    bool has_namesake = (Reading_is_declared(y->r, name) || is_predefined(name)) &&
                        Pool_find_text(&y->names, name) != NONE;
    return !*name || has_namesake ? Text_format(y->r->arena, "'%s'", name) : name;
}

static Word word_of(Yacc *y, const Lexeme *token) {
    NameId name = Draft_name(y->r->draft, name_of(y, token));
    Draft_spell(y->r->draft, name, token->spelling);
    return (Word){name, token->kind != LEXEME_NAME};
}

static Precedence precedence_of(Yacc *y, const Lexeme *directive) {
    for (Assoc assoc = ASSOC_LEFT; assoc <= ASSOC_PRECEDENCE; assoc++)
        if (Lexeme_is_directive(directive, Assoc_directive(assoc)) ||
            (assoc == ASSOC_NONASSOC && Lexeme_is_directive(directive, "%binary")))
            return (Precedence){++y->r->precedence_levels, assoc};
    return (Precedence){0};
}

static void read_start(Yacc *y) {
    y->r->start = (Phrase){y->next->text, y->next->place};
    if (y->next[1].kind == LEXEME_NAME && !starts_rule(y->next + 1))
        Diagnostics_warn(y->r->diagnostics, y->next[1].place, _("Use --start or %start."),
                         _("only the first of several start symbols is used"));
}

/* Those that do not change the grammar. Bison reads an underscore in them as a dash. */
static const char *const OTHER_DIRECTIVES[] = {"%code",        "%debug",
                                               "%define",      "%defines",
                                               "%destructor",  "%error-verbose",
                                               "%expect",      "%expect-rr",
                                               "%file-prefix", "%fixed-output-files",
                                               "%glr-parser",  "%header",
                                               "%ident",       "%initial-action",
                                               "%language",    "%lex-param",
                                               "%locations",   "%name-prefix",
                                               "%no-lines",    "%nondeterministic-parser",
                                               "%nterm",       "%output",
                                               "%param",       "%parse-param",
                                               "%printer",     "%pure-parser",
                                               "%require",     "%skeleton",
                                               "%token-table", "%type",
                                               "%union",       "%verbose",
                                               "%yacc",        NULL};
static const char *const GRAMMAR_DIRECTIVES[] = {
    "%token", "%left",         "%right",           "%nonassoc", "%precedence",
    "%start", "%default-prec", "%no-default-prec", NULL};

static void check_directive(const Yacc *y, const Lexeme *directive) {
    char *name = Text_copy(y->r->arena, directive->text, strlen(directive->text));
    for (char *at = strchr(name, '_'); at; at = strchr(at, '_'))
        *at = '-';
    if (Text_among(name, OTHER_DIRECTIVES))
        return;
    for (const char *const *known = GRAMMAR_DIRECTIVES; *known; known++) {
        if (Text_is_near(name, *known) || Text_equal(name, *known)) {
            Diagnostics_error(y->r->diagnostics, directive->place,
                              Text_format(y->r->arena, _("Did you mean %s?"), *known),
                              _("there is no directive %s"), directive->text);
            return;
        }
    }
    Diagnostics_warn(y->r->diagnostics, directive->place,
                     _("If it changes the grammar, write that out in rules."),
                     _("%s is no declaration of Bison, and is passed over"), directive->text);
}

static bool ends_declaration(const Lexeme *token) {
    return token->kind == LEXEME_DIRECTIVE || token->kind >= LEXEME_SEPARATOR || starts_rule(token);
}

/* A lone sign is read as the character, as it would be in a grammar that is no yacc file. */
static Lexeme as_character(const Yacc *y, const Lexeme *sign) {
    Lexeme character = {LEXEME_CHARACTER, sign->text, Text_format(y->r->arena, "'%s'", sign->text),
                        sign->place};
    bool is_glued = sign[1].place.line == sign->place.line &&
                    sign[1].place.offset == sign->place.offset + 1 &&
                    !Lexeme_is_sign(sign + 1, ';');
    if (is_glued || (unsigned char)*sign->text > '~')
        Diagnostics_error(y->r->diagnostics, sign->place, _("Write a name, a 'c' or a \"string\"."),
                          _("\"%s\" cannot stand here"), sign->text);
    else
        Diagnostics_warn(y->r->diagnostics, sign->place,
                         _("Put it in quotes, or Bison will refuse it."),
                         _("this sign is read as %s"), character.spelling);
    return character;
}

static void declare_token(Yacc *y, const Lexeme *token, Precedence precedence) {
    Reading *r = y->r;
    if (token->kind == LEXEME_NAME)
        Pool_intern_text(&r->declared, token->text);
    if (token->kind == LEXEME_NAME && Reading_is_left_side(r, token->text))
        Diagnostics_error(r->diagnostics, token->place,
                          _("Take it out of the list, or take out its rules."),
                          _("%s is declared as a terminal but has a production"), token->text);
    if (token->kind == LEXEME_NAME && token[1].kind == LEXEME_NUMBER &&
        strtol(token[1].text, NULL, 0) == 0)
        r->draft->end = word_of(y, token).name;
    if (precedence.level > 0)
        PUSH(r->arena, r->draft->precedences, {word_of(y, token).name, precedence});
}

static void read_tokens(Yacc *y, Precedence precedence) {
    for (; !ends_declaration(y->next); y->next++) {
        /* An alias that is to be translated is written _("text"). */
        if (y->next->kind == LEXEME_NAME && Lexeme_is_sign(y->next + 1, '(') &&
            y->next[2].kind == LEXEME_STRING && Lexeme_is_sign(y->next + 3, ')')) {
            y->next += 3;
        } else if (Lexeme_is_symbol(y->next)) {
            declare_token(y, y->next, precedence);
        } else if (y->next->kind == LEXEME_SIGN && !strchr(";,", *y->next->text)) {
            Lexeme character = as_character(y, y->next);
            declare_token(y, &character, precedence);
        }
    }
}

static void read_declaration(Yacc *y) {
    const Lexeme *directive = y->next++;
    Precedence precedence = precedence_of(y, directive);
    bool names_tokens = precedence.level > 0 || is_token_line(directive);
    if ((names_tokens || Lexeme_is_directive(directive, "%start")) && ends_declaration(y->next))
        Diagnostics_warn(y->r->diagnostics, directive->place,
                         _("Complete the line, or take it out; \"man 5 lrtutor\" has the format."),
                         _("something must follow %s"), directive->text);
    else if (names_tokens)
        read_tokens(y, precedence);
    else if (Lexeme_is_directive(directive, "%start"))
        read_start(y);
    else if (Lexeme_is_directive(directive, "%no-default-prec") ||
             Lexeme_is_directive(directive, "%default-prec"))
        y->r->draft->no_default_prec = Lexeme_is_directive(directive, "%no-default-prec");
    else
        check_directive(y, directive);
    while (!ends_declaration(y->next))
        y->next++;
}

/* As in Bison, its empty production comes before the rule that it stands in. */
static void add_mid_rule_action(Yacc *y, Rule *rule, const Lexeme *action) {
    Reading *r = y->r;
    NameId name = Draft_name(r->draft, Text_format(r->arena, "$@%u", ++y->mid_rule_actions));
    Draft_add(r->draft, name, (Words){0}, action->place);
    PUSH(r->arena, rule->rhs, {name, false});
    Reading_guess(r, _("Move the action to the end of its rule."),
                  _("An action in the middle of a rule is an empty production $@N, as in Bison."));
}

static void add_symbol(Yacc *y, Rule *rule) {
    Reading *r = y->r;
    const char *name = y->next->text;
    PUSH(r->arena, rule->rhs, word_of(y, y->next));
    if (y->next->kind != LEXEME_NAME || Reading_is_left_side(r, name))
        return;
    if (Text_equal(name, "YYEOF") && r->draft->end == NONE)
        r->draft->end = LAST(rule->rhs).name;
    if (!is_predefined(name) && Pool_add(&r->declared, name, strlen(name)))
        Diagnostics_warn(r->diagnostics, y->next->place,
                         _("Give it a rule, or declare it with %token."),
                         _("%s has no production and is read as a terminal"), name);
}

/* Reads a directive within a rule. Gives false for one that cannot stand there, and so ends the
 * rule. */
static bool read_rule_directive(Yacc *y, Rule *rule) {
    static const char *const WITH_ARGUMENT[] = {"%prec",   "%dprec",     "%merge",
                                                "%expect", "%expect-rr", NULL};
    if (Lexeme_is_directive(y->next, "%prec") && Lexeme_is_symbol(y->next + 1))
        rule->prec = word_of(y, y->next + 1).name;
    else if (Lexeme_is_directive(y->next, "%prec"))
        Diagnostics_error(y->r->diagnostics, y->next[1].place,
                          _("Write a name, a 'c' or a \"string\"."), _("something must follow %s"),
                          "%prec");
    if (!Text_among(y->next->text, WITH_ARGUMENT))
        return Lexeme_is_directive(y->next, "%empty");
    y->next += y->next[1].kind < LEXEME_SIGN;
    return true;
}

static void report_unexpected(Yacc *y) {
    Diagnostics_error(y->r->diagnostics, y->next->place,
                      _("A yacc rule reads name: symbols | symbols ; with signs in single quotes."),
                      _("\"%s\" cannot stand here"), y->next->text);
}

static void read_alternative(Yacc *y, NameId lhs) {
    Rule rule = {.lhs = lhs, .prec = NONE, .place = y->next[-1].place};
    const Lexeme *action = NULL;
    for (; y->next->kind < LEXEME_SEPARATOR && !Lexeme_is_sign(y->next, '|') &&
           !Lexeme_is_sign(y->next, ';') && !starts_rule(y->next);
         y->next++) {
        if (y->next->kind == LEXEME_DIRECTIVE) {
            if (!read_rule_directive(y, &rule))
                break;
        } else if (y->next->kind == LEXEME_SIGN || y->next->kind == LEXEME_NUMBER) {
            report_unexpected(y);
        } else if (Lexeme_is_symbol(y->next) || y->next->kind == LEXEME_CODE) {
            if (action)
                add_mid_rule_action(y, &rule, action);
            action = Lexeme_is_symbol(y->next) ? NULL : y->next;
            if (!action)
                add_symbol(y, &rule);
        }
    }
    PUSH(y->r->arena, y->r->draft->rules, rule);
}

static void read_rules(Yacc *y) {
    Draft *draft = y->r->draft;
    NameId lhs = NONE;
    while (y->next->kind < LEXEME_SEPARATOR) {
        if (starts_rule(y->next)) {
            lhs = Draft_name(draft, y->next->text);
            draft->start = draft->start == NONE ? lhs : draft->start;
            y->next += y->next[1].kind == LEXEME_REFERENCE ? 3 : 2;
            read_alternative(y, lhs);
        } else if (Lexeme_is_sign(y->next, '|') && lhs != NONE) {
            y->next++;
            read_alternative(y, lhs);
        } else if (y->next->kind == LEXEME_DIRECTIVE) {
            read_declaration(y);
        } else {
            if (!Lexeme_is_sign(y->next, ';') && y->next->kind != LEXEME_CODE)
                report_unexpected(y);
            y->next++;
        }
    }
}

static void pass_over_stray_text(Yacc *y) {
    bool has_warned = false;
    for (; y->next->kind != LEXEME_DIRECTIVE && y->next->kind < LEXEME_SEPARATOR; y->next++) {
        if (has_warned || y->next->kind == LEXEME_CODE || Lexeme_is_sign(y->next, ';'))
            continue;
        Diagnostics_warn(y->r->diagnostics, y->next->place,
                         _("A declaration begins with %, and the rules come after %%."),
                         _("this is no declaration, and is passed over"));
        has_warned = true;
    }
}

void Yacc_read(Reading *r, const char *text) {
    Yacc y = {.r = r,
              .next = Lexer_run(r, &LEXICON, text),
              .names = Pool_make(r->arena),
              .aliases = Pool_make(r->arena),
              .characters = Pool_make(r->arena)};
    if (r->diagnostics->errors > 0)
        return;
    Reading_guess(r, _("Take out the %% line to have it read as plain rules."),
                  _("This is a yacc file: its code and its types are passed over."));
    gather_names(&y);
    while (y.next->kind < LEXEME_SEPARATOR) {
        if (y.next->kind == LEXEME_DIRECTIVE)
            read_declaration(&y);
        else
            pass_over_stray_text(&y);
    }
    y.next += y.next->kind == LEXEME_SEPARATOR;
    read_rules(&y);
}
