/* A string of symbols: its path, whether it is a viable prefix, and the items valid for it. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_PREFIX_REPORT_H
#define LRTUTOR_TOPICS_AUTOMATON_PREFIX_REPORT_H

#include "present/document.h"

Line PrefixReport_path(const View *v, Indices path, Symbols prefix);
/* Gives the limit that it met, if any. */
Stop PrefixReport_write(Document *d, const View *v, Symbols prefix);

#endif
