src_liblrtutor_a_SOURCES += \
  %D%/editor.c %D%/editor.h %D%/keyboard.c %D%/keyboard.h %D%/rescue.c %D%/rescue.h \
  %D%/terminal.c %D%/terminal.h
