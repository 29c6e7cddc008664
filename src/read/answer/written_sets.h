/* The FIRST, FOLLOW and SELECT sets on a paper, whether in lines of their own or in a table. */
#ifndef LRTUTOR_READ_ANSWER_WRITTEN_SETS_H
#define LRTUTOR_READ_ANSWER_WRITTEN_SETS_H

#include "read/answer/paper.h"
#include "read/answer/scanner.h"

typedef enum { SET_FIRST, SET_FOLLOW, SET_SELECT, SET_NULLABLE, SET_KIND_COUNT } SetKind;

typedef struct {
    SetKind kind;
    uint32_t k;       /* as its name has it, or 0 */
    uint32_t subject; /* a nonterminal, or for SELECT a production */
    const char *text;
    uint32_t line;
} WrittenSet;

typedef VEC(WrittenSet) WrittenSets;

/* Finds all sets, and takes their lines. A set that is left blank has an empty text. */
WrittenSets WrittenSets_read(Scanner scanner, Paper *paper);

#endif
