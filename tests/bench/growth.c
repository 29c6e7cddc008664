/* How time and memory grow when the input is ten times as large. */
#include "base/file.h"
#include "base/new_file.h"
#include "base/text.h"
#include "bench/bench.h"

#include <stdlib.h>
#include <string.h>

#define GRAMMAR (SCRATCH "/g.g")

/* A row of lists of sums, each with nonterminals of its own. */
static void make_grammar(Arena *arena, uint32_t size) {
    Buffer text = Buffer_make(arena);
    for (uint32_t i = 0; i < size; i++)
        Buffer_add(&text, Text_format(arena,
                                      "L%u -> E%u ; L%u | end\nE%u -> E%u + T%u | T%u\n"
                                      "T%u -> ( E%u ) | id\n",
                                      i, i, i + 1, i, i, i, i, i, i));
    Buffer_add(&text, Text_format(arena, "L%u -> end\n", size));
    Bench_write(arena, GRAMMAR, Buffer_text(&text));
}

static void make_sentence(Arena *arena, uint32_t size) {
    Bench_write(arena, GRAMMAR,
                Text_format(arena, "E -> E + T | T\nT -> ( E ) | id\n%%task slr1 parse %sid\n",
                            Text_repeat(arena, "( id + id ) + ", size)));
}

/* Each answer has two mistakes. */
static void make_class(Arena *arena, uint32_t size) {
    Bench_write(arena, GRAMMAR, "S -> C C\nC -> c C | d\n");
    File_make_folders(arena, SCRATCH "/class");
    for (uint32_t i = 0; i < size; i++)
        Bench_write(arena, Text_format(arena, SCRATCH "/class/%u.csv", i),
                    ",c,d,$,S,C\n0,s3,s4,,1,2\n1,,,acc,,\n2,s3,s4,,,5\n3,s3,s4,,,5\n4,r3,r3,r3,,\n"
                    "5,,r1,r1,,\n6,r2,r2,r2,,\n");
}

typedef struct {
    const char *name;
    void (*make)(Arena *arena, uint32_t size);
    uint32_t size;
    const char *options[2];
} Family;

static const Family FAMILIES[] = {
    {"a grammar", make_grammar, 800, {"--summary", "--method=lalr1"}},
    {"a sentence", make_sentence, 1600, {"--summary", NULL}},
    {"a class of answers", make_class, 200, {"--format=csv", "--check=" SCRATCH "/class"}},
};

/* The steps of a summary, or else the lines that were printed. */
static double size_of_result(Arena *arena) {
    Bytes bytes = {"", 0};
    File_read(arena, SCRATCH "/out", &bytes);
    if (Text_ends(bytes.at, " steps\n"))
        return strtod(strrchr(bytes.at, ',') + 1, NULL);
    return Text_split(arena, bytes.at, '\n').count;
}

static Usage measure(Arena *arena, const Family *family, uint32_t size) {
    const char *const words[] = {LRTUTOR, GRAMMAR, family->options[0], family->options[1], NULL};
    Arena *scratch = Arena_new(arena);
    family->make(scratch, size);
    Arena_free(scratch);
    return Usage_median(arena, words, SCRATCH "/out");
}

void Bench_growth(Arena *arena) {
    for (const Family *family = FAMILIES; family < FAMILIES + COUNT_OF(FAMILIES); family++) {
        Usage small = measure(arena, family, family->size);
        double small_result = size_of_result(arena);
        Usage large = measure(arena, family, 10 * family->size);
        printf("%-22s %6.1fx %6.1fx %6.1fx %12.1f %7.1f\n", family->name,
               size_of_result(arena) / small_result, large.milliseconds / small.milliseconds,
               large.megabytes / small.megabytes, large.milliseconds, large.megabytes);
    }
}
