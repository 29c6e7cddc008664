#include "read/grammar/reading.h"

#include "base/text.h"

#include <string.h>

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
