/* CYK as a lesson: the normal form, the triangle, and the tree that is read back from it. */
#ifndef LRTUTOR_MODEL_CYK_CYK_PARSE_H
#define LRTUTOR_MODEL_CYK_CYK_PARSE_H

#include "grammar/transform.h"
#include "model/cyk/triangle.h"
#include "model/parse/parse.h"

typedef struct {
    Construction c;
    Rewrites rewrites;
    const Grammar *normal;
} CykConstruction;

typedef struct {
    Parse parse;
    const Triangle *triangle;
} CykParse;

/* The fact is the edit, and the cause the number of its rewrite. */
extern const StepKind STEP_NORMAL_FORM;
/* The fact is the entry that gives a node its children. */
extern const StepKind STEP_READ_BACK;

static inline const CykConstruction *Cyk_of(const Construction *c) {
    return (const CykConstruction *)c;
}

static inline const Triangle *CykParse_triangle(const Parse *parse) {
    return ((const CykParse *)parse)->triangle;
}

/* A grammar without a sentence has no normal form, and needs none: its start symbol gets no cell.
 */
bool Cyk_needs_normal_form(const Construction *c);
void Cyk_make_normal_form(Construction *c);
const Parse *CykParse_run(Arena *arena, const Construction *c, ParseRequest request);

#endif
