src_liblrtutor_a_SOURCES += \
  %D%/alternative_order.c %D%/alternative_order.h %D%/antlr.c %D%/antlr.h %D%/cup.c %D%/cup.h \
  %D%/cursor.c %D%/cursor.h %D%/dialect.c %D%/dialect.h %D%/functional.c %D%/functional.h \
  %D%/jflap.c %D%/jflap.h %D%/lexer.c %D%/lexer.h %D%/nested_lists.c %D%/nested_lists.h \
  %D%/ply.c %D%/ply.h %D%/templates.c %D%/templates.h %D%/token_sets.c %D%/token_sets.h \
  %D%/yacc.c %D%/yacc.h
