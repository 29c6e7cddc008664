/* Markdown as GitHub renders it. */
#ifndef LRTUTOR_EXPORT_MARKDOWN_H
#define LRTUTOR_EXPORT_MARKDOWN_H

#include "export/export.h"

Stop Markdown_export(const Export *export);

#endif
