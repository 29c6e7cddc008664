src_liblrtutor_a_SOURCES += \
  %D%/feedback.c %D%/feedback.h %D%/piece_filter.c %D%/piece_filter.h %D%/reason.c %D%/reason.h \
  %D%/refusal.c %D%/refusal.h %D%/solution.c %D%/solution.h
