/* The time from a key, or from the start, to the last byte of the screen, on a pseudo-terminal. */
#include "base/file.h"
#include "base/random.h"
#include "base/text.h"
#include "bench/bench.h"

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { QUIET_MILLISECONDS = 15, LONGEST_WAIT = 2000, STARTS = 41, JUMPS = 60 };

typedef struct {
    int terminal;
    pid_t child;
    uint32_t steps; /* as the first screen gave them */
} Session;

/* Gives the time of the last byte before the program falls quiet. */
static double drain(Session *session) {
    struct pollfd terminal = {session->terminal, POLLIN, 0};
    double last = Clock_milliseconds();
    char bytes[BUFSIZ];
    for (int wait = LONGEST_WAIT; poll(&terminal, 1, wait) > 0;) {
        ssize_t size = read(session->terminal, bytes, sizeof bytes - 1);
        if (size <= 0)
            break;
        last = Clock_milliseconds();
        bytes[size] = '\0';
        const char *count = strstr(bytes, "step 1/");
        if (count && session->steps == 0)
            session->steps = (uint32_t)strtoul(count + strlen("step 1/"), NULL, 10);
        wait = session->steps > 0 ? QUIET_MILLISECONDS : LONGEST_WAIT;
    }
    return last;
}

/* The words of the command end in NULL. */
static Session start(const char *const *words) {
    Session session = {.terminal = posix_openpt(O_RDWR | O_NOCTTY)};
    grantpt(session.terminal);
    unlockpt(session.terminal);
    ioctl(session.terminal, TIOCSWINSZ, &(struct winsize){.ws_row = 24, .ws_col = 80});
    int other_end = open(ptsname(session.terminal), O_RDWR | O_NOCTTY);
    session.child = fork();
    if (session.child == 0) {
        for (int file_number = STDIN_FILENO; file_number <= STDERR_FILENO; file_number++)
            dup2(other_end, file_number);
        setenv("TERM", "xterm-256color", true);
        setenv("LC_ALL", "C.UTF-8", true);
        execv(LRTUTOR, (char *const *)words);
        _exit(127);
    }
    close(other_end);
    return session;
}

static double press(Session *session, const char *keys) {
    double began = Clock_milliseconds();
    return write(session->terminal, keys, strlen(keys)) > 0 ? drain(session) - began : 0;
}

static void stop(Session *session) {
    press(session, "q");
    waitpid(session->child, NULL, 0);
    close(session->terminal);
}

static void print_samples(const char *what, const char *file, Samples samples) {
    printf("%-16s %-15s %9.1f %7.1f %9.1f\n", what, File_name(file), Samples_quantile(samples, 0.5),
           Samples_quantile(samples, 0.95), Samples_quantile(samples, 1));
}

void Bench_start(Arena *arena) {
    Samples samples = {0};
    while (samples.count < STARTS) {
        double began = Clock_milliseconds();
        Session session = start((const char *const[]){LRTUTOR, "--exercise", "seminar3.g", NULL});
        PUSH(arena, samples, drain(&session) - began);
        stop(&session);
    }
    print_samples("start", "seminar3.g", samples);
}

/* Jumps to random steps, and from each goes on by a step, a group and a phase. */
void Bench_keys(Arena *arena, const char *grammar) {
    const char *const keys[] = {"\r", " ", "]", "\033[Z", " ", "]"};
    Session session = start((const char *const[]){LRTUTOR, "--method=lalr1", grammar, NULL});
    drain(&session);
    Random random = {1};
    Samples samples = {0};
    for (int jump = 0; jump < JUMPS && session.steps > 0; jump++) {
        press(&session, Text_format(arena, "g%u", 2 + Random_below(&random, session.steps - 2)));
        for (uint32_t i = 0; i < COUNT_OF(keys); i++)
            PUSH(arena, samples, press(&session, keys[i]));
    }
    stop(&session);
    print_samples("step or jump", grammar, samples);
}

/* Types into the item sets of a sheet that is filled in already, and then into its table. */
void Bench_sheet(Arena *arena, const char *grammar) {
    const char *const keys[] = {"\033OA", "\t", "7", "\r", "\025", "\033OA"};
    const char *const path = SCRATCH "/sheet.md";
    Bench_write(arena, path, "");
    Usage_of((const char *const[]){LRTUTOR, "-mslr1", grammar, "--form", "--filled", NULL}, path);
    Session session =
        start((const char *const[]){LRTUTOR, "-mslr1", grammar, "--solve", "--answer", path, NULL});
    session.steps = 1;
    drain(&session);
    press(&session, "\033[6~");
    Samples samples = {0};
    for (int jump = 0; jump < JUMPS; jump++) {
        if (jump % (JUMPS / 2) == 0)
            press(&session, "\033[6~");
        for (uint32_t i = 0; i < COUNT_OF(keys); i++)
            PUSH(arena, samples, press(&session, keys[i]));
    }
    press(&session, "\024");
    stop(&session);
    print_samples("a key on a sheet", grammar, samples);
}
