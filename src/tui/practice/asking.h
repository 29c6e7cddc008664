/* One question of practice after another: its answer, its hints and what is said about it. */
#ifndef LRTUTOR_TUI_PRACTICE_ASKING_H
#define LRTUTOR_TUI_PRACTICE_ASKING_H

#include "tui/core/app.h"
#include "tui/practice/row_filling.h"
#include "tutor/practice/practice.h"

/* One layer serves both modes. */
typedef struct {
    Layer layer;
    const Mode *score_mode; /* which follows the last question */
    Arena *arena;           /* of `practice`, which is made anew for each task */
    Practice *practice;
    uint32_t question;
    const char *phase; /* the key of the one that is practised, or NULL for all */
    bool asks_all;     /* also what was answered before */
    uint32_t hints;
    bool has_missed; /* once, and may try again */
    bool is_answered;
    bool has_stray_keys;   /* since it was answered, so a space or a q is part of a text */
    uint32_t review_round; /* how many skills a review has asked for before this one */
    Line feedback;
    bool has_warned;
    RowFilling row; /* its editor holds the typed answer to any question */
} Practising;

extern const Mode ASKING_MODE;

static inline Practising *Practising_of(const App *app) {
    return (Practising *)app->top;
}

/* Asks the first question that is due from this one on, or shows the score. */
void Asking_from(App *app, uint32_t from);
/* Tells the student, once, if the progress cannot be kept. */
void Asking_warn_once(App *app);

#endif
