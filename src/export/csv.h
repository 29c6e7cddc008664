/* The grade book, or else the tasks' tables. */
#ifndef LRTUTOR_EXPORT_CSV_H
#define LRTUTOR_EXPORT_CSV_H

#include "export/export.h"

Stop Csv_export(const Export *export);

#endif
