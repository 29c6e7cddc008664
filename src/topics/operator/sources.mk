src_liblrtutor_a_SOURCES += \
  %D%/edge_phases.c %D%/edge_phases.h %D%/function_phase.c %D%/matrix.c %D%/matrix.h \
  %D%/operator_marking.c %D%/operator_method.c %D%/operator_trace.c %D%/operator_trace.h \
  %D%/relation_phase.c %D%/relation_phase.h %D%/tables.h
