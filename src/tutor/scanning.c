#include "tutor/scanning.h"

#include "read/sentence.h"

void Scanner_check(Arena *arena, const TokenRules *tokens, const Subset *dfa,
                   Diagnostics *diagnostics) {
    bool *wins = NEW_ARRAY(arena, bool, tokens->rules.count + 1);
    bool *is_nullable = NEW_ARRAY(arena, bool, tokens->rules.count + 1);
    FOR_EACH (const Arc, arc, dfa->dfa.arcs)
        wins[MIN(dfa->dfa.accepts.at[arc->to], tokens->rules.count)] = true;
    Indices start = Subset_members(dfa, dfa->dfa.start);
    FOR_EACH (const MachineStateId, state, start)
        is_nullable[MIN(dfa->nfa->accepts.at[*state], tokens->rules.count)] = true;
    for (uint32_t rule = 0; rule < tokens->rules.count; rule++) {
        if (is_nullable[rule])
            Diagnostics_warn(diagnostics, tokens->rules.at[rule].place,
                             _("A token is never empty, so write + in place of *."),
                             _("this rule matches the empty string"));
        else if (!wins[rule])
            Diagnostics_warn(diagnostics, tokens->rules.at[rule].place,
                             _("Put it before the rules that match the same texts."),
                             _("this rule can never match"));
    }
}

bool Scanner_read(Arena *arena, const TokenRules *tokens, const Subset *dfa, const Grammar *g,
                  Phrase phrase, ParseRequest *request, Diagnostics *diagnostics) {
    const char *text = Text_format(arena, "%s", phrase.text);
    Matches matches = Scan_text(arena, tokens, dfa, text);
    VEC(Range) places = {0};
    Symbols sentence = {0};
    FOR_EACH (const Match, match, matches) {
        Place place = phrase.place;
        place.offset += match->text.first;
        const char *name = match->rule == NONE ? "" : tokens->rules.at[match->rule].name;
        if (!name)
            continue;
        if (match->rule == NONE)
            Diagnostics_error(diagnostics, place, _("Add a %lex or a %skip line for it."),
                              _("no token rule matches here"));
        else if (Grammar_find_terminal(g, name) == NONE)
            Diagnostics_error(diagnostics, place, _("Add a %lex or a %skip line for it."),
                              _("this is the token %s, which the grammar does not have"), name);
        else if (sentence.count == MAX_TOKENS)
            Diagnostics_error(diagnostics, place, _("Use a shorter text."),
                              _("this is past the limit of 100,000 tokens"));
        if (match->rule == NONE || Grammar_find_terminal(g, name) == NONE ||
            sentence.count == MAX_TOKENS)
            return false;
        PUSH(arena, sentence, Grammar_find_terminal(g, name));
        PUSH(arena, places, match->text);
    }
    request->sentence = sentence;
    request->text = text;
    request->places = places.at;
    return true;
}
