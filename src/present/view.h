/* What is being looked at, and how it is to be written. Every picture and sentence is a pure
 * function of a View, which is why a step looks the same however it was reached. */
#ifndef LRTUTOR_PRESENT_VIEW_H
#define LRTUTOR_PRESENT_VIEW_H

#include "present/fact.h"
#include "tutor/lesson.h"
#include "tutor/skill.h"

typedef enum {
    CHARSET_UNICODE,
    CHARSET_ASCII_SIGNS, /* ours are ASCII; the user's own text stays as it is */
    CHARSET_ASCII,       /* for a terminal that can show nothing else */
} Charset;

typedef enum { LIGHT_NONE, LIGHT_PREMISE, LIGHT_NEW } Light;

typedef struct View {
    Arena *arena;
    const Lesson *lesson;
    const Grammar *g;
    const Notation *notation;
    Charset charset;
    bool short_names;
    bool is_screen; /* on paper nothing is highlighted or cut short */
    bool has_keys;  /* the reader sits at the program, so advice names keys and not options */
    bool is_slide;  /* it is marked like a screen, but drawn like paper */
    uint32_t most;  /* members of a set that are shown */

    const Task *task;
    const Construction *c;
    Moment at;
    const Parse *parse;
    Facts premises;
    Fact cursor;           /* if there is one, it is marked in place of what is new */
    const Question *asked; /* nothing may give its answer away */
} View;

View View_make(Arena *arena, const Lesson *lesson, Charset charset);
View View_on_screen(View v);

/* Gives a view for writing the symbols of another grammar. */
View View_of_grammar(View v, const Grammar *g);

/* Gives the view of a step of the task, with the premises of what it adds. */
View View_at(View v, const Task *task, TaskStep step);
/* A finished construction, with nothing marked. */
View View_of(View v, const Construction *c);
/* Gives the same view, whose lines are made in another arena. */
View View_in(View v, Arena *arena);
/* The step at which the fact was born. */
TaskStep View_birth(const View *v, Fact fact);
/* Marks this fact and its premises, in place of what the step adds. */
void View_set_cursor(View *v, Fact fact);

/* Tells how the fact is to be marked. `is_new` says that this very step made it. */
Light View_light(const View *v, Fact fact, bool is_new);

/* Gives the step of the construction, which during a parse is its last. */
static inline Step View_step(const View *v) {
    return History_at(&v->c->history, v->at.step);
}

/* Gives the step that is being shown, whether it is the construction's or a parse's. */
static inline Step View_own_step(const View *v) {
    return v->parse ? History_at(&v->parse->history, v->at.move) : View_step(v);
}

/* True if a fact with this birth is the news of this very step. */
static inline bool View_is_news(const View *v, StepId born) {
    return born == v->at.step && !v->at.is_finished && !v->asked;
}

/* Gives the last of these steps. While a question is asked, nothing may look that far ahead. */
static inline StepId View_end_of(const View *v, Range steps) {
    return v->asked ? v->at.step : steps.end - 1;
}

/* Gives the row of the phase's table that explains the step being shown. */
const StepRule *View_rule(const View *v);

/* Gives the facts that the step being shown adds. */
Facts View_added(const View *v);
/* Gives the view of the last step of one phase of one of the task's parses. */
View View_of_parse(View v, uint32_t parse, uint32_t phase);

#endif
