/* Each reader, with what is done with its result, as a function of any bytes. */
#ifndef LRTUTOR_TESTS_FUZZ_TARGETS_H
#define LRTUTOR_TESTS_FUZZ_TARGETS_H

#include "base/file.h"

typedef struct {
    const char *name; /* also that of its folder under inputs/ */
    /* True if the reader took the bytes. */
    bool (*feed)(Arena *arena, Bytes bytes);
} FuzzTarget;

enum { FUZZ_TARGET_COUNT = 19 };

extern const FuzzTarget FUZZ_TARGETS[FUZZ_TARGET_COUNT];

#endif
