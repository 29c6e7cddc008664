src_liblrtutor_a_SOURCES += \
  %D%/earley_answers.c %D%/earley_answers.h %D%/earley_method.c %D%/earley_method.h \
  %D%/earley_sets.c %D%/earley_sets.h
