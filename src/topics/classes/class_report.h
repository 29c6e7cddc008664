/* The classes of a grammar, as a sheet and as JSON. */
#ifndef LRTUTOR_TOPICS_CLASSES_CLASS_REPORT_H
#define LRTUTOR_TOPICS_CLASSES_CLASS_REPORT_H

#include "present/json.h"
#include "present/sheet.h"
#include "topics/classes/classify.h"

Sheet *ClassReport_sheet(const View *v, const Classes *classes);

/* Writes the member "classes". Its keys are the same in every language. */
void ClassReport_json(Json *j, const Classes *classes);

/* Says whether the grammar is ambiguous, as far as that is known. */
Line ClassReport_conclusion(const View *v, const Classes *classes);

#endif
