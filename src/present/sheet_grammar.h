/* The grammar as a sheet. */
#ifndef LRTUTOR_PRESENT_SHEET_GRAMMAR_H
#define LRTUTOR_PRESENT_SHEET_GRAMMAR_H

#include "present/sheet.h"

Sheet *Sheets_grammar(const View *v);
Line Sheets_task_line(const View *v, const Task *task);
Line Sheets_precedence_line(const View *v);
/* The task, its notes, and how the file was understood. */
Sheet *Sheets_reading(const View *v);

#endif
