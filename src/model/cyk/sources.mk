src_liblrtutor_a_SOURCES += \
  %D%/cyk_parse.c %D%/cyk_parse.h %D%/triangle.c %D%/triangle.h
