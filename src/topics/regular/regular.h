/* The topic of regular expressions, machines and scanners: what its phases share. */
#ifndef LRTUTOR_TOPICS_REGULAR_REGULAR_H
#define LRTUTOR_TOPICS_REGULAR_REGULAR_H

#include "model/regular/elimination.h"
#include "model/regular/partition.h"
#include "model/regular/positions.h"
#include "model/regular/scan.h"
#include "present/figure.h"
#include "present/marking/work.h"
#include "present/scene.h"
#include "present/show.h"
#include "present/tree_picture.h"
#include "tutor/lesson.h"
#include "tutor/phase.h"

/* Each phase takes `latest`, and leaves its own machine there. */
typedef struct {
    Construction c;
    const Machine *given;
    const Machine *latest;
    const Positions *positions;
    const Subset *subset;
    const Partition *partition;
    const Elimination *elimination;
    StepId subset_begins;
    StepId elimination_begins;
} RegularConstruction;

static inline const RegularConstruction *Regular_of(const Construction *c) {
    return (const RegularConstruction *)c;
}

static inline const Expression *Regular_expression(const Construction *c) {
    return c->options.subjects.expression;
}

extern const Phase THOMPSON_PHASE;
extern const Phase GIVEN_PHASE;
extern const Phase POSITION_PHASE;
extern const Phase SUBSET_PHASE;
extern const Phase PARTITION_PHASE;
extern const Phase ELIMINATION_PHASE;
extern const Phase RUN_PHASE;
extern const Phase TOKEN_RULE_PHASE;
extern const Phase SCAN_PHASE;

extern const PartKind MACHINE_PART;
extern const PartKind EXPRESSION_PART;
extern const PartKind TOKEN_PART;

const Parse *Run_word(Arena *arena, const Construction *c, ParseRequest request);
const Parse *Scanning_run(Arena *arena, const Construction *c, ParseRequest request);

/* Gives the matches of such a parse. */
Matches Scanning_matches(const Parse *parse);

/* Gives the tree of an expression, with these labels by node. */
TreePicture RegexTree_picture(const View *v, const Regex *regex,
                              Line (*label)(const View *v, RegexId node));
Sheet *RegexTree_sheet(const View *v, const Regex *regex,
                       Line (*label)(const View *v, RegexId node));

/* Gives the label that such a tree has by itself. */
Line RegexTree_sign(const View *v, const RegexNode *node);

Sheet *PositionSheet_make(const View *v);

/* Names the token of a rule, or says that its text is passed over. */
Line Show_token_rule(const View *v, uint32_t rule);

/* Draws Thompson's NFA as far as the nodes before `end` have made it. */
Figure ThompsonFigure_draw(const View *v, RegexId end, Indices lit);

#endif
