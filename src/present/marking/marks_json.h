/* Marks as JSON. */
#ifndef LRTUTOR_PRESENT_MARKING_MARKS_JSON_H
#define LRTUTOR_PRESENT_MARKING_MARKS_JSON_H

#include "present/json.h"
#include "present/marking/marks.h"

/* Writes the member "checks", if there are any. */
void MarksJson_write(Json *j, MarksList list);

#endif
