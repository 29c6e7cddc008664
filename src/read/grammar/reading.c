#include "read/grammar/reading.h"

#include "base/text.h"

Reading Reading_make(Arena *arena, const char *file, ReadOptions options) {
    Diagnostics *diagnostics = NEW(arena, Diagnostics);
    *diagnostics = Diagnostics_make(arena);
    return (Reading){.arena = arena,
                     .file = file,
                     .diagnostics = diagnostics,
                     .options = options,
                     .exercise = NEW(arena, Exercise),
                     .draft = Draft_new(arena),
                     .left_sides = Pool_make(arena),
                     .angled_left_sides = Pool_make(arena),
                     .declared = Pool_make(arena)};
}

void Reading_guess(Reading *r, const char *overrule, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *reading = Text_vformat(r->arena, format, arguments);
    va_end(arguments);
    FOR_EACH (const Guess, guess, r->exercise->guesses)
        if (Text_equal(guess->reading, reading))
            return;
    PUSH(r->arena, r->exercise->guesses, {reading, overrule});
}

bool WrittenRule_is_alone(const WrittenRule *rule, const Token *token) {
    return (token == rule->rhs.at || token[-1].kind == TOKEN_BAR) &&
           (token == &LAST(rule->rhs) || token[1].kind == TOKEN_BAR || token[1].kind == TOKEN_PREC);
}

bool Reading_chooses(Reading *r, ChoiceKind kind, const char *subject, Lean lean, Place place) {
    Choice question = {kind, subject, lean > 0, lean, place};
    const Choice *known = Choices_find(r->settled, &question);
    known = known ? known : Choices_find(r->asked, &question);
    if (known)
        return known->is_taken;
    const Choice *answer = Choices_find(r->answers, &question);
    question.is_taken = answer ? answer->is_taken : question.is_taken;
    PUSH(r->arena, r->asked, question);
    return question.is_taken;
}

const char *Reading_settled(const Reading *r, ChoiceKind kind) {
    FOR_EACH (const Choice, choice, r->settled)
        if (choice->kind == kind && choice->is_taken && Choices_find(r->settled, choice) == choice)
            return choice->subject;
    return NULL;
}

WrittenRule *Reading_add_rule(Reading *r, Token lhs) {
    PUSH(r->arena, r->rules, {.lhs = lhs, .number = NONE});
    Pool_intern_text(&r->left_sides, lhs.text);
    if (lhs.kind == TOKEN_ANGLED)
        Pool_intern_text(&r->angled_left_sides, lhs.text);
    return &LAST(r->rules);
}

const char *Reading_list(const Reading *r, Strings names) {
    enum { MOST_NAMED = 6 };
    const char *first =
        Text_join(r->arena, (Strings){names.at, MIN(names.count, MOST_NAMED), 0}, " ");
    return names.count <= MOST_NAMED
               ? first
               : Text_format(r->arena, _("%s and %u more"), first, names.count - MOST_NAMED);
}
