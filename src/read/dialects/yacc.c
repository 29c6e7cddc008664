#include "read/dialects/yacc.h"

#include "base/text.h"
#include "read/dialects/yacc_scan.h"

#include <string.h>

typedef struct {
    Reading *r;
    const YaccToken *next;
    Pool names; /* every name in the file */
    Pool aliases;
    Strings aliased; /* by alias: its token */
    uint32_t mid_rule_actions;
    const char *end_name; /* of the token numbered 0, until a rule uses it; or NULL */
} Yacc;

bool Yacc_is_file(const char *text) {
    for (const char *line = text; line; line = strchr(line + 1, '\n')) {
        const char *start = Text_skip_spaces(line + (*line == '\n'));
        if (Text_starts(start, "%%") && start[2] != '%')
            return true;
        if (!*line)
            break;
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
            last_name = token->text;
        in_rules = in_rules || token->kind == YACC_SEPARATOR;
        if (in_rules && token->kind == YACC_NAME && starts_rule(token))
            Pool_intern_text(&y->r->left_sides, token->text);
        if (token->kind == YACC_STRING && in_token_line && last_name &&
            Pool_add(&y->aliases, token->text, strlen(token->text)))
            PUSH(y->r->arena, y->aliased, last_name);
    }
}

/* To yacc, 'a' and a are two tokens, so here the first keeps its quotes. */
static Word word_of(Yacc *y, const YaccToken *token) {
    const char *name = token->text;
    uint32_t alias = token->kind == YACC_STRING ? Pool_find_text(&y->aliases, name) : NONE;
    if (alias != NONE)
        name = y->aliased.at[alias];
    else if (token->kind != YACC_NAME && (!*name || (Reading_is_declared(y->r, name) &&
                                                     Pool_find_text(&y->names, name) != NONE)))
        name = Text_format(y->r->arena, "'%s'", name);
    return (Word){Draft_name(y->r->draft, name), token->kind != YACC_NAME};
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

static void read_declaration(Yacc *y) {
    Reading *r = y->r;
    const YaccToken *directive = y->next++;
    Precedence precedence = precedence_of(y, directive);
    if (is_directive(directive, "%no-default-prec"))
        r->draft->no_default_prec = true;
    if (is_directive(directive, "%start") && y->next->kind == YACC_NAME)
        read_start(y);
    for (;
         y->next->kind != YACC_DIRECTIVE && y->next->kind < YACC_SEPARATOR && !starts_rule(y->next);
         y->next++) {
        if (!is_symbol(y->next) || (precedence.level == 0 && !is_token_line(directive)))
            continue;
        if (y->next->kind == YACC_NAME)
            Pool_intern_text(&r->declared, y->next->text);
        if (y->next->kind == YACC_NAME && Reading_is_left_side(r, y->next->text))
            Diagnostics_error(r->diagnostics, y->next->place,
                              _("Take it out of the list, or take out its rules."),
                              _("%s is declared as a terminal but has a production"),
                              y->next->text);
        if (y->next->kind == YACC_NAME && y->next[1].kind == YACC_NUMBER &&
            Text_equal(y->next[1].text, "0"))
            y->end_name = y->next->text;
        if (precedence.level > 0)
            PUSH(r->arena, r->draft->precedences, {word_of(y, y->next).name, precedence});
    }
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
    if (y->next->kind == YACC_NAME && !Reading_is_left_side(r, name) &&
        !Text_equal(name, "error") && Pool_add(&r->declared, name, strlen(name)))
        Diagnostics_warn(r->diagnostics, y->next->place,
                         _("Give it a rule, or declare it with %token."),
                         _("%s has no production and is read as a terminal"), name);
    PUSH(r->arena, rule->rhs, word_of(y, y->next));
    if (y->end_name && LAST(rule->rhs).name == Pool_find_text(&r->draft->names, y->end_name)) {
        Diagnostics_warn(r->diagnostics, y->next->place, _("Leave it out: it is added for you."),
                         _("%s is Bison's end of input, but here it is an ordinary terminal"),
                         y->end_name);
        y->end_name = NULL;
    }
}

/* False for a directive that cannot stand in a rule, and so ends it. */
static bool read_rule_directive(Yacc *y, Rule *rule) {
    static const char *const WITH_ARGUMENT[] = {"%prec",      "%dprec", "%merge", "%expect",
                                                "%expect-rr", "%?",     NULL};
    if (is_directive(y->next, "%prec") && is_symbol(y->next + 1))
        rule->prec = word_of(y, y->next + 1).name;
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

void Yacc_read(Reading *r, const char *text) {
    Yacc y = {.r = r,
              .next = YaccScan_all(r, text),
              .names = Pool_make(r->arena),
              .aliases = Pool_make(r->arena)};
    if (r->diagnostics->errors > 0)
        return;
    Reading_guess(r, _("Take out the %% line to have it read as plain rules."),
                  _("This is a yacc file: its code and its types are passed over."));
    gather_names(&y);
    while (y.next->kind < YACC_SEPARATOR) {
        if (y.next->kind == YACC_DIRECTIVE)
            read_declaration(&y);
        else
            y.next++;
    }
    y.next += y.next->kind == YACC_SEPARATOR;
    read_rules(&y);
}
