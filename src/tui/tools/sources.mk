src_liblrtutor_a_SOURCES += \
  %D%/class_list.c %D%/comparing.c %D%/conflicts.c %D%/jumping.c %D%/jumping.h \
  %D%/language_tools.c %D%/method_menu.c %D%/method_menu.h %D%/openers.h %D%/saving.c %D%/saving.h \
  %D%/searching.c %D%/term_list.c %D%/transforming.c %D%/walking.c %D%/why.c
