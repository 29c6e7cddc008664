/* The form of both a link and a message from the page: "e=expr.g&at=1:12". */
#ifndef LRTUTOR_WEB_QUERY_H
#define LRTUTOR_WEB_QUERY_H

#include "base/text.h"

typedef struct {
    const char *name;
    const char *value;
} QueryField;

typedef VEC(QueryField) Query;

Query Query_read(Arena *arena, const char *text);

/* Gives the first value of this name, or NULL. */
const char *Query_value(Query query, const char *name);
Strings Query_values(Arena *arena, Query query, const char *name);

/* Gives NONE if there is no such number. */
uint32_t Query_number(Query query, const char *name);

/* Adds a field to a query that is being written, unless its value is NULL. */
void Query_add(Buffer *query, const char *name, const char *value);

#endif
