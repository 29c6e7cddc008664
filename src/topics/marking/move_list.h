/* Marks a trace as a list of moves, by the longest part that it has in common with the right one.
 */
#ifndef LRTUTOR_TOPICS_MARKING_MOVE_LIST_H
#define LRTUTOR_TOPICS_MARKING_MOVE_LIST_H

#include "present/marking/marking.h"
#include "present/sheet.h"
#include "read/answer/scanner.h"

/* Gives the move in a line of a trace, in a plain form, or NULL. It sets `is_last` at the end. */
typedef const char *MoveReader(Scanner line, bool *is_last);
/* Gives the length of the longest common subsequence. */
uint32_t MoveList_agreement(Arena *arena, Strings a, Strings b);
/* Scores the trace of the view's parse, and tells of the first move that differs. `steps` has the
 * step of the parse for each right move. */
void MoveList_score(Marking *m, const View *v, Strings right, Indices steps, Strings written);
/* Marks the trace on the paper that is nearest to the sheet, whose row n has step n + `offset`. */
void MoveList_mark(Marking *m, const View *v, const Sheet *sheet, uint32_t offset,
                   MoveReader *read);

#endif
