#include "grammar/attributes.h"

SemanticRuleId Definition_rule_for(const Definition *d, ProductionId p, AttributeUse target) {
    FOR_EACH (const SemanticRuleId, id, Groups_at(d->rules_of, p))
        if (d->rules.at[*id].target.occurrence == target.occurrence &&
            d->rules.at[*id].target.attribute == target.attribute)
            return *id;
    return NONE;
}

bool Definition_defines(const Definition *d, const Grammar *g, SymbolId symbol,
                        AttributeId attribute, bool is_inherited) {
    FOR_EACH (const SemanticRule, rule, d->rules)
        if (rule->target.occurrence != NONE && rule->target.attribute == attribute &&
            (rule->target.occurrence > 0) == is_inherited &&
            Occurrence_symbol(g, rule->production, rule->target.occurrence) == symbol)
            return true;
    return false;
}

static bool is_inherited(const SemanticRule *rule) {
    return rule->target.occurrence != NONE && rule->target.occurrence > 0;
}

SemanticRuleId Definition_breaks_s(const Definition *d, const Grammar *g) {
    FOR_EACH (const SemanticRule, rule, d->rules)
        if (is_inherited(rule) || (rule->target.occurrence == NONE &&
                                   rule->position < Grammar_rhs(g, rule->production).count))
            return (SemanticRuleId)(rule - d->rules.at);
    return NONE;
}

/* An inherited attribute may use anything to its left, and what its parent or its own symbol
 * inherits. */
SemanticRuleId Definition_breaks_l(const Definition *d, const Grammar *g) {
    FOR_EACH (const SemanticRule, rule, d->rules) {
        FOR_RANGE (id, rule->formulas) {
            AttributeUse used = d->formulas.at[id].reference;
            if (!is_inherited(rule) || d->formulas.at[id].kind != FORMULA_REFERENCE ||
                (used.occurrence > 0 && used.occurrence < rule->target.occurrence))
                continue;
            if (used.occurrence > rule->target.occurrence ||
                !Definition_defines(d, g, Occurrence_symbol(g, rule->production, used.occurrence),
                                    used.attribute, true))
                return (SemanticRuleId)(rule - d->rules.at);
        }
    }
    return NONE;
}
