#include "read/work/leftovers.h"

#include "read/markup/flat_text.h"
#include "read/work/set_statements.h"

/* Fewer symbols and numbers than this, in lines that follow each other, are a remark. */
enum {
    LEAST_WORDS_OF_PROSE = 5,
    LEAST_ATOMS_OF_WORK = 10,
    ATOMS_FOR_A_WORD = 2,
    LEAST_CELLS_OF_A_ROW = 3
};

/* What a line is made of. */
typedef struct {
    uint32_t atoms; /* symbols, numbers and actions */
    uint32_t words;
} Texture;

static bool is_made_of_symbols(Writing s, const char *word) {
    for (s.at = word; *s.at;)
        if (Writing_symbol(&s) == NONE)
            return false;
    return true;
}

static Texture texture_of(Writing s) {
    enum { FIRST_IDEOGRAPH = 0x2E80 };
    Texture t = {0};
    while (!Writing_at_end(&s)) {
        const char *word = Writing_word(&s);
        bool is_ideographic = word && Text_peek(word) >= FIRST_IDEOGRAPH;
        bool is_atom =
            word ? !is_ideographic && (Text_length(word) == 1 || is_made_of_symbols(s, word))
                 : Writing_number(&s, &(uint32_t){0}) || Writing_symbol(&s) != NONE;
        if (is_atom)
            t.atoms++;
        else if (!word)
            Text_next(&s.at);
        else
            t.words += is_ideographic ? (Text_length(word) + 1) / 2 : 1;
    }
    return t;
}

static bool has_item(Writing s) {
    for (; !Writing_at_end(&s); Text_next(&s.at))
        if (Writing_item(&s) != NONE)
            return true;
    return false;
}

/* Tells whether the line speaks of one cell, as in "M[A, b] holds A → b and A → ε". */
static bool names_a_cell(Writing s) {
    s.at += strspn(s.at, " -–*");
    const char *comma = Writing_word(&s) && *s.at == '[' ? strchr(s.at, ',') : NULL;
    return comma && strchr(comma, ']') && !strstr(comma, "] =") && !strstr(comma, "]=");
}

static bool is_row(const PaperLine *line) {
    return !line->is_aligned && line->cells.count >= LEAST_CELLS_OF_A_ROW;
}

static Content content_of(Writing s, const PaperLine *line, Texture t) {
    static const char *const BRANCHES[] = {"┌", "┴", "┼", "└", "├", NULL};
    static const char *const ALGEBRA[] = {"∩", "∪", "⊆", "⊂", "∈", "∉", "≠", NULL};
    s.at = line->plain;
    if (strstr(s.at, PICTURE_SIGN))
        return CONTENT_PICTURE;
    if (line->content != CONTENT_NONE)
        return line->content;
    if (!s.at[strspn(s.at, (char[]){*s.at, '\0'})] || Text_has_any(s.at, BRANCHES) ||
        Text_has_any(s.at, ALGEBRA) ||
        (is_row(line) ? t.words > LEAST_CELLS_OF_A_ROW * line->cells.count
                      : t.atoms < 2 || t.atoms < ATOMS_FOR_A_WORD * t.words ||
                            t.words >= LEAST_WORDS_OF_PROSE))
        return CONTENT_NONE;
    if (SetStatements_are_named_in(s) || names_a_cell(s))
        return CONTENT_WORKING;
    if (has_item(s))
        return CONTENT_ITEMS;
    if (strchr(s.at, '{'))
        return CONTENT_SETS;
    return line->cells.count >= LEAST_CELLS_OF_A_ROW ? CONTENT_TABLE : CONTENT_OTHER;
}

typedef struct {
    Arena *arena;
    Leftovers sorted;
    Leftover open;
    uint32_t atoms;
} Sorter;

static void end_block(Sorter *s) {
    if (s->atoms >= LEAST_ATOMS_OF_WORK)
        PUSH(s->arena, s->sorted.work, s->open);
    else
        FOR_EACH (const uint32_t, line, s->open.lines)
            PUSH(s->arena, s->sorted.prose, *line);
    s->open = (Leftover){0};
    s->atoms = 0;
}

Leftovers Leftovers_sort(Writing writing, const Paper *paper) {
    Sorter s = {.arena = writing.arena};
    for (uint32_t number = 0; number < paper->count; number++) {
        const PaperLine *line = &paper->at[number];
        if (!*line->plain)
            continue;
        Texture t = line->is_taken ? (Texture){0} : texture_of(Writing_at(writing, line->plain));
        Content content = line->is_taken ? CONTENT_NONE : content_of(writing, line, t);
        bool is_certain = line->content > CONTENT_WORKING || content == CONTENT_PICTURE;
        if (content <= CONTENT_WORKING ||
            (content != s.open.content &&
             (is_certain || s.open.content == CONTENT_PICTURE || s.open.content == CONTENT_TRACE)))
            end_block(&s);
        if (content <= CONTENT_WORKING && !line->is_taken)
            PUSH(s.arena, s.sorted.prose, number);
        if (content <= CONTENT_WORKING)
            continue;
        s.open.content = s.open.content == CONTENT_NONE || s.open.content == CONTENT_OTHER
                             ? content
                             : s.open.content;
        s.atoms +=
            is_certain
                ? LEAST_ATOMS_OF_WORK
                : MAX(t.atoms, is_row(line) && t.atoms > 0 ? Grid_count_words(line->cells) : 0);
        PUSH(s.arena, s.open.lines, number);
    }
    end_block(&s);
    Indices_sort(&s.sorted.prose);
    return s.sorted;
}
