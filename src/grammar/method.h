/* The parsing methods and their names. */
#ifndef LRTUTOR_GRAMMAR_METHOD_H
#define LRTUTOR_GRAMMAR_METHOD_H

#include "base/arena.h"

enum { MAX_K = 4 };

typedef enum { FAMILY_LL, FAMILY_SLR, FAMILY_LALR, FAMILY_LR } Family;

typedef struct {
    Family family;
    uint32_t k; /* symbols of lookahead */
} Method;

#define METHOD_LL(k) ((Method){FAMILY_LL, k})
#define METHOD_LR(k) ((Method){FAMILY_LR, k})
#define METHOD_SLR ((Method){FAMILY_SLR, 1})
#define METHOD_LALR ((Method){FAMILY_LALR, 1})

enum { METHOD_COUNT = 11 };
/* All methods, numbered from 0: the LR ones from weak to strong, then the LL ones. */
Method Method_at(uint32_t index);
uint32_t Method_index(Method method);

/* Takes "lalr1", "LALR(1)", "lalr" and the like. Where the text is no method, the result is why. */
const char *Method_parse(Arena *arena, const char *text, Method *method);
const char *Method_key(Method method);  /* "slr1" */
const char *Method_name(Method method); /* "SLR(1)" */
/* The class of the grammars that have no conflict: "strong LL(2)" for the method LL(2). */
const char *Method_class(Arena *arena, Method method);
const char *Method_choices(void);

static inline bool Method_equal(Method a, Method b) {
    return a.family == b.family && a.k == b.k;
}

#endif
