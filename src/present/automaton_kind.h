/* How a method's automaton is shown, as a table of functions. */
#ifndef LRTUTOR_PRESENT_AUTOMATON_KIND_H
#define LRTUTOR_PRESENT_AUTOMATON_KIND_H

#include "present/document.h"

typedef struct AutomatonKind {
    Line (*state)(const View *v, const Automaton *a, StateId state);
    Line (*item)(const View *v, const Automaton *a, ItemId item);
    Line (*edge)(const View *v, SymbolId symbol);
    /* Shows a state with its items and its edges. */
    Sheet *(*sheet)(const View *v, StateId state);
    /* Writes the states that a string of symbols leads through. */
    Line (*path)(const View *v, Indices path, Symbols prefix);
    /* Explains a viable prefix, and gives the limit that it met, if any. */
    Stop (*explain_prefix)(Document *d, const View *v, Symbols prefix);
} AutomatonKind;

#endif
