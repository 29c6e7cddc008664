/* Regular expressions as trees. The nodes lie in postorder, so a subtree is a stretch of them that
 * ends at its root, and no walk needs recursion. */
#ifndef LRTUTOR_GRAMMAR_REGULAR_REGEX_H
#define LRTUTOR_GRAMMAR_REGULAR_REGEX_H

#include "base/vec.h"

enum { MAX_POSITIONS = 100000, MAX_REGEX_LEVELS = 1000 };

typedef uint32_t RegexId;
typedef uint32_t Letter; /* of an alphabet; on an edge, NONE stands for the empty string */

typedef enum {
    REGEX_NOTHING,
    REGEX_EMPTY,
    REGEX_LETTERS, /* any one of them */
    REGEX_CONCAT,
    REGEX_UNION,
    REGEX_STAR,
    REGEX_PLUS,
    REGEX_OPTION,
} RegexKind;

typedef struct {
    RegexKind kind;
    RegexId left; /* either operand may be NONE */
    RegexId right;
    Indices letters;
    const char *text; /* of a leaf */
} RegexNode;

typedef VEC(RegexNode) Regex;

/* Writes a subtree with no more brackets than it needs; of a large one, only the ends. */
const char *Regex_text(Arena *arena, const Regex *regex, RegexId root);

/* Writes a letter so that it reads back as that letter. */
const char *Regex_letter_text(Arena *arena, const char *letter);

#endif
