/* All the grids that a lesson asks for. */
#ifndef LRTUTOR_PRESENT_MARKING_ANSWER_SHEET_H
#define LRTUTOR_PRESENT_MARKING_ANSWER_SHEET_H

#include "present/marking/answer_grid.h"

struct AnswerSheet {
    Arena *arena;
    VEC(AnswerGrid) grids;
    VEC(FormSection) foreign; /* what a file had that belongs to none of them */
    FormRows strays;
    bool is_for_other_grammar; /* by what the file says */
};

/* The tasks must be built. */
AnswerSheet AnswerSheet_blank(Arena *arena, const View *v);
void AnswerSheet_solve(AnswerSheet *sheet, const View *v);
/* Fills a blank sheet with what a file holds. */
void AnswerSheet_load(AnswerSheet *sheet, const View *v, const FormFile *form);

/* Gives the grid for the part whose view this is, or NULL. */
AnswerGrid *AnswerSheet_find(const AnswerSheet *sheet, const View *of_part, const PartKind *kind);
/* Gives a grid that another one is made from, counted from the latest; or NULL. */
const AnswerGrid *AnswerSheet_consulted(const GridWork *w, uint32_t back);
/* Gives what the functions of the grid's form take. `v` may be any view of the lesson. */
GridWork AnswerSheet_work(const AnswerSheet *sheet, AnswerGrid *grid, const View *v);

/* Says what the student is asked, without a word on the result. */
Lines AnswerSheet_assignment(const View *of_part);
/* Lists the productions that the task is about; none where the grammar is to be found. */
Lines AnswerSheet_grammar(const View *v, const PartForm *form);
const char *AnswerSheet_grammar_hash(const View *v);

#endif
