src_liblrtutor_a_SOURCES += \
  %D%/augment.c %D%/augment.h %D%/construction.c %D%/construction.h
