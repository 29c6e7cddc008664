#include "read/regular/token_rules.h"

#include "base/translation.h"
#include "read/regular/characters.h"
#include "read/regular/pattern.h"

#include <ctype.h>

/* Cuts the characters into stretches wherever a set begins or ends. */
static Indices stretch_starts(Arena *arena, const Regex *regex) {
    Pool seen = Pool_make(arena);
    Indices starts = {0};
    PUSH(arena, starts, 0);
    FOR_EACH (const RegexNode, node, *regex) {
        for (uint32_t i = 0; i < node->letters.count; i++) {
            Rune start = node->letters.at[i] + i % 2;
            if (start > 0 && start <= LAST_RUNE && Pool_add(&seen, &start, sizeof start))
                PUSH(arena, starts, start);
        }
    }
    Indices_sort(&starts);
    return starts;
}

/* Gives, by stretch, the leaves that have it. */
static Indices *leaves_by_stretch(Arena *arena, const Regex *regex, Indices starts) {
    Indices *leaves = NEW_ARRAY(arena, Indices, starts.count);
    for (RegexId id = 0; id < regex->count; id++) {
        Characters set = regex->at[id].letters;
        for (uint32_t i = 0; i < set.count; i += 2)
            for (uint32_t s = Indices_rank(&starts, set.at[i]);
                 s < starts.count && starts.at[s] <= set.at[i + 1]; s++)
                PUSH(arena, leaves[s], id);
    }
    return leaves;
}

/* Stretches that the same leaves have are one letter. The leaves then hold letters. */
static const TokenRules *finish(Patterns *patterns, TokenRules *tokens) {
    Arena *arena = patterns->arena;
    tokens->starts = stretch_starts(arena, &patterns->regex);
    const Indices *leaves = leaves_by_stretch(arena, &patterns->regex, tokens->starts);
    FOR_EACH (RegexNode, node, patterns->regex)
        node->letters = (Indices){0};
    Pool kinds = Pool_make(arena);
    Characters *sets = NEW_ARRAY(arena, Characters, tokens->starts.count);
    for (uint32_t s = 0; s < tokens->starts.count; s++) {
        Letter letter = leaves[s].count == 0
                            ? NONE
                            : Pool_intern(&kinds, leaves[s].at, leaves[s].count * sizeof(RegexId));
        PUSH(arena, tokens->letters, letter);
        if (letter == NONE)
            continue;
        assert(patterns->regex.at);
        for (uint32_t i = 0; sets[letter].count == 0 && i < leaves[s].count; i++)
            PUSH(arena, patterns->regex.at[leaves[s].at[i]].letters, letter);
        PUSH(arena, sets[letter], tokens->starts.at[s]);
        PUSH(arena, sets[letter],
             s + 1 < tokens->starts.count ? tokens->starts.at[s + 1] - 1 : LAST_RUNE);
    }
    Strings names = {0};
    for (Letter letter = 0; letter < kinds.entries.count; letter++)
        PUSH(arena, names, Characters_text(arena, sets[letter]));
    tokens->nfa = &Thompson_build(arena, &patterns->regex, patterns->roots, names)->nfa;
    return patterns->diagnostics->errors == 0 ? tokens : NULL;
}

static void leave_out(Diagnostics *diagnostics, Place place, const char *what) {
    Diagnostics_warn(diagnostics, place, _("So the tokens may differ from those of flex."),
                     _("this rule is left out, since lrtutor does not model %s"), what);
}

/* Gives what follows the pattern, or NULL after an error. */
static const char *add_rule(Patterns *patterns, TokenRules *tokens, const char *name,
                            Phrase phrase) {
    const char *unmodelled = NULL;
    const char *rest = Pattern_read(patterns, phrase, &unmodelled);
    if (rest && unmodelled)
        leave_out(patterns->diagnostics, phrase.place, unmodelled);
    else if (rest)
        PUSH(patterns->arena, tokens->rules,
             {name, Text_copy(patterns->arena, phrase.text, (size_t)(rest - phrase.text)),
              phrase.place});
    return rest;
}

static const char *quoted(Arena *arena, const char *text) {
    Buffer pattern = Buffer_make(arena);
    for (; *text; text++)
        Buffer_add(&pattern, Text_format(arena, strchr("\\\"", *text) ? "\\%c" : "%c", *text));
    return Text_format(arena, "\"%s\"", Buffer_text(&pattern));
}

const TokenRules *TokenRules_of_lines(Arena *arena, WrittenTokens written, const Grammar *g,
                                      Diagnostics *diagnostics) {
    Patterns patterns = {.arena = arena, .diagnostics = diagnostics};
    TokenRules *tokens = NEW(arena, TokenRules);
    Pool named = Pool_make(arena);
    FOR_EACH (const WrittenToken, token, written)
        Pool_intern_text(&named, token->name ? token->name : "");
    for (SymbolId terminal = 0; g && terminal < g->end; terminal++)
        if (Pool_find_text(&named, Grammar_name(g, terminal)) == NONE)
            add_rule(&patterns, tokens, Grammar_name(g, terminal),
                     (Phrase){quoted(arena, Grammar_name(g, terminal)), {0}});
    FOR_EACH (const WrittenToken, token, written) {
        const char *rest = add_rule(&patterns, tokens, token->name, token->pattern);
        if (rest && *Text_skip_spaces(rest))
            Diagnostics_error(diagnostics, Phrase_from(token->pattern, rest).place,
                              _("Put a space that belongs to it in quotes."),
                              _("a pattern ends at a space"));
    }
    return finish(&patterns, tokens);
}

typedef struct {
    Patterns patterns;
    TokenRules *tokens;
    const char *file;
    Strings lines;
    uint32_t line;
    uint32_t unnamed; /* the first rule that waits for the action of a later one */
} FlexFile;

static Phrase line_at(const FlexFile *f) {
    return (Phrase){f->lines.at[f->line], {f->file, f->line + 1, f->lines.at[f->line], 0}};
}

static void skip_to(FlexFile *f, const char *end) {
    while (f->line + 1 < f->lines.count && !strstr(f->lines.at[f->line], end))
        f->line++;
}

/* Passes over the C code and the comments that may stand between the lines that count. */
static bool skip_code(FlexFile *f) {
    const char *text = f->lines.at[f->line];
    if (Text_starts(text, "%{"))
        skip_to(f, "%}");
    else if (Text_starts(Text_skip_spaces(text), "/*"))
        skip_to(f, "*/");
    else if (Text_starts(text, "%top"))
        while (f->line + 1 < f->lines.count && *f->lines.at[f->line] != '}')
            f->line++;
    else
        return !*text || *text == ' ' || *text == '\t';
    return true;
}

static void read_definition(FlexFile *f) {
    Phrase pattern;
    Phrase name = Phrase_first_word(f->patterns.arena, line_at(f), &pattern);
    if (Text_equal(name.text, "%option"))
        f->patterns.ignores_case |=
            strstr(pattern.text, "case-insensitive") || strstr(pattern.text, "caseless");
    else if (*name.text != '%')
        PUSH(f->patterns.arena, f->patterns.definitions, {name.text, pattern});
}

static const char *behind_literal(const char *at) {
    const char *end = at + 1;
    while (*end && *end != *at)
        end += end[0] == '\\' && end[1] ? 2 : 1;
    return end + (*end != '\0');
}

/* Gives the action without its comments. It goes on over further lines until its braces are closed.
 */
static const char *read_action(FlexFile *f, const char *at) {
    Buffer code = Buffer_make(f->patterns.arena);
    bool is_in_comment = false;
    for (int depth = 0; *at || ((depth > 0 || is_in_comment) && f->line + 1 < f->lines.count);) {
        const char *next = at + 1;
        if (!*at) {
            next = f->lines.at[++f->line];
            Buffer_add(&code, " ");
        } else if (Text_starts(at, is_in_comment ? "*/" : "/*")) {
            is_in_comment = !is_in_comment;
            next = at + 2;
        } else if (!is_in_comment && Text_starts(at, "//")) {
            next = at + strlen(at);
        } else if (!is_in_comment) {
            next = *at == '"' || *at == '\'' ? behind_literal(at) : next;
            depth += (*at == '{') - (*at == '}');
            Buffer_add_bytes(&code, at, *at == '"' ? 1 : (size_t)(next - at));
        }
        at = next;
    }
    return Text_trim(f->patterns.arena, Buffer_text(&code));
}

/* A token is named after what its action returns. Gives NULL for an action that returns nothing. */
static const char *returned(Arena *arena, const char *action) {
    const char *at = strstr(action, "return");
    while (at && (isalnum((unsigned char)at[6]) || at[6] == '_' ||
                  (at > action && (isalnum((unsigned char)at[-1]) || at[-1] == '_'))))
        at = strstr(at + 1, "return");
    if (!at)
        return NULL;
    at += 6 + strspn(at + 6, " \t(");
    if (*at == '\'' && behind_literal(at) > at + 2)
        return Text_printable(arena,
                              Text_copy(arena, at + 1, (size_t)(behind_literal(at) - at - 2)));
    const char *name = Text_trim(arena, Text_copy(arena, at, strcspn(at, ";}")));
    return Text_printable(arena, Text_ends(name, ")") && !strchr(name, '(')
                                     ? Text_trim(arena, Text_copy(arena, name, strlen(name) - 1))
                                     : (*name ? name : "return"));
}

/* Passes over a rule, or a block of rules, that holds under a start condition. */
static void skip_condition(FlexFile *f) {
    Phrase line = line_at(f);
    leave_out(f->patterns.diagnostics, line.place,
              Text_starts(line.text, "<<EOF>>") ? "<<EOF>>" : _("start conditions"));
    const char *rest =
        strrchr(Text_copy(f->patterns.arena, line.text, strcspn(line.text, ">") + 1), '>');
    Phrase pattern = Phrase_from(line, line.text + (rest ? strcspn(line.text, ">") + 1 : 1));
    const char *next = f->line + 1 < f->lines.count ? f->lines.at[f->line + 1] : "";
    if (Text_equal(Text_trim(f->patterns.arena, *pattern.text ? pattern.text : next), "{")) {
        while (f->line + 1 < f->lines.count && *f->lines.at[f->line] != '}')
            f->line++;
        return;
    }
    Patterns aside = {f->patterns.arena, &(Diagnostics){.arena = f->patterns.arena},
                      .definitions.count = 0};
    FOR_EACH (const PatternDefinition, definition, f->patterns.definitions)
        PUSH(aside.arena, aside.definitions, *definition);
    const char *action = Pattern_read(&aside, pattern, &(const char *){NULL});
    read_action(f, action ? action : "");
}

static void read_rule(FlexFile *f) {
    static const char *const ALWAYS[] = {"<INITIAL>", "<*>", NULL};
    static const char *const STEERING[] = {"BEGIN", "REJECT",  "yymore", "yyless",
                                           "unput", "input()", NULL};
    Phrase line = line_at(f);
    line = Phrase_from(line, line.text + Text_starts_any(line.text, ALWAYS));
    if (*line.text == '<' && strchr(line.text, '>') &&
        (isalpha((unsigned char)line.text[1]) || strstr(line.text, "<<EOF>>"))) {
        skip_condition(f);
        return;
    }
    const char *rest = add_rule(&f->patterns, f->tokens, NULL, line);
    const char *action = read_action(f, rest ? rest : "");
    if (Text_has_any(action, STEERING))
        Diagnostics_warn(f->patterns.diagnostics, line.place,
                         _("So the tokens may differ from those of flex."),
                         _("this action steers the scanner, and lrtutor does not run it"));
    for (; *action != '|' && f->unnamed < f->tokens->rules.count; f->unnamed++)
        f->tokens->rules.at[f->unnamed].name = returned(f->patterns.arena, action);
}

const TokenRules *TokenRules_of_flex(Arena *arena, const char *file, const char *text,
                                     Diagnostics *diagnostics) {
    FlexFile f = {{.arena = arena, .diagnostics = diagnostics},
                  NEW(arena, TokenRules),
                  file,
                  Text_split(arena, text, '\n'),
                  0,
                  0};
    for (uint32_t section = 0; f.line < f.lines.count && section < 2; f.line++) {
        if (Text_starts(f.lines.at[f.line], "%%"))
            section++;
        else if (!skip_code(&f))
            (section == 0 ? read_definition : read_rule)(&f);
    }
    if (f.tokens->rules.count == 0 && diagnostics->errors == 0)
        Diagnostics_error(diagnostics, (Place){.file = file},
                          _("Write the rules at the start of their lines, behind a line with %%."),
                          _("there is no token rule in this file"));
    return finish(&f.patterns, f.tokens);
}
