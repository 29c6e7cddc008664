/* Random grammars, and what they derive, worked out by brute force and without the engine. */
#ifndef LRTUTOR_TESTS_SUPPORT_ORACLE_H
#define LRTUTOR_TESTS_SUPPORT_ORACLE_H

#include "model/parse/tree.h"

/* Over a, b and c, without useless symbols or repeated productions. One seed gives one grammar,
 * which a failure shows. */
const char *Oracle_grammar(uint32_t seed);
/* The same, with useless symbols allowed. */
const char *Oracle_rough_grammar(uint32_t seed);

/* A sentence of up to five terminals is a number in base 4, whose digits 1 to 3 are a to c. */
enum { ORACLE_LENGTH = 5, ORACLE_CODES = 1 << (2 * ORACLE_LENGTH) };

typedef struct {
    bool has[ORACLE_CODES];
} Language;

Language Oracle_language(const Grammar *g);
/* False if the number is no sentence, or uses a terminal that the grammar lacks. */
bool Oracle_sentence(const Grammar *g, uint32_t code, Symbols *sentence);
/* The sentence that the productions derive; they must fit the nonterminals on that side. */
Symbols Oracle_derive(const Grammar *g, Indices derivation, Side side);

#endif
