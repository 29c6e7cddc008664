src_liblrtutor_a_SOURCES += \
  %D%/merge.c %D%/merge.h %D%/propagate.c %D%/propagate.h
