/* The triangle of CYK as a sheet, and its entries as facts. A row is a length, and a column the
 * terminal at which a stretch begins. */
#ifndef LRTUTOR_TOPICS_CYK_TRIANGLE_SHEET_H
#define LRTUTOR_TOPICS_CYK_TRIANGLE_SHEET_H

#include "model/cyk/triangle.h"
#include "present/fact.h"

/* Its id is the step of the parse, and its member the number of the parse in its task. */
extern const FactKind CYK_FACT;

/* Gives the view in which the symbols and the productions are those of the normal form. */
View TriangleSheet_view(const View *v);
/* Names a cell by the first and the last terminal of its stretch, counted from 1: "X[2,4]". */
Line TriangleSheet_cell_name(const View *v, Stretch stretch);
Sheet *TriangleSheet_make(const View *v);
Sheet *TriangleSheet_blank(const View *v);
/* Shows the productions that the triangle is filled by, with that of the step marked. */
Sheet *TriangleSheet_grammar(const View *v);

#endif
