/* An answer sheet as the lines of a file. lrtutor(5) describes them, and read/work/form_file.c
 * reads them. */
#ifndef LRTUTOR_PRESENT_MARKING_SHEET_TEXT_H
#define LRTUTOR_PRESENT_MARKING_SHEET_TEXT_H

#include "present/marking/answer_sheet.h"

/* Says what stands above the grids: the title, whose the sheet is, and the grammar. `student` may
 * be NULL. */
Strings SheetText_opening(const View *v, const AnswerSheet *sheet, const char *student);
/* Gives the line that makes a file a form. */
const char *SheetText_marker(const View *v);
/* Says what stands above one grid: its task, if it is the first of that, and how to write in it. */
Strings SheetText_notes(const View *v, const AnswerSheet *sheet, AnswerGrid *grid);
/* Gives the head and the rows of a grid. With `has_room`, one that grows gets spare rows, whose
 * number tells nothing. */
FormRows SheetText_rows(Arena *arena, const AnswerGrid *grid, bool has_room);

const char *SheetText_markdown(const View *any, const AnswerSheet *sheet, const char *student,
                               bool has_room);

#endif
