src_liblrtutor_a_SOURCES += \
  %D%/coverage.c %D%/coverage.h %D%/described_words.c %D%/described_words.h %D%/equivalence.c \
  %D%/equivalence.h %D%/likeness.c %D%/likeness.h %D%/short_sentences.c %D%/short_sentences.h \
  %D%/tree_counts.c %D%/tree_counts.h %D%/two_trees.c %D%/two_trees.h %D%/word_sets.c \
  %D%/word_sets.h
