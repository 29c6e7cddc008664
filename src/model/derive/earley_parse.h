/* Earley's method as a lesson: the sets step by step, and then the trees that they hold. */
#ifndef LRTUTOR_MODEL_DERIVE_EARLEY_PARSE_H
#define LRTUTOR_MODEL_DERIVE_EARLEY_PARSE_H

#include "model/earley/chart.h"
#include "model/parse/parse.h"

typedef struct {
    Parse parse;
    const Chart *chart;
} EarleyParse;

static inline const Chart *EarleyParse_chart(const Parse *parse) {
    return ((const EarleyParse *)parse)->chart;
}

const Parse *EarleyParse_run(Arena *arena, const Construction *c, ParseRequest request);

#endif
