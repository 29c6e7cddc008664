/* The benchmark. It runs ./lrtutor as a user would, and asserts nothing. */
#ifndef LRTUTOR_TESTS_BENCH_BENCH_H
#define LRTUTOR_TESTS_BENCH_BENCH_H

#include "base/vec.h"

#define LRTUTOR (BUILD_FOLDER "/lrtutor")

typedef VEC(double) Samples;

double Clock_milliseconds(void);
/* 0.5 is the median, and 1 the greatest. */
double Samples_quantile(Samples samples, double share);

typedef struct {
    double milliseconds;
    double megabytes; /* at the peak */
    int status;
} Usage;

/* The words end in NULL. What the command prints goes to the file `output`. */
Usage Usage_of(const char *const *words, const char *output);

/* The same, with the median time of several runs. */
Usage Usage_median(Arena *arena, const char *const *words, const char *output);

#define SCRATCH BUILD_FOLDER "/tests/bench/scratch"

void Bench_write(Arena *arena, const char *path, const char *text);

int main(int count, char **words);

void Bench_parsers(Arena *arena);
void Bench_marking(Arena *arena);
void Bench_sentences(Arena *arena, const char *folder);
void Bench_against_bison(Arena *arena, const char *grammar);
void Bench_start(Arena *arena);
void Bench_keys(Arena *arena, const char *grammar);
void Bench_sheet(Arena *arena, const char *grammar);
void Bench_growth(Arena *arena);

#endif
