src_liblrtutor_a_SOURCES += \
  %D%/evaluation.c %D%/evaluation.h %D%/value.c %D%/value.h
