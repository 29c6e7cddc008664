src_liblrtutor_a_SOURCES += \
  %D%/contexts.c %D%/contexts.h %D%/full_ll.c %D%/full_ll.h %D%/ll_construction.h %D%/ll_table.c \
  %D%/ll_table.h %D%/select.c %D%/select.h
