/* Lessons and constructions from a few words, and results as short texts to compare. */
#ifndef LRTUTOR_TESTS_SUPPORT_FIXTURE_H
#define LRTUTOR_TESTS_SUPPORT_FIXTURE_H

#include "support/harness.h"
#include "tutor/lesson.h"

#define SEMINAR "S -> a S B | a A c\nA -> b A c | ε\nB -> c\n"
#define EXPRESSIONS "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n"
#define TAILS "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id\n"
#define TWO_C "S -> C C\nC -> c C | d\n"
#define POINTER "S -> L = R | R\nL -> * R | a\nR -> L\n"
#define NOT_LALR "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c\n"
#define NEEDS_TWO "S -> P x y | Q x z\nP -> w\nQ -> w\n"
#define DANGLING_ELSE "S -> if c then S | if c then S else S | x\n"
#define AMBIGUOUS_SUM "E -> E + E | a\n"

typedef struct {
    const Exercise *exercise; /* NULL if there are errors */
    const char *messages;
} Read;

Read Fixture_read(const char *file, const char *text, ReadOptions options);
Method Fixture_method(const char *name);
LessonRequest Fixture_request(const char *file);

/* The text must have no errors. */
const Grammar *Fixture_grammar(const char *text);
Lesson *Fixture_lesson(const char *text);
Lesson *Fixture_open(const char *file);
const Construction *Fixture_build(const char *text, const char *method);
/* Built, with a parse of the sentence unless that is NULL. */
Task *Fixture_task(Lesson *lesson, const char *method, const char *sentence);
/* From names between spaces. */
Symbols Fixture_symbols(const Grammar *g, const char *names);

/* "S -> a S | ε; A -> b", without production 0. A name with a space is quoted. */
const char *Spell_grammar(const Grammar *g);
const char *Spell_symbols(const Grammar *g, Symbols symbols);
const char *Spell_numbers(Indices numbers);
/* "bb bc ε": sorted, and each string without spaces. */
const char *Spell_set(const Construction *c, SetId set);
const char *Spell_action(const Construction *c, Action action);
/* "a:s2 c:r4 S:3", sorted. */
const char *Spell_row(const Construction *c, RowId row);
/* A line for each row, after its name. */
const char *Spell_table(const Construction *c);
/* Sorts the list, too. */
const char *Spell_sorted(Strings list, const char *separator);

#endif
