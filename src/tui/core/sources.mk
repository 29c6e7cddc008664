src_liblrtutor_a_SOURCES += \
  %D%/app.c %D%/app.h %D%/canvas.c %D%/canvas.h %D%/composing.c %D%/composing.h %D%/events.c \
  %D%/events.h %D%/frame.c %D%/frame.h %D%/input.c %D%/input.h %D%/key.c %D%/key.h %D%/layout.c \
  %D%/layout.h %D%/mode.h %D%/pane.c %D%/pane.h %D%/screen_grid.c %D%/screen_grid.h \
  %D%/screen_options.h %D%/theme.c %D%/theme.h %D%/typed.c %D%/typed.h %D%/waiting.c %D%/waiting.h
