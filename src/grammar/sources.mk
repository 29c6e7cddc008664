src_liblrtutor_a_SOURCES += \
  %D%/attributes.c %D%/attributes.h %D%/conventions.c %D%/conventions.h %D%/derivers.c \
  %D%/derivers.h %D%/draft.c %D%/draft.h %D%/flaws.c %D%/flaws.h %D%/grammar.c %D%/grammar.h \
  %D%/layers.c %D%/layers.h %D%/normal_forms.c %D%/normal_forms.h %D%/recursion.c %D%/recursion.h \
  %D%/rewrite.c %D%/rewrite.h %D%/set_notation.h %D%/simplify.c %D%/simplify.h %D%/top_down.c \
  %D%/top_down.h %D%/transform.c %D%/transform.h %D%/uncover.c %D%/uncover.h %D%/useful.c \
  %D%/useful.h
