#include "base/natural.h"

#include "base/text.h"

enum { BASE = 1000000000 };

void Natural_add_product(Arena *arena, Natural *sum, Natural a, Natural b) {
    while (sum->count < a.count + b.count)
        PUSH(arena, *sum, 0);
    for (uint32_t i = 0; i < a.count; i++) {
        uint64_t carry = 0;
        for (uint32_t j = 0; j < b.count || carry > 0; j++) {
            if (i + j == sum->count)
                PUSH(arena, *sum, 0);
            carry += sum->at[i + j] + (j < b.count ? (uint64_t)a.at[i] * b.at[j] : 0);
            sum->at[i + j] = (uint32_t)(carry % BASE);
            carry /= BASE;
        }
    }
    while (sum->count > 0 && LAST(*sum) == 0)
        sum->count--;
    Budget_spend(Arena_budget(arena), 1 + (uint64_t)a.count * b.count / 16);
}

const char *Natural_text(Arena *arena, Natural number) {
    Buffer text = Buffer_make(arena);
    Buffer_add(&text, Text_number(arena, number.count > 0 ? POP(number) : 0));
    while (number.count > 0)
        Buffer_add(&text, Text_format(arena, "%09u", POP(number)));
    return Buffer_text(&text);
}
