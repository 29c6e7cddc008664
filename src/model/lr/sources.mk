src_liblrtutor_a_SOURCES += \
  %D%/automaton.c %D%/automaton.h %D%/closure.c %D%/closure.h %D%/collection.c %D%/collection.h \
  %D%/item_nfa.c %D%/item_nfa.h %D%/lr_construction.h %D%/lr_table.c %D%/lr_table.h \
  %D%/numbering.c %D%/numbering.h
