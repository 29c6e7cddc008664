#include "support/shell.h"

#include "support/harness.h"

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *rest_of(FILE *stream) {
    Buffer text = Buffer_make(Harness_arena());
    char block[BUFSIZ];
    rewind(stream);
    for (size_t size; (size = fread(block, 1, sizeof block, stream)) > 0;)
        Buffer_add_bytes(&text, block, size);
    fclose(stream);
    return Buffer_text(&text);
}

static Ran run(const char *command) {
    FILE *out = tmpfile();
    FILE *err = tmpfile();
    EXPECT(out && err);
    pid_t child = fork();
    if (child == 0) {
        dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
        dup2(fileno(out), STDOUT_FILENO);
        dup2(fileno(err), STDERR_FILENO);
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    int status = 0;
    EXPECT(child > 0 && waitpid(child, &status, 0) == child);
    Ran ran = {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), rest_of(out),
               rest_of(err)};
    /* A command can hide the status with which a sanitizer ends the program, but not its words. */
    if (strstr(ran.err, "Sanitizer") || strstr(ran.err, "runtime error"))
        Harness_fail(HERE, TEXT("%s\n%s", command, ran.err));
    return ran;
}

static Ran run_expecting(int status, const char *command) {
    Ran ran = run(command);
    if (ran.status != status)
        Harness_fail(HERE, TEXT("status %d, not %d, from: %s\n%s%s", ran.status, status, command,
                                Text_shorten(Harness_arena(), ran.out, 3000), ran.err));
    return ran;
}

Ran Shell_run(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *command = Text_vformat(Harness_arena(), format, arguments);
    va_end(arguments);
    return run(command);
}

const char *Shell_output(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Ran ran = run_expecting(0, Text_vformat(Harness_arena(), format, arguments));
    va_end(arguments);
    return ran.out;
}

const char *Shell_refusal(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Ran ran = run_expecting(2, Text_vformat(Harness_arena(), format, arguments));
    va_end(arguments);
    EXPECT_TEXT(ran.out, "");
    return ran.err;
}

const char *Shell_quoted(const char *text) {
    Arena *arena = Harness_arena();
    return TEXT("'%s'", Text_join(arena, Text_split(arena, text, '\''), "'\\''"));
}

void Shell_write(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    EXPECT(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

const char *Shell_read(const char *path) {
    FILE *file = fopen(path, "r");
    if (!file)
        Harness_fail(HERE, TEXT("there is no file %s", path));
    return rest_of(file);
}
