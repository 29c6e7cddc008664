/* A string of symbols: its path, whether it is a viable prefix, and the items valid for it. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_PREFIX_REPORT_H
#define LRTUTOR_TOPICS_AUTOMATON_PREFIX_REPORT_H

#include "present/automaton_kind.h"
#include "present/document.h"

extern const AutomatonKind ITEM_AUTOMATON;

#endif
