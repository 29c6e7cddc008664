/* A grammar as written: names and rules, before anything is known of which name is a terminal.
 * Readers and transformations fill a Draft, and Grammar_build turns it into a Grammar. */
#ifndef LRTUTOR_GRAMMAR_DRAFT_H
#define LRTUTOR_GRAMMAR_DRAFT_H

#include "base/diagnostics.h"
#include "base/pool.h"

enum { MAX_PRODUCTIONS = 50000 };

typedef uint32_t NameId;

typedef struct {
    NameId name;
    bool quoted; /* a terminal, even if a nonterminal has this name */
} Word;

typedef VEC(Word) Words;

typedef struct {
    NameId lhs;
    Words rhs;
    NameId prec; /* named by %prec, or NONE */
    Place place;
} Rule;

typedef enum { ASSOC_LEFT, ASSOC_RIGHT, ASSOC_NONASSOC, ASSOC_PRECEDENCE } Assoc;

typedef struct {
    uint32_t level; /* higher binds tighter; 0 is none */
    Assoc assoc;
} Precedence;

typedef struct {
    NameId name;
    Precedence precedence;
} PrecedenceDeclaration;

/* The tools differ in which conflicts precedence settles. */
typedef enum {
    SETTLE_AS_YACC,  /* those between a terminal and a production that both have one */
    SETTLE_AS_CUP,   /* also where only one has: the other then has the lowest. So does PLY. */
    SETTLE_AS_HAPPY, /* as yacc; and of two reductions the later wins if it binds tighter */
    SETTLING_COUNT,
} Settling;

typedef enum { EBNF_GROUP, EBNF_OPTION, EBNF_STAR } EbnfKind;

/* A nonterminal that was made to stand for a piece of EBNF. */
typedef struct {
    EbnfKind kind;
    NameId name;
    const char *written;
} Expansion;

typedef struct {
    Arena *arena;
    Pool names;
    Strings spellings; /* by name: as a file in another tool's syntax writes it; may be short, or
                          NULL */
    VEC(Rule) rules;
    VEC(PrecedenceDeclaration) precedences;
    VEC(Expansion) expansions;
    NameId start;       /* NONE: the first left side */
    NameId end;         /* of a terminal that stands for the end marker, or NONE */
    const char *marker; /* the terminal that ends an augmenting rule, as in Z -> S $ */
    bool augmented;     /* the first rule is declared to be the augmenting one */
    bool is_of_machine; /* the nonterminals are its states */
    Settling settling;
    bool no_default_prec; /* only %prec gives a production a precedence */
} Draft;

Draft *Draft_new(Arena *arena);
NameId Draft_name(Draft *draft, const char *text);
/* A name that is not yet in use: `base` with as few primes as will do. */
NameId Draft_fresh_name(Draft *draft, const char *base);
void Draft_add(Draft *draft, NameId lhs, Words rhs, Place place);
/* "%left" and so on. */
const char *Assoc_directive(Assoc assoc);

/* Notes how the file writes the name, unless that is known already. */
void Draft_spell(Draft *draft, NameId name, const char *spelling);
/* "cup" and so on, as %settle-as takes it. */
const char *Settling_name(Settling settling);

#endif
