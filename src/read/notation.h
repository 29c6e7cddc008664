/* A course's way of writing things down. */
#ifndef LRTUTOR_READ_NOTATION_H
#define LRTUTOR_READ_NOTATION_H

#include "base/file.h"
#include "read/sentence.h"

typedef enum { LOOKAHEADS_COMMA, LOOKAHEADS_SEMICOLON, LOOKAHEADS_BRACES } LookaheadStyle;
typedef enum { ACTIONS_SHORT, ACTIONS_LONG, ACTIONS_PRODUCTIONS } ActionStyle;
typedef enum { TRACE_COLUMNS, TRACE_TRIPLES, TRACE_TWO_STACKS } TraceStyle;
typedef enum { STACK_MIXED, STACK_SEPARATE, STACK_SYMBOLS } StackStyle;
typedef enum { COLUMNS_FIRST_USE, COLUMNS_DECLARED, COLUMNS_ALPHABETICAL } ColumnOrder;

typedef enum {
    AUGMENT_ADDED,   /* S' -> S */
    AUGMENT_MARKED,  /* S' -> S $, and the parser accepts before the marker */
    AUGMENT_SHIFTED, /* S' -> S $, and it shifts the marker first */
    AUGMENT_NONE,
} Augmenting;

typedef struct {
    const char *end;
    const char *empty;
    const char *dot;
    const char *state; /* it may be empty */
    const char *shift;
    const char *accept;
    LookaheadStyle lookaheads;
    ActionStyle actions;
    TraceStyle trace;
    StackStyle stack;
    ColumnOrder columns;
    Augmenting augment;
    uint32_t first_number;
    uint32_t first_state;
    bool depth_first;
    bool lettered_gotos;
    bool nullable_apart;
    bool lr0_by_state;
    bool ll_by_lookahead;
    bool separate_goto;
    bool top_last; /* on an LL stack */
    bool shows_matched;
    bool numbers_moves;
    bool hides_output;
    bool says_leading; /* and TRAILING, for FIRSTVT and LASTVT */
} Notation;

/* The notation of the Dragon Book, in which every other starts. */
Notation Notation_default(void);
/* Takes "KEY VALUE" or "KEY=VALUE". */
void Notation_set(Arena *arena, Notation *notation, Phrase setting, Diagnostics *diagnostics);
void Notation_read(Arena *arena, Notation *notation, const char *file, Bytes bytes,
                   Diagnostics *diagnostics);
/* "KEY VALUE" for each key that is not as in the default. */
Strings Notation_settings(Arena *arena, const Notation *notation);
/* Gives the end marker, the empty string and the dot signs that are not symbols of the grammar. */
Notation Notation_fit(Arena *arena, Notation notation, const Grammar *g);

static inline SentenceSyntax Notation_syntax(const Notation *notation, const Grammar *g,
                                             SentenceKind kind) {
    return (SentenceSyntax){g, notation->end, notation->empty, kind};
}

#endif
