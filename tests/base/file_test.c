#include "base/file.h"
#include "base/new_file.h"
#include "support/harness.h"
#include "support/shell.h"

TEST(a_new_file_appears_only_when_it_is_committed) {
    Shell_write("out", "old");
    NewFile file;
    EXPECT_NUMBER(NewFile_open(arena, "out", &file), 0);
    fputs("new", file.stream);
    fflush(file.stream);
    EXPECT_TEXT(Shell_read("out"), "old");
    EXPECT_NUMBER(NewFile_commit(&file), 0);
    EXPECT_TEXT(Shell_read("out"), "new");
    EXPECT_TEXT(Shell_output("ls -A"), "out\n");
}

TEST(writing_keeps_a_link_and_the_permissions) {
    Shell_output("echo old > real; chmod 640 real; ln -s real link");
    EXPECT_NUMBER(NewFile_write(arena, "link", (Bytes){"new", 3}), 0);
    EXPECT_TEXT(Shell_read("real"), "new");
    EXPECT_HAS(Shell_output("ls -l real"), "-rw-r-----");
}

TEST(a_free_name_passes_those_that_are_taken) {
    Shell_output("touch a.g a-2.g");
    EXPECT_TEXT(File_free_name(arena, "a", "g"), "a-3.g");
}
