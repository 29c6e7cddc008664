/* How the small things are written in the lesson's notation. */
#ifndef LRTUTOR_PRESENT_SHOW_H
#define LRTUTOR_PRESENT_SHOW_H

#include "present/line.h"

Line Show_text(const View *v, const char *text);
Line Show_sign(const View *v, const char *text);
Line Show_number(const View *v, uint32_t number);
/* "3 states": `format` comes from PLURAL, and holds a {1}. */
Line Show_count(const View *v, const char *format, uint32_t count);
/* One column wide on the screen, and nothing on paper. */
Line Show_light(const View *v, Light light);
Line Show_method(const View *v, const Method *method);

Line Show_symbol(const View *v, SymbolId symbol);
Line Show_empty(const View *v);
Line Show_symbols(const View *v, Symbols symbols);
/* Without spaces, if all names are short. */
Line Show_tight(const View *v, Symbols symbols);
/* At most a line or so of it. */
Line Show_sentence(const View *v, Symbols sentence);
Line Show_production(const View *v, ProductionId p);
Line Show_production_number(const View *v, ProductionId p);
Line Show_core(const View *v, CoreId core);
Line Show_lookahead(const View *v, LookaheadId string);
Line Show_terminals(const View *v, Terminals string);

/* Writes a member of a list or a set. A terminal that could be taken for a brace, a comma or the
 * separator stands in quotes. */
Line Show_member(const View *v, Terminals string, const char *separator);

/* A set, and what its members are facts of. */
typedef struct {
    SetId members;
    SetId fresh; /* those that are new at this step */
    Fact model;  /* of a member; none for a set that is only mentioned */
    bool with_marks;
} ShownSet;

Line Show_members(const View *v, ShownSet set, const char *separator);
/* "a, b" and "{a, b}", for sentences. */
Line Show_list(const View *v, SetId set);
Line Show_set(const View *v, SetId set);
/* "FIRST₂(x)" and "FOLLOW₂(A)". Without an argument, just the name. */
Line Show_first(const View *v, Line argument);
Line Show_follow(const View *v, Line argument);

Line Show_select(const View *v, Line argument);

/* "and 3 more", for the end of a list that is cut short. */
Line Show_more(const View *v, uint32_t count);

/* Writes these bytes of a scanned text in quotes; of many, only the first. */
Line Show_scanned(const View *v, const char *text, Range bytes);

/* "Parse of a b c" */
Line Show_parse_title(const View *v, const Parse *parse);

/* A state by the number that it goes by, such as "I36". */
Line Show_state_labelled(const View *v, uint32_t label);

/* An item's core with its lookaheads, if it has any. */
Line Show_with_lookaheads(const View *v, Line core, Line lookaheads);

const char *Show_lookahead_separator(const View *v);

/* `target` names a state; it is empty for a shift that has none. */
Line Show_verb(const View *v, Verb verb, Line target, ProductionId p);

/* Writes the number in small, lowered digits. */
Line Show_subscript(const View *v, uint32_t number);

/* Lists symbols with commas, as many as the view shows of a set. */
Line Show_symbol_list(const View *v, Symbols symbols);

/* Names the first few sentences of a task: "a b and a c". */
Line Show_requests(const View *v, const Task *task);
/* Names the way to have something done: "key m" on a terminal, the button, whose name is still to
 * be translated, on a web page, and the option anywhere else. */
Line Show_key_or_option(const View *v, const char *key, const char *button, const char *option);

#endif
