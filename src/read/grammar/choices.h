/* The conventions that a file may or may not follow. Each is a question that a stage of the reader
 * asks, with the answer yes or no. A reading is one set of answers. */
#ifndef LRTUTOR_READ_GRAMMAR_CHOICES_H
#define LRTUTOR_READ_GRAMMAR_CHOICES_H

#include "read/grammar/fit.h"
#include "read/text/phrase.h"

typedef enum {
    CHOICE_EMPTY,    /* the subject is the empty string */
    CHOICE_BAR,      /* it separates alternatives */
    CHOICE_JOINER,   /* it only stands between symbols, as a space would */
    CHOICE_END,      /* it ends each rule */
    CHOICE_MARK,     /* it begins each rule */
    CHOICE_BRACKETS, /* this kind of bracket encloses each right side */
    CHOICE_EBNF,
    CHOICE_COMPACT,    /* a run of letters is several symbols */
    CHOICE_WORD,       /* but these letters are one terminal */
    CHOICE_LONG_NAMES, /* a name may have spaces in it */
    CHOICE_HEADER,     /* the rules begin after this line */
    CHOICE_TRAILER,    /* they end before this line */
    CHOICE_ENCODING,
    CHOICE_KIND_COUNT,
} ChoiceKind;

/* How far the look of the text speaks for yes, or if negative for no. fit.h names them all. */
typedef int32_t Lean;

typedef struct {
    ChoiceKind kind;
    const char *subject; /* a user's choice may leave it empty, and then holds for any */
    bool is_taken;
    Lean lean;
    Place place;
} Choice;

typedef VEC(Choice) Choices;

/* Gives the answer to the same question among `choices`, or NULL. */
Choice *Choices_find(Choices choices, const Choice *question);
/* Says how the file is read under this choice, as a warning would. */
const char *Choice_sentence(Arena *arena, const Choice *choice);
/* Gives the words that make this choice after --read or %read, such as "no empty #". */
const char *Choice_words(Arena *arena, const Choice *choice);
/* Reads those words and adds the choice, or reports what is wrong with them. */
void Choices_read(Arena *arena, Choices *choices, Phrase words, Diagnostics *diagnostics);

#endif
