/* A parse as a list of configurations, each with the move that is made from it. */
#ifndef LRTUTOR_PRESENT_SHEET_TRACE_H
#define LRTUTOR_PRESENT_SHEET_TRACE_H

#include "present/sheet.h"

/* The parts of the configuration after a move, each cut to a width. */
Line Sheets_stack(const View *v, uint32_t move, uint32_t width);
Line Sheets_input(const View *v, uint32_t move, uint32_t width);
Line Sheets_output(const View *v, uint32_t move, uint32_t width);
/* What the parser has behind it, and what it has before it. */
Line Sheets_form(const View *v, uint32_t move, uint32_t width);
Line Sheets_move(const View *v, uint32_t index);
/* On the screen, long stacks and inputs are cut to fit this many columns. */
Sheet *Sheets_trace(const View *v, uint32_t room);
/* NULL if it is too long to write out. */
Sheet *Sheets_derivation(const View *v);

#endif
