src_liblrtutor_a_SOURCES += \
  %D%/coverage.c %D%/coverage.h %D%/equivalence.c %D%/equivalence.h %D%/likeness.c \
  %D%/likeness.h %D%/short_sentences.c %D%/short_sentences.h %D%/two_trees.c %D%/two_trees.h \
  %D%/word_sets.c %D%/word_sets.h
