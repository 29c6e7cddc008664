/* The automata and the trees of all tasks, one below the other, as one picture. */
#ifndef LRTUTOR_EXPORT_SVG_H
#define LRTUTOR_EXPORT_SVG_H

#include "export/export.h"

/* The size stands at the top of the file, so the report is gone through twice. */
Stop Svg_export(const Export *export);

#endif
