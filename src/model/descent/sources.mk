src_liblrtutor_a_SOURCES += \
  %D%/backtrack.c %D%/backtrack.h %D%/descent.c %D%/descent.h %D%/program.c %D%/program.h
