/* The terms of the subject, as the library's glossary explains them in the user's language. */
#ifndef LRTUTOR_TUTOR_GLOSSARY_H
#define LRTUTOR_TUTOR_GLOSSARY_H

#include "tutor/library.h"

typedef struct {
    const char *key;
    Strings words; /* by which a text is seen to use it; the first is its title */
    const char *text;
} Term;

typedef VEC(Term) Glossary;

/* A glossary that cannot be read is empty. */
Glossary Glossary_read(Arena *arena, const Library *library);

/* Gives the place in the text where the term is first used, or NONE. */
uint32_t Term_find(const Term *term, const char *text);

#endif
