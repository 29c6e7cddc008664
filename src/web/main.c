/* Once the program has waited for a key, Emscripten no longer sees main return. So the page is told
 * of the end from here. */
#include <stdio.h>
#include <sys/stat.h>

#include "cli/cli.h"
#include "web/browser.h"

int main(int argc, char **argv) {
    /* With Emscripten's own mask nobody could read a new file. */
    umask(S_IWGRP | S_IWOTH);
    int status = Cli_run(argc, argv);
    fflush(NULL);
    Browser_end(status);
    return status;
}
