/* Slides that build the solution up step by step: a frame a step, with its picture and its reason.
 */
#ifndef LRTUTOR_EXPORT_BEAMER_H
#define LRTUTOR_EXPORT_BEAMER_H

#include "export/export.h"

Stop Beamer_export(const Export *export);

#endif
