#include "read/exercise_reader.h"

#include "grammar/flaws.h"
#include "read/dialects/yacc.h"
#include "read/grammar/chunks.h"
#include "read/grammar/doubts.h"
#include "read/grammar/empty_string.h"
#include "read/grammar/lines.h"
#include "read/grammar/productions.h"
#include "read/grammar/rule_ends.h"
#include "read/grammar/rule_head.h"
#include "read/grammar/rules.h"
#include "read/grammar/symbols.h"
#include "read/text/decode.h"
#include "read/text/normalize.h"

static void read_plain(Reading *r, const char *text) {
    Lines_read(r, text);
    Rules_read(r);
    Trim_rules(r);
    Chunks_read(r);
    Empty_read_words(r);
    Symbols_split(r);
    Empty_read_signs(r);
    Doubts_raise(r);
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

static bool holds_rune(const char *name, bool (*test)(Rune rune)) {
    while (*name)
        if (test(Text_next(&name)))
            return true;
    return false;
}

static bool is_control(Rune rune) {
    return Rune_is_control_picture(rune) || Rune_is_control(rune);
}

static bool is_beyond_ascii(Rune rune) {
    return rune > 0x7F;
}

/* The first production with a symbol whose name has such a character, or NONE. */
static ProductionId find_name_with(const Grammar *g, bool (*test)(Rune rune), const char **name) {
    for (SymbolId symbol = 0; symbol < g->goal; symbol++) {
        *name = Grammar_name(g, symbol);
        if (symbol != g->end && holds_rune(*name, test))
            return Grammar_is_terminal(g, symbol)
                       ? Core_production(g, Grammar_uses(g, symbol).at[0])
                       : Grammar_alternatives(g, symbol).at[0];
    }
    return NONE;
}

static void report_encoding(Reading *r, const Grammar *g, Decoded decoded) {
    const char *overrule = _("Save the file as UTF-8, or name its encoding with --encoding.");
    const char *encoding = decoded.encoding ? decoded.encoding : "UTF-8";
    const char *name = NULL;
    ProductionId p = decoded.guessed ? find_name_with(g, is_beyond_ascii, &name) : NONE;
    if (p != NONE)
        Diagnostics_warn(r->diagnostics, g->productions.at[p].place, overrule,
                         _("the encoding is guessed to be %s, which makes this symbol %s"),
                         encoding, name);
    else if (!r->options.encoding && (decoded.encoding || decoded.guessed))
        Reading_guess(r, overrule, _("The encoding is %s."), encoding);
    p = find_name_with(g, is_control, &name);
    if (p != NONE)
        Diagnostics_warn(r->diagnostics, g->productions.at[p].place, _("Type the symbol again."),
                         _("the symbol %s holds a control character"), name);
}

static void warn_of_flaw(Reading *r, const Grammar *g, const Flaw *flaw) {
    const char *name = Grammar_name(g, flaw->symbol);
    Place place = g->productions.at[Grammar_alternatives(g, flaw->symbol).at[0]].place;
    const char *to_remove = _("It is kept as written; --transform useless takes it out.");
    if (flaw->kind == FLAW_UNPRODUCTIVE)
        Diagnostics_warn(r->diagnostics, place,
                         flaw->symbol == g->start
                             ? _("Give it an alternative that ends the recursion.")
                             : to_remove,
                         _("%s derives no string of terminals"), name);
    else if (flaw->kind == FLAW_UNREACHABLE)
        Diagnostics_warn(r->diagnostics, place, to_remove,
                         _("%s cannot be reached from the start symbol %s"), name,
                         Grammar_name(g, g->start));
    else if (flaw->kind == FLAW_CYCLE)
        Diagnostics_warn(
            r->diagnostics, g->productions.at[Core_production(g, flaw->witness.at[0])].place,
            _("It is kept as written; --transform epsilon --transform unit takes it out."),
            _("%s derives itself: the grammar has a cycle"), name);
    else
        Diagnostics_warn(r->diagnostics, g->productions.at[flaw->witness.at[1]].place,
                         _("Both are kept; take one out, or they will conflict."),
                         _("this production of %s is written twice"), name);
}

/* A student who numbered the rules would otherwise copy the wrong reductions. */
static void check_numbers(Reading *r, const Grammar *g) {
    uint32_t shift = NONE;
    if (r->rules.count != r->draft->rules.count)
        return;
    for (uint32_t i = 0; i < r->rules.count; i++) {
        const WrittenRule *rule = &r->rules.at[i];
        uint32_t ours = g->came_augmented ? i : i + 1;
        if (rule->number == NONE)
            continue;
        if (shift == NONE)
            shift = g->came_augmented && rule->number == ours + 1;
        if (rule->number != ours + shift) {
            Diagnostics_warn(
                r->diagnostics, rule->lhs.place,
                _("Reorder the rules; or, if the first one augments the grammar, add the line "
                  "%augmented."),
                _("productions are numbered in file order, so this is number %u, not %u"),
                ours + shift, rule->number);
            return;
        }
    }
}

static void check_grammar(Reading *r, const Grammar *g) {
    Arena *scratch = Arena_new(r->arena);
    Flaws flaws = Flaws_find(scratch, g, FLAW_REPEATED);
    FOR_EACH (const Flaw, flaw, flaws)
        warn_of_flaw(r, g, flaw);
    Arena_free(scratch);
    check_numbers(r, g);
    if (r->draft->augmented && !g->came_augmented)
        Diagnostics_error(r->diagnostics, r->augmented,
                          _("Begin with a rule Z -> S whose left side stands nowhere else, or take "
                            "this line out."),
                          _("the grammar is not augmented"));
    else if (g->came_augmented && !r->draft->augmented)
        Reading_guess(r, _("Give that nonterminal another name, and put any $ in quotes."),
                      _("The grammar comes augmented: the rule for %s is production 0."),
                      Grammar_name(g, g->goal));
    else if (!r->start.text)
        Reading_guess(r, _("Use --start or %start."),
                      _("The first left side, %s, is the start symbol."),
                      Grammar_name(g, g->start));
}

static Reading begin_reading(Arena *arena, const char *file, ReadOptions options,
                             Diagnostics *diagnostics) {
    options.ebnf = options.ebnf || Text_ends(file, ".ebnf");
    return (Reading){.arena = arena,
                     .file = file,
                     .diagnostics = diagnostics,
                     .options = options,
                     .exercise = NEW(arena, Exercise),
                     .draft = Draft_new(arena),
                     .left_sides = Pool_make(arena),
                     .angled_left_sides = Pool_make(arena),
                     .declared = Pool_make(arena)};
}

static bool is_sound_yacc(const Reading *r, const char *text) {
    Arena *scratch = Arena_new(r->arena);
    Diagnostics unheard = Diagnostics_make(scratch);
    Reading trial = begin_reading(scratch, r->file, r->options, &unheard);
    Yacc_read(&trial, text);
    Arena_free(scratch);
    return unheard.errors == 0;
}

/* The bytes count as they are. Only a file that yacc would refuse is tidied, as if from a slide. */
static void read_yacc(Reading *r, Decoded decoded) {
    bool needs_tidying = !Text_equal(decoded.text, decoded.untidied) &&
                         !is_sound_yacc(r, decoded.untidied) && is_sound_yacc(r, decoded.text);
    if (needs_tidying)
        Reading_guess(r, _("Type them again, since yacc does not take them."),
                      _("Curly quotes, odd spaces and the like are taken for the plain ones."));
    Yacc_read(r, needs_tidying ? decoded.text : decoded.untidied);
}

/* A yacc file declares its tokens before it uses them, so its names come in their order. */
static void note_order(Reading *r, bool is_yacc) {
    const Phrases lists[] = {r->terminals, r->nonterminals, r->tokens};
    for (uint32_t i = 0; i < COUNT_OF(lists); i++)
        FOR_EACH (const Phrase, name, lists[i])
            PUSH(r->arena, r->exercise->declared, name->text);
    for (NameId name = 0; is_yacc && name < r->draft->names.entries.count; name++)
        PUSH(r->arena, r->exercise->declared, Pool_text(&r->draft->names, name));
}

const Exercise *Exercise_read(Arena *arena, const char *file, Bytes bytes, ReadOptions options,
                              Diagnostics *diagnostics) {
    uint32_t errors = diagnostics->errors;
    Decoded decoded = Decode_bytes(arena, bytes, options.encoding, file, diagnostics);
    if (!decoded.text)
        return NEW(arena, Exercise);
    Reading r = begin_reading(arena, file, options, diagnostics);
    if (Yacc_is_file(decoded.text))
        read_yacc(&r, decoded);
    else
        read_plain(&r, decoded.text);
    note_order(&r, Yacc_is_file(decoded.text));
    check_size(&r);
    if (r.draft->rules.count > 0)
        choose_start(&r);
    if (diagnostics->errors == errors) {
        r.exercise->g = Grammar_build(arena, r.draft);
        report_encoding(&r, r.exercise->g, decoded);
        check_grammar(&r, r.exercise->g);
    }
    Diagnostics_sort(diagnostics);
    if (diagnostics->errors > errors)
        r.exercise->g = NULL;
    return r.exercise;
}
