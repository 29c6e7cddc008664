#include "read/work/grammar_copy.h"

#include <string.h>

#include "read/text/spellings.h"

/* Reads "(1) E -> T", "2. E -> E + T" or several of those, and nothing else. */
static bool read_line(Writing s, Indices *numbers) {
    enum { HIGHEST = 2 * MAX_PRODUCTIONS };
    Indices pairs = {0};
    for (uint32_t number = 0; !Writing_at_end(&s);) {
        Writing_take(&s, "(");
        Writing_take_word(&s, (const char *const[]){"r", "p", NULL});
        if (!Writing_number(&s, &number) || number > HIGHEST)
            return false;
        s.at += strspn(s.at, ".):");
        PUSH(s.arena, pairs, number);
        PUSH(s.arena, pairs, Writing_production(&s));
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

static bool has_dot(Writing s, const char *text) {
    const char *stop = Grammar_find(s.g, ".") == NONE ? strchr(text, '.') : NULL;
    return (stop && stop[1] != '.' && (stop[1] || stop[-1] == ' ')) ||
           Text_has_any(text, (const char *const[]){"•", "·", "∙", "●", "⋅", NULL});
}

/* Tells whether the line is "2. A -> anything", or goes on with such a rule after a bar. */
static bool is_rule(Writing s, bool follows_rule) {
    if (Text_starts_any(s.at, BARS) > 0 || Writing_take_arrow(&s))
        return follows_rule;
    s.at += strspn(s.at, " (0123456789.):-*");
    s.at += strcspn(s.at, " ,;-=:→⟶⇒");
    return Writing_take_arrow(&s) && !has_dot(s, s.at);
}

/* In an LL table, the second production of a cell may stand below the first. */
static bool may_be_in_table(const PaperLine *line) {
    enum { LEAST_INDENT = 9, LEAST_COLUMNS = 5 };
    return line->is_aligned ? line->cells.at[0].span.first >= LEAST_INDENT
                            : line->cells.count >= LEAST_COLUMNS;
}

Indices GrammarCopy_read(Writing s, Paper *paper) {
    Indices numbers = {0};
    FOR_EACH (PaperLine, line, *paper) {
        if (!PaperLine_is_free(line) || !*line->plain)
            continue;
        s.at = line->plain;
        bool follows_rule = line > paper->at && line[-1].content == CONTENT_WORKING;
        bool follows_row = line > paper->at && line[-1].cells.count > 1 && !follows_rule;
        if (read_line(s, &numbers) ||
            (is_rule(s, follows_rule) && !(follows_row && may_be_in_table(line))))
            line->content = CONTENT_WORKING;
    }
    for (ProductionId p = 1; p < s.g->productions.count; p++)
        if (Indices_find(&numbers, p) == NONE)
            return (Indices){0};
    if (numbers.count > 0 && numbers.at[0] == NONE)
        numbers.at[0] = 0;
    return numbers;
}
