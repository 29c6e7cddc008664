/* What the readers of all dialects do with their words: declare tokens, and fill in rules. */
#ifndef LRTUTOR_READ_DIALECTS_CURSOR_H
#define LRTUTOR_READ_DIALECTS_CURSOR_H

#include "read/dialects/lexer.h"

typedef struct {
    Reading *r;
    const Lexeme *next;
    const char *tool;
} Cursor;

static inline bool Cursor_goes_on(const Cursor *c) {
    return c->next->kind < LEXEME_SEPARATOR && c->r->diagnostics->errors == 0;
}

/* Steps over the sign if it is next, and tells whether it was. */
bool Cursor_take(Cursor *c, char sign);
/* Goes on to just behind the next such sign. */
void Cursor_pass(Cursor *c, char sign);
/* Reports that the next word is out of place, which ends the reading. */
void Cursor_fail(Cursor *c);
/* Reports, by its name, something of the dialect that lrtutor cannot take. */
void Cursor_refuse(Cursor *c, const char *what, const char *way_out);
/* Gives the word as a symbol of a rule. */
Token Cursor_symbol(const Lexeme *word);
/* Adds to the right side of the last rule, at the place of the next word. */
void Cursor_add(Cursor *c, TokenKind kind, const char *text);
/* Declares a token. A precedence of level 0 is none. */
void Cursor_declare(Cursor *c, const char *name, Precedence precedence);
/* Gives a new and higher level for "left", "right" or "nonassoc", and level 0 for any other word.
 */
Precedence Cursor_level(Cursor *c, const char *word);
/* Takes the name for the start symbol, unless there is one already. */
void Cursor_start(Cursor *c, const Lexeme *name);
/* Turns the rules into productions, and warns of names that are neither declared nor defined. */
void Cursor_finish(Cursor *c);

#endif
