/* A table as JSON. */
#ifndef LRTUTOR_TOPICS_TABLE_TABLE_JSON_H
#define LRTUTOR_TOPICS_TABLE_TABLE_JSON_H

#include "present/json.h"
#include "present/view.h"

const char *TableJson_action(Arena *arena, Action action);

/* Writes the members "row" and "on". */
void TableJson_place(Json *j, const Construction *c, Cell cell);

void TableJson_write(Json *j, const View *v);

#endif
