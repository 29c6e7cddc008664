/* A string of symbols: its path, whether it is a viable prefix, and the items valid for it. */
#ifndef LRTUTOR_PRESENT_REPORT_PREFIX_H
#define LRTUTOR_PRESENT_REPORT_PREFIX_H

#include "present/document.h"

Line Report_path(const View *v, Indices path, Symbols prefix);
/* Gives the limit that it met, if any. */
Stop Report_prefix(Document *d, const View *v, Symbols prefix);

#endif
