src_liblrtutor_a_SOURCES += \
  %D%/start.c %D%/start.h %D%/tui.c %D%/tui.h
