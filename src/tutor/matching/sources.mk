src_liblrtutor_a_SOURCES += \
  %D%/branch_and_bound.c %D%/branch_and_bound.h %D%/claims.c %D%/claims.h %D%/matching.c \
  %D%/matching.h
