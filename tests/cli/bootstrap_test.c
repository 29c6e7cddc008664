/* What bootstrap asks of each package manager, on a machine that has nothing else. */

#include "support/harness.h"
#include "support/shell.h"

static const struct {
    const char *manager;
    const char *request;
} MANAGERS[] = {
    {"apt-get", "install -y -qq --no-install-recommends make autoconf automake pkg-config gettext "
                "libexpat1-dev libzip-dev\n"},
    {"dnf",
     "install -y make autoconf automake pkgconf-pkg-config gettext expat-devel libzip-devel\n"},
    {"pacman", "-S --needed --noconfirm make autoconf automake pkgconf gettext expat libzip\n"},
    {"apk", "add make autoconf automake pkgconf gettext expat-dev libzip-dev\n"},
};

/* The manager notes its last request and fails, so that nothing is built. */
static Ran run_with(const char *manager) {
    Shell_output("mkdir bin && ln -s $(which awk dirname env id) bin");
    Shell_write("bin/sudo", "#!/bin/sh\n\"$@\"\n");
    Shell_write(TEXT("bin/%s", manager), "#!/bin/sh\necho \"$@\" > request\nexit 1\n");
    Shell_output("chmod +x bin/sudo bin/%s", manager);
    return Shell_run("PATH=$PWD/bin CC=true %s", Shell_quoted(SOURCE_FOLDER "/bootstrap"));
}

TEST_EACH(each_manager_is_asked_by_its_own_names, MANAGERS) {
    EXPECT_NUMBER(run_with(MANAGERS[round].manager).status, 1);
    EXPECT_TEXT(Shell_read("request"), MANAGERS[round].request);
}

TEST(without_a_known_manager_the_needs_are_named) {
    Ran ran = run_with("zypper");
    EXPECT_NUMBER(ran.status, 2);
    EXPECT_HAS(ran.err,
               "these are missing: make autoconf automake pkg-config gettext expat libzip\n");
}
