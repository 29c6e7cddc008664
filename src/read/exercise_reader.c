#include "read/exercise_reader.h"

#include "grammar/regular/right_linear.h"
#include "read/attributes/attribute_file.h"
#include "read/dialects/dialect.h"
#include "read/dialects/readers.h"
#include "read/grammar/rule_head.h"
#include "read/grammar/signs.h"
#include "read/grammar/stages.h"
#include "read/readings.h"
#include "read/regular/machine_text.h"
#include "read/text/decode.h"
#include "read/text/normalize.h"
#include "read/text_reader.h"

/* Tells whether rules without arrows are only prose, in which hardly any left side is ever used. */
static bool is_prose(const Reading *r) {
    enum { FEWEST_LINES = 3 };
    Pool used = Pool_make(r->arena);
    FOR_EACH (const WrittenRule, rule, r->rules)
        FOR_EACH (const Token, token, rule->rhs)
            if (Reading_is_left_side(r, token->text))
                Pool_intern_text(&used, token->text);
    uint32_t unused = r->left_sides.entries.count - used.entries.count;
    if (r->arrow && !*r->arrow)
        unused += r->passed_over.count;
    return r->arrow && unused >= FEWEST_LINES &&
           (used.entries.count == 0 || (!*r->arrow && unused > 2 * used.entries.count));
}

static void read_plain(Reading *r) {
    if (!NestedLists_read(r))
        Lines_read(r, r->text);
    Rules_read(r);
    Trim_rules(r);
    Signs_choose_ebnf(r);
    Chunks_read(r);
    Signs_keep_terminals(r);
    Empty_read_words(r);
    Symbols_split(r);
    Signs_drop_joiner(r);
    Empty_read_signs(r);
    Terminals_check(r);
    if (is_prose(r))
        *r->diagnostics = Diagnostics_make(r->arena);
    else
        Productions_read(r);
}

static bool has_rule(const Draft *draft, NameId name) {
    FOR_EACH (const Rule, rule, draft->rules)
        if (rule->lhs == name)
            return true;
    return false;
}

static void choose_start(Reading *r) {
    if (r->options.start)
        r->start = (Phrase){Normalize_text(r->arena, r->options.start),
                            {"--start", 1, r->options.start, 0}};
    if (!r->start.text)
        return;
    Token name = {.text = r->start.text};
    if (*r->start.text == '<' && !Reading_is_left_side(r, name.text))
        Head_left_side(r->arena, r->start, &name);
    r->draft->start = Draft_name(r->draft, name.text);
    if (!has_rule(r->draft, r->draft->start))
        Diagnostics_error(r->diagnostics, r->start.place,
                          _("Name a symbol that stands on the left side of a rule."),
                          _("the start symbol %s has no production"), name.text);
}

static void check_size(Reading *r) {
    if (r->draft->rules.count > MAX_PRODUCTIONS)
        Diagnostics_error(r->diagnostics, r->draft->rules.at[MAX_PRODUCTIONS].place,
                          _("Work on a part of the grammar."),
                          _("the grammar is past the limit of 50,000 productions"));
    if (r->draft->rules.count == 0 && r->diagnostics->errors == 0)
        Diagnostics_error(r->diagnostics, (Place){r->file, 1, NULL, 0},
                          _("Write one rule a line, such as: S -> a S b | c"),
                          _("there is no production in this file"));
}

/* A tool's file declares its tokens before it uses them, so its names come in their order. */
static void note_order(Reading *r, bool is_dialect) {
    const Phrases lists[] = {r->terminals, r->nonterminals, r->tokens};
    for (uint32_t i = 0; i < COUNT_OF(lists); i++)
        FOR_EACH (const Phrase, name, lists[i])
            PUSH(r->arena, r->exercise->declared, name->text);
    for (NameId name = 0; is_dialect && name < r->draft->names.entries.count; name++)
        PUSH(r->arena, r->exercise->declared, Pool_text(&r->draft->names, name));
}

/* Sorts the lines of the text into directives and others, without blank ones, comments and fences.
 */
static void sort_lines(const Reading *r, const char *text, Phrases *directives, Phrases *others) {
    Strings all = Text_split(r->arena, text, '\n');
    for (uint32_t i = 0; i < all.count; i++) {
        Phrase line = {all.at[i], {r->file, i + 1, all.at[i], 0}};
        line = Phrase_until(r->arena, Phrase_from(line, line.text), strchr(line.text, '\0'));
        Phrases *list = *line.text == '%' ? directives : others;
        if (*line.text && *line.text != '#' && !Text_starts(line.text, "```"))
            PUSH(r->arena, *list, line);
    }
}

/* Reads a file that has %attributes, and gives its definition. Gives NULL for any other file. */
static Definition *read_attributes(Reading *r) {
    Phrases directives = {0};
    Phrases lines = {0};
    if (strstr(r->text, "%attributes"))
        sort_lines(r, r->text, &directives, &lines);
    bool has_attributes = false;
    FOR_EACH (const Phrase, directive, directives)
        has_attributes |= Text_equal(directive->text, "%attributes");
    if (!has_attributes)
        return NULL;
    FOR_EACH (const Phrase, directive, directives)
        Directive_read(r, *directive);
    return AttributeFile_read(r, lines);
}

/* Reads a file that holds a machine or is for flex. Gives false for any other. */
static bool read_regular(Reading *r, const char *text) {
    Subjects *subjects = &r->exercise->subjects;
    Phrases directives = {0};
    Phrases lines = {0};
    sort_lines(r, text, &directives, &lines);
    const char *ending = strrchr(r->file, '.');
    if (ending && Text_among(ending, (const char *const[]){".l", ".lex", ".flex", NULL})) {
        subjects->tokens = TokenRules_of_flex(r->arena, r->file, r->exercise->text, r->diagnostics);
    } else if (strstr(text, "<structure") && strstr(text, "<type>fa<")) {
        subjects->machine =
            MachineText_read_jflap(r->arena, r->file, r->exercise->text, r->diagnostics);
    } else if (!r->options.dialect && !strstr(text, "%%") &&
               MachineText_is_evident(r->arena, lines)) {
        FOR_EACH (const Phrase, directive, directives)
            Directive_read(r, *directive);
        subjects->machine = MachineText_read(r->arena, lines, r->diagnostics);
    } else {
        return false;
    }
    return true;
}

/* A machine stands in as its right-linear grammar, unless that is too large. Any other subject gets
 * a grammar that only names its letters. */
static void stand_in(Reading *r) {
    Exercise *exercise = r->exercise;
    Subjects *subjects = &exercise->subjects;
    if (subjects->expression)
        subjects->machine = &subjects->expression->thompson->nfa;
    if (r->patterns.count > 0)
        subjects->tokens = TokenRules_of_lines(r->arena, r->patterns, NULL, r->diagnostics);
    const Machine *m = subjects->machine;
    exercise->lacks_grammar = !m || m->arcs.count + m->names.count > MAX_PRODUCTIONS;
    if (r->diagnostics->errors > 0)
        return;
    if (!exercise->lacks_grammar)
        exercise->g = RightLinear_grammar(r->arena, m);
    else if (exercise->language && !m)
        exercise->g = exercise->language->all_words;
    else
        exercise->g = Grammar_of_all_words(r->arena, m ? m->letters : (Strings){0});
}

static void run_stages(Reading *r, Bytes bytes) {
    Decoded decoded = TextReader_decode(r, bytes);
    if (!decoded.text)
        return;
    r->text = decoded.text;
    r->exercise->text = decoded.untidied;
    if (read_regular(r, decoded.text)) {
        stand_in(r);
        return;
    }
    Definition *definition = read_attributes(r);
    bool is_dialect = !definition && Dialect_read(r, decoded);
    if (!definition && !is_dialect)
        read_plain(r);
    note_order(r, is_dialect);
    bool has_subject =
        r->exercise->language || r->exercise->subjects.expression || r->patterns.count > 0;
    if (has_subject && r->draft->rules.count == 0) {
        stand_in(r);
        return;
    }
    if (r->exercise->subjects.expression)
        Diagnostics_error(r->diagnostics, r->draft->rules.at[0].place,
                          _("Give each language a file of its own."),
                          _("a file with %%regex has no productions"));
    check_size(r);
    if (r->draft->rules.count > 0)
        choose_start(r);
    if (r->diagnostics->errors > 0)
        return;
    const Grammar *g = Grammar_build(r->arena, r->draft);
    TextReader_report(r, g, decoded);
    Checks_run(r, g);
    if (definition)
        AttributeFile_check(r, definition, g);
    r->exercise->subjects.definition = definition;
    if (r->patterns.count > 0)
        r->exercise->subjects.tokens =
            TokenRules_of_lines(r->arena, r->patterns, g, r->diagnostics);
    r->exercise->g = r->diagnostics->errors == 0 ? g : NULL;
}

const Exercise *Exercise_read(Arena *arena, const char *file, Bytes bytes, ReadOptions options,
                              Diagnostics *diagnostics) {
    options.ebnf = options.ebnf || Text_ends(file, ".ebnf");
    Reading inputs = {.arena = arena, .file = file, .options = options};
    const Reading *best = Readings_best(&inputs, bytes, run_stages);
    Diagnostics_add_all(diagnostics, best->diagnostics);
    Diagnostics_sort(diagnostics);
    return best->exercise;
}
