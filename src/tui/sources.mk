src_liblrtutor_a_SOURCES += \
  %D%/bookmark.c %D%/bookmark.h %D%/start.c %D%/start.h %D%/tui.c %D%/tui.h
