/* What is being looked at, and how it is to be written. Every picture and sentence is a pure
 * function of a View, which is why a step looks the same however it was reached. */
#ifndef LRTUTOR_PRESENT_VIEW_H
#define LRTUTOR_PRESENT_VIEW_H

#include "model/why.h"
#include "tutor/lesson.h"
#include "tutor/question.h"

typedef enum {
    CHARSET_UNICODE,
    CHARSET_ASCII_SIGNS, /* ours are ASCII; the user's own text stays as it is */
    CHARSET_ASCII,       /* for a terminal that can show nothing else */
} Charset;

typedef enum { MARK_NONE, MARK_PREMISE, MARK_NEW } Mark;

typedef struct {
    Arena *arena;
    const Lesson *lesson;
    const Grammar *g;
    const Notation *notation;
    Charset charset;
    bool short_names;
    uint32_t width; /* of the screen; NONE on paper, where nothing is marked or cut short */
    uint32_t height;
    uint32_t most; /* members of a set that are shown */

    const Task *task;
    const Construction *c;
    Moment at;
    const Parse *parse;
    Facts premises;
    Fact cursor;           /* if there is one, it is marked in place of what is new */
    const Question *asked; /* nothing may give its answer away */
} View;

View View_make(Arena *arena, const Lesson *lesson, Charset charset);
/* The same view for a screen of this size. */
View View_on_screen(View v, uint32_t width, uint32_t height);
View View_at(View v, const Task *task, TaskStep step);
/* A finished construction, with nothing marked. */
View View_of(View v, const Construction *c);
View View_in(View v, Arena *arena);
/* The step at which the fact was born. */
TaskStep View_birth(const View *v, Fact fact);
void View_set_cursor(View *v, Fact fact);

Mark View_mark(const View *v, Fact fact, bool is_new);

static inline bool View_is_screen(const View *v) {
    return v->width != NONE;
}

static inline Step View_step(const View *v) {
    return History_at(&v->c->history, v->at.step);
}

/* True if a fact with this birth is the news of this very step. */
static inline bool View_is_news(const View *v, StepId born) {
    return born == v->at.step && v->at.phase != PHASE_PARSE && !v->asked;
}

static inline StepId View_phase_end(const View *v, Phase phase) {
    return v->asked ? v->at.step : v->c->history.phases[phase].end - 1;
}

#endif
