#include "read/work/autocorrect.h"

#include "base/text.h"
#include "read/text/spellings.h"

#include <ctype.h>

static const struct {
    Rune sign;
    const char *capital;
    const char *small;
} BRACKETED[] = {{U'©', "C", "c"}, {U'®', "R", "r"}, {U'€', "E", "e"}};

/* Some write € for ε. That is what it means in a set, and as the right side of a nullable symbol.
 */
static bool may_be_empty(Arena *arena, const Grammar *g, const char *text, const char *at) {
    const char *start = at;
    while (start > text && !strchr("\t\n;/|", start[-1]))
        start--;
    const char *before = Text_trim(arena, Text_copy(arena, start, (size_t)(at - start)));
    if (!Text_ends(before, ">") && !Text_ends(before, "→"))
        return !*before || Text_ends(before, ",") || Text_ends(before, "{");
    SymbolId lhs = Grammar_find(g, Text_copy(arena, before, strcspn(before, " -→")));
    if (Grammar_is_nonterminal(g, lhs))
        FOR_EACH (const ProductionId, p, Grammar_alternatives(g, lhs))
            if (Grammar_rhs(g, *p).count == 0)
                return true;
    return false;
}

/* Gives the symbol that stood in the brackets which this sign has replaced, or NULL. */
static const char *bracketed(const Grammar *g, Rune sign) {
    for (uint32_t i = 0; i < COUNT_OF(BRACKETED); i++) {
        if (BRACKETED[i].sign == sign && Grammar_find(g, BRACKETED[i].capital) != NONE)
            return BRACKETED[i].capital;
        if (BRACKETED[i].sign == sign && Grammar_find(g, BRACKETED[i].small) != NONE)
            return BRACKETED[i].small;
    }
    return NULL;
}

static bool has_gained_capital(Arena *arena, const Grammar *g, const char *at) {
    const char *word = Text_copy(arena, at, (size_t)(Spelling_word_end(at) - at));
    return Grammar_find(g, word) == NONE &&
           Grammar_find_terminal(g, Text_in_small_letters(arena, word)) != NONE;
}

const char *Autocorrect_undo(Arena *arena, const Grammar *g, const char *text) {
    Buffer typed = Buffer_make(arena);
    for (const char *at = text; *at;) {
        const char *here = at;
        Rune rune = Text_next(&at);
        const char *symbol = bracketed(g, rune);
        bool begins_cell = here == text || here[-1] == '\t' || here[-1] == '\n';
        bool is_lone_i = rune == 'I' && !begins_cell && !isalnum((unsigned char)here[-1]);
        if (symbol && !(rune == U'€' && may_be_empty(arena, g, text, here)))
            Buffer_add(&typed, Text_format(arena, "(%s)", symbol));
        else if (isupper((unsigned char)*here) && (begins_cell || is_lone_i) &&
                 has_gained_capital(arena, g, here))
            Buffer_add_rune(&typed, (Rune)tolower(*here));
        else
            Buffer_add_rune(&typed, rune);
    }
    return Buffer_text(&typed);
}
