src_liblrtutor_a_SOURCES += \
  %D%/class_list.c %D%/class_list.h %D%/comparing.c %D%/comparing.h %D%/conflicts.c \
  %D%/conflicts.h %D%/jumping.c %D%/jumping.h %D%/method_menu.c %D%/method_menu.h %D%/saving.c \
  %D%/saving.h %D%/searching.c %D%/searching.h %D%/term_list.c %D%/term_list.h \
  %D%/transforming.c %D%/transforming.h %D%/walking.c %D%/walking.h %D%/why.c %D%/why.h
