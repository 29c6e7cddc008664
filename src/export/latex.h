/* A report as a LaTeX document. */
#ifndef LRTUTOR_EXPORT_LATEX_H
#define LRTUTOR_EXPORT_LATEX_H

#include "export/export.h"

void Latex_warn_of_lacking_letters(const Export *export);

Stop Latex_export(const Export *export);

#endif
