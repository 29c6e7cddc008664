src_liblrtutor_a_SOURCES += \
  %D%/derivation_marking.c %D%/findings.c %D%/findings.h %D%/item_marking.c %D%/markers.h \
  %D%/own_sets.c %D%/own_sets.h %D%/own_states.c %D%/own_states.h %D%/own_work.c %D%/own_work.h \
  %D%/reference.c %D%/reference.h %D%/replay.c %D%/replay.h %D%/set_marking.c %D%/table_causes.c \
  %D%/table_causes.h %D%/table_marking.c %D%/trace_marking.c %D%/trace_marking.h
