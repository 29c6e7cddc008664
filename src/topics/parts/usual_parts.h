/* The kinds of part that several methods share. */
#ifndef LRTUTOR_TOPICS_PARTS_USUAL_PARTS_H
#define LRTUTOR_TOPICS_PARTS_USUAL_PARTS_H

#include "present/marking/marking.h"

/* What the parts weigh, unless the exercise says otherwise. Any other weighs 1. */
enum { WEIGHT_OF_TABLE = 4, WEIGHT_OF_GRAMMAR = 4, WEIGHT_OF_ITEMS = 3, WEIGHT_OF_TRACE = 2 };

extern const PartKind FIRST_PART;
extern const PartKind FOLLOW_PART;
extern const PartKind SELECT_PART;
extern const PartKind TABLE_PART;
extern const PartKind VERDICT_PART;
extern const PartKind DERIVATION_PART;

/* The parts of a task for an LL or an LR table. */
extern const PartKind *const TABLE_PARTS[];

Line UsualParts_parse_title(const View *v);

/* Tells whether the view's sentence was parsed at all. */
bool UsualParts_is_parsed(const View *v);

/* The slots of a method's own kind of trace, but for `find` and `mark`. */
#define TRACE_SLOTS                                                                                \
    .key = "trace", .weight = WEIGHT_OF_TRACE, .content = CONTENT_TRACE, .is_of_parse = true,      \
    .name = UsualParts_parse_title, .is_asked = UsualParts_is_parsed

#endif
