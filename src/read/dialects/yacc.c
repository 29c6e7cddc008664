#include "read/dialects/yacc.h"

#include "base/text.h"
#include "read/dialects/yacc_scan.h"
#include "read/grammar/directives.h"
#include "read/text/spellings.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Reading *r;
    const YaccToken *next;
    Pool names; /* every name in the file */
    Pool aliases;
    Strings aliased; /* by alias: its token */
    uint32_t mid_rule_actions;
    Pool characters; /* every literal in single quotes */
} Yacc;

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

static bool is_sign(const YaccToken *token, char sign) {
    return token->kind == YACC_SIGN && *token->text == sign;
}

static bool is_directive(const YaccToken *token, const char *name) {
    return token->kind == YACC_DIRECTIVE && Text_equal(token->text, name);
}

static bool is_symbol(const YaccToken *token) {
    return token->kind <= YACC_STRING;
}

static bool starts_rule(const YaccToken *token) {
    return token->kind == YACC_NAME &&
           is_sign(&token[token[1].kind == YACC_REFERENCE ? 2 : 1], ':');
}

static bool is_predefined(const char *name) {
    return Text_equal(name, "error") || Text_equal(name, "YYerror") || Text_equal(name, "YYEOF") ||
           Text_equal(name, "YYUNDEF");
}

static bool is_token_line(const YaccToken *token) {
    return is_directive(token, "%token") || is_directive(token, "%term");
}

/* An alias may be used before it is declared, so names and aliases are gathered first. */
static void gather_names(Yacc *y) {
    bool in_token_line = false;
    bool in_rules = false;
    const char *last_name = NULL;
    for (const YaccToken *token = y->next; token->kind != YACC_END; token++) {
        if (token->kind == YACC_DIRECTIVE || token->kind == YACC_SEPARATOR || is_sign(token, ';')) {
            in_token_line = is_token_line(token);
            last_name = NULL;
        }
        if (token->kind == YACC_NAME && !is_sign(token + 1, '('))
            last_name = Pool_text(&y->names, Pool_intern_text(&y->names, token->text));
        if (token->kind == YACC_CHARACTER)
            last_name = Pool_text(&y->characters, Pool_intern_text(&y->characters, token->text));
        in_rules = in_rules || token->kind == YACC_SEPARATOR;
        if (in_rules && token->kind == YACC_NAME && starts_rule(token))
            Pool_intern_text(&y->r->left_sides, token->text);
        if (token->kind == YACC_STRING && in_token_line && last_name &&
            Pool_add(&y->aliases, token->text, strlen(token->text)))
            PUSH(y->r->arena, y->aliased, last_name);
    }
}

/* To yacc, a, 'a' and "a" are three tokens, so a literal keeps its quotes where that matters. */
static const char *name_of(const Yacc *y, const YaccToken *token) {
    const char *name = token->text;
    uint32_t alias = token->kind == YACC_STRING ? Pool_find_text(&y->aliases, name) : NONE;
    if (alias != NONE)
        return y->aliased.at[alias];
    if (token->kind == YACC_NAME)
        return Text_equal(name, "YYerror") ? "error" : name;
    if (token->kind == YACC_STRING && Pool_find_text(&y->characters, name) != NONE)
        return token->spelling;
    bool has_namesake = (Reading_is_declared(y->r, name) || is_predefined(name)) &&
                        Pool_find_text(&y->names, name) != NONE;
    return !*name || has_namesake ? Text_format(y->r->arena, "'%s'", name) : name;
}

static Word word_of(Yacc *y, const YaccToken *token) {
    NameId name = Draft_name(y->r->draft, name_of(y, token));
    Draft_spell(y->r->draft, name, token->spelling);
    return (Word){name, token->kind != YACC_NAME};
}

static Precedence precedence_of(Yacc *y, const YaccToken *directive) {
    for (Assoc assoc = ASSOC_LEFT; assoc <= ASSOC_PRECEDENCE; assoc++)
        if (is_directive(directive, Assoc_directive(assoc)) ||
            (assoc == ASSOC_NONASSOC && is_directive(directive, "%binary")))
            return (Precedence){++y->r->precedence_levels, assoc};
    return (Precedence){0};
}

static void read_start(Yacc *y) {
    y->r->start = (Phrase){y->next->text, y->next->place};
    if (y->next[1].kind == YACC_NAME && !starts_rule(y->next + 1))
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

static void check_directive(const Yacc *y, const YaccToken *directive) {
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

static bool ends_declaration(const YaccToken *token) {
    return token->kind == YACC_DIRECTIVE || token->kind >= YACC_SEPARATOR || starts_rule(token);
}

/* A lone sign is read as the character, as it would be in a grammar that is no yacc file. */
static YaccToken as_character(const Yacc *y, const YaccToken *sign) {
    YaccToken character = {YACC_CHARACTER, sign->text, Text_format(y->r->arena, "'%s'", sign->text),
                           sign->place};
    bool is_glued = sign[1].place.line == sign->place.line &&
                    sign[1].place.offset == sign->place.offset + 1 && !is_sign(sign + 1, ';');
    if (is_glued || (unsigned char)*sign->text > '~')
        Diagnostics_error(y->r->diagnostics, sign->place, _("Write a name, a 'c' or a \"string\"."),
                          _("\"%s\" cannot stand here"), sign->text);
    else
        Diagnostics_warn(y->r->diagnostics, sign->place,
                         _("Put it in quotes, or Bison will refuse it."),
                         _("this sign is read as %s"), character.spelling);
    return character;
}

static void declare_token(Yacc *y, const YaccToken *token, Precedence precedence) {
    Reading *r = y->r;
    if (token->kind == YACC_NAME)
        Pool_intern_text(&r->declared, token->text);
    if (token->kind == YACC_NAME && Reading_is_left_side(r, token->text))
        Diagnostics_error(r->diagnostics, token->place,
                          _("Take it out of the list, or take out its rules."),
                          _("%s is declared as a terminal but has a production"), token->text);
    if (token->kind == YACC_NAME && token[1].kind == YACC_NUMBER &&
        strtol(token[1].text, NULL, 0) == 0)
        r->draft->end = word_of(y, token).name;
    if (precedence.level > 0)
        PUSH(r->arena, r->draft->precedences, {word_of(y, token).name, precedence});
}

static void read_tokens(Yacc *y, Precedence precedence) {
    for (; !ends_declaration(y->next); y->next++) {
        /* An alias that is to be translated is written _("text"). */
        if (y->next->kind == YACC_NAME && is_sign(y->next + 1, '(') &&
            y->next[2].kind == YACC_STRING && is_sign(y->next + 3, ')')) {
            y->next += 3;
        } else if (is_symbol(y->next)) {
            declare_token(y, y->next, precedence);
        } else if (y->next->kind == YACC_SIGN && !strchr(";,", *y->next->text)) {
            YaccToken character = as_character(y, y->next);
            declare_token(y, &character, precedence);
        }
    }
}

static void read_declaration(Yacc *y) {
    const YaccToken *directive = y->next++;
    Precedence precedence = precedence_of(y, directive);
    bool names_tokens = precedence.level > 0 || is_token_line(directive);
    if ((names_tokens || is_directive(directive, "%start")) && ends_declaration(y->next))
        Diagnostics_warn(y->r->diagnostics, directive->place,
                         _("Complete the line, or take it out; \"man 5 lrtutor\" has the format."),
                         _("something must follow %s"), directive->text);
    else if (names_tokens)
        read_tokens(y, precedence);
    else if (is_directive(directive, "%start"))
        read_start(y);
    else if (is_directive(directive, "%no-default-prec") ||
             is_directive(directive, "%default-prec"))
        y->r->draft->no_default_prec = is_directive(directive, "%no-default-prec");
    else
        check_directive(y, directive);
    while (!ends_declaration(y->next))
        y->next++;
}

/* As in Bison, its empty production comes before the rule that it stands in. */
static void add_mid_rule_action(Yacc *y, Rule *rule, const YaccToken *action) {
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
    if (y->next->kind != YACC_NAME || Reading_is_left_side(r, name))
        return;
    if (Text_equal(name, "YYEOF") && r->draft->end == NONE)
        r->draft->end = LAST(rule->rhs).name;
    if (!is_predefined(name) && Pool_add(&r->declared, name, strlen(name)))
        Diagnostics_warn(r->diagnostics, y->next->place,
                         _("Give it a rule, or declare it with %token."),
                         _("%s has no production and is read as a terminal"), name);
}

/* False for a directive that cannot stand in a rule, and so ends it. */
static bool read_rule_directive(Yacc *y, Rule *rule) {
    static const char *const WITH_ARGUMENT[] = {"%prec",   "%dprec",     "%merge",
                                                "%expect", "%expect-rr", NULL};
    if (is_directive(y->next, "%prec") && is_symbol(y->next + 1))
        rule->prec = word_of(y, y->next + 1).name;
    else if (is_directive(y->next, "%prec"))
        Diagnostics_error(y->r->diagnostics, y->next[1].place,
                          _("Write a name, a 'c' or a \"string\"."), _("something must follow %s"),
                          "%prec");
    if (!Text_among(y->next->text, WITH_ARGUMENT))
        return is_directive(y->next, "%empty");
    y->next += y->next[1].kind < YACC_SIGN;
    return true;
}

static void report_unexpected(Yacc *y) {
    Diagnostics_error(y->r->diagnostics, y->next->place,
                      _("A yacc rule reads name: symbols | symbols ; with signs in single quotes."),
                      _("\"%s\" cannot stand here"), y->next->text);
}

static void read_alternative(Yacc *y, NameId lhs) {
    Rule rule = {.lhs = lhs, .prec = NONE, .place = y->next[-1].place};
    const YaccToken *action = NULL;
    for (; y->next->kind < YACC_SEPARATOR && !is_sign(y->next, '|') && !is_sign(y->next, ';') &&
           !starts_rule(y->next);
         y->next++) {
        if (y->next->kind == YACC_DIRECTIVE) {
            if (!read_rule_directive(y, &rule))
                break;
        } else if (y->next->kind == YACC_SIGN || y->next->kind == YACC_NUMBER) {
            report_unexpected(y);
        } else if (is_symbol(y->next) || y->next->kind == YACC_CODE) {
            if (action)
                add_mid_rule_action(y, &rule, action);
            action = is_symbol(y->next) ? NULL : y->next;
            if (!action)
                add_symbol(y, &rule);
        }
    }
    PUSH(y->r->arena, y->r->draft->rules, rule);
}

static void read_rules(Yacc *y) {
    Draft *draft = y->r->draft;
    NameId lhs = NONE;
    while (y->next->kind < YACC_SEPARATOR) {
        if (starts_rule(y->next)) {
            lhs = Draft_name(draft, y->next->text);
            draft->start = draft->start == NONE ? lhs : draft->start;
            y->next += y->next[1].kind == YACC_REFERENCE ? 3 : 2;
            read_alternative(y, lhs);
        } else if (is_sign(y->next, '|') && lhs != NONE) {
            y->next++;
            read_alternative(y, lhs);
        } else if (y->next->kind == YACC_DIRECTIVE) {
            read_declaration(y);
        } else {
            if (!is_sign(y->next, ';') && y->next->kind != YACC_CODE)
                report_unexpected(y);
            y->next++;
        }
    }
}

static void pass_over_stray_text(Yacc *y) {
    bool has_warned = false;
    for (; y->next->kind != YACC_DIRECTIVE && y->next->kind < YACC_SEPARATOR; y->next++) {
        if (has_warned || y->next->kind == YACC_CODE || is_sign(y->next, ';'))
            continue;
        Diagnostics_warn(y->r->diagnostics, y->next->place,
                         _("A declaration begins with %, and the rules come after %%."),
                         _("this is no declaration, and is passed over"));
        has_warned = true;
    }
}

void Yacc_read(Reading *r, const char *text) {
    Yacc y = {.r = r,
              .next = YaccScan_all(r, text),
              .names = Pool_make(r->arena),
              .aliases = Pool_make(r->arena),
              .characters = Pool_make(r->arena)};
    if (r->diagnostics->errors > 0)
        return;
    Reading_guess(r, _("Take out the %% line to have it read as plain rules."),
                  _("This is a yacc file: its code and its types are passed over."));
    gather_names(&y);
    while (y.next->kind < YACC_SEPARATOR) {
        if (y.next->kind == YACC_DIRECTIVE)
            read_declaration(&y);
        else
            pass_over_stray_text(&y);
    }
    y.next += y.next->kind == YACC_SEPARATOR;
    read_rules(&y);
}
