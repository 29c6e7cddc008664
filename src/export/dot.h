/* The automata and the parse trees of all tasks, in one Graphviz graph. */
#ifndef LRTUTOR_EXPORT_DOT_H
#define LRTUTOR_EXPORT_DOT_H

#include "export/export.h"

Stop Dot_export(const Export *export);

#endif
