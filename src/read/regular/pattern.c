#include "read/regular/pattern.h"

#include "base/translation.h"
#include "read/regular/characters.h"
#include <stdlib.h>

enum { MOST_LETTERS = 1000 };

typedef struct {
    Patterns *p;
    Phrase phrase;
    const char *at;
    bool is_flex;
    bool plus_is_union;
    uint32_t level;
    bool has_failed;
    const char *unmodelled;
    Pool letters; /* of a textbook's expression, whose leaves hold their numbers */
} Parser;

static const char *const UNIONS[] = {"|", "∪", NULL};
static const char *const STARS[] = {"*", "∗", "^*", NULL};
static const char *const PLUSES[] = {"+", "⁺", "^+", NULL};
static const char *const EMPTY_SIGNS[] = {"ε", "λ", "ϵ", "()", "eps", NULL};
static const char *const NOTHING_SIGNS[] = {"∅", "Ø", NULL};

static Place place_of(const Parser *p) {
    Place place = p->phrase.place;
    place.offset += (uint32_t)(p->at - p->phrase.text);
    return place;
}

static void fail(Parser *p, const char *message, const char *way_out) {
    if (!p->has_failed)
        Diagnostics_error(p->p->diagnostics, place_of(p), way_out, "%s", message);
    p->has_failed = true;
    p->at += strlen(p->at);
}

static RegexId add(Parser *p, RegexNode node) {
    p->p->positions += node.left == NONE;
    if (p->p->positions > MAX_POSITIONS || p->p->regex.count > 4 * MAX_POSITIONS)
        fail(p, _("this is past the limit of 100,000 positions"), _("Use smaller counts."));
    PUSH(p->p->arena, p->p->regex, node);
    return p->p->regex.count - 1;
}

static RegexId add_inner(Parser *p, RegexKind kind, RegexId left, RegexId right) {
    return add(p, (RegexNode){.kind = kind, .left = left, .right = right});
}

static RegexId add_leaf(Parser *p, RegexKind kind, Indices letters, const char *text) {
    return add(p, (RegexNode){kind, NONE, NONE, letters, text});
}

static RegexId add_empty(Parser *p) {
    return add_leaf(p, REGEX_EMPTY, (Indices){0}, "ε");
}

static RegexId followed(Parser *p, RegexId left, RegexId right) {
    return left == NONE ? right : add_inner(p, REGEX_CONCAT, left, right);
}

/* In a textbook, spaces and raised dots only set the parts apart. */
static const char *peek(Parser *p) {
    while (!p->is_flex && (*p->at == ' ' || *p->at == '\t' || Text_starts(p->at, "·")))
        Text_next(&p->at);
    return p->at;
}

/* Flex knows only the first spelling of a sign. */
static bool take(Parser *p, const char *const *signs) {
    size_t size = p->is_flex ? *peek(p) == **signs : Text_starts_any(peek(p), signs);
    p->at += size;
    return size > 0;
}

static RegexId add_characters(Parser *p, Characters set, const char *text) {
    Arena *arena = p->p->arena;
    if (p->is_flex)
        return add_leaf(p, REGEX_LETTERS, set, text);
    Indices letters = {0};
    for (uint32_t i = 0; i < set.count; i += 2) {
        for (Rune rune = set.at[i]; rune <= set.at[i + 1] && !p->has_failed; rune++) {
            Buffer name = Buffer_make(arena);
            Buffer_add_rune(&name, rune);
            PUSH(arena, letters,
                 Pool_intern_text(&p->letters, Text_printable(arena, Buffer_text(&name))));
            if (p->letters.entries.count > MOST_LETTERS || Rune_is_control(rune))
                fail(p, _("an expression has at most 1,000 letters, and no control character"),
                     _("List the letters that are meant, as in [abc]."));
        }
    }
    return add_leaf(p, REGEX_LETTERS, letters, text);
}

static RegexId read_character(Parser *p) {
    const char *from = p->at;
    Characters set = Characters_read(p->p->arena, &p->at, p->p->ignores_case);
    if (set.count == 0) {
        p->at = from;
        fail(p, _("this class is not closed, is empty or runs backwards"),
             _("Write it as in [a-z_]."));
        return add_empty(p);
    }
    return add_characters(p, set, Text_copy(p->p->arena, from, (size_t)(p->at - from)));
}

/* In flex a quotation is a string of characters, and in a textbook one letter. */
static RegexId read_quotation(Parser *p) {
    Arena *arena = p->p->arena;
    const char *open = p->at++;
    RegexId all = NONE;
    while (*p->at && *p->at != *open) {
        Characters one = Characters_of(
            arena, p->is_flex ? Characters_next(&p->at) : Text_next(&p->at), p->p->ignores_case);
        all = p->is_flex ? followed(p, all, add_characters(p, one, "")) : NONE;
    }
    if (!*p->at) {
        fail(p, _("this quotation is not closed"),
             _("Close it, or put a backslash before the sign."));
        return add_empty(p);
    }
    const char *name =
        Text_printable(arena, Text_copy(arena, open + 1, (size_t)(p->at++ - open - 1)));
    if (p->is_flex || !*name)
        return all == NONE ? add_empty(p) : all;
    Letter letter = Pool_intern_text(&p->letters, name);
    return add_leaf(p, REGEX_LETTERS, (Indices){Arena_copy(arena, &letter, sizeof letter), 1, 0},
                    Regex_letter_text(arena, name));
}

// NOLINTBEGIN(misc-no-recursion): `level` limits the depth.

static RegexId read_union(Parser *p);

static RegexId read_nested(Parser *p) {
    if (++p->level > MAX_REGEX_LEVELS)
        fail(p, _("this is past the limit of 1,000 levels"),
             _("Use fewer brackets, and no definition within itself."));
    RegexId inner = read_union(p);
    p->level--;
    return inner;
}

static RegexId read_defined(Parser *p) {
    size_t size = strcspn(p->at, "}");
    const char *name = Text_copy(p->p->arena, p->at + 1, size - 1);
    FOR_EACH (const PatternDefinition, definition, p->p->definitions) {
        if (!p->at[size] || !Text_equal(definition->name, name))
            continue;
        Phrase outer = p->phrase;
        const char *rest = p->at + size + 1;
        p->phrase = definition->pattern;
        p->at = p->phrase.text;
        RegexId inner = read_nested(p);
        p->phrase = outer;
        p->at = rest + (p->has_failed ? strlen(rest) : 0);
        return inner;
    }
    fail(p, _("this is no count, and no name that is defined"),
         _("Write a count as in a{3} or a{2,5}, and a brace as \\{."));
    return add_empty(p);
}

static RegexId read_group(Parser *p) {
    p->at++;
    if (p->is_flex && *p->at == '?') {
        p->unmodelled = _("options in a group");
        p->at++;
    }
    RegexId inner = read_nested(p);
    if (*peek(p) == ')')
        p->at++;
    else
        fail(p, _("a closing bracket should stand here"),
             _("Close it, or put a backslash before the sign."));
    return inner;
}

static RegexId read_atom(Parser *p) {
    bool is_in_word =
        Text_starts(p->at, "eps") && (Rune_is_letter(Text_peek(p->at + 3)) ||
                                      (p->at > p->phrase.text && Rune_is_letter((Rune)p->at[-1])));
    if (!p->is_flex && !is_in_word && take(p, EMPTY_SIGNS))
        return add_empty(p);
    if (!p->is_flex && take(p, NOTHING_SIGNS))
        return add_leaf(p, REGEX_NOTHING, (Indices){0}, "∅");
    if (*p->at == '(')
        return read_group(p);
    if (*p->at == '"' || (*p->at == '\'' && !p->is_flex))
        return read_quotation(p);
    if (*p->at == '{')
        return read_defined(p);
    if (!*p->at || strchr(p->is_flex ? "|)*+? \t" : "|)*+?^", *p->at) ||
        (!p->is_flex && Text_starts_any(p->at, UNIONS))) {
        fail(p, _("an operand should stand here"),
             _("Write the empty string as ε, and put a backslash before a sign that is meant as a "
               "letter."));
        return add_empty(p);
    }
    if (p->is_flex && *p->at == '/')
        p->unmodelled = _("trailing context");
    if (p->is_flex && *p->at == '$' && strchr(" \t", p->at[1]))
        p->unmodelled = _("the start or the end of a line");
    if (!p->is_flex && *p->at == '.')
        return add_characters(p, Characters_of(p->p->arena, Text_next(&p->at), false), "\\.");
    return read_character(p);
}

static RegexId copy_of(Parser *p, RegexId first, RegexId root) {
    uint32_t shift = p->p->regex.count - first;
    for (RegexId id = first; id <= root && !p->has_failed; id++) {
        RegexNode node = p->p->regex.at[id];
        node.left += node.left == NONE ? 0 : shift;
        node.right += node.right == NONE ? 0 : shift;
        add(p, node);
    }
    return p->p->regex.count - 1;
}

/* Writes a count out: r{2,4} is r r r? r?, and r{2,} is r r r*. */
static RegexId read_count(Parser *p, RegexId first, RegexId root) {
    char *end = NULL;
    unsigned long least = strtoul(p->at + 1, &end, 10);
    bool is_open = end[0] == ',' && end[1] == '}';
    unsigned long most = *end == ',' ? strtoul(end + 1, &end, 10) : least;
    if (*end != '}' || (!is_open && most < least)) {
        fail(p, _("this is no count, and no name that is defined"),
             _("Write a count as in a{3} or a{2,5}, and a brace as \\{."));
        return root;
    }
    most = is_open ? MIN(least, MAX_POSITIONS) + 1 : most;
    RegexId all = NONE;
    for (unsigned long i = 0; i < most && !p->has_failed; i++) {
        RegexId copy = i == 0 ? root : copy_of(p, first, root);
        all = followed(p, all,
                       i < least ? copy
                                 : add_inner(p, is_open ? REGEX_STAR : REGEX_OPTION, copy, NONE));
    }
    p->at = p->has_failed ? p->at : end + 1;
    p->p->regex.count = all == NONE ? first : p->p->regex.count;
    return all == NONE ? add_empty(p) : all;
}

static RegexId read_repetition(Parser *p) {
    RegexId first = p->p->regex.count;
    RegexId root = read_atom(p);
    for (;;) {
        if (take(p, STARS))
            root = add_inner(p, REGEX_STAR, root, NONE);
        else if (take(p, PLUSES + p->plus_is_union))
            root = add_inner(p, REGEX_PLUS, root, NONE);
        else if (take(p, (const char *const[]){"?", NULL}))
            root = add_inner(p, REGEX_OPTION, root, NONE);
        else if (*p->at == '{' && Rune_is_digit((Rune)p->at[1]))
            root = read_count(p, first, root);
        else
            return root;
    }
}

static RegexId read_concatenation(Parser *p) {
    RegexId all = NONE;
    do {
        peek(p);
        all = followed(p, all, read_repetition(p));
    } while (*peek(p) && !strchr("|) \t+", *p->at) &&
             (p->is_flex || !Text_starts_any(p->at, UNIONS)));
    return all;
}

static RegexId read_union(Parser *p) {
    RegexId any = read_concatenation(p);
    while (take(p, UNIONS) || (p->plus_is_union && take(p, (const char *const[]){"+", NULL})))
        any = add_inner(p, REGEX_UNION, any, read_concatenation(p));
    return any;
}

// NOLINTEND(misc-no-recursion)

static RegexId read_whole(Parser *p) {
    RegexId root = read_union(p);
    if (*p->at == ')')
        fail(p, _("this bracket closes nothing"), _("Take it out, or put a backslash before it."));
    return root;
}

const char *Pattern_read(Patterns *patterns, Phrase phrase, const char **unmodelled) {
    Parser p = {.p = patterns, .phrase = phrase, .at = phrase.text, .is_flex = true};
    if (*p.at == '^')
        p.unmodelled = _("the start or the end of a line");
    RegexId first = patterns->regex.count;
    RegexId root = read_whole(&p);
    *unmodelled = p.unmodelled;
    if (p.has_failed || p.unmodelled)
        patterns->regex.count = first;
    else
        PUSH(patterns->arena, patterns->roots, root);
    return p.has_failed ? NULL : p.at;
}

/* A plus between two operands may be a union or a repetition. Any other sign of union settles that.
 * Otherwise it is a doubt, and a repetition only if the text has other signs that programs use. */
static bool choose_plus(Parser *p) {
    const char *between = NULL;
    bool has_union = false;
    bool is_programmed = false;
    for (const char *at = p->at; *at; at += at[0] == '\\' && at[1] ? 2 : 1) {
        const char *close = strchr("['\"", *at) ? strchr(at + 1, *at == '[' ? ']' : *at) : NULL;
        const char *next = Text_skip_spaces(at + 1);
        bool is_plus = *at == '+' && (at == p->at || at[-1] != '^');
        has_union |= Text_starts_any(at, UNIONS) > 0;
        is_programmed |= strchr("?[{", *at) || (is_plus && strchr(")*+?", *next));
        between = is_plus && !between && !strchr(")*+?|", *next) ? at : between;
        at = close ? close : at;
    }
    if (!between || has_union)
        return false;
    Parser there = *p;
    there.at = between;
    Diagnostics_warn(p->p->diagnostics, place_of(&there),
                     _("Write | for a union, and (a+) or a⁺ for a repetition."), "%s",
                     is_programmed ? _("this + is taken for a repetition, but could be a union")
                                   : _("this + is taken for a union, but could be a repetition"));
    return !is_programmed;
}

static int by_name(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* Numbers the letters in the order of their names. */
static Strings sort_letters(Parser *p) {
    Arena *arena = p->p->arena;
    Strings names = {0};
    for (Letter letter = 0; letter < p->letters.entries.count; letter++)
        PUSH(arena, names, Pool_text(&p->letters, letter));
    if (names.count > 0)
        qsort((void *)names.at, names.count, sizeof *names.at, by_name);
    Letter *ranks = NEW_ARRAY(arena, Letter, names.count + 1);
    for (Letter rank = 0; rank < names.count; rank++)
        ranks[Pool_find_text(&p->letters, names.at[rank])] = rank;
    FOR_EACH (RegexNode, node, p->p->regex) {
        Indices letters = {0};
        FOR_EACH (const Letter, letter, node->letters)
            PUSH(arena, letters, ranks[*letter]);
        node->letters = letters;
    }
    return names;
}

const Expression *Pattern_read_expression(Arena *arena, Phrase phrase, Diagnostics *diagnostics) {
    Patterns patterns = {.arena = arena, .diagnostics = diagnostics};
    Parser p = {.p = &patterns, .phrase = phrase, .at = phrase.text, .letters = Pool_make(arena)};
    p.plus_is_union = choose_plus(&p);
    RegexId root = read_whole(&p);
    if (p.has_failed)
        return NULL;
    Strings letters = sort_letters(&p);
    Expression *expression = NEW(arena, Expression);
    expression->regex = patterns.regex;
    expression->text = Regex_text(arena, &patterns.regex, root);
    if (strchr(phrase.text, '{') || Text_ends(expression->text, "…"))
        expression->text = Text_printable(arena, phrase.text);
    expression->thompson =
        Thompson_build(arena, &expression->regex, (Indices){&root, 1, 0}, letters);
    return expression;
}
