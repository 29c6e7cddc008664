#include "base/natural.h"

#include "base/text.h"

enum { DIGIT_BITS = 32, BILLION = 1000000000 };

void Natural_add_product(Arena *arena, Natural *sum, Natural a, Natural b) {
    while (sum->count < a.count + b.count)
        PUSH(arena, *sum, 0);
    for (uint32_t i = 0; i < a.count; i++) {
        uint32_t *digit = sum->at + i;
        uint64_t carry = 0;
        for (uint32_t j = 0; j < b.count; j++) {
            carry += digit[j] + (uint64_t)a.at[i] * b.at[j];
            digit[j] = (uint32_t)carry;
            carry >>= DIGIT_BITS;
        }
        for (uint32_t at = i + b.count; carry > 0; at++) {
            if (at == sum->count)
                PUSH(arena, *sum, 0);
            carry += sum->at[at];
            sum->at[at] = (uint32_t)carry;
            carry >>= DIGIT_BITS;
        }
    }
    while (sum->count > 0 && LAST(*sum) == 0)
        sum->count--;
    Budget_spend(Arena_budget(arena), 1 + (uint64_t)a.count * b.count / 16);
}

/* Divides the number by a billion, and gives the remainder. */
static uint32_t take_nine_decimals(Natural *number) {
    uint64_t rest = 0;
    for (uint32_t i = number->count; i-- > 0;) {
        rest = rest << DIGIT_BITS | number->at[i];
        number->at[i] = (uint32_t)(rest / BILLION);
        rest %= BILLION;
    }
    while (number->count > 0 && LAST(*number) == 0)
        number->count--;
    return (uint32_t)rest;
}

const char *Natural_text(Arena *arena, Natural number) {
    number.at = Arena_copy(arena, number.at, number.count * sizeof *number.at);
    Indices groups = {0};
    do
        PUSH(arena, groups, take_nine_decimals(&number));
    while (number.count > 0);
    Buffer text = Buffer_make(arena);
    Buffer_add(&text, Text_number(arena, POP(groups)));
    while (groups.count > 0)
        Buffer_add(&text, Text_format(arena, "%09u", POP(groups)));
    return Buffer_text(&text);
}
