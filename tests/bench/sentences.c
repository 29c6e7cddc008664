/* How long it takes to count trees, to compare two languages, to parse and to mark. */

#include <sys/wait.h>

#include "base/file.h"
#include "base/text.h"
#include "bench/bench.h"

#define FIRST (SCRATCH "/first.g")
#define SECOND (SCRATCH "/second.g")

static void time_command(Arena *arena, const char *name, const char *const *words) {
    Usage cost = Usage_median(arena, words, "/dev/null");
    printf("%-48s %9.1f %7.1f %7d\n", name, cost.milliseconds, cost.megabytes,
           WEXITSTATUS(cost.status));
}

/* Cuts the last alternative that begins with a bar and ends in a bracket out of the file. */
static bool cut_alternative(Arena *arena, const char *path) {
    Bytes bytes = {0};
    if (File_read(arena, path, &bytes) != 0)
        return false;
    Strings lines = Text_split(arena, bytes.at, '\n');
    for (uint32_t i = lines.count; i-- > 0;) {
        if (*Text_skip_spaces(lines.at[i]) == '|' && strstr(lines.at[i], "')'")) {
            lines.at[i] = "";
            Bench_write(arena, SECOND, Text_join(arena, lines, "\n"));
            return true;
        }
    }
    return false;
}

void Bench_sentences(Arena *arena, const char *folder) {
    Bench_write(arena, FIRST, "E -> E + E | n\n");
    const char *sum = Text_format(arena, "--derive=%sn", Text_repeat(arena, "n + ", 199));
    time_command(arena, "the trees of a sum of 200 operands",
                 (const char *const[]){LRTUTOR, FIRST, sum, "--format=json", NULL});
    Bench_write(
        arena, FIRST,
        "E -> E + E | E - E | E * E | E / E | - E | ( E ) | id | n | id ( A )\nA -> A , A | E\n");
    Bench_write(arena, SECOND,
                "E -> E + T | E - T | T\nT -> T * F | T / F | F\nF -> - F | ( E ) | id | n | id ( "
                "A )\nA -> E , A | E\n");
    time_command(arena, "two grammars of one language of expressions",
                 (const char *const[]){LRTUTOR, FIRST, "--equivalent", SECOND, NULL});
    Bench_write(arena, FIRST, "S -> a S b | b S a | a b S | S a b | b a S | S b a | eps\n");
    time_command(
        arena, "a grammar against a language in set notation",
        (const char *const[]){LRTUTOR, FIRST, "--language={w in {a,b}* | #a(w) = #b(w)}", NULL});
    time_command(arena, "the minimal DFA of (a|b)*a(a|b){15}",
                 (const char *const[]){LRTUTOR, "--regex=(a|b)*a(a|b){15}", "--summary", NULL});
    const char *c11 = Text_format(arena, "%s/c11.y", folder);
    if (cut_alternative(arena, c11))
        time_command(arena, "c11.y against itself without one alternative",
                     (const char *const[]){LRTUTOR, c11, "--equivalent", SECOND, NULL});
}

static void time_parse(Arena *arena, const char *method, uint32_t tokens) {
    const char *sum =
        Text_format(arena, "--input=%sid", Text_repeat(arena, "id * ( id + id ) + ", tokens / 8));
    time_command(arena, Text_format(arena, "%s on %u tokens of expr.g", method, tokens / 8 * 8 + 1),
                 (const char *const[]){LRTUTOR, "expr.g", "--summary", "-m", method, sum, NULL});
}

void Bench_parsers(Arena *arena) {
    time_parse(arena, "slr1", 10000);
    for (uint32_t tokens = 10000; tokens <= 40000; tokens *= 2)
        time_parse(arena, "earley", tokens);
    time_parse(arena, "cyk", 304);
    time_parse(arena, "cyk", 10000);
    Bench_write(arena, FIRST, "S -> S S | A B | a\nA -> S A | a\nB -> B S | A A | a\n");
    time_command(arena, "cyk on 300 tokens, with every cell full",
                 (const char *const[]){LRTUTOR, FIRST, "--summary", "-m", "cyk", "-i",
                                       Text_repeat(arena, "a ", 300), NULL});
}

void Bench_marking(Arena *arena) {
    File_make_folders(arena, SCRATCH "/sheets");
    for (uint32_t i = 0; i < 500; i++)
        Usage_of((const char *const[]){LRTUTOR, "seminar3.g", "--format=markdown", NULL},
                 Text_format(arena, SCRATCH "/sheets/%u.md", i));
    time_command(arena, "marking 500 whole sheets of seminar3.g",
                 (const char *const[]){LRTUTOR, "--exercise", "seminar3.g", "--format=csv",
                                       ("--check=" SCRATCH "/sheets"), NULL});
}
