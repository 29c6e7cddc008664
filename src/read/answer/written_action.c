#include "read/answer/written_action.h"

#include <string.h>

static const char *const SHIFT_WORDS[] = {
    "shift and go to", "shift and goto", "shift to", "shift", "sh", "deplasare", "d", "s", NULL};
static const char *const REDUCE_WORDS[] = {"reduce by", "reduce using", "reduce with", "reduce",
                                           "reducere",  "red",          "r",           NULL};
static const char *const ACCEPT_WORDS[] = {"accept", "accepted", "acceptare", "acc",
                                           "ac",     "ok",       NULL};
static const char *const GOTO_WORDS[] = {"goto", "go to", "g", NULL};
static const char *const PREDICT_WORDS[] = {"predict", "expand", "p", "r", NULL};
static const char *const MATCH_WORDS[] = {"match", "pop", "delete", "del", "potrivire", NULL};
static const char *const ERROR_WORDS[] = {"error", "err",  "eroare", "reject",
                                          "synch", "sync", NULL};

uint32_t MoveWords_take(Writing *s, const MoveWords *moves) {
    for (uint32_t i = 0; moves[i]; i++)
        if (Writing_take_word(s, moves[i]))
            return i;
    return NONE;
}

static bool take_spelt_production(Writing *s, SymbolId lhs, ProductionId *p) {
    ProductionId found = Writing_production(s);
    if (found == NONE && lhs != NONE)
        found = Writing_alternative(s, lhs);
    *p = found != NONE ? found : *p;
    return found != NONE;
}

static bool take_bracketed_production(Writing *s, ProductionId *p) {
    Writing next = *s;
    bool found = Writing_take(&next, "(") && take_spelt_production(&next, NONE, p) &&
                 Writing_take(&next, ")");
    *s = found ? next : *s;
    return found;
}

/* Skips the sign between a verb and its number, as in "s,5", "r:2" and "s_5". */
static void skip_joint(Writing *s) {
    if (*s->at && strchr("_,:", *s->at) && Rune_is_digit((Rune)s->at[1]))
        s->at++;
}

/* Reads a production by its number, spelt out, or both. If the two disagree, it gives NONE. */
static bool take_production(Writing *s, ProductionId *p) {
    if (!Writing_numbered_production(s, p))
        return take_spelt_production(s, NONE, p) || take_bracketed_production(s, p);
    Writing next = *s;
    ProductionId spelt = NONE;
    bool bracketed = Writing_take(&next, "(");
    if (!bracketed && !Writing_take(&next, ":"))
        Writing_take(&next, ".");
    if (take_spelt_production(&next, NONE, &spelt) && (!bracketed || Writing_take(&next, ")"))) {
        *s = next;
        *p = spelt == *p ? spelt : NONE;
    }
    return true;
}

/* Takes the notation's word for accept. A mere "a" counts only where the action ends with it. */
static bool take_own_accept(Writing *s) {
    Writing next = *s;
    if (!Writing_take(&next, s->notation->accept) ||
        (!Writing_at_end(&next) && !strchr(",;/", *next.at)))
        return false;
    *s = next;
    return true;
}

static bool take_plain_verb(Writing *s, WrittenAction *action) {
    *action = (WrittenAction){VERB_ACCEPT, "", 0};
    if (Writing_take_word(s, ACCEPT_WORDS) || take_own_accept(s))
        return true;
    action->verb = VERB_ERROR;
    return Writing_take_word(s, ERROR_WORDS);
}

static const char *take_target(Writing *s) {
    Writing next = *s;
    bool bracketed = Writing_take(&next, "(");
    Writing_take(&next, "_");
    const char *state = Writing_state(&next);
    if (!state || (bracketed && !Writing_take(&next, ")")))
        return "";
    *s = next;
    return state;
}

bool Writing_lr_action(Writing *s, WrittenAction *action) {
    if (take_plain_verb(s, action))
        return true;
    Writing next = *s;
    bool reduces = Writing_take_word(&next, REDUCE_WORDS);
    skip_joint(&next);
    if (reduces && take_production(&next, &action->production)) {
        bool accepts = action->production != NONE && Grammar_accepts(s->g, action->production);
        action->verb = accepts ? VERB_ACCEPT : VERB_REDUCE;
        action->production = accepts ? 0 : action->production;
        *s = next;
        return true;
    }
    action->verb = VERB_REDUCE;
    if (take_spelt_production(s, NONE, &action->production))
        return true;
    action->verb = Writing_take_word(s, SHIFT_WORDS) ||
                           Writing_take_word(s, (const char *const[]){s->notation->shift, NULL})
                       ? VERB_SHIFT
                       : VERB_GOTO;
    if (action->verb == VERB_GOTO)
        Writing_take_word(s, GOTO_WORDS);
    skip_joint(s);
    action->state = take_target(s);
    return action->verb == VERB_SHIFT || *action->state;
}

/* Reads a right side with its number, as in "(aAc, 2)". If the two disagree, it gives NONE. */
static bool take_pair(Writing *s, bool bracketed, ProductionId *p) {
    Writing side = *s;
    if (bracketed && !Writing_take(&side, "("))
        return false;
    for (const char *comma = strchr(side.at, ','); comma; comma = strchr(comma + 1, ',')) {
        Writing number = side;
        number.at = comma + 1;
        if (!Writing_numbered_production(&number, p) || (bracketed && !Writing_take(&number, ")")))
            continue;
        ProductionId spelt = NONE;
        bool agrees = *p != NONE && (take_spelt_production(&side, NONE, &spelt)
                                         ? spelt == *p
                                         : Writing_right_side(&side, *p, NONE));
        agrees = agrees && Text_skip_spaces(side.at) == comma;
        if (!agrees && !bracketed)
            return false;
        *p = agrees ? *p : NONE;
        *s = number;
        return true;
    }
    return false;
}

/* Reads a word such as "accept", unless the same letters spell a right side such as "a c". */
static bool take_ll_verb(Writing *s, SymbolId lhs, WrittenAction *action) {
    Writing as_side = *s;
    Writing as_verb = *s;
    if (lhs != NONE)
        Writing_alternative(&as_side, lhs);
    if (!take_plain_verb(&as_verb, action) || as_verb.at <= as_side.at)
        return false;
    *s = as_verb;
    return true;
}

bool Writing_ll_action(Writing *s, SymbolId lhs, WrittenAction *action) {
    if (take_ll_verb(s, lhs, action))
        return true;
    action->verb = VERB_MATCH;
    if (Writing_take_word(s, MATCH_WORDS))
        return true;
    action->verb = VERB_PREDICT;
    if (take_pair(s, true, &action->production) || take_pair(s, false, &action->production))
        return true;
    Writing numbered = *s;
    Writing spelt = *s;
    ProductionId by_spelling = NONE;
    Writing_take_word(&numbered, PREDICT_WORDS);
    bool has_number = take_production(&numbered, &action->production);
    bool has_spelling = take_spelt_production(&spelt, lhs, &by_spelling);
    if (has_spelling && (!has_number || spelt.at + s->has_digit_sides > numbered.at)) {
        action->production = by_spelling;
        *s = spelt;
    } else if (has_number) {
        *s = numbered;
    }
    return has_number || has_spelling;
}
