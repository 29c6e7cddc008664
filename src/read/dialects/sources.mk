src_liblrtutor_a_SOURCES += \
  %D%/alternative_order.c %D%/alternative_order.h %D%/antlr.c %D%/cup.c %D%/cursor.c \
  %D%/cursor.h %D%/dialect.c %D%/dialect.h %D%/functional.c %D%/jflap.c %D%/lexer.c %D%/lexer.h \
  %D%/nested_lists.c %D%/ply.c %D%/readers.h %D%/templates.c %D%/templates.h %D%/token_sets.c \
  %D%/token_sets.h %D%/yacc.c
