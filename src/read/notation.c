#include "read/notation.h"

#include <string.h>

#include "read/text/decode.h"
#include "read/text/normalize.h"

typedef enum {
    KEY_END,
    KEY_EMPTY,
    KEY_DOT,
    KEY_STATE,
    KEY_LOOKAHEADS,
    KEY_FIRST_NUMBER,
    KEY_ACTIONS,
    KEY_LR0_TABLE,
    KEY_LL_TABLE,
    KEY_TRACE,
    KEY_GOTO_MOVE,
    KEY_FIRST_STATE,
    KEY_STATE_ORDER,
    KEY_COLUMNS,
    KEY_AUGMENT,
    KEY_FIRST,
    KEY_SHIFT,
    KEY_ACCEPT,
    KEY_GOTOS,
    KEY_STACK,
    KEY_LL_TOP,
    KEY_MATCHED,
    KEY_MOVE_NUMBERS,
    KEY_OUTPUT,
    KEY_OPERATOR_SETS,
    KEY_COUNT,
} Key;

/* A key without choices takes any short text. */
static const struct {
    const char *name;
    const char *choices[5];
} KEYS[KEY_COUNT] = {
    [KEY_END] = {"end", {NULL}},
    [KEY_EMPTY] = {"empty", {NULL}},
    [KEY_DOT] = {"dot", {NULL}},
    [KEY_STATE] = {"state", {NULL}},
    [KEY_LOOKAHEADS] = {"lookaheads",
                        {[LOOKAHEADS_COMMA] = "comma",
                         [LOOKAHEADS_SEMICOLON] = "semicolon",
                         [LOOKAHEADS_BRACES] = "braces"}},
    [KEY_FIRST_NUMBER] = {"first-number", {"0", "1"}},
    [KEY_ACTIONS] = {"actions",
                     {[ACTIONS_SHORT] = "short",
                      [ACTIONS_LONG] = "long",
                      [ACTIONS_PRODUCTIONS] = "productions"}},
    [KEY_LR0_TABLE] = {"lr0-table", {"by-symbol", "by-state"}},
    [KEY_LL_TABLE] = {"ll-table", {"by-nonterminal", "by-lookahead"}},
    [KEY_TRACE] = {"trace",
                   {[TRACE_COLUMNS] = "columns",
                    [TRACE_TRIPLES] = "triples",
                    [TRACE_TWO_STACKS] = "two-stacks"}},
    [KEY_OPERATOR_SETS] = {"operator-sets", {"firstvt", "leading"}},
    [KEY_GOTO_MOVE] = {"goto-move", {"joined", "separate"}},
    [KEY_FIRST_STATE] = {"first-state", {"0", "1"}},
    [KEY_STATE_ORDER] = {"state-order", {"breadth-first", "depth-first"}},
    [KEY_COLUMNS] = {"columns",
                     {[COLUMNS_FIRST_USE] = "first-use",
                      [COLUMNS_DECLARED] = "declared",
                      [COLUMNS_ALPHABETICAL] = "alphabetical"}},
    [KEY_AUGMENT] = {"augment",
                     {[AUGMENT_ADDED] = "added",
                      [AUGMENT_MARKED] = "marked",
                      [AUGMENT_SHIFTED] = "shifted",
                      [AUGMENT_NONE] = "none"}},
    [KEY_FIRST] = {"first", {"with-empty", "beside-nullable"}},
    [KEY_SHIFT] = {"shift", {NULL}},
    [KEY_ACCEPT] = {"accept", {NULL}},
    [KEY_GOTOS] = {"gotos", {"bare", "lettered"}},
    [KEY_STACK] =
        {"stack",
         {[STACK_MIXED] = "mixed", [STACK_SEPARATE] = "separate", [STACK_SYMBOLS] = "symbols"}},
    [KEY_LL_TOP] = {"ll-top", {"left", "right"}},
    [KEY_MATCHED] = {"matched", {"hidden", "shown"}},
    [KEY_MOVE_NUMBERS] = {"move-numbers", {"hidden", "shown"}},
    [KEY_OUTPUT] = {"output", {"shown", "hidden"}},
};

Notation Notation_default(void) {
    return (Notation){
        .end = "$", .empty = "ε", .dot = "•", .state = "I", .shift = "s", .accept = "acc"};
}

/* Gives the field of a key that takes a text, or NULL. */
static const char **text_field(Notation *n, Key key) {
    const char **fields[KEY_COUNT] = {
        [KEY_END] = &n->end,     [KEY_EMPTY] = &n->empty, [KEY_DOT] = &n->dot,
        [KEY_STATE] = &n->state, [KEY_SHIFT] = &n->shift, [KEY_ACCEPT] = &n->accept};
    return fields[key];
}

/* Gives the field of a key that has two choices, or NULL. */
static bool *flag_field(Notation *n, Key key) {
    bool *fields[KEY_COUNT] = {[KEY_LR0_TABLE] = &n->lr0_by_state,
                               [KEY_LL_TABLE] = &n->ll_by_lookahead,
                               [KEY_GOTO_MOVE] = &n->separate_goto,
                               [KEY_STATE_ORDER] = &n->depth_first,
                               [KEY_FIRST] = &n->nullable_apart,
                               [KEY_GOTOS] = &n->lettered_gotos,
                               [KEY_LL_TOP] = &n->top_last,
                               [KEY_MATCHED] = &n->shows_matched,
                               [KEY_OPERATOR_SETS] = &n->says_leading,
                               [KEY_MOVE_NUMBERS] = &n->numbers_moves,
                               [KEY_OUTPUT] = &n->hides_output};
    return fields[key];
}

static void assign(Notation *n, Key key, const char *text, uint32_t choice) {
    assert(n);
    if (text_field(n, key))
        *text_field(n, key) = key == KEY_STATE && Text_equal(text, "none") ? "" : text;
    else if (flag_field(n, key))
        *flag_field(n, key) = choice == 1;
    else if (key == KEY_LOOKAHEADS)
        n->lookaheads = (LookaheadStyle)choice;
    else if (key == KEY_ACTIONS)
        n->actions = (ActionStyle)choice;
    else if (key == KEY_TRACE)
        n->trace = (TraceStyle)choice;
    else if (key == KEY_STACK)
        n->stack = (StackStyle)choice;
    else if (key == KEY_COLUMNS)
        n->columns = (ColumnOrder)choice;
    else if (key == KEY_AUGMENT)
        n->augment = (Augmenting)choice;
    else if (key == KEY_FIRST_NUMBER)
        n->first_number = choice;
    else
        n->first_state = choice;
}

static void set_value(Arena *arena, Notation *notation, Key key, Phrase value,
                      Diagnostics *diagnostics) {
    enum { LONGEST_SIGN = 10 };
    Strings choices = {0};
    uint32_t choice = NONE;
    for (uint32_t i = 0; KEYS[key].choices[i]; i++) {
        PUSH(arena, choices, KEYS[key].choices[i]);
        choice = Text_equal(value.text, LAST(choices)) ? i : choice;
    }
    bool is_sign =
        *value.text && Text_length(value.text) <= LONGEST_SIGN && !strpbrk(value.text, " \t\n");
    if (choices.count > 0 ? choice != NONE : is_sign) {
        assign(notation, key, value.text, choice);
        return;
    }
    const char *way_out = choices.count > 0 ? Text_format(arena, _("Choose one of: %s."),
                                                          Text_join(arena, choices, ", "))
                                            : _("Give one sign or word of at most 10 characters.");
    Diagnostics_error(diagnostics, value.place, way_out, _("\"%s\" is no value for %s"), value.text,
                      KEYS[key].name);
}

void Notation_set(Arena *arena, Notation *notation, Phrase setting, Diagnostics *diagnostics) {
    setting.text = Normalize_text(arena, setting.text);
    const char *end = setting.text + strcspn(setting.text, " \t=");
    const char *name = Phrase_until(arena, setting, end).text;
    end = Text_skip_spaces(end);
    Phrase value = Phrase_from(setting, end + (*end == '=' && end[1]));
    value.text = Text_trim(arena, value.text);
    Strings names = {0};
    for (Key key = 0; key < KEY_COUNT; key++) {
        if (Text_equal(name, KEYS[key].name)) {
            set_value(arena, notation, key, value, diagnostics);
            return;
        }
        PUSH(arena, names, KEYS[key].name);
    }
    Diagnostics_error(diagnostics, setting.place,
                      Text_format(arena, _("Choose one of: %s."), Text_join(arena, names, ", ")),
                      _("a notation has no key \"%s\""), name);
}

void Notation_read(Arena *arena, Notation *notation, const char *file, Bytes bytes,
                   Diagnostics *diagnostics) {
    Decoded decoded = Decode_bytes(arena, bytes, NULL, file, diagnostics);
    Strings lines = Text_split(arena, decoded.text ? decoded.text : "", '\n');
    for (uint32_t i = 0; i < lines.count; i++) {
        Phrase line =
            Phrase_from((Phrase){lines.at[i], {file, i + 1, lines.at[i], 0}}, lines.at[i]);
        if (*line.text && *line.text != '#' && !Text_starts(line.text, "//"))
            Notation_set(arena, notation, line, diagnostics);
    }
}

static const char *value_of(Notation n, Key key) {
    if (text_field(&n, key))
        return **text_field(&n, key) ? *text_field(&n, key) : "none";
    const uint32_t choices[KEY_COUNT] = {[KEY_LOOKAHEADS] = n.lookaheads,
                                         [KEY_ACTIONS] = n.actions,
                                         [KEY_TRACE] = n.trace,
                                         [KEY_STACK] = n.stack,
                                         [KEY_COLUMNS] = n.columns,
                                         [KEY_AUGMENT] = n.augment,
                                         [KEY_FIRST_NUMBER] = n.first_number,
                                         [KEY_FIRST_STATE] = n.first_state};
    return KEYS[key].choices[flag_field(&n, key) ? *flag_field(&n, key) : choices[key]];
}

Strings Notation_settings(Arena *arena, const Notation *notation) {
    const Notation usual = Notation_default();
    Strings settings = {0};
    for (Key key = 0; key < KEY_COUNT; key++)
        if (!Text_equal(value_of(*notation, key), value_of(usual, key)))
            PUSH(arena, settings,
                 Text_format(arena, "%s %s", KEYS[key].name, value_of(*notation, key)));
    return settings;
}

static const char *free_sign(Arena *arena, const Grammar *g, const char *wanted,
                             const char *const *spares) {
    while (Grammar_find(g, wanted) != NONE)
        wanted = *spares ? *spares++ : Text_format(arena, "%s'", wanted);
    return wanted;
}

Notation Notation_fit(Arena *arena, Notation notation, const Grammar *g) {
    notation.end =
        free_sign(arena, g, notation.end, (const char *const[]){"$", "#", "⊣", "EOF", NULL});
    notation.empty =
        free_sign(arena, g, notation.empty, (const char *const[]){"ε", "λ", "%empty", NULL});
    notation.dot = free_sign(arena, g, notation.dot, (const char *const[]){"•", "·", NULL});
    return notation;
}
