/* Finds what a paper says about sets, in lines of their own or in a table. A name such as FIRST
 * helps. Without one, the sets are only told apart from the others, for their members to show what
 * they are. */
#ifndef LRTUTOR_READ_WORK_SET_STATEMENTS_H
#define LRTUTOR_READ_WORK_SET_STATEMENTS_H

#include "read/answer/writing.h"
#include "read/work/paper.h"

/* FIRSTVT counts as FIRST, and LASTVT as FOLLOW. A context of full LL(k) has a set too. */
typedef enum { SET_FIRST, SET_FOLLOW, SET_SELECT, SET_NULLABLE, SET_CONTEXT, SET_UNNAMED } SetKind;

typedef struct {
    SetKind kind;
    uint32_t k;       /* as its name has it, or 0 */
    uint32_t group;   /* unnamed sets under one label, or in one column, share it */
    uint32_t subject; /* a nonterminal, or a production */
    bool is_of_production;
    bool is_in_passing; /* it stands in prose, or is the B of "FOLLOW(A) = FOLLOW(B) = {a}" */
    const char *text;   /* empty if the set is left blank */
    Range lines;
} SetStatement;

typedef VEC(SetStatement) SetStatements;

/* Reads a name and its subject, as in "FOLLOW(A)", "primeros{A}" or "SELECT(A -> b)". */
bool SetStatement_take_opening(Writing *s, SetStatement *set);

/* Tells whether the text names FIRST, FOLLOW or SELECT of anything. */
bool SetStatements_are_named_in(Writing s);

/* Finds all sets among the free lines, and recognises those. */
SetStatements SetStatements_read(Writing writing, Paper *paper);

#endif
