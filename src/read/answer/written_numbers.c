#include "read/answer/written_numbers.h"

#include <string.h>

/* Reads "(1) E -> T", "2. E -> E + T" or several of those, and nothing else. */
static bool read_line(Scanner s, Indices *numbers) {
    enum { HIGHEST = 2 * MAX_PRODUCTIONS };
    Indices pairs = {0};
    for (uint32_t number = 0; !Scanner_at_end(&s);) {
        Scanner_take(&s, "(");
        Scanner_take_word(&s, (const char *const[]){"r", "p", NULL});
        if (!Scanner_number(&s, &number) || number > HIGHEST)
            return false;
        s.at += strspn(s.at, ".):");
        PUSH(s.arena, pairs, number);
        PUSH(s.arena, pairs, Scanner_production(&s));
        if (LAST(pairs) == NONE)
            return false;
        s.at += strspn(s.at, " ,;");
    }
    for (uint32_t i = 0; i < pairs.count; i += 2) {
        while (numbers->count <= pairs.at[i])
            PUSH(s.arena, *numbers, NONE);
        numbers->at[pairs.at[i]] = pairs.at[i + 1];
    }
    return pairs.count > 0;
}

Indices WrittenNumbers_read(Scanner s, Paper *paper) {
    Indices numbers = {0};
    FOR_EACH (PaperLine, line, *paper)
        if (!line->is_taken)
            line->is_taken = read_line(Scanner_at(s, line->plain), &numbers);
    for (ProductionId p = 1; p < s.g->productions.count; p++)
        if (Indices_find(&numbers, p) == NONE)
            return (Indices){0};
    if (numbers.count > 0 && numbers.at[0] == NONE)
        numbers.at[0] = 0;
    return numbers;
}
