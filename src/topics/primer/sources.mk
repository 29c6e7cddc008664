src_liblrtutor_a_SOURCES += \
  %D%/by_hand.c %D%/by_hand.h %D%/primer_method.c %D%/primer_method.h
