/* The facts of a table: its entries, and the choices that precedence makes among them. */
#ifndef LRTUTOR_TOPICS_TABLE_TABLE_FACTS_H
#define LRTUTOR_TOPICS_TABLE_TABLE_FACTS_H

#include "present/view.h"

/* Its id is the entry. */
extern const FactKind ENTRY_FACT;

/* Its id is the settlement. */
extern const FactKind SETTLEMENT_FACT;

/* Gives what a STEP_ENTRY adds. */
Facts TableFacts_added_entry(const View *v, Step step);

/* Gives what a STEP_PRECEDENCE adds. */
Facts TableFacts_added_settlement(const View *v, Step step);

#endif
