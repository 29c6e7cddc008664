/* Reads regular expressions, as textbooks write them or as flex does. */
#ifndef LRTUTOR_READ_REGULAR_PATTERN_H
#define LRTUTOR_READ_REGULAR_PATTERN_H

#include "grammar/regular/subject.h"
#include "read/text/phrase.h"

typedef struct {
    const char *name;
    Phrase pattern;
} PatternDefinition;

/* The patterns of one scanner are read into one forest. */
typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Regex regex; /* the `letters` of a leaf hold the first and the last character of each stretch */
    Indices roots;
    uint32_t positions;
    VEC(PatternDefinition) definitions;
    bool ignores_case;
} Patterns;

/* Reads one pattern of flex up to a space, and gives what follows it; or NULL after an error. What
 * is not modelled is named in `unmodelled`, and the pattern is then not added. */
const char *Pattern_read(Patterns *patterns, Phrase phrase, const char **unmodelled);

/* Gives NULL if there are errors. */
const Expression *Pattern_read_expression(Arena *arena, Phrase phrase, Diagnostics *diagnostics);

#endif
