/* The results for scripts. They are the same in every notation. */
#ifndef LRTUTOR_EXPORT_JSON_H
#define LRTUTOR_EXPORT_JSON_H

#include "export/export.h"

Stop Json_export(const Export *export);

#endif
