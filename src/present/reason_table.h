/* The reasons for the entries of a table. */
#ifndef LRTUTOR_PRESENT_REASON_TABLE_H
#define LRTUTOR_PRESENT_REASON_TABLE_H

#include "present/line.h"

Line Reason_of_entry(const View *v, EntryId entry);
Line Reason_of_settlement(const View *v, const Settlement *settlement);

#endif
