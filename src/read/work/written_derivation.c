#include "read/work/written_derivation.h"

/* Takes "⇒", "=>lm" or "⇒*". */
static bool take_arrow(Writing *s, bool *is_leap) {
    if (!Writing_take_arrow(s) && !Writing_take(s, "⇐") && !Writing_take(s, "<="))
        return false;
    const char *end = s->at + strcspn(s->at, " ");
    Writing side = *s;
    side.at += strspn(side.at, "_*+");
    Writing_take_word(&side, (const char *const[]){"lm", "rm", NULL});
    *is_leap = *s->at == '*' || *s->at == '+';
    s->at = side.at == end ? end : s->at;
    *is_leap = *is_leap && s->at == end;
    return true;
}

/* A form ends at an arrow, at a wide gap, or where the production is named that made it. */
static WrittenForm take_form(Writing *s) {
    WrittenForm form = {0};
    Writing_take_empty(s);
    for (Writing next = *s; !Text_starts(s->at, "  ") || form.symbols.count == 0; *s = next) {
        Writing remark = next;
        if (Writing_take_arrow(&remark) ||
            (form.symbols.count > 0 && (Writing_take(&remark, "(") || Writing_take(&remark, "[")) &&
             Writing_production(&remark) != NONE &&
             (Writing_take(&remark, ")") || Writing_take(&remark, "]"))))
            break;
        /* The marks of a handle are no symbols. */
        if (Writing_take(&next, "⌊") || Writing_take(&next, "⌋")) {
            Writing_take_empty(&next);
            continue;
        }
        bool is_cut = Writing_take(&next, "…") || Writing_take(&next, "...");
        SymbolId symbol = is_cut ? s->g->end : Writing_symbol(&next);
        if (symbol == NONE)
            break;
        form.is_cut |= is_cut;
        if (symbol != s->g->end)
            PUSH(s->arena, form.symbols, symbol);
    }
    return form;
}

/* Adds the forms that follow arrows, and tells whether there was one. */
static bool read_steps(Writing s, WrittenDerivation *d) {
    uint32_t before = d->forms.count;
    for (bool is_leap = false; take_arrow(&s, &is_leap) && !Writing_at_end(&s);) {
        WrittenForm form = take_form(&s);
        form.follows_leap = is_leap;
        PUSH(s.arena, d->forms, form);
    }
    return d->forms.count > before;
}

static bool is_start(const Grammar *g, WrittenForm form) {
    return form.symbols.count == 1 &&
           (form.symbols.at[0] == g->start || form.symbols.at[0] == g->goal);
}

/* Reductions are written from the sentence to the start symbol. */
static void turn_round(WrittenDerivation *d) {
    for (uint32_t i = 0; i < d->forms.count / 2; i++) {
        WrittenForm form = d->forms.at[i];
        d->forms.at[i] = d->forms.at[d->forms.count - 1 - i];
        d->forms.at[d->forms.count - 1 - i] = form;
    }
}

static bool is_open(const PaperLine *line) {
    return !line->is_taken &&
           (line->content <= CONTENT_WORKING || line->content == CONTENT_DERIVATION);
}

/* One step in one line is a rule of the grammar, and no derivation. */
static WrittenDerivation read_chain(Writing s, const Paper *paper, Range lines) {
    WrittenDerivation d = {0};
    const char *text = paper->at[lines.first].plain;
    s.at = text;
    PUSH(s.arena, d.forms, take_form(&s));
    bool has_steps = read_steps(s, &d);
    if (!has_steps && !Writing_at_end(&s))
        return (WrittenDerivation){0};
    PUSH(s.arena, d.lines, lines.first);
    for (uint32_t line = lines.first + 1;
         line < lines.end && line <= LAST(d.lines) + 2 && is_open(&paper->at[line]); line++) {
        if (read_steps(Writing_at(s, paper->at[line].plain), &d))
            PUSH(s.arena, d.lines, line);
        else if (*paper->at[line].plain)
            break;
    }
    if (!is_start(s.g, d.forms.at[0]))
        turn_round(&d);
    bool is_plain_arrow = !strstr(text, "⇒") && !strstr(text, "=>") && !strstr(text, "⟹");
    /* Alternatives may stand under each other, each behind an arrow of its own. */
    uint32_t alternatives = 0;
    FOR_EACH (const WrittenForm, form, d.forms)
        FOR_EACH (const ProductionId, p, Grammar_alternatives(s.g, s.g->start))
            alternatives += Indices_equal(form->symbols, Grammar_rhs(s.g, *p));
    bool is_rule =
        has_steps && (d.forms.count == 2 || (is_plain_arrow && alternatives + 1 >= d.forms.count));
    return d.forms.count > 1 && !is_rule && is_start(s.g, d.forms.at[0]) ? d
                                                                         : (WrittenDerivation){0};
}

/* A node of a tree in brackets. The nodes stand in the order of their opening. */
typedef struct {
    SymbolId symbol;
    Symbols children;
} Branch;

typedef VEC(Branch) Branches;

/* Reads "[S a [S c] b]" or "S(a S(c) b)", in any brackets that are no terminals. */
static Branches read_branches(Writing s, const char *brackets) {
    const char opener[] = {brackets[0], '\0'};
    const char closer[] = {brackets[1], '\0'};
    bool is_inside = Text_starts(s.at, opener);
    Branches branches = {0};
    Indices open = {0};
    do {
        if (open.count > 0 && Writing_take(&s, closer)) {
            open.count--;
            continue;
        }
        if (Writing_take_empty(&s) || (Grammar_find(s.g, ",") == NONE && Writing_take(&s, ",")))
            continue;
        bool opens = is_inside && Writing_take(&s, opener);
        s.at += opens && *s.at == '.';
        SymbolId symbol = Writing_symbol(&s);
        opens = opens || (!is_inside && Writing_take(&s, opener));
        if (symbol == NONE || (!opens && open.count == 0))
            return (Branches){0};
        if (open.count > 0)
            PUSH(s.arena, branches.at[LAST(open)].children, symbol);
        if (opens && Grammar_is_nonterminal(s.g, symbol)) {
            PUSH(s.arena, open, branches.count);
            PUSH(s.arena, branches, {symbol, {0}});
        } else if (opens && !Writing_take(&s, closer)) {
            return (Branches){0};
        }
    } while (open.count > 0);
    return Writing_at_end(&s) ? branches : (Branches){0};
}

/* Each node replaces the leftmost place of its nonterminal. */
static void add_forms(Arena *arena, Branches branches, WrittenDerivation *d) {
    Symbols form = {0};
    PUSH(arena, form, branches.at[0].symbol);
    PUSH(arena, d->forms, {.symbols = form});
    FOR_EACH (const Branch, branch, branches) {
        uint32_t place = Indices_find(&form, branch->symbol);
        Symbols next = {0};
        for (uint32_t i = 0; i < form.count; i++)
            FOR_EACH (const SymbolId, symbol,
                      (i == place ? branch->children : (Symbols){&form.at[i], 1, 0}))
                PUSH(arena, next, *symbol);
        form = next;
        PUSH(arena, d->forms, {.symbols = form});
    }
}

static int depth_of(const char *text, const char *brackets) {
    int depth = 0;
    for (; *text; text++)
        depth += (*text == brackets[0]) - (*text == brackets[1]);
    return depth;
}

static WrittenDerivation read_tree(Writing s, const Paper *paper, Range lines) {
    enum { MOST_LINES = 200 };
    WrittenDerivation d = {0};
    const char *text = paper->at[lines.first].plain;
    Writing front = Writing_at(s, text + (*text == '[' || *text == '('));
    front.at += *front.at == '.';
    const char *opener = strpbrk(text, "[(");
    if (!opener || Writing_symbol(&front) != s.g->start)
        return d;
    const char *brackets = *opener == '[' ? "[]" : "()";
    PUSH(s.arena, d.lines, lines.first);
    while (depth_of(text, brackets) > 0 && LAST(d.lines) + 1 < lines.end &&
           d.lines.count < MOST_LINES) {
        PUSH(s.arena, d.lines, LAST(d.lines) + 1);
        text = Text_format(s.arena, "%s %s", text, paper->at[LAST(d.lines)].plain);
    }
    Branches branches = read_branches(Writing_at(s, text), brackets);
    /* "S()" is the call of a procedure, and "( S )" a right side. */
    if (branches.count > 0 && branches.at[0].children.count > 0)
        add_forms(s.arena, branches, &d);
    return d;
}

WrittenDerivations WrittenDerivations_read(Writing s, Paper *paper, Range lines) {
    WrittenDerivations all = {0};
    for (; lines.first < lines.end; lines.first++) {
        if (!is_open(&paper->at[lines.first]) || !*paper->at[lines.first].plain)
            continue;
        WrittenDerivation d = read_chain(s, paper, lines);
        d = d.forms.count > 0 ? d : read_tree(s, paper, lines);
        if (d.forms.count == 0)
            continue;
        PUSH(s.arena, all, d);
        Paper_recognise(paper, d.lines, CONTENT_DERIVATION);
        lines.first = LAST(d.lines);
    }
    return all;
}
