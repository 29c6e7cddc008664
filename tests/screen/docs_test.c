/* A capture in the documents follows a line <!-- screen: ARGUMENTS | KEYS -->. */
#include "support/screen.h"
#include "support/shell.h"

#include <string.h>

#define OPENING "<!-- screen: "
#define CLOSING " -->\n```\n"

static const char *const PAGES[] = {"README.md", "docs/students.md", "docs/lecturers.md"};

static void expect_capture(const char *at) {
    Arena *arena = Harness_arena();
    const char *end = strstr(at, CLOSING);
    Strings parts = Text_split(arena, Text_copy(arena, at, (size_t)(end - at)), '|');
    const char *capture = end + strlen(CLOSING);
    Screen_open(parts.at[0]);
    if (parts.count > 1)
        Screen_keys(Text_trim(arena, parts.at[1]));
    capture = Text_copy(arena, capture, (size_t)(strstr(capture, "```") - capture));
    EXPECT_TEXT(SEE(capture), capture);
    Screen_keys("C-c");
    SEE_NO("┘");
}

TEST_WITH(each_capture_is_the_real_screen, COUNT_OF(PAGES), "tmux") {
    const char *at = strstr(Shell_read(TEXT("%s/%s", SOURCE_FOLDER, PAGES[round])), OPENING);
    EXPECT(at);
    for (; at; at = strstr(at + 1, OPENING))
        expect_capture(at + strlen(OPENING));
}
