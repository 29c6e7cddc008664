/* A report as plain text. */
#ifndef LRTUTOR_EXPORT_TEXT_H
#define LRTUTOR_EXPORT_TEXT_H

#include "export/export.h"

Stop Text_export(const Export *export);

#endif
