src_liblrtutor_a_SOURCES += \
  %D%/terms.c
