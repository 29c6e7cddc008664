#include "bench/bench.h"

#include "base/file.h"
#include "base/new_file.h"
#include "base/text.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

double Clock_milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static int compare_samples(const void *left, const void *right) {
    double a = *(const double *)left;
    double b = *(const double *)right;
    return (a > b) - (a < b);
}

double Samples_quantile(Samples samples, double share) {
    if (samples.count == 0)
        return 0;
    qsort(samples.at, samples.count, sizeof samples.at[0], compare_samples);
    return samples.at[(uint32_t)(share * (samples.count - 1))];
}

Usage Usage_of(const char *const *words, const char *output) {
    int file = open(output, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    double began = Clock_milliseconds();
    pid_t child = fork();
    if (child == 0) {
        dup2(file, STDOUT_FILENO);
        dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
        execvp(words[0], (char *const *)words);
        _exit(127);
    }
    int status = -1;
    struct rusage usage = {0};
    wait4(child, &status, 0, &usage);
    Usage cost = {Clock_milliseconds() - began, (double)usage.ru_maxrss * 1024 / 1e6, status};
    close(file);
    return cost;
}

Usage Usage_median(Arena *arena, const char *const *words, const char *output) {
    enum { TURNS = 7 };
    Samples times = {0};
    Usage cost = {0};
    while (times.count < TURNS) {
        cost = Usage_of(words, output);
        PUSH(arena, times, cost.milliseconds);
    }
    cost.milliseconds = Samples_quantile(times, 0.5);
    return cost;
}

void Bench_write(Arena *arena, const char *path, const char *text) {
    File_make_folders(arena, SCRATCH);
    NewFile_write(arena, path, (Bytes){text, strlen(text)});
}

static void run_all(Arena *arena, void *folder) {
    Strings files = File_list(arena, folder);
    puts("grammar         method   lrtutor ms  Bison ms   ratio  lrtutor MB  Bison MB");
    FOR_EACH (const char *, file, files)
        if (Text_ends(*file, ".y"))
            Bench_against_bison(arena, *file);
    puts("\non the screen, at 80x24          median ms  95% ms  worst ms");
    Bench_start(arena);
    FOR_EACH (const char *, file, files)
        if (Text_ends(*file, ".y"))
            Bench_keys(arena, *file);
    FOR_EACH (const char *, file, files)
        if (Text_ends(*file, "lua.y"))
            Bench_sheet(arena, *file);
    puts("\nten times the size of   result    time  memory   larger: ms      MB");
    Bench_growth(arena);
    printf("\n%-48s %9s %7s %7s\n", "sentences and languages", "ms", "MB", "status");
    Bench_sentences(arena, folder);
    Bench_parsers(arena);
    Bench_marking(arena);
    Usage_of((const char *const[]){"rm", "-r", SCRATCH, NULL}, "/dev/null");
}

int main(int count, char **words) {
    if (count != 2 || !File_is_folder(words[1])) {
        fputs("Name a folder of yacc grammars: make bench GRAMMARS=folder\n", stderr);
        return EXIT_FAILURE;
    }
    setvbuf(stdout, NULL, _IOLBF, 0);
    Budget budget = Budget_default();
    return Arena_run(&budget, run_all, words[1]) == STOP_NONE ? EXIT_SUCCESS : EXIT_FAILURE;
}
