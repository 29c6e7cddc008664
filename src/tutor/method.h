/* A parsing method, as a table of functions. src/topics defines one for each method, and the
 * general code asks the table where it would otherwise ask which method it has. */
#ifndef LRTUTOR_TUTOR_METHOD_H
#define LRTUTOR_TUTOR_METHOD_H

#include "model/parse/parse.h"
#include "tutor/shown.h"

typedef struct Task Task;
typedef struct TableKind TableKind;
typedef struct AutomatonKind AutomatonKind;
typedef struct Recipe Recipe;

enum { MOST_PHASES = 9 };

/* What a file must have for a method to work on it. */
typedef enum {
    NEEDS_GRAMMAR,
    NEEDS_EXPRESSION,
    NEEDS_MACHINE,
    NEEDS_TOKENS,
    NEEDS_DEFINITION
} Needs;

typedef struct Method {
    const char *key;        /* as options and files write it: "slr1" */
    const char *aliases[3]; /* other spellings, in small letters and without brackets */
    const char *name;       /* as scripts and files get it: "SLR(1)" */
    const char *title;      /* as people read it, if that is not `name` */
    const char *class_name; /* of the grammars that it can parse, if that is not `name` */
    const char *group;      /* its heading in the menu, if it is the first under that */
    const char *about;      /* a few words for the menu */
    uint32_t k;             /* the number of symbols of lookahead */
    MethodFamily family;
    Needs needs;
    bool reads_text; /* its input is not cut into terminals first */
    bool top_down;
    bool lacks_zero;       /* it has no use for production 0 */
    bool takes_forms;      /* its input may hold nonterminals */
    bool asks_for_grammar; /* the student writes one, for the same language */
    bool hides_grammar;    /* the student must not see the lesson's */

    /* The size of a private struct whose first member is the Construction, or 0 if there is none. A
     * family has one. */
    size_t size;
    /* Settles how the phases are to work. It may be NULL. */
    void (*prepare)(Construction *c);
    const Phase *phases[MOST_PHASES];
    /* Parses a sentence, with a history that has at most these phases, in this order. */
    const Parse *(*parse)(Arena *arena, const Construction *c, ParseRequest request);
    const Phase *parse_phases[MOST_PHASES];

    /* Says what a student has to do. */
    Line (*assignment)(const View *v, const Task *task);
    /* Sums the view's construction up. */
    Line (*verdict)(const View *v);

    /* Any of the rest may be left empty, which turns off the keys and options that need it. */
    const TableKind *table;
    /* The method whose table this one builds on the way to something else. */
    const Method *built_on;
    /* The parts of a student's answer, in the order in which they are marked, up to a NULL. */
    const PartKind *const *parts;
    const AutomatonKind *automaton;
    /* Writes the parser as a C program. Gives NULL, or why there is none. */
    const char *(*write_program)(FILE *out, const View *v);
    bool recovers;         /* its parser can go on after an error */
    const Recipe *recipe;  /* for new exercises */
    const char *stronger;  /* the key of the method to try next against a conflict */
    bool is_cheap;         /* it needs no more states than LR(0) */
    const char *neighbour; /* the key of the method that is most worth comparing it with */
    const char *surplus;   /* a sentence on why it has entries that a stronger method lacks */
} Method;

/* Gives a construction in which no phase has run yet, but it is settled how they will. */
Construction *Method_prepare(Arena *arena, const Method *method, const Grammar *g,
                             BuildOptions options);

const Construction *Method_build(Arena *arena, const Method *method, const Grammar *g,
                                 BuildOptions options);

/* Names the class of the grammars that have no conflict under the method. */
const char *Method_class(const Method *method);

const char *Method_title(const Method *method);

/* Gives the method that the construction's table is named after. */
static inline const Method *Method_of_table(const Method *method) {
    return method->built_on ? method->built_on : method;
}

/* Tells whether its work is a table or a trace, which can be printed blank or as CSV. */
bool Method_has_grids(const Method *method);

#endif
