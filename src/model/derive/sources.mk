src_liblrtutor_a_SOURCES += \
  %D%/derive.c %D%/derive.h %D%/earley_parse.c %D%/earley_parse.h %D%/phrases.c %D%/phrases.h
