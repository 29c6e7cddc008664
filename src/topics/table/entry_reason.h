/* The reasons for the entries of a table. */
#ifndef LRTUTOR_TOPICS_TABLE_ENTRY_REASON_H
#define LRTUTOR_TOPICS_TABLE_ENTRY_REASON_H

#include "present/line.h"

Line EntryReason_of_entry(const View *v, Step step);
Line EntryReason_of_settlement(const View *v, Step step);

Line EntryReason_of_resolution(const View *v, Step step);

#endif
