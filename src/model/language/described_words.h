/* The words of a language in set notation, found by trying all values of its variables. */
#ifndef LRTUTOR_MODEL_LANGUAGE_DESCRIBED_WORDS_H
#define LRTUTOR_MODEL_LANGUAGE_DESCRIBED_WORDS_H

#include "grammar/set_notation.h"
#include "model/language/word_sets.h"

/* `letters` gives the letter of `words` for each terminal. The result counts only if there is work
 * left. */
WordSetId DescribedWords_of_length(Arena *arena, const SetNotation *language, WordSets *words,
                                   const uint32_t *letters, uint32_t length);

#endif
