#include "grammar/draft.h"

#include "base/text.h"

Draft *Draft_new(Arena *arena) {
    Draft *draft = NEW(arena, Draft);
    *draft = (Draft){
        .arena = arena, .names = Pool_make(arena), .start = NONE, .end = NONE, .marker = "$"};
    return draft;
}

NameId Draft_name(Draft *draft, const char *text) {
    return Pool_intern_text(&draft->names, text);
}

/* Nobody can count more primes than this, so a number takes over. */
enum { MAX_PRIMES = 3 };

NameId Draft_fresh_name(Draft *draft, const char *base) {
    Arena *arena = draft->arena;
    const char *name = base;
    for (uint32_t n = 1; Pool_find_text(&draft->names, name) != NONE; n++) {
        /* Skipping ahead keeps thousands of names on one base quick. */
        if (n > 50)
            n = MAX(n, draft->names.entries.count);
        name = n <= MAX_PRIMES ? Text_format(arena, "%s'", name)
                               : Text_format(arena, "%s_%u", base, n);
    }
    return Draft_name(draft, name);
}

void Draft_add(Draft *draft, NameId lhs, Words rhs, Place place) {
    PUSH(draft->arena, draft->rules, {lhs, rhs, NONE, place});
}

const char *Assoc_directive(Assoc assoc) {
    static const char *const DIRECTIVES[] = {[ASSOC_LEFT] = "%left",
                                             [ASSOC_RIGHT] = "%right",
                                             [ASSOC_NONASSOC] = "%nonassoc",
                                             [ASSOC_PRECEDENCE] = "%precedence"};
    return DIRECTIVES[assoc];
}

void Draft_spell(Draft *draft, NameId name, const char *spelling) {
    while (draft->spellings.count <= name)
        PUSH(draft->arena, draft->spellings, NULL);
    if (!draft->spellings.at[name])
        draft->spellings.at[name] = spelling;
}

const char *Settling_name(Settling settling) {
    static const char *const NAMES[SETTLING_COUNT] = {"yacc", "cup", "happy"};
    return NAMES[settling];
}
