/* The parts of the parser's configuration after a move, each cut to a width. */
#ifndef LRTUTOR_TOPICS_TRACE_CONFIGURATION_H
#define LRTUTOR_TOPICS_TRACE_CONFIGURATION_H

#include "present/line.h"

typedef enum { WHOLE_STACK, ONLY_STATES, ONLY_SYMBOLS } StackPart;

/* Gives the entries of the stack from the top down, as many as can be seen in that width. */
Indices Configuration_top_entries(const View *v, uint32_t move, uint32_t width);

/* Writes the states of the stack, its symbols, or both. */
Line Configuration_stack_part(const View *v, uint32_t move, uint32_t width, StackPart part);

/* The parts of the configuration after a move, each cut to a width. */
Line Configuration_stack(const View *v, uint32_t move, uint32_t width);

Line Configuration_input(const View *v, uint32_t move, uint32_t width);

Line Configuration_matched(const View *v, uint32_t move, uint32_t width);

Line Configuration_output(const View *v, uint32_t move, uint32_t width);

/* What the parser has behind it, and what it has before it. */
Line Configuration_form(const View *v, uint32_t move, uint32_t width);

Line Configuration_move(const View *v, uint32_t index);
/* Gives the symbol that a move of the recovery skips, pops, inserts or pushes. */
SymbolId Configuration_recovered_symbol(const View *v, const Move *move);

#endif
