/* A course's way of writing things down. */
#ifndef LRTUTOR_READ_NOTATION_H
#define LRTUTOR_READ_NOTATION_H

#include "base/file.h"
#include "read/sentence.h"

typedef enum { LOOKAHEADS_COMMA, LOOKAHEADS_SEMICOLON } LookaheadStyle;
typedef enum { TRACE_COLUMNS, TRACE_TRIPLES, TRACE_TWO_STACKS } TraceStyle;

typedef struct {
    const char *end;
    const char *empty;
    const char *dot;
    const char *state;
    LookaheadStyle lookaheads;
    uint32_t first_number;
    bool long_actions;
    bool lr0_by_state;
    bool ll_by_lookahead;
    TraceStyle trace;
    bool separate_goto;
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
