#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/new_file.h"
#include "support/harness.h"
#include "support/shell.h"

/* Root may write anything, so these tests give that up. */
static void become_ordinary(void) {
    enum { NOBODY = 65534 };
    EXPECT(chmod(".", 0777) == 0 && (geteuid() != 0 || seteuid(NOBODY) == 0));
}

static void become_oneself(void) {
    EXPECT(seteuid(getuid()) == 0);
}

static const Bytes NEW_TEXT = {"new", 3};

TEST(a_read_only_file_is_not_replaced) {
    Shell_output("echo old > file; chmod 444 file");
    become_ordinary();
    int failure = NewFile_write(arena, "file", NEW_TEXT);
    become_oneself();
    EXPECT_NUMBER(failure, EACCES);
    EXPECT_TEXT(Shell_read("file"), "old\n");
}

static const char *const FOLDER_MODES[] = {"555", "777"};

TEST_EACH(a_writable_file_is_written_and_keeps_its_owner, FOLDER_MODES) {
    Shell_output("mkdir d; echo the old text > d/file; chmod 666 d/file; chmod %s d",
                 FOLDER_MODES[round]);
    become_ordinary();
    int failure = NewFile_write(arena, "d/file", NEW_TEXT);
    become_oneself();
    EXPECT_NUMBER(failure, 0);
    EXPECT_TEXT(Shell_read("d/file"), "new");
    EXPECT_TEXT(Shell_output("chmod 755 d; find d -type f -user $(id -u)"), "d/file\n");
}
