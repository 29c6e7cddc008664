/* The phrases of a sentential form, its simple phrases and its handle, by one of its trees. */
#ifndef LRTUTOR_TOPICS_DERIVE_PHRASE_SHEET_H
#define LRTUTOR_TOPICS_DERIVE_PHRASE_SHEET_H

#include "present/sheet.h"

Sheet *PhraseSheet_make(const View *v, const Tree *tree);

/* Gives the node of the handle, or NONE. */
NodeId PhraseSheet_handle(const View *v, const Tree *tree);

Line PhraseSheet_reason(const View *v, const Tree *tree);

#endif
