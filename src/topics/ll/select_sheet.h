/* SELECT as facts, and as a sheet with a row for each production. */
#ifndef LRTUTOR_TOPICS_LL_SELECT_SHEET_H
#define LRTUTOR_TOPICS_LL_SELECT_SHEET_H

#include "present/sheet.h"

/* Its id is the production, and its member a string of the set. */
extern const FactKind SELECT_FACT;

/* The whole sheet also has FIRST of each right side, and what alternatives share. */
Sheet *SelectSheet_make(const View *v, bool is_whole);

#endif
