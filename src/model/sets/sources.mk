src_liblrtutor_a_SOURCES += \
  %D%/first.c %D%/first.h %D%/follow.c %D%/follow.h %D%/lookahead.c %D%/lookahead.h %D%/passes.c \
  %D%/passes.h %D%/pieces.c %D%/pieces.h
