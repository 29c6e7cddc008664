/* Evaluates the attributes of a tree. The rules are taken as a walk from left to right meets them,
 * and each waits for those that it needs, so any order that the dependencies allow is found. */
#ifndef LRTUTOR_MODEL_ATTRIBUTES_EVALUATION_H
#define LRTUTOR_MODEL_ATTRIBUTES_EVALUATION_H

#include "grammar/attributes.h"
#include "model/attributes/value.h"
#include "model/parse/parse.h"

typedef uint32_t InstanceId;

/* A rule at one node. */
typedef struct {
    SemanticRuleId rule;
    NodeId node;   /* whose production has the rule */
    NodeId target; /* that gets the attribute; NONE if the rule prints */
    Indices needs; /* instances */
    uint32_t turn; /* its place in the order; NONE if it was not evaluated */
    Value value;
    Strings put_in; /* "T.val = 3" for each attribute that it reads */
} Instance;

typedef struct {
    const Tree *tree;
    VEC(Instance) instances;
    Indices order;
    Groups of_node; /* the instances that give each node an attribute */
    Indices cycle;  /* in which each instance needs the next; or empty */
    Fault fault;
    InstanceId failed;     /* with a fault */
    const char *undefined; /* the attribute that no rule gives, with FAULT_UNDEFINED */
} Evaluation;

const Evaluation *Evaluation_run(Arena *arena, const Definition *d, const Tree *tree,
                                 ParseRequest request);

#endif
