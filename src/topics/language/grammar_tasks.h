/* The two tasks whose answer is a grammar: to rewrite one for a method, and to design one. */
#ifndef LRTUTOR_TOPICS_LANGUAGE_GRAMMAR_TASKS_H
#define LRTUTOR_TOPICS_LANGUAGE_GRAMMAR_TASKS_H

#include "model/construction.h"

extern const Method REWRITE_METHOD;

extern const Method DESIGN_METHOD;

#endif
