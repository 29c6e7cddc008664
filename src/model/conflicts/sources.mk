src_liblrtutor_a_SOURCES += \
  %D%/ambiguity.c %D%/ambiguity.h %D%/ancestors.c %D%/ancestors.h %D%/explanation.c \
  %D%/explanation.h %D%/viable_prefix.c %D%/viable_prefix.h %D%/yields.c %D%/yields.h
