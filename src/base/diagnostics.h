/* Errors and warnings about input, each with its place, its cause and the way out. */
#ifndef LRTUTOR_BASE_DIAGNOSTICS_H
#define LRTUTOR_BASE_DIAGNOSTICS_H

#include "base/vec.h"

typedef struct {
    const char *file; /* or the option that the text came from */
    uint32_t line;    /* from 1; 0 for the file as a whole */
    const char *text; /* the whole line, or NULL */
    uint32_t offset;  /* in bytes, into `text` */
} Place;

typedef enum { SEVERITY_WARNING, SEVERITY_ERROR } Severity;

typedef struct {
    Severity severity;
    Place place;
    const char *message;
    const char *way_out;
} Diagnostic;

typedef struct {
    Arena *arena;
    VEC(Diagnostic) list; /* holds only the first few dozen of each severity */
    uint32_t errors;
    uint32_t warnings;
} Diagnostics;

static inline Diagnostics Diagnostics_make(Arena *arena) {
    return (Diagnostics){.arena = arena};
}

/* The place of `at`, which points into the place's line. */
static inline Place Place_at(Place place, const char *at) {
    place.offset = (uint32_t)(at - place.text);
    return place;
}

void Diagnostics_error(Diagnostics *diagnostics, Place place, const char *way_out,
                       const char *format, ...) PRINTF_LIKE(4, 5);
void Diagnostics_warn(Diagnostics *diagnostics, Place place, const char *way_out,
                      const char *format, ...) PRINTF_LIKE(4, 5);
/* Puts the list in the order of the lines. */
void Diagnostics_sort(Diagnostics *diagnostics);
/* "file:line:column: error: ...", the line, a caret and the way out of each, safe to print. */
Strings Diagnostics_lines(Arena *arena, const Diagnostics *diagnostics);
/* Adds the messages of `more`, whose texts must last as long. */
void Diagnostics_add_all(Diagnostics *diagnostics, const Diagnostics *more);
/* Gives the message of the first error, or "". */
const char *Diagnostics_first_error(const Diagnostics *diagnostics);

#endif
