/* A report as a LaTeX document. */
#ifndef LRTUTOR_EXPORT_LATEX_H
#define LRTUTOR_EXPORT_LATEX_H

#include "export/export.h"

Stop Latex_export(const Export *export);

#endif
