/* The lesson as a .g file. Reading it back gives the same grammar, with no guess needed. */
#ifndef LRTUTOR_EXPORT_NATIVE_H
#define LRTUTOR_EXPORT_NATIVE_H

#include "export/export.h"

Stop Native_export(const Export *export);

#endif
