src_liblrtutor_a_SOURCES += \
  %D%/answering.c %D%/answering.h %D%/doubting.c %D%/doubting.h %D%/editing.c %D%/editing.h \
  %D%/lecturing.c %D%/lecturing.h %D%/own_grammar.c %D%/own_grammar.h %D%/picker.c %D%/picker.h \
  %D%/reloading.c %D%/reloading.h %D%/stepping.c %D%/stepping.h
