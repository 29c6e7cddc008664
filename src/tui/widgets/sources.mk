src_liblrtutor_a_SOURCES += \
  %D%/help.c %D%/help.h %D%/menu.c %D%/menu.h %D%/pager.c %D%/pager.h %D%/prompt.c %D%/prompt.h \
  %D%/scrolling.c %D%/scrolling.h
