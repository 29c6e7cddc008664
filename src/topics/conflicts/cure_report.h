/* How the method in which a conflict is gone tells its actions apart. */
#ifndef LRTUTOR_TOPICS_CONFLICTS_CURE_REPORT_H
#define LRTUTOR_TOPICS_CONFLICTS_CURE_REPORT_H

#include "present/document.h"

/* Writes the part of the cause that the cure reveals: too little lookahead, or mixed contexts. The
 * methods are tried in order, so a cure with more lookahead shows that none with less will do. */
void CureReport_write(Document *d, const View *v, const Explanation *x);

#endif
