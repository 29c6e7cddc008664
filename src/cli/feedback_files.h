/* A page of feedback for each student: in a folder, or in the zip archive that Moodle takes back.
 */
#ifndef LRTUTOR_CLI_FEEDBACK_FILES_H
#define LRTUTOR_CLI_FEEDBACK_FILES_H

#include "cli/class.h"

void FeedbackFiles_write(Printing *p, const Class *class, const Report *all, const char *where);

#endif
