/* Typed sets, items and verdicts. */
#include "read/answer/typed.h"

#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "read/answer/typed_actions.h"
#include "read/answer/typed_states.h"

static const char *const NOTHING_WORDS[] = {"none", "nothing", "nimic", "niciuna",
                                            "∅",    "{}",      "-",     NULL};

static const char *const YES_WORDS[] = {"yes", "y", "it is", "da", "d", "este", "true", NULL};
static const char *const NO_WORDS[] = {"no",       "n",  "not",   "it is not",
                                       "it isn't", "nu", "false", NULL};

/* Tells whether more letters follow a lookahead. Cutting "bcc" into bc and c would judge an answer
 * that was never given. */
static bool runs_on(Writing s, bool has_commas) {
    bool is_glued = *s.at != ' ';
    return s.k > 1 && !Writing_at_end(&s) && (is_glued || has_commas) && !strchr(",/|;", *s.at) &&
           Grammar_is_terminal(s.g, Writing_symbol(&s));
}

static void read_set(Typing *t) {
    bool has_commas = strchr(t->s.at, ',') != NULL;
    while (Typing_goes_on(t)) {
        Part part = {0};
        const char *start = t->s.at;
        if (Writing_take_empty(&t->s) || Writing_terminals(&t->s, &part.string))
            Typing_add(t, part);
        else if (!Typing_take_separator(t, "/|;"))
            Typing_stumble(t, _("a terminal"));
        if (part.string.length > 0 && runs_on(t->s, has_commas)) {
            t->s.at = start;
            Typing_stumble(
                t, Text_format(t->s.arena, _("a string that is cut to %u terminals"), t->s.k));
        }
        Typing_take_separator(t, ",");
    }
}

static void read_symbols(Typing *t) {
    while (Typing_goes_on(t)) {
        Part part = {.id = Writing_symbol(&t->s)};
        if (Grammar_is_nonterminal(t->s.g, part.id))
            Typing_add(t, part);
        else
            Typing_stumble(t, _("a nonterminal"));
        Typing_take_separator(t, ",;");
    }
}

static bool is_at_rule(Writing s) {
    return Grammar_is_nonterminal(s.g, Writing_symbol(&s)) && Writing_take_arrow(&s);
}

/* Gives the bracket that will close the item, or "" if none opens it. */
static const char *take_opening(Writing *s) {
    if (Writing_take(s, "["))
        return "]";
    return Writing_take(s, "(") ? ")" : "";
}

static bool is_at_item(Writing s) {
    if (!Writing_take(&s, ",") && !Writing_take(&s, ";"))
        Writing_take(&s, "|");
    take_opening(&s);
    return is_at_rule(s);
}

static bool is_at_alternative(Writing s, CoreId core) {
    return Writing_take(&s, "|") && Writing_dotted_alternative(&s, Core_lhs(s.g, core)) != NONE;
}

static void read_lookaheads(Typing *t, CoreId core, const char *closing) {
    Writing *s = &t->s;
    uint32_t before = t->typed.parts.count;
    Typing_take_separator(t, ",;");
    bool braced =
        (Grammar_find(s->g, "{") == NONE || s->notation->lookaheads == LOOKAHEADS_BRACES) &&
        Writing_take(s, "{");
    Part part = {.id = core};
    for (bool wants_more = true;
         !is_at_item(*s) && (wants_more || !*closing || *Text_skip_spaces(s->at) != *closing) &&
         Writing_terminals(s, &part.string);) {
        Typing_add(t, part);
        wants_more =
            !is_at_item(*s) && !is_at_alternative(*s, core) && Typing_take_separator(t, "/|,");
    }
    if (braced)
        Writing_take(s, "}");
    if (t->typed.parts.count == before && Core_production(s->g, core) == 0 &&
        s->notation->augment != AUGMENT_ADDED)
        Typing_add(t, (Part){.id = core, .string = {1, {s->g->end}}});
    if (t->typed.parts.count == before)
        Typing_stumble(t, _("the item's lookaheads"));
}

static void share_lookaheads(Typing *t, Range parts, Indices *waiting) {
    while (parts.first < parts.end && waiting->count > 0) {
        CoreId core = POP(*waiting);
        FOR_RANGE (i, parts)
            Typing_add(t, (Part){.id = core, .string = t->typed.parts.at[i].string});
    }
}

static void read_items(Typing *t) {
    Writing *s = &t->s;
    SymbolId lhs = NONE;   /* that goes on after a bar */
    Indices waiting = {0}; /* alternatives that share the lookaheads of the next */
    while (Typing_goes_on(t)) {
        bool is_alternative = lhs != NONE && !is_at_item(*s);
        const char *closing = is_alternative ? "" : take_opening(s);
        CoreId core = is_alternative ? Writing_dotted_alternative(s, lhs) : Writing_item(s);
        if (core == NONE) {
            Typing_stumble(t, _("a production of the grammar, with a dot in it"));
            return;
        }
        uint32_t first = t->typed.parts.count;
        if (!t->form.with_lookaheads)
            Typing_add(t, (Part){.id = core});
        else if (is_at_alternative(*s, core))
            PUSH(s->arena, waiting, core);
        else
            read_lookaheads(t, core, closing);
        share_lookaheads(t, (Range){first, t->typed.parts.count}, &waiting);
        Writing_take(s, closing);
        lhs = Writing_take(s, "|") ? Core_lhs(s->g, core) : NONE;
        if (!Writing_take(s, ","))
            Writing_take(s, ";");
    }
}

/* Reads yes or no. The reasons that may follow the word are not judged. */
static void read_verdict(Typing *t) {
    bool no = Writing_take_word(&t->s, NO_WORDS);
    if (!no && !Writing_take_word(&t->s, YES_WORDS))
        Typing_stumble(t, _("yes or no"));
    Typing_add(t, (Part){.id = !no});
    t->s.at += strlen(t->s.at);
}

/* Gives what stands behind "FIRST(E) =", or behind any name before "= {". */
static const char *without_name(const Grammar *g, const char *text) {
    const char *equals = strchr(text, '=');
    bool names_set = strncasecmp(text, "first", 5) == 0 || strncasecmp(text, "follow", 6) == 0;
    if (!equals)
        return text;
    const char *rest = Text_skip_spaces(equals + 1);
    bool is_named = names_set ? memchr(text, '(', (size_t)(equals - text)) != NULL
                              : *rest == '{' && Grammar_find(g, "{") == NONE;
    return is_named ? rest : text;
}

/* Gives the text without the braces around it, unless those may be members of the set. */
static const char *unwrapped(Writing s) {
    const char *text = without_name(s.g, Text_trim(s.arena, s.at));
    size_t size = strlen(text) - Text_ends(text, "}.");
    if (size < 2 || text[0] != '{' || text[size - 1] != '}' ||
        (Grammar_find(s.g, "{") != NONE && text[1] == ','))
        return text;
    return Text_copy(s.arena, text + 1, size - 2);
}

bool Typed_is_nothing(Writing s) {
    const char *text = Text_trim(s.arena, s.at);
    return Text_among(text, NOTHING_WORDS) && Grammar_find(s.g, text) == NONE;
}

static Typed read_once(Writing writing, Form form, Forks *forks) {
    static void (*const READERS[])(Typing *) = {[SHAPE_SET] = read_set,
                                                [SHAPE_SYMBOLS] = read_symbols,
                                                [SHAPE_ITEMS] = read_items,
                                                [SHAPE_STATES] = Typing_read_states,
                                                [SHAPE_EDGES] = Typing_read_edges,
                                                [SHAPE_GROUPS] = Typing_read_groups,
                                                [SHAPE_ROW] = Typing_read_row,
                                                [SHAPE_MOVE] = Typing_read_move,
                                                [SHAPE_VERDICT] = read_verdict};
    Typing t = {.s = writing, .form = form, .forks = forks};
    t.s.at = unwrapped(writing);
    if (form.shape != SHAPE_MOVE && form.shape != SHAPE_VERDICT && Typed_is_nothing(t.s))
        return t.typed;
    READERS[form.shape](&t);
    if (Typing_goes_on(&t))
        Typing_stumble(&t, _("nothing more"));
    Parts_sort(&t.typed.parts);
    return t.typed;
}

Readings Typed_readings(Writing writing, Form form, Parts right) {
    enum { MOST_TRIES = 3000 };
    Forks forks = {0};
    Typed first = read_once(writing, form, &forks);
    Readings readings = {0};
    if (!first.trouble)
        PUSH(writing.arena, readings, first);
    for (uint32_t tries = 0; tries < MOST_TRIES && Forks_next(&forks); tries++) {
        if (readings.count > 0 && Parts_equal(LAST(readings).parts, right))
            break;
        Typed other = read_once(writing, form, &forks);
        if (!other.trouble)
            PUSH(writing.arena, readings, other);
    }
    if (readings.count == 0)
        PUSH(writing.arena, readings, first);
    return readings;
}
