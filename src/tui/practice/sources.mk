src_liblrtutor_a_SOURCES += \
  %D%/asking.c %D%/asking.h %D%/practising.c %D%/practising.h %D%/row_filling.c \
  %D%/row_filling.h %D%/score.c %D%/score.h
