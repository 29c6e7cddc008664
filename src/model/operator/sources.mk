src_liblrtutor_a_SOURCES += \
  %D%/edge_terminals.c %D%/edge_terminals.h %D%/functions.c %D%/functions.h \
  %D%/operator_parser.c %D%/operator_parser.h %D%/precedence_table.h %D%/relations.c \
  %D%/relations.h
