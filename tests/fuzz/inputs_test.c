/* The fuzzers' seeds, and what they have found. The ending of a file says what is right for it. */
#include "fuzz/targets.h"
#include "support/harness.h"

TEST_EACH(each_kept_input_is_taken_or_refused_as_it_should_be, FUZZ_TARGETS) {
    const FuzzTarget *target = &FUZZ_TARGETS[round];
    Strings paths = File_list(arena, TEXT("%s/tests/fuzz/inputs/%s", SOURCE_FOLDER, target->name));
    EXPECT(paths.count > 0);
    FOR_EACH (const char *, path, paths) {
        Bytes bytes = {0};
        Harness_trying(*path);
        EXPECT_NUMBER(File_read(arena, *path, &bytes), 0);
        EXPECT(Text_ends(*path, target->feed(arena, bytes) ? ".taken" : ".refused"));
    }
}
