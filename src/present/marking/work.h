/* A student's work: a typed value for each part of each task. Finders fill it from a paper, and
 * know nothing of marks. Markers read it, and know nothing of the paper. */
#ifndef LRTUTOR_PRESENT_MARKING_WORK_H
#define LRTUTOR_PRESENT_MARKING_WORK_H

#include "present/line.h"
#include "present/marking/marks.h"
#include "read/work/written_derivation.h"
#include "read/work/written_sets.h"
#include "read/work/written_states.h"
#include "read/work/written_table.h"
#include "read/work/written_trace.h"
#include "read/work/written_verdict.h"

typedef struct Finder Finder;
typedef struct Marking Marking;
typedef struct PartForm PartForm;

/* A cell of a grid that cannot be read. */
typedef struct {
    Spot at;
    const char *text;
} Garbled;

/* One member of the set in one place: of Earley's sets, or of a triangle's or a matrix's cells. */
typedef struct {
    uint32_t place;
    Part part;
    Fact fact; /* of a finding that is right */
} Finding;

typedef VEC(Finding) Findings;

typedef struct {
    Findings findings;
    Indices places; /* that are answered, if only with an empty set */
    Indices lines;
} WrittenFindings;

typedef struct {
    const PartKind *kind;
    uint32_t task;
    uint32_t parse; /* NONE for a part of the construction */
    PartStatus status;
    Indices lines;    /* of the paper */
    Line place;       /* names those lines, and why they cannot be read if that is known */
    bool is_doubtful; /* more of it may stand in lines that were not read */
    const char *tag;  /* of the grid that it was read from, with nothing guessed; or NULL */
    Sources sources;
    VEC(Garbled) garbled;
    union {
        const WrittenSet *sets; /* by subject */
        WrittenCollections collections;
        const WrittenTable *table;
        Saying verdict;
        WrittenTrace trace;
        WrittenDerivations derivations;
        WrittenFindings findings;
        const Lesson *grammar;
        const Machine *machine;
        Strings texts;
    };
} WorkPart;

typedef struct {
    VEC(WorkPart) parts;
    Lines assumed; /* conventions, which are no mistakes */
    Lines passed_over;
    bool is_blank;   /* it is a worksheet with nothing filled in */
    bool is_of_form; /* so every part is expected */
} Work;

/* What a part earns, in any unit. */
typedef struct {
    double right;
    double followed; /* wrong, but rightly drawn from earlier work */
    double total;
    double trust;   /* in that earlier work, from 0 to 1 */
    bool is_unsure; /* so little fits that the part may have been misread */
} Credit;

/* A kind of part, as a table of functions. Each gets the view of its construction or parse. */
typedef struct PartKind {
    const char *key; /* as %weight names it */
    uint32_t weight;
    Content content; /* of lines that may be meant for it */
    bool is_of_parse;
    bool is_optional; /* it is marked if it is there, and never missed */
    Line (*name)(const View *v);
    /* Tells whether the task has this part. NULL means that it always has. */
    bool (*is_asked)(const View *v);
    /* Takes the part's lines and sets its value, or leaves it absent. */
    void (*find)(Finder *f, const View *v, WorkPart *part);
    /* Adds the mistakes of a part that was read. It is NULL for work that is only passed over. */
    Credit (*mark)(Marking *m, const View *v, const WorkPart *part);
    const PartForm *form; /* how it is written in a grid; NULL if it has no place there */
} PartKind;

/* Gives its weight in this lesson. */
uint32_t PartKind_weight(const PartKind *kind, const Lesson *lesson);

/* Gives the view that the functions of the part's kind take. */
View WorkPart_view(const WorkPart *part, const View *whole);

/* Adds a convention of the student's to the list, unless it is there. */
void Work_assume(const View *v, Lines *assumed, Line convention);

#endif
