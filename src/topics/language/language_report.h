/* What the comparison of two languages has found. */
#ifndef LRTUTOR_TOPICS_LANGUAGE_LANGUAGE_REPORT_H
#define LRTUTOR_TOPICS_LANGUAGE_LANGUAGE_REPORT_H

#include "model/language/equivalence.h"
#include "present/line.h"
#include "tutor/shown.h"

/* What the two grammars are called: by their files, or as "the task's grammar". */
typedef struct {
    Line names[2];
    bool hides_first; /* so its trees are not drawn */
} Rivalry;

/* "first.g derives a b, and second.g does not." */
Line LanguageReport_witness(const View *view, const Equivalence *e, const Rivalry *r, int side);

Line LanguageReport_verdict(const View *v, const Equivalence *e);

void LanguageReport_write(Document *d, const View *v, const Equivalence *e, const Rivalry *r,
                          bool with_steps);

/* Writes the member "equivalence". */
void LanguageReport_json(Json *j, const Equivalence *e);

#endif
