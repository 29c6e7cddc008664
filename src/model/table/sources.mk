src_liblrtutor_a_SOURCES += \
  %D%/precedence.c %D%/precedence.h %D%/table.c %D%/table.h %D%/table_builder.c \
  %D%/table_builder.h
