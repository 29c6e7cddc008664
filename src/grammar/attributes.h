/* A syntax-directed definition or a translation scheme: the semantic rules of a grammar. */
#ifndef LRTUTOR_GRAMMAR_ATTRIBUTES_H
#define LRTUTOR_GRAMMAR_ATTRIBUTES_H

#include "grammar/grammar.h"

typedef uint32_t FormulaId;
typedef uint32_t AttributeId; /* a name, whichever symbol has it */
typedef uint32_t SemanticRuleId;

/* An attribute of a symbol in a production. Occurrence 0 is the left side. */
typedef struct {
    uint32_t occurrence;
    AttributeId attribute;
} AttributeUse;

typedef enum {
    FORMULA_NUMBER,
    FORMULA_STRING,
    FORMULA_REFERENCE,
    FORMULA_OPERATOR, /* with one operand, two, or the three of "if" */
    FORMULA_CALL,     /* a name, with any arguments */
} FormulaKind;

typedef struct {
    FormulaKind kind;
    const char *text; /* the literal, the operator, the name, or the reference as it is written */
    AttributeUse reference;
    Indices operands;
} Formula;

typedef struct {
    ProductionId production;
    uint32_t position;   /* how many symbols of the right side stand before it */
    AttributeUse target; /* its occurrence is NONE for a rule that prints */
    Range formulas;      /* in postorder, so the last is the whole right side */
    const char *text;
    Place place;
} SemanticRule;

typedef struct {
    Pool names; /* of the attributes */
    VEC(Formula) formulas;
    VEC(SemanticRule) rules;
    Groups rules_of; /* by production */
} Definition;

static inline SymbolId Occurrence_symbol(const Grammar *g, ProductionId p, uint32_t occurrence) {
    return occurrence == 0 ? Grammar_lhs(g, p) : Grammar_rhs(g, p).at[occurrence - 1];
}

/* Gives the rule of the production that defines this, or NONE. */
SemanticRuleId Definition_rule_for(const Definition *d, ProductionId p, AttributeUse target);

/* Tells whether some rule gives the symbol this attribute from above, or else from below. */
bool Definition_defines(const Definition *d, const Grammar *g, SymbolId symbol,
                        AttributeId attribute, bool is_inherited);

/* These give the first rule that keeps the definition out of the class, or NONE. */
SemanticRuleId Definition_breaks_s(const Definition *d, const Grammar *g);
SemanticRuleId Definition_breaks_l(const Definition *d, const Grammar *g);

#endif
