src_liblrtutor_a_SOURCES += \
  %D%/cell_editor.c %D%/cell_editor.h %D%/help.c %D%/help.h %D%/menu.c %D%/menu.h %D%/pager.c \
  %D%/pager.h %D%/prompt.c %D%/prompt.h %D%/scrolling.c %D%/scrolling.h
