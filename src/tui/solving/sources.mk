src_liblrtutor_a_SOURCES += \
  %D%/checks.c %D%/desk.c %D%/desk.h %D%/desk_page.c %D%/keeping.c %D%/solving.c %D%/solving.h
