/* Writes JSON to a stream, value by value. The commas are put in by itself. */
#ifndef LRTUTOR_PRESENT_JSON_H
#define LRTUTOR_PRESENT_JSON_H

#include "model/construction.h"

typedef struct Json {
    FILE *out;
    Arena *arena;
    const Grammar *g; /* whose symbols are named */
    bool after_value;
} Json;

/* Writes the text as it is, as one value. */
void Json_raw(Json *j, const char *text);

void Json_number(Json *j, uint32_t value);
void Json_string(Json *j, const char *text);

/* Opens an object or an array. */
void Json_begin(Json *j, const char *bracket);

/* Closes one or more. The work ends at once if nobody is reading any more. */
void Json_end(Json *j, const char *bracket);

/* Returns `j`, so that the value can follow in the same statement. */
Json *Json_key(Json *j, const char *name);

Json *Json_on_new_line(Json *j);
void Json_numbers(Json *j, Indices values);

/* Writes the names of the symbols as an array. */
void Json_names(Json *j, const SymbolId *symbols, uint32_t count);

void Json_lookahead(Json *j, const Construction *c, LookaheadId id);
void Json_set(Json *j, const Construction *c, SetId members);
/* Writes the start symbol and the productions as one object. */
void Json_grammar(Json *j);

#endif
