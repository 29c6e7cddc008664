/* What every file needs: fixed-width types, the "no index" value, and marks for translation. */
#ifndef LRTUTOR_BASE_BASE_H
#define LRTUTOR_BASE_BASE_H

#include <assert.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/translation.h"
#include <stdio.h>

/* Everything is numbered from 0 in arrays; this stands where there is no number. */
#define NONE UINT32_MAX

#define COUNT_OF(array) ((uint32_t)(sizeof(array) / sizeof((array)[0])))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

/* The indices first, first + 1, ..., end - 1. */
typedef struct {
    uint32_t first;
    uint32_t end;
} Range;

#define FOR_RANGE(i, range)                                                                        \
    for (uint32_t i = (range).first, i##_end = (range).end; i < i##_end; i++)

#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))

#define _(text) Translation_of(text)
#define PLURAL(one, many, count) Translation_of_count(one, many, count)
/* Marks a text in a table, which is translated where it is used. */
#define N_(text) text

#endif
