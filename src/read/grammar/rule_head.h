/* The head of a rule: a number perhaps, the left side, and the arrow. */
#ifndef LRTUTOR_READ_GRAMMAR_RULE_HEAD_H
#define LRTUTOR_READ_GRAMMAR_RULE_HEAD_H

#include "read/grammar/reading.h"

/* The left side and the arrow of a rule. */
typedef struct {
    bool found;
    Token lhs;
    const char *arrow;
    uint32_t number;
    Phrase rest;
} Head;

/* Past a number or a bullet at the start of a line. */
const char *Head_skip_label(const char *text, uint32_t *number);
/* Reads one left side, and returns its end, or NULL. */
const char *Head_left_side(Arena *arena, Phrase phrase, Token *lhs);
/* With any arrow, weak ones too. */
Head Head_read(Arena *arena, Phrase line);

#endif
