#include "present/grammar_text.h"

#include "present/view.h"
#include "read/text/spellings.h"

const char *GrammarText_nonterminal(Arena *arena, const char *name) {
    bool is_bare = !Rune_is_wordy(Text_peek(name)) ||
                   (Spelling_is_plain_word(name) && !Rune_is_digit((Rune)*name));
    return is_bare ? name : Text_format(arena, "<%s>", name);
}

const char *GrammarText_symbols(Arena *arena, const Grammar *g, Symbols symbols) {
    Buffer text = Buffer_make(arena);
    FOR_EACH (const SymbolId, symbol, symbols) {
        const char *name = Grammar_name(g, *symbol);
        bool needs_quotes = g->symbols.at[*symbol].has_namesake ||
                            (symbols.count == 1 && Text_among(name, EMPTY_MAYBES));
        Buffer_add(&text, " ");
        Buffer_add(&text, Grammar_is_terminal(g, *symbol)
                              ? Spelling_of_terminal(arena, name, needs_quotes)
                              : GrammarText_nonterminal(arena, name));
    }
    return Buffer_text(&text);
}

const char *GrammarText_productions(const View *v, const Grammar *g) {
    Arena *arena = v->arena;
    Buffer text = Buffer_make(arena);
    for (ProductionId p = g->came_augmented ? 0 : 1, first = p; p < g->productions.count; p++) {
        const char *lhs = Grammar_name(g, Grammar_lhs(g, p));
        if (p > first && Grammar_lhs(g, p) == Grammar_lhs(g, p - 1))
            Buffer_add(&text, Text_format(arena, "%*s|", (int)MIN(Text_width(lhs) + 2, 8), ""));
        else
            Buffer_add(&text, Text_format(arena, "%s ->", GrammarText_nonterminal(arena, lhs)));
        Buffer_add(&text, GrammarText_symbols(arena, g, Grammar_rhs(g, p)));
        if (Grammar_rhs(g, p).count == 0)
            Buffer_add(&text, v->charset == CHARSET_UNICODE ? " ε" : " %empty");
        if (g->productions.at[p].has_prec)
            Buffer_add(&text, Text_format(arena, " %%prec %s",
                                          Spelling_of_terminal(
                                              arena, g->productions.at[p].prec_name, false)));
        Buffer_add(&text, "\n");
    }
    return Buffer_text(&text);
}
