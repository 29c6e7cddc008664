#include "read/attributes/attribute_file.h"

#include "base/text.h"
#include "base/translation.h"
#include "read/attributes/semantic_rules.h"

static const char *const RULE_ARROWS[] = {"->", "→", "::=", NULL};
static const char *const EMPTY_WORDS[] = {"ε", "eps", "epsilon", "λ", "%empty", NULL};

typedef struct {
    uint32_t position;
    Phrase text;
} RuleBlock;

typedef struct {
    Strings
        symbols; /* as they are written, the left side first; one in quotes keeps the first quote */
    VEC(RuleBlock) blocks;
    Place place;
} Alternative;

typedef struct {
    Reading *r;
    VEC(Alternative) alternatives;
    bool is_in_block; /* that an earlier line has opened */
} AttributeFile;

static void begin_alternative(AttributeFile *f, const char *lhs, Place place) {
    Alternative alternative = {.place = place};
    PUSH(f->r->arena, alternative.symbols, lhs);
    PUSH(f->r->arena, f->alternatives, alternative);
}

/* Takes the rules up to a closing brace that is not in quotes. Gives what follows. */
static const char *take_block(AttributeFile *f, Phrase line, const char *from) {
    const char *end = from;
    for (; *end && *end != '}'; end++) {
        bool is_prime =
            *end == '\'' && end > from && (Rune_is_letter((Rune)end[-1]) || end[-1] == '\'');
        const char *close =
            (*end == '"' || *end == '\'') && !is_prime ? strchr(end + 1, *end) : NULL;
        end = close ? close : end;
    }
    Alternative *own = &LAST(f->alternatives);
    Phrase text = Phrase_from(line, from);
    PUSH(f->r->arena, own->blocks,
         {own->symbols.count - 1, Phrase_until(f->r->arena, text, MAX(end, text.text))});
    f->is_in_block = f->is_in_block && !*end;
    return end + (*end == '}');
}

/* In a table the rules stand beside the production, without braces. */
static bool begins_rule(const char *at) {
    size_t size = strcspn(at, " \t=:(");
    const char *dot = memchr(at, '.', size);
    const char *next = Text_skip_spaces(at + size);
    return Text_starts(at, "print(") || (((dot && dot > at) || Text_starts(at, "$$")) &&
                                         (*next == '=' || Text_starts(next, ":=")));
}

static void read_body(AttributeFile *f, Phrase line, const char *at) {
    Arena *arena = f->r->arena;
    for (at = Text_skip_spaces(at); *at; at = Text_skip_spaces(at)) {
        const char *close = *at == '"' || *at == '\'' ? strchr(at + 1, *at) : NULL;
        size_t size = close && close > at + 1 ? (size_t)(close - at) : strcspn(at, " \t{|");
        if (f->is_in_block || *at == '{' || begins_rule(at)) {
            bool opens = !f->is_in_block && *at == '{';
            f->is_in_block |= opens;
            at = take_block(f, line, at + opens);
        } else if (*at == '|') {
            if (!begins_rule(Text_skip_spaces(++at)))
                begin_alternative(f, LAST(f->alternatives).symbols.at[0],
                                  Phrase_from(line, at).place);
        } else {
            const char *symbol = Text_copy(arena, at, size);
            if (!Text_among(symbol, EMPTY_WORDS))
                PUSH(arena, LAST(f->alternatives).symbols, SemanticRules_plain_name(arena, symbol));
            at += size + (close == at + size);
        }
    }
}

static void read_line(AttributeFile *f, Phrase line) {
    Arena *arena = f->r->arena;
    bool is_row = !f->is_in_block && *line.text == '|' && line.text[1] && Text_ends(line.text, "|");
    if (is_row)
        line = Phrase_until(arena, Phrase_from(line, line.text + 1),
                            MAX(strrchr(line.text, '|'), Text_skip_spaces(line.text + 1)));
    const char *arrow = line.text;
    while (*arrow && !strchr(" \t{", *arrow) && !Text_starts_any(arrow, RULE_ARROWS))
        arrow++;
    const char *lhs = Text_copy(arena, line.text, (size_t)(arrow - line.text));
    arrow = Text_skip_spaces(arrow);
    if (!f->is_in_block && *lhs && Text_starts_any(arrow, RULE_ARROWS)) {
        begin_alternative(f, SemanticRules_plain_name(arena, lhs), line.place);
        read_body(f, line, arrow + Text_starts_any(arrow, RULE_ARROWS));
    } else if (f->alternatives.count > 0 &&
               (f->is_in_block || strchr("|{", *line.text) || begins_rule(line.text))) {
        read_body(f, line, line.text);
    } else if (!is_row || f->alternatives.count > 0) {
        Diagnostics_error(f->r->diagnostics, line.place,
                          _("Write a rule as in: E -> E1 + T { E.val = E1.val + T.val }"),
                          _("this line is no production and no semantic rule"));
    }
}

/* A number behind a name tells its uses apart, unless the whole name is a symbol of its own. */
static Word word_for(AttributeFile *f, const Alternative *own, const char *written) {
    Reading *r = f->r;
    if ((*written == '"' || *written == '\'') && written[1])
        return (Word){Draft_name(r->draft, written + 1), true};
    size_t size = strlen(written);
    while (size > 0 && Rune_is_digit((Rune)written[size - 1]))
        size--;
    const char *stem = Text_copy(r->arena, written, size);
    if (Text_ends(written, "'") && strpbrk(written, "0123456789")) {
        const char *digits = strpbrk(written, "0123456789");
        stem = Text_format(r->arena, "%.*s%s", (int)(digits - written), written,
                           digits + strspn(digits, "0123456789"));
    }
    bool is_numbered = Reading_is_left_side(r, stem) || Reading_is_declared(r, stem);
    FOR_EACH (const char *, other, own->symbols)
        is_numbered |= *stem && *other != written && Text_starts(*other, stem) &&
                       Rune_is_digit((Rune)(*other)[MIN(size, strlen(*other))]);
    bool is_own = Reading_is_left_side(r, written) || Reading_is_declared(r, written);
    return (Word){Draft_name(r->draft, is_numbered && !is_own ? stem : written), false};
}

Definition *AttributeFile_read(Reading *r, Phrases lines) {
    AttributeFile f = {.r = r};
    FOR_EACH (const Phrase, line, lines)
        read_line(&f, *line);
    if (f.is_in_block)
        Diagnostics_error(r->diagnostics, LAST(f.alternatives).place,
                          _("Close it, or put the brace in quotes."),
                          _("a brace of this production is not closed"));
    FOR_EACH (const Alternative, alternative, f.alternatives)
        Pool_intern_text(&r->left_sides, alternative->symbols.at[0]);
    Definition *d = NEW(r->arena, Definition);
    d->names = Pool_make(r->arena);
    FOR_EACH (const Alternative, alternative, f.alternatives) {
        Words rhs = {0};
        for (uint32_t i = 1; i < alternative->symbols.count; i++)
            PUSH(r->arena, rhs, word_for(&f, alternative, alternative->symbols.at[i]));
        Draft_add(r->draft, Draft_name(r->draft, alternative->symbols.at[0]), rhs,
                  alternative->place);
        FOR_EACH (const RuleBlock, block, alternative->blocks)
            SemanticRules_read(
                r->arena, d,
                (RuleSite){r->draft->rules.count, block->position, alternative->symbols},
                block->text, r->diagnostics);
    }
    return d;
}

/* Each production must define what its left side synthesizes, and what its right side inherits. */
static void warn_of_missing(Reading *r, const Definition *d, const Grammar *g, ProductionId p) {
    for (uint32_t occurrence = 0; occurrence <= Grammar_rhs(g, p).count; occurrence++) {
        SymbolId symbol = Occurrence_symbol(g, p, occurrence);
        Budget_spend(Arena_budget(r->arena), (uint64_t)d->names.entries.count * d->rules.count / 8);
        for (AttributeId attribute = 0; attribute < d->names.entries.count; attribute++)
            if (Definition_defines(d, g, symbol, attribute, occurrence > 0) &&
                Definition_rule_for(d, p, (AttributeUse){occurrence, attribute}) == NONE)
                Diagnostics_warn(r->diagnostics, g->productions.at[p].place,
                                 _("Add one, or a tree with this production may lack a value."),
                                 _("this production has no rule for %s.%s"),
                                 Grammar_name(g, symbol), Pool_text(&d->names, attribute));
    }
}

void AttributeFile_check(Reading *r, Definition *d, const Grammar *g) {
    if (g->came_augmented || g->productions.count != r->draft->rules.count + 1) {
        Diagnostics_error(r->diagnostics, (Place){.file = r->file},
                          _("Leave the augmenting rule out."),
                          _("a grammar with attributes cannot be augmented"));
        return;
    }
    Indices keys = {0};
    FOR_EACH (const SemanticRule, rule, d->rules)
        PUSH(r->arena, keys, rule->production);
    d->rules_of = Groups_make(r->arena, keys.at, keys.count, g->productions.count);
    for (SemanticRuleId id = 0; id < d->rules.count; id++) {
        const SemanticRule *rule = &d->rules.at[id];
        if (rule->target.occurrence == NONE)
            continue;
        SymbolId symbol = Occurrence_symbol(g, rule->production, rule->target.occurrence);
        if (Definition_rule_for(d, rule->production, rule->target) != id ||
            (rule->target.occurrence == 0 &&
             Definition_defines(d, g, symbol, rule->target.attribute, true)))
            Diagnostics_error(r->diagnostics, rule->place,
                              _("Give it one rule, either from above or from below."),
                              _("%s.%s is defined twice"), Grammar_name(g, symbol),
                              Pool_text(&d->names, rule->target.attribute));
    }
    for (ProductionId p = 1; p < g->productions.count; p++)
        warn_of_missing(r, d, g, p);
}
