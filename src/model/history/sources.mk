src_liblrtutor_a_SOURCES += \
  %D%/growing_sets.c %D%/growing_sets.h %D%/history.c %D%/history.h
