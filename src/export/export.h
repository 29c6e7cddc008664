/* A report, written to a stream in one of the formats. */
#ifndef LRTUTOR_EXPORT_EXPORT_H
#define LRTUTOR_EXPORT_EXPORT_H

#include <stdio.h>

#include "topics/report.h"

typedef struct {
    FILE *out;
    View v;
    const Report *report;
    bool fragment;            /* LaTeX without its preamble */
    Diagnostics *diagnostics; /* for what is passed over */
} Export;

/* Ends the work at once if nobody is reading any more. */
static inline void Export_check(const Export *export) {
    if (ferror(export->out))
        Budget_stop(Arena_budget(export->v.arena), STOP_CANCELLED);
}

#endif
