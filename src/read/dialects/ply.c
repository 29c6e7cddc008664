/* The grammar in the docstrings of a Python program for PLY. The program is read, and never run. */
#include "read/dialects/readers.h"

#include <string.h>

#include "read/dialects/cursor.h"

static const Lexicon LEXICON = {
    .line_comment = "#", .name_signs = "", .brackets = "", .has_long_strings = true};

/* Gives the lines of a docstring, each with its place. */
static Phrases lines_of(Arena *arena, const Lexeme *string) {
    bool is_long = Text_starts(string->spelling, "\"\"\"") || Text_starts(string->spelling, "'''");
    uint32_t quotes = is_long ? 3 : 1;
    char *text =
        Text_copy(arena, string->spelling + quotes, strlen(string->spelling) - (size_t)2 * quotes);
    for (char *at = strchr(text, '\\'); at && at[1]; at = strchr(at + 2, '\\')) {
        if (at[1] == '\n' || at[1] == 'n' || at[1] == 't') {
            at[0] = ' ';
            at[1] = at[1] == 'n' ? '\n' : ' ';
        } else if (at[1] == '\'' || at[1] == '"') {
            memmove(at, at + 1, strlen(at));
        }
        if (!at[1])
            break;
    }
    Strings texts = Text_split(arena, text, '\n');
    Phrases lines = {0};
    for (uint32_t i = 0; i < texts.count; i++)
        PUSH(arena, lines,
             {texts.at[i], {string->place.file, string->place.line + i, texts.at[i], 0}});
    return lines;
}

static void read_symbols(Reading *r, Phrase rest) {
    while (*rest.text) {
        Phrase word = Phrase_first_word(r->arena, rest, &rest);
        size_t size = strlen(word.text);
        Token token = {Text_equal(word.text, "|") ? TOKEN_BAR : TOKEN_BARE, word.text, word.place};
        if (Text_equal(word.text, "%prec")) {
            word = Phrase_first_word(r->arena, rest, &rest);
            size = strlen(word.text);
            token = (Token){TOKEN_PREC, word.text, word.place};
        }
        if (size > 2 && strchr("'\"", *word.text) && word.text[size - 1] == *word.text)
            token = (Token){token.kind == TOKEN_PREC ? TOKEN_PREC : TOKEN_QUOTED,
                            Text_copy(r->arena, word.text + 1, size - 2), word.place};
        /* The tokens are often declared in another file. By custom they are in capitals. */
        if (token.kind == TOKEN_BARE && !strpbrk(token.text, "abcdefghijklmnopqrstuvwxyz"))
            Pool_intern_text(&r->declared, token.text);
        PUSH(r->arena, LAST(r->rules).rhs, token);
    }
}

static void read_docstring(Reading *r, const Lexeme *string) {
    uint32_t rules_before = r->rules.count;
    Phrases lines = lines_of(r->arena, string);
    FOR_EACH (const Phrase, line, lines) {
        Phrase whole = Phrase_from(*line, line->text);
        Phrase rest;
        Phrase name = Phrase_first_word(r->arena, whole, &rest);
        Phrase arrow = Phrase_first_word(r->arena, rest, &rest);
        if (Text_equal(name.text, "|") && r->rules.count > rules_before) {
            read_symbols(r, whole);
        } else if (Text_equal(arrow.text, ":") || Text_equal(arrow.text, "::=")) {
            Reading_add_rule(r, (Token){TOKEN_BARE, name.text, name.place});
            read_symbols(r, rest);
        } else if (*name.text) {
            Diagnostics_error(
                r->diagnostics, name.place,
                _("PLY wants name : symbols, or | symbols, with spaces round the signs."),
                _("this line of a docstring is not a rule"));
        }
    }
}

/* Reads the strings between the bracket that is next and its partner. A string that is left, right
 * or nonassoc, at the front of an inner bracket, opens a level of precedence. */
static void read_list(Cursor *c) {
    Precedence precedence = {0};
    uint32_t depth = 0;
    do {
        const Lexeme *word = c->next++;
        depth += Lexeme_is_sign(word, '(') || Lexeme_is_sign(word, '[');
        depth -= depth > 0 && (Lexeme_is_sign(word, ')') || Lexeme_is_sign(word, ']'));
        if (word->kind == LEXEME_STRING && depth > 1 && !Lexeme_is_sign(word - 1, ','))
            precedence = Cursor_level(c, word->text);
        else if (word->kind == LEXEME_STRING)
            Cursor_declare(c, word->text, precedence);
    } while (depth > 0 && Cursor_goes_on(c));
}

static void read_function(Cursor *c) {
    Cursor_pass(c, ')');
    Cursor_pass(c, ':');
    c->next += Lexeme_is_name(c->next, "r") || Lexeme_is_name(c->next, "u");
    if (c->next->kind == LEXEME_STRING && c->r->diagnostics->errors == 0)
        read_docstring(c->r, c->next);
}

void Ply_read(Reading *r, const char *text) {
    Cursor c = {r, Lexer_run(r, &LEXICON, text), "PLY"};
    r->draft->settling = SETTLE_AS_CUP;
    while (Cursor_goes_on(&c)) {
        const Lexeme *word = c.next++;
        bool is_assigned = Lexeme_is_sign(c.next, '=');
        bool opens_list =
            is_assigned && (Lexeme_is_sign(word + 2, '(') || Lexeme_is_sign(word + 2, '['));
        if (Lexeme_is_name(word, "def") && Text_starts(c.next->text, "p_") &&
            !Text_equal(c.next->text, "p_error")) {
            read_function(&c);
        } else if (is_assigned && Lexeme_is_name(word, "start") && word[2].kind == LEXEME_STRING) {
            Cursor_start(&c, word + 2);
        } else if (opens_list &&
                   (Lexeme_is_name(word, "precedence") || Lexeme_is_name(word, "tokens"))) {
            c.next++;
            read_list(&c);
        }
    }
    Cursor_finish(&c);
}
