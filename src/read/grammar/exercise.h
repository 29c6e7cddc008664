/* An exercise file: a grammar, written in any of the usual ways, with its tasks. */
#ifndef LRTUTOR_READ_GRAMMAR_EXERCISE_H
#define LRTUTOR_READ_GRAMMAR_EXERCISE_H

#include "grammar/regular/subject.h"
#include "grammar/set_notation.h"
#include "read/text/phrase.h"

typedef enum { SYMBOLS_GUESS, SYMBOLS_SPACED, SYMBOLS_COMPACT } SymbolStyle;

/* The user's word against the reader's guesses. Each text may be NULL. */
typedef struct {
    SymbolStyle symbols;
    const char *epsilon;
    const char *start;
    const char *encoding;
    bool ebnf;
    const char *dialect;
    Strings choices; /* each as --read takes it */
} ReadOptions;

typedef struct {
    Phrase method;
    Phrase target;     /* of a task to rewrite the grammar */
    bool is_no_method; /* its first word is derive, rewrite or design */
    Phrase sentence;   /* with a NULL text where there is none */
    Strings notes;
    Strings asks; /* by %ask: they go on a worksheet too, as notes do not */
} WrittenTask;

/* How much one part of an answer counts. */
typedef struct {
    const char *part;
    uint32_t weight;
} Weight;

/* A step at which a clicker stops. Both count from 1. */
typedef struct {
    uint32_t task;
    uint32_t step;
} LectureStop;

/* A convention that the reader settled by itself. */
typedef struct {
    const char *reading;
    const char *overrule;
} Guess;

/* One side of a doubt. */
typedef struct {
    const char *reading;
    const char *choice; /* that settles it so, as --read takes it */
    Strings rules;      /* that the other side lacks */
} DoubtSide;

/* Two readings that fit the file about equally well. The first is the one in use. */
typedef struct {
    Place place;
    DoubtSide sides[2];
} Doubt;

typedef struct {
    const char *text;  /* of the file, decoded */
    const char *title; /* or NULL */
    Phrase notation;
    Phrases settings; /* each "KEY VALUE" */
    VEC(WrittenTask) tasks;
    Strings notes;  /* that no task follows */
    Strings asks;   /* likewise */
    Phrases states; /* each "METHOD NUMBER PREFIX" */
    VEC(Weight) weights;
    VEC(LectureStop) stops;
    Strings declared; /* the names of symbols, in the order in which the file lists them */
    bool resolves;
    bool recovers;
    bool items_by_nfa;
    bool is_generated;
    VEC(Guess) guesses;
    VEC(Doubt) doubts;           /* that are close enough to ask about */
    Subjects subjects;           /* with a machine, `g` is its right-linear grammar */
    const SetNotation *language; /* of its design task, or NULL */
    bool lacks_grammar;          /* the file has no productions, so `g` only names the letters */
    const Grammar *g;
} Exercise;

#endif
