src_liblrtutor_a_SOURCES += \
  %D%/ll_parser.c %D%/ll_parser.h %D%/lr_parser.c %D%/lr_parser.h %D%/parse.c %D%/parse.h \
  %D%/parser.c %D%/parser.h %D%/recovery.c %D%/recovery.h %D%/rejection.c %D%/rejection.h \
  %D%/table_parse.c %D%/table_parse.h %D%/tree.c %D%/tree.h
