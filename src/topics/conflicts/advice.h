/* What the advice for an LL conflict and for an LR conflict share. */
#ifndef LRTUTOR_TOPICS_CONFLICTS_ADVICE_H
#define LRTUTOR_TOPICS_CONFLICTS_ADVICE_H

#include "present/document.h"

bool Advice_blames_useless(const View *v, const Explanation *x);

/* Writes a piece of advice that names transformations. On a grammar of a course's size they are
 * tried out, and the advice says what comes of them. */
void Advice_to_transform(Document *d, const View *v, const char *advice,
                         const Transformation *kinds, uint32_t count);

#endif
