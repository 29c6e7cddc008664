/* Lets only some pieces of a document through, for --only. */
#ifndef LRTUTOR_PRESENT_LESSON_PIECE_FILTER_H
#define LRTUTOR_PRESENT_LESSON_PIECE_FILTER_H

#include "base/vec.h"
#include "present/document.h"
#include "tutor/shown.h"

typedef struct {
    Document document;
    Document *inner;
    Strings pieces;
    bool names_tasks;
} PieceFilter;

/* Tells whether the piece is among those that are wanted. With none named, all are. */
bool PieceFilter_wants(Strings pieces, const char *piece);

/* One piece of one task gets no heading, so that it can stand in another document. */
PieceFilter PieceFilter_make(Document *inner, Strings pieces, bool names_tasks);

#endif
