#include "read/answer/typed_states.h"

#include "base/text.h"

static const char *const NEW_WORDS[] = {"new",  "new state", "a new state", "yes", "nou",
                                        "noua", "nouă",      "da",          NULL};

static const char *const FILLERS[] = {"and",   "și",        "si", "∪",           "goto",
                                      "known", "it is",     "to", "the same as", "same as",
                                      "same",  "la fel ca", NULL};

/* Gives NONE for a new state. */
static bool scan_state(Typing *t, uint32_t *number) {
    Writing_take_word(&t->s, FILLERS);
    *number = NONE;
    if (Writing_take_word(&t->s, NEW_WORDS))
        return true;
    Writing next = t->s;
    const char *name = Writing_state(&next);
    bool is_found = name && Text_to_number(name, number);
    if (is_found)
        t->s = next;
    else
        Typing_stumble(t, _("the number of a state"));
    return is_found;
}

void Typing_read_states(Typing *t) {
    while (Typing_goes_on(t)) {
        Part part = {0};
        if (scan_state(t, &part.id))
            Typing_add(t, part);
        Typing_take_separator(t, ",;+:=&");
    }
}

/* Reads "a", or "goto(I2, a)". */
static SymbolId scan_label(Typing *t) {
    Writing next = t->s;
    if (Writing_take(&next, "goto") && Writing_take(&next, "(") && Writing_state(&next) &&
        Writing_take(&next, ",")) {
        SymbolId symbol = Writing_symbol(&next);
        t->s = Writing_take(&next, ")") ? next : t->s;
        return symbol;
    }
    return Writing_symbol(&t->s);
}

void Typing_read_edges(Typing *t) {
    while (Typing_goes_on(t)) {
        Part part = {.id = scan_label(t)};
        if (!Writing_take(&t->s, ":") && !Writing_take_arrow(&t->s))
            Writing_take(&t->s, "=");
        if (part.id == NONE)
            Typing_stumble(t, _("a symbol"));
        else if (scan_state(t, &part.number))
            Typing_add(t, part);
        Typing_take_list_sign(t);
    }
}

static void add_group(Typing *t, Indices group) {
    /* A lone number is the name of a merged state, such as 36. */
    for (const char *digit = group.count == 1 ? Text_number(t->s.arena, POP(group)) : ""; *digit;
         digit++)
        PUSH(t->s.arena, group, (uint32_t)(*digit - '0'));
    Indices_sort(&group);
    if (group.count == 1)
        Typing_stumble(t, _("two or more states that merge, and then a comma"));
    for (uint32_t i = 1; i < group.count; i++)
        Typing_add(t, (Part){.id = group.at[0], .number = group.at[i]});
}

/* Groups that share a state are one group. */
static void join_groups(Parts parts) {
    FOR_EACH (const Part, link, parts)
        FOR_EACH (Part, part, parts)
            if (part->id == link->number)
                part->id = link->id;
}

void Typing_read_groups(Typing *t) {
    const char *between = strchr(t->s.at, ';') ? ";" : ",";
    while (Typing_goes_on(t)) {
        Indices group = {0};
        for (uint32_t number = 0;
             Typing_goes_on(t) && !Writing_take(&t->s, between) && scan_state(t, &number);) {
            PUSH(t->s.arena, group, number);
            if (!Writing_at_end(&t->s) && *t->s.at != *between && strchr(",+&=/", *t->s.at))
                t->s.at++;
        }
        add_group(t, group);
    }
    join_groups(t->typed.parts);
}
