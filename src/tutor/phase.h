/* One phase of a method, such as FIRST or the item sets, as a table of functions. A function that
 * takes a view is called with one whose step lies in this phase. */
#ifndef LRTUTOR_TUTOR_PHASE_H
#define LRTUTOR_TUTOR_PHASE_H

#include "base/text.h"
#include "model/construction.h"
#include "tutor/method.h"
#include "tutor/shown.h"

typedef struct Quiz Quiz;

typedef struct Lesson Lesson;

/* How one kind of step is explained. */
typedef struct {
    const StepKind *kind;
    /* Says what the step does, and by which rule. */
    Line (*reason)(const View *v, Step step);
    /* Gives the facts that the step adds; of a large set, the first few. It may be NULL. */
    Facts (*adds)(const View *v, Step step);
} StepRule;

typedef struct Phase {
    const char *key;   /* as --phase names it; NULL for a phase without questions */
    const char *piece; /* as --only names what it prints */
    Line (*name)(const View *v);

    /* Tells whether the construction goes through this phase. NULL means that it always does. */
    bool (*is_needed)(const Construction *c);
    /* Runs the algorithm, which records one phase of the history. A parse's phase has none. */
    void (*build)(Construction *c);

    /* A row for each kind of step, the opening words first. A row without a kind ends it. */
    const StepRule *steps;
    Scene (*scene)(const View *v);

    /* Any of the rest may be left empty. */

    /* Draws the step as a diagram. */
    Sheet *(*diagram)(const View *v);
    bool is_about_diagram; /* so a slide shows that in place of the scene */
                           /* Gives the heading on paper, where that is more than the name. */
    Line (*title)(const View *v);
    /* Gives the viable prefix that the step is about, which is where a walk begins. */
    Symbols (*prefix)(const View *v);
    /* Gives the row of the table that the step is about, or NONE. */
    RowId (*row)(const View *v);
    /* Adds the phase's practice questions. */
    void (*ask)(Quiz *quiz);

    /* Prints the result, from a view of the last step. */
    void (*print)(Document *d, const View *v);
    bool prints_last_step; /* `print` says what the last step says */
    /* Prints the room for the result on a worksheet. */
    void (*print_blank)(Document *d, const View *v);
    /* Writes the result as members of the open JSON object. */
    void (*json)(Json *j, const View *v);

} Phase;

static inline bool Phase_has_key(const Phase *phase, const char *key) {
    return key && phase->key && Text_equal(phase->key, key);
}

#endif
