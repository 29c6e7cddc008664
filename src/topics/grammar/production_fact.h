/* The productions of the grammar, as the facts at which every chain of reasons ends. */
#ifndef LRTUTOR_TOPICS_GRAMMAR_PRODUCTION_FACT_H
#define LRTUTOR_TOPICS_GRAMMAR_PRODUCTION_FACT_H

#include "present/fact.h"

StepId ProductionFact_augmented_at(const Construction *c);

/* Its id is the production. */
extern const FactKind PRODUCTION_FACT;

Fact ProductionFact_of(ProductionId p);

#endif
