/* Makes a PDF of LaTeX, by running pdflatex in a folder of its own. */
#ifndef LRTUTOR_CLI_PDF_H
#define LRTUTOR_CLI_PDF_H

#include "base/diagnostics.h"

typedef struct {
    const char *folder;
    FILE *source; /* for the LaTeX to be written to */
} Pdf;

/* Gives false after reporting a failure. */
bool Pdf_begin(Arena *arena, Pdf *pdf, Diagnostics *diagnostics);

/* Writes the PDF to `out`, unless there have been errors, and removes the folder. */
void Pdf_end(Arena *arena, Pdf *pdf, FILE *out, Place place, Diagnostics *diagnostics);

#endif
