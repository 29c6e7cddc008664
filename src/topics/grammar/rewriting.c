/* A transformation, edit by edit. */
#include "topics/tools.h"

#include "grammar/derivers.h"
#include "present/show.h"

#include <assert.h>

Line Rewriting_name(const View *v, Transformation kind) {
    static const char *const NAMES[TRANSFORM_COUNT] = {
        [TRANSFORM_USELESS] = N_("Remove useless symbols"),
        [TRANSFORM_EPSILON] = N_("Remove empty productions"),
        [TRANSFORM_DROP_EPSILON] = N_("Remove empty productions and the empty sentence"),
        [TRANSFORM_UNIT] = N_("Remove unit productions"),
        [TRANSFORM_LEFT_RECURSION] = N_("Remove left recursion"),
        [TRANSFORM_LEFT_FACTOR] = N_("Left-factor"),
        [TRANSFORM_CNF] = N_("Chomsky normal form"),
        [TRANSFORM_GNF] = N_("Greibach normal form"),
        [TRANSFORM_LAYERS] = N_("Put the operators in layers"),
        [TRANSFORM_SUBSTITUTE] = N_("Substitute, to uncover common prefixes"),
        [TRANSFORM_LL1] = N_("Make it LL(1)"),
    };
    return Line_prose(v, _(NAMES[kind]));
}

/* The symbols of a rewrite are those of the grammar before it, and then the new ones. */
static Line symbol_of(const View *v, const Rewrite *r, SymbolId symbol) {
    View before = *v;
    before.g = r->before;
    if (symbol == NONE)
        return (Line){0};
    return symbol < r->before->goal ? Show_symbol(&before, symbol)
                                    : Line_of(v, ROLE_NONTERMINAL, r->symbols.at[symbol].name);
}

static Line symbols_of(const View *v, const Rewrite *r, Symbols symbols) {
    Line line = {0};
    FOR_EACH (const SymbolId, symbol, symbols) {
        if (line.count > 0)
            Line_put(v, &line, ROLE_SIGN, " ");
        Line_add(v, &line, symbol_of(v, r, *symbol));
    }
    return line.count > 0 ? line : Show_empty(v);
}

static Line rule_of(const View *v, const Rewrite *r, VersionId rule) {
    if (rule == NONE)
        return (Line){0};
    return CAT(v, symbol_of(v, r, r->rules.at[rule].lhs), Show_sign(v, " → "),
               symbols_of(v, r, r->rules.at[rule].rhs));
}

static Line beginning(const View *v, const Rewrite *r) {
    static const char *const PLANS[TRANSFORM_COUNT] = {
        [TRANSFORM_USELESS] = N_(
            "*{1}.* First go the nonterminals that derive no string of terminals, and then those "
            "that the start symbol no longer leads to."),
        [TRANSFORM_EPSILON] =
            N_("*{1}.* Each production gets a copy for every way of leaving out symbols that can "
               "be empty. After that, the empty productions are not needed."),
        [TRANSFORM_UNIT] =
            N_("*{1}.* A production whose right side is a single nonterminal gives way to the "
               "productions of that nonterminal."),
        [TRANSFORM_LEFT_RECURSION] =
            N_("*{1}.* A top-down parser loops on a nonterminal that can begin with itself. Each "
               "is taken in turn, and its recursion is moved to the right end."),
        [TRANSFORM_LEFT_FACTOR] =
            N_("*{1}.* Alternatives that begin alike become one, and a new nonterminal makes the "
               "choice after their common prefix."),
        [TRANSFORM_CNF] = N_(
            "*{1}.* Each right side is to be one terminal, or two nonterminals. So terminals among "
            "other symbols get nonterminals of their own, and long right sides are split."),
        [TRANSFORM_GNF] = N_("*{1}.* Each right side is to be one terminal, followed by any number "
                             "of nonterminals. So a nonterminal at the front gives way to its "
                             "right sides, and later terminals get nonterminals of their own."),
        [TRANSFORM_LAYERS] = N_(
            "*{1}.* Each level of precedence gets a nonterminal, the weakest first. An operand can "
            "then hold a weaker operator only in brackets, so the operators group in one way."),
        [TRANSFORM_SUBSTITUTE] =
            N_("*{1}.* Where two alternatives can come to begin alike, a nonterminal at the front "
               "gives way to its right sides. Left-factoring can then see the prefix."),
        [TRANSFORM_LL1] =
            N_("*{1}.* Left recursion goes first. Then left-factoring and substituting take turns, "
               "for four rounds at most, since they can go on for ever."),
    };
    Line line = SAY(v, _(PLANS[r->kind == TRANSFORM_DROP_EPSILON ? TRANSFORM_EPSILON : r->kind]),
                    Rewriting_name(v, r->kind));
    if (Derivers_productive(v->arena, r->before).witness[r->before->start] == NONE)
        Line_list(v, &line, " ",
                  Line_prose(v, _("These rules derive no sentence, so they are taken as a fragment "
                                  "of a larger grammar.")));
    if (r->preparation == PREPARE_HIDDEN_RECURSION)
        Line_list(v, &line, " ",
                  Line_prose(v, _("This is a preparing step: the left recursion hides behind "
                                  "symbols that can be empty.")));
    if (r->preparation == PREPARE_NORMAL_FORM)
        Line_list(v, &line, " ", Line_prose(v, _("This prepares for the normal form.")));
    if (r->preparation == PREPARE_LL1)
        Line_list(v, &line, " ", Line_prose(v, _("This is a step towards LL(1).")));
    if (r->preparation == PREPARE_CYCLE)
        Line_list(v, &line, " ",
                  Line_prose(v, _("This is a preparing step: left recursion cannot be removed "
                                  "while the grammar has a cycle.")));
    return line;
}

/* Explains the edit by one recursive alternative, and by one that ends the recursion. */
static Line direct_recursion(const View *v, const Rewrite *r, uint32_t index) {
    const Edit *edit = &r->edits.at[index];
    Indices alternatives[2] = {{0}, {0}};
    for (VersionId id = r->symbols.at[edit->symbol].first; id != NONE; id = r->rules.at[id].next) {
        Symbols rhs = r->rules.at[id].rhs;
        if (r->rules.at[id].died == index)
            PUSH(v->arena, alternatives[rhs.count > 0 && rhs.at[0] == edit->symbol], id);
    }
    assert(alternatives[0].count > 0 && alternatives[1].count > 0);
    VersionId loop = alternatives[1].at[0];
    return SAY(v,
               _("{1} is left recursive: each use adds {2} at the end, until another alternative, "
                 "such as {3}, is put at the front. So each other alternative now comes first, and "
                 "the new {4} behind it adds such endings one by one, or nothing."),
               rule_of(v, r, loop), symbols_of(v, r, Symbols_from(r->rules.at[loop].rhs, 1)),
               symbols_of(v, r, r->rules.at[alternatives[0].at[0]].rhs),
               symbol_of(v, r, edit->other));
}

static bool forbids_chains(const Rewrite *r) {
    FOR_EACH (const Edit, edit, r->edits)
        if (edit->kind == EDIT_UNGROUPED_LEVEL)
            return true;
    return false;
}

static Line ending(const View *v, const Rewrite *r) {
    const char *text = _("*Done.* The language is the same. Productions before: {1}; now: {2}.");
    if (r->kind == TRANSFORM_LL1)
        return Rewriting_shortfall(v, r).count > 0
                   ? Rewriting_shortfall(v, r)
                   : Line_prose(v, _("*Done.* The grammar is LL(1), and has the same language."));
    if (r->after == r->before)
        return Line_prose(v,
                          _("*Done.* There is nothing to change, so the grammar stays as it is."));
    if (r->kind == TRANSFORM_DROP_EPSILON &&
        Derivers_nullable(v->arena, r->before).witness[r->before->start] != NONE)
        text = _("*Done.* The language has lost the empty sentence, and no other. "
                 "Productions before: {1}; now: {2}.");
    if (forbids_chains(r))
        text = _("*Done.* The language has lost the chains that %nonassoc forbids, and nothing "
                 "else. Productions before: {1}; now: {2}.");
    return SAY(v, text, Show_number(v, r->before->productions.count - 1),
               Show_number(v, r->after->productions.count - 1));
}

Line Rewriting_reason(const View *v, const Rewrite *r, uint32_t index) {
    /* {1} is the edit's symbol, {2} the other one, {3} its rule and {4} a common prefix. */
    static const char *const REASONS[] = {
        [EDIT_UNPRODUCTIVE] = N_(
            "{1} derives no string of terminals, so it goes, with every production that uses it."),
        [EDIT_UNREACHABLE] = N_("The start symbol does not lead to {1}, so its productions go."),
        [EDIT_NO_PRODUCTION] =
            N_("{1} is left with no production, so every production that uses it goes too."),
        [EDIT_NEW_START] = N_("The empty sentence must stay in the language, but {1} stands on a "
                              "right side. So the new start symbol {2} derives {1} or nothing."),
        [EDIT_KEEP_EMPTY] = N_("The empty sentence must stay in the language, so the start symbol "
                               "{1} gets an empty production."),
        [EDIT_VARIANTS] =
            N_("{3} has symbols that can be empty. Add a copy for each way of leaving "
               "them out, but no empty one."),
        [EDIT_DROP_EMPTY] =
            N_("{3} goes: each production that used it now has a copy without {1}."),
        [EDIT_UNIT] =
            N_("{3} is a unit production. In its place, {1} gets the right sides of {2}."),
        [EDIT_NEEDLESS_UNIT] = N_("{3} just goes: {1} has all the right sides of {2} already."),
        [EDIT_SUBSTITUTE] = N_("{3} begins with {2}, which is done already and leads back to {1}. "
                               "Put each right side of {2} in its place."),
        [EDIT_REPEATED] = N_("{3} is written more than once, and one is enough."),
        [EDIT_FACTOR] = N_("Alternatives of {1} begin with {4}. They become one that ends in the "
                           "new {2}, which derives what each had after that."),
        [EDIT_WRAP] = N_("{3} has a terminal where only a nonterminal may stand. Each such "
                         "terminal gives way to a nonterminal that derives just it."),
        [EDIT_SPLIT] = N_(
            "{3} is too long. All but its first symbol give way to {2}, which derives just them."),
        [EDIT_LEADING] = N_("{3} begins with {2}, whose right sides all begin with a terminal by "
                            "now. Put each of them in its place."),
        [EDIT_UNCOVER] = N_("{3} can begin like another alternative of {1}, but {2} hides that. "
                            "Put each right side of {2} in its place."),
        [EDIT_LEFT_LEVEL] =
            N_("{1} takes the weakest operators that remain. They group to the left, so in {3} "
               "only the left operand can have them again. What binds tighter is left to {2}."),
        [EDIT_RIGHT_LEVEL] =
            N_("{1} takes the weakest operators that remain. They group to the right, so in {3} "
               "only the right operand can have them again. What binds tighter is left to {2}."),
        [EDIT_UNGROUPED_LEVEL] =
            N_("{1} takes the weakest operators that remain. They do not group, so in {3} neither "
               "operand can have them again. What binds tighter is left to {2}."),
        [EDIT_PREFIXES] = N_("{1} takes the prefix operators, as in {3}. The operand has only what "
                             "binds at least as tightly. All else is left to {2}."),
        [EDIT_OPERANDS] =
            N_("{1} is the tightest level: the plain operands, and any operators with one operand. "
               "Between brackets everything may stand again, so they lead back to {2}."),
    };
    const Edit *edit = &r->edits.at[index];
    if (edit->kind == EDIT_BEGIN)
        return beginning(v, r);
    if (edit->kind == EDIT_DIRECT_RECURSION)
        return direct_recursion(v, r, index);
    if (edit->kind == EDIT_END)
        return ending(v, r);
    Symbols prefix = edit->kind == EDIT_FACTOR
                         ? (Symbols){r->rules.at[edit->rule].rhs.at, edit->length, 0}
                         : (Symbols){0};
    Line line =
        SAY(v, _(REASONS[edit->kind]), symbol_of(v, r, edit->symbol), symbol_of(v, r, edit->other),
            rule_of(v, r, edit->rule), symbols_of(v, r, prefix));
    if (edit->is_narrowed)
        Line_list(v, &line, " ",
                  Line_prose(v, _("At its edge it has no weak prefix or postfix operator, which "
                                  "would swallow a neighbour.")));
    return line;
}

/* A row of the grammar as it is after some edit. */
typedef struct {
    VersionId rule;
    Light light;
} RuleRow;

typedef struct {
    Sheet sheet;
    const Rewrite *rewrite;
    VEC(RuleRow) rows;
} RuleSheet;

static void make_rule_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const RuleSheet *self = (const RuleSheet *)sheet;
    Light light = v->is_screen ? self->rows.at[row].light : LIGHT_NONE;
    Line rule = rule_of(v, self->rewrite, self->rows.at[row].rule);
    cells[0] = CAT(v, Show_light(v, light), Line_about(rule, (Fact){0}, light));
}

/* The rules after edit `shown`, lit for what edit `lit` does to them. */
static Sheet *rules_after(const View *v, const Rewrite *r, uint32_t shown, uint32_t marked,
                          const char *title) {
    RuleSheet *self = SHEET_NEW(RuleSheet, v, Line_prose(v, title), 1);
    Sheet *sheet = &self->sheet;
    for (SymbolId symbol = r->first_symbol; symbol != NONE; symbol = r->symbols.at[symbol].next) {
        for (VersionId id = r->symbols.at[symbol].first; id != NONE; id = r->rules.at[id].next) {
            const Version *rule = &r->rules.at[id];
            if (rule->born > shown || rule->died <= shown)
                continue;
            bool is_source =
                shown < marked && (rule->died == marked || id == r->edits.at[marked].rule);
            Light light = is_source ? LIGHT_PREMISE
                                    : (rule->born == marked && marked > 0 ? LIGHT_NEW : LIGHT_NONE);
            if (light != LIGHT_NONE && sheet->focus_row == NONE)
                sheet->focus_row = self->rows.count;
            PUSH(v->arena, self->rows, {id, light});
        }
    }
    self->rewrite = r;
    sheet->make = make_rule_row;
    sheet->row_count = self->rows.count;

    return sheet;
}

Scene Rewriting_scene(const View *v, const Rewrite *r, uint32_t edit) {
    bool is_whole = edit == 0 || edit + 1 == r->edits.count;
    Sheet *before = rules_after(v, r, is_whole ? 0 : edit - 1, edit,
                                is_whole ? _("Before") : _("Before this step"));
    Sheet *after = rules_after(v, r, edit, edit, is_whole ? _("After") : _("After this step"));
    if (edit == 0)
        after->row_count = 0;
    return (Scene){.columns = {{before, NULL}, {after, NULL}}, .is_even = true};
}

void Rewriting_report(Document *d, const View *v, const Rewrite *r, bool steps) {
    uint32_t last = r->edits.count - 1;
    Document_line(d, v, BLOCK_HEADING, Rewriting_name(v, r->kind));
    if (r->kind != TRANSFORM_LL1)
        Document_titled_sheet(d, v, rules_after(v, r, 0, last, _("Before")));
    for (uint32_t edit = 0; edit <= last; edit++)
        if (steps || edit == 0 || r->kind == TRANSFORM_LL1)
            d->put(d, v,
                   &(Block){.kind = steps ? BLOCK_ITEM : BLOCK_TEXT,
                            .line = Rewriting_reason(v, r, edit),
                            .number = edit + 1});
    Document_titled_sheet(d, v, rules_after(v, r, last, last, _("After")));
}
