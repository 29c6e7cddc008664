/* An item as a sheet shows it: with its lights, and as facts that can be asked about. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_SHOW_ITEM_H
#define LRTUTOR_TOPICS_AUTOMATON_SHOW_ITEM_H

#include "present/line.h"

/* With the lookaheads that it has at this step. The second is for sentences, and is not lit. */
Line Show_item(const View *v, const Automaton *a, ItemId item);

Light Show_item_light(const View *v, const Automaton *a, ItemId item);

#endif
