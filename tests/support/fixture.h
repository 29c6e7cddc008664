/* Lessons and constructions from a few words. */
#ifndef LRTUTOR_TESTS_SUPPORT_FIXTURE_H
#define LRTUTOR_TESTS_SUPPORT_FIXTURE_H

#include "tutor/lesson.h"

#define SEMINAR "S -> a S B | a A c\nA -> b A c | ε\nB -> c\n"
#define EXPRESSIONS "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n"
#define TAILS "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id\n"
#define TWO_C "S -> C C\nC -> c C | d\n"
#define POINTER "S -> L = R | R\nL -> * R | a\nR -> L\n"
#define NOT_LALR "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c\n"
#define NEEDS_TWO "S -> P x y | Q x z\nP -> w\nQ -> w\n"
#define TWO_CONTEXTS "S -> a A a a | b A b a\nA -> b | ε\n"
#define DANGLING_ELSE "S -> if c then S | if c then S else S | x\n"
#define AMBIGUOUS_SUM "E -> E + E | a\n"

typedef struct {
    const Exercise *exercise; /* NULL if there are errors */
    const char *messages;
} Read;

Read Fixture_read(const char *file, const char *text, ReadOptions options);
const Method *Fixture_method(const char *name);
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

#endif
