/* The NFA of items, as a list and as a drawing. Its states are numbered as they are made. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_NFA_SHEET_H
#define LRTUTOR_TOPICS_AUTOMATON_NFA_SHEET_H

#include "present/figure.h"

typedef struct {
    StepId first; /* the step of state 0 */
    uint32_t count;
    uint32_t *numbers; /* by core; NONE if it cannot be reached */
} Nfa;

/* Its id is the state. */
extern const FactKind NFA_FACT;

Nfa Nfa_of(const View *v);
Line Nfa_state_name(const View *v, uint32_t state);
/* Names the states of these items. */
Line Nfa_state_list(const View *v, const Nfa *nfa, Indices cores);
/* Lists the states that are found so far, with those of these items lit up. */
Sheet *NfaSheet_make(const View *v, Indices lit);
/* Gives the drawing, or the list if there is too much to draw. */
Sheet *NfaSheet_diagram(const View *v);
Figure NfaSheet_figure(const View *v, Drawing drawing);

#endif
