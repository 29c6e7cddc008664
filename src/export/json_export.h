/* The results for scripts. They are the same in every notation. */
#ifndef LRTUTOR_EXPORT_JSON_EXPORT_H
#define LRTUTOR_EXPORT_JSON_EXPORT_H

#include "export/export.h"

Stop JsonExport_write(const Export *export);

#endif
