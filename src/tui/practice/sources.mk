src_liblrtutor_a_SOURCES += \
  %D%/asking.c %D%/asking.h %D%/practising.c %D%/practising.h %D%/score.c %D%/score.h
