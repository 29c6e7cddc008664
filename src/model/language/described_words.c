#include "model/language/described_words.h"

/* Numbers stop growing here, so that no product overflows. */
static const int64_t LARGEST = 1000000000;

typedef struct {
    Arena *arena;
    const SetNotation *language;
    WordSets *words;
    const uint32_t *letters;
    uint32_t length;
    const SetClause *clause;
    int64_t reach;     /* the most that a variable is tried with */
    int64_t *values;   /* by variable: the number, or the length of the word */
    Symbols *contents; /* by variable: the word, as places among its letters */
    Symbols spelt;     /* a stack of the words that a condition is looking at */
    Symbols found;     /* all the words, end to end */
    uint32_t found_count;
} Search;

static const SetTerm *term_of(const Search *s, TermId id) {
    return &s->language->terms.at[id];
}

static int64_t bounded(int64_t number) {
    return MAX(MIN(number, LARGEST), -LARGEST);
}

// NOLINTBEGIN(misc-no-recursion): the reader limits the size of terms, and `length` that of words.

static int64_t number_of(Search *s, TermId id);

/* Gives -1 if an exponent is negative. */
static int64_t length_of(Search *s, TermId id) {
    const SetTerm *term = term_of(s, id);
    if (term->left == NONE)
        return term->kind == TERM_WORD ? s->values[term->value] : term->kind == TERM_LETTER;
    int64_t left = length_of(s, term->left);
    if (term->kind == TERM_REVERSE || left < 0)
        return left;
    int64_t right =
        term->kind == TERM_POWER ? number_of(s, term->right) : length_of(s, term->right);
    if (right < 0)
        return -1;
    return bounded(term->kind == TERM_POWER ? left * right : left + right);
}

/* Pushes the letters of the word. */
static void spell(Search *s, TermId id) {
    const SetTerm *term = term_of(s, id);
    uint32_t first = s->spelt.count;
    if (term->kind == TERM_LETTER) {
        PUSH(s->arena, s->spelt, term->value);
    } else if (term->kind == TERM_WORD) {
        FOR_EACH (const uint32_t, place, s->contents[term->value])
            PUSH(s->arena, s->spelt, s->clause->variables.at[term->value].letters.at[*place]);
    } else if (term->kind == TERM_CONCAT) {
        spell(s, term->left);
        spell(s, term->right);
    } else if (term->kind == TERM_REVERSE) {
        spell(s, term->left);
        if (s->spelt.count > first)
            Indices_reverse(&(Symbols){s->spelt.at + first, s->spelt.count - first, 0});
    } else if (term->kind == TERM_POWER && length_of(s, term->left) > 0) {
        for (int64_t times = number_of(s, term->right); times > 0 && s->words->work_left > 0;
             times--) {
            WordSets_spend(s->words, 1);
            spell(s, term->left);
        }
    }
}

static int64_t count_of(Search *s, const SetTerm *term) {
    uint32_t first = s->spelt.count;
    int64_t count = 0;
    for (spell(s, term->left); s->spelt.count > first;)
        count += POP(s->spelt) == term->value;
    return count;
}

static int64_t number_of(Search *s, TermId id) {
    const SetTerm *term = term_of(s, id);
    if (term->kind == TERM_LENGTH)
        return length_of(s, term->left);
    if (term->kind == TERM_COUNT)
        return count_of(s, term);
    if (term->left == NONE)
        return term->kind == TERM_NUMBER ? s->values[term->value] : term->value;
    int64_t left = number_of(s, term->left);
    int64_t right = number_of(s, term->right);
    if (term->kind == TERM_MOD)
        return right > 0 ? (left % right + right) % right : left;
    if (term->kind == TERM_TIMES)
        return bounded(left * right);
    return bounded(term->kind == TERM_PLUS ? left + right : left - right);
}

static bool are_one_word(Search *s, const SetTerm *term) {
    uint32_t first = s->spelt.count;
    spell(s, term->left);
    uint32_t size = s->spelt.count - first;
    spell(s, term->right);
    bool are_equal = s->spelt.count == first + 2 * size;
    for (uint32_t i = first; are_equal && i < first + size; i++)
        are_equal = s->spelt.at[i] == s->spelt.at[i + size];
    s->spelt.count = first;
    return are_equal;
}

static bool holds(Search *s, TermId id) {
    const SetTerm *term = term_of(s, id);
    if (term->kind == TERM_AND)
        return holds(s, term->left) && holds(s, term->right);
    if (term->kind == TERM_OR)
        return holds(s, term->left) || holds(s, term->right);
    if (term->kind == TERM_COMPARE_WORDS)
        return are_one_word(s, term) == (term->value == ORDER_EQUAL);
    int64_t difference = number_of(s, term->left) - number_of(s, term->right);
    if (difference == 0)
        return term->value & ORDER_EQUAL;
    return term->value & (difference < 0 ? ORDER_LESS : ORDER_GREATER);
}

static bool subtracts_variable(const Search *s, TermId id, bool is_subtracted) {
    const SetTerm *term = term_of(s, id);
    if (term->kind == TERM_CONSTANT)
        return false;
    if (term->right == NONE)
        return is_subtracted;
    return subtracts_variable(s, term->left, is_subtracted) ||
           subtracts_variable(s, term->right, is_subtracted || term->kind == TERM_MINUS);
}

/* Gives a length that the word keeps at least, however much the variables grow. */
static int64_t least_length_of(Search *s, TermId id) {
    const SetTerm *term = term_of(s, id);
    if (term->left == NONE)
        return length_of(s, id);
    int64_t left = least_length_of(s, term->left);
    if (term->kind == TERM_REVERSE)
        return left;
    if (term->kind == TERM_CONCAT)
        return left + least_length_of(s, term->right);
    int64_t times = subtracts_variable(s, term->right, false) ? 0 : number_of(s, term->right);
    return bounded(left * MAX(times, 0));
}

/* Counts on through the contents of all words, like an odometer. Gives false after the last. */
static bool next_contents(Search *s) {
    for (uint32_t variable = 0; variable < s->clause->variables.count; variable++) {
        FOR_EACH (uint32_t, place, s->contents[variable]) {
            *place = (*place + 1) % s->clause->variables.at[variable].letters.count;
            if (*place > 0)
                return true;
        }
    }
    return false;
}

static void try_contents(Search *s) {
    for (uint32_t variable = 0; variable < s->clause->variables.count; variable++) {
        bool is_word = s->clause->variables.at[variable].letters.count > 0;
        s->contents[variable].count = 0;
        for (int64_t i = 0; is_word && i < s->values[variable]; i++)
            PUSH(s->arena, s->contents[variable], 0);
    }
    do {
        WordSets_spend(s->words, 1 + s->length / 3);
        if (s->clause->condition != NONE && !holds(s, s->clause->condition))
            continue;
        spell(s, s->clause->pattern);
        FOR_EACH (const SymbolId, letter, s->spelt)
            PUSH(s->arena, s->found, *letter);
        s->spelt.count = 0;
        s->found_count++;
    } while (s->words->work_left > 0 && next_contents(s));
}

/* Tries all values of this variable and those after it, which are at their least on entry. */
static void try_values(Search *s, uint32_t variable) {
    if (variable == s->clause->variables.count) {
        if (length_of(s, s->clause->pattern) == s->length)
            try_contents(s);
        return;
    }
    for (; s->values[variable] <= s->reach && s->words->work_left > 0 &&
           least_length_of(s, s->clause->pattern) <= s->length;
         s->values[variable]++) {
        WordSets_spend(s->words, 1 + s->language->terms.count / 16);
        try_values(s, variable + 1);
    }
    s->values[variable] = s->clause->variables.at[variable].least;
}

/* Makes the set of what follows the first `depth` letters in these words, which it reorders. */
static WordSetId set_of(Search *s, Indices members, uint32_t depth) {
    if (members.count == 0 || depth == s->length)
        return members.count == 0 ? NO_WORDS : EMPTY_WORD;
    WordSets_spend(s->words, 1);
    WordSetId set = NO_WORDS;
    while (members.count > 0 && s->words->work_left > 0) {
        SymbolId letter = s->found.at[members.at[0] * s->length + depth];
        Indices alike = {members.at, 0, 0};
        FOR_EACH (uint32_t, member, members) {
            uint32_t word = *member;
            if (s->found.at[word * s->length + depth] != letter)
                continue;
            *member = alike.at[alike.count];
            alike.at[alike.count++] = word;
        }
        WordSetId rest = set_of(s, alike, depth + 1);
        WordSetId first = WordSets_letter(s->words, s->letters[letter]);
        set = WordSets_union(s->words, set, WordSets_concat(s->words, first, rest));
        members = (Indices){members.at + alike.count, members.count - alike.count, 0};
    }
    return set;
}

// NOLINTEND(misc-no-recursion)

/* The length of the word bounds most variables. Any other, like the k of n = 2k + 1, is tried up to
 * what the constants and factors can make of that length. */
static int64_t reach_of(const Search *s) {
    int64_t sum = 1;
    int64_t factor = 1;
    FOR_EACH (const SetTerm, term, s->language->terms) {
        if (term->kind == TERM_CONSTANT)
            sum = bounded(sum + term->value);
        if (term->kind == TERM_PLUS || term->kind == TERM_MINUS)
            sum = bounded(sum + s->length);
        if (term->kind == TERM_TIMES || term->kind == TERM_MOD) {
            const SetTerm *right = term_of(s, term->right);
            const SetTerm *constant = right->kind == TERM_CONSTANT ? right : term_of(s, term->left);
            factor = bounded(factor * MAX(constant->value, 1));
        }
    }
    return bounded((sum + s->length) * factor);
}

WordSetId DescribedWords_of_length(Arena *arena, const SetNotation *language, WordSets *words,
                                   const uint32_t *letters, uint32_t length) {
    Search s = {.arena = Arena_new(arena),
                .language = language,
                .words = words,
                .letters = letters,
                .length = length};
    s.reach = reach_of(&s);
    FOR_EACH (const SetClause, clause, language->clauses) {
        s.clause = clause;
        s.values = NEW_ARRAY(s.arena, int64_t, clause->variables.count + 1);
        s.contents = NEW_ARRAY(s.arena, Symbols, clause->variables.count + 1);
        for (uint32_t variable = 0; variable < clause->variables.count; variable++)
            s.values[variable] = clause->variables.at[variable].least;
        try_values(&s, 0);
    }
    Indices all = {0};
    for (uint32_t word = 0; word < s.found_count; word++)
        PUSH(s.arena, all, word);
    WordSetId set = set_of(&s, all, 0);
    Arena_free(s.arena);
    return set;
}
