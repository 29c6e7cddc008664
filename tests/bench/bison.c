/* lrtutor and Bison in turns, so that a busy machine slows both alike. */
#include "base/file.h"
#include "bench/bench.h"

enum { MOST_TURNS = 41, MILLISECONDS_FOR_TURNS = 10000 };

static void compare(Arena *arena, const char *grammar, const char *method, const char *type) {
    const char *const ours[] = {LRTUTOR, "--summary", "-m", method, grammar, NULL};
    const char *const theirs[] = {"bison", "-Wnone", "-fsyntax-only", grammar, type, NULL};
    printf("%-15s %-8s ", File_name(grammar), method);
    Usage our = Usage_of(ours, "/dev/null");
    Usage their = {0};
    Samples our_times = {0};
    Samples their_times = {0};
    Samples ratios = {0};
    double end = Clock_milliseconds() + MILLISECONDS_FOR_TURNS;
    while (our.status == 0 && their.status == 0 && ratios.count < MOST_TURNS &&
           Clock_milliseconds() < end) {
        our = Usage_of(ours, "/dev/null");
        their = Usage_of(theirs, "/dev/null");
        PUSH(arena, our_times, our.milliseconds);
        PUSH(arena, their_times, their.milliseconds);
        PUSH(arena, ratios, our.milliseconds / their.milliseconds);
    }
    if (our.status != 0)
        printf("%10.1f  refused, at %.0f MB\n", our.milliseconds, our.megabytes);
    else if (their.status != 0)
        puts("Bison failed");
    else
        printf("%10.1f %9.1f %7.3f %11.1f %9.1f\n", Samples_quantile(our_times, 0.5),
               Samples_quantile(their_times, 0.5), Samples_quantile(ratios, 0.5), our.megabytes,
               their.megabytes);
}

void Bench_against_bison(Arena *arena, const char *grammar) {
    compare(arena, grammar, "LALR(1)", NULL);
    compare(arena, grammar, "LR(1)", "-Dlr.type=canonical-lr");
}
