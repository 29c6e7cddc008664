/* Files in the test's folder, and commands. "lrtutor" in a command is the one that was built. */
#ifndef LRTUTOR_TESTS_SUPPORT_SHELL_H
#define LRTUTOR_TESTS_SUPPORT_SHELL_H

#include "base/base.h"

typedef struct {
    int status; /* 128 and more for a signal, as in the shell */
    const char *out;
    const char *err;
} Ran;

Ran Shell_run(const char *format, ...) PRINTF_LIKE(1, 2);
/* The output of a command that must succeed. */
const char *Shell_output(const char *format, ...) PRINTF_LIKE(1, 2);
/* The messages of a command that must end with status 2, and print nothing else. */
const char *Shell_refusal(const char *format, ...) PRINTF_LIKE(1, 2);
/* The text as one word of a command. */
const char *Shell_quoted(const char *text);

void Shell_write(const char *path, const char *text);
const char *Shell_read(const char *path);

#endif
