/* A grammar as a value of JSON or Python, such as {"S": ["aS", ""]} or {'S': [['a', 'S'], []]}. */
#include "read/dialects/readers.h"

#include "read/dialects/lexer.h"
#include "read/grammar/arrows.h"
#include "read/grammar/headers.h"
#include "read/text/spellings.h"

static const Lexicon LEXICON = {
    .line_comment = "//", .name_signs = "", .brackets = "", .has_long_strings = true};

/* The keys of an object that holds one production. */
static const char *const LEFT_KEYS[] = {"left", "lhs", "head", "from", "nonterminal", NULL};
static const char *const RIGHT_KEYS[] = {"right", "rhs", "body", "to", NULL};

/* A value that is a string, a list of strings, or a list of such lists. */
typedef struct {
    Strings entries; /* an inner list is one entry, with spaces between its strings */
    bool is_list;
    bool has_inner_lists;
} Value;

static const char *as_symbol(Arena *arena, const char *name) {
    bool is_plain = !*name || Spelling_word_end(name) > name || Text_among(name, EMPTY_SIGNS);
    return is_plain ? name : Spelling_of_terminal(arena, name, true);
}

/* Reads the value that begins at `*at`, as far as it holds no object. */
static Value read_value(Arena *arena, const Lexeme **at) {
    Value value = {.is_list = Lexeme_is_sign(*at, '[')};
    uint32_t depth = 0;
    do {
        const Lexeme *word = *at;
        if (word->kind == LEXEME_END || Lexeme_is_sign(word, '{'))
            break;
        ++*at;
        depth += Lexeme_is_sign(word, '[') || Lexeme_is_sign(word, '(');
        depth -= depth > 0 && (Lexeme_is_sign(word, ']') || Lexeme_is_sign(word, ')'));
        value.has_inner_lists |= depth > 1;
        if (depth == 2 && (Lexeme_is_sign(word, '[') || Lexeme_is_sign(word, '(')))
            PUSH(arena, value.entries, "");
        else if (word->kind == LEXEME_STRING && depth > 1 && value.entries.count > 0)
            LAST(value.entries) =
                Text_format(arena, "%s %s", LAST(value.entries), as_symbol(arena, word->text));
        else if (word->kind == LEXEME_STRING)
            PUSH(arena, value.entries, word->text);
    } while (depth > 0);
    return value;
}

static void add_line(Reading *r, Place place, const char *text) {
    PUSH(r->arena, r->lines, {text, {place.file, place.line, text, 0}});
}

static void add_member(Reading *r, const Lexeme *key, Value value, const char **left) {
    Arena *arena = r->arena;
    bool holds_rules =
        value.entries.count > 0 &&
        Head_is_strong(Head_read(arena, (Phrase){Text_skip_spaces(value.entries.at[0]), {0}}));
    bool is_header = strlen(key->text) > 2 && Headers_is_key(key->text) && !value.has_inner_lists;
    if (holds_rules) {
        FOR_EACH (const char *, rule, value.entries)
            add_line(r, key->place, Text_skip_spaces(*rule));
    } else if (Text_among(key->text, LEFT_KEYS) && !value.is_list) {
        *left = Text_join(arena, value.entries, "");
    } else if (Text_among(key->text, RIGHT_KEYS) && *left) {
        add_line(r, key->place,
                 Text_format(arena, "%s -> %s", *left,
                             Text_join(arena, value.entries, value.has_inner_lists ? " | " : " ")));
    } else if (is_header && value.entries.count > 0 &&
               (!value.is_list || !Text_equal(key->text, "start"))) {
        add_line(r, key->place,
                 Text_format(arena, "%s = %s", key->text, Text_join(arena, value.entries, " ")));
    } else if (value.entries.count > 0) {
        add_line(r, key->place,
                 Text_format(arena, "%s -> %s", key->text, Text_join(arena, value.entries, " | ")));
    }
    if (value.has_inner_lists && r->options.symbols == SYMBOLS_GUESS)
        r->options.symbols = SYMBOLS_SPACED;
}

bool NestedLists_read(Reading *r) {
    const char *first = r->text + strspn(r->text, " \t\n[");
    if (*first != '{' || !strchr("\"'", first[1 + strspn(first + 1, " \t\n")]) ||
        !strchr(first, ':'))
        return false;
    Reading_guess(r, _("Write one rule a line, such as: S -> a S b | c"),
                  _("The rules are the members of an object, as in JSON."));
    const char *left = NULL;
    for (const Lexeme *word = Lexer_run(r, &LEXICON, r->text); word->kind != LEXEME_END;) {
        const Lexeme *key = word++;
        if (key->kind != LEXEME_STRING || !Lexeme_is_sign(word, ':'))
            continue;
        word++;
        add_member(r, key, read_value(r->arena, &word), &left);
    }
    return true;
}
