/* The names that Moodle, Canvas and Blackboard give to what they hand out as submissions. */
#ifndef LRTUTOR_READ_COURSE_SUBMISSION_NAME_H
#define LRTUTOR_READ_COURSE_SUBMISSION_NAME_H

#include "read/course/class_list.h"

typedef struct {
    CourseSystem system; /* SYSTEM_NONE for any other name, of which only `rest` is set */
    const char *who;     /* a full name, or what Canvas leaves of one; "" from Blackboard */
    const char *key; /* the number of the participant or the user; from Blackboard, the assignment
                        and the username */
    const char *attempt; /* of two attempts, the later has the greater text */
    const char *rest; /* what the student has called the file; "" for a folder, or for Blackboard's
                         receipt */
} SubmissionName;

/* Reads the name of one file or folder: "Ana Pop_101_assignsubmission_file_a.csv",
 * "popana_LATE_501_90502_a.csv" or "Parsing_ap1_attempt_2026-11-01-09-00-00_a.csv". */
SubmissionName SubmissionName_read(Arena *arena, const char *name);

/* Gives the folder under which Moodle takes a participant's feedback files back. */
const char *SubmissionName_for_moodle(Arena *arena, const Student *student);

#endif
