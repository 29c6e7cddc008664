/* Cuts a text into tokens with the DFA of all rules: the longest match wins, and of two equally
 * long ones the earlier rule. */
#ifndef LRTUTOR_MODEL_REGULAR_SCAN_H
#define LRTUTOR_MODEL_REGULAR_SCAN_H

#include "grammar/regular/subject.h"
#include "model/regular/subset.h"

/* Its places are in bytes. */
typedef struct {
    uint32_t rule; /* NONE where no rule matches, which ends the scan */
    Range text;
    uint32_t read_to;     /* how far the DFA got before it was stuck */
    uint32_t first_end;   /* of the shortest match */
    MachineStateId state; /* the last accepting one */
} Match;

typedef VEC(Match) Matches;

Matches Scan_text(Arena *arena, const TokenRules *tokens, const Subset *dfa, const char *text);

#endif
