#include "model/regular/scan.h"

static Match longest_match(const TokenRules *tokens, const Subset *s, const char *text,
                           uint32_t from) {
    Match match = {NONE, {from, from}, from, NONE, NONE};
    MachineStateId state = s->dfa.start;
    for (const char *at = text + from; *at;) {
        Letter letter = TokenRules_letter(tokens, Text_next(&at));
        state = letter == NONE ? NONE : s->targets.at[state * s->dfa.letters.count + letter];
        if (state == NONE)
            break;
        match.read_to = (uint32_t)(at - text);
        if (Machine_accepts(&s->dfa, state))
            match = (Match){s->dfa.accepts.at[state],
                            {from, match.read_to},
                            match.read_to,
                            MIN(match.first_end, match.read_to),
                            state};
    }
    return match;
}

Matches Scan_text(Arena *arena, const TokenRules *tokens, const Subset *dfa, const char *text) {
    Matches matches = {0};
    for (uint32_t from = 0; text[from] && (matches.count == 0 || LAST(matches).rule != NONE);
         from = LAST(matches).text.end) {
        PUSH(arena, matches, longest_match(tokens, dfa, text, from));
        Budget_spend(Arena_budget(arena), 1 + (LAST(matches).read_to - from) / 4);
    }
    return matches;
}
