/* libFuzzer's way in. FUZZ_TARGET names the reader. */
#include "base/text.h"
#include "fuzz/targets.h"

#include <locale.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const char *data, size_t size);

static const FuzzTarget *wanted_target(void) {
    const char *name = getenv("FUZZ_TARGET");
    for (uint32_t i = 0; name && i < FUZZ_TARGET_COUNT; i++)
        if (Text_equal(name, FUZZ_TARGETS[i].name))
            return &FUZZ_TARGETS[i];
    fputs("Set FUZZ_TARGET to the name of a folder in tests/fuzz/inputs.\n", stderr);
    _Exit(EXIT_FAILURE);
}

static void feed(Arena *arena, void *argument) {
    const Bytes *bytes = argument;
    wanted_target()->feed(arena, (Bytes){Text_copy(arena, bytes->at, bytes->size), bytes->size});
}

int LLVMFuzzerTestOneInput(const char *data, size_t size) {
    Budget budget = Budget_default();
    setlocale(LC_CTYPE, "C.UTF-8");
    Arena_run(&budget, feed, &(Bytes){data, size});
    return 0;
}
